import type { SqliteDatabase, SqliteStatement } from 'kysely';
import type Libsql from 'libsql';
import { LRUCache } from 'lru-cache';

/** Preparing a statement takes longer than running it. */
export function withKeptStatements(database: Libsql.Database): SqliteDatabase {
  const kept = new LRUCache<string, SqliteStatement>({ max: 200 });
  const prepare = (sql: string): SqliteStatement => {
    const statement: SqliteStatement = database.prepare(sql);
    // libsql leaves one that has failed unfinished, so that one is not used again.
    const keeping = <T>(result: () => T): T => {
      kept.delete(sql);
      const value = result();
      if (sql.length < 1_000) kept.set(sql, wrapped);
      return value;
    };
    const wrapped: SqliteStatement = {
      reader: statement.reader,
      all: (parameters) => keeping(() => statement.all(parameters)),
      run: (parameters) => keeping(() => statement.run(parameters)),
      iterate: (parameters) => statement.iterate(parameters),
    };
    return wrapped;
  };
  return {
    prepare: (sql) => kept.get(sql) ?? prepare(sql),
    close() {
      kept.clear();
      database.close();
    },
    get inTransaction() {
      return database.inTransaction;
    },
  };
}
