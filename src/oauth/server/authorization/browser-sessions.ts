import { personsSession } from '../../../accounts/endpoints/callers.js';
import type { SessionRenewal } from '../../../accounts/sessions/session-renewal.js';
import type { SessionRef, Sessions } from '../../../accounts/sessions/sessions.js';
import type { TokenCookies } from '../../../accounts/sessions/token-cookies.js';
import type { SecurityStamps } from '../../../accounts/users/security-stamps.js';
import type { User } from '../../../accounts/users/user-source.js';
import type { AuthRequest } from '../../../identity/auth-request.js';
import { callerOf } from '../../../identity/caller.js';
import type { SessionRecord } from '../../../stores/auth-store.js';

/** A person who is signed in here, in a session of their own. */
export interface Approver {
  readonly user: User;
  readonly session: SessionRecord;
  readonly authTime: number;
  /** Whatever ends the account's sessions also voids what they have approved, and the client has not fetched yet. */
  readonly stamp: string;
}

/** Finds out who is at the browser. */
export class BrowserSessions {
  constructor(
    private readonly sessions: Sessions,
    private readonly renewal: SessionRenewal,
    private readonly cookies: TokenCookies | undefined,
    private readonly stamps: SecurityStamps,
  ) {}

  /** By the access cookie, or by the refresh cookie where that has expired. Nothing for a stranger. */
  async find(request: AuthRequest): Promise<SessionRef | undefined> {
    const session = personsSession(callerOf(request));
    if (session) return session;
    const [token, twin] = this.cookies?.refreshTokens(request) ?? [];
    const found = token === undefined || twin !== undefined ? undefined : await this.sessions.findByToken(token);
    return found?.isFresh && found.session.details.clientId === undefined ? found.session : undefined;
  }

  /** Refuses a session that could not be refreshed either. */
  async approver(current: SessionRef): Promise<Approver> {
    // The stamp before the session is looked at: a reset rotates the one and then ends the other.
    const stamp = await this.stamps.current(current.accountId);
    const session = await this.sessions.requireOwn(current);
    const user = await this.renewal.requireRenewable(session);
    return { user, session, stamp, authTime: Number(session.details.authTime ?? session.createdAt) };
  }
}
