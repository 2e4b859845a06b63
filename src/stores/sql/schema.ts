import type { Kysely } from 'kysely';

/** The tables as the latest migration leaves them. Times are milliseconds since the Unix epoch. */
export interface Schema {
  auth_migrations: { version: number; applied_at: number };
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
  };
  auth_refresh_tokens: { hash: string; session_id: string; expires_at: number; used_at: number | null };
  auth_revocations: { kind: 'session' | 'subject'; target: string; below: number; expires_at: number };
  auth_signing_keys: { serial: number; kid: string; algorithm: string; private_key: string; created_at: number };
}

export type Sql = Kysely<Schema>;
