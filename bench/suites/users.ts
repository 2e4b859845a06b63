import { randomInt } from 'node:crypto';
import { post, signIn, succeeded } from '../support/accounts.js';
import { addUsers, type Engine, withDatabases } from '../support/databases.js';
import { atMost, printTable, ratios, spread, timed, whole } from '../support/figures.js';
import { startServer } from '../support/servers.js';

const SIZES = [1_000, 100_000, 1_000_000];
const WARM_UP_ROUNDS = 30;
const ROUNDS = 201;

export async function users(): Promise<void> {
  for (const engine of ['SQLite', 'PostgreSQL'] satisfies Engine[]) {
    await withDatabases(async (create) => {
      const cases: { size: number; url: string; login: number[]; refresh: number[] }[] = [];
      for (const size of SIZES) {
        const database = await create(engine);
        await addUsers(database, size);
        await database.run(engine === 'SQLite' ? 'pragma wal_checkpoint(truncate)' : 'analyze');
        const { url } = await startServer({
          guard: 'secured',
          options: { accounts: { rateLimit: false }, store: database.url },
        });
        cases.push({ size, url, login: [], refresh: [] });
      }
      for (let round = -WARM_UP_ROUNDS; round < ROUNDS; round++) {
        for (const { size, url, login, refresh } of round % 2 === 0 ? cases : cases.toReversed()) {
          let token = '';
          const loginMs = await timed(
            async () => (token = (await signIn(url, `user${randomInt(size)}`)).refresh_token),
          );
          const refreshMs = await timed(() => succeeded(post(`${url}/auth/refresh`, { refresh_token: token })));
          if (round < 0) continue;
          login.push(loginMs);
          refresh.push(refreshMs);
        }
      }
      printTable(`${engine}, a session for each user. Medians and quartiles of ${ROUNDS} users, one at a time.`, [
        ['users', 'login, ms', 'refresh, ms'],
        ...cases.map(({ size, login, refresh }) => [whole(size), spread(login, 1), spread(refresh, 1)]),
      ]);
      const [small, ...large] = cases;
      for (const each of large)
        for (const step of ['login', 'refresh'] as const)
          atMost(
            `${step} among ${whole(each.size)} users, of that among 1,000`,
            ratios(each[step], small?.[step] ?? []),
            1.2,
          );
    });
  }
}
