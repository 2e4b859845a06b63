import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import type { AuthStore } from 'nestjs-secured';
import type * as Stores from '../../dist/esm/stores/open-store.js';
import { post, signUp, succeeded } from '../support/accounts.js';
import { withDatabases } from '../support/databases.js';
import {
  atLeast,
  atMost,
  median,
  printTable,
  printTarget,
  quantile,
  ratios,
  timed,
  whole,
} from '../support/figures.js';
import { probe } from '../support/probe.js';
import { startServer } from '../support/servers.js';

const ROUNDS = 7;
const INSTANCES = 4;
const CALLERS = 256;
const SESSIONS = 2_048;

export async function writes(): Promise<void> {
  await duringSqliteWrites();
  await revocationRate();
}

/** One caller refreshes without a pause, while another asks a guarded route. */
function duringSqliteWrites(): Promise<void> {
  return withDatabases(async (create) => {
    const { url } = await startServer({
      guard: 'secured',
      options: { accounts: true, jwt: { algorithm: 'ES256' }, store: (await create('SQLite')).url },
    });
    const reader = await signUp(url, 'user1');
    const writer = await signUp(url, 'user2');
    let { refresh_token } = writer;
    let count = 0;
    const refresh = async (): Promise<void> => {
      for (const until = performance.now() + 3_000; performance.now() < until; count++)
        ({ refresh_token } = await succeeded<typeof writer>(post(`${url}/auth/refresh`, { refresh_token })));
    };
    const p99During = async (work: Promise<unknown>): Promise<number> =>
      quantile(await probe(`${url}/users/${reader.user.id}/orders`, reader.access_token, work), 0.99);
    const idle: number[] = [];
    const busy: number[] = [];
    for (let round = 0; round < ROUNDS; round++) {
      idle.push(await p99During(sleep(3_000)));
      const writing = refresh();
      busy.push(await p99During(writing));
      await writing;
    }
    printTable(`A guarded route on SQLite. Medians of ${ROUNDS} rounds.`, [
      ['', '99th percentile, ms'],
      ['idle', median(idle).toFixed(1)],
      [`during ${whole(count / ROUNDS / 3)} refreshes a second`, median(busy).toFixed(1)],
    ]);
    atMost('of idle', ratios(busy, idle), 2);
  });
}

/** Ending sessions, whose commits are grouped, against superseding them, which takes the same lock once for each. */
function revocationRate(): Promise<void> {
  return withDatabases(async (create) => {
    const database = await create('PostgreSQL');
    // The store alone, which the package does not export. The build leaves its modules here.
    const { openStore } = (await import(
      new URL('../../package/stores/open-store.js', import.meta.url).href
    )) as typeof Stores;
    const settings = {
      location: { engine: 'postgres', target: database.url },
      tablePrefix: 'auth_',
      migrate: false,
    } as const;
    const opened = await Promise.all(Array.from({ length: INSTANCES }, () => openStore(settings, Date.now())));
    const stores = opened.map(({ store }) => store);
    const followers = stores.map(follow);
    const rates = { supersede: [] as number[], end: [] as number[] };
    for (let round = 0; round < ROUNDS; round++) {
      for (const method of ['supersede', 'end'] as const) {
        const ids = Array.from({ length: SESSIONS }, () => randomUUID());
        const later = Date.now() + 3_600_000;
        await database.run(
          `insert into auth_sessions (id, account_id, generation, refresh_count, created_at, refreshed_at, expires_at, access_expires_at) values ${ids.map((id) => `('${id}', '${id}', 0, 0, 0, 0, ${later}, ${later})`).join()}`,
        );
        const caller = async (_: unknown, index: number): Promise<void> => {
          for (let id; (id = ids.pop());) await stores[index % INSTANCES]?.sessions[method]({ id });
        };
        rates[method].push(
          (SESSIONS * 1000) / (await timed(() => Promise.all(Array.from({ length: CALLERS }, caller)))),
        );
      }
    }
    const missed = (await Promise.all(followers.map((stop) => stop()))).map((seen) => 2 * ROUNDS * SESSIONS - seen);
    await Promise.all(opened.map((each) => each.close()));
    printTable(`Revocations on PostgreSQL, from ${CALLERS} callers on ${INSTANCES} instances`, [
      ['', 'a second'],
      ['a transaction each', whole(median(rates.supersede))],
      ['in groups', whole(median(rates.end))],
    ]);
    atLeast('of a transaction each', ratios(rates.end, rates.supersede), 10);
    printTarget(
      'missed by each instance',
      missed.join(', '),
      '0',
      missed.every((count) => count === 0),
    );
  });
}

/** Reads as an instance does. What it gives stops that, and tells how many revocations were seen. */
function follow(store: AuthStore): () => Promise<number> {
  const seen = new Set<string>();
  let known = 0;
  const poll = async (): Promise<void> => {
    const revision = await store.revision();
    for (const { target } of await store.revocations.since(known)) seen.add(target);
    known = revision;
  };
  let polling = poll();
  const timer = setInterval(() => void (polling = polling.then(poll)), 300);
  return async () => {
    clearInterval(timer);
    await polling.then(poll);
    return seen.size;
  };
}
