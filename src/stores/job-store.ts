export interface JobRecord {
  readonly id: string;
  /** At most 64 ASCII characters. */
  readonly kind: string;
  readonly details: Readonly<Record<string, unknown>>;
  readonly createdAt: number;
  /** It is not claimed before that. */
  readonly runAt: number;
  /** How often it has been leased. */
  readonly tries: number;
  /** Who has its lease: a random text of at most 64 characters. */
  readonly holder: string | undefined;
}

export type LeasedJob = JobRecord & { readonly holder: string };

export interface Backlog {
  readonly waiting: number;
  /** Those of them that have failed a try. This and `oldestAt` leave out kinds with a colon, which wait for a customer's server. */
  readonly failing: number;
  /** The earliest `createdAt`. */
  readonly oldestAt: number | undefined;
}

/** Work that waits. A lease runs by the store's own clock, because those of the instances may differ. */
export interface JobStore {
  /** One with a `holder` is leased from the start. */
  insert(jobs: readonly JobRecord[], leaseMs: number): Promise<void>;
  /** The kinds of those whose `runAt` has come, and that have no running lease. */
  dueKinds(now: number): Promise<string[]>;
  /** Leases up to `limit` due jobs, the earliest first, and counts a try of each. No two calls get the same job. */
  claim(kind: string, now: number, limit: number, holder: string, leaseMs: number): Promise<LeasedJob[]>;
  /** Renews the lease of those that still have their holder, and returns how many they are. */
  extend(jobs: readonly LeasedJob[], leaseMs: number): Promise<number>;
  /** Gives the lease back, unless the job has another holder by now. */
  release(job: LeasedJob, runAt: number): Promise<void>;
  /** Returns `false`, and changes nothing, if the job is gone or has another holder. */
  remove(job: LeasedJob): Promise<boolean>;
  /** Does what `remove` does for each, in one round trip. Without it, they go one by one. */
  removeAll?(jobs: readonly LeasedJob[]): Promise<void>;
  backlog(): Promise<Backlog>;
}
