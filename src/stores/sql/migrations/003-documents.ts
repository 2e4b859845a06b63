import type { Sql } from '../schema.js';

export async function documents({ schema }: Sql): Promise<void> {
  await schema
    .createTable('auth_documents')
    .addColumn('kind', 'varchar(32)', (column) => column.notNull())
    .addColumn('name', 'varchar(255)', (column) => column.notNull())
    .addColumn('account_id', 'varchar(255)')
    .addColumn('details', 'text', (column) => column.notNull())
    .addPrimaryKeyConstraint('auth_documents_key', ['kind', 'name'])
    .execute();
  await schema.createIndex('auth_documents_account').on('auth_documents').column('account_id').execute();
}
