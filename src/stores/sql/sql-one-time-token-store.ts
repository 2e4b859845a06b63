import type { Details, OneTimeTokenRecord, OneTimeTokenStore } from '../auth-store.js';
import type { Database } from './database.js';
import type { Schema } from './schema.js';

export class SqlOneTimeTokenStore implements OneTimeTokenStore {
  constructor(private readonly database: Database) {}

  insert({ hash, purpose, accountId, details, expiresAt }: OneTimeTokenRecord): Promise<boolean> {
    const row = { hash, purpose, account_id: accountId, details: JSON.stringify(details), expires_at: expiresAt };
    return this.database.insertUnlessDuplicate('auth_one_time_tokens', row);
  }

  async take(hash: string, purpose: string): Promise<OneTimeTokenRecord | undefined> {
    if (this.database.engine.combinesWrites) {
      const row = await this.database.writeAtOnce((sql) =>
        sql
          .deleteFrom('auth_one_time_tokens')
          .where('hash', '=', hash)
          .where('purpose', '=', purpose)
          .returningAll()
          .executeTakeFirst(),
      );
      return row && toToken(row);
    }
    return this.database.write(async (sql) => {
      const query = sql
        .selectFrom('auth_one_time_tokens')
        .selectAll()
        .where((row) => row.and({ hash, purpose }));
      const row = await this.database.locking(query).executeTakeFirst();
      if (!row) return undefined;
      await sql.deleteFrom('auth_one_time_tokens').where('hash', '=', hash).execute();
      return toToken(row);
    });
  }

  find(hash: string, purpose: string): Promise<OneTimeTokenRecord | undefined> {
    return this.database.read(async (sql) => {
      const row = await sql
        .selectFrom('auth_one_time_tokens')
        .selectAll()
        .where((each) => each.and({ hash, purpose }))
        .executeTakeFirst();
      return row && toToken(row);
    });
  }

  removeOf(accountId: string, purpose: string): Promise<void> {
    return this.database.write(async (sql) => {
      await sql
        .deleteFrom('auth_one_time_tokens')
        .where((row) => row.and({ account_id: accountId, purpose }))
        .execute();
    });
  }
}

function toToken({
  hash,
  purpose,
  account_id,
  details,
  expires_at,
}: Schema['auth_one_time_tokens']): OneTimeTokenRecord {
  return { hash, purpose, accountId: account_id, details: JSON.parse(details) as Details, expiresAt: expires_at };
}
