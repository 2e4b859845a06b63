import { checkFor } from '../../accounts/credentials/hash-formats.js';
import type { Duration } from '../../core/duration.js';
import { toOneOf, toText, toTextList, type OptionReader } from '../../core/option-reader.js';
import { InvalidValue } from '../../core/problems.js';
import { quote } from '../../core/quote.js';
import { isList } from '../../core/values.js';
import { withoutRolePrefix, type Role } from '../../identity/role-model.js';
import { readKeySet } from '../../issuers/jwks.js';
import type { KeyInput } from '../../tokens/read-key.js';
import { toSecretText } from '../../tokens/secret-file.js';
import type { VerificationKey } from '../../tokens/verification-key.js';
import { toScopes } from '../../tokens/scopes.js';

export const GRANTS = ['client_credentials', 'password', 'refresh_token'] as const;

export type GrantType = (typeof GRANTS)[number];

/** A client with none of `secret`, `secretHash` and `jwks` is public. */
export interface OAuthClientOptions {
  id: string;
  secret?: string | undefined;
  /** In any format that accounts take, such as Spring's `{bcrypt}…`. */
  secretHash?: string | undefined;
  /** Its public keys, for `private_key_jwt`. */
  jwks?: { keys: readonly object[] } | KeyInput | undefined;
  /** States that it has no credentials on purpose. */
  public?: boolean;
  /** Default: `client_credentials`. */
  grants?: readonly GrantType[];
  /** The most that it may ask for. Default: none. */
  scopes?: string | readonly string[];
  /** Default: `jwt.audience`, else `jwt.issuer`. */
  audience?: string | readonly string[] | undefined;
  /** In the client's own tokens. */
  roles?: readonly Role[];
  /** Default: `jwt.expiresIn`. */
  expiresIn?: Duration;
}

export interface Client {
  readonly id: string;
  readonly secret: string | undefined;
  readonly secretHash: string | undefined;
  readonly keys: readonly VerificationKey[] | undefined;
  readonly isPublic: boolean;
  readonly grants: readonly GrantType[];
  readonly scopes: readonly string[];
  readonly audiences: readonly string[] | undefined;
  readonly roles: readonly string[];
  readonly lifetimeSeconds: number | undefined;
}

const CREDENTIALS = ['secret', 'secretHash', 'jwks'] as const;
export const CLIENT_OPTIONS = [
  'id',
  ...CREDENTIALS,
  'public',
  'grants',
  'scopes',
  'audience',
  'roles',
  'expiresIn',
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
  return {
    id: options.read('id', toClientId) ?? '',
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
  return isEmpty(value) ? [] : toTextList(value).map((each) => toOneOf(each, GRANTS));
}

function toClientId(value: unknown): string {
  if (isClientId(toText(value))) return value as string;
  throw new InvalidValue(`${quote(value)} is not a client id. Use up to 200 ASCII characters.`);
}

function toSecretHash(value: unknown): string {
  if (checkFor(toText(value))) return value as string;
  throw new InvalidValue('is in no known format. Give a hash of bcrypt, argon2, Django or Werkzeug, or use secret.');
}
