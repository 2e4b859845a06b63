import type { ColumnDefinitionBuilder } from 'kysely';
import type { Sql } from '../schema.js';

const required = (column: ColumnDefinitionBuilder): ColumnDefinitionBuilder => column.notNull();

export async function jobs({ schema }: Sql): Promise<void> {
  await schema
    .createTable('auth_jobs')
    .addColumn('id', 'varchar(64)', (column) => column.notNull().primaryKey())
    .addColumn('kind', 'varchar(64)', required)
    .addColumn('details', 'text', required)
    .addColumn('created_at', 'bigint', required)
    .addColumn('run_at', 'bigint', required)
    .addColumn('tries', 'integer', required)
    .addColumn('holder', 'varchar(64)')
    .addColumn('leased_until', 'bigint', required)
    .addColumn('expires_at', 'bigint', required)
    .execute();
  await schema.createIndex('auth_jobs_due').on('auth_jobs').columns(['kind', 'run_at']).execute();
  await schema.createIndex('auth_jobs_holder').on('auth_jobs').column('holder').execute();
  await schema.createIndex('auth_jobs_expiry').on('auth_jobs').column('expires_at').execute();
}
