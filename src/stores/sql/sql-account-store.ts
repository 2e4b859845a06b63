import type { AccountRecord, AccountStore } from '../auth-store.js';
import type { Database } from './database.js';
import type { Schema } from './schema.js';

export class SqlAccountStore implements AccountStore {
  constructor(private readonly database: Database) {}

  insert(account: AccountRecord, loginKeys: readonly string[]): Promise<boolean> {
    return this.database.writeUnlessDuplicate(async (sql) => {
      await sql
        .insertInto('auth_logins')
        .values(loginKeys.map((key) => ({ login_key: key, account_id: account.id })))
        .execute();
      await sql
        .insertInto('auth_accounts')
        .values({
          id: account.id,
          username: account.username ?? null,
          email: account.email ?? null,
          password_hash: account.passwordHash,
          roles: JSON.stringify(account.roles),
          profile: JSON.stringify(account.profile),
          disabled: Number(account.disabled),
          created_at: account.createdAt,
        })
        .execute();
    });
  }

  findById(id: string): Promise<AccountRecord | undefined> {
    return this.database.read(async (sql) =>
      toAccount(await sql.selectFrom('auth_accounts').selectAll().where('id', '=', id).executeTakeFirst()),
    );
  }

  findByLoginKey(key: string): Promise<AccountRecord | undefined> {
    return this.database.read(async (sql) =>
      toAccount(
        await sql
          .selectFrom('auth_logins')
          .innerJoin('auth_accounts', 'auth_accounts.id', 'auth_logins.account_id')
          .selectAll('auth_accounts')
          .where('login_key', '=', key)
          .executeTakeFirst(),
      ),
    );
  }

  update(id: string, { roles, disabled }: Parameters<AccountStore['update']>[1]): Promise<boolean> {
    return this.database.write(async (sql) => {
      const changes = {
        roles: roles && JSON.stringify(roles),
        disabled: disabled === undefined ? undefined : Number(disabled),
      };
      const result = await sql.updateTable('auth_accounts').set(changes).where('id', '=', id).executeTakeFirstOrThrow();
      return result.numUpdatedRows > 0;
    });
  }

  remove(id: string): Promise<boolean> {
    return this.database.write(async (sql) => {
      await sql.deleteFrom('auth_logins').where('account_id', '=', id).execute();
      const result = await sql.deleteFrom('auth_accounts').where('id', '=', id).executeTakeFirstOrThrow();
      return result.numDeletedRows > 0;
    });
  }

  isEmpty(): Promise<boolean> {
    return this.database.read(
      async (sql) => !(await sql.selectFrom('auth_accounts').select('id').limit(1).executeTakeFirst()),
    );
  }
}

function toAccount(row: Schema['auth_accounts'] | undefined): AccountRecord | undefined {
  return (
    row && {
      id: row.id,
      username: row.username ?? undefined,
      email: row.email ?? undefined,
      passwordHash: row.password_hash,
      roles: JSON.parse(row.roles) as string[],
      profile: JSON.parse(row.profile) as Record<string, unknown>,
      disabled: row.disabled !== 0,
      createdAt: row.created_at,
    }
  );
}
