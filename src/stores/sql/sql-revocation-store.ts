import { merged, type Revocation } from '../../core/revocation.js';
import type { RevocationStore } from '../auth-store.js';
import type { Database } from './database.js';
import { nextRevision } from './revision.js';
import type { Sql } from './schema.js';

export class SqlRevocationStore implements RevocationStore {
  constructor(private readonly database: Database) {}

  add(revocation: Revocation): Promise<void> {
    return this.database.write((sql) => saveRevocations(sql, [revocation]));
  }

  since(revision: number): Promise<Revocation[]> {
    return this.database.read((sql) =>
      sql
        .selectFrom('auth_revocations')
        .select(['kind', 'target', 'below', 'expires_at as expiresAt'])
        .where('revision', '>', revision)
        .execute(),
    );
  }
}

/** Call it last in a transaction: from here to the commit, every other revocation waits. */
export async function saveRevocations(sql: Sql, revocations: readonly Revocation[]): Promise<void> {
  if (revocations.length === 0) return;
  const revision = await nextRevision(sql);
  for (const revocation of revocations) {
    const { kind, target } = revocation;
    const earlier = await sql
      .selectFrom('auth_revocations')
      .select(['below', 'expires_at as expiresAt'])
      .where((row) => row.and({ kind, target }))
      .executeTakeFirst();
    // Not an update, which would be lost if a sweep deleted the row meanwhile.
    if (earlier)
      await sql
        .deleteFrom('auth_revocations')
        .where((row) => row.and({ kind, target }))
        .execute();
    const { below, expiresAt } = merged(revocation, earlier);
    await sql.insertInto('auth_revocations').values({ kind, target, below, expires_at: expiresAt, revision }).execute();
  }
}
