import { promisify } from 'node:util';
import { type Dialect, type Driver, MysqlAdapter, MysqlIntrospector, MysqlQueryCompiler } from 'kysely';
import type { FieldPacket, Pool, PoolConnection, QueryResult } from 'mysql2';
import { loadOptional } from '../../../core/optional-package.js';
import type { Fields } from '../../../core/values.js';
import type { SqlPool } from '../../store.options.js';
import { codeOf, type Engine, type Fault } from './engine.js';
import { borrow, type Link, linkDriver, PATIENCE_MS, soleLinkDriver } from './link.js';
import { prepareMigration } from './mysql-migration.js';

const FAULTS: Partial<Record<string, Fault>> = {
  ER_DUP_ENTRY: 'duplicate',
  ER_LOCK_DEADLOCK: 'conflict',
  ER_NO_SUCH_TABLE: 'missing table',
};

// The default level locks the gaps between rows too, and sign-ins of different users would deadlock.
const BEGIN = ['set transaction isolation level read committed', 'begin'];

const BIGINT = 8;

export async function mysqlEngine(target: string | SqlPool, tablePrefix: string): Promise<Engine> {
  // A pool of mysql2/promise wraps a plain one.
  const pool =
    typeof target === 'string' ? await createPool(target) : (('pool' in target ? target.pool : target) as Pool);
  const connect = async (): Promise<Link> => linkOver(await promisify(pool.getConnection.bind(pool))());
  return {
    dialect: dialectOver(linkDriver(connect, BEGIN), new MysqlQueryCompiler()),
    locksRows: true,
    faultOf: (error) => FAULTS[codeOf(error)],
    async migrating(work) {
      const link = await borrow(connect);
      try {
        const { resumable, compiler } = await prepareMigration(link, tablePrefix);
        await work(dialectOver(soleLinkDriver(resumable), compiler));
      } finally {
        link.destroy();
      }
    },
    close: () => new Promise((resolve) => (typeof target === 'string' ? pool.end(() => resolve()) : resolve())),
  };
}

async function createPool(uri: string): Promise<Pool> {
  const { default: mysql } = await loadOptional('store', 'mysql2', () => import('mysql2'));
  return mysql.createPool({ uri, connectTimeout: PATIENCE_MS, enableKeepAlive: true });
}

function linkOver(connection: PoolConnection): Link {
  return {
    run: (sql, values = []) =>
      new Promise((resolve, reject) => {
        const done = (error: Error | null, result: QueryResult, fields: FieldPacket[]): void => {
          if (error) reject(error);
          else if (Array.isArray(result))
            resolve({ rows: (result as Fields[]).map((row) => withNumbers(row, fields)) });
          else resolve({ rows: [], numAffectedRows: BigInt(result.affectedRows) });
        };
        const options = { sql, rowsAsArray: false, nestTables: false };
        // Values travel apart from the statement. Older releases of the driver escape them with backslashes in query(),
        // which a server in NO_BACKSLASH_ESCAPES mode takes for text.
        if (values.length > 0) connection.execute(options, [...values] as string[], done);
        else connection.query(options, done);
      }),
    release: () => connection.release(),
    destroy() {
      connection.destroy();
      // destroy() only half closes the socket, and waits for a server that may never answer.
      (connection as { stream?: { destroy(): void } }).stream?.destroy();
    },
  };
}

// The application's pool may read bigint as text, as TypeORM's does.
function withNumbers(row: Fields, fields: readonly FieldPacket[]): Fields {
  for (const { name, columnType } of fields)
    if (columnType === BIGINT && row[name] !== null) row[name] = Number(row[name]);
  return row;
}

function dialectOver(driver: Driver, compiler: MysqlQueryCompiler): Dialect {
  return {
    createDriver: () => driver,
    createQueryCompiler: () => compiler,
    createAdapter: () => new MysqlAdapter(),
    createIntrospector: (sql) => new MysqlIntrospector(sql),
  };
}
