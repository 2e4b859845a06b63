import type { CommonSignInOptions, SignInProfile } from '../../accounts/sign-in/sign-in-protocol.js';
import type { Clock } from '../../core/clock.js';
import type { MaybeAsync } from '../../core/maybe-async.js';
import { type OptionReader, toOneOf, toText, toTextList } from '../../core/option-reader.js';
import type { Role } from '../../identity/role-model.js';
import {
  PROVIDER_OPTIONS,
  type ProviderEndpoints,
  type ProviderEndpointsOptions,
  readProviderEndpoints,
} from '../../issuers/provider-endpoints.js';
import { type Algorithm, ALGORITHMS, isHmac } from '../../tokens/algorithms.js';
import type { Claims } from '../../tokens/decode-token.js';
import { toScopes } from '../../tokens/scopes.js';
import { toSecretText } from '../../tokens/secret-file.js';
import { APPLE_ISSUER, appleProfile } from './apple-profile.js';
import { tenantAliases } from './tenants.js';

/**
 * An OpenID provider needs `issuer`. One that speaks only OAuth 2 needs `authorizationUrl`, `tokenUrl` and
 * `userinfoUrl`.
 */
export interface SignInOptions extends ProviderEndpointsOptions, CommonSignInOptions {
  /** This application's id at the provider. */
  clientId: string | undefined;
  /** Left out for a public client. A function is asked at each sign-in. */
  clientSecret?: string | (() => MaybeAsync<string>) | undefined;
  /** Where the secret goes. Default: whichever the provider accepts. */
  authMethod?: 'basic' | 'post';
  /** `form_post` has the provider post its answer to the callback. Default: `query`. */
  responseMode?: 'query' | 'form_post';
  /** `false` for a provider that refuses PKCE. */
  pkce?: boolean;
  /** `false` for a provider whose ID tokens have no `nonce`. */
  nonce?: boolean;
  /**
   * Those of the ID token. An HS algorithm is checked with `clientSecret`. Default: any that the provider's keys fit.
   */
  algorithms?: readonly Algorithm[];
  /** The ids of the Microsoft directories whose users may sign in. Default: all that `issuer` stands for. */
  tenants?: readonly string[] | undefined;
  /** The sign-in page of a provider that has only OAuth 2. */
  authorizationUrl?: string | undefined;
  /** Where such a provider says who the user is. */
  userinfoUrl?: string | undefined;
  /** The scopes to ask for. Default: `openid email profile` with `issuer`, else none. */
  scopes?: string | readonly string[];
  /** More parameters for the provider's page, such as `{ prompt: 'select_account' }`. */
  parameters?: Readonly<Record<string, string>>;
  /**
   * Reads the provider's claims. `get` fetches JSON with the user's token. `callback` holds what the browser brought, which
   * the user can change. Default: `sub` or `id`, `email`, `email_verified`, `name`.
   */
  profile?: (
    claims: Claims,
    get: (url: string) => Promise<unknown>,
    callback: Readonly<Record<string, string | undefined>>,
  ) => MaybeAsync<SignInProfile>;
  /** The client ids of your apps, whose users sign in with the ID token that the provider's SDK gives them. */
  nativeClientIds?: readonly string[] | undefined;
  /** Keeps the provider's tokens, encrypted, for `ProviderTokens`. */
  keepTokens?: boolean;
  /** Returns the account's roles, at each sign-in. `undefined` leaves them as they are. */
  roles?: (claims: Claims) => MaybeAsync<readonly Role[] | undefined>;
}

export interface SignInSettings extends Pick<
  SignInOptions,
  'authMethod' | 'algorithms' | 'tenants' | 'profile' | 'roles'
> {
  readonly clientSecret: (() => MaybeAsync<string>) | undefined;
  readonly pkce: boolean;
  readonly nonce: boolean;
  /** `signIn.google` */
  readonly place: string;
  readonly provider: ProviderEndpoints;
  readonly clientId: string;
  /** For a provider without OpenID Connect. */
  readonly plain: { readonly authorizationUrl: string; readonly userinfoUrl: string } | undefined;
  readonly parameters: Readonly<Record<string, string>>;
  readonly keepTokens: boolean;
  readonly nativeClientIds: readonly string[];
  /** Whether the provider's apps put a hash of their nonce into the ID token. */
  readonly hashesNonce: boolean;
}

const PLAIN = ['authorizationUrl', 'tokenUrl', 'userinfoUrl'] as const;
export const OAUTH_SIGN_IN_OPTIONS = [
  ...PROVIDER_OPTIONS,
  ...([
    'clientId',
    'clientSecret',
    'authMethod',
    'authorizationUrl',
    'userinfoUrl',
    'scopes',
    'parameters',
    'profile',
  ] as const),
  ...(['responseMode', 'pkce', 'nonce', 'algorithms', 'tenants', 'keepTokens', 'nativeClientIds', 'roles'] as const),
];

export function readOAuthSignIn(options: OptionReader<SignInOptions>, clock: Clock): SignInSettings {
  options.required('clientId').neverUndefined('clientSecret', 'tenants', 'nativeClientIds', 'roles');
  const provider = readProviderEndpoints(options, clock, tenantAliases);
  const isPlain = PLAIN.some((each) => options.names(each));
  if (isPlain === options.names('issuer')) options.problem(`needs either issuer, or ${PLAIN.join(', ')}.`);
  else if (isPlain) options.required(...PLAIN);
  const scopes = options.read('scopes', toScopes) ?? (isPlain ? [] : ['email', 'profile']);
  const scope = [...new Set(isPlain ? scopes : ['openid', ...scopes])].join(' ');
  const responseMode = options.oneOf('responseMode', ['query', 'form_post']);
  const algorithms = options.read('algorithms', (value) => toTextList(value).map((each) => toOneOf(each, ALGORITHMS)));
  if (algorithms?.some(isHmac) && !options.names('clientSecret'))
    options.problemWith('algorithms', 'has an HS algorithm, whose key is clientSecret. Give that.');
  for (const each of ['algorithms', 'tenants', 'nativeClientIds'] as const)
    if (isPlain && options.has(each))
      options.problemWith(each, 'is about ID tokens, which only a provider with issuer has.');

  return {
    place: options.place,
    provider,
    clientId: options.text('clientId') ?? '',
    clientSecret: options.read('clientSecret', (value) => {
      if (typeof value === 'function') return value as () => MaybeAsync<string>;
      const secret = toSecretText(value);
      return () => secret;
    }),
    pkce: options.boolean('pkce') ?? true,
    nonce: (options.boolean('nonce') ?? true) && !isPlain,
    algorithms,
    tenants: options.list('tenants')?.map((each) => each.toLowerCase()),
    authMethod: options.oneOf('authMethod', ['basic', 'post']),
    plain: isPlain
      ? {
          authorizationUrl: options.read('authorizationUrl', provider.toUrl) ?? '',
          userinfoUrl: options.read('userinfoUrl', provider.toUrl) ?? '',
        }
      : undefined,
    parameters: {
      ...Object.fromEntries(options.entries('parameters', toText)),
      ...(scope !== '' && { scope }),
      ...(responseMode && { response_mode: responseMode }),
    },
    profile: options.callback('profile'),
    roles: options.callback('roles'),
    keepTokens: options.boolean('keepTokens') ?? false,
    nativeClientIds: options.list('nativeClientIds') ?? [],
    hashesNonce: provider.issuer === APPLE_ISSUER || options.raw('profile') === appleProfile,
  };
}
