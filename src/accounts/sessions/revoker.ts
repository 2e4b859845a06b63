import type { Clock } from '../../core/clock.js';
import { EVERY_GENERATION, type Revocation } from '../../core/revocation.js';
import { RevocationList } from '../../identity/revocation-list.js';
import type { ApiKeyRecord, KeyOwner } from '../../stores/api-key-store.js';
import type { AuthStore } from '../../stores/auth-store.js';
import { rowSetsOf } from '../../stores/bulk-store.js';
import type { Changes } from '../../stores/changes/changes.js';
import { managementOf } from '../../stores/custom-store.js';
import type { RevocationChannel } from '../../stores/redis/revocation-channel.js';
import type { StoreWatcher } from '../../stores/store-watcher.js';
import type { Claims } from '../../tokens/decode-token.js';
import { SecurityStamps } from '../users/security-stamps.js';

const MAILED = ['password-reset', 'email-verification', 'email-change'];

/** The longest that an instance may believe what `announceChange` is for, in case the announcement is lost. */
export const CACHED_MS = 60_000;

/**
 * Revokes in the store, which every instance reads, and after the commit in the list in memory, which requests consult.
 * `Endings` knows what to revoke after which event.
 */
export class Revoker {
  /** Carried by each sign-in between its proof and its session. */
  readonly signInStamps: SecurityStamps;
  /** Carried by reset tokens. */
  readonly recoveryStamps: SecurityStamps;
  /** Carried by passkeys, which without it serve only as a second factor. */
  readonly passkeyStamps: SecurityStamps;

  private readonly store: AuthStore;

  /** `subjectLifetimeMs` is how long tokens without a session stay revoked. Their expiry is recorded nowhere. */
  constructor(
    private readonly changes: Changes,
    private readonly watcher: StoreWatcher,
    private readonly list: RevocationList,
    private readonly channel: RevocationChannel | undefined,
    readonly subjectLifetimeMs: number,
    private readonly clock: Clock,
  ) {
    this.store = changes.store;
    this.signInStamps = new SecurityStamps(changes, 'sign-in');
    this.recoveryStamps = new SecurityStamps(changes, 'recovery');
    this.passkeyStamps = new SecurityStamps(changes, 'passkeys');
  }

  /** Whether a token of ours has been revoked by now, on any instance. It is for a change that holds its locks. */
  async hasRevoked(claims: Claims): Promise<boolean> {
    return (await this.unread()).covers(claims) || this.list.covers(claims);
  }

  async endSessions(ids: readonly string[]): Promise<void> {
    this.announce(await rowSetsOf(this.store).endSessions(ids));
  }

  async endSession(id: string): Promise<void> {
    this.announce(await this.store.sessions.end({ id }));
  }

  async endSessionsOf(accountId: string, exceptId?: string): Promise<void> {
    this.announce(await this.store.sessions.end({ accountId, ...(exceptId !== undefined && { exceptId }) }));
  }

  /** In many small transactions, so it is no part of a change. */
  async endSessionsUntil(time: number): Promise<void> {
    const management = managementOf(this.store);
    for (let ended; (ended = await management.endSessionsUntil(time)).length > 0;) this.announce(ended);
  }

  async cancelMailedTokensOf(accountId: string): Promise<void> {
    for (const purpose of MAILED) await this.store.oneTimeTokens.removeOf(accountId, purpose);
  }

  /** Stops the access tokens of the account's sessions, which go on and get new ones by refreshing. */
  async supersedeSessionsOf(accountId: string): Promise<void> {
    this.announce(await this.store.sessions.supersede({ accountId }));
  }

  async removeApiKeysOf(ownerId: string, ownerKind: KeyOwner['ownerKind'] = 'account'): Promise<void> {
    const { apiKeys } = this.store;
    if (!apiKeys || (await apiKeys.listOf({ ownerKind, ownerId })).length === 0) return;
    await apiKeys.removeOf({ ownerKind, ownerId });
    await this.announceChange(ownerKind === 'account' ? ownerId : `organization:${ownerId}`);
  }

  /** Of these organizations' keys. `userId` is a `Principal.id`. */
  async removeApiKeysMadeBy(userId: string, organizationIds: readonly string[]): Promise<void> {
    const rows = rowSetsOf(this.store);
    const made = (await rows.apiKeysOf(organizationIds)).filter(({ details }) => details.createdBy === userId);
    await rows.removeApiKeys(made.map(({ id }) => id));
    for (const key of made) await this.announceChange(keySubject(key));
  }

  /** Tells every instance to forget what it has cached about `target`. It stops no token. */
  async announceChange(target: string): Promise<void> {
    const revocation = {
      kind: 'subject',
      target,
      below: 0,
      expiresAt: Math.floor(this.clock.now()) + 2 * CACHED_MS,
    } as const;
    this.announce([revocation]);
    await this.store.revocations.add(revocation);
  }

  /** For a token that has no session in the store. */
  async revokeToken(jti: string, expiresAt: number): Promise<void> {
    const revocation = { kind: 'session', target: jti, below: EVERY_GENERATION, expiresAt } as const;
    this.announce([revocation]);
    await this.store.revocations.add(revocation);
  }

  /** Stops the tokens without a session that were issued to `target` until now. */
  revokeSubject(target: string, lifetimeMs = 0): Promise<void> {
    return this.revokeSubjects([target], lifetimeMs);
  }

  async revokeSubjects(targets: readonly string[], lifetimeMs: number): Promise<void> {
    const unread = await this.unread();
    const now = Math.floor(this.clock.now());
    // `iat` counts whole seconds, so all of the current one is covered.
    const below = Math.floor(now / 1000) + 1;
    for (const target of targets) {
      // The expiry also tells one revocation of a subject from the next, so it rises even if the clock has not.
      const version = Math.max(this.list.versionOf(target), unread.versionOf(target));
      const expiresAt = Math.max(now + Math.max(lifetimeMs, this.subjectLifetimeMs), version + 1);
      const revocation = { kind: 'subject', target, below, expiresAt } as const;
      this.announce([revocation]);
      await this.store.revocations.add(revocation);
    }
  }

  /** What the list in memory does not have yet. A change reads that itself, because the watcher needs another connection. */
  private async unread(): Promise<RevocationList> {
    const unread = new RevocationList();
    if (this.changes.isUnderWay) unread.add(await this.store.revocations.since(this.watcher.revision));
    else await this.list.catchUp();
    return unread;
  }

  private announce(revocations: readonly Revocation[]): void {
    const tell = (): void => {
      this.list.add(revocations);
      this.channel?.send(revocations);
    };
    // Without transactions, it has been written already.
    if (this.changes.isAtomic) this.changes.afterCommit(tell);
    else tell();
  }
}

/** What a change to a key is announced under, and the id of an organization's key as a caller. */
export function keySubject({ id }: Pick<ApiKeyRecord, 'id'>): string {
  return `api-key:${id}`;
}
