import type { Account } from '../../accounts/account.js';
import type { MaybeAsync } from '../../core/maybe-async.js';
import { OptionReader } from '../../core/option-reader.js';
import { toPath } from '../../core/url-path.js';
import { readResources, type ResourceOptions } from '../../identity/resources.js';
import type { JwtSettings } from '../../tokens/jwt.options.js';
import type { ProtectedResource } from '../../tokens/protected-resource.js';
import { type Client, CLIENT_OPTIONS, type GrantType, type OAuthClientOptions, readClient } from './client.js';
import {
  type AccountsSupport,
  type AuthorizationPage,
  hasPage,
  type OpenIdProviderOptions,
  type OpenIdSettings,
  PROVIDER_OPTIONS,
  readProviderOptions,
} from './provider.options.js';

export interface OAuthOptions extends OpenIdProviderOptions {
  /** Beside those in the store. */
  clients?: readonly OAuthClientOptions[];
  /** The path that the endpoints are under. Default: `oauth`. */
  path?: string;
  /** The scopes that a user may grant. A token gets those of `scopes` that this returns. Asked on each refresh too. */
  userScopes?: (account: Account, request: { clientId: string; scopes: string[] }) => MaybeAsync<readonly string[]>;
  /** Further claims for ID tokens and userinfo. They replace the usual ones of the same name, except those of the protocol, such as `sub`. */
  claims?: (
    account: Account,
    scopes: string[],
    request: { clientId: string },
  ) => MaybeAsync<Record<string, unknown> | undefined>;
  /** Whether a token that a client holds for a user has the user's roles. Default: `true`, with a warning. */
  userRoles?: boolean;
  /** Adds Spring's `user_name` and `authorities` to tokens. */
  legacyClaims?: boolean;
  /** Parts of this application, such as an MCP server, that have tokens of their own. */
  resources?: readonly ResourceOptions[];
  /** `false` gives a bearer token also to a client that sends a DPoP proof. */
  dpop?: boolean;
}

export interface ServerSettings {
  readonly clients: readonly Client[];
  /** The endpoints are below it. */
  readonly path: string;
  readonly metadataPaths: readonly string[];
  readonly userScopes: OAuthOptions['userScopes'];
  readonly claims: OAuthOptions['claims'];
  readonly userRoles: boolean;
  readonly legacyClaims: boolean;
  readonly hasUsers: boolean;
  readonly resources: readonly ProtectedResource[];
  readonly dpop: boolean;
  /** It is undefined without a page to sign in on. */
  readonly provider: OpenIdSettings | undefined;
}

export const OAUTH_OPTIONS = [
  'clients',
  'path',
  'userScopes',
  'claims',
  'userRoles',
  'legacyClaims',
  'resources',
  'dpop',
  ...PROVIDER_OPTIONS,
] as const;

export function readServerOptions(
  options: OptionReader<OAuthOptions>,
  jwt: JwtSettings,
  support: AccountsSupport,
): ServerSettings {
  const { problems } = options;
  const { hasUsers } = support;
  const resources = readResources(options, [jwt.issuer], jwt.issuer === undefined ? [] : [jwt.issuer]);
  const provider = readProviderOptions(options, jwt, support, resources);
  const clients = options.items('clients').map((given, index) => {
    const entry = new OptionReader<OAuthClientOptions>(
      given,
      CLIENT_OPTIONS,
      options.placeOf(`clients[${index}]`),
      problems,
    );
    return checkClient(entry, readClient(entry), jwt, { hasUsers, provider });
  });
  const twin = clients.find(({ id }, index) => id !== '' && clients.findIndex((each) => each.id === id) < index);
  if (twin) options.problemWith('clients', `has the id ${twin.id} twice. Remove one.`);
  if (jwt.issuer === undefined)
    problems.warn('jwt.issuer', "is not set, so OAuth tokens lack iss. Set it to this application's URL.");
  else if (!/^https?:\/\/[^?#]+$/.test(jwt.issuer) || !URL.canParse(jwt.issuer))
    problems.add('jwt.issuer', "must be this application's URL, which OAuth clients discover it by.");
  if (!jwt.audiences && clients.some(({ audiences }) => audiences))
    problems.warn('jwt.audience', 'is not set, so this application also accepts the tokens that it issues for others.');

  if (!options.has('userRoles') && clients.some(({ grants }) => grants.includes('password')))
    problems.warn(
      'oauth.userRoles',
      "is not set, so a client with the password grant passes every rule that the user's roles do. Set it to false, or to true to keep this.",
    );

  return {
    clients,
    path: options.read('path', toPath) ?? 'oauth',
    metadataPaths: metadataPaths(jwt.issuer),
    userScopes: options.neverUndefined('userScopes').callback('userScopes'),
    claims: options.callback('claims'),
    userRoles: options.boolean('userRoles') ?? true,
    legacyClaims: options.boolean('legacyClaims') ?? false,
    dpop: options.boolean('dpop') ?? true,
    hasUsers,
    resources,
    provider,
  };
}

/** What a client needs of the rest of the options. */
export function checkClient(
  entry: OptionReader<OAuthClientOptions>,
  client: Client,
  jwt: JwtSettings,
  { hasUsers, provider }: Pick<ServerSettings, 'hasUsers' | 'provider'>,
): Client {
  const needs = (grant: GrantType, page: AuthorizationPage): void => {
    if (client.grants.includes(grant) && !hasPage(provider, page))
      entry.problemWith('grants', `has ${grant}, which needs a ${page} page. Set accounts.pages, or oauth.${page}Url.`);
  };
  needs('authorization_code', provider && !client.isFirstParty ? 'consent' : 'login');
  needs('device_code', 'device');
  if (client.grants.includes('password') && !hasUsers)
    entry.problemWith('grants', 'has password, which needs the option accounts.');
  if (client.backchannelLogoutUri !== undefined && !provider?.hasBackchannelLogout)
    entry.problemWith('backchannelLogoutUri', 'needs oauth.backchannelLogout, and a page to sign in on. Set them.');
  if (client.keys && jwt.issuer === undefined)
    entry.problemWith('jwks', "needs jwt.issuer, the audience of the client's assertions.");
  return client;
}

// RFC 8414 §3.1 puts the issuer's path after the suffix. Many clients look only where OpenID Connect has it (§5).
function metadataPaths(issuer: string | undefined): string[] {
  const path = issuer !== undefined && URL.canParse(issuer) ? new URL(issuer).pathname.replace(/\/$/, '') : '';
  const plain = /^[\w.~/-]*$/.test(path) ? path : '';
  const oauth = '/.well-known/oauth-authorization-server';
  const openid = '/.well-known/openid-configuration';
  return [...new Set([oauth, oauth + plain, openid, plain + openid])].map((each) => each.slice(1));
}
