import type { Setup } from '../app/setup.js';
import { Customer, redirected, withCustomers } from '../support/customers.js';
import { withDatabases } from '../support/databases.js';
import { atLeast, atMost, median, printTarget, ratios, timed, timedInTurn, whole } from '../support/figures.js';
import { startServer, stopServers } from '../support/servers.js';
import { type Contender, ordersOf, sideBySide } from '../support/side-by-side.js';

const PER_ORGANIZATION = 10;
const MOST_GROWTH_MB = 3;
const AT_ONCE = 4;

/** Runs `work` for each index below `count`, a few at once. */
async function forEachOf<T>(count: number, work: (index: number) => Promise<T>): Promise<T[]> {
  const results: T[] = [];
  let next = 0;
  const run = async (): Promise<void> => {
    for (let index = next++; index < count; index = next++) results[index] = await work(index);
  };
  await Promise.all(Array.from({ length: AT_ONCE }, run));
  return results;
}

/** Sign-in and boot among 10 connections and 10,000, and the memory after each has been used. */
export function connections(): Promise<void> {
  return withDatabases(async (create) => {
    const sites: { setup: Setup; customer: Customer; ids: string[] }[] = [];
    for (const count of [10, 10_000]) {
      const database = await create('PostgreSQL');
      const setup = withCustomers(database.url);
      const { url } = await startServer(setup);
      const customer = await Customer.at(url);
      const ids = await forEachOf(count / PER_ORGANIZATION, async (index) => {
        const own = index === 0 ? customer : await Customer.at(url, customer.ownerToken);
        return forEachOf(PER_ORGANIZATION, async () => (await own.connect()).id);
      });
      await database.run('analyze');
      sites.push({ setup, customer, ids: ids.flat() });
      await stopServers();
    }

    const boots = sites.map(
      ({ setup }) =>
        () =>
          startServer(setup).then(stopServers),
    );
    const [fewBoots = [], manyBoots = []] = await timedInTurn(9, boots);
    atMost('boot with 10,000 connections, of that with 10', ratios(manyBoots, fewBoots), 1.1);

    const running = await Promise.all(sites.map(async (site) => ({ ...site, server: await startServer(site.setup) })));
    const signIns = running.map(
      ({ customer, server }) =>
        () =>
          customer.signIn('someone', server.url),
    );
    const [few = [], many = []] = await timedInTurn(300, signIns);
    atMost(`a sign-in likewise (${median(few).toFixed(1)} ms)`, ratios(many, few), 1.1);

    for (const { server, ids } of running.slice(1)) {
      const heapAfter = async (part: readonly string[]): Promise<number> => {
        await forEachOf(part.length, (index) => redirected(`${server.url}/auth/sso?connection=${part[index] ?? ''}`));
        return (await server.usage('heap')).heapBytes / 2 ** 20;
      };
      const growth = -(await heapAfter(ids.slice(0, 2_000))) + (await heapAfter(ids.slice(2_000)));
      const name = 'growth of the heap from 2,000 used connections to 10,000';
      printTarget(name, `${growth.toFixed(1)} MB`, `≤ ${MOST_GROWTH_MB}`, growth <= MOST_GROWTH_MB);
    }
  });
}

/** A member who has come through the connection, on a `@Member` route. */
export async function demands(): Promise<void> {
  const contender = (requireSso: boolean): Contender => ({
    setup: { ...withCustomers('sqlite::memory:'), member: { field: 'userId' } },
    async requests(url) {
      const customer = await Customer.at(url);
      await customer.connect();
      await customer.ask('PATCH /security', { requireSso });
      return ordersOf(customer.id, (await customer.signIn('someone')).access_token);
    },
  });
  for (const platform of ['Express', 'Fastify'] as const) {
    const against = await sideBySide('one repeated token', platform, {
      '@Member': contender(false),
      'the same again': contender(false),
      'with requireSso': contender(true),
    });
    atLeast('with requireSso', against('with requireSso', '@Member'), 0.97);
    await stopServers();
  }
}

/** A first sync as Entra and Okta do it: for each user a search by name, and then its creation. */
export function directories(): Promise<void> {
  return withDatabases(async (create) => {
    const { url } = await startServer(withCustomers((await create('PostgreSQL')).url));
    async function sync(count: number): Promise<{ ms: number; ids: string[]; scim: Scim }> {
      const customer = await Customer.at(url);
      const scim = await customer.addDirectory();
      let ids: string[] = [];
      const ms = await timed(async () => {
        ids = await forEachOf(count, async (index) => {
          const userName = `user${index}@${customer.domain}`;
          await scim(`GET /Users?filter=${encodeURIComponent(`userName eq "${userName}"`)}`);
          return (await scim<{ id: string }>('POST /Users', { userName, externalId: `${index}`, active: true })).id;
        });
      });
      return { ms, ids, scim };
    }
    await sync(1_000);
    const [small, { ms, ids, scim }] = [await sync(5_000), await sync(50_000)];
    const name = `a sync of 50,000 users (${whole(ms / 1000)} s), of one of 5,000`;
    printTarget(name, (ms / small.ms).toFixed(1), '≤ 12', ms <= small.ms * 12);

    const change = (group: string, op: string, members: readonly string[]): Promise<unknown> =>
      scim(`PATCH /Groups/${group}`, {
        Operations: [{ op, path: 'members', value: members.map((value) => ({ value })) }],
      });
    const [newcomer, groups] = [ids.splice(0, 1), [] as { id: string; times: number[] }[]];
    for (const size of [50, ids.length]) {
      const { id } = await scim<{ id: string }>('POST /Groups', { displayName: `${size} members` });
      for (let from = 0; from < size; from += 5_000)
        await change(id, 'add', ids.slice(from, Math.min(from + 5_000, size)));
      groups.push({ id, times: [] });
    }
    for (let round = 0; round < 300; round++)
      for (const { id, times } of round % 2 === 0 ? groups : groups.toReversed()) {
        times.push(await timed(() => change(id, 'add', newcomer)));
        await change(id, 'remove', newcomer);
      }
    const [few = [], many = []] = groups.map(({ times }) => times);
    atMost(`one more in a group of 50,000, of one of 50 (${median(few).toFixed(1)} ms)`, ratios(many, few), 1.1);
  });
}

type Scim = Awaited<ReturnType<Customer['addDirectory']>>;
