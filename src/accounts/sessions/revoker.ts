import type { Clock } from '../../core/clock.js';
import { EVERY_GENERATION, type Revocation } from '../../core/revocation.js';
import { RevocationList } from '../../identity/revocation-list.js';
import type { AuthStore } from '../../stores/auth-store.js';
import { rowSetsOf } from '../../stores/bulk-store.js';
import type { Changes } from '../../stores/changes/changes.js';
import { managementOf } from '../../stores/custom-store.js';
import type { StoreWatcher } from '../../stores/store-watcher.js';
import type { Claims } from '../../tokens/decode-token.js';
import type { Announcer } from './announcer.js';

/** Revokes sessions and tokens in the store, which every instance reads. `Endings` knows what to revoke after which event. */
export class Revoker {
  /** Each is told the ids of the sessions that end, as a part of that change. */
  readonly afterEnd: ((sessionIds: readonly string[]) => Promise<void>)[] = [];
  private readonly store: AuthStore;

  /** `subjectLifetimeMs` is how long tokens without a session stay revoked. Their expiry is recorded nowhere. */
  constructor(
    private readonly changes: Changes,
    private readonly watcher: StoreWatcher,
    private readonly list: RevocationList,
    private readonly announcer: Announcer,
    readonly subjectLifetimeMs: number,
    private readonly clock: Clock,
  ) {
    this.store = changes.store;
  }

  /** Whether a token of ours has been revoked by now, on any instance. It is for a change that holds its locks. */
  async hasRevoked(claims: Claims): Promise<boolean> {
    return (await this.unread()).covers(claims) || this.list.covers(claims);
  }

  async endSessions(ids: readonly string[]): Promise<void> {
    await this.end(() => rowSetsOf(this.store).endSessions(ids));
  }

  async endSession(id: string): Promise<void> {
    await this.end(() => this.store.sessions.end({ id }));
  }

  async endSessionsOf(accountId: string, exceptId?: string): Promise<void> {
    await this.end(() => this.store.sessions.end({ accountId, ...(exceptId !== undefined && { exceptId }) }));
  }

  /** In many small transactions, so it is no part of a change. */
  async endSessionsUntil(time: number): Promise<void> {
    const management = managementOf(this.store);
    for (let count = 1; count > 0;) count = await this.end(() => management.endSessionsUntil(time));
  }

  /** Stops the access tokens of the account's sessions, which go on and get new ones by refreshing. */
  async supersedeSessionsOf(accountId: string): Promise<void> {
    this.announcer.announce(await this.store.sessions.supersede({ accountId }));
  }

  /** For a token that has no session in the store. */
  async revokeToken(jti: string, expiresAt: number): Promise<void> {
    await this.announcer.publish({ kind: 'session', target: jti, below: EVERY_GENERATION, expiresAt });
  }

  /** Stops the tokens of all sessions that came through a customer's connection before this generation of it. */
  revokeConnection(id: string, generation: number): Promise<void> {
    const expiresAt = Math.floor(this.clock.now()) + this.subjectLifetimeMs;
    return this.announcer.publish({ kind: 'session', target: id, below: generation, expiresAt });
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
      await this.announcer.publish({ kind: 'subject', target, below, expiresAt });
    }
  }

  /** Returns how many have ended. It needs a transaction only where someone is to be told. */
  private end(write: () => Promise<Revocation[]>): Promise<number> {
    const work = async (): Promise<number> => {
      const ended = await write();
      this.announcer.announce(ended);
      for (const tell of this.afterEnd) await tell(ended.map(({ target }) => target));
      return ended.length;
    };
    return this.afterEnd.length > 0 ? this.changes.run([], work) : work();
  }

  /** What the list in memory does not have yet. A change reads that itself, because the watcher needs another connection. */
  private async unread(): Promise<RevocationList> {
    const unread = new RevocationList();
    if (this.changes.isUnderWay) unread.add(await this.store.revocations.since(this.watcher.revision));
    else await this.list.catchUp();
    return unread;
  }
}
