import { createPublicKey, createSecretKey, type KeyObject } from 'node:crypto';
import { types } from 'node:util';
import { AuthError } from '../core/auth-error.js';
import type { OptionReader } from '../core/option-reader.js';
import { InvalidValue } from '../core/problems.js';
import { quote } from '../core/quote.js';
import { asList, type Fields, isRecord } from '../core/values.js';
import { CURVES } from './algorithms.js';
import { type KeyInput, readKey } from './read-key.js';

// RFC 8725 §3.2 rules out RSA1_5. PBES2 would let the sender choose how much work we do.
const RSA = ['RSA-OAEP-256', 'RSA-OAEP', 'RSA-OAEP-384', 'RSA-OAEP-512'] as const;
const ECDH = ['ECDH-ES+A256KW', 'ECDH-ES', 'ECDH-ES+A128KW', 'ECDH-ES+A192KW'] as const;
const WRAPPING = ['A256KW', 'A192KW', 'A128KW', 'A256GCMKW', 'A192GCMKW', 'A128GCMKW'] as const;

/** The bytes of key that each content encryption takes. */
const METHODS = {
  A256GCM: 32,
  A192GCM: 24,
  A128GCM: 16,
  'A256CBC-HS512': 64,
  'A192CBC-HS384': 48,
  'A128CBC-HS256': 32,
};

type Method = keyof typeof METHODS;
type KeyManagement = (typeof RSA | typeof ECDH | typeof WRAPPING)[number] | 'dir';

const METHOD_NAMES = Object.keys(METHODS) as Method[];
const ECDH_CURVES: readonly string[] = [...Object.values(CURVES), 'x25519', 'x448'];

/** Encrypts a signed token for one recipient (RFC 7516). */
export interface EncryptionOptions {
  /** The recipient's RSA, EC or X25519 key, or a shared secret as a Buffer or a KeyObject. */
  key: KeyInput | undefined;
  /** Opens an encrypted private key. */
  passphrase?: string | undefined;
  /** How the content key is wrapped. Default: `RSA-OAEP-256`, `ECDH-ES+A256KW` or `dir`, by the key. */
  algorithm?: KeyManagement;
  /** How the content is encrypted. Default: `A256GCM`, or what fits a secret's length. */
  method?: Method;
}

export interface Encryption {
  readonly key: KeyObject;
  readonly algorithm: KeyManagement;
  readonly method: Method;
}

export const ENCRYPTION_OPTIONS = ['key', 'passphrase', 'algorithm', 'method'] as const;

export function readEncryption(options: OptionReader<EncryptionOptions>): Encryption | undefined {
  if (!options.has('key')) options.problemWith('key', 'is required. Is an environment variable missing?');
  const passphrase = options.textOrEmpty('passphrase');
  const key = options.read('key', (value) => readEncryptionKey(value, passphrase));
  if (!key) return undefined;
  const algorithm = options.oneOf('algorithm', algorithmsFor(key)) ?? algorithmsFor(key)[0];
  const methods = METHOD_NAMES.filter((method) => algorithm !== 'dir' || METHODS[method] === key.symmetricKeySize);
  return { key, algorithm, method: options.oneOf('method', methods) ?? methods[0] ?? 'A256GCM' };
}

/** `decryptionKey`, which is one key or several. */
export function readDecryptionKeys(
  options: OptionReader<{ decryptionKey?: unknown; passphrase?: unknown }>,
): KeyObject[] {
  const read = (input: unknown): KeyObject[] => {
    const passphrase = options.textOrEmpty('passphrase');
    const keys = asList(input).map((each) => readEncryptionKey(each, passphrase));
    if (keys.length === 0) throw new InvalidValue('is an empty list. Give a key, or leave it out.');
    if (keys.some((key) => key.type === 'public')) throw new InvalidValue('is a public key. Give the private key.');
    return keys;
  };
  return options.neverUndefined('decryptionKey').read('decryptionKey', read) ?? [];
}

/** `expiry` is repeated in the header (RFC 7519 §5.3), where a holder without the key can read it. */
export async function encrypt(
  signed: string,
  { key, algorithm, method }: Encryption,
  expiry: unknown,
): Promise<string> {
  const { CompactEncrypt } = await import('jose');
  return new CompactEncrypt(new Uint8Array(Buffer.from(signed)))
    .setProtectedHeader({ alg: algorithm, enc: method, cty: 'JWT', exp: expiry })
    .encrypt(key.type === 'private' ? createPublicKey(key) : key);
}

/** The header of a JWE in compact form. Returns undefined for any other text. */
export function encryptionHeader(token: string): Fields | undefined {
  const [, encoded] = /^([\w-]+)(?:\.[\w-]*){4}$/.exec(token) ?? [];
  if (encoded === undefined) return undefined;
  try {
    const header: unknown = JSON.parse(Buffer.from(encoded, 'base64url').toString());
    return isRecord(header) && 'enc' in header ? header : undefined;
  } catch {
    return undefined;
  }
}

export async function decrypt(token: string, { alg, enc, zip }: Fields, keys: readonly KeyObject[]): Promise<string> {
  // RFC 8725 §3.6
  if (zip !== undefined) throw new AuthError('token_rejected', { detail: 'the encrypted token is compressed' });
  const { compactDecrypt } = await import('jose');
  for (const key of keys.filter((each) => algorithmsFor(each).includes(alg as KeyManagement))) {
    // Every failure looks the same, so that none tells the sender how far it got.
    const result = await compactDecrypt(token, key).catch(() => undefined);
    if (result) return Buffer.from(result.plaintext).toString();
  }
  throw new AuthError('signature_invalid', {
    detail: `no key opens this token, encrypted with ${quote(alg)} and ${quote(enc)}. Check decryptionKey`,
  });
}

function readEncryptionKey(input: unknown, passphrase: string | undefined): KeyObject {
  const key = secretIn(input) ?? readKey(input, 'private', passphrase);
  algorithmsFor(key);
  return key;
}

// Text is never taken for a secret: a mistyped path of the right length would become the key.
function secretIn(input: unknown): KeyObject | undefined {
  if (isRecord(input) && input.kty === 'oct' && typeof input.k === 'string')
    return createSecretKey(input.k, 'base64url');
  return types.isUint8Array(input) && Object.values(METHODS).includes(input.length) && !isEdwardsDer(input)
    ? createSecretKey(input)
    : undefined;
}

// An X25519 private key in DER has 48 bytes, as a secret may.
function isEdwardsDer(bytes: Uint8Array): boolean {
  return Buffer.from(bytes).toString('hex').startsWith('302e020100300506032b65');
}

function algorithmsFor(key: KeyObject): readonly [KeyManagement, ...KeyManagement[]] {
  const { symmetricKeySize: bytes, asymmetricKeyType: type, asymmetricKeyDetails: details } = key;
  if (bytes !== undefined && Object.values(METHODS).includes(bytes)) {
    return ['dir', ...WRAPPING.filter((algorithm) => algorithm.startsWith(`A${bytes * 8}`))];
  }
  if (type === 'rsa' && (details?.modulusLength ?? 0) >= 2048) return RSA;
  if (ECDH_CURVES.includes(details?.namedCurve ?? type ?? '')) return ECDH;
  throw new InvalidValue(
    'cannot encrypt. Use RSA of 2048 bits or more, EC, X25519, or a secret of 16, 24, 32, 48 or 64 bytes.',
  );
}
