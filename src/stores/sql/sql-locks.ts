import { sql as raw } from 'kysely';
import { type Database, inParts } from './database.js';
import type { Engine } from './engines/engine.js';
import type { Schema, Sql } from './schema.js';

// A lock is a row among the counters, where the release of format 8 keeps its lease under the same name. So the instances of
// both wait for each other during an upgrade: that one for the row, and this one for the time in it.

/** As `StoreTransaction.lock`. */
export async function lockRows(database: Database, names: readonly string[]): Promise<number[]> {
  const reserved = new Map<string, number>();
  for (const part of inParts(names))
    for (const { name, events, expires_at } of await database.write((sql) => lockPart(sql, database.engine, part)))
      if (events > 0) reserved.set(name, expires_at);
  return names.map((name) => reserved.get(name) ?? 0);
}

/** As `StoreTransaction.reserve`. */
export async function reserveRows(database: Database, names: readonly string[], until: number): Promise<void> {
  for (const part of inParts(names))
    await database.write((sql) => {
      const values = { events: 1, expires_at: until };
      const insert = sql.insertInto('auth_counters').values(part.map((name) => ({ name, ...values })));
      return (
        database.engine.isMysql
          ? insert.onDuplicateKeyUpdate(values)
          : insert.onConflict((conflict) => conflict.column('name').doUpdateSet(values))
      ).execute();
    });
}

async function lockPart(sql: Sql, engine: Engine, names: readonly string[]): Promise<Schema['auth_counters'][]> {
  const select = sql.selectFrom('auth_counters').selectAll().where('name', 'in', names);
  if (!engine.locksRows) return select.execute();
  const insert = sql.insertInto('auth_counters').values(names.map((name) => ({ name, events: 0, expires_at: 0 })));
  const unchanged = { events: raw.ref<number>('auth_counters.events') };
  if (!engine.isMysql)
    return insert
      .onConflict((conflict) => conflict.column('name').doUpdateSet(unchanged))
      .returningAll()
      .execute();
  await insert.onDuplicateKeyUpdate(unchanged).execute();
  return select.execute();
}
