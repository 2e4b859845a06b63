import type { Voucher } from '../tokens/verification-key.js';

/** Vouches for a credential while both of two proofs do. */
export class JointProof implements Voucher {
  constructor(
    private readonly one: Voucher,
    private readonly other: Voucher,
  ) {}

  get trustedUntil(): number {
    return Math.min(this.one.trustedUntil, this.other.trustedUntil);
  }
}
