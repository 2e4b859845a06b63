import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';
import {
  type DatabaseConnection,
  type Dialect,
  SqliteAdapter,
  type SqliteDatabase,
  SqliteDriver,
  SqliteIntrospector,
  SqliteQueryCompiler,
} from 'kysely';
import Libsql from 'libsql';
import AsyncLibsql from 'libsql/promise';
import { asyncCommitOf } from '../../../nest/libsql.js';
import { IN_MEMORY } from '../../store.options.js';
import { codeOf, type Engine } from './engine.js';
import { PATIENCE_MS } from './pooled-connection.js';
import { prepareSqliteFile } from './sqlite-file.js';
import { withKeptStatements } from './sqlite-statements.js';

/** libsql under Kysely, with transactions that wait for another process without blocking the event loop. */
export async function sqliteEngine(path: string): Promise<Engine> {
  if (path !== IN_MEMORY) prepareSqliteFile(path);
  const database = await connect(path);
  const commit =
    path === IN_MEMORY
      ? undefined
      : await asyncCommitOf(database, AsyncLibsql).catch((error: unknown) => {
          database.close();
          throw error;
        });
  const statements = withKeptStatements(database);
  const driver = new ImmediateDriver(database, statements, commit);
  const dialect: Dialect = {
    createDriver: () => driver,
    createQueryCompiler: () => new SqliteQueryCompiler(),
    createAdapter: () => new SqliteAdapter(),
    createIntrospector: (sql) => new SqliteIntrospector(sql),
  };
  return {
    dialect,
    locksRows: false,
    now: "cast((julianday('now') - 2440587.5) * 86400000 as integer)",
    faultOf(error) {
      if (String(error).includes('FOREIGN KEY constraint failed')) return 'referenced';
      if (/^SQLITE_CONSTRAINT_(PRIMARYKEY|UNIQUE)$/.test(codeOf(error))) return 'duplicate';
      return String(error).includes('no such table') ? 'missing table' : undefined;
    },
    async migrating(work) {
      await driver.beginTransaction();
      try {
        await work(dialect);
      } catch (error) {
        if (database.inTransaction) database.exec('rollback');
        throw error;
      }
      database.exec('commit');
    },
    close() {
      statements.close();
      return Promise.resolve();
    },
  };
}

class ImmediateDriver extends SqliteDriver {
  private uses = 0;
  constructor(
    private readonly database: Libsql.Database,
    statements: SqliteDatabase,
    /** For a file. It leaves the event loop free while the disk works. */
    private readonly commit: (() => Promise<void>) | undefined,
  ) {
    super({ database: statements });
  }

  // libsql frees a statement only between turns of the event loop, which a loop of awaited queries never reaches.
  override async acquireConnection(): Promise<DatabaseConnection> {
    if (++this.uses % 64 === 0) await nextTurn();
    return super.acquireConnection();
  }

  // A plain BEGIN takes the write lock at the first write, when what was read before it may have changed.
  // Not as a prepared statement: libsql leaves one that met a lock unfinished, and no commit succeeds after it.
  override beginTransaction(): Promise<void> {
    return whenUnlocked(() => this.database.exec('begin immediate'));
  }

  // After a failed commit SQLite may have rolled back by itself, and a complaint about that would hide the cause.
  override async rollbackTransaction(connection: DatabaseConnection): Promise<void> {
    if (this.database.inTransaction) await super.rollbackTransaction(connection);
  }

  override async commitTransaction(connection: DatabaseConnection): Promise<void> {
    await (this.commit ? this.commit() : super.commitTransaction(connection));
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
  const deadline = performance.now() + PATIENCE_MS;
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
