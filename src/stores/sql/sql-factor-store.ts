import { sql as raw } from 'kysely';
import type { FactorRecord, FactorStore } from '../factor-store.js';
import type { Database } from './database.js';
import type { Schema } from './schema.js';

type Row = Schema['auth_factors'];

export class SqlFactorStore implements FactorStore {
  constructor(private readonly database: Database) {}

  insert(factor: FactorRecord): Promise<boolean> {
    return this.database.insertUnlessDuplicate('auth_factors', toFactorRow(factor));
  }

  find(id: string): Promise<FactorRecord | undefined> {
    return this.database.read(
      async (sql) => (await sql.selectFrom('auth_factors').selectAll().where('id', '=', id).execute()).map(toFactor)[0],
    );
  }

  listOf(accountId: string): Promise<FactorRecord[]> {
    return this.database.read(async (sql) =>
      (
        await sql
          .selectFrom('auth_factors')
          .selectAll()
          .where('account_id', '=', accountId)
          .orderBy('created_at')
          .orderBy('id')
          .execute()
      ).map(toFactor),
    );
  }

  page(kind: FactorRecord['kind'], after: string, limit: number): Promise<FactorRecord[]> {
    return this.database.read(async (sql) =>
      (
        await sql
          .selectFrom('auth_factors')
          .selectAll()
          .where('kind', '=', kind)
          .where('id', '>', after)
          .orderBy('id')
          .limit(raw.lit(limit))
          .execute()
      ).map(toFactor),
    );
  }

  use(id: string, counter: number, at: number): Promise<boolean> {
    return this.change(id, (row) => row.counter < counter || (row.counter === 0 && counter === 0), {
      counter,
      used_at: at,
    });
  }

  revise(id: string, from: string, to: string): Promise<boolean> {
    return this.change(id, (row) => row.data === from, { data: to });
  }

  replace(accountId: string, kinds: readonly FactorRecord['kind'][], factors: readonly FactorRecord[]): Promise<void> {
    return this.database.write(async (sql) => {
      await sql.deleteFrom('auth_factors').where('account_id', '=', accountId).where('kind', 'in', kinds).execute();
      if (factors.length > 0) await sql.insertInto('auth_factors').values(factors.map(toFactorRow)).execute();
    });
  }

  remove(id: string): Promise<boolean> {
    return this.database.write(
      async (sql) =>
        (await sql.deleteFrom('auth_factors').where('id', '=', id).executeTakeFirstOrThrow()).numDeletedRows > 0,
    );
  }

  private change(id: string, fits: (row: Row) => boolean, changes: Partial<Row>): Promise<boolean> {
    return this.database.write(async (sql) => {
      const row = await this.database
        .locking(sql.selectFrom('auth_factors').selectAll().where('id', '=', id))
        .executeTakeFirst();
      if (!row || !fits(row)) return false;
      await sql.updateTable('auth_factors').set(changes).where('id', '=', id).execute();
      return true;
    });
  }
}

export function toFactorRow({ id, accountId, kind, counter, data, createdAt, usedAt }: FactorRecord): Row {
  return { id, account_id: accountId, kind, counter, data, created_at: createdAt, used_at: usedAt ?? null };
}

export function toFactor({ id, account_id, kind, counter, data, created_at, used_at }: Row): FactorRecord {
  return { id, accountId: account_id, kind, counter, data, createdAt: created_at, usedAt: used_at ?? undefined };
}
