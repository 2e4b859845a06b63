import { accountsAndSessions } from './migrations/001-accounts-and-sessions.js';
import { manyInstances } from './migrations/002-many-instances.js';
import { documents } from './migrations/003-documents.js';
import { auditEvents } from './migrations/004-audit-events.js';
import { accountSearch } from './migrations/005-account-search.js';
import { factors } from './migrations/006-factors.js';
import { organizationsAndApiKeys } from './migrations/007-organizations-and-api-keys.js';
import { tokenFamilies } from './migrations/008-token-families.js';
import { jobs } from './migrations/009-jobs.js';
import { featureMigrations } from './migrations/010-feature-migrations.js';
import { auditActors } from './migrations/011-audit-actors.js';
import { auditOrganizations } from './migrations/012-audit-organizations.js';
import type { Sql } from './schema.js';

// A migration's number is its place here. Users' databases have run these: append, and never edit or reorder.
// On MySQL an interrupted one runs again, so a statement must either create something or be safe to repeat.
const MIGRATIONS = [
  accountsAndSessions,
  manyInstances,
  documents,
  auditEvents,
  accountSearch,
  factors,
  organizationsAndApiKeys,
  tokenFamilies,
  jobs,
  featureMigrations,
  auditActors,
  auditOrganizations,
];

export const LATEST_FORMAT = MIGRATIONS.length;

/**
 * How many migrations the database has run. Each only adds, so this release can work on a later format. One that must keep
 * earlier releases out skips a number, and this throws for that.
 */
export async function storedFormat(sql: Sql): Promise<number> {
  const rows = await sql.selectFrom('auth_migrations').select('version').execute();
  const format = Math.max(0, ...rows.map(({ version }) => version));
  if (format <= LATEST_FORMAT || format === rows.length) return format;
  throw tooLate(format);
}

export function tooLate(format: number): Error {
  return new Error(`it has format ${format}, and this release reads up to ${LATEST_FORMAT}. Upgrade nestjs-secured`);
}

export async function migrate(sql: Sql, now: number): Promise<void> {
  await sql.schema
    .createTable('auth_migrations')
    .ifNotExists()
    .addColumn('version', 'integer', (column) => column.notNull().primaryKey())
    .addColumn('applied_at', 'bigint', (column) => column.notNull())
    .execute();
  const applied = await storedFormat(sql);
  for (const [index, migration] of MIGRATIONS.entries()) {
    if (index < applied) continue;
    await migration(sql);
    await sql
      .insertInto('auth_migrations')
      .values({ version: index + 1, applied_at: now })
      .execute();
  }
}
