import type { Revocation } from '../../core/revocation.js';
import type { RevocationStore } from '../auth-store.js';
import type { Database } from './database.js';
import type { Sql } from './schema.js';

export class SqlRevocationStore implements RevocationStore {
  constructor(private readonly database: Database) {}

  add(revocation: Revocation): Promise<void> {
    return this.database.write((sql) => saveRevocation(sql, revocation));
  }

  list(): Promise<Revocation[]> {
    return this.database.read((sql) =>
      sql.selectFrom('auth_revocations').select(['kind', 'target', 'below', 'expires_at as expiresAt']).execute(),
    );
  }
}

/** Replaces an earlier revocation of the same target, which the new one includes. */
export async function saveRevocation(sql: Sql, { kind, target, below, expiresAt }: Revocation): Promise<void> {
  await sql.deleteFrom('auth_revocations').where('kind', '=', kind).where('target', '=', target).execute();
  await sql.insertInto('auth_revocations').values({ kind, target, below, expires_at: expiresAt }).execute();
}
