import type { ColumnDefinitionBuilder } from 'kysely';
import type { Sql } from '../schema.js';

const required = (column: ColumnDefinitionBuilder): ColumnDefinitionBuilder => column.notNull();
const key = (column: ColumnDefinitionBuilder): ColumnDefinitionBuilder => column.notNull().primaryKey();

export async function accountsAndSessions({ schema }: Sql): Promise<void> {
  const statements = [
    schema
      .createTable('auth_accounts')
      .addColumn('id', 'varchar(255)', key)
      .addColumn('username', 'text')
      .addColumn('email', 'text')
      .addColumn('password_hash', 'text', required)
      .addColumn('roles', 'text', required)
      .addColumn('profile', 'text', required)
      .addColumn('disabled', 'integer', required)
      .addColumn('created_at', 'bigint', required),
    schema
      .createTable('auth_logins')
      .addColumn('login_key', 'varchar(64)', key)
      .addColumn('account_id', 'varchar(255)', required),
    schema.createIndex('auth_logins_account').on('auth_logins').column('account_id'),
    schema
      .createTable('auth_sessions')
      .addColumn('id', 'varchar(64)', key)
      .addColumn('account_id', 'varchar(255)', required)
      .addColumn('generation', 'integer', required)
      .addColumn('refresh_count', 'integer', required)
      .addColumn('created_at', 'bigint', required)
      .addColumn('refreshed_at', 'bigint', required)
      .addColumn('expires_at', 'bigint', required)
      .addColumn('access_expires_at', 'bigint', required),
    schema.createIndex('auth_sessions_account').on('auth_sessions').column('account_id'),
    schema.createIndex('auth_sessions_expiry').on('auth_sessions').column('expires_at'),
    schema
      .createTable('auth_refresh_tokens')
      .addColumn('hash', 'varchar(64)', key)
      .addColumn('session_id', 'varchar(64)', required)
      .addColumn('expires_at', 'bigint', required)
      .addColumn('used_at', 'bigint'),
    schema.createIndex('auth_refresh_tokens_session').on('auth_refresh_tokens').column('session_id'),
    schema.createIndex('auth_refresh_tokens_expiry').on('auth_refresh_tokens').column('expires_at'),
    schema
      .createTable('auth_revocations')
      .addColumn('kind', 'varchar(16)', required)
      .addColumn('target', 'varchar(255)', required)
      .addColumn('below', 'bigint', required)
      .addColumn('expires_at', 'bigint', required)
      .addPrimaryKeyConstraint('auth_revocations_key', ['kind', 'target']),
    schema
      .createTable('auth_signing_keys')
      .addColumn('serial', 'integer', key)
      .addColumn('kid', 'varchar(64)', required)
      .addColumn('algorithm', 'varchar(16)', required)
      .addColumn('private_key', 'text', required)
      .addColumn('created_at', 'bigint', required),
  ];
  for (const statement of statements) await statement.execute();
}
