import { isDeepStrictEqual } from 'node:util';
import type { CreateTableBuilder } from 'kysely';
import { BootError } from '../../core/problems.js';
import { type ColumnType, type FeatureTables, type Migration, storedIndexName, storedName } from '../tables.js';
import type { Sql } from './schema.js';

const SQL_TYPES = { string: 'varchar(255)', text: 'text', integer: 'bigint', boolean: 'integer' } as const;

/** The migrations that the database has run, of every feature that has ever used it. */
export async function storedTables(sql: Sql): Promise<FeatureTables[]> {
  const rows = await sql.selectFrom('auth_feature_migrations').selectAll().orderBy('version').execute();
  return [...new Set(rows.map(({ feature }) => feature))].map((feature) => ({
    feature,
    migrations: rows.filter((row) => row.feature === feature).map((row) => JSON.parse(row.migration) as Migration),
  }));
}

interface Pending {
  readonly feature: string;
  readonly version: number;
  readonly step: Migration;
}

/** It throws for a migration that was changed after it had run. The database may have later ones, from a later release. */
export async function pendingMigrations(sql: Sql, features: readonly FeatureTables[]): Promise<Pending[]> {
  const stored = features.length > 0 ? await storedTables(sql) : [];
  return features.flatMap(({ feature, migrations }) => {
    const done = stored.find((each) => each.feature === feature)?.migrations ?? [];
    const changed = migrations.findIndex((step, index) => index < done.length && !isDeepStrictEqual(step, done[index]));
    if (changed !== -1)
      throw new BootError([
        `features.${feature}.migrations[${changed}]: is not the one that the database has run, ${JSON.stringify(done[changed])}. Put that back, and add a new one.`,
      ]);
    return migrations.map((step, index) => ({ feature, version: index + 1, step })).slice(done.length);
  });
}

export async function migrateFeatures(sql: Sql, features: readonly FeatureTables[], now: number): Promise<void> {
  for (const pending of await pendingMigrations(sql, features)) {
    const { feature, version, step } = pending;
    await apply(sql, pending);
    const row = { feature, version, migration: JSON.stringify(step), applied_at: now };
    await sql.insertInto('auth_feature_migrations').values(row).execute();
  }
}

async function apply({ schema }: Sql, { feature, version, step }: Pending): Promise<void> {
  const table = storedName(feature, 'table' in step ? step.table : step.createTable);
  const index = schema.createIndex(storedIndexName(feature, version)).on(table);
  if ('addColumn' in step) return schema.alterTable(table).addColumn(step.addColumn, sqlTypeOf(step.type)).execute();
  if ('createIndex' in step) return (step.unique ? index.unique() : index).columns([...step.createIndex]).execute();

  const { columns, primaryKey, accountColumn } = step;
  let creation: CreateTableBuilder<string, string> = schema.createTable(table);
  for (const [name, type] of Object.entries(columns))
    creation = creation.addColumn(name, sqlTypeOf(type), (column) => (type.endsWith('?') ? column : column.notNull()));
  await creation.addPrimaryKeyConstraint(storedIndexName(feature, `${version}_key`), [...primaryKey]).execute();
  if (accountColumn !== undefined && accountColumn !== primaryKey[0]) await index.column(accountColumn).execute();
}

function sqlTypeOf(type: string): (typeof SQL_TYPES)[ColumnType] {
  return SQL_TYPES[type.replace('?', '') as ColumnType];
}
