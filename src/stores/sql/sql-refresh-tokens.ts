import type { RefreshTokenRecord, Renewal } from '../auth-store.js';
import type { Schema, Sql } from './schema.js';

type TokenRow = Schema['auth_refresh_tokens'];

// A token that so many refreshes have followed is a replay, even within the grace period.
const REFRESHES_IN_GRACE = 10;

export function tokenRow(sessionId: string, { hash, expiresAt, usedAt, family }: RefreshTokenRecord): TokenRow {
  return { hash, session_id: sessionId, expires_at: expiresAt, used_at: usedAt ?? null, family: family ?? null };
}

export async function insertToken(sql: Sql, sessionId: string, token: RefreshTokenRecord): Promise<void> {
  await sql.insertInto('auth_refresh_tokens').values(tokenRow(sessionId, token)).execute();
}

/**
 * Marks all of the session's unused tokens as used, or gives `false` if `spend` is not among them. The session must be
 * locked.
 */
export async function spendTokens(sql: Sql, { session, spend, at, graceMs }: Renewal): Promise<boolean> {
  const rows = await sql.selectFrom('auth_refresh_tokens').selectAll().where('session_id', '=', session.id).execute();
  const unused = rows.filter(({ used_at }) => used_at === null).map(({ hash }) => hash);
  if (spend !== undefined && !unused.includes(spend)) return false;
  if (unused.length > 0)
    await sql.updateTable('auth_refresh_tokens').set({ used_at: at }).where('hash', 'in', unused).execute();
  if (graceMs !== undefined) await foldIntoFamilies(sql, session.id, rows, at - graceMs);
  return true;
}

/** Leaves one row for each family in place of its used tokens, so that a session does not grow as it is refreshed. */
async function foldIntoFamilies(
  sql: Sql,
  sessionId: string,
  rows: readonly TokenRow[],
  usedUntil: number,
): Promise<void> {
  const uses = [...new Set(rows.flatMap(({ used_at }) => used_at ?? []))].sort((a, b) => b - a);
  const until = Math.max(usedUntil, uses[REFRESHES_IN_GRACE - 1] ?? 0);
  const old = rows.filter(({ family, used_at }) => family !== null && used_at !== null && used_at <= until);
  if (old.length === 0) return;
  const families = [...new Set(old.flatMap(({ family }) => family ?? []))];
  await sql
    .deleteFrom('auth_refresh_tokens')
    .where('hash', 'in', [...old.map(({ hash }) => hash), ...families])
    .execute();
  for (const hash of families) {
    const expiries = rows.filter((row) => row.family === hash || row.hash === hash).map(({ expires_at }) => expires_at);
    await insertToken(sql, sessionId, { hash, usedAt: 0, expiresAt: Math.max(...expiries) });
  }
}
