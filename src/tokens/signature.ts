import { constants, createHmac, createVerify, type KeyObject, timingSafeEqual, verify } from 'node:crypto';
import type { Algorithm } from './algorithms.js';

/** Whether `signature` is that of `input`, by RFC 7518 §3 and RFC 8037 §3.1. The algorithm must fit the key. */
export function isSignature(signature: Buffer, input: string, key: KeyObject, algorithm: Algorithm): boolean {
  const digest = `sha${algorithm.slice(2)}`;
  try {
    if (algorithm === 'EdDSA') return verify(null, Buffer.from(input), key, signature);
    if (key.type === 'secret') return timingSafeEqual(createHmac(digest, key).update(input).digest(), signature);
    const verifier = createVerify(digest).update(input, 'latin1');
    if (algorithm.startsWith('RS')) return verifier.verify(key, signature);
    if (algorithm.startsWith('ES')) return verifier.verify({ key, dsaEncoding: 'ieee-p1363' }, signature);
    return verifier.verify(
      { key, padding: constants.RSA_PKCS1_PSS_PADDING, saltLength: constants.RSA_PSS_SALTLEN_DIGEST },
      signature,
    );
  } catch {
    // A signature of the wrong length.
    return false;
  }
}
