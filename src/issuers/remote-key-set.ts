import { AuthError } from '../core/auth-error.js';
import { quote } from '../core/quote.js';
import { algorithmNamed, ALGORITHMS, isHmac, type Algorithm } from '../tokens/algorithms.js';
import type { DecodedToken } from '../tokens/decode-token.js';
import { signatureError, signerIn, type KeySet, type VerificationKey } from '../tokens/verification-key.js';
import type { PublishedKeys } from './published-keys.js';

/** The keys that a provider publishes at one or more addresses. */
export class RemoteKeySet implements KeySet {
  private readonly algorithms: readonly Algorithm[];

  constructor(
    private readonly copies: readonly PublishedKeys[],
    allowed: readonly Algorithm[] | undefined,
    private readonly place: string,
  ) {
    this.algorithms = (allowed ?? ALGORITHMS).filter((algorithm) => !isHmac(algorithm));
  }

  signerOf(token: DecodedToken): VerificationKey | Promise<VerificationKey> {
    if (!this.algorithms.includes(algorithmNamed(token.header.alg))) {
      throw new AuthError('signature_invalid', {
        detail: `expected an algorithm of ${this.algorithms.join(', ')}, received ${quote(token.header.alg)}. Check ${this.place}`,
      });
    }
    const known = this.current();
    return signerIn(known, token, () => this.signerAfterRefresh(token, known));
  }

  async health(): Promise<'up' | 'degraded' | 'down'> {
    // An instance that is not ready gets no tokens, which are what would otherwise make it look again.
    const doubtful = this.copies.filter((copy) => copy.failure !== undefined || copy.current().length === 0);
    await Promise.all(doubtful.map((copy) => copy.refreshAfterMiss()));
    if (this.current().length === 0) return 'down';
    return this.copies.some((copy) => copy.failure !== undefined) ? 'degraded' : 'up';
  }

  start(): void {
    for (const copy of this.copies) copy.start();
  }

  stop(): void {
    for (const copy of this.copies) copy.stop();
  }

  private current(): VerificationKey[] {
    // It avoids flatMap, which V8 does not optimise. This runs for each new token.
    return this.copies.reduce<VerificationKey[]>((keys, copy) => [...keys, ...copy.current()], []);
  }

  private async signerAfterRefresh(token: DecodedToken, tried: readonly VerificationKey[]): Promise<VerificationKey> {
    await Promise.all(this.copies.map((copy) => copy.refreshAfterMiss()));
    const keys = this.current();
    const signer = keys.find((key) => !tried.includes(key) && key.signed(token));
    if (signer) return signer;

    // Unless we hold the very key that the token names, the token may be sound and we simply cannot tell.
    const failed = this.copies.find((copy) => copy.failure !== undefined);
    if (failed && !keys.some((key) => key.kid !== undefined && key.kid === token.header.kid)) {
      throw new AuthError('issuer_unavailable', { detail: `${failed.name}: ${failed.failure ?? ''}` });
    }
    throw signatureError(token, keys, this.place);
  }
}
