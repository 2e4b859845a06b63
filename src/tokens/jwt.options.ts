import type { KeyObject } from 'node:crypto';
import type { Duration } from '../core/duration.js';
import type { MaybeAsync } from '../core/maybe-async.js';
import type { OptionReader } from '../core/option-reader.js';
import type { Fields } from '../core/values.js';
import type { Claims } from './decode-token.js';
import {
  type Encryption,
  ENCRYPTION_OPTIONS,
  type EncryptionOptions,
  readDecryptionKeys,
  readEncryption,
} from './encryption.js';
import { OWN_KEYS_OPTIONS, type OwnKeysOptions, type OwnKeysSettings, readOwnKeys } from './own-keys.options.js';
import type { KeyInput } from './read-key.js';

/** A token about to be signed. `header` holds only what is added to `alg`, `typ` and `kid`. */
export interface TokenDraft {
  header: Fields;
  claims: Fields;
}

/** The tokens this application signs. */
export interface SigningOptions<Subject> extends OwnKeysOptions {
  /** Written as `iss`, and then required. */
  issuer?: string | undefined;
  /** Written as `aud`, and then required. */
  audience?: string | readonly string[] | undefined;
  /** How long an access token is valid. Default: 15 minutes. */
  expiresIn?: Duration | undefined;
  /** The leeway on `exp` and `nbf`. Default: none. */
  clockSkew?: Duration | undefined;
  /** More claims for the access token of an account. */
  claims?: (account: Subject) => MaybeAsync<Claims>;
  /** Put before the subject to form `Principal.id`. */
  idPrefix?: string;
  /** Adjusts each token: change the draft, or return its new `header` or `claims`. May be async. */
  beforeSign?: (draft: TokenDraft) => unknown;
  /** Encrypts each token after signing. Its `key` also decrypts, so it is a private key or a secret. */
  encryption?: EncryptionOptions;
  /** Further keys that decrypt, such as the one that `encryption` had before. */
  decryptionKey?: KeyInput | readonly KeyInput[] | undefined;
}

export interface JwtSettings<Subject = never> extends OwnKeysSettings {
  readonly issuer: string | undefined;
  readonly audiences: readonly string[] | undefined;
  readonly expiresInSeconds: number;
  readonly clockSkewMs: number;
  readonly claims: SigningOptions<Subject>['claims'];
  readonly idPrefix: string | undefined;
  readonly beforeSign: SigningOptions<Subject>['beforeSign'];
  readonly encryption: Encryption | undefined;
  readonly decryptionKeys: readonly KeyObject[];
}

export const JWT_OPTIONS = [
  ...OWN_KEYS_OPTIONS,
  'issuer',
  'audience',
  'expiresIn',
  'clockSkew',
  'claims',
  'idPrefix',
  'beforeSign',
  'encryption',
  'decryptionKey',
] as const;

export function readJwtOptions<Subject>(options: OptionReader<SigningOptions<Subject>>): JwtSettings<Subject> {
  const keys = readOwnKeys(options.neverUndefined('issuer', 'audience', 'encryption'));
  if (options.has('passphrase') && !options.names('privateKey') && !options.names('decryptionKey')) {
    options.problemWith(
      'passphrase',
      'has no privateKey or decryptionKey to decrypt. Add the key, or remove the passphrase.',
    );
  }
  const encryption = options.read('encryption', () =>
    readEncryption(options.section<EncryptionOptions>('encryption', ENCRYPTION_OPTIONS)),
  );
  if (encryption?.key.type === 'public') {
    options.problemWith(
      'encryption',
      'has a public key, so this application could not read its own tokens. Give the private key.',
    );
  }
  const decryptionKeys = readDecryptionKeys(options);
  return {
    ...keys,
    issuer: options.text('issuer'),
    audiences: options.list('audience'),
    expiresInSeconds: Math.floor(options.seconds('expiresIn', 1) ?? 15 * 60),
    clockSkewMs: (options.seconds('clockSkew') ?? 0) * 1000,
    claims: options.callback('claims'),
    idPrefix: options.textOrEmpty('idPrefix'),
    beforeSign: options.callback('beforeSign'),
    encryption,
    decryptionKeys: encryption ? [encryption.key, ...decryptionKeys] : decryptionKeys,
  };
}
