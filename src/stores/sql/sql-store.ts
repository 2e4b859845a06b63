import type { AccountStore, AuthStore, KeyStore, RevocationStore, SessionStore } from '../auth-store.js';
import type { Database } from './database.js';
import { SqlAccountStore } from './sql-account-store.js';
import { SqlKeyStore } from './sql-key-store.js';
import { SqlRevocationStore } from './sql-revocation-store.js';
import { SqlSessionStore } from './sql-session-store.js';

export class SqlStore implements AuthStore {
  readonly accounts: AccountStore;
  readonly sessions: SessionStore;
  readonly revocations: RevocationStore;
  readonly keys: KeyStore;

  constructor(private readonly database: Database) {
    this.accounts = new SqlAccountStore(database);
    this.sessions = new SqlSessionStore(database);
    this.revocations = new SqlRevocationStore(database);
    this.keys = new SqlKeyStore(database);
  }

  sweep(time: number): Promise<void> {
    return this.database.write(async (sql) => {
      await sql.deleteFrom('auth_refresh_tokens').where('expires_at', '<', time).execute();
      // While an access token lives, its session must stay, or nothing could revoke it.
      await sql
        .deleteFrom('auth_sessions')
        .where('expires_at', '<', time)
        .where('access_expires_at', '<', time)
        .execute();
      await sql.deleteFrom('auth_revocations').where('expires_at', '<', time).execute();
    });
  }

  close(): Promise<void> {
    return this.database.close();
  }
}
