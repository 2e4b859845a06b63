import { accountsAndSessions } from './migrations/001-accounts-and-sessions.js';
import type { Sql } from './schema.js';

// A migration's number is its place here. Users' databases have run these: append, and never edit or reorder.
const MIGRATIONS = [accountsAndSessions];

/** Brings the tables up to date in one transaction, so that a crash or a second instance never sees half of it. */
export function migrate(database: Sql, now: number): Promise<void> {
  return database.transaction().execute(async (sql) => {
    await sql.schema
      .createTable('auth_migrations')
      .ifNotExists()
      .addColumn('version', 'integer', (column) => column.notNull().primaryKey())
      .addColumn('applied_at', 'bigint', (column) => column.notNull())
      .execute();
    const latest = await sql
      .selectFrom('auth_migrations')
      .select('version')
      .orderBy('version', 'desc')
      .executeTakeFirst();
    const applied = latest?.version ?? 0;
    if (applied > MIGRATIONS.length) {
      throw new Error(
        `it has format ${applied}, and this release reads up to ${MIGRATIONS.length}. Upgrade nestjs-secured`,
      );
    }
    for (const [index, migration] of MIGRATIONS.entries()) {
      if (index < applied) continue;
      await migration(sql);
      await sql
        .insertInto('auth_migrations')
        .values({ version: index + 1, applied_at: now })
        .execute();
    }
  });
}
