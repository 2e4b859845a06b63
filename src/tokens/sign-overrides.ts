import type { Duration } from '../core/duration.js';
import { OptionReader } from '../core/option-reader.js';
import { Problems } from '../core/problems.js';
import type { Fields } from '../core/values.js';
import { type Algorithm, ALGORITHMS } from './algorithms.js';
import { type Encryption, ENCRYPTION_OPTIONS, type EncryptionOptions, readEncryption } from './encryption.js';
import { readSigningKey } from './own-keys.options.js';
import type { KeyInput, SecretInput } from './read-key.js';
import type { SigningKey } from './signing-key.js';

/** What one token has in place of the `jwt` options. */
export interface SignOverrides {
  /** More header fields, or another `typ` or `kid`. The key decides `alg`. */
  header?: Readonly<Fields>;
  /** Laid over the claims of the first argument. */
  claims?: Readonly<Fields>;
  expiresIn?: Duration;
  audience?: string | readonly string[];
  secret?: SecretInput | undefined;
  privateKey?: KeyInput | undefined;
  passphrase?: string | undefined;
  /** For `secret` or `privateKey`. */
  algorithm?: Algorithm;
  /** `false` leaves out `jwt.encryption`. */
  encryption?: EncryptionOptions | false;
}

export interface Overrides {
  readonly header?: Fields;
  readonly claims?: Fields;
  readonly lifetime?: number;
  readonly audiences?: readonly string[];
  readonly key?: SigningKey;
  readonly encryption?: Encryption | false;
}

const KNOWN = [
  'header',
  'claims',
  'expiresIn',
  'audience',
  'secret',
  'privateKey',
  'passphrase',
  'algorithm',
  'encryption',
] as const;

export function readSignOverrides(given: SignOverrides | undefined): Overrides {
  if (given === undefined) return {};
  const problems = new Problems();
  const options = new OptionReader<SignOverrides>(given, KNOWN, 'overrides', problems);
  options.neverUndefined('audience', 'secret', 'privateKey', 'encryption');
  if (options.has('algorithm') && !options.names('secret') && !options.names('privateKey')) {
    options.problemWith('algorithm', "needs secret or privateKey. The application's own key has one algorithm.");
  }
  if (options.has('passphrase') && !options.names('privateKey')) {
    options.problemWith('passphrase', 'has no privateKey to decrypt. Add the key, or remove the passphrase.');
  }
  const lifetime = options.seconds('expiresIn');
  const overrides: Overrides = {
    header: options.record('header'),
    claims: options.record('claims'),
    lifetime: lifetime && Math.floor(lifetime),
    audiences: options.list('audience'),
    key: readSigningKey(options, options.oneOf('algorithm', ALGORITHMS)),
    encryption: options.read(
      'encryption',
      (value) =>
        value !== false && readEncryption(options.section<EncryptionOptions>('encryption', ENCRYPTION_OPTIONS)),
    ),
  };
  problems.throwAsTypeError();
  return overrides;
}
