import { SHARED } from '../../../accounts/endpoints/shared.endpoints.js';
import { isAddress } from '../../../accounts/users/login-name.js';
import { failureOf } from '../../../core/failure.js';
import { type Fields, dataReader, scalarText } from '../../../core/values.js';
import { provenanceOf } from '../../../identity/provenance.js';
import { FormProblem, refuse } from '../../../pages/form-problem.js';
import type { Query } from '../../../pages/page-addresses.js';
import type { PageDefinition, PagePart, PageRequest } from '../../../pages/page-request.js';
import { knownAddress, signedInAs } from '../../../pages/sign-in.js';
import { emailField } from '../../../pages/view/fields.js';
import { form, itemButton } from '../../../pages/view/form.js';
import { aside, buttonLink, link, section } from '../../../pages/view/parts.js';
import type { Answer } from '../../../pages/page.js';
import { SSO_CALLS, SSO_TRIPS } from '../sso.endpoints.js';

/** It comes back by way of the login page, which asks for a second factor where there is one. */
function tripAddress(page: PageRequest, query: Query): string {
  return page.site.addresses.endpoint('sso', {
    returnTo: page.link('login', { returnTo: page.returnTo }),
    prompt: page.query('prompt'),
    ...query,
  });
}

async function hasSso(page: PageRequest, email: string | undefined): Promise<boolean> {
  return isAddress(email ?? '') && (await page.call(SSO_CALLS.ssoLookup, { email })).sso;
}

/** Begins a single sign-on, and explains one that has failed. With `organization`, it is where a member is sent whose sign-in is not enough. */
export const ssoPage: PageDefinition = {
  caller: 'optional',
  serves: SSO_TRIPS.sso,
  async show(page) {
    const { t, user } = page;
    const organization = page.query('organization');
    const error = page.query('error');
    if (error !== undefined)
      page.problem ??= new FormProblem(
        refuse(
          `${t('The sign-in through the provider did not succeed.')} ${causeOf(page, page.query('cause') ?? error)}`,
        ),
        page.texts,
      );
    const otherWay = aside(
      link(page.step('login', { sso: 'false', prompt: user && 'login' }), t('Sign in another way')),
    );
    if (organization !== undefined)
      return {
        title: t('Single sign-on'),
        lead: [t('This organization needs a sign-in through its own provider.'), user && [' ', await signedInAs(page)]],
        body: [buttonLink(tripAddress(page, { organization }), t('Continue')), otherWay],
      };
    const fields = [emailField(page, { label: t('Work email'), value: knownAddress(page) ?? user?.email })];
    return {
      title: t('Single sign-on'),
      leadsOut: true,
      body: [form(page, { intent: 'sso', fields, submit: t('Continue') }), otherWay],
    };
  },
  forms: {
    async sso(page) {
      const email = page.value('email')?.trim();
      if (!(await hasSso(page, email))) throw refuse(page.t('There is no single sign-on for this address.'));
      page.kept.set('hint', { name: email ?? '' });
      return { location: tripAddress(page, { email }) };
    },
  },
};

function causeOf({ t }: PageRequest, cause: string): string {
  const causes: Fields = {
    domain: t('The provider has named no address at a verified domain of its organization.'),
    another: t('That is another account. Confirm with the one that is signed in here.'),
    account_exists: t(
      'There is an account with this email. Sign in to it another way, and link single sign-on under Security.',
    ),
    sign_up_closed: t('New accounts cannot be created here.'),
    not_found: t('There is no single sign-on for this address.'),
    limit_reached: t('The organization has no room for another member.'),
    csrf_failed: t('It took too long, or began in another browser. Please try again.'),
    issuer_unavailable: t('A service that we need cannot be reached. Please try again shortly.'),
  };
  return scalarText(dataReader(cause)(causes)) ?? t('Try another way, or contact us.');
}

/** An address that has a connection goes there, unless its right password comes with it. */
const onLogin: PagePart = {
  page: 'login',
  slot: 'alternatives',
  position: 150,
  needs: SSO_TRIPS.sso,
  show(page) {
    page.hasWayOut = true;
    return buttonLink(page.step('sso'), page.t('Single sign-on'), 'plain');
  },
  async around(page, intent, run) {
    const email = (page.value('username') ?? page.value('email'))?.trim();
    if (!['password', 'mail'].includes(intent) || page.query('sso') === 'false' || !(await hasSso(page, email)))
      return run();
    const toProvider = (): Answer => {
      page.kept.set('hint', { name: email ?? '' });
      return { location: tripAddress(page, { email }) };
    };
    if (page.value('password') === undefined) return toProvider();
    return run().catch((error: unknown) => {
      if (failureOf(error).errorCode !== 'credentials_invalid') throw error;
      return toProvider();
    });
  },
};

const onConfirm: PagePart = {
  page: 'confirm',
  slot: 'providers',
  needs: SSO_TRIPS.sso,
  show: async (page) =>
    (await isLinked(page)) && buttonLink(tripAddress(page, { confirm: 'true' }), page.t('Single sign-on'), 'plain'),
};

/** An account with more than the default roles is linked only from here. */
const onAccount: PagePart = {
  page: 'account',
  slot: 'security',
  title: 'Security',
  position: 245,
  needs: SSO_CALLS.linkSso,
  async show(page) {
    const { t } = page;
    if (!(await hasSso(page, page.user?.email)) || (await isLinked(page))) return undefined;
    page.hasWayOut = true;
    return section(
      t('Single sign-on'),
      t('Sign in through the provider of your organization.'),
      itemButton(page, 'linkSso', undefined, t('Link it')),
    );
  },
  forms: {
    linkSso: async (page) => ({
      location: (await page.call(SSO_CALLS.linkSso, { returnTo: page.link('login', { returnTo: page.here() }) })).url,
    }),
  },
};

/** Without self-service, only the session can tell. */
async function isLinked(page: PageRequest): Promise<boolean> {
  if (provenanceOf(page.user?.claims ?? {})?.connection !== undefined) return true;
  return (
    (await page.read(SHARED.identities))?.some(
      ({ provider, suspended }) => provider.startsWith('sso:') && !suspended,
    ) ?? false
  );
}

export const SIGN_IN_PARTS = [onLogin, onConfirm, onAccount];
