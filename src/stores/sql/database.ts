import { setTimeout as sleep } from 'node:timers/promises';
import { sql as raw } from 'kysely';
import { AuthError } from '../../core/auth-error.js';
import { type Engine, explainFailure, type Fault } from './engines/engine.js';
import type { Schema, Sql } from './schema.js';

// Each lost race means that another transaction got through, so a few tries are plenty.
const TRIES = 10;
// SQLite takes 32,766 values in a statement, and a row that is written in bulk has at most eight.
const ROWS_PER_STATEMENT = 4_000;

type Query<T> = (sql: Sql) => Promise<T>;

/** Runs queries, and turns any failure into `store_unavailable`, which must never pass for a wrong credential. */
export class Database {
  /** Whether all of its queries are part of one transaction. */
  readonly isTransaction: boolean = false;

  constructor(
    protected readonly sql: Sql,
    readonly engine: Engine,
  ) {}

  read<T>(query: Query<T>): Promise<T> {
    return query(this.sql).catch((error: unknown) => this.fail(error));
  }

  /** In one transaction. It runs again if it deadlocks, or if another inserts the row that it found missing. */
  write<T>(change: Query<T>): Promise<T> {
    return this.transact(change, ['conflict', 'duplicate']).catch((error: unknown) => this.fail(error));
  }

  /**
   * For one statement. On PostgreSQL it does without the two round trips of a transaction, unless a pool's stricter isolation
   * refuses it.
   */
  writeAtOnce<T>(statement: Query<T>): Promise<T> {
    if (!this.engine.combinesWrites) return this.write(statement);
    return statement(this.sql).catch((error: unknown) =>
      this.engine.faultOf(error) === 'conflict' ? this.write(statement) : this.fail(error),
    );
  }

  /** In one transaction, which a unique constraint may undo: then `false`. */
  writeUnlessDuplicate(change: Query<unknown>): Promise<boolean> {
    return this.transact(change, ['conflict']).then(
      () => true,
      (error: unknown) => (this.engine.faultOf(error) === 'duplicate' ? false : this.fail(error)),
    );
  }

  /** Returns `false` when the row's key is taken. */
  insertUnlessDuplicate<Table extends keyof Schema>(table: Table, row: Schema[Table]): Promise<boolean> {
    const insert = (sql: Sql): ReturnType<Sql['insertInto']> => sql.insertInto<keyof Schema>(table).values(row);
    if (this.engine.isMysql) return this.writeUnlessDuplicate((sql) => insert(sql).execute());
    return this.writeAtOnce(async (sql) => {
      const result = await insert(sql)
        .onConflict((conflict) => conflict.doNothing())
        .executeTakeFirstOrThrow();
      return result.numInsertedOrUpdatedRows === 1n;
    });
  }

  /** Makes all that `work` does with its database one transaction, which runs again as that of `write` does. */
  async together<T>(work: (database: Database) => Promise<T>): Promise<T> {
    let refusal: { error: unknown } | undefined;
    const attempt = async (sql: Sql): Promise<T> => {
      const transaction = new OpenTransaction(sql, this.engine);
      refusal = undefined;
      const result = await work(transaction).catch((error: unknown) => {
        if (!transaction.failure) refusal = { error };
        throw transaction.failure ?? error;
      });
      // PostgreSQL would answer the commit with a rollback, and no error.
      if (transaction.failure) throw transaction.failure;
      return result;
    };
    try {
      return await this.transact(attempt, ['conflict', 'duplicate'], () => refusal === undefined);
    } catch (error) {
      if (refusal) throw refusal.error;
      return this.fail(error);
    }
  }

  /** Keeps the rows that `query` reads from changing before the transaction ends. */
  locking<Select extends { forUpdate(): Select }>(query: Select): Select {
    return this.engine.locksRows ? query.forUpdate() : query;
  }

  protected fail(error: unknown): never {
    const errorCode = this.engine.faultOf(error) === 'referenced' ? 'in_use' : 'store_unavailable';
    throw new AuthError(errorCode, { detail: explainFailure(error) });
  }

  private async transact<T>(change: Query<T>, repeatOn: readonly Fault[], isOwnError = () => true): Promise<T> {
    for (let tries = 1; ; tries++) {
      try {
        return await this.sql.transaction().execute(change);
      } catch (error) {
        const fault = isOwnError() && this.engine.faultOf(error);
        if (!fault || !repeatOn.includes(fault) || tries === TRIES) throw error;
        // Two that begin again at the same moment would meet again.
        if (tries > 1) await sleep(Math.random() * 5 * tries);
      }
    }
  }
}

/** The database as the work of `together` sees it. */
class OpenTransaction extends Database {
  override readonly isTransaction = true;
  /** The driver's first error. Nothing is committed after one. */
  failure: Error | undefined;

  override write<T>(change: Query<T>): Promise<T> {
    return this.read(change);
  }

  override writeAtOnce<T>(statement: Query<T>): Promise<T> {
    return this.read(statement);
  }

  override writeUnlessDuplicate(change: Query<unknown>): Promise<boolean> {
    return this.read(async (sql) => {
      await raw`savepoint unless_duplicate`.execute(sql);
      try {
        await change(sql);
        return true;
      } catch (error) {
        if (this.engine.faultOf(error) !== 'duplicate') throw error;
        await raw`rollback to savepoint unless_duplicate`.execute(sql);
        return false;
      }
    });
  }

  override together<T>(work: (database: Database) => Promise<T>): Promise<T> {
    return work(this);
  }

  protected override fail(error: unknown): never {
    this.failure ??= error as Error;
    return super.fail(error);
  }
}

/** A list in parts that one statement can take as parameters, on every database. */
export function inParts<T>(items: readonly T[]): T[][] {
  return Array.from({ length: Math.ceil(items.length / ROWS_PER_STATEMENT) }, (_, index) =>
    items.slice(index * ROWS_PER_STATEMENT, (index + 1) * ROWS_PER_STATEMENT),
  );
}
