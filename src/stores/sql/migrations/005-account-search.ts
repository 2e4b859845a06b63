import type { Sql } from '../schema.js';

export async function accountSearch({ schema }: Sql): Promise<void> {
  for (const name of ['username', 'email']) {
    // Null in the rows of earlier releases, until the first search fills it in.
    await schema.alterTable('auth_accounts').addColumn(`${name}_key`, 'varchar(190)').execute();
    await schema.createIndex(`auth_accounts_${name}`).on('auth_accounts').column(`${name}_key`).execute();
  }
  await schema.createIndex('auth_accounts_age').on('auth_accounts').columns(['created_at', 'id']).execute();
}
