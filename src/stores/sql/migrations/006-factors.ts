import type { Sql } from '../schema.js';

export async function factors({ schema }: Sql): Promise<void> {
  await schema
    .createTable('auth_factors')
    .addColumn('id', 'varchar(64)', (column) => column.notNull().primaryKey())
    .addColumn('account_id', 'varchar(255)', (column) => column.notNull())
    .addColumn('kind', 'varchar(16)', (column) => column.notNull())
    .addColumn('counter', 'bigint', (column) => column.notNull())
    .addColumn('data', 'text', (column) => column.notNull())
    .addColumn('created_at', 'bigint', (column) => column.notNull())
    .addColumn('used_at', 'bigint')
    .execute();
  await schema.createIndex('auth_factors_account').on('auth_factors').column('account_id').execute();
  await schema.createIndex('auth_factors_kind').on('auth_factors').columns(['kind', 'id']).execute();
}
