import { sql as raw } from 'kysely';
import type { AuditFilter, AuditRecord, AuditStore, Details } from '../auth-store.js';
import type { Database } from './database.js';
import type { Sql } from './schema.js';

// MySQL refuses a statement above max_allowed_packet, which may be as little as 4 MiB.
const CHARACTERS_PER_STATEMENT = 500_000;

export class SqlAuditStore implements AuditStore {
  constructor(private readonly database: Database) {}

  async append(records: readonly AuditRecord[]): Promise<void> {
    const rows = records.map(({ id, userId, action, details, expiresAt }) => ({
      id,
      user_id: userId ?? null,
      action,
      details: JSON.stringify(details),
      expires_at: expiresAt,
    }));
    const step = Math.ceil(CHARACTERS_PER_STATEMENT / Math.max(1, ...rows.map(({ details }) => details.length)));
    const insert = async (sql: Sql): Promise<void> => {
      for (let from = 0; from < rows.length; from += step)
        await sql
          .insertInto('auth_audit_events')
          .values(rows.slice(from, from + step))
          .execute();
    };
    // For a list on its own, a duplicate means that an earlier try got through, and only its answer was lost.
    await (this.database.isTransaction ? this.database.write(insert) : this.database.writeUnlessDuplicate(insert));
  }

  query({ userId, action, from, below, limit }: AuditFilter): Promise<Details[]> {
    return this.database.read(async (sql) => {
      let query = sql.selectFrom('auth_audit_events').select('details').orderBy('id', 'desc').limit(raw.lit(limit));
      if (userId !== undefined) query = query.where('user_id', '=', userId);
      if (action !== undefined) query = query.where('action', '=', action);
      if (from !== undefined) query = query.where('id', '>=', from);
      if (below !== undefined) query = query.where('id', '<', below);
      return (await query.execute()).map(({ details }) => JSON.parse(details) as Details);
    });
  }
}
