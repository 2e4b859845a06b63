import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import type { AuthOptions } from 'nestjs-secured';
import { ISSUER } from '../app/setup.js';
import { call, signUp } from '../support/accounts.js';
import { type Database, insert, withDatabases } from '../support/databases.js';
import { atLeast, atMost, median, printTable, printTarget, ratios, timedInTurn, whole } from '../support/figures.js';
import { type Server, startServer, stopServers } from '../support/servers.js';
import { type Contender, ordersOf, sideBySide } from '../support/side-by-side.js';

const secret = randomBytes(32).toString('hex');
const EQUIPPED = { teams: true, customRoles: true, permissions: { admin: ['orders:read'] } };
const jwt = { issuer: ISSUER, algorithm: 'ES256', keyEncryptionSecret: secret, expiresIn: '2h' } as const;

/** A member who is in three teams, and has the permission only by a custom role. */
async function equippedMember(url: string): Promise<{ id: string; token: string }> {
  const first = await signUp(url, randomBytes(6).toString('hex'));
  const owner = (line: string, body?: object): Promise<{ id: string; token: string }> =>
    call(url, first.access_token, line, body);
  const { id } = await owner('POST /auth/organizations', { name: 'x' });
  const [path, email] = [`/auth/organizations/${id}`, `${id}@example.test`];
  const member = await signUp(url, email, (await owner(`POST ${path}/invitations`, { email })).token);
  for (const name of ['a', 'b', 'c'])
    await owner(`PUT ${path}/teams/${(await owner(`POST ${path}/teams`, { name })).id}/members/${member.user.id}`);
  const role = await owner(`POST ${path}/roles`, { name: 'Clerk', permissions: ['orders:read'] });
  await owner(`PATCH ${path}/members/${member.user.id}`, { customRoles: [role.id] });
  return { id, token: member.access_token };
}

/** `@Member` with teams and a custom role, here and on a follower. */
export async function members(): Promise<void> {
  const options: AuthOptions = {
    accounts: true,
    organizations: EQUIPPED,
    store: 'sqlite::memory:',
    jwt,
    followers: [{ name: 'bench', secret }],
  };
  const member = { field: 'userId', permissions: 'orders:read' };
  for (const platform of ['Express', 'Fastify'] as const) {
    const issuer = await startServer({ guard: 'secured', options });
    const contender = (setup: Contender['setup'], at?: string): Contender => ({
      setup,
      requests: (url) => equippedMember(at ?? url).then(({ id, token }) => ordersOf(id, token)),
    });
    const issuers = [{ issuer: ISSUER, audience: false as const, follow: { secret, url: issuer.url } }];
    const against = await sideBySide('one repeated token', platform, {
      'a plain role': contender({ options, rule: { roles: ['USER'] } }),
      'the same again': contender({ options, rule: { roles: ['USER'] } }),
      'teams and a custom role': contender({ options, member }),
      'the same on a follower': contender({ options: { issuers }, member }, issuer.url),
    });
    for (const name of ['teams and a custom role', 'the same on a follower'])
      atLeast(name, against(name, 'a plain role'), 0.95);
    await stopServers();
  }
}

async function startOwned(
  database: Database,
  more: AuthOptions,
): Promise<{ server: Server; token: string; id: string }> {
  const server = await startServer({
    guard: 'secured',
    options: { accounts: { rateLimit: false }, store: database.url, jwt, ...more },
  });
  const token = (await signUp(server.url, 'owner')).access_token;
  return {
    server,
    token,
    id: (await call<{ id: string }>(server.url, token, 'POST /auth/organizations', { name: 'x' })).id,
  };
}

/** A page of one customer's 200 events, which lie evenly among those of 1,000 others. */
export function log(): Promise<void> {
  return withDatabases(async (create) => {
    for (const engine of ['PostgreSQL', 'MariaDB', 'SQLite'] as const) {
      const pages: (() => Promise<unknown>)[] = [];
      for (const count of [10_000, 1_000_000]) {
        const database = await create(engine);
        const { server, token, id } = await startOwned(database, {
          organizations: { audit: true },
          audit: { sink: 'store' },
        });
        await insert(database, count, (index) => {
          const event = {
            id: index.toString(16).padStart(38, '0'),
            action: 'order.send',
            outcome: 'success',
            time: '2026-01-01T00:00:00.000Z',
          };
          const organizationId = index % (count / 200) === 0 ? id : `org${index % 1_000}`;
          const details = JSON.stringify({ ...event, organizationId });
          return {
            auth_audit_events: {
              id: event.id,
              action: event.action,
              organization_id: organizationId,
              details,
              expires_at: Number.MAX_SAFE_INTEGER,
            },
          };
        });
        await database.run(engine === 'MariaDB' ? 'analyze table auth_audit_events' : 'analyze');
        pages.push(() => call(server.url, token, `GET /auth/organizations/${id}/audit`));
      }
      const [few = [], many = []] = await timedInTurn(500, pages);
      atMost(
        `${engine}: a page among a million events, of one among 10,000 (${median(few).toFixed(1)} ms)`,
        ratios(many, few),
        1.1,
      );
      await stopServers();
    }
  });
}

const CUSTOMERS = 10;
const WEBHOOKS = 10;
const EVENTS_PER_SECOND = 50;
const SECONDS = 60;
const MOST_GROWTH_MB = 3;

/** Fifty changes a second in ten organizations, each of which goes to ten webhooks of its organization. */
export function webhooks(): Promise<void> {
  return withDatabases(async (create) => {
    const lags: number[] = [];
    const receiver = createServer((request, response) => {
      const sentAt = parseInt(String(request.headers['webhook-id']).slice(4, 18), 16);
      request.resume().on('end', () => response.end(() => lags.push(Date.now() - sentAt)));
    });
    await once(receiver.listen(0, '127.0.0.1'), 'listening');
    const more = { organizations: true, webhooks: { organizations: true }, egress: { allowHosts: ['127.0.0.1'] } };
    const { server } = await startOwned(await create('PostgreSQL'), more);
    const url = `http://127.0.0.1:${(receiver.address() as AddressInfo).port}/`;
    const renamers: ((name: string) => Promise<unknown>)[] = [];
    while (renamers.length < CUSTOMERS) {
      const owner = call.bind(
        undefined,
        server.url,
        (await signUp(server.url, `owner${renamers.length}`)).access_token,
      );
      const path = `/auth/organizations/${((await owner('POST /auth/organizations', { name: 'x' })) as { id: string }).id}`;
      for (let index = 0; index < WEBHOOKS; index++)
        await owner(`POST ${path}/webhooks`, { url, events: ['auth.organization_update'] });
      renamers.push((name) => owner(`PATCH ${path}`, { name }));
    }

    const rows = [['deliveries', 'a second', 'median lag, ms', 'server busy', 'heap, MB']];
    const [heaps, rates]: [number[], number[]] = [[], []];
    for (let part = 0; part < 6; part++) {
      const [start, before, { cpuSeconds }] = [performance.now(), lags.length, await server.usage()];
      const changes = [];
      for (let sent = 0; sent < (EVENTS_PER_SECOND * SECONDS) / 6; sent++) {
        await sleep(Math.max(0, start + (sent * 1000) / EVENTS_PER_SECOND - performance.now()));
        changes.push(renamers[sent % CUSTOMERS]?.(`name ${sent}`) ?? Promise.resolve());
      }
      await Promise.all(changes);
      while (lags.length < before + changes.length * WEBHOOKS && performance.now() - start < 120_000) await sleep(5);
      const seconds = (performance.now() - start) / 1000;
      const busy = ((await server.usage()).cpuSeconds - cpuSeconds) / seconds;
      rates.push((lags.length - before) / seconds);
      heaps.push((await server.usage('heap')).heapBytes / 2 ** 20);
      rows.push([
        whole(lags.length),
        whole(rates.at(-1) ?? 0),
        whole(median(lags.slice(before))),
        `${whole(busy * 100)}%`,
        heaps.at(-1)?.toFixed(1) ?? '',
      ]);
    }
    receiver.close().closeAllConnections();
    printTable("Organizations' webhooks on PostgreSQL, with one instance", rows);
    printTarget('deliveries a second, of 500 that come', whole(median(rates)), '≥ 495', median(rates) >= 495);
    const growth = (heaps.at(-1) ?? NaN) - (heaps[1] ?? NaN);
    printTarget(
      'growth of the heap after the first third',
      `${growth.toFixed(1)} MB`,
      `≤ ${MOST_GROWTH_MB}`,
      growth <= MOST_GROWTH_MB,
    );
  });
}
