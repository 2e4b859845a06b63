import { AuthError } from '../../core/auth-error.js';
import type { Clock } from '../../core/clock.js';
import { quote } from '../../core/quote.js';
import type { AuthRequest } from '../../identity/auth-request.js';
import type { RevocationList } from '../../identity/revocation-list.js';
import type { JwtSettings } from '../../tokens/jwt.options.js';
import type { TokenSigner } from '../../tokens/token-signer.js';
import type { Account } from '../account.js';
import { accountIdOf, signedIn } from '../endpoints/callers.js';
import { accountClaims } from '../sessions/session-tokens.js';
import { existingUser, type User, type UserSource } from '../users/user-source.js';
import type { Administrators } from './administrators.js';

const LONGEST_SECONDS = 15 * 60;

/**
 * Gives an administrator a short token as another user. It has no session, so it cannot be refreshed and manages no
 * account.
 */
export class Impersonation {
  constructor(
    private readonly users: UserSource,
    private readonly administrators: Administrators,
    private readonly signer: TokenSigner,
    private readonly revocations: RevocationList,
    private readonly jwt: JwtSettings<Account>,
    private readonly clock: Clock,
  ) {}

  async tokenAs({ id }: User, request: AuthRequest): Promise<object> {
    const caller = signedIn(request);
    const accountId = accountIdOf(caller);
    const act =
      accountId === undefined ? { sub: caller.principal.id, iss: caller.principal.issuer ?? '' } : { sub: accountId };
    // Dated before the account is read again: a change either shows there, or revokes the token.
    const iat = Math.floor(this.clock.now() / 1000);
    const { rvk } = await this.revocations.claimsAfterRevocation({ sub: id, iat });
    const { rvk: ofActor } = await this.revocations.claimsAfterRevocation({ sub: act.sub, iat });
    if (caller.own && this.revocations.covers(caller.principal.claims)) throw new AuthError('token_revoked');
    const user = await existingUser(this.users, id);
    this.administrators.requireRank(request, user.roles);
    if (user.disabled || this.administrators.include(user.roles))
      throw new AuthError('permission_missing', {
        message: 'An administrator or a disabled account cannot be impersonated.',
        detail: `the account is ${quote(id)}`,
      });

    const seconds = Math.min(LONGEST_SECONDS, this.jwt.expiresInSeconds);
    const noSignIn = { amr: undefined, acr: undefined, auth_time: undefined, sid: undefined, gen: undefined };
    const claims = { ...(await accountClaims(user, this.jwt, {})), ...noSignIn };
    const token = await this.signer.sign(claims, undefined, {
      ...noSignIn,
      sub: id,
      act,
      rvk,
      act_rvk: ofActor,
      iat,
      exp: iat + seconds,
    });
    return { access_token: token, token_type: 'Bearer', expires_in: seconds };
  }
}
