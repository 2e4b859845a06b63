import { Kysely } from 'kysely';
import { BootError } from '../../core/problems.js';
import { reasonOf } from '../../core/quote.js';
import type { AuthStore } from '../auth-store.js';
import { IN_MEMORY } from '../store-url.js';
import { Database } from './database.js';
import { migrate } from './migrate.js';
import type { Schema, Sql } from './schema.js';
import { SqlStore } from './sql-store.js';
import { isSqliteDuplicate, libsqlDialect } from './sqlite-dialect.js';
import { prepareSqliteFile } from './sqlite-file.js';

export async function openSqlite(path: string, now: number): Promise<AuthStore> {
  let sql: Sql | undefined;
  try {
    if (path !== IN_MEMORY) prepareSqliteFile(path);
    sql = new Kysely<Schema>({ dialect: await libsqlDialect(path) });
    await migrate(sql, now);
    return new SqlStore(new Database(sql, isSqliteDuplicate));
  } catch (error) {
    await sql?.destroy();
    throw new BootError([`store: ${path} cannot be opened: ${reasonOf(error)}.`]);
  }
}
