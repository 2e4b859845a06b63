import { randomInt } from 'node:crypto';
import { AuthError } from '../../core/auth-error.js';
import type { Clock } from '../../core/clock.js';
import { withDeadline } from '../../core/deadline.js';
import { events } from '../../core/events.js';
import { causeOf } from '../../core/outage.js';
import { ThrottledLog } from '../../core/throttled-log.js';
import type { Changes } from '../changes/changes.js';
import type { LeasedJob } from '../job-store.js';
import { detailsOf, FinalFailure, groupOf, type HeldJob, type JobDefinition } from './job.js';
import { LEASE_MS, type Leases } from './leases.js';

const DAY_MS = 86_400_000;
const LONGEST_PAUSE_MS = 5 * 60_000;
// A job that has waited through a long downtime still gets these.
const LEAST_TRIES = 3;
// The caller is about to hear of a failure, and should not wait long for that.
const ABANDON_TIMEOUT_MS = 3_000;

class LostLease extends AuthError {
  constructor() {
    super('store_unavailable', { detail: 'this instance has lost the lease of a job, which another has taken over' });
  }
}

/** Runs one try of a job, and records how it has gone. */
export class JobRunner {
  /** How many jobs this instance has given up. */
  givenUp = 0;
  private readonly log: ThrottledLog;

  constructor(
    private readonly changes: Changes,
    private readonly leases: Leases,
    private readonly clock: Clock,
  ) {
    this.log = new ThrottledLog(clock);
  }

  /** It never rejects. */
  async run(job: LeasedJob, definition: JobDefinition<unknown>): Promise<void> {
    const handle = this.handleOf(job, () => Promise.resolve());
    try {
      await definition.run(detailsOf(job).input, handle);
    } catch (error) {
      if (error instanceof LostLease) this.leases.forget(job);
      else await this.fail(job, definition, error);
      return;
    }
    events.job.publish({ kind: groupOf(job.kind) ?? job.kind, outcome: 'success' });
    if (this.leases.has(job)) await this.remove(job);
  }

  /** `start` runs the job, for when its maker gives up. */
  handleOf(job: LeasedJob, start: () => Promise<void>): HeldJob {
    const { changes, leases } = this;
    const { locks = [] } = detailsOf(job);
    const handle: HeldJob = {
      locks,
      tries: job.tries,
      finish: (names, work) => changes.finish(handle, names, async () => work()),
      async settle() {
        if (!(await (changes.store.jobs ?? leases.store).remove(job))) throw new LostLease();
        // A time long past frees them. It differs each time, so that a change can tell that they have been reserved.
        await changes.reserve(locks, randomInt(1, 2 ** 31));
        changes.afterCommit(() => leases.forget(job));
      },
      async abandon(isCertain = false) {
        const running = isCertain && leases.isFresh(job) ? start() : startIfHeld(job, leases, start);
        await withDeadline(running, ABANDON_TIMEOUT_MS, 'the job').catch(() => undefined);
      },
    };
    return handle;
  }

  private async fail(job: LeasedJob, definition: JobDefinition<unknown>, error: unknown): Promise<void> {
    const { input } = detailsOf(job);
    const now = Math.floor(this.clock.now());
    const isOver = job.tries >= LEAST_TRIES && now - job.createdAt >= (definition.lastsMs ?? DAY_MS);
    const isLast = isOver || error instanceof FinalFailure;
    const ending = isLast ? `It is given up, after try ${job.tries}` : 'It is tried again';
    // The jobs of a group wait for customers' servers, whose faults are not the operator's.
    const group = groupOf(job.kind);
    const kind = group ?? job.kind;
    this.log.write(
      group ? 'debug' : 'error',
      `${kind} ${isLast}`,
      `${definition.describe(input)}: ${causeOf(error)}. ${ending}.`,
    );
    events.job.publish({ kind, outcome: isLast ? 'given_up' : 'retry' });
    if (isLast) {
      if (!group) this.givenUp += 1;
      return this.remove(job, definition.giveUp?.bind(definition, input));
    }
    await this.leases.insist(async () => {
      await this.leases.store.release(
        job,
        now + Math.min(1_000 * 2 ** job.tries, definition.longestPauseMs ?? LONGEST_PAUSE_MS),
      );
      this.leases.forget(job);
    });
  }

  private remove(job: LeasedJob, work?: () => Promise<unknown>): Promise<void> {
    const handle = this.handleOf(job, () => Promise.resolve());
    return this.leases.insist(async () => {
      if (work || handle.locks.length > 0)
        await handle.finish([], work ?? (() => Promise.resolve())).catch((error: unknown) => {
          if (!(error instanceof LostLease)) throw error;
        });
      else await this.leases.remove(job);
      this.leases.forget(job);
    });
  }
}

/** For a job about which a commit has left doubt. It resolves when the job has run, or the store has not answered. */
export async function startIfHeld(job: LeasedJob, leases: Leases, start: () => Promise<void>): Promise<void> {
  let running: Promise<void> | undefined;
  await leases.insist(async () => {
    if ((await leases.store.extend([job], LEASE_MS)) > 0) running = start();
    else leases.forget(job);
  });
  await running;
}
