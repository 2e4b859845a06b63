// The endpoints, as the module mounts them for an application that has every feature on.
import 'reflect-metadata';
import { randomBytes } from 'node:crypto';
import { code, table } from './markdown.js';

const { ROUTES } = await import('../../src/client/endpoints.ts');
const { Clock } = await import('../../src/core/clock.ts');
const { Problems } = await import('../../src/core/problems.ts');
const { saml } = await import('../../src/features/saml/saml.ts');
const { FEATURES } = await import('../../src/wiring/feature-list.ts');
const { readSettings } = await import('../../src/wiring/settings.ts');

const secret = randomBytes(32).toString('hex');
const origin = 'https://app.example.com';
const EVERY_FEATURE = {
  jwt: { issuer: origin, keyEncryptionSecret: secret },
  audit: { sink: 'store' },
  accounts: {
    cookies: true,
    pages: true,
    mailer: 'log',
    mfa: true,
    passkeys: { rpId: 'app.example.com', origin: [origin, 'https://example.net'] },
    emailCode: true,
    selfService: { export: true, erase: true },
    admin: { impersonation: true, organizations: true },
  },
  signIn: {
    oidc: { issuer: origin, clientId: 'any', clientSecret: secret, nativeClientIds: ['any'] },
    saml: saml({ metadataUrl: origin, entityId: origin }),
  },
  organizations: {
    teams: true,
    customRoles: true,
    permissions: { admin: ['any'] },
    sso: true,
    scim: true,
    audit: true,
    ownInvitations: true,
  },
  webhooks: { organizations: true },
  followers: [{ name: 'any', secret }],
  apiKeys: true,
  oauth: { registration: true, resources: [{ path: 'mcp' }] },
};

const GROUPS = [
  {
    title: 'Accounts',
    option: 'accounts',
    guide: 'accounts',
    features: ['password', 'sessions', 'email-verification'],
  },
  {
    title: 'Self-service',
    option: 'accounts.selfService',
    guide: 'self-service',
    features: ['self-service', 'reauthentication'],
  },
  { title: 'Second factors', option: 'accounts.mfa', guide: 'mfa', features: ['mfa'] },
  { title: 'Passkeys', option: 'accounts.passkeys', guide: 'passwordless', features: ['passkeys'] },
  { title: 'Mailed codes', option: 'accounts.emailCode', guide: 'passwordless', features: ['email-code'] },
  { title: 'Providers', option: 'signIn', guide: 'sign-in', features: ['providers', 'exchange'] },
  { title: 'API keys', option: 'apiKeys', guide: 'api-keys', features: ['api-keys'] },
  { title: 'Organizations', option: 'organizations', guide: 'organizations', features: ['organizations'] },
  { title: 'Teams', option: 'organizations.teams', guide: 'teams', features: ['teams'] },
  { title: 'Custom roles', option: 'organizations.customRoles', guide: 'teams', features: ['custom-roles'] },
  {
    title: 'The log of an organization',
    option: 'organizations.audit',
    guide: 'events',
    features: ['organization-log'],
  },
  { title: 'Webhooks', option: 'webhooks.organizations', guide: 'events', features: ['webhooks'] },
  { title: 'Single sign-on', option: 'organizations.sso', guide: 'sso', features: ['sso'] },
  { title: 'Directories', option: 'organizations.scim', guide: 'scim', features: ['scim'] },
  { title: 'Administration', option: 'accounts.admin', guide: 'admin', features: ['admin'] },
  { title: 'OAuth and OpenID', option: 'oauth', guide: 'oauth', features: ['openid-provider'] },
  { title: 'Followers', option: 'followers', guide: 'followers', features: ['followers'] },
];
// The pages are no API, and the others have no endpoints.
const UNLISTED = [
  'pages',
  'basic',
  'captcha',
  'external-credentials',
  'listeners',
  'new-device',
  'own-handlers',
  'saml',
];
/** The endpoints that belong to no feature, and the feature that each is listed with. */
const LISTED_WITH = { jwks: 'sessions', resourceMetadata: 'openid-provider' };

export async function endpoints() {
  const problems = new Problems();
  const settings = await readSettings(EVERY_FEATURE, [], problems, new Clock());
  problems.throwIfAny();
  const featureOf = (name) =>
    settings.accounts.features.find(({ endpoints }) => endpoints?.[name])?.id ?? LISTED_WITH[name];
  const groups = GROUPS.map((group) => ({
    ...group,
    entries: Object.entries(settings.endpoints).filter(([name]) => group.features.includes(featureOf(name))),
  }));

  const listed = groups.flatMap(({ entries }) => entries.map(([name]) => name));
  const missing = [
    ...FEATURES.map(({ id }) => id).filter(
      (id) => !UNLISTED.includes(id) && !listed.some((name) => featureOf(name) === id),
    ),
    ...Object.keys(ROUTES).filter((name) => !listed.includes(name)),
  ];
  if (missing.length > 0) throw new Error(`The reference lacks ${missing.join(', ')}. Add it to ${import.meta.url}.`);

  return groups
    .map(({ title, option, guide, entries }) => {
      const rows = table(['Endpoint', 'Name', 'Caller', 'What it does'], entries.map(rowOf));
      return `## ${title}\n\nWith [${code(option)}](${guide}.md).\n\n${rows}`;
    })
    .join('\n\n');
}

function rowOf([name, endpoint]) {
  const { method, path, paths = [path], summary } = endpoint;
  return [paths.map((each) => code(`${method} /${each}`)).join(', '), code(name), callerOf(endpoint), summary];
}

function callerOf({ caller, checks, memberRole, rule }) {
  if (checks) return `Checks ${checks}`;
  if (caller === 'anyone' || caller === 'optional') return 'Anyone';
  const who = memberRole ? code(memberRole) : rule?.place === 'accounts.admin' ? 'Administrator' : 'Signed in';
  return rule?.maxAgeSeconds === undefined ? who : `${who} ★`;
}
