import { requireInternals } from './changed-internals.js';

/** libsql's synchronous connection, as far as it is used here. */
interface Connection {
  readonly inTransaction: boolean;
  exec(sql: string): unknown;
}

/**
 * Returns a commit that waits for the disk on libsql's own thread. libsql's two classes wrap the same native connection,
 * so the method of the asynchronous one works on the other. A commit that did nothing would lose every write.
 */
export async function asyncCommitOf(database: Connection, asyncClass: unknown): Promise<() => Promise<void>> {
  const { prototype } = asyncClass as { prototype: { exec(this: Connection, sql: string): Promise<void> } };
  const commit = async (): Promise<void> => prototype.exec.call(database, 'commit');

  database.exec('begin');
  const wasOpen = database.inTransaction;
  await commit().catch(() => undefined);
  requireInternals('libsql', 'a transaction cannot be committed', () => wasOpen && !database.inTransaction);
  return commit;
}
