import { builtInTables } from '../../stores/tables.js';

export interface DomainRow {
  id: string;
  organization_id: string;
  /** In ASCII and small letters. It never changes. */
  name: string;
  /** What the TXT record has to hold. */
  proof: string;
  /** The name once more while it is verified. Its index lets only one organization have it. */
  verified_name: string | null;
  /** It is null unless the record has proved the domain. */
  checked_at: number | null;
  missing_since: number | null;
  created_at: number;
}

export interface ConnectionRow {
  id: string;
  organization_id: string;
  type: 'oidc' | 'saml';
  /** The address of the endpoint `sso` as it was when the connection was made. The provider knows us by it. */
  base_url: string;
  /** `ProviderSettings` as JSON. It is null in a draft. */
  provider: string | null;
  /** The client's secret, sealed. */
  secret: string | null;
  default_role: string;
  trust_mfa: boolean;
  /** It is null while the connection is off. */
  enabled_at: number | null;
  /** It rises to end the connection's sessions, and the sign-ins that are under way. */
  generation: number;
  /** It rises with each new issuer, and is a part of every link's key. */
  link_epoch: number;
  tested_at: number | null;
  /** When `metadataUrl` was last read for its certificates. It is null without one. */
  checked_at: number | null;
  created_at: number;
}

/** Finds the links of a connection, which are stored as those of any provider. */
export interface LinkRow {
  connection_id: string;
  link_key: string;
  account_id: string;
}

/** An organization that asks nothing has no row. */
export interface SecurityRow {
  organization_id: string;
  require_sso: boolean;
  require_mfa: boolean;
  max_age: number | null;
}

export interface FormerMemberRow {
  account_id: string;
  organization_id: string;
}

export const SSO_TABLES = builtInTables('sso', [
  {
    createTable: 'domains',
    columns: {
      id: 'string',
      organization_id: 'string',
      name: 'string',
      proof: 'string',
      verified_name: 'string?',
      checked_at: 'integer?',
      missing_since: 'integer?',
      created_at: 'integer',
    },
    primaryKey: ['id'],
  },
  { table: 'domains', createIndex: ['organization_id'] },
  { table: 'domains', createIndex: ['verified_name'], unique: true },
  {
    createTable: 'connections',
    columns: {
      id: 'string',
      organization_id: 'string',
      type: 'string',
      base_url: 'text',
      provider: 'text?',
      secret: 'text?',
      default_role: 'string',
      trust_mfa: 'boolean',
      enabled_at: 'integer?',
      generation: 'integer',
      link_epoch: 'integer',
      tested_at: 'integer?',
      checked_at: 'integer?',
      created_at: 'integer',
    },
    primaryKey: ['id'],
  },
  { table: 'connections', createIndex: ['organization_id'] },
  {
    createTable: 'connection_links',
    columns: { connection_id: 'string', link_key: 'string', account_id: 'string' },
    primaryKey: ['connection_id', 'link_key'],
    accountColumn: 'account_id',
  },
  {
    createTable: 'organization_security',
    columns: { organization_id: 'string', require_sso: 'boolean', require_mfa: 'boolean', max_age: 'integer?' },
    primaryKey: ['organization_id'],
  },
  {
    createTable: 'bound_members',
    columns: { domain_id: 'string', organization_id: 'string', user_id: 'string', member_since: 'integer' },
    primaryKey: ['domain_id', 'user_id'],
  },
  { table: 'bound_members', createIndex: ['organization_id', 'user_id'] },
  {
    createTable: 'former_members',
    columns: { account_id: 'string', organization_id: 'string' },
    primaryKey: ['account_id', 'organization_id'],
    accountColumn: 'account_id',
  },
  { table: 'former_members', createIndex: ['organization_id'] },
]);
