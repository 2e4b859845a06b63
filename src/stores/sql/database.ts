import { AuthError } from '../../core/auth-error.js';
import { reasonOf } from '../../core/quote.js';
import type { Sql } from './schema.js';

/** Runs queries, and turns any failure into `store_unavailable`, which must never pass for a wrong credential. */
export class Database {
  constructor(
    private readonly sql: Sql,
    private readonly isDuplicate: (error: unknown) => boolean,
  ) {}

  read<T>(query: (sql: Sql) => Promise<T>): Promise<T> {
    return query(this.sql).catch(unavailable);
  }

  /** In one transaction. */
  write<T>(change: (sql: Sql) => Promise<T>): Promise<T> {
    return this.sql.transaction().execute(change).catch(unavailable);
  }

  /** In one transaction, which a unique constraint may undo: then `false`. */
  writeUnlessDuplicate(change: (sql: Sql) => Promise<unknown>): Promise<boolean> {
    return this.sql
      .transaction()
      .execute(change)
      .then(
        () => true,
        (error: unknown) => (this.isDuplicate(error) ? false : unavailable(error)),
      );
  }

  close(): Promise<void> {
    return this.sql.destroy();
  }
}

function unavailable(error: unknown): never {
  throw new AuthError('store_unavailable', { detail: reasonOf(error) });
}
