import { AuthError } from '../core/auth-error.js';
import type { Clock } from '../core/clock.js';
import { kindOf } from '../core/quote.js';
import { isRecord } from '../core/values.js';
import { timeOf } from '../tokens/claim-checks.js';
import type { SignOverrides } from '../tokens/sign-overrides.js';
import type { TokenOpener } from '../tokens/token-opener.js';
import type { TokenSigner } from '../tokens/token-signer.js';
import type { Authenticator } from './authenticator.js';
import { copyOf, type Principal } from './principal.js';

/**
 * Signs and verifies tokens outside a request.
 *
 * @example
 * const token = await tokens.sign({ sub: 'report-job', roles: ['OPS'] }, { expiresIn: '5m' });
 * const { id, roles } = await tokens.verify(token);
 */
export class TokenService {
  /** @internal */
  constructor(
    private readonly signer: TokenSigner,
    private readonly opener: TokenOpener,
    private readonly authenticator: Authenticator,
    private readonly clock: Clock,
  ) {}

  /** Adds `iat`, `exp`, `jti` and the configured `iss` and `aud`, unless `claims` has them. */
  async sign(claims: object, overrides?: SignOverrides): Promise<string> {
    if (!isRecord(claims)) throw new TypeError(`TokenService.sign takes an object of claims, not ${kindOf(claims)}.`);
    return this.signer.sign(claims, overrides);
  }

  /** Runs the guard's checks on a token from any source. Rejects with an `AuthError`. */
  async verify(token: string): Promise<Principal> {
    if (typeof token !== 'string') throw new AuthError('token_malformed', { detail: `received ${kindOf(token)}` });
    return copyOf((await this.authenticator.authenticate(token)).principal);
  }

  /** Reads `exp` without verifying anything. A token with no readable `exp` counts as expired. */
  isExpired(token: string): boolean {
    try {
      return !(this.clock.now() < timeOf(this.opener.statedExpiry(token)));
    } catch {
      return true;
    }
  }
}
