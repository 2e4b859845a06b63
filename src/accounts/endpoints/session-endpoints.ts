import { plainAddress } from '../../core/address.js';
import { AuthError } from '../../core/auth-error.js';
import type { AccountEvents } from '../../core/events.js';
import { dataReader } from '../../core/values.js';
import type { AuthRequest, AuthResponse } from '../../identity/auth-request.js';
import { callerOf, IDENTIFICATION, type IdentifiedRequest } from '../../identity/caller.js';
import { pickFields } from '../bodies/body-fields.js';
import { invalidField } from '../bodies/field-errors.js';
import type { Revoker } from '../sessions/revoker.js';
import type { Sessions } from '../sessions/sessions.js';
import { callersSession } from './callers.js';
import type { FrontDesk } from './front-desk.js';
import type { TokenCookies } from './token-cookies.js';

/** Lists and ends the caller's sessions. */
export class SessionEndpoints {
  constructor(
    private readonly desk: FrontDesk,
    private readonly sessions: Sessions,
    private readonly revoker: Revoker,
    private readonly cookies: TokenCookies | undefined,
    private readonly events: AccountEvents,
  ) {}

  async list(request: AuthRequest): Promise<object[]> {
    const current = callersSession(request);
    return (await this.sessions.listOf(current.accountId)).map(
      ({ id, createdAt, refreshedAt, expiresAt, details }) => ({
        id,
        current: id === current.id,
        createdAt: new Date(createdAt).toISOString(),
        refreshedAt: new Date(refreshedAt).toISOString(),
        expiresAt: new Date(expiresAt).toISOString(),
        address: details.address,
        userAgent: details.userAgent,
        clientId: details.clientId,
      }),
    );
  }

  async remove(request: AuthRequest, response: AuthResponse): Promise<void> {
    const current = callersSession(request);
    const wanted = dataReader('id')(request.params);
    const session = (await this.sessions.listOf(current.accountId)).find(({ id }) => id === wanted);
    if (!session) throw new AuthError('not_found', { message: 'You have no session with this id.' });
    await this.end(session, false, request);
    if (session.id === current.id) this.cookies?.clear(response);
  }

  async logout(request: IdentifiedRequest, response: AuthResponse): Promise<void> {
    const everywhere = readEverywhere(request.body);
    if (callerOf(request)) {
      await this.end(callersSession(request), everywhere, request);
    } else {
      await this.logoutByCookie(request, everywhere);
    }
    this.cookies?.clear(response);
  }

  private async logoutByCookie(request: IdentifiedRequest, everywhere: boolean): Promise<void> {
    this.desk.checkOrigin(request);
    const token = this.cookies?.refreshToken(request);
    const found = token === undefined ? undefined : await this.sessions.findByToken(token);
    // A used token may be a thief's copy. It can end its own session, as a replay would, and no other.
    if (token === undefined || (everywhere && !found?.isFresh)) {
      const { error } = (request[IDENTIFICATION] ?? {}) as { error?: Error };
      throw error ?? new AuthError('token_missing');
    }
    if (found) await this.end(found.session, everywhere, request);
  }

  private async end(
    { id, accountId }: { id: string; accountId: string },
    everywhere: boolean,
    { ip }: AuthRequest,
  ): Promise<void> {
    await (everywhere ? this.revoker.endSessionsOf(accountId) : this.revoker.endSession(id));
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
