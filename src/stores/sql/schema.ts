import type { Kysely } from 'kysely';

/** The tables as the latest migration leaves them. Times are milliseconds since the Unix epoch. */
export interface Schema {
  auth_migrations: { version: number; applied_at: number };
  /** `migration` is a `Migration` as JSON. */
  auth_feature_migrations: { feature: string; version: number; migration: string; applied_at: number };
  auth_accounts: {
    id: string;
    username: string | null;
    email: string | null;
    password_hash: string;
    /** A JSON array. */
    roles: string;
    /** A JSON object. */
    profile: string;
    disabled: number;
    email_verified: number;
    /** See `searchKeysOf`. */
    username_key: string | null;
    email_key: string | null;
    created_at: number;
  };
  /** Usernames and emails share this one key, so that no username can shadow another account's email. */
  auth_logins: { login_key: string; account_id: string };
  auth_sessions: {
    id: string;
    account_id: string;
    generation: number;
    refresh_count: number;
    created_at: number;
    refreshed_at: number;
    expires_at: number;
    access_expires_at: number;
    /** A JSON object. */
    details: string | null;
  };
  auth_refresh_tokens: {
    hash: string;
    session_id: string;
    expires_at: number;
    used_at: number | null;
    family: string | null;
  };
  auth_revocations: {
    kind: 'session' | 'subject';
    target: string;
    below: number;
    expires_at: number;
    revision: number;
  };
  auth_signing_keys: {
    serial: number;
    kid: string;
    algorithm: string;
    private_key: string;
    created_at: number;
    signs_from: number;
    token_lifetime: number;
  };
  /** One row. */
  auth_revision: { id: number; revision: number };
  auth_counters: { name: string; events: number; expires_at: number };
  auth_one_time_tokens: { hash: string; purpose: string; account_id: string; details: string; expires_at: number };
  auth_documents: { kind: string; name: string; account_id: string | null; details: string };
  auth_factors: {
    id: string;
    account_id: string;
    kind: 'totp' | 'recovery' | 'passkey';
    counter: number;
    data: string;
    created_at: number;
    used_at: number | null;
  };
  auth_organizations: { id: string; name: string; slug: string; created_at: number };
  auth_members: { organization_id: string; user_id: string; role: string; email: string | null; created_at: number };
  auth_invitations: {
    id: string;
    hash: string;
    organization_id: string;
    email: string;
    role: string;
    invited_by: string | null;
    is_mailed: number;
    created_at: number;
    expires_at: number;
  };
  auth_api_keys: {
    id: string;
    hash: string;
    owner_kind: 'account' | 'organization';
    owner_id: string;
    details: string;
    created_at: number;
    expires_at: number;
    used_at: number | null;
  };
  auth_jobs: {
    id: string;
    kind: string;
    details: string;
    created_at: number;
    run_at: number;
    tries: number;
    holder: string | null;
    /** By the database's clock. */
    leased_until: number;
    expires_at: number;
  };
  auth_audit_events: {
    id: string;
    user_id: string | null;
    actor_id: string | null;
    organization_id: string | null;
    action: string;
    details: string;
    expires_at: number;
  };
}

export const PRIMARY_KEYS: {
  readonly [Table in keyof Schema]: readonly [keyof Schema[Table], (keyof Schema[Table])?];
} = {
  auth_migrations: ['version'],
  auth_feature_migrations: ['feature', 'version'],
  auth_accounts: ['id'],
  auth_logins: ['login_key'],
  auth_sessions: ['id'],
  auth_refresh_tokens: ['hash'],
  auth_revocations: ['kind', 'target'],
  auth_signing_keys: ['serial'],
  auth_revision: ['id'],
  auth_counters: ['name'],
  auth_one_time_tokens: ['hash'],
  auth_documents: ['kind', 'name'],
  auth_factors: ['id'],
  auth_organizations: ['id'],
  auth_members: ['organization_id', 'user_id'],
  auth_invitations: ['id'],
  auth_api_keys: ['id'],
  auth_audit_events: ['id'],
  auth_jobs: ['id'],
};

export const TABLES = Object.keys(PRIMARY_KEYS) as (keyof Schema)[];

export type Sql = Kysely<Schema>;

/** For the tables of features, which the compiler does not know. */
export function anyTable(sql: Sql): Kysely<Record<string, Record<string, unknown>>> {
  return sql as never;
}
