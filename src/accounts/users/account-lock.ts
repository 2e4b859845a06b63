import { setTimeout as sleep } from 'node:timers/promises';
import { AuthError, retryAfter } from '../../core/auth-error.js';
import type { Clock } from '../../core/clock.js';
import type { CounterStore } from '../../stores/auth-store.js';
import { accountKey } from './login-name.js';

// How long an instance that dies while it holds a lock keeps the others waiting.
const LEASE_MS = 30_000;
const PATIENCE_MS = 10_000;

/**
 * Lets one change to an account run at a time, on all instances together, so that what it has checked still holds when it
 * writes. The lock is a counter with a limit of one, which every store has and which works beside `accounts.users`.
 */
export class AccountLock {
  constructor(
    private readonly counters: CounterStore,
    private readonly clock: Clock,
  ) {}

  /** `work` must not ask for the same lock again, and should leave password hashing outside. */
  async hold<T>(accountId: string, work: () => Promise<T>): Promise<T> {
    const name = `lock ${accountKey(accountId)}`;
    const expiresAt = await this.acquire(name);
    try {
      return await work();
    } finally {
      // After its lease the lock may be another's. One that cannot be released runs out.
      if (this.clock.now() < expiresAt) await this.counters.reset(name).catch(() => undefined);
    }
  }

  /** Takes them in one order, so that two callers cannot wait for each other. */
  holdAll<T>(names: readonly string[], work: () => Promise<T>): Promise<T> {
    return names.toSorted().reduceRight((next, name) => () => this.hold(name, next), work)();
  }

  private async acquire(name: string): Promise<number> {
    const start = performance.now();
    for (let pause = 5; performance.now() - start < PATIENCE_MS; pause = Math.min(pause * 2, 100)) {
      const { taken, expiresAt } = await this.counters.take(name, 1, LEASE_MS, Math.floor(this.clock.now()));
      if (taken) return expiresAt;
      await sleep(pause);
    }
    throw new AuthError('server_busy', {
      message: 'Another change to this account is under way. Try again shortly.',
      detail: `the account stayed locked for ${PATIENCE_MS / 1000} s`,
      headers: retryAfter(PATIENCE_MS),
    });
  }
}
