import { SHARED } from '../../accounts/endpoints/shared.endpoints.js';
import type { Html } from '../../core/html.js';
import { dataReader, type Fields, scalarText } from '../../core/values.js';
import { FormProblem, refuse } from '../../pages/form-problem.js';
import type { Query } from '../../pages/page-addresses.js';
import type { FeaturePages, FormHandler, PageRequest } from '../../pages/page-request.js';
import { providerLabel } from '../../pages/view/fields.js';
import { buttonLink } from '../../pages/view/parts.js';
import { PROVIDERS, REDIRECTS } from './providers.endpoints.js';

/** They come back by way of the login page, which asks for a second factor where there is one. */
function providerLinks(page: PageRequest, purpose: Query, names = page.site.providers()): Html[] {
  const query = { returnTo: page.link('login', { returnTo: page.returnTo }), link: 'false', ...purpose };
  return (page.has(REDIRECTS.signIn) ? names : []).map((name) =>
    buttonLink(
      page.site.addresses.endpoint('signIn', query).replace(':provider', name),
      page.t('Continue with {provider}', { provider: providerLabel(page, name) }),
      'plain',
    ),
  );
}

/** Says on the page from which a trip to a provider began why it has failed. */
function explainFailure(page: PageRequest): undefined {
  const error = page.query('error');
  if (error === undefined) return;
  const { t } = page;
  const name = page.site.providers().find((each) => each === page.query('provider'));
  const provider = name === undefined ? t('the provider') : providerLabel(page, name);
  const isLinking = page.name === 'account';
  const causes: Fields = {
    cancelled: t('It was cancelled at {provider}.', { provider }),
    another: t('That is another account. Confirm with the one that is signed in here.'),
    account_exists: isLinking
      ? t('That account at {provider} belongs to another account here.', { provider })
      : t('There is an account with this email. Sign in to it first, and link the provider there.'),
    sign_up_closed:
      page.site.accounts.signUp === 'invited'
        ? t('A new account needs an invitation.')
        : t('New accounts cannot be created here.'),
    email_unverified: t('Confirm your email address at {provider} first.', { provider }),
    csrf_failed: t('It took too long, or began in another browser. Please try again.'),
    issuer_unavailable: t('A service that we need cannot be reached. Please try again shortly.'),
  };
  const cause = scalarText(dataReader(page.query('cause') ?? error)(causes)) ?? t('Try another way, or contact us.');
  const outcome = isLinking ? t('Nothing was linked.') : t('The sign-in through the provider did not succeed.');
  page.problem ??= new FormProblem(refuse(`${outcome} ${cause}`), page.texts);
}

/** The address only names the provider. Whether it is linked is read from the account. */
async function afterLinking(page: PageRequest): Promise<undefined> {
  const name = page.query('linked');
  if (name !== undefined && (await page.read(SHARED.identities))?.some(({ provider }) => provider === name))
    page.notice = { text: page.t('You can now sign in with {provider}.', { provider: providerLabel(page, name) }) };
  explainFailure(page);
}

const link: FormHandler = async (page) => {
  const returnTo = page.link('login', { returnTo: page.here({ linked: page.value('item') }) });
  return { location: (await page.call(PROVIDERS.link, { returnTo }, { provider: page.value('item') ?? '' })).url };
};

async function confirmationLinks(page: PageRequest): Promise<Html[]> {
  const linked = (await page.read(SHARED.identities))?.map(({ provider }) => provider);
  return providerLinks(page, { confirm: 'true' }, linked ?? []);
}

export const PAGES: FeaturePages = {
  parts: [
    { page: 'login', position: 0, instead: explainFailure },
    {
      page: 'login',
      slot: 'alternatives',
      position: 200,
      show: (page) => providerLinks(page, { prompt: page.query('prompt') }),
    },
    { page: 'register', slot: 'alternatives', show: (page) => providerLinks(page, {}) },
    {
      page: 'confirm',
      slot: 'providers',
      show: confirmationLinks,
      instead: explainFailure,
    },
    {
      page: 'account',
      slot: 'security',
      title: 'Security',
      position: 240,
      needs: PROVIDERS.link,
      instead: afterLinking,
      forms: { link },
    },
  ],
};
