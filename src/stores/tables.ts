/** A `string` has at most 255 characters, and can be in a key or an index. An `integer` can hold a time in milliseconds. */
export type ColumnType = 'string' | 'text' | 'integer' | 'boolean';

/** One step by which a feature's tables grow. A type that ends in `?` allows null. */
export type Migration =
  | {
      readonly createTable: string;
      readonly columns: Readonly<Record<string, ColumnType | `${ColumnType}?`>>;
      /** One column or two. */
      readonly primaryKey: readonly string[];
      /** The column with the id of the account that a row belongs to. The row is deleted with that account. */
      readonly accountColumn?: string;
    }
  | { readonly table: string; readonly addColumn: string; readonly type: `${ColumnType}?` }
  | { readonly table: string; readonly createIndex: readonly string[]; readonly unique?: boolean };

/** Each column has a value, `null`, one of several values, or a range. All of them must hold. */
export type Where<Row> = {
  readonly [Column in keyof Row]?:
    | Row[Column]
    | { readonly in: readonly Row[Column][] }
    | { readonly [Bound in 'lt' | 'lte' | 'gt' | 'gte']?: Row[Column] };
};

/** A table of a feature. Within `change` its methods are a part of that transaction. */
export interface Table<Row extends object> {
  find(where: Where<Row>): Promise<Row | undefined>;
  /** Default: the first 100 rows, by the primary key. */
  list(
    where?: Where<Row>,
    options?: { orderBy?: keyof Row & string; descending?: boolean; limit?: number },
  ): Promise<Row[]>;
  count(where?: Where<Row>): Promise<number>;
  /** Returns `false` when its primary key or a unique index is taken. */
  insert(row: Row): Promise<boolean>;
  /** Returns how many rows have matched, or `false` when a key is taken. */
  update(where: Where<Row>, changes: Partial<Row>): Promise<number | false>;
  /** Returns how many rows it has deleted. */
  remove(where: Where<Row>): Promise<number>;
}

/** @internal What the built-in features can do with a table beyond that. */
export interface OwnTable<Row extends object> extends Table<Row> {
  /** In no order, and however many they are. It is for rows whose number an option limits. */
  all(where: Where<Row>): Promise<Row[]>;
  /** By `orderBy`, without the first `offset`. */
  slice(where: Where<Row>, orderBy: keyof Row & string, offset: number, limit: number): Promise<Row[]>;
  /** As `update`, for columns that are in no key, and with fewer round trips. */
  set(where: Where<Row>, changes: Partial<Row>): Promise<void>;
  /** In few statements. It fails if a key is taken. */
  insertAll(rows: readonly Row[]): Promise<void>;
}

/** The migrations of one feature. The store keeps each one that it has run, so it knows the tables without the feature. */
export interface FeatureTables {
  readonly feature: string;
  readonly migrations: readonly Migration[];
}

/** A table as its migrations leave it. `name` is the one in the database. */
export interface TableShape {
  readonly name: string;
  readonly columns: Map<string, string>;
  readonly primaryKey: readonly string[];
  readonly accountColumn: string | undefined;
}

// No id of an application's feature has a dot.
const BUILT_IN = 'auth.';

/** The tables of a built-in feature. `name` is stored, so it must never change. Released migrations are never edited. */
export function builtInTables(name: string, migrations: readonly Migration[]): FeatureTables {
  return { feature: BUILT_IN + name, migrations };
}

/** It is stored, so it must never change. `app_` keeps an application's tables apart from every one that a later release may add. */
export function storedName(feature: string, table: string): string {
  return feature.startsWith(BUILT_IN) ? `auth_${table}` : `auth_app_${feature}_${table}`;
}

/** The name of the index or the key that a migration makes. */
export function storedIndexName(feature: string, suffix: string | number): string {
  return feature.startsWith(BUILT_IN)
    ? `auth_${feature.slice(BUILT_IN.length)}_${suffix}`
    : storedName(feature, String(suffix));
}

/** By the names that the feature has given them. */
export function shapesOf({ feature, migrations }: FeatureTables): Map<string, TableShape> {
  const shapes = new Map<string, TableShape>();
  for (const step of migrations) {
    if ('addColumn' in step) shapes.get(step.table)?.columns.set(step.addColumn, step.type);
    if (!('createTable' in step)) continue;
    const { createTable: table, columns, primaryKey, accountColumn } = step;
    shapes.set(table, {
      name: storedName(feature, table),
      columns: new Map(Object.entries(columns)),
      primaryKey,
      accountColumn,
    });
  }
  return shapes;
}

/** A column of text, by its names in the database. `key` is the table's whole primary key, and is text too. */
export interface TextColumn {
  readonly table: string;
  readonly key: string;
  readonly column: string;
}

/** All rows that match, a thousand at a time and by their ids, which are the table's key. */
export async function* inPages<Row extends { id: string }>(
  table: Table<Row>,
  where: Where<Row>,
): AsyncGenerator<Row[]> {
  const limit = 1_000;
  for (let after = '', count = limit; count === limit;) {
    const rows = await table.list({ ...where, id: { gt: after } }, { limit });
    [after, count] = [rows.at(-1)?.id ?? '', rows.length];
    if (count > 0) yield rows;
  }
}
