import { LRUCache } from 'lru-cache';
import type { Clock } from '../core/clock.js';
import { CACHED_MS } from '../core/revocation.js';
import type { RevocationList } from './revocation-list.js';

// As many as the token cache holds by default.
const MOST_KEYS = 10_000;

/** What lets the token cache believe a key. */
export interface Proof {
  trustedUntil: number;
  /** A change that is announced under one of these withdraws it. */
  readonly targets: Set<string>;
}

/** Vouches for the keys that have been checked, until something that a check has read is changed. */
export class KeyProofs {
  private readonly byTarget = new Map<string, Set<Proof>>();
  /** By the key's hash. One that has to make room is withdrawn, since no change could reach it. */
  private readonly proofs = new LRUCache<string, Proof>({ max: MOST_KEYS, dispose: (proof) => this.withdraw(proof) });

  constructor(
    revocations: RevocationList,
    private readonly clock: Clock,
  ) {
    revocations.listeners.push(({ target }) => this.byTarget.get(target)?.forEach((proof) => this.withdraw(proof)));
  }

  /** The same proof again while it holds, so that a second instance of the key's caller does not unsettle the first. */
  vouch(hash: string): Proof {
    const known = this.proofs.get(hash);
    if (known && this.clock.now() < known.trustedUntil) return known;
    const proof = { trustedUntil: this.clock.now() + CACHED_MS, targets: new Set<string>() };
    this.proofs.set(hash, proof);
    return proof;
  }

  /** Call it before reading what the targets stand for. */
  watch(proof: Proof, targets: readonly string[]): void {
    for (const target of proof.trustedUntil === 0 ? [] : targets) {
      proof.targets.add(target);
      this.byTarget.set(target, (this.byTarget.get(target) ?? new Set<Proof>()).add(proof));
    }
  }

  /** Withdraws them all. */
  clear(): void {
    this.proofs.clear();
  }

  private withdraw(proof: Proof): void {
    proof.trustedUntil = 0;
    for (const target of proof.targets) {
      const proofs = this.byTarget.get(target);
      if (proofs?.delete(proof) && proofs.size === 0) this.byTarget.delete(target);
    }
  }
}
