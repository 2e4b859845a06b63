import type { AuthStore } from '../auth-store.js';
import type { Database } from './database.js';
import { currentRevision } from './revision.js';
import { SqlAccountStore } from './sql-account-store.js';
import { SqlAuditStore } from './sql-audit-store.js';
import { SqlCounterStore } from './sql-counter-store.js';
import { SqlDocumentStore } from './sql-document-store.js';
import { SqlKeyStore } from './sql-key-store.js';
import { SqlOneTimeTokenStore } from './sql-one-time-token-store.js';
import { SqlRevocationStore } from './sql-revocation-store.js';
import { SqlSessionStore } from './sql-session-store.js';
import { sweep } from './sweep.js';

export function sqlStore(database: Database): AuthStore {
  return {
    accounts: new SqlAccountStore(database),
    sessions: new SqlSessionStore(database),
    revocations: new SqlRevocationStore(database),
    keys: new SqlKeyStore(database),
    counters: new SqlCounterStore(database),
    oneTimeTokens: new SqlOneTimeTokenStore(database),
    documents: new SqlDocumentStore(database),
    audit: new SqlAuditStore(database),
    revision: () => database.read(currentRevision),
    sweep: (time) => sweep(database, time),
  };
}
