import { setTimeout as sleep } from 'node:timers/promises';
import { PASSWORD, post, signIn } from '../support/accounts.js';
import { addUsers, type Engine, withDatabases } from '../support/databases.js';
import { printTable, printTarget, quantile } from '../support/figures.js';
import { probe } from '../support/probe.js';
import { startServer } from '../support/servers.js';

const LOGINS = 2_000;
const LOGINS_AT_ONCE = 20;
const GAP_MS = 50;

/** 400 logins a second, which is several times what the server can hash, while a signed-in caller goes on working. */
export async function burst(): Promise<void> {
  for (const engine of ['SQLite', 'PostgreSQL'] satisfies Engine[]) {
    await withDatabases(async (create) => {
      const database = await create(engine);
      await addUsers(database, LOGINS);
      const options = { accounts: { rateLimit: false as const }, store: database.url };
      const { url } = await startServer({ guard: 'secured', probes: true, options });
      const { access_token: token, user } = await signIn(url, 'user0');
      const paths = {
        'a guarded route': `/users/${user.id}/orders`,
        'reading a file': '/file',
        'a DNS look-up': '/dns',
      };
      const probeDuring = (work: Promise<unknown>): Promise<number[][]> =>
        Promise.all(Object.values(paths).map((path) => probe(url + path, token, work)));

      const quiet = await probeDuring(sleep(2_000));
      const logins = logIn(url);
      const [busy, answers] = await Promise.all([probeDuring(logins), logins]);

      const figures = (times: number[] = []): string =>
        [0.5, 0.99].map((share) => quantile(times, share).toFixed(0)).join(' / ');
      const took = (status: number): number[] =>
        answers.filter((answer) => answer.status === status).map(({ ms }) => ms);
      printTable(`${engine}, ${LOGINS} logins in a burst. Median / 99th percentile.`, [
        ['', 'before, ms', 'during, ms'],
        ...Object.keys(paths).map((name, index) => [name, figures(quiet[index]), figures(busy[index])]),
        ...[200, 503].map((status) => [`${took(status).length} logins with ${status}`, '', figures(took(status))]),
      ]);
      const share = quantile(took(503), 0.99) / quantile(took(200), 0.99);
      printTarget(
        "a shed login's wait of an admitted one's, at the 99th percentile",
        share.toFixed(2),
        '< 0.1',
        share < 0.1,
      );
    });
  }
}

async function logIn(url: string): Promise<{ status: number; ms: number }[]> {
  const one = async (index: number): Promise<{ status: number; ms: number }> => {
    await sleep(Math.floor(index / LOGINS_AT_ONCE) * GAP_MS);
    const start = performance.now();
    const response = await post(`${url}/auth/login`, { username: `user${index}`, password: PASSWORD });
    const text = await response.text();
    if (response.status !== 200 && !text.includes('server_busy')) throw new Error(`A login was answered with ${text}`);
    return { status: response.status, ms: performance.now() - start };
  };
  return Promise.all(Array.from({ length: LOGINS }, (_, index) => one(index)));
}
