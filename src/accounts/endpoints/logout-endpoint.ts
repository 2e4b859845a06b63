import { plainAddress } from '../../core/address.js';
import { AuthError } from '../../core/auth-error.js';
import type { AccountEvents } from '../../core/events.js';
import type { AuthRequest, AuthResponse } from '../../identity/auth-request.js';
import { type Anonymous, callerOf, IDENTIFICATION, type IdentifiedRequest } from '../../identity/caller.js';
import { sessionRequired } from '../../identity/credential.js';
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
    // Only the first speaks for its whole account: another cookie may have been planted.
    for (const [index, session] of [...targets.values()].entries())
      await this.end(session, everywhere && index === 0, request);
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

  async end({ id, accountId }: SessionRef, everywhere: boolean, { ip }: AuthRequest): Promise<void> {
    await (everywhere ? this.endings.after('signedOutEverywhere', accountId) : this.revoker.endSession(id));
    this.events.emit({
      action: 'logout',
      outcome: 'success',
      userId: accountId,
      address: plainAddress(ip),
      data: { everywhere },
    });
  }
}

function readEverywhere(body: unknown): boolean {
  const everywhere = pickFields(body, ['everywhere']).everywhere ?? false;
  if (everywhere === true || everywhere === 'true') return true;
  if (everywhere === false || everywhere === 'false') return false;
  throw invalidField('everywhere', 'everywhere must be a boolean value');
}
