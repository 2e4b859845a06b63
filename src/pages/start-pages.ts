import { AccessMap } from '../access/access-map.js';
import type { AccountServices } from '../accounts/account-services.js';
import type { Action } from '../accounts/endpoints/endpoint.js';
import type { RunningFeature } from '../accounts/feature.js';
import type { MailKind } from '../accounts/mail/mailer.js';
import { hashOfToken } from '../accounts/opaque-token.js';
import type { CookieSettings } from '../accounts/sessions/cookies.options.js';
import type { AccountsSettings } from '../accounts/shared.options.js';
import type { AuthRequest } from '../identity/auth-request.js';
import { accountPage } from './account/account.page.js';
import { adminPage } from './admin/admin.page.js';
import { consentPage, devicePage } from './consent/consent.pages.js';
import { navigation } from './navigation.js';
import { invitationPage } from './organizations/invitation.page.js';
import { organizationsPage } from './organizations/organizations.page.js';
import { PageAddresses } from './page-addresses.js';
import { formEndpoint, pageEndpoint, type PageName } from './page-names.js';
import { PageRequest, type Site } from './page-request.js';
import { failureView, type PageResponse, sendResponse, toResponse } from './page-response.js';
import { PageServer } from './page-server.js';
import type { Page } from './page.js';
import type { PageSettings } from './pages.options.js';
import { profileFieldsOf } from './profile-fields.js';
import { RepeatedForms } from './repeated-forms.js';
import { confirmPage } from './sign-in/confirm.page.js';
import { loginPage } from './sign-in/login.page.js';
import { logoutPage } from './sign-in/logout.page.js';
import { mfaPage } from './sign-in/mfa.page.js';
import { forgotPage, resetPage } from './sign-in/password.pages.js';
import { registerPage } from './sign-in/register.page.js';
import { verifyPage } from './sign-in/verify.page.js';
import { SCRIPT } from './view/script.js';
import { stylesheet } from './view/stylesheet.js';

const PAGES: Record<PageName, Page> = {
  login: loginPage,
  register: registerPage,
  forgot: forgotPage,
  reset: resetPage,
  verify: verifyPage,
  mfa: mfaPage,
  invitation: invitationPage,
  logout: logoutPage,
  confirm: confirmPage,
  account: accountPage,
  organizations: organizationsPage,
  admin: adminPage,
  consent: consentPage,
  device: devicePage,
};

const MAILED_PAGES: Partial<Record<MailKind, PageName>> = {
  'password-reset': 'reset',
  'email-verification': 'verify',
  'email-change': 'verify',
  'sign-in': 'login',
  invitation: 'invitation',
};

export function startPages(
  services: AccountServices,
  settings: PageSettings,
  accounts: AccountsSettings,
): RunningFeature {
  const { endpointCalls: endpoints, refusals, outbox } = services;
  const addresses = new PageAddresses(endpoints, settings);
  const styles = stylesheet(settings.color);
  const site: Site = {
    settings,
    addresses,
    endpoints,
    accounts,
    cookies: accounts.cookies as CookieSettings,
    profileFields: profileFieldsOf(accounts.registerDto),
    accessMap: () => new AccessMap(services.routes()).routes(),
    version: hashOfToken(styles + SCRIPT).slice(0, 8),
  };
  const server = new PageServer(site, PAGES, new RepeatedForms(services.changes, services.clock), refusals);
  refusals.navigation = navigation(site);
  if (outbox) outbox.usualPage = (kind) => MAILED_PAGES[kind] && addresses.forMail(MAILED_PAGES[kind]);
  services.shared.pages = {
    address: (name, query) => addresses.page(name, query),
    showFailure(error, request, reply) {
      const page = new PageRequest('login', request, site);
      sendResponse(reply, toResponse(page, failureView(page, error), []));
    },
  };

  const answer =
    (respond: (request: AuthRequest) => Promise<PageResponse>): Action =>
    async (request, reply) =>
      sendResponse(reply, await respond(request));
  const file =
    (type: string, body: string): Action =>
    (_, reply) => {
      const headers = {
        'Content-Type': `${type}; charset=utf-8`,
        'Cache-Control': 'max-age=86400',
        'X-Content-Type-Options': 'nosniff',
      };
      sendResponse(reply, { status: 200, headers, cookies: [], body });
    };
  const ofPages = (Object.keys(PAGES) as PageName[]).flatMap((name): [string, Action][] => [
    [pageEndpoint(name), answer((request) => server.show(name, request))],
    [formEndpoint(name), answer((request) => server.submit(name, request))],
  ]);
  return {
    actions: {
      ...Object.fromEntries(ofPages),
      renewForm: answer((request) => server.resubmit(request)),
      stylesheet: file('text/css', styles),
      script: file('text/javascript', SCRIPT),
    },
  };
}
