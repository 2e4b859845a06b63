import type { KeyRecord, KeyStore } from '../auth-store.js';
import type { Database } from './database.js';
import { nextRevision } from './revision.js';

export class SqlKeyStore implements KeyStore {
  constructor(private readonly database: Database) {}

  list(): Promise<KeyRecord[]> {
    return this.database.read((sql) =>
      sql
        .selectFrom('auth_signing_keys')
        .select(['serial', 'kid', 'algorithm', 'private_key as privateKey', 'created_at as createdAt'])
        .select(['signs_from as signsFrom', 'token_lifetime as tokenLifetime'])
        .orderBy('serial', 'desc')
        .execute(),
    );
  }

  insert(key: KeyRecord): Promise<boolean> {
    return this.database.writeUnlessDuplicate(async (sql) => {
      await nextRevision(sql);
      await sql
        .insertInto('auth_signing_keys')
        .values({
          serial: key.serial,
          kid: key.kid,
          algorithm: key.algorithm,
          private_key: key.privateKey,
          created_at: key.createdAt,
          signs_from: key.signsFrom,
          token_lifetime: key.tokenLifetime,
        })
        .execute();
    });
  }

  update(serial: number, { privateKey, tokenLifetime }: Parameters<KeyStore['update']>[1]): Promise<void> {
    return this.database.write(async (sql) => {
      await nextRevision(sql);
      const key = sql.updateTable('auth_signing_keys').where('serial', '=', serial);
      if (privateKey !== undefined) await key.set({ private_key: privateKey }).execute();
      if (tokenLifetime !== undefined)
        await key.set({ token_lifetime: tokenLifetime }).where('token_lifetime', '<', tokenLifetime).execute();
    });
  }

  remove(serial: number): Promise<void> {
    return this.database.write(async (sql) => {
      await nextRevision(sql);
      await sql.deleteFrom('auth_signing_keys').where('serial', '=', serial).execute();
    });
  }
}
