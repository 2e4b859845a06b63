import { AuthError, type AuthErrorCode } from '../core/auth-error.js';
import type { Clock } from '../core/clock.js';
import { events } from '../core/events.js';
import { failureOf } from '../core/failure.js';
import { andThen, isAsync, type MaybeAsync, orElse } from '../core/maybe-async.js';
import { quote } from '../core/quote.js';
import type { AuthRequest } from './auth-request.js';
import type { KeyVerifier } from './credential-scheme.js';
import type { DpopProofs } from './dpop.js';
import { CATCH_UP_MS, type RevocationList } from './revocation-list.js';
import type { CachedToken, TokenCache, VerifiedToken } from './token-cache.js';
import type { TokenVerifier } from './token-verifier.js';

/** From a token to its Principal. A token seen before is answered at once, without a promise. */
export class Authenticator {
  /** With the option `apiKeys`, or else those of an issuer that is followed. */
  keys: KeyVerifier | undefined;
  constructor(
    private readonly verifier: TokenVerifier,
    private readonly cache: TokenCache | undefined,
    private readonly revocations: RevocationList,
    private readonly clock: Clock,
  ) {}

  authenticate(token: string): VerifiedToken | Promise<VerifiedToken> {
    return andThen(this.inspect(token), asBearer);
  }

  /** The usual request's short way through `authenticate`. Returns undefined where there is more to do. */
  recognise(token: string): VerifiedToken | undefined {
    const cached = events.cache.hasSubscribers ? undefined : this.cache?.get(token, this.clock.now());
    return cached && this.isCurrent(cached) ? asBearer(this.unlessRevoked(cached)) : undefined;
  }

  /** As `recognise`, for the whole header that a token comes in. */
  recogniseHeader(header: string): CachedToken | undefined {
    const cached = events.cache.hasSubscribers ? undefined : this.cache?.inHeader(header, this.clock.now());
    if (!cached || !this.isCurrent(cached.verified)) return undefined;
    asBearer(this.unlessRevoked(cached.verified));
    return cached;
  }

  /** RFC 9449 §7.1 */
  async authenticateBound(token: string, request: AuthRequest, proofs: DpopProofs): Promise<VerifiedToken> {
    const verified = await this.inspect(token);
    await proofs.check(request, { token, key: verified.dpopKey });
    return verified;
  }

  /** Checks the token, and not that its sender holds the key which it may be bound to. */
  inspect(token: string): VerifiedToken | Promise<VerifiedToken> {
    const cached = this.cache?.get(token, this.clock.now());
    if (events.cache.hasSubscribers) events.cache.publish({ cache: 'token', hit: cached !== undefined });
    if (!cached) return this.verify(token);
    const { source } = this.revocations;
    // A change withdraws a key's proof, so the cache is asked again once this instance has heard of all changes.
    if (cached.credential.keyId !== undefined && source?.isBehind)
      return source.catchUp(CATCH_UP_MS).then(() => this.cache?.get(token, this.clock.now()) ?? this.verify(token));
    return this.admit(cached);
  }

  /** Whether this instance has heard of all that could have ended it. */
  private isCurrent({ own, credential }: VerifiedToken): boolean {
    return !((own || credential.keyId !== undefined) && this.revocations.source?.isBehind);
  }

  private check(token: string): MaybeAsync<VerifiedToken> {
    return this.keys?.owns(token) ? this.keys.verify(token) : this.verifier.verify(token);
  }

  private admit(verified: VerifiedToken): VerifiedToken | Promise<VerifiedToken> {
    const { source } = this.revocations;
    if (!verified.own || !source?.isBehind) return this.unlessRevoked(verified);
    return source.catchUp(CATCH_UP_MS).then(() => this.unlessRevoked(verified));
  }

  private verify(token: string): VerifiedToken | Promise<VerifiedToken> {
    const checked = events.verification.hasSubscribers ? this.timed(token) : this.check(token);
    const hasWaited = isAsync(checked);
    return andThen(checked, (verified) => {
      if (hasWaited && !verified.isQuick) this.cache?.set(token, verified);
      else this.cache?.offer(token, verified);
      return this.admit(verified);
    });
  }

  private timed(token: string): MaybeAsync<VerifiedToken> {
    const start = performance.now();
    const publish = (errorCode?: AuthErrorCode): void =>
      events.verification.publish({ durationMs: performance.now() - start, errorCode });
    const checked = orElse(
      () => this.check(token),
      (error) => {
        publish(failureOf(error).errorCode);
        throw error;
      },
    );
    return andThen(checked, (verified) => {
      publish();
      return verified;
    });
  }

  unlessRevoked(verified: VerifiedToken): VerifiedToken {
    const { own, followed, principal } = verified;
    if (own ? this.revocations.covers(principal.claims) : followed?.covers(principal.claims)) {
      throw new AuthError('token_revoked', {
        detail: `the session or the account of ${quote(principal.id)} ended or changed`,
      });
    }
    return verified;
  }
}

// RFC 9449 §7.2
function asBearer(verified: VerifiedToken): VerifiedToken {
  if (verified.dpopKey === undefined) return verified;
  throw new AuthError('token_rejected', {
    detail: 'the token is bound to a key (cnf), and came without the scheme DPoP',
  });
}
