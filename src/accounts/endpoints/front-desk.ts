import type { AuthRequest } from '../../identity/auth-request.js';
import { checkOrigin } from '../../identity/csrf.js';
import { CallerAddresses } from './callers.js';
import type { RequestLimit } from './request-limit.js';

/** What a request to an open endpoint meets before its body is read. */
export class FrontDesk {
  private readonly addresses = new CallerAddresses();

  /** `trustedOrigins` is given when tokens travel in cookies. */
  constructor(
    private readonly limit: RequestLimit | undefined,
    private readonly trustedOrigins: readonly string[] | undefined,
  ) {}

  /** Also for a request that carries no cookie yet: another site could sign the visitor in to an account of its own. */
  checkOrigin(request: AuthRequest): void {
    if (this.trustedOrigins) checkOrigin(request, this.trustedOrigins);
  }

  /** Counts the request under `endpoint`, and gives the caller's address. */
  async admit(endpoint: string, request: AuthRequest): Promise<string> {
    this.checkOrigin(request);
    return this.count(endpoint, request);
  }

  /** For a request that neither carries a session's cookie nor gets one. */
  async count(endpoint: string, request: AuthRequest): Promise<string> {
    const address = this.addresses.of(request);
    await this.limit?.take(endpoint, address);
    return address;
  }
}
