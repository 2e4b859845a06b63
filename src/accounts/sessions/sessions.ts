import { randomUUID } from 'node:crypto';
import { AuthError } from '../../core/auth-error.js';
import type { Clock } from '../../core/clock.js';
import type { AccountEvents } from '../../core/events.js';
import { failureOf } from '../../core/failure.js';
import type { MaybeAsync } from '../../core/maybe-async.js';
import { quote } from '../../core/quote.js';
import type { Fields } from '../../core/values.js';
import { asClient } from '../../identity/client-token.js';
import type { RevocationList } from '../../identity/revocation-list.js';
import type { Details, RefreshTokenRecord, SessionRecord, SessionStore } from '../../stores/auth-store.js';
import type { Claims } from '../../tokens/decode-token.js';
import type { JwtSettings } from '../../tokens/jwt.options.js';
import type { TokenSigner } from '../../tokens/token-signer.js';
import { toAccount, type Account } from '../account.js';
import type { AccountsSettings } from '../accounts.options.js';
import { hashOfToken, newOpaqueToken } from '../opaque-token.js';
import type { OutsideChanges } from '../users/outside-changes.js';
import type { User } from '../users/user-source.js';
import type { Revoker } from './revoker.js';

/** RFC 6749 §5.1 */
export interface TokenPair {
  access_token: string;
  refresh_token: string;
  token_type: 'Bearer';
  expires_in: number;
}

export type SessionRef = Pick<SessionRecord, 'id' | 'accountId'>;

export interface FoundSession {
  readonly session: SessionRecord;
  /** Whether the refresh token that found it is still unused. */
  readonly isFresh: boolean;
}

/** The user behind a session, as the way in which they signed in sees them. */
export interface Subject {
  /** Reads the user afresh. */
  find(): Promise<User | undefined>;
  readonly claims: ((user: User) => MaybeAsync<Claims>) | undefined;
  /** For a session that an OAuth client holds. */
  readonly grant?: Grant;
}

/** How a client's tokens differ from those of login. */
export interface Grant {
  readonly lifetimeSeconds: number;
  readonly refreshable: boolean;
  readonly header: Fields;
  /** Claims that nothing may replace. */
  claims(user: User): Promise<Claims>;
}

export interface RefreshRules extends Pick<AccountsSettings['refresh'], 'rotate' | 'maxCount'> {
  /** The caller's. */
  readonly address: string | undefined;
  /** Throws for a session that is not this caller's to refresh. */
  subjectOf(session: SessionRecord): Subject;
}

export interface SessionSettings extends Pick<AccountsSettings, 'refresh' | 'requireVerifiedEmail'> {
  readonly jwt: JwtSettings<Account>;
}

// Each lost race means that another request changed the session, so a few tries are plenty.
const RENEWAL_TRIES = 5;

/** Starts and refreshes sessions. */
export class Sessions {
  constructor(
    private readonly store: SessionStore,
    private readonly signer: TokenSigner,
    private readonly revoker: Revoker,
    private readonly revocations: RevocationList,
    private readonly outsideChanges: OutsideChanges,
    private readonly settings: SessionSettings,
    private readonly events: AccountEvents,
    private readonly clock: Clock,
  ) {}

  async start(known: User, subject: Subject, details: Details): Promise<{ tokens: TokenPair; user: User }> {
    const event = { action: 'login', userId: known.id, address: details.address as string | undefined };
    const started = await this.open(known, subject, details).catch((error: unknown) => {
      const { outcome, errorCode } = failureOf(error);
      this.events.emit({ ...event, outcome, errorCode });
      throw error;
    });
    this.events.emit({
      ...event,
      outcome: 'success',
      ...(details.clientId !== undefined && { data: { clientId: details.clientId } }),
    });
    return started;
  }

  private async open(known: User, subject: Subject, details: Details): Promise<{ tokens: TokenPair; user: User }> {
    this.requireVerifiedEmail(known);
    await this.outsideChanges.notice(known, () => subject.find());
    const now = this.clock.now();
    const refresh = this.newRefreshToken(now, subject);
    const session: SessionRecord = {
      id: randomUUID(),
      accountId: known.id,
      generation: 0,
      refreshCount: 0,
      createdAt: now,
      refreshedAt: now,
      expiresAt: refresh.record.expiresAt,
      accessExpiresAt: this.accessExpiry(now, subject),
      details,
    };
    await this.store.insert(session, refresh.record);
    // Read only now: a change made while the password was checked shows here, and a later one finds the session.
    const user = await this.activeUser(session, subject, 'credentials_invalid');
    return { tokens: await this.pair(session, user, subject, refresh.text, now), user };
  }

  /** The account's sessions that can still be used, the latest first. */
  async listOf(accountId: string): Promise<SessionRecord[]> {
    const [sessions, now] = [await this.store.listOf(accountId), this.clock.now()];
    return sessions
      .filter((session) => now < Math.max(session.expiresAt, session.accessExpiresAt) && !this.hasLostClient(session))
      .sort((a, b) => b.createdAt - a.createdAt);
  }

  /** Refuses unless the session goes on and is the user's own. One that an OAuth client holds manages no account. */
  async requireOwn({ id, accountId }: SessionRef): Promise<void> {
    const session = (await this.store.listOf(accountId)).find((each) => each.id === id);
    if (!session) throw new AuthError('token_revoked', { detail: `the session ${id} has ended` });
    if (session.details.clientId !== undefined)
      throw new AuthError('session_required', {
        detail: `the token is of the client ${quote(session.details.clientId)}`,
      });
  }

  /** The session of a refresh token that has not expired. */
  async findByToken(text: string): Promise<FoundSession | undefined> {
    const found = await this.store.findByToken(hashOfToken(text));
    const isLive = found && this.clock.now() < found.token.expiresAt && !this.hasLostClient(found.session);
    return isLive ? { session: found.session, isFresh: found.token.usedAt === undefined } : undefined;
  }

  async refresh(token: string, rules: RefreshRules): Promise<TokenPair> {
    for (let tries = 0; tries < RENEWAL_TRIES; tries++) {
      const tokens = await this.tryRefresh(token, rules);
      if (tokens) return tokens;
    }
    throw new AuthError('store_unavailable', { detail: `a session changed ${RENEWAL_TRIES} times during one refresh` });
  }

  /** Nothing when the session changed under it. The token is spent last, so that a failure on the way loses nothing. */
  private async tryRefresh(text: string, rules: RefreshRules): Promise<TokenPair | undefined> {
    const { rotate, maxCount } = rules;
    const found = await this.store.findByToken(hashOfToken(text));
    const now = this.clock.now();
    if (!found) throw invalid('the token is unknown, or its session has ended');
    const { session, token } = found;
    if (now >= token.expiresAt) throw invalid(`a token of the session ${session.id} has expired`);

    if (this.hasLostClient(session)) throw invalid(`the client of the session ${session.id} was removed`);
    const subject = rules.subjectOf(session);
    const isRepeat = token.usedAt !== undefined;
    // RFC 9700 §4.14.2: one of the two who hold this token stole it, and we cannot tell which.
    if (isRepeat && Math.max(0, now - token.usedAt) >= this.settings.refresh.graceMs) {
      this.events.emit({
        action: 'refresh_replay',
        outcome: 'denied',
        userId: session.accountId,
        address: rules.address,
        errorCode: 'refresh_invalid',
        data: { session: session.id },
      });
      await this.revoker.endSession(session.id);
      throw invalid(
        `a used token came again after the grace period, so the session ${session.id} of ${quote(session.accountId)} was ended`,
      );
    }
    if (!isRepeat && session.refreshCount >= maxCount)
      throw invalid(`the session ${session.id} has reached refresh.maxCount`);

    const user = await this.activeUser(session, subject, 'refresh_invalid');
    if (await this.outsideChanges.notice(user, () => subject.find()))
      throw invalid(`the application has replaced the password of ${quote(user.id)}`);
    this.requireVerifiedEmail(user);
    const next = rotate ? this.newRefreshToken(now, subject) : undefined;
    const tokens = await this.pair(session, user, subject, next?.text ?? text, now);
    const renewed = await this.store.renew({
      session,
      at: now,
      accessExpiresAt: this.accessExpiry(now, subject),
      spend: rotate && !isRepeat ? token.hash : undefined,
      issue: next?.record,
      countBelow: isRepeat ? undefined : maxCount,
    });
    return renewed ? tokens : undefined;
  }

  private async activeUser(
    session: SessionRecord,
    subject: Subject,
    refusal: 'credentials_invalid' | 'refresh_invalid',
  ): Promise<User> {
    const user = await subject.find();
    if (user?.id === session.accountId && !user.disabled) return user;
    await this.revoker.endSession(session.id);
    throw new AuthError(refusal, { detail: `the account ${quote(session.accountId)} is disabled, changed or removed` });
  }

  // A later client of the same id is another client.
  private hasLostClient({ createdAt, details: { clientId, clientVersion } }: SessionRecord): boolean {
    if (typeof clientId !== 'string') return false;
    return this.revocations.coversSubject(asClient(clientId), Math.floor(createdAt / 1000), clientVersion);
  }

  private requireVerifiedEmail({ id, emailVerified }: User): void {
    if (this.settings.requireVerifiedEmail && !emailVerified)
      throw new AuthError('email_unverified', { detail: `the account ${quote(id)} has no confirmed email` });
  }

  private async pair(
    session: SessionRecord,
    user: User,
    subject: Subject,
    refreshToken: string,
    now: number,
  ): Promise<TokenPair> {
    const { jwt } = this.settings;
    const claims = {
      preferred_username: user.username,
      email: user.email,
      email_verified: user.email === undefined ? undefined : user.emailVerified,
      roles: [...user.roles],
      ...(await jwt.claims?.({ ...user.own, ...toAccount(user) })),
      ...(await subject.claims?.(user)),
    };
    // Revocation depends on these.
    const fixed = {
      ...(await subject.grant?.claims(user)),
      sub: user.id,
      sid: session.id,
      gen: session.generation,
      iat: Math.floor(now / 1000),
      exp: this.accessExpiry(now, subject) / 1000,
    };
    const accessToken = await this.signer.sign(claims, subject.grant && { header: subject.grant.header }, fixed);
    return {
      access_token: accessToken,
      refresh_token: refreshToken,
      token_type: 'Bearer',
      expires_in: subject.grant?.lifetimeSeconds ?? jwt.expiresInSeconds,
    };
  }

  private accessExpiry(now: number, { grant }: Subject): number {
    return (Math.floor(now / 1000) + (grant?.lifetimeSeconds ?? this.settings.jwt.expiresInSeconds)) * 1000;
  }

  private newRefreshToken(now: number, { grant }: Subject): { text: string; record: RefreshTokenRecord } {
    const { text, hash } = newOpaqueToken();
    return {
      text,
      record: {
        hash,
        expiresAt: now + (grant?.refreshable === false ? 0 : this.settings.refresh.lifetimeMs),
        usedAt: undefined,
      },
    };
  }
}

function invalid(detail: string): AuthError {
  return new AuthError('refresh_invalid', { detail });
}
