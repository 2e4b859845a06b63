/** What `work` has of its transaction. `Store` is the type of the store's other parts. */
export interface StoreTransaction<Store> {
  /** Its methods read and write within the transaction. One that returns `false` for a duplicate does not end it. */
  readonly store: Store;
  /**
   * Locks these names in their order, until the transaction ends. It waits while another transaction has one. A name has at
   * most 128 ASCII characters. Returns for each the time that `reserve` was last given, or 0.
   */
  lock(names: readonly string[]): Promise<number[]>;
  /** Stores a time for names that this transaction has locked. `sweep` may forget one that has passed. */
  reserve(names: readonly string[], until: number): Promise<void>;
}

export interface TransactionStore<Store> {
  /**
   * Commits all that `work` has written, or none of it if it rejects, and then rejects with the same error. Each read sees what
   * was committed before that read. After a deadlock it runs `work` again.
   */
  run<T>(work: (transaction: StoreTransaction<Store>) => Promise<T>): Promise<T>;
}
