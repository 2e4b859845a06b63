import type { Sql } from './schema.js';

export async function currentRevision(sql: Sql): Promise<number> {
  return (await sql.selectFrom('auth_revision').select('revision').executeTakeFirstOrThrow()).revision;
}

/**
 * The revision of this transaction's changes. The row stays locked until the commit, so revisions become visible in
 * order. With a sequence, 8 could commit before 7, and an instance that had read 8 would never see 7.
 */
export async function nextRevision(sql: Sql): Promise<number> {
  await sql
    .updateTable('auth_revision')
    .set((column) => ({ revision: column('revision', '+', 1) }))
    .where('id', '=', 1)
    .execute();
  return currentRevision(sql);
}
