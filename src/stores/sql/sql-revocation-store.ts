import { merged, type Revocation } from '../../core/revocation.js';
import type { RevocationStore } from '../auth-store.js';
import { GroupCommit } from '../group-commit.js';
import { type Database, inParts } from './database.js';
import { nextRevision } from './revision.js';
import type { Sql } from './schema.js';

export class SqlRevocationStore implements RevocationStore {
  private readonly additions = new GroupCommit<Revocation, undefined>(async (revocations) => {
    await this.database.write((sql) => saveRevocations(sql, revocations));
    return [];
  });

  constructor(private readonly database: Database) {}

  add(revocation: Revocation): Promise<void> {
    return this.database.isTransaction
      ? this.database.write((sql) => saveRevocations(sql, [revocation]))
      : this.additions.add(revocation);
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

const postponed = new WeakMap<Sql, Revocation[]>();

/** Has the revocations that `work` makes in this transaction written after it, all at once. */
export async function revokingLast<T>(transaction: Database, work: () => Promise<T>): Promise<T> {
  const revocations: Revocation[] = [];
  await transaction.read((sql) => Promise.resolve(postponed.set(sql, revocations)));
  const result = await work();
  await transaction.write((sql) => {
    postponed.delete(sql);
    return saveRevocations(sql, revocations);
  });
  return result;
}

/** Call it last in a transaction: from here to the commit, every other revocation waits. */
export async function saveRevocations(sql: Sql, revocations: readonly Revocation[]): Promise<void> {
  const later = postponed.get(sql);
  for (const revocation of revocations) later?.push(revocation);
  if (later || revocations.length === 0) return;
  const revision = await nextRevision(sql);
  for (const kind of ['session', 'subject'] as const)
    for (const part of inParts(revocations.filter((each) => each.kind === kind)))
      await replace(sql, kind, part, revision);
}

async function replace(
  sql: Sql,
  kind: Revocation['kind'],
  revocations: readonly Revocation[],
  revision: number,
): Promise<void> {
  const targets = revocations.map(({ target }) => target);
  const earlier = await sql
    .selectFrom('auth_revocations')
    .select(['kind', 'target', 'below', 'expires_at as expiresAt'])
    .where('kind', '=', kind)
    .where('target', 'in', targets)
    .execute();
  // It is no update, which would be lost if a sweep deleted the row meanwhile.
  if (earlier.length > 0)
    await sql.deleteFrom('auth_revocations').where('kind', '=', kind).where('target', 'in', targets).execute();
  const byTarget = new Map<string, Revocation>();
  for (const each of [...earlier, ...revocations]) byTarget.set(each.target, merged(each, byTarget.get(each.target)));
  const rows = [...byTarget.values()].map(({ target, below, expiresAt }) => ({
    kind,
    target,
    below,
    expires_at: expiresAt,
    revision,
  }));
  await sql.insertInto('auth_revocations').values(rows).execute();
}
