import { AuthError } from '../../core/auth-error.js';
import type { Clock } from '../../core/clock.js';
import { quote } from '../../core/quote.js';
import type { AuthRequest } from '../../identity/auth-request.js';
import type { RevocationList } from '../../identity/revocation-list.js';
import type { VerifiedToken } from '../../identity/token-cache.js';
import type { JwtSettings } from '../../tokens/jwt.options.js';
import type { Account } from '../account.js';
import type { Credentials } from '../credentials/external-passwords.js';
import type { PasswordCheck, PasswordSource } from '../credentials/password-check.js';
import type { EndpointLimiter } from '../endpoints/endpoint-limiter.js';
import type { AccountPrincipals } from '../sessions/account-principals.js';
import { accountClaims } from '../sessions/session-tokens.js';
import type { SignInPipeline } from '../sign-in/sign-in-pipeline.js';

/** How long a checked password is believed. What this module changes holds at once; this bounds what others change. */
const TRUST_MS = 60_000;

/** From a name and a password to a caller, under the limits and through the stages of a sign-in. */
export class BasicCheck {
  constructor(
    private readonly limiter: EndpointLimiter,
    private readonly source: PasswordSource,
    private readonly passwordCheck: PasswordCheck,
    private readonly pipeline: SignInPipeline,
    private readonly revocations: RevocationList,
    private readonly jwt: JwtSettings<Account>,
    private readonly principals: AccountPrincipals,
    private readonly clock: Clock,
  ) {}

  async run(credentials: Credentials, request: AuthRequest): Promise<VerifiedToken> {
    const address = await this.limiter.count('basic', request);
    const { user: checked, recheck } = await this.passwordCheck.check(this.source, credentials, address, request);
    // Dated before the account is read again: a change either shows there, or revokes these claims.
    const now = this.clock.now();
    const dated = { sub: checked.id, iat: Math.floor(now / 1000) };
    const fixed = {
      ...dated,
      ...(await this.revocations.claimsAfterRevocation(dated)),
      sid: undefined,
      sub_type: undefined,
    };
    const user = await recheck();
    if (!user) throw new AuthError('credentials_invalid', { detail: `the account ${quote(checked.id)} has changed` });
    await this.pipeline.admit({
      user,
      amr: ['pwd'],
      subject: { find: recheck },
      context: { method: 'basic', request },
    });
    await this.passwordCheck.upgrade(this.source, credentials, user);

    const claims = await accountClaims(user, this.jwt, { amr: ['pwd'], authTime: now });
    return {
      principal: this.principals.principalOf({ ...claims, ...fixed }),
      credential: { kind: 'basic', accountId: user.id },
      own: true,
      place: 'accounts.basic',
      expiresAt: now + TRUST_MS,
      proof: { trustedUntil: Infinity },
    };
  }
}
