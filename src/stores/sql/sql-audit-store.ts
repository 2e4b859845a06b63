import { sql as raw } from 'kysely';
import type { AuditFilter, AuditRecord, AuditStore, Details } from '../auth-store.js';
import type { Database } from './database.js';
import type { Sql } from './schema.js';

// MySQL refuses a statement above max_allowed_packet, which may be as little as 4 MiB.
const CHARACTERS_PER_STATEMENT = 500_000;

export class SqlAuditStore implements AuditStore {
  constructor(private readonly database: Database) {}

  async append(records: readonly AuditRecord[]): Promise<void> {
    const rows = records.map(({ id, userId, actorId, organizationId, action, details, expiresAt }) => ({
      id,
      user_id: userId ?? null,
      actor_id: actorId ?? '',
      organization_id: organizationId ?? null,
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

  query({ userId, actorId, organizationId, action, from, below, limit }: AuditFilter): Promise<Details[]> {
    return this.database.read(async (sql) => {
      let query = sql
        .selectFrom('auth_audit_events')
        .select(['id', 'details'])
        .orderBy('id', 'desc')
        .limit(raw.lit(limit));
      if (userId !== undefined) query = query.where('user_id', '=', userId);
      if (organizationId !== undefined) query = query.where('organization_id', '=', organizationId);
      if (action !== undefined) query = query.where('action', '=', action);
      if (from !== undefined) query = query.where('id', '>=', from);
      if (below !== undefined) query = query.where('id', '<', below);
      const rows = await (actorId === undefined ? query : query.where('actor_id', '=', actorId)).execute();
      if (actorId !== undefined) {
        // An earlier release, also one that still runs, has the actor only among the details.
        const earlier = query
          .where('actor_id', 'is', null)
          .where('id', '>', rows[limit - 1]?.id ?? '')
          .where(raw<boolean>`replace(details, ${`"actorId":${JSON.stringify(actorId)}`}, '') <> details`);
        rows.push(...(await earlier.execute()));
        rows.sort((a, b) => (a.id < b.id ? 1 : -1));
      }
      return rows.slice(0, limit).map(({ details }) => JSON.parse(details) as Details);
    });
  }
}
