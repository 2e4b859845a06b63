import { CompiledQuery, type DatabaseConnection, type Driver, type QueryResult } from 'kysely';
import { withDeadline } from '../../../core/deadline.js';

/** How long a request waits for a connection, and for each statement. */
export const PATIENCE_MS = 5_000;

/** Another instance's migration may take this long. */
export const MIGRATION_PATIENCE_SECONDS = 600;

/** One connection, borrowed from a pool. */
export interface Link {
  run(sql: string, parameters?: readonly unknown[]): Promise<QueryResult<unknown>>;
  release(): void;
  /** Closes it, and so ends its transaction and frees its locks. */
  destroy(): void;
}

/** A connection, or a rejection in time. */
export async function borrow(connect: () => Promise<Link>): Promise<Link> {
  const pending = connect();
  try {
    return await withDeadline(pending, PATIENCE_MS, 'the database');
  } catch (error) {
    pending.then(
      (link) => link.release(),
      () => undefined,
    );
    throw error;
  }
}

/**
 * Kysely's own drivers wait for ever on a stalled server, and end the pool that they are given.
 * This one keeps a deadline whatever the settings of the pool, which may be the application's.
 */
export function linkDriver(connect: () => Promise<Link>, begin: readonly string[], patienceMs = PATIENCE_MS): Driver {
  const run = async (connection: DatabaseConnection, ...statements: string[]): Promise<void> => {
    for (const statement of statements) await connection.executeQuery(CompiledQuery.raw(statement));
  };
  return {
    init: () => Promise.resolve(),
    acquireConnection: async () => new LinkConnection(await borrow(connect), patienceMs),
    beginTransaction: (connection) => run(connection, ...begin),
    commitTransaction: (connection) => run(connection, 'commit'),
    // Its own failure would hide the error that led to it. The connection is then dropped on release.
    rollbackTransaction: (connection) => run(connection, 'rollback').catch(() => undefined),
    releaseConnection(connection) {
      if (connection instanceof LinkConnection) connection.release();
      return Promise.resolve();
    },
    destroy: () => Promise.resolve(),
  };
}

/** For a migration, which keeps one connection throughout and may take long. */
export function soleLinkDriver(link: Link): Driver {
  const keep = (): void => undefined;
  return linkDriver(
    () => Promise.resolve({ ...link, release: keep, destroy: keep }),
    [],
    MIGRATION_PATIENCE_SECONDS * 1000,
  );
}

class LinkConnection implements DatabaseConnection {
  private dropped = false;
  private failed = false;

  constructor(
    private readonly link: Link,
    private readonly patienceMs: number,
  ) {}

  async executeQuery<Row>({ sql, parameters }: CompiledQuery): Promise<QueryResult<Row>> {
    if (this.dropped) throw new Error('the connection was closed');
    const statement = { answered: false };
    const answer = this.link.run(sql, parameters).finally(() => (statement.answered = true));
    try {
      const result = await withDeadline(answer, this.patienceMs, 'the database');
      this.failed = false;
      return result as QueryResult<Row>;
    } catch (error) {
      this.failed = true;
      if (!statement.answered) this.drop();
      throw error;
    }
  }

  streamQuery(): never {
    throw new Error('The store does not stream.');
  }

  // After a failure that no rollback followed, nobody knows the connection's state.
  release(): void {
    if (this.failed) this.drop();
    else if (!this.dropped) this.link.release();
  }

  private drop(): void {
    if (!this.dropped) this.link.destroy();
    this.dropped = true;
  }
}
