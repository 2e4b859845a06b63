import { AuthError } from '../../core/auth-error.js';
import { dataReader } from '../../core/values.js';
import type { AuthRequest, AuthResponse } from '../../identity/auth-request.js';
import { callersSession } from '../endpoints/callers.js';
import type { LogoutEndpoint } from '../endpoints/logout-endpoint.js';
import { sessionList } from '../sessions/session-list.js';
import { describeSession, type Sessions } from '../sessions/sessions.js';
import type { TokenCookies } from '../sessions/token-cookies.js';

/** Lists and ends the caller's sessions. */
export class SessionEndpoints {
  constructor(
    private readonly sessions: Sessions,
    private readonly logout: LogoutEndpoint,
    private readonly cookies: TokenCookies | undefined,
  ) {}

  async list(request: AuthRequest): Promise<object> {
    const current = callersSession(request);
    await this.sessions.requireOwn(current);
    const sessions = await this.sessions.listOf(current.accountId);
    return sessionList(
      sessions.map((session) => ({ ...describeSession(session), current: session.id === current.id })),
      request.query,
    );
  }

  async remove(request: AuthRequest, response: AuthResponse): Promise<void> {
    const current = callersSession(request);
    await this.sessions.requireOwn(current);
    const wanted = dataReader('id')(request.params);
    const session = (await this.sessions.listOf(current.accountId)).find(({ id }) => id === wanted);
    if (!session) throw new AuthError('not_found', { message: 'You have no session with this id.' });
    await this.logout.end([session], false, request);
    if (session.id === current.id) this.cookies?.clear(response);
  }
}
