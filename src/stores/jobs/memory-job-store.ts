import { log } from '../../core/log.js';
import type { Backlog, JobRecord, JobStore, LeasedJob } from '../job-store.js';

const MOST_JOBS = 10_000;

/** For a store without the part `jobs`. They are this instance's alone, so a lease never runs out, and a crash loses them. */
export class MemoryJobStore implements JobStore {
  private readonly jobs = new Map<string, JobRecord>();

  insert(jobs: readonly JobRecord[]): Promise<void> {
    // Those that run already are few, and some must not be lost.
    for (const job of jobs)
      if (job.holder !== undefined || this.jobs.size < MOST_JOBS) this.jobs.set(job.id, job);
      else log.error(`A job of the kind ${job.kind} was dropped, because ${MOST_JOBS} others are waiting in memory.`);
    return Promise.resolve();
  }

  dueKinds(now: number): Promise<string[]> {
    return Promise.resolve([...new Set(this.due(now).map(({ kind }) => kind))]);
  }

  claim(kind: string, now: number, limit: number, holder: string): Promise<LeasedJob[]> {
    const due = this.due(now).filter((job) => job.kind === kind);
    const claimed = due.slice(0, limit).map((job) => ({ ...job, holder, tries: job.tries + 1 }));
    for (const job of claimed) this.jobs.set(job.id, job);
    return Promise.resolve(claimed);
  }

  extend(jobs: readonly LeasedJob[]): Promise<number> {
    return Promise.resolve(jobs.filter((job) => this.isHeld(job)).length);
  }

  release(job: LeasedJob, runAt: number): Promise<void> {
    if (this.isHeld(job)) this.jobs.set(job.id, { ...job, runAt, holder: undefined });
    return Promise.resolve();
  }

  remove(job: LeasedJob): Promise<boolean> {
    return Promise.resolve(this.isHeld(job) && this.jobs.delete(job.id));
  }

  backlog(): Promise<Backlog> {
    const all = [...this.jobs.values()];
    const failing = all.filter(({ tries, holder }) => tries > (holder === undefined ? 0 : 1));
    return Promise.resolve({ waiting: all.length, failing: failing.length, oldestAt: all[0]?.createdAt });
  }

  private due(now: number): JobRecord[] {
    return [...this.jobs.values()].filter(({ holder, runAt }) => holder === undefined && runAt <= now);
  }

  private isHeld({ id, holder }: LeasedJob): boolean {
    return this.jobs.get(id)?.holder === holder;
  }
}
