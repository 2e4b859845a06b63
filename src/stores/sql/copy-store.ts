import { createHash } from 'node:crypto';
import { type Kysely, sql as raw } from 'kysely';
import { causeOf } from '../../core/outage.js';
import type { Fields } from '../../core/values.js';
import type { SqlSettings } from '../store.options.js';
import type { Database } from './database.js';
import { openDatabase } from './open-sql-store.js';
import { PRIMARY_KEYS, type Schema, type Sql, TABLES } from './schema.js';
import { insertRows } from './sql-bulk-store.js';

const PAGE = 1_000;
// The target has its own.
const COPIED = TABLES.filter((table) => table !== 'auth_migrations');

/** How many rows there are, and a sum of their contents that does not depend on their order. */
class Tally {
  rows = 0;
  sum = 0;

  add(page: readonly Fields[], columns: readonly string[]): void {
    this.rows += page.length;
    for (const row of page)
      this.sum =
        (this.sum +
          createHash('sha256')
            .update(JSON.stringify(columns.map((name) => row[name])))
            .digest()
            .readUIntBE(0, 6)) %
        2 ** 48;
  }
}

/** Copies every table in one transaction, and reads both sides again before it commits. Gives each table's count. */
export async function copyStore(
  from: SqlSettings,
  to: SqlSettings,
  now: number,
  progress: (rows: number) => void,
): Promise<Record<string, number>> {
  const source = await openDatabase(from, now, true);
  try {
    const target = await openDatabase(to, now);
    let refusal: string | undefined;
    const refuse = (reason: string): never => {
      throw new Error((refusal = reason));
    };
    return await target
      .write((sql) => copyInto(sql, source, refuse, progress))
      .catch((error: unknown) => {
        throw new Error(`${refusal ?? `The copy failed: ${causeOf(error)}.`} Nothing was copied.`, { cause: error });
      })
      .finally(() => target.engine.close());
  } finally {
    await source.engine.close();
  }
}

async function copyInto(
  sql: Sql,
  source: Database,
  refuse: (reason: string) => never,
  progress: (rows: number) => void,
): Promise<Record<string, number>> {
  // First, so that a second copy waits here, and then finds the target in use.
  await sql.deleteFrom('auth_revision').execute();
  for (const table of COPIED)
    if ((await pageOf(sql, table, undefined)).length > 0)
      refuse(
        `The target is in use: its table ${table} has rows. Give an empty database, which no application has started on.`,
      );
  // One of an earlier release lacks some tables, and some columns that have a default.
  const read = (table: keyof Schema, after: Fields | undefined): Promise<Fields[]> =>
    source.read((each) =>
      pageOf(each, table, after).catch((error: unknown) =>
        source.engine.faultOf(error) === 'missing table' ? [] : Promise.reject(error as Error),
      ),
    );
  const copied = new Map<keyof Schema, { tally: Tally; columns: string[] }>();
  let total = 0;
  for (const table of COPIED) {
    let page = await read(table, undefined);
    const tally = new Tally();
    const columns = Object.keys(page[0] ?? {});
    copied.set(table, { tally, columns });
    while (page.length > 0) {
      tally.add(page, columns);
      progress((total += page.length));
      [page] = await Promise.all([read(table, page.at(-1)), insertRows(sql, table, page)]);
    }
  }
  for (const [table, { tally, columns }] of copied) {
    const there = new Tally();
    const here = new Tally();
    // In step, so that the transaction is never idle for long.
    for (
      let [one, other] = await Promise.all([read(table, undefined), pageOf(sql, table, undefined)]);
      one.length + other.length > 0;
    ) {
      there.add(one, columns);
      here.add(other, columns);
      [one, other] = await Promise.all([
        one.length > 0 ? read(table, one.at(-1)) : [],
        other.length > 0 ? pageOf(sql, table, other.at(-1)) : [],
      ]);
    }
    if (there.rows !== tally.rows || there.sum !== tally.sum)
      refuse(`The table ${table} has changed during the copy. Stop the application, and run this again.`);
    if (here.rows !== tally.rows || here.sum !== tally.sum)
      refuse(`The target has ${here.rows} of the ${tally.rows} rows of ${table}, or has altered some.`);
  }
  if (copied.get('auth_revision')?.tally.rows === 0)
    await sql.insertInto('auth_revision').values({ id: 1, revision: 1 }).execute();
  return Object.fromEntries([...copied].map(([table, { tally }]) => [table, tally.rows]));
}

async function pageOf(sql: Sql, table: keyof Schema, after: Fields | undefined): Promise<Fields[]> {
  const [first = '', second] = PRIMARY_KEYS[table] as readonly (string | undefined)[];
  const all = (sql as unknown as Kysely<Record<string, Fields>>)
    .selectFrom(table as string)
    .selectAll()
    .orderBy(first)
    .limit(raw.lit(PAGE));
  const ordered = second === undefined ? all : all.orderBy(second);
  if (!after) return ordered.execute();
  // Two queries, because no one form of "(a, b) > (…)" uses the index on every database.
  const rest =
    second === undefined
      ? []
      : await ordered.where(first, '=', after[first]).where(second, '>', after[second]).execute();
  return rest.length === PAGE ? rest : [...rest, ...(await ordered.where(first, '>', after[first]).execute())];
}
