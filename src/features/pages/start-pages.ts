import type { AccountCore } from '../../accounts/account-core.js';
import type { Action } from '../../accounts/endpoints/mounted-endpoint.js';
import type { RunningFeature } from '../../accounts/feature.js';
import { hashOfToken } from '../../accounts/opaque-token.js';
import type { PagesPort } from '../../accounts/ports.js';
import type { CookieSettings } from '../../accounts/sessions/cookies.options.js';
import type { AuthRequest } from '../../identity/auth-request.js';
import type { Languages } from '../../pages/languages.js';
import { CoreLookups } from './core-lookups.js';
import { navigation } from '../../pages/navigation.js';
import { PageAddresses } from '../../pages/page-addresses.js';
import { formEndpoint, pageEndpoint } from '../../pages/page-names.js';
import { type FeaturePages, PageRequest, type Site } from '../../pages/page-request.js';
import { failureView, type PageResponse, sendResponse, toResponse } from '../../pages/page-response.js';
import { PageServer } from '../../pages/page-server.js';
import type { PageSettings } from '../../pages/pages.options.js';
import { profileFieldsOf } from '../../pages/profile-fields.js';
import { RepeatedForms } from '../../pages/repeated-forms.js';
import { textOn } from '../../pages/view/colors.js';
import { SCRIPT } from '../../pages/view/script.js';
import { stylesheet } from '../../pages/view/stylesheet.js';

export function startPages(
  core: AccountCore,
  settings: PageSettings,
  languages: Languages,
  added: Required<FeaturePages>,
): RunningFeature {
  const { endpointCalls: endpoints, refusals, settings: accounts } = core;
  const addresses = new PageAddresses(endpoints, settings);
  const styles = stylesheet(settings.color);
  const site: Site = {
    ...added,
    settings,
    addresses,
    endpoints,
    accounts,
    cookies: accounts.cookies as CookieSettings,
    profileFields: profileFieldsOf(accounts.registerDto),
    providers: () => [...(core.added.providerSources?.keys() ?? [])],
    languages,
    lookups: new CoreLookups(core),
    secrets: core.secrets,
    version: hashOfToken(styles + SCRIPT).slice(0, 8),
  };
  const server = new PageServer(site, new RepeatedForms(core.changes, core.clock), refusals);
  const pages: PagesPort = {
    navigation: navigation(site),
    address: (name, query) => addresses.page(name, query),
    publicAddress: (endpoint) => settings.url && new URL(settings.url).origin + addresses.endpoint(endpoint),
    entrance: () => addresses.entrance(),
    languageOf: (request) => languages.of(request),
    mailLook(chosen) {
      const { title, logo, color, url } = settings;
      const { language, of: t } = languages.translator(chosen);
      const address = logo?.startsWith('/') ? url && new URL(logo, url).href : logo;
      return { title, logo: address, color, textOnColor: textOn(color), language, t };
    },
    forMail(kind, returnTo) {
      const [name] = Object.entries(site.pages).find(([, { mails }]) => mails?.includes(kind)) ?? [];
      return name && addresses.forMail(name, { returnTo });
    },
    translate(text, request) {
      const texts = languages.translator(languages.of(request), request);
      return { language: texts.language, text: texts.of(text) };
    },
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
  const ofPages = Object.keys(site.pages).flatMap((name): [string, Action][] => [
    [pageEndpoint(name), answer((request) => server.show(name, request))],
    [formEndpoint(name), answer((request) => server.submit(name, request))],
  ]);
  return {
    adds: { pages },
    handlers: {
      ...Object.fromEntries(ofPages),
      renewForm: answer((request) => server.resubmit(request)),
      stylesheet: file('text/css', styles),
      script: file('text/javascript', SCRIPT),
    },
  };
}
