import type { KeyObject } from 'node:crypto';
import type { Duration } from '../core/duration.js';
import type { MaybeAsync } from '../core/maybe-async.js';
import type { OptionReader } from '../core/option-reader.js';
import { InvalidValue } from '../core/problems.js';
import { type Algorithm, ALGORITHMS, algorithmsFor, isHmac } from './algorithms.js';
import type { Claims } from './decode-token.js';
import { type KeyInput, readPrivateKey, readSecret, type SecretInput, SHORTEST_SECRET_BYTES } from './read-key.js';
import { SigningKey } from './signing-key.js';

/** The tokens this application signs. Without `secret` or `privateKey`, a key is generated and kept in the store. */
export interface SigningOptions<Subject> {
  /** At least 32 bytes. */
  secret?: SecretInput | undefined;
  privateKey?: KeyInput | undefined;
  passphrase?: string | undefined;
  /** Default: the usual one for the key, and RS256 for a generated key. */
  algorithm?: Algorithm;
  /** Written as `iss`, and then required. */
  issuer?: string | undefined;
  /** Written as `aud`, and then required. */
  audience?: string | readonly string[] | undefined;
  /** Default: 15 minutes. */
  expiresIn?: Duration | undefined;
  /** Default: none. */
  clockSkew?: Duration | undefined;
  /** More claims for the access token of an account. */
  claims?: (account: Subject) => MaybeAsync<Claims>;
  /** Put before the subject to form `Principal.id`. */
  idPrefix?: string;
}

export interface JwtSettings<Subject = never> {
  /** Nothing when the key is generated. */
  readonly key: SigningKey | undefined;
  readonly algorithm: Algorithm;
  readonly issuer: string | undefined;
  readonly audiences: readonly string[] | undefined;
  readonly expiresInSeconds: number;
  readonly clockSkewMs: number;
  readonly claims: SigningOptions<Subject>['claims'];
  readonly idPrefix: string | undefined;
}

export const JWT_OPTIONS = [
  'secret',
  'privateKey',
  'passphrase',
  'algorithm',
  'issuer',
  'audience',
  'expiresIn',
  'clockSkew',
  'claims',
  'idPrefix',
] as const;

export function readJwtOptions<Subject>(options: OptionReader<SigningOptions<Subject>>): JwtSettings<Subject> {
  options.neverUndefined('secret', 'privateKey', 'issuer', 'audience');
  const algorithm = options.oneOf('algorithm', ALGORITHMS);
  const key = readSigningKey(options, algorithm);
  if (algorithm && isHmac(algorithm) && !options.names('secret') && !options.names('privateKey')) {
    options.problemWith('algorithm', `${algorithm} needs a secret. Add one, or choose RS256, ES256 or EdDSA.`);
  }
  return {
    key,
    algorithm: key?.algorithm ?? algorithm ?? 'RS256',
    issuer: options.text('issuer'),
    audiences: options.list('audience'),
    expiresInSeconds: Math.floor(options.seconds('expiresIn', 1) ?? 15 * 60),
    clockSkewMs: (options.seconds('clockSkew') ?? 0) * 1000,
    claims: options.callback('claims'),
    idPrefix: options.textOrEmpty('idPrefix'),
  };
}

export function readSigningKey(
  options: OptionReader<Pick<SigningOptions<never>, 'secret' | 'privateKey' | 'passphrase'>>,
  algorithm: Algorithm | undefined,
): SigningKey | undefined {
  if (options.has('secret') && options.has('privateKey')) options.problem('has both secret and privateKey. Keep one.');
  if (options.has('passphrase') && !options.names('privateKey')) {
    options.problemWith('passphrase', 'has no privateKey to decrypt. Add the key, or remove the passphrase.');
  }
  const passphrase = options.textOrEmpty('passphrase');
  const toSigningKey = (key: KeyObject): SigningKey => new SigningKey(key, algorithm ?? algorithmsFor(key)[0]);
  return (
    options.read('secret', (value) => toSigningKey(longEnough(readSecret(value)))) ??
    options.read('privateKey', (value) => toSigningKey(readPrivateKey(value, passphrase)))
  );
}

function longEnough(secret: KeyObject): KeyObject {
  const bytes = secret.symmetricKeySize ?? 0;
  if (bytes >= SHORTEST_SECRET_BYTES) return secret;
  throw new InvalidValue(
    `has ${bytes} bytes, and signing needs at least ${SHORTEST_SECRET_BYTES}. Make one with: openssl rand -base64 48`,
  );
}
