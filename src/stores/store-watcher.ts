import { withDeadline } from '../core/deadline.js';
import { Outage } from '../core/outage.js';
import { PeriodicTask } from '../core/periodic-task.js';
import { SharedPolls } from '../core/shared-polls.js';
import type { AuthStore } from './auth-store.js';

export const POLL_MS = 300;
// That is a little more than two polls. A revocation is promised to hold everywhere within a second.
const LONGEST_PAUSE_MS = 700;
// The connections of a process that was frozen may be dead, and each try uses one up.
const TRIES_AFTER_PAUSE = 3;

/** Reads the changes after a revision; everything for 0. */
type CatchUp = (revision: number) => Promise<void>;

/** Tells this instance of the revocations and keys that others store. While nothing changes, it reads one number. */
export class StoreWatcher {
  private readonly followers: { catchUp: CatchUp; revision: number }[] = [];
  private readonly outage = new Outage(
    'Reading changes from the store',
    'Signed-in callers keep working, and this instance catches up when it can.',
  );
  private readonly task = new PeriodicTask(POLL_MS, this.outage, () => this.polls.next());
  private pulse: NodeJS.Timeout | undefined;
  // A slow boot counts as a pause, because nothing is read between `follow` and `start`.
  private awakeAt = Date.now();
  private recovery: Promise<void> | undefined;
  private readonly polls = new SharedPolls(() => this.poll());

  constructor(private readonly store: AuthStore) {}

  /** Whether there may be changes that this instance could not read. */
  get isCutOff(): boolean {
    return this.outage.isOngoing;
  }

  /** Every follower has read the changes up to this revision. */
  get revision(): number {
    return Math.min(...this.followers.map(({ revision }) => revision));
  }

  /** Whether the process has been frozen or blocked, and has not read the store since. */
  get isBehind(): boolean {
    // The wall clock, because the monotonic one stops while a machine sleeps.
    if (this.pulse && Date.now() - this.awakeAt > LONGEST_PAUSE_MS) this.beat();
    return this.recovery !== undefined;
  }

  /** Reads what has changed until now. Never rejects, and does not wait for a store that is known to be away. */
  async catchUp(patienceMs: number): Promise<void> {
    if (!this.isCutOff)
      await withDeadline(this.recovery ?? this.polls.next(), patienceMs, 'the store').catch(() => undefined);
  }

  /** Runs `catchUp` now, and after each change. */
  async follow(catchUp: CatchUp): Promise<void> {
    const revision = await this.store.revision();
    await catchUp(0);
    this.followers.push({ catchUp, revision });
  }

  start(): void {
    this.pulse ??= setInterval(() => this.beat(), POLL_MS).unref();
    this.beat();
    this.task.start();
  }

  async stop(): Promise<void> {
    clearInterval(this.pulse);
    this.pulse = undefined;
    await Promise.all([this.task.stop(), this.recovery, this.polls.idle]);
  }

  private beat(): void {
    const hasPaused = Date.now() - this.awakeAt > LONGEST_PAUSE_MS;
    this.awakeAt = Date.now();
    if (!hasPaused) return;
    const recovery = this.recover().finally(() => {
      if (this.recovery === recovery) this.recovery = undefined;
    });
    this.recovery = recovery;
  }

  private async recover(): Promise<void> {
    for (let tries = 0; tries < TRIES_AFTER_PAUSE && this.pulse && !this.isCutOff; tries++) {
      try {
        await this.polls.next();
        return;
      } catch {
        // The regular poll reports an outage.
      }
    }
  }

  private async poll(): Promise<void> {
    const revision = await this.store.revision().catch((error: unknown) => {
      // What comes back may be a backup or a replica that lagged, whose revisions are not the ones we read.
      for (const follower of this.followers) follower.revision = 0;
      throw error;
    });
    const results = await Promise.allSettled(
      this.followers.map(async (follower) => {
        if (revision === follower.revision) return;
        await follower.catchUp(revision < follower.revision ? 0 : follower.revision);
        follower.revision = revision;
      }),
    );
    for (const result of results) if (result.status === 'rejected') throw result.reason;
  }
}
