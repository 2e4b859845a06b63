import { randomBytes } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { signIn, succeeded } from '../support/accounts.js';
import { addUsers, REDIS, withDatabases } from '../support/databases.js';
import { median, printTable, whole } from '../support/figures.js';
import { startServer } from '../support/servers.js';

const LOGOUTS = 40;

/** How long after a logout on one process another refuses the token. */
export function revocation(): Promise<void> {
  return withDatabases(async (create) => {
    const rows = [['shared', 'median, ms', 'longest, ms']];
    for (const redis of [undefined, { url: REDIS, prefix: `secured_bench_${randomBytes(6).toString('hex')}:` }]) {
      const database = await create('PostgreSQL');
      await addUsers(database, 1);
      const setup = { guard: 'secured', options: { accounts: true, store: database.url, redis } } as const;
      const found = await delays((await startServer(setup)).url, (await startServer(setup)).url);
      rows.push([redis ? 'PostgreSQL and Redis' : 'PostgreSQL', whole(median(found)), whole(Math.max(...found))]);
    }
    printTable(`From a logout on one process until another refuses the token. ${LOGOUTS} logouts.`, rows);
  });
}

async function delays(one: string, two: string): Promise<number[]> {
  const found: number[] = [];
  while (found.length < LOGOUTS) {
    const headers = { authorization: `Bearer ${(await signIn(one, 'user0')).access_token}` };
    const ask = (): Promise<Response> => fetch(`${two}/auth/me`, { headers });
    await succeeded(ask());
    // Or each logout would fall at the same point between two reads of the store.
    await sleep(Math.random() * 300);
    await succeeded(fetch(`${one}/auth/logout`, { method: 'POST', headers }));
    const start = performance.now();
    while (!(await (await ask()).text()).includes('token_revoked')) {
      if (performance.now() - start > 5_000) throw new Error('The revocation did not arrive.');
      await sleep(2);
    }
    found.push(performance.now() - start);
  }
  return found;
}
