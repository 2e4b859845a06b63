import { NestFactory } from '@nestjs/core';
import { NestApplicationContextOptions } from '@nestjs/common/interfaces/nest-application-context-options.interface.js';
import { randomBytes } from 'node:crypto';
import { AccountsService, AuthModule, type AccountQuery } from 'nestjs-secured';
import { addAccounts, withDatabases, type Database } from '../support/databases.js';
import { atMost, median, printTable, ratios, timed, whole } from '../support/figures.js';

const SIZES = [1_000, 1_000_000];
const ROUNDS = 300;

/** What a page of `AccountsService.list` costs among a thousand accounts, and among a million. */
export function list(): Promise<void> {
  return withDatabases(async (create) => {
    for (const engine of ['SQLite', 'PostgreSQL', 'MariaDB'] as const) {
      const stores = [];
      for (const size of SIZES) stores.push(await open(await create(engine), size));
      const rows = [['page of 50', ...SIZES.map((size) => `${whole(size)}, ms`)]];
      for (const name of ['deep', 'by username', 'by email'] as const) {
        const [few, many]: [number[], number[]] = [[], []];
        for (let round = 0; round < ROUNDS; round++)
          for (const [index, { accounts, queries }] of stores.entries())
            (index === 0 ? few : many).push(await timed(() => accounts.list(queries[name])));
        rows.push([name, median(few).toFixed(2), median(many).toFixed(2)]);
        atMost(`${engine}, ${name}, a million to a thousand`, ratios(many, few), 2);
      }
      printTable(
        `${engine}. Filling in the search keys of a million older accounts took ${whole((stores[1]?.fillMs ?? 0) / 1000)} s.`,
        rows,
      );
      for (const { close } of stores) await close();
    }
  });
}

interface Filled {
  readonly accounts: AccountsService;
  readonly queries: Record<'deep' | 'by username' | 'by email', AccountQuery>;
  readonly fillMs: number;
  readonly close: () => Promise<void>;
}

async function open(database: Database, size: number): Promise<Filled> {
  await addAccounts(database, size);
  const options = { accounts: true, store: database.url, jwt: { secret: randomBytes(32) } };
  const quiet = Object.assign(new NestApplicationContextOptions(), { logger: ['error'] });
  const app = await NestFactory.createApplicationContext(AuthModule.forRoot(options), quiet);
  const accounts = app.get(AccountsService);
  const fillMs = await timed(() => accounts.list({ search: 'user' }));
  let cursor: string | undefined;
  for (let seen = 0; seen < size * 0.9; seen += 900) cursor = (await accounts.list({ cursor, limit: 900 })).nextCursor;
  return {
    accounts,
    fillMs,
    queries: { deep: { cursor }, 'by username': { search: 'user7' }, 'by email': { search: 'mail7' } },
    close: () => app.close(),
  };
}
