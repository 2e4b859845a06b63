import { type Dialect, type Driver, PostgresAdapter, PostgresIntrospector, PostgresQueryCompiler } from 'kysely';
import type { Pool, QueryResult } from 'pg';
import { loadOptional } from '../../../core/optional-package.js';
import type { SqlPool } from '../../store.options.js';
import { codeOf, type Engine, type Fault } from './engine.js';
import { borrow, type Link, linkDriver, PATIENCE_MS, soleLinkDriver } from './link.js';

const FAULTS: Partial<Record<string, Fault>> = { '23505': 'duplicate', '40P01': 'conflict', '42P01': 'missing table' };

// An instance that vanishes in a transaction must not hold its locks until TCP gives up.
const BEGIN = `begin isolation level read committed; set local idle_in_transaction_session_timeout = ${2 * PATIENCE_MS}`;

// Any number, as long as every release uses the same.
const MIGRATION_LOCK = 7_265_014_883_201;

// Given with each query, since pg's own parsers read bigint as text, and are the application's to change.
const INTEGER_TYPES = new Set([20, 21, 23]);
const types = { getTypeParser: (oid: number) => (INTEGER_TYPES.has(oid) ? Number : String) };

const ignore = (): void => undefined;

export async function postgresEngine(target: string | SqlPool): Promise<Engine> {
  const pool = typeof target === 'string' ? await createPool(target) : (target as Pool);
  const connect = (): Promise<Link> => linkFrom(pool);
  return {
    dialect: dialectOver(linkDriver(connect, [BEGIN])),
    locksRows: true,
    faultOf: (error) => FAULTS[codeOf(error)],
    async migrating(work) {
      const link = await borrow(connect);
      try {
        await link.run(`begin isolation level read committed; select pg_advisory_xact_lock(${MIGRATION_LOCK})`);
        await work(dialectOver(soleLinkDriver(link)));
        await link.run('commit');
      } finally {
        link.destroy();
      }
    },
    close: () => (pool === target ? Promise.resolve() : pool.end()),
  };
}

async function createPool(connectionString: string): Promise<Pool> {
  const { default: pg } = await loadOptional('store', 'pg', () => import('pg'));
  const pool = new pg.Pool({
    connectionString,
    connectionTimeoutMillis: PATIENCE_MS,
    keepAlive: true,
    allowExitOnIdle: true,
  });
  // An idle connection that breaks would otherwise end the process. The next query reports the outage.
  return pool.on('error', ignore);
}

async function linkFrom(pool: Pool): Promise<Link> {
  const client = await pool.connect();
  // The pool listens only to idle connections, and a borrowed one that breaks emits an error too.
  client.on('error', ignore);
  return {
    async run(text, values = []) {
      const query = { text, values: [...values], types };
      // Several statements give a list of results, which nobody reads.
      const { rows = [], rowCount } = (await client.query(query)) as Partial<QueryResult<object>>;
      return { rows, numAffectedRows: BigInt(rowCount ?? 0) };
    },
    release: () => client.off('error', ignore).release(),
    destroy: () => client.release(true),
  };
}

function dialectOver(driver: Driver): Dialect {
  return {
    createDriver: () => driver,
    createQueryCompiler: () => new PostgresQueryCompiler(),
    createAdapter: () => new PostgresAdapter(),
    createIntrospector: (sql) => new PostgresIntrospector(sql),
  };
}
