import type { Dialect } from 'kysely';

/** `conflict`: the database gave up on a transaction for the sake of another, and a second try may work. */
export type Fault = 'duplicate' | 'conflict' | 'missing table';

/** What differs between the databases. */
export interface Engine {
  readonly dialect: Dialect;
  /** Whether a transaction must lock the rows it reads. SQLite's locks the whole file. */
  readonly locksRows: boolean;
  faultOf(error: unknown): Fault | undefined;
  /** Runs `work` while no other instance migrates, such that a crash leaves nothing that the next run cannot finish. */
  migrating(work: (dialect: Dialect) => Promise<void>): Promise<void>;
  close(): Promise<void>;
}

export function codeOf(error: unknown): string {
  return String((error as { code?: unknown } | undefined)?.code);
}
