import { readHash } from '../../accounts/credentials/hashes/formats.js';
import type { Duration } from '../../core/duration.js';
import { type OptionReader, toOneOf, toText, toTextList } from '../../core/option-reader.js';
import { toImageAddress } from '../../core/own-address.js';
import { InvalidValue } from '../../core/problems.js';
import { quote } from '../../core/quote.js';
import { isList } from '../../core/values.js';
import { type Role, withoutRolePrefix } from '../../identity/role-model.js';
import { readKeySet } from '../../issuers/jwks.js';
import type { KeyInput } from '../../tokens/read-key.js';
import { toScopes } from '../../tokens/scopes.js';
import { toSecretText } from '../../tokens/secret-file.js';
import type { VerificationKey } from '../../tokens/verification-key.js';
import { toRedirectUri } from './redirect-uris.js';

export const GRANTS = ['client_credentials', 'password', 'refresh_token', 'authorization_code', 'device_code'] as const;

/** RFC 8628 §3.4: the `grant_type` of `device_code`. */
export const DEVICE_GRANT = 'urn:ietf:params:oauth:grant-type:device_code';

export type GrantType = (typeof GRANTS)[number];

/** A client with none of `secret`, `secretHash` and `jwks` is public. */
export interface OAuthClientOptions {
  /** Up to 200 ASCII characters. */
  id: string;
  /** A client without `secret`, `secretHash` and `jwks` is a public one. */
  secret?: string | undefined;
  /** In any format that accounts take, such as Spring's `{bcrypt}…`. */
  secretHash?: string | undefined;
  /** Its public keys, for `private_key_jwt`. */
  jwks?: { keys: readonly object[] } | KeyInput | undefined;
  /** States that it has no credentials on purpose. */
  public?: boolean;
  /** The grants that it may use. Default: `client_credentials`. */
  grants?: readonly GrantType[];
  /** The most that it may ask for. Default: none. */
  scopes?: string | readonly string[];
  /** The `aud` of its tokens. Default: `jwt.audience`, else `jwt.issuer`. */
  audience?: string | readonly string[] | undefined;
  /** In the client's own tokens. */
  roles?: readonly Role[];
  /** How long its access tokens are valid. Default: `jwt.expiresIn`. */
  expiresIn?: Duration;
  /** For `authorization_code`: where its users are sent back to. On loopback, any port matches. */
  redirectUris?: readonly string[] | undefined;
  /** Where a logout that the client asks for may end. */
  postLogoutRedirectUris?: readonly string[] | undefined;
  /** Where it is told of each logout, by OpenID Connect Back-Channel Logout. */
  backchannelLogoutUri?: string | undefined;
  /** For the consent page. Default: its id. */
  name?: string;
  /** A path of this application, or a `data:` address. */
  logo?: string;
  /** One of your own applications. It needs no consent, and its tokens pass routes that name no scope. */
  firstParty?: boolean;
  /** `false` lets a client with credentials do without PKCE. */
  pkce?: boolean;
}

export interface Client {
  readonly id: string;
  readonly secret: string | undefined;
  readonly secretHash: string | undefined;
  readonly keys: readonly VerificationKey[] | undefined;
  /** The `jwks_uri` of a client that has registered itself. */
  readonly keysUrl?: string | undefined;
  readonly isPublic: boolean;
  readonly grants: readonly GrantType[];
  readonly scopes: readonly string[];
  readonly audiences: readonly string[] | undefined;
  readonly roles: readonly string[];
  readonly lifetimeSeconds: number | undefined;
  readonly redirectUris: readonly string[];
  readonly postLogoutRedirectUris: readonly string[];
  readonly backchannelLogoutUri?: string | undefined;
  readonly name: string;
  readonly logo: string | undefined;
  readonly isFirstParty: boolean;
  readonly needsPkce: boolean;
  readonly isSelfRegistered: boolean;
  /** For a secret that we have made up, which needs no slow hash. */
  readonly secretDigest?: string | undefined;
  /** Tells a stored client from an earlier one of the same id. */
  readonly instance?: string | undefined;
}

const CREDENTIALS = ['secret', 'secretHash', 'jwks'] as const;
export const PROVIDER_FIELDS = [
  'redirectUris',
  'postLogoutRedirectUris',
  'backchannelLogoutUri',
  'name',
  'logo',
  'firstParty',
  'pkce',
] as const;

export const CLIENT_OPTIONS = [
  'id',
  ...CREDENTIALS,
  'public',
  'grants',
  'scopes',
  'audience',
  'roles',
  'expiresIn',
  ...PROVIDER_FIELDS,
] as const;

export function readClient(options: OptionReader<OAuthClientOptions>): Client {
  options.required('id').neverUndefined(...CREDENTIALS, 'audience');
  const credentials = CREDENTIALS.filter((name) => options.names(name));
  const isPublic = credentials.length === 0;
  if (credentials.length > 1) options.problem(`has ${credentials.join(' and ')}. Keep one.`);
  if ((options.boolean('public') ?? isPublic) !== isPublic)
    options.problemWith(
      'public',
      isPublic ? 'is false, and the client has no secret. Add one.' : `contradicts ${credentials.join()}.`,
    );
  const grants = options.read('grants', toGrants) ?? ['client_credentials'];
  // RFC 6749 §4.4
  if (isPublic && grants.includes('client_credentials'))
    options.problem('has no secret, secretHash or jwks, so anyone could use its client_credentials. Add one.');
  const lifetime = options.seconds('expiresIn', 1);
  const id = options.read('id', toClientId) ?? '';
  const [redirectUris = [], postLogoutRedirectUris = []] = (['redirectUris', 'postLogoutRedirectUris'] as const).map(
    (name) => options.neverUndefined(name).read(name, (value) => toTextList(value).map(toRedirectUri)),
  );
  if (grants.includes('authorization_code') !== options.names('redirectUris'))
    options.problemWith(
      'redirectUris',
      options.names('redirectUris')
        ? "is for the grant 'authorization_code'. Add that to grants."
        : 'is required for authorization_code.',
    );
  const needsPkce = options.boolean('pkce') ?? true;
  // RFC 9700 §2.1.1
  if (isPublic && !needsPkce)
    options.problemWith('pkce', 'cannot be false for a public client, whose code nothing else protects.');
  return {
    id,
    redirectUris,
    postLogoutRedirectUris,
    backchannelLogoutUri: options.neverUndefined('backchannelLogoutUri').read('backchannelLogoutUri', toLogoutUri),
    needsPkce,
    isSelfRegistered: false,
    name: options.text('name') ?? id,
    logo: options.read('logo', toImageAddress),
    isFirstParty: options.boolean('firstParty') ?? false,
    secret: options.read('secret', toSecretText),
    secretHash: options.read('secretHash', toSecretHash),
    keys: options.read('jwks', (value) => readKeySet(value, undefined)),
    isPublic,
    grants,
    scopes: options.read('scopes', toScopes) ?? [],
    audiences: options.list('audience'),
    roles: (options.read('roles', (value) => (isEmpty(value) ? [] : toTextList(value))) ?? []).map(withoutRolePrefix),
    lifetimeSeconds: lifetime && Math.floor(lifetime),
  };
}

export function isClientId(text: string): boolean {
  // RFC 6749 §A.1, and short enough to fit the store with its prefix.
  return /^[ -~]{1,200}$/.test(text);
}

const isEmpty = (value: unknown): boolean => isList(value) && value.length === 0;

// None is for a client that only introspects.
function toGrants(value: unknown): GrantType[] {
  return isEmpty(value)
    ? []
    : toTextList(value).map((each) => toOneOf(each === DEVICE_GRANT ? 'device_code' : each, GRANTS));
}

// Back-Channel Logout §2.2
function toLogoutUri(value: unknown): string {
  if (/^https?:\/\/[^\s#]+$/.test(toText(value)) && URL.canParse(value as string)) return value as string;
  throw new InvalidValue(`${quote(value)} is not a whole address without #.`);
}

function toClientId(value: unknown): string {
  if (isClientId(toText(value))) return value as string;
  throw new InvalidValue(`${quote(value)} is not a client id. Use up to 200 ASCII characters.`);
}

function toSecretHash(value: unknown): string {
  if (readHash(toText(value))) return value as string;
  throw new InvalidValue('is in no known format. Give a hash of bcrypt, argon2, Django or Werkzeug, or use secret.');
}
