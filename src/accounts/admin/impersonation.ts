import { AuthError } from '../../core/auth-error.js';
import type { Clock } from '../../core/clock.js';
import { quote } from '../../core/quote.js';
import type { AuthRequest } from '../../identity/auth-request.js';
import type { Caller } from '../../identity/caller.js';
import { ALL_IMPERSONATIONS, type RevocationList } from '../../identity/revocation-list.js';
import type { Changes } from '../../stores/changes/changes.js';
import type { JwtSettings } from '../../tokens/jwt.options.js';
import type { TokenSigner } from '../../tokens/token-signer.js';
import type { Account } from '../account.js';
import { personsSession, requireUnrevoked, signedIn } from '../endpoints/callers.js';
import type { Revoker } from '../sessions/revoker.js';
import { accountClaims } from '../sessions/session-tokens.js';
import type { Sessions } from '../sessions/sessions.js';
import { existingUser, type User, type UserSource } from '../users/user-source.js';
import type { Administrators } from './administrators.js';
import type { Rank } from './rank.js';

const LONGEST_SECONDS = 15 * 60;

/**
 * Gives an administrator a short token as another user. It has no session, so it cannot be refreshed and manages no
 * account. It ends with the administrator's sign-in.
 */
export class Impersonation {
  constructor(
    private readonly changes: Changes,
    private readonly revoker: Revoker,
    private readonly users: UserSource,
    private readonly administrators: Administrators,
    private readonly rank: Rank,
    private readonly sessions: Sessions,
    private readonly signer: TokenSigner,
    private readonly revocations: RevocationList,
    private readonly jwt: JwtSettings<Account>,
    private readonly clock: Clock,
  ) {}

  async tokenAs({ id }: User, request: AuthRequest): Promise<object> {
    const caller = signedIn(request);
    const { accountId } = caller.credential;
    const act =
      accountId === undefined ? { sub: caller.principal.id, iss: caller.principal.issuer ?? '' } : { sub: accountId };
    // Dated before the account is read again: a change either shows there, or revokes the token.
    const iat = Math.floor(this.clock.now() / 1000);
    const { rvk } = await this.revocations.claimsAfterRevocation({ sub: id, iat });
    const { rvk: ofActor } = await this.revocations.claimsAfterRevocation({ sub: act.sub, iat });
    const { rvk: ofAll } = await this.revocations.claimsAfterRevocation({ sub: ALL_IMPERSONATIONS, iat });
    // A change that has dated its revocation and has not committed yet would do neither, so this waits for it.
    await this.changes.run([id, act.sub].toSorted(), () => requireUnrevoked(request, this.revoker));
    const user = await existingUser(this.users, id);
    await this.rank.requireOver(request, user);
    if (user.disabled || (await this.administrators.include(user, request)))
      throw new AuthError('permission_missing', {
        message: 'An administrator or a disabled account cannot be impersonated.',
        detail: `the account is ${quote(id)}`,
      });

    const exp = await this.endOf(caller, iat + Math.min(LONGEST_SECONDS, this.jwt.expiresInSeconds));
    const { sessionId } = caller.credential;
    const noSignIn = { amr: undefined, acr: undefined, auth_time: undefined, sid: undefined, gen: undefined };
    const claims = { ...(await accountClaims(user, this.jwt, {})), ...noSignIn };
    const token = await this.signer.sign(claims, undefined, {
      ...noSignIn,
      sub: id,
      act,
      rvk,
      act_rvk: ofActor,
      act_sid: sessionId,
      act_gen: sessionId === undefined ? undefined : caller.principal.claims.gen,
      all_rvk: ofAll,
      iat,
      exp,
    });
    return { access_token: token, token_type: 'Bearer', expires_in: exp - iat };
  }

  /** In seconds: `wanted`, or the end of the caller's sign-in if that is sooner. HTTP Basic has none. */
  private async endOf(caller: Caller, wanted: number): Promise<number> {
    const session = personsSession(caller);
    if (session) return (await this.sessions.coverUntil(session, wanted * 1000)) / 1000;
    const { exp } = caller.principal.claims;
    return typeof exp === 'number' ? Math.min(wanted, Math.ceil(exp)) : wanted;
  }
}
