import type { Clock } from '../../core/clock.js';
import { EVERY_GENERATION, type Revocation } from '../../core/revocation.js';
import type { RevocationList } from '../../identity/revocation-list.js';
import type { AuthStore } from '../../stores/auth-store.js';
import type { RevocationChannel } from '../../stores/redis/revocation-channel.js';

/** Revokes in the store, which every instance reads, and in the list in memory, which requests consult. */
export class Revoker {
  /** `subjectLifetimeMs` is how long tokens without a session stay revoked. Their expiry is recorded nowhere. */
  constructor(
    private readonly store: AuthStore,
    private readonly list: RevocationList,
    private readonly channel: RevocationChannel | undefined,
    private readonly subjectLifetimeMs: number,
    private readonly clock: Clock,
  ) {}

  async endSession(id: string): Promise<void> {
    this.announce(await this.store.sessions.end({ id }));
  }

  async endSessionsOf(accountId: string, exceptId?: string): Promise<void> {
    this.announce(await this.store.sessions.end({ accountId, ...(exceptId !== undefined && { exceptId }) }));
    await this.revokeSubject(accountId);
  }

  /** Stops the account's access tokens. Its sessions go on, and get new ones by refreshing. */
  async revokeAccessTokensOf(accountId: string): Promise<void> {
    this.announce(await this.store.sessions.supersede({ accountId }));
    await this.revokeSubject(accountId);
  }

  /** For a token that has no session in the store. */
  async revokeToken(jti: string, expiresAt: number): Promise<void> {
    const revocation = { kind: 'session', target: jti, below: EVERY_GENERATION, expiresAt } as const;
    this.announce([revocation]);
    await this.store.revocations.add(revocation);
  }

  /** Stops the tokens without a session that were issued to `target` until now. */
  async revokeSubject(target: string, lifetimeMs = 0): Promise<void> {
    const now = this.clock.now();
    // `iat` counts whole seconds, so all of the current one is covered.
    const below = Math.floor(now / 1000) + 1;
    const revocation = {
      kind: 'subject',
      target,
      below,
      expiresAt: now + Math.max(lifetimeMs, this.subjectLifetimeMs),
    } as const;
    this.announce([revocation]);
    await this.store.revocations.add(revocation);
  }

  private announce(revocations: readonly Revocation[]): void {
    this.list.add(revocations);
    this.channel?.send(revocations);
  }
}
