import { sql as raw } from 'kysely';
import type { Count, CounterStore } from '../auth-store.js';
import { type Database, inParts } from './database.js';
import type { Schema, Sql } from './schema.js';

type Row = Schema['auth_counters'];

export class SqlCounterStore implements CounterStore {
  constructor(private readonly database: Database) {}

  async take(name: string, limit: number, windowMs: number, now: number): Promise<Count> {
    const counted =
      this.database.engine.combinesWrites &&
      limit > 0 &&
      (await this.database.writeAtOnce((sql) => countAtOnce(sql, name, limit, now + windowMs, now)));
    if (counted) return { taken: true, count: counted.events, expiresAt: counted.expires_at };
    return this.database.write(async (sql) => {
      const row = await this.lock(sql, name);
      const { events, expires_at } = row && row.expires_at > now ? row : { events: 0, expires_at: now + windowMs };
      if (events >= limit) return { taken: false, count: events, expiresAt: expires_at };
      const next = { events: events + 1, expires_at };
      if (row) await sql.updateTable('auth_counters').set(next).where('name', '=', name).execute();
      else
        await sql
          .insertInto('auth_counters')
          .values({ name, ...next })
          .execute();
      return { taken: true, count: next.events, expiresAt: expires_at };
    });
  }

  async giveBack(name: string): Promise<void> {
    await this.database.writeAtOnce((sql) =>
      sql
        .updateTable('auth_counters')
        // In this order, because MySQL would read the new count.
        .set({ expires_at: raw`case when events > 1 then expires_at else 0 end`, events: raw`events - 1` })
        .where('name', '=', name)
        .where('events', '>', 0)
        .execute(),
    );
  }

  async prolong(name: string, windowMs: number, now: number): Promise<void> {
    await this.database.writeAtOnce((sql) =>
      sql
        .updateTable('auth_counters')
        .set({ expires_at: now + windowMs })
        .where('name', '=', name)
        .where('events', '>', 0)
        .execute(),
    );
  }

  reset(name: string): Promise<void> {
    return this.resetAll([name]);
  }

  async resetAll(names: readonly string[]): Promise<void> {
    for (const part of inParts(names))
      await this.database.writeAtOnce((sql) => sql.deleteFrom('auth_counters').where('name', 'in', part).execute());
  }

  private lock(sql: Sql, name: string): Promise<Row | undefined> {
    return this.database
      .locking(sql.selectFrom('auth_counters').selectAll().where('name', '=', name))
      .executeTakeFirst();
  }
}

/** Returns undefined when the limit is reached. */
function countAtOnce(sql: Sql, name: string, limit: number, expiresAt: number, now: number): Promise<Row | undefined> {
  const [events, expiry] = [raw.ref('auth_counters.events'), raw.ref('auth_counters.expires_at')];
  const hasExpired = raw`${expiry} <= ${now}`;
  return sql
    .insertInto('auth_counters')
    .values({ name, events: 1, expires_at: expiresAt })
    .onConflict((conflict) =>
      conflict
        .column('name')
        .doUpdateSet({
          events: raw`case when ${hasExpired} then 1 else ${events} + 1 end`,
          expires_at: raw`case when ${hasExpired} then ${expiresAt} else ${expiry} end`,
        })
        .where(raw<boolean>`${hasExpired} or ${events} < ${limit}`),
    )
    .returningAll()
    .executeTakeFirst();
}
