import type { KeyObject } from 'node:crypto';
import { InvalidValue } from '../core/problems.js';

const HMAC = ['HS256', 'HS384', 'HS512'] as const;
const RSA = ['RS256', 'RS384', 'RS512', 'PS256', 'PS384', 'PS512'] as const;

export const ALGORITHMS = [...HMAC, ...RSA, 'ES256', 'ES384', 'ES512', 'EdDSA'] as const;

/** A signature algorithm of RFC 7518 or RFC 8037. */
export type Algorithm = (typeof ALGORITHMS)[number];

export const CURVES = { ES256: 'prime256v1', ES384: 'secp384r1', ES512: 'secp521r1' } as const;

export function isHmac(algorithm: string): boolean {
  return algorithm.startsWith('HS');
}

/** RFC 9864 §2.2 names `EdDSA` by its curves. */
export function algorithmNamed(name: unknown): Algorithm {
  return (name === 'Ed25519' || name === 'Ed448' ? 'EdDSA' : name) as Algorithm;
}

/** The algorithms that fit a key, the usual one first. */
export function algorithmsFor(key: KeyObject): readonly [Algorithm, ...Algorithm[]] {
  if (key.type === 'secret') return HMAC;
  const { modulusLength = 0, namedCurve } = key.asymmetricKeyDetails ?? {};
  if (key.asymmetricKeyType === 'rsa') {
    // RFC 7518 §3.3
    if (modulusLength < 2048) throw new InvalidValue(`is an RSA key of ${modulusLength} bits. Use 2048 or more.`);
    return RSA;
  }
  if (key.asymmetricKeyType === 'ed25519' || key.asymmetricKeyType === 'ed448') return ['EdDSA'];
  const [algorithm] = Object.entries(CURVES).find(([, curve]) => curve === namedCurve) ?? [];
  if (algorithm) return [algorithm as Algorithm];
  throw new InvalidValue(
    `is a key of type ${namedCurve ?? String(key.asymmetricKeyType)}. Use RSA, P-256, P-384, P-521, Ed25519 or Ed448.`,
  );
}
