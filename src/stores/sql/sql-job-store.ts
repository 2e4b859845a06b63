import { type RawBuilder, type SelectQueryBuilder, sql as raw } from 'kysely';
import type { Details } from '../auth-store.js';
import type { Backlog, JobRecord, JobStore, LeasedJob } from '../job-store.js';
import { type Database, inParts } from './database.js';
import type { Schema, Sql } from './schema.js';

type Row = Schema['auth_jobs'];

// No instance may know a job's kind any more, as after a feature was turned off. The sweep then deletes it.
const KEPT_MS = 30 * 86_400_000;

const IS_OURS = raw`kind not like '%:%'`;

export class SqlJobStore implements JobStore {
  constructor(private readonly database: Database) {}

  async insert(jobs: readonly JobRecord[], leaseMs: number): Promise<void> {
    const rows = jobs.map(({ id, kind, details, createdAt, runAt, tries, holder }) => ({
      id,
      kind,
      details: JSON.stringify(details),
      created_at: createdAt,
      run_at: runAt,
      tries,
      holder: holder ?? null,
      leased_until: holder === undefined ? 0 : this.after(leaseMs),
      expires_at: runAt + KEPT_MS,
    }));
    for (const part of inParts(rows))
      await this.database.writeAtOnce((sql) => sql.insertInto('auth_jobs').values(part).execute());
  }

  async dueKinds(now: number): Promise<string[]> {
    const rows = await this.database.read((sql) => this.due(sql, now).select('kind').distinct().execute());
    return rows.map(({ kind }) => kind);
  }

  claim(kind: string, now: number, limit: number, holder: string, leaseMs: number): Promise<LeasedJob[]> {
    const { engine } = this.database;
    return this.database.writeAtOnce(async (sql) => {
      const lease = sql
        .updateTable('auth_jobs')
        .set({ holder, leased_until: this.after(leaseMs), tries: raw`tries + 1` });
      if (engine.isMysql) {
        await lease
          .where('kind', '=', kind)
          .where('run_at', '<=', now)
          .where('leased_until', '<=', this.after(0))
          .orderBy('run_at')
          .limit(raw.lit(limit))
          .execute();
        return (await sql.selectFrom('auth_jobs').selectAll().where('holder', '=', holder).execute()).map(toJob);
      }
      const earliest = this.due(sql, now).select('id').where('kind', '=', kind).orderBy('run_at').limit(raw.lit(limit));
      // As an array, PostgreSQL selects them once. It may run a subquery again for each row, and so pass the limit.
      const claimed = engine.locksRows
        ? lease.where(raw<boolean>`id = any(array${earliest.forUpdate().skipLocked()})`)
        : lease.where('id', 'in', earliest);
      return (await claimed.returningAll().execute()).map(toJob);
    });
  }

  async extend(jobs: readonly LeasedJob[], leaseMs: number): Promise<number> {
    let count = 0;
    for (const part of inParts(jobs)) count += await this.update(part, { leased_until: this.after(leaseMs) });
    return count;
  }

  async release(job: LeasedJob, runAt: number): Promise<void> {
    await this.update([job], { holder: null, leased_until: 0, run_at: runAt });
  }

  async remove({ id, holder }: LeasedJob): Promise<boolean> {
    const { numDeletedRows } = await this.database.writeAtOnce((sql) =>
      sql.deleteFrom('auth_jobs').where('id', '=', id).where('holder', '=', holder).executeTakeFirstOrThrow(),
    );
    return numDeletedRows > 0;
  }

  async removeAll(jobs: readonly LeasedJob[]): Promise<void> {
    const [ids, holders] = [jobs.map(({ id }) => id), jobs.map(({ holder }) => holder)];
    await this.database.writeAtOnce((sql) =>
      sql.deleteFrom('auth_jobs').where('id', 'in', ids).where('holder', 'in', holders).execute(),
    );
  }

  async backlog(): Promise<Backlog> {
    const row = await this.database.read((sql) =>
      sql
        .selectFrom('auth_jobs')
        .select([
          raw<number>`count(*)`.as('waiting'),
          raw<number>`count(case when ${IS_OURS} and (tries > 1 or (tries = 1 and holder is null)) then 1 end)`.as(
            'failing',
          ),
          raw<number | null>`min(case when ${IS_OURS} then created_at end)`.as('oldest'),
        ])
        .executeTakeFirstOrThrow(),
    );
    return { waiting: row.waiting, failing: row.failing, oldestAt: row.oldest ?? undefined };
  }

  private due(sql: Sql, now: number): SelectQueryBuilder<Schema, 'auth_jobs', object> {
    return sql.selectFrom('auth_jobs').where('run_at', '<=', now).where('leased_until', '<=', this.after(0));
  }

  private async update(
    jobs: readonly LeasedJob[],
    changes: Partial<Pick<Row, 'holder' | 'run_at'>> & { leased_until: number | RawBuilder<number> },
  ): Promise<number> {
    const [ids, holders] = [jobs.map(({ id }) => id), jobs.map(({ holder }) => holder)];
    const { numUpdatedRows } = await this.database.writeAtOnce((sql) =>
      sql
        .updateTable('auth_jobs')
        .set(changes)
        .where('id', 'in', ids)
        .where('holder', 'in', holders)
        .executeTakeFirstOrThrow(),
    );
    return Number(numUpdatedRows);
  }

  private after(ms: number): RawBuilder<number> {
    return raw`${raw.raw(this.database.engine.now)} + ${raw.lit(ms)}`;
  }
}

function toJob({ id, kind, details, created_at, run_at, tries, holder }: Row): LeasedJob {
  return {
    id,
    kind,
    details: JSON.parse(details) as Details,
    createdAt: created_at,
    runAt: run_at,
    tries,
    holder: holder ?? '',
  };
}
