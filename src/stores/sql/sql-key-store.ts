import type { KeyRecord, KeyStore } from '../auth-store.js';
import type { Database } from './database.js';

export class SqlKeyStore implements KeyStore {
  constructor(private readonly database: Database) {}

  list(): Promise<KeyRecord[]> {
    return this.database.read((sql) =>
      sql
        .selectFrom('auth_signing_keys')
        .select(['kid', 'algorithm', 'private_key as privateKey', 'created_at as createdAt'])
        .orderBy('serial', 'desc')
        .execute(),
    );
  }

  async append({ kid, algorithm, privateKey, createdAt }: KeyRecord, count: number): Promise<void> {
    await this.database.writeUnlessDuplicate(async (sql) => {
      const serials = (await sql.selectFrom('auth_signing_keys').select('serial').execute()).map((row) => row.serial);
      if (serials.length !== count) return;
      const serial = Math.max(0, ...serials) + 1;
      await sql
        .insertInto('auth_signing_keys')
        .values({ serial, kid, algorithm, private_key: privateKey, created_at: createdAt })
        .execute();
    });
  }
}
