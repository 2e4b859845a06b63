import {
  createPrivateKey,
  createPublicKey,
  createSecretKey,
  X509Certificate,
  type JsonWebKey,
  type KeyObject,
} from 'node:crypto';
import { types } from 'node:util';
import { InvalidValue } from '../core/problems.js';
import { kindOf, quote } from '../core/quote.js';
import { isRecord } from '../core/values.js';
import { unwrapKey, type UnwrappedKey } from './key-text.js';
import { secretInFile } from './secret-file.js';

/** A key object, a JWK, a file's URL or path, or the key's text or bytes in any common form. */
export type KeyInput = string | Uint8Array | KeyObject | URL | { kty?: string };

/** A shared secret, or the URL or path of a file that holds it. */
export type SecretInput = string | Uint8Array | KeyObject | URL;

/** RFC 7518 §3.2 asks for a secret at least as long as the hash. */
export const SHORTEST_SECRET_BYTES = 32;

export function readPublicKey(input: unknown): KeyObject {
  const key = readKey(input, 'public');
  if (key.type === 'public') return key;
  throw new InvalidValue(`is a ${key.type} key. Give the public key.`);
}

export function readPrivateKey(input: unknown, passphrase?: string): KeyObject {
  const key = readKey(input, 'private', passphrase);
  if (key.type === 'private') return key;
  throw new InvalidValue(`is a ${key.type} key. Give the private key.`);
}

export function readSecret(given: unknown, encoding?: 'base64' | 'hex'): KeyObject {
  const file = secretInFile(given);
  const input = (encoding ? file?.toString() : file) ?? given;
  if (types.isKeyObject(input)) {
    if (input.type === 'secret') return input;
    throw new InvalidValue(`is a ${input.type} key, not a shared secret.`);
  }
  if (typeof input !== 'string' && !types.isUint8Array(input)) {
    throw new InvalidValue(`must be a string or a Buffer, but is ${kindOf(input)}.`);
  }
  const bytes = typeof input === 'string' ? decodeSecret(input, encoding) : Buffer.from(input);
  const text = bytes.toString('latin1');
  if (text.trim() === '') throw new InvalidValue('is empty. Is an environment variable missing?');
  // RFC 8725 §2.1: whoever knows a public key could sign with it, were it taken for a secret.
  if (/-----BEGIN |"kty"/.test(text) || firstThatWorks(derReaders(bytes))) {
    throw new InvalidValue('holds a key, not a shared secret. Use publicKey or privateKey.');
  }
  return createSecretKey(bytes);
}

/** A secret that this application signs or encrypts with. */
export function readLongSecret(input: unknown): KeyObject {
  const secret = readSecret(input);
  const bytes = secret.symmetricKeySize ?? 0;
  if (bytes >= SHORTEST_SECRET_BYTES) return secret;
  throw new InvalidValue(
    `has ${bytes} bytes, and needs at least ${SHORTEST_SECRET_BYTES}. Make one with: openssl rand -base64 48`,
  );
}

export function readCertificate(input: unknown): X509Certificate {
  const unwrapped = isWrapped(input) ? unwrapKey(input) : undefined;
  const pem =
    unwrapped?.format === 'pem' ? unwrapped.blocks.find(({ label }) => label === 'CERTIFICATE')?.pem : undefined;
  try {
    return new X509Certificate(unwrapped?.format === 'der' ? unwrapped.bytes : (pem ?? ''));
  } catch {
    throw new InvalidValue('is not an X.509 certificate.');
  }
}

/** Reads a JSON document, given as an object or in any of the ways a key can be. */
export function readJsonDocument(input: unknown): unknown {
  if (!isWrapped(input)) return input;
  const unwrapped = unwrapKey(input);
  if (unwrapped.format === 'json') return unwrapped.value;
  throw new InvalidValue('is a single key, not a key set. Use publicKey.');
}

function decodeSecret(text: string, encoding: 'base64' | 'hex' | undefined): Buffer {
  if (!encoding) return Buffer.from(text);
  const compact = text.replace(/\s/g, '');
  // Buffer.from skips what it cannot decode, which would leave a shorter secret than the one given.
  const valid = encoding === 'hex' ? /^([\da-f]{2})*$/i : /^[\w+/-]*={0,2}$/;
  if (!valid.test(compact)) throw new InvalidValue(`is not ${encoding}, as secretEncoding says it is.`);
  return Buffer.from(compact, encoding);
}

function isWrapped(input: unknown): input is string | Uint8Array | URL {
  return typeof input === 'string' || types.isUint8Array(input) || input instanceof URL;
}

/** `wanted` chooses between the blocks of a PEM file that has both kinds. */
export function readKey(input: unknown, wanted: 'public' | 'private', passphrase?: string): KeyObject {
  if (types.isKeyObject(input)) return detached(input);
  const unwrapped: UnwrappedKey = isWrapped(input) ? unwrapKey(input) : { format: 'json', value: input };
  if (unwrapped.format === 'json') return readJwk(unwrapped.value);
  if (unwrapped.format === 'pem') return readPem(unwrapped.blocks, wanted, passphrase);
  const key = firstThatWorks(derReaders(unwrapped.bytes, passphrase));
  if (key) return key;
  // RFC 7292 §4: version 3, and then a PKCS#7 container.
  if (
    unwrapped.bytes
      .subarray(0, 32)
      .toString('hex')
      .match(/020103.{4,10}06092a864886f70d0107/)
  )
    throw new InvalidValue(
      'is a PKCS#12 bundle (.p12, .pfx). Take the key out with: openssl pkcs12 -in key.p12 -nodes -out key.pem',
    );
  throw new InvalidValue('is DER data, but no key can be read from it. If it is encrypted, check the passphrase.');
}

const copies = new WeakMap<KeyObject, KeyObject>();

// A key from generateKeyPairSync shares a lock with the job that made it. Node 20 deadlocks if it collects that job
// while it reads the key's details or writes its JWK. A copy has its own lock.
function detached(key: KeyObject): KeyObject {
  if (key.type === 'secret') return key;
  const reread = (): KeyObject =>
    key.type === 'private'
      ? createPrivateKey(key.export({ type: 'pkcs8', format: 'pem' }))
      : createPublicKey(key.export({ type: 'spki', format: 'pem' }));
  // A key that refuses to be exported is used as it is.
  const copy = copies.get(key) ?? firstThatWorks([reread]) ?? key;
  copies.set(key, copy);
  return copy;
}

function readJwk(jwk: unknown): KeyObject {
  if (!isRecord(jwk)) throw new InvalidValue(`must be a key, but is ${kindOf(jwk)}.`);
  if ('keys' in jwk) throw new InvalidValue('is a key set, not a single key. Use jwks.');
  const create = 'd' in jwk ? createPrivateKey : createPublicKey;
  const key = firstThatWorks([() => create({ key: jwk as JsonWebKey, format: 'jwk' })]);
  if (key) return key;
  throw new InvalidValue(
    `is a JWK with kty ${quote(jwk.kty)}. Expected "RSA", "EC" or "OKP", with all its members intact.`,
  );
}

function readPem(blocks: { label: string; pem: string }[], wanted: string, passphrase?: string): KeyObject {
  const keys = blocks.filter(({ label }) => /(KEY|CERTIFICATE)$/.test(label));
  const block = keys.find(({ label }) => label.includes('PRIVATE') === (wanted === 'private')) ?? keys[0];
  if (!block) throw new InvalidValue(`is PEM with the label ${blocks[0]?.label ?? ''}, which is not a key.`);

  const isPrivate = block.label.includes('PRIVATE');
  const encrypted = block.pem.includes('ENCRYPTED');
  if (encrypted && wanted === 'public') throw new InvalidValue('is a private key. Give the public key.');
  if (encrypted && passphrase === undefined) throw new InvalidValue('is encrypted. Add its passphrase.');
  const key = firstThatWorks([
    () => (isPrivate ? createPrivateKey({ key: block.pem, passphrase }) : createPublicKey(block.pem)),
  ]);
  if (key) return key;
  throw new InvalidValue(
    encrypted
      ? 'cannot be decrypted. Check the passphrase.'
      : `is PEM with the label ${block.label}, but its content is damaged or cut short.`,
  );
}

// Private forms come first, because createPublicKey would take a private key and hide the mix-up.
function derReaders(key: Buffer, passphrase?: string): (() => KeyObject)[] {
  return [
    ...(['pkcs8', 'pkcs1', 'sec1'] as const).map(
      (type) => () => createPrivateKey({ key, format: 'der', type, passphrase }),
    ),
    ...(['spki', 'pkcs1'] as const).map((type) => () => createPublicKey({ key, format: 'der', type })),
    () => new X509Certificate(key).publicKey,
  ];
}

function firstThatWorks(readers: (() => KeyObject)[]): KeyObject | undefined {
  for (const read of readers) {
    try {
      return read();
    } catch {
      // OpenSSL's reasons ("DECODER routines::unsupported") help nobody; the caller says what was found.
    }
  }
  return undefined;
}
