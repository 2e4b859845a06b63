import type { ColumnDefinitionBuilder as Column } from 'kysely';
import type { Sql } from '../schema.js';

const required = (column: Column): Column => column.notNull();
const key = (column: Column): Column => column.notNull().primaryKey();
const zero = (column: Column): Column => column.notNull().defaultTo(0);

export async function manyInstances(sql: Sql): Promise<void> {
  const { schema } = sql;
  const statements = [
    schema.alterTable('auth_accounts').addColumn('email_verified', 'integer', zero),
    schema.alterTable('auth_sessions').addColumn('details', 'text'),
    schema.alterTable('auth_signing_keys').addColumn('signs_from', 'bigint', zero),
    schema.alterTable('auth_signing_keys').addColumn('token_lifetime', 'bigint', zero),
    schema.alterTable('auth_revocations').addColumn('revision', 'bigint', (column) => column.notNull().defaultTo(1)),
    schema.createIndex('auth_revocations_revision').on('auth_revocations').column('revision'),
    schema.createIndex('auth_revocations_expiry').on('auth_revocations').column('expires_at'),
    schema.createTable('auth_revision').addColumn('id', 'integer', key).addColumn('revision', 'bigint', required),
    sql.insertInto('auth_revision').values({ id: 1, revision: 1 }),
    schema
      .createTable('auth_counters')
      .addColumn('name', 'varchar(128)', key)
      .addColumn('events', 'bigint', required)
      .addColumn('expires_at', 'bigint', required),
    schema.createIndex('auth_counters_expiry').on('auth_counters').column('expires_at'),
    schema
      .createTable('auth_one_time_tokens')
      .addColumn('hash', 'varchar(64)', key)
      .addColumn('purpose', 'varchar(32)', required)
      .addColumn('account_id', 'varchar(255)', required)
      .addColumn('details', 'text', required)
      .addColumn('expires_at', 'bigint', required),
    schema.createIndex('auth_one_time_tokens_account').on('auth_one_time_tokens').column('account_id'),
    schema.createIndex('auth_one_time_tokens_expiry').on('auth_one_time_tokens').column('expires_at'),
  ];
  for (const statement of statements) await statement.execute();
}
