import { type Expression, type SelectQueryBuilder, sql as raw, type SqlBool } from 'kysely';
import { AuthError } from '../../core/auth-error.js';
import { kindOf, quote } from '../../core/quote.js';
import { type Fields, isList, isRecord } from '../../core/values.js';
import type { AuthStore } from '../auth-store.js';
import { bulkOf, type BulkStore } from '../bulk-store.js';
import { type FeatureTables, type OwnTable, shapesOf, type Table, type TableShape } from '../tables.js';
import { anyTable, type Sql } from './schema.js';
import { insertRows } from './sql-bulk-store.js';

const OPERATORS: Partial<Record<string, string>> = { lt: '<', lte: '<=', gt: '>', gte: '>=' };
const MOST_ROWS = 1_000;

type Selection = SelectQueryBuilder<Record<string, Fields>, string, Fields>;

/** The table of this name, within the change that is under way. */
export function ownTable<Row extends object>(store: AuthStore, tables: FeatureTables, name: string): OwnTable<Row> {
  const [bulk, shape] = [bulkOf(store), shapesOf(tables).get(name)];
  if (bulk && shape) return new SqlTable(bulk, shape) as never;
  throw new TypeError(`The store has no table ${quote(name)}.`);
}

/** A feature's table. It checks every name and value against the migrations, so that all databases behave alike. */
export class SqlTable implements OwnTable<Fields> {
  constructor(
    private readonly store: BulkStore,
    private readonly shape: TableShape,
  ) {}

  async find(where: Fields): Promise<Fields | undefined> {
    return (await this.list(where, { limit: 1 }))[0];
  }

  async list(
    where: Fields = {},
    { orderBy, descending, limit = 100 }: Parameters<Table<Fields>['list']>[1] = {},
  ): Promise<Fields[]> {
    if (!Number.isInteger(limit) || limit < 1 || limit > MOST_ROWS)
      throw this.misuse(`limit must be from 1 to ${MOST_ROWS}`);
    if (orderBy !== undefined && !/^(string|integer|boolean)$/.test(this.typeOf(orderBy)))
      throw this.misuse(`databases differ in how they order ${orderBy}, which is a text or may be null`);
    const order = [...new Set([orderBy ?? [], this.shape.primaryKey].flat())];
    return this.select(where, (query) =>
      order.reduce(
        (ordered, column) => ordered.orderBy(column, descending ? 'desc' : 'asc'),
        query.limit(raw.lit(limit)),
      ),
    );
  }

  slice(where: Fields, orderBy: string, offset: number, limit: number): Promise<Fields[]> {
    return this.select(where, (query) => query.orderBy(orderBy).limit(raw.lit(limit)).offset(raw.lit(offset)));
  }

  all(where: Fields): Promise<Fields[]> {
    return this.select(where, (query) => query);
  }

  async set(where: Fields, changes: Fields): Promise<void> {
    const [condition, values] = [this.conditionOf(where, true), this.valuesOf(changes)];
    await this.store.onDatabase((database) =>
      database.writeAtOnce((sql) => anyTable(sql).updateTable(this.shape.name).set(values).where(condition).execute()),
    );
  }

  async insertAll(rows: readonly Fields[]): Promise<void> {
    const values = rows.map((row) => this.valuesOf(row));
    if (values.length > 0)
      await this.store.onDatabase((database) => database.write((sql) => insertRows(sql, this.shape.name, values)));
  }

  private async select(where: Fields, narrow: (query: Selection) => Selection): Promise<Fields[]> {
    const { name, columns } = this.shape;
    const condition = this.conditionOf(where);
    const rows = await this.read((sql) =>
      narrow(
        anyTable(sql)
          .selectFrom(name)
          .select([...columns.keys()])
          .where(condition),
      ).execute(),
    );
    for (const [column] of [...columns].filter(([, type]) => type.startsWith('boolean')))
      for (const row of rows) row[column] = row[column] === null ? null : row[column] === 1;
    return rows.map((row) => ({ ...row }));
  }

  async count(where: Fields = {}): Promise<number> {
    const condition = this.conditionOf(where);
    const [row] = await this.read((sql) =>
      anyTable(sql)
        .selectFrom(this.shape.name)
        .select(raw`count(*)`.as('count'))
        .where(condition)
        .execute(),
    );
    return Number(row?.count);
  }

  async insert(row: Fields): Promise<boolean> {
    const values = this.valuesOf({
      ...Object.fromEntries([...this.shape.columns.keys()].map((name) => [name, null])),
      ...row,
    });
    return this.store.onDatabase((database) =>
      database.insertUnlessDuplicate(this.shape.name as never, values as never),
    );
  }

  async update(where: Fields, changes: Fields): Promise<number | false> {
    const [condition, values] = [this.conditionOf(where, true), this.valuesOf(changes)];
    if (Object.keys(values).length === 0) return this.count(where);
    let matched = 0n;
    const update = async (sql: Sql): Promise<void> => {
      const query = anyTable(sql).updateTable(this.shape.name).set(values).where(condition);
      matched = (await query.executeTakeFirstOrThrow()).numUpdatedRows;
    };
    return (await this.store.onDatabase((database) => database.writeUnlessDuplicate(update))) && Number(matched);
  }

  async remove(where: Fields): Promise<number> {
    const condition = this.conditionOf(where, true);
    const { numDeletedRows } = await this.store.onDatabase((database) =>
      database.write((sql) => anyTable(sql).deleteFrom(this.shape.name).where(condition).executeTakeFirstOrThrow()),
    );
    return Number(numDeletedRows);
  }

  private read<T>(query: (sql: Sql) => Promise<T>): Promise<T> {
    return this.store.onDatabase((database) => database.read(query));
  }

  private conditionOf(where: Fields, isRequired = false): Expression<SqlBool> {
    const tests = Object.entries(where).flatMap(([column, wanted]) => {
      const name = raw.ref(column);
      const value = (given: unknown): unknown => this.valueOf(column, given ?? undefined);
      if (wanted === null && this.typeOf(column)) return raw`${name} is null`;
      if (!isRecord(wanted) || Object.keys(wanted).length === 0) return raw`${name} = ${value(wanted)}`;
      return Object.entries(wanted).map(([operator, given]) => {
        if (operator === 'in' && isList(given) && given.length <= MOST_ROWS)
          return given.length > 0 ? raw`${name} in (${raw.join(given.map(value))})` : raw`1 = 0`;
        const sign = Object.hasOwn(OPERATORS, operator) && OPERATORS[operator];
        if (!sign) throw this.misuse(`${column} takes lt, lte, gt, gte, or in with at most ${MOST_ROWS} values`);
        return raw`${name} ${raw.raw(sign)} ${value(given)}`;
      });
    });
    if (isRequired && tests.length === 0) throw this.misuse('a change needs a condition');
    return raw<SqlBool>`${raw.join([raw`1 = 1`, ...tests], raw` and `)}`;
  }

  private valuesOf(row: Fields): Fields {
    return Object.fromEntries(Object.entries(row).map(([column, value]) => [column, this.valueOf(column, value)]));
  }

  // `undefined` is refused, because a condition that dropped it would match every row.
  private valueOf(column: string, value: unknown): unknown {
    const type = this.typeOf(column);
    if (value === null && type.endsWith('?')) return null;
    if (type.startsWith('boolean') && typeof value === 'boolean') return Number(value);
    if (type.startsWith('integer') && Number.isSafeInteger(value)) return value;
    if (!/^(string|text)/.test(type) || typeof value !== 'string')
      throw this.misuse(`${column} is ${type}, and got ${kindOf(value)}`);
    // A caller may have chosen the text, so this is a refusal.
    const isTooLong = type.startsWith('string') && Array.from(value).length > 255;
    if (!isTooLong && !/[\0\p{Cs}]/u.test(value)) return value;
    const message = `${column} must ${isTooLong ? 'have at most 255 characters' : 'be valid Unicode without NUL characters'}`;
    throw new AuthError('validation_failed', { message: `${message}.`, fields: { [column]: [message] } });
  }

  private typeOf(column: string): string {
    const type = this.shape.columns.get(column);
    if (type !== undefined) return type;
    throw this.misuse(`it has no column ${quote(column)}`);
  }

  private misuse(reason: string): TypeError {
    return new TypeError(`The table ${this.shape.name}: ${reason}.`);
  }
}
