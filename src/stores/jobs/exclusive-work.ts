import type { Changes } from '../changes/changes.js';
import type { JobKind } from './job.js';
import type { Jobs } from './jobs.js';

/** For work that calls another system, and that must not run twice at once on any instances. No transaction stays open for it. */
export class ExclusiveWork {
  private readonly reservations: JobKind<null>;

  constructor(
    private readonly changes: Changes,
    jobs: Jobs,
  ) {
    this.reservations = jobs.define('reservation', {
      describe: () => 'A lock was not freed',
      atOnce: 1_000,
      // Finishing the job frees the lock, and that is all there is to do.
      run: () => Promise.resolve(),
    });
  }

  /** A change that asks for `lock` waits too, so `work` must make none. */
  async run<T>(lock: string, work: () => Promise<T>): Promise<T> {
    const job = await this.changes.run(lock, () => this.reservations.hold(null, [lock]));
    try {
      return await work();
    } finally {
      await job.abandon(true);
    }
  }
}
