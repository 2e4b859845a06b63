import type { Clock } from '../../core/clock.js';
import { log } from '../../core/log.js';
import { reasonOf } from '../../core/quote.js';
import type { RevocationList } from '../../identity/revocation-list.js';
import type { AuthStore } from '../../stores/auth-store.js';

const SWEEP_EVERY_MS = 10 * 60_000;

export interface RevokerSettings {
  readonly clockSkewMs: number;
  /** How long tokens without a session stay revoked. Their expiry is recorded nowhere. */
  readonly subjectLifetimeMs: number;
}

/** Revokes in the store, which survives a restart, and in the list in memory, which requests consult. */
export class Revoker {
  private timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly store: AuthStore,
    private readonly list: RevocationList,
    private readonly settings: RevokerSettings,
    private readonly clock: Clock,
  ) {}

  async load(): Promise<void> {
    await this.sweep();
    this.list.add(await this.store.revocations.list());
  }

  startSweeping(): void {
    this.timer ??= setInterval(() => {
      this.sweep().catch((error: unknown) => {
        log.warn(`Expired sessions could not be deleted: ${reasonOf(error)}`);
      });
    }, SWEEP_EVERY_MS).unref();
  }

  stopSweeping(): void {
    clearInterval(this.timer);
  }

  async endSession(id: string): Promise<void> {
    this.list.add(await this.store.sessions.end({ id }));
  }

  async endSessionsOf(accountId: string): Promise<void> {
    this.list.add(await this.store.sessions.end({ accountId }));
    await this.revokeSubject(accountId);
  }

  /** Stops the account's access tokens. Its sessions go on, and get new ones by refreshing. */
  async revokeAccessTokensOf(accountId: string): Promise<void> {
    this.list.add(await this.store.sessions.supersede({ accountId }));
    await this.revokeSubject(accountId);
  }

  private async revokeSubject(target: string): Promise<void> {
    const now = this.clock.now();
    // `iat` counts whole seconds, so all of the current one is covered.
    const revocation = {
      kind: 'subject',
      target,
      below: Math.floor(now / 1000) + 1,
      expiresAt: now + this.settings.subjectLifetimeMs,
    } as const;
    this.list.add([revocation]);
    await this.store.revocations.add(revocation);
  }

  private async sweep(): Promise<void> {
    const time = this.clock.now() - this.settings.clockSkewMs;
    this.list.forgetExpired(time);
    await this.store.sweep(time);
  }
}
