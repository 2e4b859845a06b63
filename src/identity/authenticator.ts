import { AuthError } from '../core/auth-error.js';
import type { Clock } from '../core/clock.js';
import { quote } from '../core/quote.js';
import type { RevocationList } from './revocation-list.js';
import type { TokenCache, VerifiedToken } from './token-cache.js';
import type { TokenVerifier } from './token-verifier.js';

/** From a token to its Principal. A token seen before is answered at once, without a promise. */
export class Authenticator {
  constructor(
    private readonly verifier: TokenVerifier,
    private readonly cache: TokenCache | undefined,
    private readonly revocations: RevocationList,
    private readonly clock: Clock,
  ) {}

  authenticate(token: string): VerifiedToken | Promise<VerifiedToken> {
    const cached = this.cache?.get(token, this.clock.now());
    return cached ? this.unlessRevoked(cached) : this.verify(token);
  }

  private async verify(token: string): Promise<VerifiedToken> {
    const verified = await this.verifier.verify(token);
    this.cache?.set(token, verified);
    return this.unlessRevoked(verified);
  }

  unlessRevoked(verified: VerifiedToken): VerifiedToken {
    const { own, principal } = verified;
    if (own && this.revocations.covers(principal.claims)) {
      throw new AuthError('token_revoked', {
        detail: `the session or the account of ${quote(principal.id)} ended or changed`,
      });
    }
    return verified;
  }
}
