import { type OwnTable, builtInTables } from '../../stores/tables.js';

export interface DirectoryRow {
  id: string;
  organization_id: string;
  /** Its SCIM base, as it was when it was made. */
  url: string;
  /** It is null once the token has ended. */
  token_hash: string | null;
  /** The `Principal.id` of whoever has been shown the token. */
  token_holder: string;
  default_role: string;
  created_at: number;
}

/** What users and groups share. The keys are hashes, so that any length and any collation will do. */
export interface ResourceRow {
  /** It sorts by time. */
  id: string;
  directory_id: string;
  organization_id: string;
  /** Of `userName`, or of a group's `displayName`. */
  name_key: string;
  external_key: string | null;
  /** The attributes as the directory has sent them, as JSON. */
  attributes: string;
  created_at: number;
  updated_at: number;
}

export interface DirectoryUserRow extends ResourceRow {
  active: boolean;
  /** Of the work address, by which Entra may look for a user. */
  work_key: string | null;
  /** Of the address that the account or the invitation is for. */
  address_key: string | null;
  /** The member that it stands for. It is null while there is only an invitation, or no address. */
  user_id: string | null;
  account_id: string | null;
  invitation_id: string | null;
  /** The role that their groups have given them. */
  granted_role: string | null;
}

export interface DirectoryGroupRow extends ResourceRow {
  /** It is null without `organizations.teams`. */
  team_id: string | null;
  role: string | null;
}

export interface GroupMemberRow {
  group_id: string;
  /** The id of a `DirectoryUserRow`. */
  member_id: string;
  account_id: string | null;
  /** As it was sent, as JSON. */
  attributes: string;
}

/** An address that the directory has deactivated or deleted. It outlives the account. */
export interface DismissalRow {
  organization_id: string;
  address_key: string;
}

export interface RequestRow {
  /** It sorts by time. */
  id: string;
  directory_id: string;
  is_error: boolean;
  details: string;
}

const RESOURCE = {
  id: 'string',
  directory_id: 'string',
  organization_id: 'string',
  name_key: 'string',
  external_key: 'string?',
  attributes: 'text',
  created_at: 'integer',
  updated_at: 'integer',
} as const;

export const SCIM_TABLES = builtInTables('scim', [
  {
    createTable: 'directories',
    columns: {
      id: 'string',
      organization_id: 'string',
      url: 'text',
      token_hash: 'string?',
      token_holder: 'string',
      default_role: 'string',
      created_at: 'integer',
    },
    primaryKey: ['id'],
  },
  { table: 'directories', createIndex: ['organization_id'] },
  { table: 'directories', createIndex: ['token_holder'] },
  {
    createTable: 'directory_users',
    columns: {
      ...RESOURCE,
      active: 'boolean',
      work_key: 'string?',
      address_key: 'string?',
      user_id: 'string?',
      account_id: 'string?',
      invitation_id: 'string?',
      granted_role: 'string?',
    },
    primaryKey: ['id'],
    accountColumn: 'account_id',
  },
  { table: 'directory_users', createIndex: ['directory_id', 'id'] },
  { table: 'directory_users', createIndex: ['name_key'], unique: true },
  { table: 'directory_users', createIndex: ['external_key'] },
  { table: 'directory_users', createIndex: ['work_key'] },
  { table: 'directory_users', createIndex: ['address_key'] },
  { table: 'directory_users', createIndex: ['user_id'] },
  {
    createTable: 'directory_groups',
    columns: { ...RESOURCE, team_id: 'string?', role: 'string?' },
    primaryKey: ['id'],
  },
  { table: 'directory_groups', createIndex: ['directory_id', 'id'] },
  { table: 'directory_groups', createIndex: ['team_id'] },
  {
    createTable: 'directory_members',
    columns: { group_id: 'string', member_id: 'string', account_id: 'string?', attributes: 'text' },
    primaryKey: ['group_id', 'member_id'],
    accountColumn: 'account_id',
  },
  { table: 'directory_members', createIndex: ['member_id'] },
  {
    createTable: 'directory_dismissals',
    columns: { organization_id: 'string', address_key: 'string' },
    primaryKey: ['organization_id', 'address_key'],
  },
  {
    createTable: 'directory_requests',
    columns: { id: 'string', directory_id: 'string', is_error: 'boolean', details: 'text' },
    primaryKey: ['id'],
  },
  { table: 'directory_requests', createIndex: ['directory_id', 'id'] },
]);

export interface ScimTables {
  readonly directories: OwnTable<DirectoryRow>;
  readonly users: OwnTable<DirectoryUserRow>;
  readonly groups: OwnTable<DirectoryGroupRow>;
  readonly members: OwnTable<GroupMemberRow>;
  readonly dismissals: OwnTable<DismissalRow>;
  readonly requests: OwnTable<RequestRow>;
}
