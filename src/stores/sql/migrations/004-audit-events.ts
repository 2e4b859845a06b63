import type { Sql } from '../schema.js';

export async function auditEvents({ schema }: Sql): Promise<void> {
  await schema
    .createTable('auth_audit_events')
    .addColumn('id', 'varchar(64)', (column) => column.notNull().primaryKey())
    .addColumn('user_id', 'varchar(255)')
    .addColumn('action', 'varchar(255)', (column) => column.notNull())
    .addColumn('details', 'text', (column) => column.notNull())
    .addColumn('expires_at', 'bigint', (column) => column.notNull())
    .execute();
  await schema.createIndex('auth_audit_events_user').on('auth_audit_events').columns(['user_id', 'id']).execute();
  await schema.createIndex('auth_audit_events_action').on('auth_audit_events').columns(['action', 'id']).execute();
  await schema.createIndex('auth_audit_events_expiry').on('auth_audit_events').column('expires_at').execute();
}
