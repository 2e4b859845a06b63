import type { Count, CounterStore } from '../auth-store.js';
import type { Database } from './database.js';
import type { Schema, Sql } from './schema.js';

type Row = Schema['auth_counters'];

export class SqlCounterStore implements CounterStore {
  constructor(private readonly database: Database) {}

  take(name: string, limit: number, windowMs: number, now: number): Promise<Count> {
    return this.database.write(async (sql) => {
      const row = await this.lock(sql, name);
      const { events, expires_at } = row && row.expires_at > now ? row : { events: 0, expires_at: now + windowMs };
      if (events >= limit) return { taken: false, count: events, expiresAt: expires_at };
      const next = { events: events + 1, expires_at };
      if (row) await update(sql, name, next);
      else
        await sql
          .insertInto('auth_counters')
          .values({ name, ...next })
          .execute();
      return { taken: true, count: next.events, expiresAt: expires_at };
    });
  }

  giveBack(name: string): Promise<void> {
    return this.database.write(async (sql) => {
      const row = await this.lock(sql, name);
      if (row) await (row.events > 1 ? update(sql, name, { events: row.events - 1 }) : remove(sql, name));
    });
  }

  prolong(name: string, windowMs: number, now: number): Promise<void> {
    return this.database.write((sql) => update(sql, name, { expires_at: now + windowMs }));
  }

  reset(name: string): Promise<void> {
    return this.database.write((sql) => remove(sql, name));
  }

  private lock(sql: Sql, name: string): Promise<Row | undefined> {
    return this.database
      .locking(sql.selectFrom('auth_counters').selectAll().where('name', '=', name))
      .executeTakeFirst();
  }
}

async function update(sql: Sql, name: string, changes: Partial<Row>): Promise<void> {
  await sql.updateTable('auth_counters').set(changes).where('name', '=', name).execute();
}

async function remove(sql: Sql, name: string): Promise<void> {
  await sql.deleteFrom('auth_counters').where('name', '=', name).execute();
}
