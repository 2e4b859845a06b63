import {
  constants,
  createHmac,
  createVerify,
  type KeyObject,
  timingSafeEqual,
  verify,
  type VerifyKeyObjectInput,
} from 'node:crypto';
import { availableParallelism } from 'node:os';
import type { Algorithm } from './algorithms.js';

/** A signature, and what it claims to be of. The algorithm must fit the key. */
export interface Signed {
  readonly signature: Buffer;
  readonly input: string;
  readonly key: KeyObject;
  readonly algorithm: Algorithm;
}

/** By RFC 7518 §3 and RFC 8037 §3.1. */
export function isSignature({ signature, input, key, algorithm }: Signed): boolean {
  const digest = digestOf(algorithm);
  try {
    if (digest === null) return verify(null, Buffer.from(input, 'latin1'), key, signature);
    if (key.type === 'secret') return timingSafeEqual(createHmac(digest, key).update(input).digest(), signature);
    return createVerify(digest).update(input, 'latin1').verify(withScheme(key, algorithm), signature);
  } catch {
    // A signature of the wrong length.
    return false;
  }
}

// Handing a signature to another thread costs more in all, and pays only where the event loop is what is scarce.
const HAS_SPARE_CORE = availableParallelism() > 1;
const BUSY_GAP_MS = 1;
// The application's own work may fill the thread pool for long.
const PATIENCE_MS = 20;
const MOST_IN_POOL = 64;

const pool = { lastAskedAt: -Infinity, count: 0 };

/** As `isSignature`, but in Node's thread pool while one signature follows closely on another. */
export function isSignatureSoon(signed: Signed): boolean | Promise<boolean> {
  if (!HAS_SPARE_CORE || signed.key.type === 'secret') return isSignature(signed);
  const now = performance.now();
  const isBusy = now - pool.lastAskedAt < BUSY_GAP_MS;
  pool.lastAskedAt = now;
  return isBusy && pool.count < MOST_IN_POOL ? inPool(signed) : isSignature(signed);
}

function inPool(signed: Signed): Promise<boolean> {
  const { signature, input, key, algorithm } = signed;
  return new Promise((resolve) => {
    const impatience = setTimeout(() => resolve(isSignature(signed)), PATIENCE_MS);
    const settle = (error: unknown, isValid = false): void => {
      pool.count--;
      clearTimeout(impatience);
      resolve(!error && isValid);
    };
    pool.count++;
    try {
      verify(digestOf(algorithm), Buffer.from(input, 'latin1'), withScheme(key, algorithm), signature, settle);
    } catch (error) {
      settle(error);
    }
  });
}

function digestOf(algorithm: Algorithm): string | null {
  return algorithm === 'EdDSA' ? null : `sha${algorithm.slice(2)}`;
}

function withScheme(key: KeyObject, algorithm: Algorithm): KeyObject | VerifyKeyObjectInput {
  if (algorithm.startsWith('ES')) return { key, dsaEncoding: 'ieee-p1363' };
  if (!algorithm.startsWith('PS')) return key;
  return { key, padding: constants.RSA_PKCS1_PSS_PADDING, saltLength: constants.RSA_PSS_SALTLEN_DIGEST };
}
