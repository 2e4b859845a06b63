import { AuthError } from '../../core/auth-error.js';
import type { Clock } from '../../core/clock.js';
import { quote } from '../../core/quote.js';
import type { SessionRecord } from '../../stores/auth-store.js';
import type { AccountEventMessage, AccountEvents } from '../../stores/changes/account-events.js';
import type { Changes } from '../../stores/changes/changes.js';
import { managementOf } from '../../stores/custom-store.js';
import type { AccountsSettings } from '../shared.options.js';
import type { NewProof } from '../sign-in/sign-in.js';
import type { OutsideChanges } from '../users/outside-changes.js';
import { requireVerifiedEmail, type User } from '../users/user-source.js';
import { findRefreshToken } from './refresh-token.js';
import type { Revoker } from './revoker.js';
import type { SessionTokens, TokenPair } from './session-tokens.js';
import type { SessionRef, Sessions } from './sessions.js';
import type { Subject, Subjects } from './subject.js';

export interface RefreshRules extends Pick<AccountsSettings['refresh'], 'rotate' | 'maxCount'> {
  /** The caller's. */
  readonly address: string | undefined;
  /** Throws for a session that is not this caller's to refresh. */
  subjectOf(session: SessionRecord): Subject;
  /** Throws for a session that has lost what it was granted on. */
  readonly confirm?: (session: SessionRecord) => Promise<void>;
}

// Each lost race means that another request changed the session, so a few tries are plenty.
const TRIES = 5;

/** It throws for a user who has to sign in again. */
export type RenewalCondition = (user: User, session: SessionRecord) => Promise<void>;

/** Issues new tokens in a session that goes on. */
export class SessionRenewal {
  constructor(
    private readonly conditions: readonly RenewalCondition[],
    private readonly changes: Changes,
    private readonly sessions: Sessions,
    private readonly subjects: Subjects,
    private readonly tokens: SessionTokens,
    private readonly revoker: Revoker,
    private readonly outsideChanges: OutsideChanges,
    private readonly settings: Pick<AccountsSettings, 'refresh' | 'requireVerifiedEmail'>,
    private readonly events: AccountEvents,
    private readonly clock: Clock,
  ) {}

  refresh(token: string, rules: RefreshRules): Promise<TokenPair> {
    return untilRenewed(() => this.tryRefresh(token, rules));
  }

  /**
   * For a user who has just proved again who they are. The session's earlier refresh tokens gain nothing from that. `event` is
   * committed with the renewal.
   */
  reauthenticate(
    current: SessionRef,
    subject: Subject,
    { amr, authTime, connection, spend }: NewProof,
    event: AccountEventMessage,
  ): Promise<TokenPair> {
    return untilRenewed(async () => {
      const session = await this.sessions.requireOwn(current);
      const now = this.clock.now();
      if (now >= this.tokens.endOf(session)) throw invalid(`the session ${session.id} has reached refresh.maxAge`);
      const details = { ...session.details, amr, authTime: authTime ?? now, ...(connection && { connection }) };
      const next = this.tokens.newRefreshToken(session, subject, now);
      const tokens = await this.tokens.pair(
        { ...session, details },
        await this.userOf(session, subject),
        subject,
        next.text,
        now,
      );
      const accessExpiresAt = this.tokens.accessExpiry(session, subject, now);
      const renewal = {
        session,
        at: now,
        accessExpiresAt,
        spend: undefined,
        issue: next.record,
        countBelow: undefined,
      };
      return this.changes.run(session.accountId, async () => {
        await spend?.();
        if (!(await managementOf(this.changes.store).reauthenticate(renewal, details))) throw new SessionChanged();
        this.events.emit(event);
        return tokens;
      });
    });
  }

  /** Returns the user of a session of their own, unless a refresh would be refused. */
  async requireRenewable(session: SessionRecord): Promise<User> {
    if (this.clock.now() >= this.tokens.endOf(session))
      throw invalid(`the session ${session.id} has reached refresh.maxAge`);
    return this.userOf(session, this.subjects.of(session));
  }

  /** The token is spent last, so that a failure on the way loses nothing. */
  private async tryRefresh(text: string, rules: RefreshRules): Promise<TokenPair> {
    const { rotate, maxCount } = rules;
    const found = await findRefreshToken(this.changes.store.sessions, text);
    const now = this.clock.now();
    if (!found) throw invalid('the token is unknown, or its session has ended');
    const { session, token } = found;
    if (now >= this.tokens.endOf(session)) throw invalid(`the session ${session.id} has reached refresh.maxAge`);
    if (now >= token.expiresAt) throw invalid(`a token of the session ${session.id} has expired`);
    if (this.sessions.hasLostOrigin(session))
      throw invalid(`the client of the session ${session.id} was removed, or its connection has ended it`);
    const subject = rules.subjectOf(session);

    const isRepeat = token.usedAt !== undefined;
    if (isRepeat && Math.max(0, now - token.usedAt) >= this.settings.refresh.graceMs)
      await this.endForReplay(session, rules.address);
    if (!isRepeat && session.refreshCount >= maxCount)
      throw invalid(`the session ${session.id} has reached refresh.maxCount`);

    const user = await this.userOf(session, subject);
    await rules.confirm?.(session);
    const next = rotate ? this.tokens.newRefreshToken(session, subject, now, text) : undefined;
    const tokens = await this.tokens.pair(session, user, subject, next?.text ?? text, now);
    const renewed = await this.changes.store.sessions.renew({
      session,
      at: now,
      accessExpiresAt: this.tokens.accessExpiry(session, subject, now),
      spend: rotate && !isRepeat ? token.hash : undefined,
      issue: next?.record,
      countBelow: isRepeat ? undefined : maxCount,
      graceMs: this.settings.refresh.graceMs,
    });
    if (!renewed) throw new SessionChanged();
    return tokens;
  }

  // RFC 9700 §4.14.2: one of the two who hold this token stole it, and we cannot tell which.
  private async endForReplay({ id, accountId }: SessionRecord, address: string | undefined): Promise<never> {
    await this.events.withWrite(
      {
        action: 'refresh_replay',
        outcome: 'denied',
        userId: accountId,
        address,
        errorCode: 'refresh_invalid',
        data: { session: id },
      },
      () => this.revoker.endSession(id),
    );
    throw invalid(
      `a used token came again after the grace period, so the session ${id} of ${quote(accountId)} was ended`,
    );
  }

  private async userOf(session: SessionRecord, subject: Subject): Promise<User> {
    const user = await this.sessions.activeUser(session, subject, 'refresh_invalid');
    if (await this.outsideChanges.notice(user, () => subject.find()))
      throw invalid(`the application has replaced the password of ${quote(user.id)}`);
    if (this.settings.requireVerifiedEmail) requireVerifiedEmail(user);
    for (const condition of this.conditions) await condition(user, session);
    return user;
  }
}

/** Another request has changed the session since it was read. */
class SessionChanged extends Error {}

async function untilRenewed(attempt: () => Promise<TokenPair>): Promise<TokenPair> {
  for (let tries = 0; tries < TRIES; tries++) {
    try {
      return await attempt();
    } catch (error) {
      if (!(error instanceof SessionChanged)) throw error;
    }
  }
  throw new AuthError('store_unavailable', { detail: `a session changed ${TRIES} times during one refresh` });
}

function invalid(detail: string): AuthError {
  return new AuthError('refresh_invalid', { detail });
}
