import { setTimeout as sleep } from 'node:timers/promises';
import { type Dialect, SqliteAdapter, SqliteDriver, SqliteIntrospector, SqliteQueryCompiler } from 'kysely';
import Libsql from 'libsql';

const LOCK_WAIT_MS = 5_000;

/** libsql under Kysely, with transactions that wait for another process without blocking the event loop. */
export async function libsqlDialect(path: string): Promise<Dialect> {
  const database = await connect(path);
  return {
    createDriver: () => new ImmediateDriver(database),
    createQueryCompiler: () => new SqliteQueryCompiler(),
    createAdapter: () => new SqliteAdapter(),
    createIntrospector: (sql) => new SqliteIntrospector(sql),
  };
}

export function isSqliteDuplicate(error: unknown): boolean {
  return /^SQLITE_CONSTRAINT_(PRIMARYKEY|UNIQUE)$/.test(codeOf(error));
}

class ImmediateDriver extends SqliteDriver {
  constructor(private readonly database: Libsql.Database) {
    super({ database });
  }

  // A plain BEGIN takes the write lock at the first write, when what was read before it may have changed.
  // Not as a prepared statement: libsql leaves one that met a lock unfinished, and no commit succeeds after it.
  override beginTransaction(): Promise<void> {
    return whenUnlocked(() => this.database.exec('begin immediate'));
  }
}

async function connect(path: string): Promise<Libsql.Database> {
  const database = new Libsql(path);
  try {
    // FULL: an account that was acknowledged survives a power cut.
    await whenUnlocked(() =>
      database.exec('pragma busy_timeout = 10; pragma journal_mode = WAL; pragma synchronous = FULL'),
    );
  } catch (error) {
    database.close();
    throw error;
  }
  return database;
}

async function whenUnlocked(run: () => unknown): Promise<void> {
  const deadline = performance.now() + LOCK_WAIT_MS;
  for (;;) {
    try {
      run();
      return;
    } catch (error) {
      if (!codeOf(error).startsWith('SQLITE_BUSY') || performance.now() > deadline) throw error;
      await sleep(25);
    }
  }
}

function codeOf(error: unknown): string {
  return String((error as { code?: unknown } | undefined)?.code);
}
