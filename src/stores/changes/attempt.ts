import type { AuthStore } from '../auth-store.js';
import type { StoreTransaction } from '../transaction-store.js';

/** Ends an attempt that cannot go on yet. The transaction is rolled back, `resume` runs, and the change begins again. */
export class Interruption extends Error {
  constructor(readonly resume?: () => Promise<unknown>) {
    super('A change was interrupted, and will run again.');
  }
}

/** What a change has done in one transaction. */
export class Attempt {
  readonly locks = new Set<string>();
  readonly afterCommit: (() => void)[] = [];
  readonly lastly: (() => Promise<void>)[] = [];
  /** They run when the commit was sent and its answer is missing. */
  readonly ifInDoubt: (() => void)[] = [];
  /** How many of its writes outside the store it has passed. */
  outsideWrites = 0;
  /** The answers from outside that it has used since the last of those. */
  readonly questions = new Set<string>();
  /** `committing` lasts if the commit fails. */
  state: 'open' | 'committing' | 'committed' = 'open';
  private readonly batches = new Map<(items: never[]) => Promise<unknown>, unknown[]>();
  private failure: Error | undefined;

  constructor(readonly transaction: StoreTransaction<AuthStore>) {}

  /** Runs a part of the change. If that fails, so does the whole, also where a caller catches the error. */
  async part<T>(work: () => Promise<T>): Promise<T> {
    if (this.failure) throw this.failure;
    try {
      return await work();
    } catch (error) {
      this.failure ??= error as Error;
      throw error;
    }
  }

  collect<Item>(write: (items: Item[]) => Promise<unknown>, item: Item): void {
    const items = this.batches.get(write) ?? [];
    items.push(item);
    this.batches.set(write, items);
  }

  /** Runs all of the change, and writes what it has collected. */
  async whole<T>(work: () => Promise<T>): Promise<T> {
    const result = await this.part(work).catch((error: unknown) => {
      throw this.failure instanceof Interruption ? this.failure : error;
    });
    if (this.failure) throw this.failure;
    // Writing one batch may add to another, also to one that has been written.
    for (const [write, items] of this.batches) {
      this.batches.delete(write);
      await this.part(() => write(items as never[]));
    }
    this.state = 'committing';
    return result;
  }
}
