import { AuthError } from '../../core/auth-error.js';
import { type Engine, explainFailure, type Fault } from './engines/engine.js';
import type { Sql } from './schema.js';

// Each lost race means that another transaction got through, so a few tries are plenty.
const TRIES = 10;

/** Runs queries, and turns any failure into `store_unavailable`, which must never pass for a wrong credential. */
export class Database {
  constructor(
    private readonly sql: Sql,
    readonly engine: Engine,
  ) {}

  read<T>(query: (sql: Sql) => Promise<T>): Promise<T> {
    return query(this.sql).catch(unavailable);
  }

  /** In one transaction. It runs again if it deadlocks, or if another inserts the row that it found missing. */
  write<T>(change: (sql: Sql) => Promise<T>): Promise<T> {
    return this.transact(change, ['conflict', 'duplicate']).catch(unavailable);
  }

  /**
   * One statement, without the two round trips of a transaction. A pool's stricter isolation may refuse it, and then it
   * gets one.
   */
  writeAtOnce<T>(statement: (sql: Sql) => Promise<T>): Promise<T> {
    return statement(this.sql).catch((error: unknown) =>
      this.engine.faultOf(error) === 'conflict' ? this.write(statement) : unavailable(error),
    );
  }

  /** In one transaction, which a unique constraint may undo: then `false`. */
  writeUnlessDuplicate(change: (sql: Sql) => Promise<unknown>): Promise<boolean> {
    return this.transact(change, ['conflict']).then(
      () => true,
      (error: unknown) => (this.engine.faultOf(error) === 'duplicate' ? false : unavailable(error)),
    );
  }

  /** Keeps the rows that `query` reads from changing before the transaction ends. */
  locking<Query extends { forUpdate(): Query }>(query: Query): Query {
    return this.engine.locksRows ? query.forUpdate() : query;
  }

  private async transact<T>(change: (sql: Sql) => Promise<T>, repeatOn: readonly Fault[]): Promise<T> {
    for (let tries = 1; ; tries++) {
      try {
        return await this.sql.transaction().execute(change);
      } catch (error) {
        const fault = this.engine.faultOf(error);
        if (!fault || !repeatOn.includes(fault) || tries === TRIES) throw error;
      }
    }
  }
}

function unavailable(error: unknown): never {
  throw new AuthError('store_unavailable', { detail: explainFailure(error) });
}

/** A list in parts that one statement can take as parameters, on every database. */
export function inParts<T>(items: readonly T[]): T[][] {
  return Array.from({ length: Math.ceil(items.length / 500) }, (_, index) =>
    items.slice(index * 500, (index + 1) * 500),
  );
}
