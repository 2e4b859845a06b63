import { plainAddress } from '../../core/address.js';
import { AuthError } from '../../core/auth-error.js';
import type { AuthRequest, AuthResponse } from '../../identity/auth-request.js';
import { type Anonymous, callerOf, IDENTIFICATION, type IdentifiedRequest } from '../../identity/caller.js';
import { sessionRequired } from '../../identity/credential.js';
import type { AccountEventMessage, AccountEvents } from '../../stores/changes/account-events.js';
import type { Changes } from '../../stores/changes/changes.js';
import { pickFields } from '../bodies/body-fields.js';
import { invalidField } from '../bodies/field-errors.js';
import type { Endings } from '../lifecycle/endings.js';
import type { Revoker } from '../sessions/revoker.js';
import type { FoundSession, SessionRef, Sessions } from '../sessions/sessions.js';
import type { TokenCookies } from '../sessions/token-cookies.js';
import { callersSession } from './callers.js';
import type { EndpointLimiter } from './endpoint-limiter.js';
import { refreshTokenInBody } from './refresh-token-in-body.js';

/** Ends the caller's session, for the generated endpoint and for `@Logout`. */
export class LogoutEndpoint {
  constructor(
    private readonly changes: Changes,
    private readonly limiter: EndpointLimiter,
    private readonly sessions: Sessions,
    private readonly revoker: Revoker,
    private readonly endings: Endings,
    private readonly cookies: TokenCookies | undefined,
    private readonly events: AccountEvents,
  ) {}

  async logout(request: IdentifiedRequest, response: AuthResponse): Promise<void> {
    const everywhere = readEverywhere(request.body);
    const current = callerOf(request) && callersSession(request);
    if (current && everywhere) await this.sessions.requireOwn(current);
    const held = await this.sessionsOfRefreshTokens(request);
    // A used token may be a thief's copy. It can end its own session, as a replay would, and no other.
    const named = held.filter(({ isFresh }) => current !== undefined || isFresh || !everywhere);
    if (!current && (everywhere ? named.length === 0 : !this.hasRefreshToken(request, held))) {
      const { error, setAside } = (request[IDENTIFICATION] ?? {}) as Partial<Anonymous>;
      if (setAside) throw sessionRequired(setAside.credential);
      throw (error as Error | undefined) ?? new AuthError('token_missing');
    }
    const sessions = [...(current ? [current] : []), ...named.map(({ session }) => session)];
    const targets = new Map(sessions.map((session) => [session.id, session]));
    await this.end([...targets.values()], everywhere, request);
    this.cookies?.clear(response);
  }

  // Cookies are cleared even when their session has gone, since no page can delete them.
  private hasRefreshToken(request: AuthRequest, held: readonly FoundSession[]): boolean {
    return held.length > 0 || (this.cookies?.refreshTokens(request).length ?? 0) > 0;
  }

  /** For a caller whose access token has expired or been superseded, and for a browser with two cookies. */
  private async sessionsOfRefreshTokens(request: IdentifiedRequest): Promise<FoundSession[]> {
    if (!callerOf(request)) this.limiter.checkOrigin(request);
    const tokens = [refreshTokenInBody(request) ?? [], this.cookies?.refreshTokens(request) ?? []].flat();
    const found = await Promise.all(tokens.map((token) => this.sessions.findByToken(token)));
    // A client's refresh token is for the revocation endpoint, which asks for the client's credentials.
    return found.filter((each) => each !== undefined).filter(({ session }) => session.details.clientId === undefined);
  }

  /** Only the first session speaks for its whole account: another cookie may have been planted. */
  async end(sessions: readonly SessionRef[], everywhere: boolean, { ip }: AuthRequest): Promise<void> {
    const [first] = sessions;
    if (!first) return;
    const eventOf = (session: SessionRef): AccountEventMessage => ({
      action: 'logout',
      outcome: 'success',
      userId: session.accountId,
      address: plainAddress(ip),
      data: { everywhere: everywhere && session === first },
    });
    // Without a transaction of its own, the store can commit it together with other sign-outs.
    if (sessions.length === 1 && !everywhere)
      return this.events.withWrite(eventOf(first), () => this.revoker.endSession(first.id));
    await this.changes.run(first.accountId, async () => {
      if (everywhere) await this.endings.after('signedOutEverywhere', first.accountId);
      await this.revoker.endSessions(sessions.map(({ id }) => id));
      for (const session of sessions) this.events.emit(eventOf(session));
    });
  }
}

function readEverywhere(body: unknown): boolean {
  const everywhere = pickFields(body, ['everywhere']).everywhere ?? false;
  if (everywhere === true || everywhere === 'true') return true;
  if (everywhere === false || everywhere === 'false') return false;
  throw invalidField('everywhere', 'everywhere must be a boolean value');
}
