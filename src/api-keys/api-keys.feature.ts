import type { EndpointDefinition, EndpointDefinitions } from '../accounts/endpoints/endpoint.js';
import { FIELD, objectOf, pageSchema } from '../accounts/endpoints/schemas.js';
import type { Feature } from '../accounts/feature.js';
import { toText } from '../core/option-reader.js';
import { InvalidValue } from '../core/problems.js';
import { dataReader } from '../core/values.js';
import { toScopes } from '../tokens/scopes.js';

export interface ApiKeysOptions {
  /** What each key begins with, before an underscore. Changing it stops the keys that there are. Default: `nsk`. */
  prefix?: string;
  /** Those that a key may be limited to. Default: none, so that each key has all of its owner's access. */
  scopes?: readonly string[];
  /**
   * Whether `jwt.claims` gives users their scopes, so that one whose claims name none has none to give a key or a client.
   * Default: `false`, with a warning beside `jwt.claims`.
   */
  userScopes?: boolean;
  /** For each account, and each organization. Default: 50. */
  max?: number;
}

function endpointsOf(manager: string | undefined): EndpointDefinitions {
  const { text, texts, time } = FIELD;
  const key = objectOf(
    { id: text, name: text, hint: text, createdAt: time },
    { scopes: texts, expiresAt: time, lastUsedAt: time, role: text, createdBy: text, key: text },
  );
  const base = { caller: 'signed in', credential: 'person' } as const;
  const list = {
    ...base,
    method: 'GET',
    status: 200,
    schema: { summary: 'The API keys', query: ['limit', 'cursor'], answer: pageSchema(key) },
  } as const;
  const create = (more: Record<string, object>): Omit<EndpointDefinition, 'path'> => ({
    ...base,
    method: 'POST',
    status: 201,
    schema: {
      summary: 'Make an API key, which is shown this once',
      body: objectOf({ name: text }, { scopes: texts, expiresIn: text, ...more }),
      answer: key,
      refusals: [400, 409, 429],
    },
  });
  const remove = {
    ...base,
    method: 'DELETE',
    status: 204,
    schema: { summary: 'Remove an API key', refusals: [404] },
  } as const;
  const ofOrganization = { follows: 'organizations', path: ':id/api-keys', member: manager ?? '' };
  return {
    apiKeys: { ...list, path: 'api-keys' },
    createApiKey: { ...create({}), follows: 'apiKeys', path: '' },
    removeApiKey: { ...remove, follows: 'apiKeys', path: ':id' },
    ...(manager !== undefined && {
      organizationKeys: { ...list, ...ofOrganization },
      createOrganizationKey: { ...create({ role: text }), ...ofOrganization },
      removeOrganizationKey: { ...remove, ...ofOrganization, path: ':id/api-keys/:keyId' },
    }),
  };
}

/** API keys, of accounts and of organizations. */
export const apiKeys: Feature = {
  configure({ root, accounts, earlier }) {
    const options = root.optIn<ApiKeysOptions>('apiKeys', ['prefix', 'scopes', 'userScopes', 'max']);
    if (!options) return undefined;
    if (!accounts) options.problem("needs accounts, since a key has its owner's present roles. Set it.");
    const settings = {
      prefix: options.read('prefix', toKeyPrefix) ?? 'nsk',
      scopes: options.neverUndefined('scopes').read('scopes', toScopes) ?? [],
      max: options.integer('max', 1, 10_000) ?? 50,
      userScopes: options.boolean('userScopes'),
    };
    if (settings.userScopes === undefined && settings.scopes.length > 0 && dataReader('claims')(root.raw('jwt')))
      root.problems.warn(
        'apiKeys.userScopes',
        'is not set, so a user to whom jwt.claims gives no scope can make a key with any. Set it to true if your users have scopes, and else to false.',
      );
    return {
      endpoints: endpointsOf(earlier.map(({ memberRoles }) => memberRoles?.manager).find(Boolean)),
      needs: [{ option: 'apiKeys', part: 'apiKeys' }],
      schemes: [['apiKey', { type: 'apiKey', in: 'header', name: 'X-API-Key' }]],
      start: async (services) => (await import('./start-api-keys.js')).startApiKeys(services, settings),
    };
  },
};

function toKeyPrefix(value: unknown): string {
  const prefix = toText(value).replace(/_$/, '');
  if (/^[A-Za-z]\w{0,19}$/.test(prefix)) return prefix;
  throw new InvalidValue("must be up to 20 letters, digits and underscores, as in 'shop_live'.");
}
