import { AuthError, retryAfter } from '../../core/auth-error.js';
import type { AuthRequest } from '../../identity/auth-request.js';
import { checkOrigin } from '../../identity/csrf.js';
import type { CallerAddresses } from '../../rate-limit/caller-addresses.js';
import type { Quota, RateCounters } from '../../rate-limit/rate-counters.js';

/** What a request to an open endpoint meets before its body is read. */
export class EndpointLimiter {
  /** `trustedOrigins` is given when tokens travel in cookies. */
  constructor(
    private readonly limit: Quota | undefined,
    private readonly counters: RateCounters,
    private readonly addresses: CallerAddresses,
    private readonly trustedOrigins: readonly string[] | undefined,
  ) {}

  /** Also for a request that carries no cookie yet: another site could sign the visitor in to an account of its own. */
  checkOrigin(request: AuthRequest): void {
    if (this.trustedOrigins) checkOrigin(request, this.trustedOrigins);
  }

  /** What guesses are counted by. */
  addressOf(request: AuthRequest | undefined): string {
    return request ? this.addresses.of(request) : 'unknown';
  }

  /** Counts the request under `endpoint`, and gives the caller's address. */
  async admit(endpoint: string, request: AuthRequest): Promise<string> {
    this.checkOrigin(request);
    return this.count(endpoint, request);
  }

  /** For a request that neither carries a session's cookie nor gets one. The limit is there to spare the store. */
  async count(endpoint: string, request: AuthRequest): Promise<string> {
    const { limit } = this;
    const address = this.addresses.of(request);
    if (!limit) return address;
    const { used, resetsInMs } = await this.counters.take(`${endpoint} ${address}`, limit);
    if (used <= limit.count) return address;
    throw new AuthError('rate_limited', {
      detail: `requests from ${address} reached the limit of ${limit.count} in ${limit.seconds} s`,
      headers: retryAfter(resetsInMs),
    });
  }
}
