import type { Clock } from '../../core/clock.js';
import { EVERY_GENERATION, type Revocation } from '../../core/revocation.js';
import type { RevocationList } from '../../identity/revocation-list.js';
import type { ApiKeyRecord, KeyOwner } from '../../stores/api-key-store.js';
import type { AuthStore, ManagementStore } from '../../stores/auth-store.js';
import type { RevocationChannel } from '../../stores/redis/revocation-channel.js';
import { SecurityStamps } from '../users/security-stamps.js';

const MAILED = ['password-reset', 'email-verification', 'email-change'];

const CLOCK_LEAD_MS = 1_000;
/** The longest that an instance may believe what `announceChange` is for, in case the announcement is lost. */
export const CACHED_MS = 60_000;

/**
 * Revokes in the store, which every instance reads, and in the list in memory, which requests consult. `Endings` knows
 * what to revoke after which event.
 */
export class Revoker {
  /** Carried by each sign-in between its proof and its session. */
  readonly signInStamps: SecurityStamps;
  /** Carried by reset tokens. */
  readonly recoveryStamps: SecurityStamps;
  /** Carried by passkeys, which without it serve only as a second factor. */
  readonly passkeyStamps: SecurityStamps;

  /** `subjectLifetimeMs` is how long tokens without a session stay revoked. Their expiry is recorded nowhere. */
  constructor(
    private readonly store: AuthStore,
    private readonly list: RevocationList,
    private readonly channel: RevocationChannel | undefined,
    readonly subjectLifetimeMs: number,
    private readonly clock: Clock,
  ) {
    this.signInStamps = new SecurityStamps(store.documents, 'sign-in');
    this.recoveryStamps = new SecurityStamps(store.documents, 'recovery');
    this.passkeyStamps = new SecurityStamps(store.documents, 'passkeys');
  }

  async endSession(id: string): Promise<void> {
    this.announce(await this.store.sessions.end({ id }));
  }

  async endSessionsOf(accountId: string, exceptId?: string): Promise<void> {
    this.announce(await this.store.sessions.end({ accountId, ...(exceptId !== undefined && { exceptId }) }));
  }

  async endAllSessions(management: ManagementStore): Promise<void> {
    // The clock of the instance that began a session may be ahead of ours.
    const time = Math.ceil(this.clock.now()) + CLOCK_LEAD_MS;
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

  /** Of an organization's keys. `userId` is a `Principal.id`. */
  async removeApiKeysMadeBy(userId: string, organizationId: string): Promise<void> {
    const { apiKeys } = this.store;
    const all = (await apiKeys?.listOf({ ownerKind: 'organization', ownerId: organizationId })) ?? [];
    for (const { id } of all.filter(({ details }) => details.createdBy === userId)) {
      await apiKeys?.remove(id);
      await this.announceChange(keySubject({ id }));
    }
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
  async revokeSubject(target: string, lifetimeMs = 0): Promise<void> {
    await this.list.catchUp();
    const now = Math.floor(this.clock.now());
    // `iat` counts whole seconds, so all of the current one is covered.
    const below = Math.floor(now / 1000) + 1;
    // The expiry also tells one revocation of a subject from the next, so it rises even if the clock has not.
    const expiresAt = Math.max(now + Math.max(lifetimeMs, this.subjectLifetimeMs), this.list.versionOf(target) + 1);
    const revocation = { kind: 'subject', target, below, expiresAt } as const;
    this.announce([revocation]);
    await this.store.revocations.add(revocation);
  }

  private announce(revocations: readonly Revocation[]): void {
    this.list.add(revocations);
    this.channel?.send(revocations);
  }
}

/** What a change to a key is announced under, and the id of an organization's key as a caller. */
export function keySubject({ id }: Pick<ApiKeyRecord, 'id'>): string {
  return `api-key:${id}`;
}
