import { LRUCache } from 'lru-cache';
import type { FollowedIssuer } from '../tokens/token-source.js';
import type { Credential } from './credential.js';
import type { Principal } from './principal.js';

export interface VerifiedToken {
  readonly principal: Principal;
  /** Whether this application signed it. */
  readonly own: boolean;
  /** For a token of an issuer that is followed. */
  readonly followed?: FollowedIssuer | undefined;
  /** Where its source is configured, for the log. */
  readonly place: string;
  readonly expiresAt: number;
  /** What vouches for it: a key, which its provider may withdraw, or the provider's answer about it. */
  readonly proof: { readonly trustedUntil: number };
  readonly credential: Credential;
  /** The thumbprint of the key whose DPoP proof must come with it. */
  readonly dpopKey?: string | undefined;
}

export interface TokenCacheOptions {
  /** Default: 10,000. */
  max?: number;
}

// A count alone would let tokens of 16 KiB take ten times the memory of ordinary ones.
const CHARACTERS_PER_ENTRY = 1_600;
const LEAST_CHARACTERS = 1_000_000;

// The end of a token is its signature, and hashing that alone keeps a look-up cheap however long the token is.
// It is long enough that nobody can guess it, so the time that the comparison of the rest takes tells nothing.
const KEY_LENGTH = 64;

const FINGERPRINT_LENGTH = 16;
const LEAST_SLOTS = 10_000;

interface Entry {
  readonly token: string;
  readonly verified: VerifiedToken;
}

/** Tokens that have passed every check. Only the very same text finds one. */
export class TokenCache {
  private readonly entries: LRUCache<string, Entry>;
  /** Fingerprints of tokens that found the cache full: the doorkeeper of TinyLFU. */
  private turnedAway: Int32Array | undefined;

  constructor(private readonly max: number) {
    const maxSize = Math.max(max * CHARACTERS_PER_ENTRY, LEAST_CHARACTERS);
    // The least size bounds the count. With the option `max`, every slot would be made at the start.
    const least = Math.floor(maxSize / (max + 1)) + 1;
    this.entries = new LRUCache({ maxSize, sizeCalculation: ({ token }) => Math.max(token.length, least) });
  }

  get(token: string, now: number): VerifiedToken | undefined {
    const key = token.slice(-KEY_LENGTH);
    const entry = this.entries.get(key);
    if (entry?.token !== token) return undefined;
    const { verified } = entry;
    if (now < verified.expiresAt && now < verified.proof.trustedUntil) return verified;
    this.entries.delete(key);
    return undefined;
  }

  /** For a token that is quick to verify again. It takes another's place only when it comes a second time. */
  offer(sent: string, verified: VerifiedToken): void {
    const { calculatedSize, maxSize, size } = this.entries;
    if (size >= this.max || calculatedSize + sent.length > maxSize) {
      const fingerprint = fingerprintOf(sent);
      const slots = (this.turnedAway ??= new Int32Array(Math.max(this.max, LEAST_SLOTS)));
      const slot = Math.abs(fingerprint) % slots.length;
      const isKnown = slots[slot] === fingerprint;
      slots[slot] = fingerprint;
      if (!isKnown) return;
    }
    this.set(sent, verified);
  }

  set(sent: string, verified: VerifiedToken): void {
    // A token cut from a Cookie header would keep that whole header in memory; a fresh copy does not.
    const token = Buffer.from(sent).toString();
    this.entries.set(token.slice(-KEY_LENGTH), { token, verified });
  }
}

// It admits nobody: two tokens that share one are only cached sooner.
function fingerprintOf(token: string): number {
  let sum = 0;
  for (let index = Math.max(token.length - FINGERPRINT_LENGTH, 0); index < token.length; index++)
    sum = (Math.imul(sum, 31) + token.charCodeAt(index)) | 0;
  return sum;
}
