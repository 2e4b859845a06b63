import type { Clock } from '../../core/clock.js';
import { log } from '../../core/log.js';
import { causeOf, Outage } from '../../core/outage.js';
import { PeriodicTask } from '../../core/periodic-task.js';
import { GroupCommit } from '../group-commit.js';
import type { JobRecord, JobStore, LeasedJob } from '../job-store.js';

/** How long the jobs of an instance that has died stay untouched. */
export const LEASE_MS = 10_000;
const RENEW_AFTER_MS = 2_000;
const TICK_MS = 200;

/** The jobs that this instance holds. It renews their leases, and repeats the writes about them that the store has missed. */
export class Leases {
  private readonly held = new Map<string, { job: LeasedJob; renewedAt: number; until: number }>();
  private readonly unwritten = new Set<() => Promise<unknown>>();
  private readonly task = new PeriodicTask(
    TICK_MS,
    new Outage('Keeping the leases of jobs', 'Another instance may run them again.'),
    () => this.tick(),
  );
  private readonly removals = new GroupCommit<LeasedJob, undefined>(async (jobs) => {
    await this.store.removeAll?.(jobs);
    return [];
  }, 1);
  private isClosed = false;

  constructor(
    readonly store: JobStore,
    private readonly clock: Clock,
  ) {}

  /** At `until`, the lease is given back although this instance lives. */
  add(job: LeasedJob, until = Infinity): void {
    this.held.set(job.id, { job, renewedAt: performance.now(), until });
    this.wake();
  }

  has({ id }: JobRecord): boolean {
    return this.held.has(id);
  }

  /** Whether the lease cannot have run out. */
  isFresh({ id }: JobRecord): boolean {
    return performance.now() - (this.held.get(id)?.renewedAt ?? -Infinity) < LEASE_MS / 2;
  }

  forget({ id }: JobRecord): void {
    this.held.delete(id);
  }

  /** Deletes a job that is done. */
  async remove(job: LeasedJob): Promise<void> {
    await (this.store.removeAll ? this.removals.add(job) : this.store.remove(job));
  }

  /** Makes the write now, or else again and again until the store is back. It never rejects. */
  async insist(write: () => Promise<unknown>): Promise<void> {
    if (this.isClosed) return;
    await write().catch(() => {
      this.unwritten.add(write);
      this.wake();
    });
  }

  /** Gives every lease back, so that other instances go on at once. */
  async close(): Promise<void> {
    this.isClosed = true;
    await this.task.stop();
    try {
      await this.writeMissed();
      for (const { job } of this.held.values()) await this.store.release(job, Math.floor(this.clock.now()));
    } catch (error) {
      log.warn(`Some jobs could not be handed back, and wait for their lease to run out: ${causeOf(error)}`);
    }
  }

  private wake(): void {
    if (!this.isClosed) this.task.start();
  }

  private async tick(): Promise<void> {
    for (const { job, until } of this.held.values()) {
      if (this.clock.now() < until) continue;
      await this.store.release(job, job.runAt);
      this.forget(job);
    }
    const now = performance.now();
    const old = [...this.held.values()].filter(({ renewedAt }) => now - renewedAt >= RENEW_AFTER_MS);
    const jobs = old.map(({ job }) => job);
    if (jobs.length > 0 && (await this.store.extend(jobs, LEASE_MS)) === jobs.length)
      for (const lease of old) lease.renewedAt = now;
    await this.writeMissed();
  }

  private async writeMissed(): Promise<void> {
    for (const write of this.unwritten) {
      await write();
      this.unwritten.delete(write);
    }
  }
}
