import { Outage } from '../core/outage.js';
import { Routine } from '../core/routine.js';
import type { AuthStore } from './auth-store.js';

export const POLL_MS = 300;

/** Reads the changes after a revision; everything for 0. */
type CatchUp = (revision: number) => Promise<void>;

/** Tells this instance of the revocations and keys that others store. While nothing changes, it reads one number. */
export class StoreWatcher {
  private readonly followers: { catchUp: CatchUp; revision: number }[] = [];
  private readonly outage = new Outage(
    'Reading changes from the store',
    'Signed-in callers keep working, and this instance catches up when it can.',
  );
  private readonly routine = new Routine(POLL_MS, this.outage, () => this.poll());

  constructor(private readonly store: AuthStore) {}

  /** Whether there may be changes that this instance could not read. */
  get isCutOff(): boolean {
    return this.outage.isOngoing;
  }

  /** Runs `catchUp` now, and after each change. */
  async follow(catchUp: CatchUp): Promise<void> {
    const revision = await this.store.revision();
    await catchUp(0);
    this.followers.push({ catchUp, revision });
  }

  start(): void {
    this.routine.start();
  }

  stop(): Promise<void> {
    return this.routine.stop();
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
