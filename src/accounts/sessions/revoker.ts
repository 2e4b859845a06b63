import type { Clock } from '../../core/clock.js';
import { EVERY_GENERATION, type Revocation } from '../../core/revocation.js';
import type { RevocationList } from '../../identity/revocation-list.js';
import type { KeyOwner } from '../../stores/api-key-store.js';
import type { AuthStore } from '../../stores/auth-store.js';
import { managementOf } from '../../stores/custom-store.js';
import { FACTOR_KINDS } from '../../stores/factor-store.js';
import type { RevocationChannel } from '../../stores/redis/revocation-channel.js';
import { SecurityStamps } from '../users/security-stamps.js';

const MAILED = ['password-reset', 'email-verification', 'email-change'];

const CLOCK_LEAD_MS = 1_000;
/** The longest that an instance may believe what `announceChange` is for, in case the announcement is lost. */
export const CACHED_MS = 60_000;

/** Revokes in the store, which every instance reads, and in the list in memory, which requests consult. */
export class Revoker {
  /** Carried by each sign-in between its proof and its session. */
  readonly signInStamps: SecurityStamps;
  /** Carried by reset tokens. */
  readonly recoveryStamps: SecurityStamps;
  /** Carried by passkeys, which without it serve only as a second factor. */
  readonly passkeyStamps: SecurityStamps;

  /** Remove what a feature keeps under an account's id. */
  readonly cleanUps: ((accountId: string) => Promise<void>)[] = [];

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

  /** Also ends the sign-ins that are on their way to a session. */
  async endSessionsOf(accountId: string, exceptId?: string): Promise<void> {
    // First, because a sign-in stores its session and then looks at the stamp. So one of the two steps catches it.
    await this.signInStamps.rotate(accountId);

    this.announce(await this.store.sessions.end({ accountId, ...(exceptId !== undefined && { exceptId }) }));
    await this.revokeSubject(accountId);
  }

  /** Of all accounts, with the sign-ins that are under way. */
  async endAllSessions(): Promise<void> {
    const management = managementOf(this.store);
    await this.signInStamps.rotateAll();
    // The clock of the instance that began a session may be ahead of ours.
    const time = Math.ceil(this.clock.now()) + CLOCK_LEAD_MS;
    for (let ended; (ended = await management.endSessionsUntil(time)).length > 0;) this.announce(ended);
  }

  async cancelMailedTokensOf(accountId: string): Promise<void> {
    for (const purpose of MAILED) await this.store.oneTimeTokens.removeOf(accountId, purpose);
  }

  /** Ends the account's sessions and its reset tokens. */
  async signOut(accountId: string): Promise<void> {
    await this.endSessionsOf(accountId);
    await this.store.oneTimeTokens.removeOf(accountId, 'password-reset');
    await this.recoveryStamps.rotate(accountId);
  }

  /** Deletes all that is kept under an id, so that the next user with that id inherits nothing. */
  async forget(accountId: string): Promise<void> {
    await this.store.documents.removeOf(accountId);
    await this.store.factors?.replace(accountId, FACTOR_KINDS, []);
    await this.removeApiKeysOf(accountId);
    for (const cleanUp of this.cleanUps) await cleanUp(accountId);
    await this.cancelMailedTokensOf(accountId);
    this.announce(await this.store.sessions.end({ accountId }));
  }

  /** Stops the account's access tokens. Its sessions go on, and get new ones by refreshing. */
  async revokeAccessTokensOf(accountId: string): Promise<void> {
    this.announce(await this.store.sessions.supersede({ accountId }));
    await this.revokeSubject(accountId);
  }

  async removeApiKeysOf(ownerId: string, ownerKind: KeyOwner['ownerKind'] = 'account'): Promise<void> {
    const { apiKeys } = this.store;
    if (!apiKeys || (await apiKeys.listOf({ ownerKind, ownerId })).length === 0) return;
    await apiKeys.removeOf({ ownerKind, ownerId });
    await this.announceChange(ownerKind === 'account' ? ownerId : `organization:${ownerId}`);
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
