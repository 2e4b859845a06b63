import type { AuthStore } from '../auth-store.js';
import { withBulk } from '../bulk-store.js';
import type { Database } from './database.js';
import { currentRevision } from './revision.js';
import { listAccounts } from './sql-account-list.js';
import { SqlAccountStore } from './sql-account-store.js';
import { SqlApiKeyStore } from './sql-api-key-store.js';
import { SqlAuditStore } from './sql-audit-store.js';
import { SqlBulkStore } from './sql-bulk-store.js';
import { SqlCounterStore } from './sql-counter-store.js';
import { SqlDocumentStore } from './sql-document-store.js';
import { SqlFactorStore } from './sql-factor-store.js';
import { SqlJobStore } from './sql-job-store.js';
import { SqlKeyStore } from './sql-key-store.js';
import { lockRows, reserveRows } from './sql-locks.js';
import { SqlOneTimeTokenStore } from './sql-one-time-token-store.js';
import { SqlOrganizationStore } from './sql-organization-store.js';
import { revokingLast, SqlRevocationStore } from './sql-revocation-store.js';
import { SqlSessionStore } from './sql-session-store.js';
import { sweep } from './sweep.js';

export function sqlStore(database: Database): AuthStore {
  const accounts = new SqlAccountStore(database);
  const sessions = new SqlSessionStore(database);
  const documents = new SqlDocumentStore(database);
  const store: AuthStore = {
    accounts,
    sessions,
    revocations: new SqlRevocationStore(database),
    keys: new SqlKeyStore(database),
    counters: new SqlCounterStore(database),
    oneTimeTokens: new SqlOneTimeTokenStore(database),
    documents,
    management: {
      listAccounts: (filter) => listAccounts(database, filter),
      editAccount: (id, edit) => accounts.edit(id, edit),
      documentsOf: (accountId, kind) => documents.listOf(accountId, kind),
      reauthenticate: (renewal, details) => sessions.renew(renewal, details),
      endSessionsUntil: (time) => sessions.endUntil(time),
    },
    factors: new SqlFactorStore(database),
    organizations: new SqlOrganizationStore(database),
    apiKeys: new SqlApiKeyStore(database),
    audit: new SqlAuditStore(database),
    jobs: new SqlJobStore(database),
    transactions: {
      run: (work) =>
        database.together((transaction) =>
          revokingLast(transaction, () =>
            work({
              store: sqlStore(transaction),
              lock: (names) => lockRows(transaction, names),
              reserve: (names, until) => reserveRows(transaction, names, until),
            }),
          ),
        ),
    },
    revision: () => database.read(currentRevision),
    sweep: (time) => sweep(database, time),
  };
  return withBulk(store, new SqlBulkStore(database));
}
