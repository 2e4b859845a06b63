import type { ColumnDefinitionBuilder } from 'kysely';
import type { Sql } from '../schema.js';

const required = (column: ColumnDefinitionBuilder): ColumnDefinitionBuilder => column.notNull();
const key = (column: ColumnDefinitionBuilder): ColumnDefinitionBuilder => column.notNull().primaryKey();

export async function organizationsAndApiKeys({ schema }: Sql): Promise<void> {
  const statements = [
    schema
      .createTable('auth_organizations')
      .addColumn('id', 'varchar(64)', key)
      .addColumn('name', 'text', required)
      .addColumn('slug', 'varchar(64)', required)
      .addColumn('created_at', 'bigint', required),
    schema.createIndex('auth_organizations_slug').unique().on('auth_organizations').column('slug'),
    schema
      .createTable('auth_members')
      .addColumn('organization_id', 'varchar(64)', required)
      .addColumn('user_id', 'varchar(255)', required)
      .addColumn('role', 'varchar(64)', required)
      .addColumn('email', 'text')
      .addColumn('created_at', 'bigint', required)
      .addPrimaryKeyConstraint('auth_members_key', ['organization_id', 'user_id']),
    schema.createIndex('auth_members_user').on('auth_members').columns(['user_id', 'organization_id']),
    schema
      .createTable('auth_invitations')
      .addColumn('id', 'varchar(64)', key)
      .addColumn('hash', 'varchar(64)', required)
      .addColumn('organization_id', 'varchar(64)', required)
      .addColumn('email', 'text', required)
      .addColumn('role', 'varchar(64)', required)
      .addColumn('invited_by', 'varchar(255)')
      .addColumn('is_mailed', 'integer', required)
      .addColumn('created_at', 'bigint', required)
      .addColumn('expires_at', 'bigint', required),
    schema.createIndex('auth_invitations_hash').unique().on('auth_invitations').column('hash'),
    schema.createIndex('auth_invitations_owner').on('auth_invitations').column('organization_id'),
    schema.createIndex('auth_invitations_expiry').on('auth_invitations').column('expires_at'),
    schema
      .createTable('auth_api_keys')
      .addColumn('id', 'varchar(64)', key)
      .addColumn('hash', 'varchar(64)', required)
      .addColumn('owner_kind', 'varchar(16)', required)
      .addColumn('owner_id', 'varchar(255)', required)
      .addColumn('details', 'text', required)
      .addColumn('created_at', 'bigint', required)
      .addColumn('expires_at', 'bigint', required)
      .addColumn('used_at', 'bigint'),
    schema.createIndex('auth_api_keys_hash').unique().on('auth_api_keys').column('hash'),
    schema.createIndex('auth_api_keys_owner').on('auth_api_keys').columns(['owner_id', 'owner_kind']),
    schema.createIndex('auth_api_keys_expiry').on('auth_api_keys').column('expires_at'),
  ];
  for (const statement of statements) await statement.execute();
}
