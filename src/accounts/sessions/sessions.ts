import { randomUUID } from 'node:crypto';
import { AuthError } from '../../core/auth-error.js';
import type { Clock } from '../../core/clock.js';
import { isStoreFailure } from '../../core/failure.js';
import { quote } from '../../core/quote.js';
import { asClient } from '../../identity/client-token.js';
import type { RevocationList } from '../../identity/revocation-list.js';
import type { SessionRecord, SessionStore } from '../../stores/auth-store.js';
import type { Stamps } from '../users/security-stamps.js';
import type { User } from '../users/user-source.js';
import { findRefreshToken } from './refresh-token.js';
import type { Revoker } from './revoker.js';
import { type SessionDetails, sessionDetails } from './session-details.js';
import type { SessionTokens, TokenPair } from './session-tokens.js';
import type { Subject } from './subject.js';

export type SessionRef = Pick<SessionRecord, 'id' | 'accountId'>;

export interface FoundSession {
  readonly session: SessionRecord;
  /** Whether the refresh token that found it is still unused. */
  readonly isFresh: boolean;
}

/** A session, as its user or an administrator may see it. */
export interface Session {
  id: string;
  createdAt: Date;
  refreshedAt: Date;
  expiresAt: Date;
  address?: string | undefined;
  userAgent?: string | undefined;
  /** For one that an OAuth client holds. */
  clientId?: string | undefined;
}

/** Stores and finds sessions. */
export class Sessions {
  constructor(
    private readonly store: SessionStore,
    private readonly tokens: SessionTokens,
    private readonly revoker: Revoker,
    private readonly stamps: Stamps,
    private readonly revocations: RevocationList,
    private readonly clock: Clock,
  ) {}

  /**
   * For `SignInPipeline` alone, as a part of a change that holds the account's lock. What it returns signs the tokens, and is
   * called after the commit.
   */
  async start(
    user: User,
    subject: Subject,
    kept: SessionDetails,
    id: string = randomUUID(),
  ): Promise<() => Promise<TokenPair>> {
    const details = { ...kept };
    const accountId = user.id;
    const now = this.clock.now();
    const lifetime = { createdAt: now, details };
    if (now >= this.tokens.endOf(lifetime))
      throw new AuthError('credentials_invalid', { detail: 'the sign-in that this session would come from has ended' });
    const refresh = this.tokens.newRefreshToken(lifetime, subject, now);
    const session: SessionRecord = {
      id,
      accountId,
      generation: 0,
      refreshCount: 0,
      createdAt: now,
      refreshedAt: now,
      expiresAt: refresh.record.expiresAt,
      accessExpiresAt: this.tokens.accessExpiry(lifetime, subject, now),
      details,
    };
    await this.store.insert(session, refresh.record);
    return async () => {
      try {
        // Signing everyone out takes no account's lock. It either finds the session, or shows here.
        if (subject.stamp !== undefined && !(await this.stamps.signIn.holdsForAll(subject.stamp)))
          throw new AuthError('credentials_invalid', { detail: 'everyone was signed out during the sign-in' });
        return await this.tokens.pair(session, user, subject, refresh.text, now);
      } catch (error) {
        if (!isStoreFailure(error)) await this.revoker.endSession(id);
        throw error;
      }
    };
  }

  /** The account's sessions that can still be used, the latest first. */
  async listOf(accountId: string): Promise<SessionRecord[]> {
    const sessions = await this.store.listOf(accountId);
    const now = this.clock.now();
    return sessions
      .filter((session) => now < Math.max(session.expiresAt, session.accessExpiresAt) && !this.hasLostOrigin(session))
      .sort((a, b) => b.createdAt - a.createdAt);
  }

  /** Refuses unless the session goes on and is the user's own. One that an OAuth client holds manages no account. */
  async requireOwn({ id, accountId }: SessionRef): Promise<SessionRecord> {
    const { store } = this;
    const session = store.findById
      ? await store.findById(id)
      : (await store.listOf(accountId)).find((each) => each.id === id);
    if (session?.accountId !== accountId)
      throw new AuthError('token_revoked', { detail: `the session ${id} has ended` });
    if (session.details.clientId === undefined) return session;
    throw new AuthError('session_required', {
      detail: `the token is of the client ${quote(session.details.clientId)}`,
    });
  }

  /**
   * For a token that ends with this session: has a revocation of the session kept until `until`, or until the session's own
   * end if that is sooner. Returns the earlier of the two.
   */
  async coverUntil(current: SessionRef, until: number): Promise<number> {
    const session = await this.requireOwn(current);
    const accessExpiresAt = Math.min(until, Math.ceil(this.tokens.endOf(session) / 1000) * 1000);
    const renewal = {
      session,
      at: session.refreshedAt,
      accessExpiresAt,
      spend: undefined,
      issue: undefined,
      countBelow: undefined,
    };
    if (accessExpiresAt <= session.accessExpiresAt || (await this.store.renew(renewal))) return accessExpiresAt;
    throw new AuthError('token_revoked', { detail: `the session ${session.id} has ended or changed` });
  }

  /** The session of a refresh token that has not expired. */
  async findByToken(text: string): Promise<FoundSession | undefined> {
    const found = await findRefreshToken(this.store, text);
    const isLive = found && this.clock.now() < found.token.expiresAt && !this.hasLostOrigin(found.session);
    return isLive ? { session: found.session, isFresh: found.token.usedAt === undefined } : undefined;
  }

  /** Ends the session if it has lost its user. */
  async activeUser(
    session: SessionRef,
    subject: Subject,
    refusal: 'credentials_invalid' | 'refresh_invalid',
  ): Promise<User> {
    const user = await subject.find();
    if (user?.id === session.accountId && !user.disabled) return user;
    await this.revoker.endSession(session.id);
    throw lostUser(refusal, session.accountId);
  }

  /** Whether the connection that it came through has ended its sessions, or its client is gone. A later client of the same id is another. */
  hasLostOrigin(session: SessionRecord): boolean {
    const { createdAt } = session;
    const { clientId, clientVersion, connection } = sessionDetails(session);
    if (this.revocations.coversSession(connection?.id, connection?.generation)) return true;
    if (typeof clientId !== 'string') return false;
    return this.revocations.coversSubject(asClient(clientId), Math.floor(createdAt / 1000), clientVersion);
  }
}

export function lostUser(refusal: 'credentials_invalid' | 'refresh_invalid', accountId: string): AuthError {
  return new AuthError(refusal, { detail: `the account ${quote(accountId)} is disabled, changed or removed` });
}

export function describeSession(session: SessionRecord): Session {
  const { id, createdAt, refreshedAt, expiresAt } = session;
  const { address, userAgent, clientId } = sessionDetails(session);
  return {
    id,
    createdAt: new Date(createdAt),
    refreshedAt: new Date(refreshedAt),
    expiresAt: new Date(expiresAt),
    address,
    userAgent,
    clientId,
  };
}
