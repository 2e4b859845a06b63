import { EVERY_GENERATION, type Revocation } from '../../core/revocation.js';
import type {
  Details,
  RefreshTokenRecord,
  Renewal,
  SessionFilter,
  SessionRecord,
  SessionStore,
} from '../auth-store.js';
import type { Database } from './database.js';
import type { Schema, Sql } from './schema.js';
import { saveRevocations } from './sql-revocation-store.js';

import { sql as raw } from 'kysely';

type SessionRow = Schema['auth_sessions'];

export class SqlSessionStore implements SessionStore {
  readonly spendsAllTokens = true;

  constructor(private readonly database: Database) {}

  insert(session: SessionRecord, token: RefreshTokenRecord): Promise<void> {
    return this.database.write(async (sql) => {
      await sql
        .insertInto('auth_sessions')
        .values({
          id: session.id,
          account_id: session.accountId,
          generation: session.generation,
          refresh_count: session.refreshCount,
          created_at: session.createdAt,
          refreshed_at: session.refreshedAt,
          expires_at: session.expiresAt,
          access_expires_at: session.accessExpiresAt,
          details: JSON.stringify(session.details),
        })
        .execute();
      await insertToken(sql, session.id, token);
    });
  }

  findByToken(hash: string): ReturnType<SessionStore['findByToken']> {
    return this.database.read(async (sql) => {
      const row = await sql
        .selectFrom('auth_refresh_tokens as token')
        .innerJoin('auth_sessions as session', 'session.id', 'token.session_id')
        .selectAll('session')
        .select(['token.expires_at as token_expires_at', 'token.used_at'])
        .where('token.hash', '=', hash)
        .executeTakeFirst();
      return (
        row && {
          session: toSession(row),
          token: { hash, expiresAt: row.token_expires_at, usedAt: row.used_at ?? undefined },
        }
      );
    });
  }

  listOf(accountId: string): Promise<SessionRecord[]> {
    return this.database.read(async (sql) =>
      (await sql.selectFrom('auth_sessions').selectAll().where('account_id', '=', accountId).execute()).map(toSession),
    );
  }

  /** With `details`, all of the session's tokens are spent, whichever the caller holds. */
  renew({ session, at, accessExpiresAt, spend, issue, countBelow }: Renewal, details?: Details): Promise<boolean> {
    return this.database.write(async (sql) => {
      const [row] = await this.lock(sql, { id: session.id });
      if (row?.generation !== session.generation || row.refresh_count >= (countBelow ?? Infinity)) return false;
      if (spend !== undefined || details) {
        const unused = await sql
          .selectFrom('auth_refresh_tokens')
          .select('hash')
          .where('session_id', '=', row.id)
          .where('used_at', 'is', null)
          .execute();
        const hashes = unused.map(({ hash }) => hash);
        if (spend !== undefined && !hashes.includes(spend)) return false;
        if (hashes.length > 0)
          await sql.updateTable('auth_refresh_tokens').set({ used_at: at }).where('hash', 'in', hashes).execute();
      }
      if (issue) await insertToken(sql, row.id, issue);
      await sql
        .updateTable('auth_sessions')
        .set({
          refresh_count: row.refresh_count + (countBelow === undefined ? 0 : 1),
          refreshed_at: at,
          details: details && JSON.stringify(details),
          expires_at: Math.max(row.expires_at, issue?.expiresAt ?? 0),
          access_expires_at: Math.max(row.access_expires_at, accessExpiresAt),
        })
        .where('id', '=', row.id)
        .execute();
      return true;
    });
  }

  end(filter: SessionFilter): Promise<Revocation[]> {
    return this.revoke(filter, async (sql, { id }) => {
      await sql.deleteFrom('auth_refresh_tokens').where('session_id', '=', id).execute();
      await sql.deleteFrom('auth_sessions').where('id', '=', id).execute();
      return EVERY_GENERATION;
    });
  }

  endUntil(time: number): Promise<Revocation[]> {
    return this.database.write(async (sql) => {
      const oldest = sql
        .selectFrom('auth_sessions')
        .select(['id', 'access_expires_at'])
        .where('created_at', '<=', time);
      const rows = await this.database.locking(oldest.orderBy('id').limit(raw.lit(200))).execute();
      const ids = rows.map(({ id }) => id);
      if (ids.length === 0) return [];
      await sql.deleteFrom('auth_refresh_tokens').where('session_id', 'in', ids).execute();
      await sql.deleteFrom('auth_sessions').where('id', 'in', ids).execute();
      const revocations = rows.map(({ id, access_expires_at: expiresAt }): Revocation => ({
        kind: 'session',
        target: id,
        below: EVERY_GENERATION,
        expiresAt,
      }));
      await saveRevocations(sql, revocations);
      return revocations;
    });
  }

  supersede(filter: SessionFilter): Promise<Revocation[]> {
    return this.revoke(filter, async (sql, { id, generation }) => {
      await sql
        .updateTable('auth_sessions')
        .set({ generation: generation + 1 })
        .where('id', '=', id)
        .execute();
      return generation + 1;
    });
  }

  /** `change` gives the generation below which the session's access tokens are revoked. */
  private revoke(filter: SessionFilter, change: (sql: Sql, row: SessionRow) => Promise<number>): Promise<Revocation[]> {
    return this.database.write(async (sql) => {
      const revocations: Revocation[] = [];
      for (const row of await this.lock(sql, filter)) {
        const below = await change(sql, row);
        revocations.push({ kind: 'session', target: row.id, below, expiresAt: row.access_expires_at });
      }
      await saveRevocations(sql, revocations);
      return revocations;
    });
  }

  private async lock(sql: Sql, filter: SessionFilter): Promise<SessionRow[]> {
    const sessions = this.database.locking(sql.selectFrom('auth_sessions').selectAll());
    if ('id' in filter) return sessions.where('id', '=', filter.id).execute();
    const rows = await sessions.where('account_id', '=', filter.accountId).orderBy('id').execute();
    return rows.filter(({ id }) => id !== filter.exceptId);
  }
}

async function insertToken(sql: Sql, sessionId: string, token: RefreshTokenRecord): Promise<void> {
  await sql
    .insertInto('auth_refresh_tokens')
    .values({ hash: token.hash, session_id: sessionId, expires_at: token.expiresAt, used_at: token.usedAt ?? null })
    .execute();
}

function toSession(row: SessionRow): SessionRecord {
  return {
    id: row.id,
    accountId: row.account_id,
    generation: row.generation,
    refreshCount: row.refresh_count,
    createdAt: row.created_at,
    refreshedAt: row.refreshed_at,
    expiresAt: row.expires_at,
    accessExpiresAt: row.access_expires_at,
    details: JSON.parse(row.details ?? '{}') as Details,
  };
}
