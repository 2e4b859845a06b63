import { setTimeout as sleep } from 'node:timers/promises';

// Few enough for one statement's parameters on every database.
const LARGEST_GROUP = 200;

interface Waiting<Item, Result> {
  readonly item: Item;
  resolve(result: Result): void;
  reject(error: unknown): void;
}

/**
 * The items that arrive during one trip to the database share the next. A lone one does not wait.
 * That is for revocations, which lock one row until they commit, and for jobs that come by the hundred.
 */
export class GroupCommit<Item, Result> {
  private readonly waiting: Waiting<Item, Result>[] = [];
  private isRunning = false;

  /** `commit` gives a result for each item, in their order. With `gatherMs`, even a lone one waits that long for others. */
  constructor(
    private readonly commit: (items: Item[]) => Promise<readonly Result[]>,
    private readonly gatherMs = 0,
  ) {}

  add(item: Item): Promise<Result> {
    return new Promise((resolve, reject) => {
      this.waiting.push({ item, resolve, reject });
      if (!this.isRunning) void this.run();
    });
  }

  private async run(): Promise<void> {
    this.isRunning = true;
    while (this.waiting.length > 0) {
      if (this.gatherMs > 0) await sleep(this.gatherMs);
      const group = this.waiting.splice(0, LARGEST_GROUP);
      try {
        const results = await this.commit(group.map(({ item }) => item));
        group.forEach((each, index) => each.resolve(results[index] as Result));
      } catch (error) {
        // It fails all but the next group too, or in an outage each group would wait out the deadline in its turn.
        for (const each of [...group, ...this.waiting.splice(LARGEST_GROUP)]) each.reject(error);
      }
    }
    this.isRunning = false;
  }
}
