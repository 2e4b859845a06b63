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
  /** Whether checking it again would take no more than its signature. */
  readonly isQuick?: boolean;
  /** For the guard's own notes: some of the routes that it has passed. */
  readonly passed?: object[];
}

export interface TokenCacheOptions {
  /** How many tokens are remembered. Default: 10,000. */
  max?: number;
}

// A count alone would let tokens of 16 KiB take ten times the memory of ordinary ones.
const CHARACTERS_PER_ENTRY = 1_600;
const LEAST_CHARACTERS = 1_000_000;

// The end of a token is its signature, and hashing that alone keeps a look-up cheap however long the token is.
// It is long enough that nobody can guess it, so the time that the comparison of the rest takes tells nothing.
const KEY_LENGTH = 64;

const FINGERPRINT_LENGTH = 8;
const LEAST_SLOTS = 10_000;
// Only the end of a signature is sure to be random.
const SIGNED = /\.[\w-]{43,}$/;

export interface CachedToken {
  readonly token: string;
  readonly verified: VerifiedToken;
}

interface Entry extends CachedToken {
  readonly key: string;
  /** The header that holds it, as most clients spell that. */
  readonly header: string;
  /** With the fingerprint by which it is found, this is as hard to guess as a key. */
  readonly secondFingerprint: number;
}

/** Tokens that have passed every check. Only the very same text finds one. */
export class TokenCache {
  private readonly entries: LRUCache<string, Entry>;
  /** The signed ones once more, by their fingerprint. */
  private readonly signed = new Map<number, Entry>();
  /** Fingerprints of tokens that found the cache full: the doorkeeper of TinyLFU. */
  private turnedAway: Int32Array | undefined;

  /** `prefix` is what precedes a token in its header. */
  constructor(
    private readonly max: number,
    private readonly prefix: string,
  ) {
    const maxSize = Math.max(max * CHARACTERS_PER_ENTRY, LEAST_CHARACTERS);
    // The least size bounds the count. With the option `max`, every slot would be made at the start.
    const least = Math.floor(maxSize / (max + 1)) + 1;
    this.entries = new LRUCache({
      maxSize,
      sizeCalculation: ({ token }) => Math.max(token.length, least),
      dispose: ({ token }) => this.signed.delete(fingerprintOf(token)),
    });
  }

  get(token: string, now: number): VerifiedToken | undefined {
    const entry = this.entries.get(token.slice(-KEY_LENGTH));
    return entry?.token === token && this.holds(entry, now) ? entry.verified : undefined;
  }

  /** A quicker way to what `get` would give, which cuts no token out of the header. It may miss one that `get` finds. */
  inHeader(header: string, now: number): CachedToken | undefined {
    const entry = this.signed.get(fingerprintOf(header));
    if (entry?.secondFingerprint !== fingerprintOf(header, FINGERPRINT_LENGTH) || entry.header !== header)
      return undefined;
    // This also marks it as used.
    return this.entries.get(entry.key) === entry && this.holds(entry, now) ? entry : undefined;
  }

  /** For a token that is quick to verify again. It takes another's place only when it comes a second time. */
  offer(sent: string, verified: VerifiedToken): void {
    const { calculatedSize, maxSize, size } = this.entries;
    if (size >= this.max || calculatedSize + sent.length > maxSize) {
      const fingerprint = fingerprintOf(sent);
      const slots = (this.turnedAway ??= new Int32Array(Math.max(this.max, LEAST_SLOTS)));
      const slot = fingerprint % slots.length;
      const isKnown = slots[slot] === fingerprint;
      slots[slot] = fingerprint;
      if (!isKnown) return;
    }
    this.set(sent, verified);
  }

  set(sent: string, verified: VerifiedToken): void {
    // A token cut from a Cookie header would keep that whole header in memory; a fresh copy does not.
    const header = Buffer.from(this.prefix + sent).toString();
    const token = header.slice(this.prefix.length);
    const key = token.slice(-KEY_LENGTH);
    const entry = { key, token, header, secondFingerprint: fingerprintOf(token, FINGERPRINT_LENGTH), verified };
    this.entries.set(key, entry);
    if (SIGNED.test(token) && token === token.trim()) this.signed.set(fingerprintOf(token), entry);
  }

  private holds({ key, verified }: Entry, now: number): boolean {
    if (now < verified.expiresAt && now < verified.proof.trustedUntil) return true;
    this.entries.delete(key);
    return false;
  }
}

/** Of the characters before the last `skipped`, in the 30 bits that V8 keeps as an integer. It admits nobody. */
function fingerprintOf(text: string, skipped = 0): number {
  const end = text.length - skipped;
  let sum = 0;
  for (let index = Math.max(end - FINGERPRINT_LENGTH, 0); index < end; index++)
    sum = (Math.imul(sum, 131) + text.charCodeAt(index)) | 0;
  return sum & 0x3fff_ffff;
}
