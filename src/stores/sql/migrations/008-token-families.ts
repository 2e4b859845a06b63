import type { Sql } from '../schema.js';

export async function tokenFamilies({ schema }: Sql): Promise<void> {
  // Null for the tokens of earlier releases, whose rows stay until they expire.
  await schema.alterTable('auth_refresh_tokens').addColumn('family', 'varchar(64)').execute();
}
