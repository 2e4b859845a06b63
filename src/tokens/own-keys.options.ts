import { createSecretKey, type KeyObject } from 'node:crypto';
import type { Duration } from '../core/duration.js';
import { OptionReader } from '../core/option-reader.js';
import { InvalidValue } from '../core/problems.js';
import { asList, isRecord } from '../core/values.js';
import { ALGORITHMS, algorithmsFor, isHmac, type Algorithm } from './algorithms.js';
import { fixedKeyRing, type KeyRing } from './key-ring.js';
import { OutsideSigner, type JwtSigner } from './outside-signer.js';
import { readLongSecret, readPrivateKey, readPublicKey, type KeyInput, type SecretInput } from './read-key.js';
import { secretInFile } from './secret-file.js';
import { OwnKey, SigningKey } from './signing-key.js';

interface KeyMaterial {
  /** At least 32 bytes. */
  secret?: SecretInput | undefined;
  /** The key that signs. */
  privateKey?: KeyInput | undefined;
  /** Opens an encrypted `privateKey`. */
  passphrase?: string | undefined;
  /** The algorithm to sign by. Default: the usual one for the key, and RS256 for a generated key. */
  algorithm?: Algorithm;
}

/** An entry of `jwt.keys`. Needs one of `secret`, `privateKey` and `publicKey`. */
export interface JwtKey extends KeyMaterial {
  /** Enough for a key that no longer signs. */
  publicKey?: KeyInput | undefined;
  /** The key's id. Default: the key's thumbprint (RFC 7638), and none for a secret. */
  kid?: string;
}

/** Without `secret`, `privateKey`, `keys` or `signer`, a key is generated and kept in the store. */
export interface OwnKeysOptions extends KeyMaterial {
  /** The first signs. All verify and are published. An entry may be just a private key. */
  keys?: readonly (JwtKey | KeyInput)[] | undefined;
  /** Leaves the private key with a key service or an HSM. `keys` beside it only verify. */
  signer?: JwtSigner | undefined;
  /** How often a generated key is replaced. Default: never. */
  rotateEvery?: Duration | undefined;
  /**
   * Encrypts generated keys, providers' tokens and second factors in the store. At least 32 bytes. Of several, the
   * first encrypts and all decrypt.
   */
  keyEncryptionSecret?: SecretInput | readonly (SecretInput | undefined)[] | undefined;
}

export interface OwnKeysSettings {
  /** It is undefined when keys are generated. */
  readonly ring: KeyRing | undefined;
  /** Those from the options. */
  readonly keys: readonly OwnKey[];
  readonly algorithm: Algorithm;
  readonly rotateEveryMs: number | undefined;
  readonly keySecrets: readonly KeyObject[];
}

export const OWN_KEYS_OPTIONS = [
  'secret',
  'privateKey',
  'passphrase',
  'algorithm',
  'keys',
  'signer',
  'rotateEvery',
  'keyEncryptionSecret',
] as const;

const KINDS = ['secret', 'privateKey', 'publicKey'] as const;
const ENTRY_OPTIONS = [...KINDS, 'passphrase', 'algorithm', 'kid'] as const;

export function readOwnKeys(options: OptionReader<OwnKeysOptions>): OwnKeysSettings {
  options.neverUndefined('secret', 'privateKey', 'keys', 'signer', 'keyEncryptionSecret');
  const algorithm = options.oneOf('algorithm', ALGORITHMS);
  const single = readSigningKey(options, algorithm);
  const keys = single ? [single] : options.has('keys') ? readKeyList(options, algorithm) : [];
  const signer = options.read('signer', (value) => OutsideSigner.read(value, keys));
  const [first] = keys;

  const given = (['secret', 'privateKey', 'keys', 'signer'] as const).find((name) => options.names(name));
  if (single && options.has('signer'))
    options.problem('has both signer and a key of its own. Move that into keys, where it only verifies.');
  if (given && given !== 'keys' && options.has('keys'))
    options.problem(`has both ${given} and keys. Move it into keys.`);
  if (algorithm && isHmac(algorithm) && !given) {
    options.problemWith('algorithm', `${algorithm} needs a secret. Add one, or choose RS256, ES256 or EdDSA.`);
  }
  if (given && options.has('rotateEvery'))
    options.problemWith('rotateEvery', `is for generated keys. Remove it, or remove ${given}.`);
  const rotateEvery = options.seconds('rotateEvery', 2);
  return {
    keys,
    ring: signer ?? (first instanceof SigningKey ? fixedKeyRing(first, keys) : undefined),
    algorithm: (signer ?? first)?.algorithm ?? algorithm ?? 'RS256',
    rotateEveryMs: rotateEvery && Math.round(rotateEvery * 1000),
    keySecrets: options.read('keyEncryptionSecret', toSecrets) ?? [],
  };
}

export function readSigningKey(
  options: OptionReader<Omit<KeyMaterial, 'algorithm'>>,
  algorithm: Algorithm | undefined,
  kid?: string,
): SigningKey | undefined {
  if (options.has('secret') && options.has('privateKey')) options.problem('has both secret and privateKey. Keep one.');
  const passphrase = options.textOrEmpty('passphrase');
  const toSigningKey = (key: KeyObject): SigningKey => new SigningKey(key, algorithm ?? algorithmsFor(key)[0], kid);
  return (
    options.read('secret', (value) => toSigningKey(readLongSecret(value))) ??
    options.read('privateKey', (value) => toSigningKey(readPrivateKey(value, passphrase)))
  );
}

function readKeyList(options: OptionReader<OwnKeysOptions>, algorithm: Algorithm | undefined): OwnKey[] {
  const before = options.problems.count;
  const keys = options.items('keys').flatMap((item, index) => {
    const isEntry = isRecord(item) && KINDS.some((kind) => kind in item);
    const place = options.placeOf(`keys[${index}]`);
    const entry = new OptionReader<JwtKey>(
      isEntry ? item : { privateKey: item },
      ENTRY_OPTIONS,
      place,
      options.problems,
    );
    return readEntry(entry, algorithm) ?? [];
  });
  if (options.problems.count > before) return [];
  const kids = keys.flatMap(({ kid }) => kid ?? []);
  if (new Set(kids).size < kids.length) options.problemWith('keys', 'has one key or kid twice. Remove one.');
  if (!(keys[0] instanceof SigningKey) && !options.has('signer'))
    options.problemWith('keys', 'must start with the secret or the private key that signs.');
  return keys;
}

function readEntry(entry: OptionReader<JwtKey>, fallback: Algorithm | undefined): OwnKey | undefined {
  entry.neverUndefined(...KINDS);
  if (entry.has('publicKey') && (entry.has('secret') || entry.has('privateKey')))
    entry.problem('has publicKey beside the key that signs. Remove publicKey.');
  const algorithm = entry.oneOf('algorithm', ALGORITHMS) ?? fallback;
  const kid = entry.text('kid');
  const toOwnKey = (key: KeyObject): OwnKey => new OwnKey(key, algorithm ?? algorithmsFor(key)[0], kid);
  return readSigningKey(entry, algorithm, kid) ?? entry.read('publicKey', (value) => toOwnKey(readPublicKey(value)));
}

function toSecrets(value: unknown): KeyObject[] {
  if (asList(value).length === 0) throw new InvalidValue('is an empty list. Give a secret, or leave it out.');
  // Keys may be stored under the text of a path, which earlier releases took for the secret. They are sealed anew.
  const paths = asList(value).filter(
    (each): each is string => typeof each === 'string' && secretInFile(each) !== undefined,
  );
  return [...asList(value).map(readLongSecret), ...paths.map((path) => createSecretKey(Buffer.from(path)))];
}
