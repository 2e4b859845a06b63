import { LRUCache } from 'lru-cache';
import type { Principal } from './principal.js';

export interface VerifiedToken {
  readonly principal: Principal;
  /** Whether this application signed it. */
  readonly own: boolean;
  /** Where its source is configured, for the log. */
  readonly place: string;
  readonly expiresAt: number;
  /** What vouches for it: a key, which its provider may withdraw, or the provider's answer about it. */
  readonly proof: { readonly trustedUntil: number };
}

export interface TokenCacheOptions {
  /** Default: 10,000. */
  max?: number;
}

// A count alone would let tokens of 16 KiB take ten times the memory of ordinary ones.
const CHARACTERS_PER_ENTRY = 1_600;
const LEAST_CHARACTERS = 1_000_000;

/** Tokens that have passed every check, by their whole text. */
export class TokenCache {
  private readonly entries: LRUCache<string, VerifiedToken>;

  constructor(max: number) {
    this.entries = new LRUCache({
      max,
      maxSize: Math.max(max * CHARACTERS_PER_ENTRY, LEAST_CHARACTERS),
      sizeCalculation: (_, token) => token.length,
    });
  }

  get(token: string, now: number): VerifiedToken | undefined {
    const entry = this.entries.get(token);
    if (entry === undefined || (now < entry.expiresAt && now < entry.proof.trustedUntil)) return entry;
    this.entries.delete(token);
    return undefined;
  }

  set(token: string, entry: VerifiedToken): void {
    // A token cut from a Cookie header would keep that whole header in memory; a fresh copy does not.
    this.entries.set(Buffer.from(token).toString(), entry);
  }
}
