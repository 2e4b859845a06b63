import type { JsonWebKey } from 'node:crypto';
import type { MaybeAsync } from '../core/maybe-async.js';
import type { Fields } from '../core/values.js';
import type { DecodedToken } from './decode-token.js';
import type { OwnKey, SigningKey } from './signing-key.js';
import { signatureError, type KeySet, type VerificationKey, signerIn } from './verification-key.js';

/** How long others may keep the published keys, unless keys rotate faster. */
export const KEYS_MAX_AGE_SECONDS = 300;

/** This application's own keys. */
export interface KeyRing extends KeySet {
  /** The key for a token that expires at this time. */
  signingKey(expiresAt: number): MaybeAsync<{ sign(claims: Fields, header: Fields): MaybeAsync<string> }>;
  /** The one that signs comes first. */
  publicKeys(): JsonWebKey[];
  readonly maxAgeSeconds: number;
}

/** Keys from the options: all verify, and the first signs. */
export function fixedKeyRing(signing: SigningKey, keys: readonly OwnKey[]): KeyRing {
  return {
    signingKey: () => signing,
    signerOf: (token) => signerAmong(keys, token),
    publicKeys: () => publicKeysOf(keys),
    maxAgeSeconds: KEYS_MAX_AGE_SECONDS,
  };
}

export function publicKeysOf(keys: readonly OwnKey[]): JsonWebKey[] {
  return keys.map((key) => key.publicJwk).filter((jwk) => jwk !== undefined);
}

/**
 * A token that names none of the keys may still be ours: from before the application used this module, or with its own
 * `kid`.
 */
export function signerAmong(keys: readonly OwnKey[], token: DecodedToken): VerificationKey | Promise<VerificationKey> {
  const named = keys.find(({ kid }) => kid !== undefined && kid === token.header.kid);
  const candidates = (named ? [named] : keys).map((key) => key.verification);
  return signerIn(candidates, token, () => {
    throw signatureError(token, candidates, 'the key in jwt');
  });
}
