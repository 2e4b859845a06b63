import { sql as raw } from 'kysely';
import { EVERY_GENERATION, type Revocation } from '../../core/revocation.js';
import type {
  Details,
  RefreshTokenRecord,
  Renewal,
  SessionFilter,
  SessionRecord,
  SessionStore,
} from '../auth-store.js';
import { GroupCommit } from '../group-commit.js';
import { type Database, inParts } from './database.js';
import type { Schema, Sql } from './schema.js';
import { insertToken, rotateAtOnce, spendTokens, tokenRow } from './sql-refresh-tokens.js';
import { saveRevocations } from './sql-revocation-store.js';

type SessionRow = Schema['auth_sessions'];

export class SqlSessionStore implements SessionStore {
  readonly spendsAllTokens = true;

  private readonly endings = new GroupCommit<SessionFilter, Revocation[]>((filters) => this.endAll(filters));

  constructor(private readonly database: Database) {}

  async insert(session: SessionRecord, token: RefreshTokenRecord): Promise<void> {
    if (this.database.engine.combinesWrites) {
      await this.database.writeAtOnce((sql) =>
        sql
          .with('session', (part) => part.insertInto('auth_sessions').values(toRow(session)))
          .insertInto('auth_refresh_tokens')
          .values(tokenRow(session.id, token))
          .execute(),
      );
      return;
    }
    await this.database.write(async (sql) => {
      await sql.insertInto('auth_sessions').values(toRow(session)).execute();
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

  async findById(id: string): Promise<SessionRecord | undefined> {
    const row = await this.database.read((sql) =>
      sql.selectFrom('auth_sessions').selectAll().where('id', '=', id).executeTakeFirst(),
    );
    return row && toSession(row);
  }

  listOf(accountId: string): Promise<SessionRecord[]> {
    return this.database.read(async (sql) =>
      (await sql.selectFrom('auth_sessions').selectAll().where('account_id', '=', accountId).execute()).map(toSession),
    );
  }

  /** With `details`, all of the session's tokens are spent, whichever the caller holds. */
  renew(renewal: Renewal, details?: Details): Promise<boolean> {
    const { session, at, accessExpiresAt, spend, issue, countBelow } = renewal;
    if (this.database.engine.combinesWrites && spend !== undefined && issue && !details)
      return rotateAtOnce(this.database, { ...renewal, spend, issue });
    return this.database.write(async (sql) => {
      const [row] = await this.lock(sql, [{ id: session.id }]);
      if (row?.generation !== session.generation || row.refresh_count >= (countBelow ?? Infinity)) return false;
      if ((spend !== undefined || details) && !(await spendTokens(sql, renewal))) return false;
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
    return this.database.isTransaction ? this.endAll([filter]).then(([ended = []]) => ended) : this.endings.add(filter);
  }

  endUntil(time: number): Promise<Revocation[]> {
    return this.database.write(async (sql) => {
      const oldest = sql
        .selectFrom('auth_sessions')
        .select(['id', 'access_expires_at'])
        .where('created_at', '<=', time);
      return remove(sql, await this.database.locking(oldest.orderBy('id').limit(raw.lit(1_000))).execute());
    });
  }

  supersede(filter: SessionFilter): Promise<Revocation[]> {
    return this.database.write(async (sql) => {
      const rows = await this.lock(sql, [filter]);
      for (const ids of inParts(rows.map(({ id }) => id)))
        await sql
          .updateTable('auth_sessions')
          .set((column) => ({ generation: column('generation', '+', 1) }))
          .where('id', 'in', ids)
          .execute();
      const revocations = rows.map((row) => revocationOf(row, row.generation + 1));
      await saveRevocations(sql, revocations);
      return revocations;
    });
  }

  private endAll(filters: readonly SessionFilter[]): Promise<Revocation[][]> {
    return this.database.write(async (sql) => {
      const rows = await this.lock(sql, filters);
      await remove(sql, rows);
      // Of two that name one session, the first has ended it.
      const left = new Set(rows);
      return filters.map((filter) =>
        rows
          .filter((row) => matches(filter, row) && left.delete(row))
          .map((row) => revocationOf(row, EVERY_GENERATION)),
      );
    });
  }

  private async lock(sql: Sql, filters: readonly SessionFilter[]): Promise<SessionRow[]> {
    const sessions = this.database.locking(sql.selectFrom('auth_sessions').selectAll().orderBy('id'));
    const ids = filters.flatMap((filter) => ('id' in filter ? filter.id : []));
    const accounts = filters.flatMap((filter) => ('id' in filter ? [] : filter.accountId));
    const rows = [
      ...(ids.length > 0 ? await sessions.where('id', 'in', ids).execute() : []),
      ...(accounts.length > 0 ? await sessions.where('account_id', 'in', accounts).execute() : []),
    ];
    return [...new Map(rows.map((row) => [row.id, row])).values()].filter((row) =>
      filters.some((filter) => matches(filter, row)),
    );
  }
}

/** Ends the sessions of these ids, as `SessionStore.end` does. */
export async function endSessions(sql: Sql, database: Database, ids: readonly string[]): Promise<Revocation[]> {
  const sessions = database.locking(sql.selectFrom('auth_sessions').select(['id', 'access_expires_at']).orderBy('id'));
  const rows = [];
  for (const part of inParts(ids)) rows.push(...(await sessions.where('id', 'in', part).execute()));
  return remove(sql, rows);
}

function matches(filter: SessionFilter, { id, account_id }: SessionRow): boolean {
  return 'id' in filter ? id === filter.id : account_id === filter.accountId && id !== filter.exceptId;
}

async function remove(sql: Sql, rows: readonly Pick<SessionRow, 'id' | 'access_expires_at'>[]): Promise<Revocation[]> {
  for (const ids of inParts(rows.map(({ id }) => id))) {
    await sql.deleteFrom('auth_refresh_tokens').where('session_id', 'in', ids).execute();
    await sql.deleteFrom('auth_sessions').where('id', 'in', ids).execute();
  }
  const revocations = rows.map((row) => revocationOf(row, EVERY_GENERATION));
  await saveRevocations(sql, revocations);
  return revocations;
}

function revocationOf(
  { id, access_expires_at }: Pick<SessionRow, 'id' | 'access_expires_at'>,
  below: number,
): Revocation {
  return { kind: 'session', target: id, below, expiresAt: access_expires_at };
}

function toRow(session: SessionRecord): SessionRow {
  return {
    id: session.id,
    account_id: session.accountId,
    generation: session.generation,
    refresh_count: session.refreshCount,
    created_at: session.createdAt,
    refreshed_at: session.refreshedAt,
    expires_at: session.expiresAt,
    access_expires_at: session.accessExpiresAt,
    details: JSON.stringify(session.details),
  };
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
