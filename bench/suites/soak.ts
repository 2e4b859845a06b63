import { randomBytes } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { PASSWORD, post, type SignedIn } from '../support/accounts.js';
import { REDIS, withDatabases } from '../support/databases.js';
import { printTable, printTarget, whole } from '../support/figures.js';
import { type Server, startServer } from '../support/servers.js';

const INSTANCES = 4;
const USERS = 16;
const SECONDS = Number(process.env.SOAK_SECONDS ?? 120);

/**
 * Users register, work, refresh and log out on any instance. A third of the way through, one is killed and started
 * again.
 */
export function soak(): Promise<void> {
  return withDatabases(async (create) => {
    const redis = { url: REDIS, prefix: `secured_bench_${randomBytes(6).toString('hex')}:` };
    const options = {
      accounts: { rateLimit: false as const },
      store: (await create('PostgreSQL')).url,
      redis,
      tokenCache: { max: 200 },
    };
    const start = (): Promise<Server> => startServer({ guard: 'secured', options });
    const servers = await Promise.all(Array.from({ length: INSTANCES }, start));
    const load = new MixedLoad(servers);
    const running = Promise.all(Array.from({ length: USERS }, () => load.run()));
    const heaps = (): Promise<number[]> =>
      Promise.all(servers.slice(1).map(async (server) => (await server.usage('heap')).heapBytes / 2 ** 20));

    await sleep((SECONDS * 1000) / 3);
    servers[0]?.kill();
    servers[0] = await start();
    await sleep((SECONDS * 1000) / 6);
    const half = await heaps();
    await sleep((SECONDS * 1000) / 2);
    const end = await heaps();
    load.isOver = true;
    await running;

    let lost = 0;
    for (const username of load.registered)
      if (!(await post(`${servers[0].url}/auth/login`, { username, password: PASSWORD })).ok) lost++;
    printTable(`${INSTANCES} instances on PostgreSQL and Redis, for ${SECONDS} s`, [
      ['requests', whole(load.requests)],
      ['of them, cut off by the kill', whole(load.cutOff)],
      ['accounts', whole(load.registered.length)],
      ['tokens tried after their logout', whole(load.revoked)],
    ]);
    const growth = Math.max(...end.map((each, index) => each - (half[index] ?? NaN)));
    printTarget('wrong admissions and refusals', load.wrong.join('; ') || '0', '0', load.wrong.length === 0);
    printTarget('lost accounts', String(lost), '0', lost === 0);
    printTarget('heap growth in the second half', `${growth.toFixed(1)} MB`, '< 3 MB', growth < 3);
  });
}

class MixedLoad {
  readonly registered: string[] = [];
  readonly wrong: string[] = [];
  requests = 0;
  cutOff = 0;
  revoked = 0;
  isOver = false;

  constructor(private readonly servers: readonly Server[]) {}

  async run(): Promise<void> {
    while (!this.isOver) await this.visit();
  }

  private async visit(): Promise<void> {
    const credentials = { username: `user${randomBytes(8).toString('hex')}`, password: PASSWORD };
    // The answer to a registration may be what the kill has cut off.
    await this.ask([201, 409], '/auth/register', undefined, credentials);
    this.registered.push(credentials.username);
    let session = await this.ask([200], '/auth/login', undefined, credentials);
    const own = `/users/${session.user.id}/orders`;
    for (let turn = 0; turn < 10; turn++) {
      for (let call = 0; call < 20; call++) await this.ask([200], own, session.access_token);
      await this.ask([403], '/users/another/orders', session.access_token);
      session = await this.ask([200], '/auth/refresh', undefined, { refresh_token: session.refresh_token });
    }
    await this.ask([204, 401], '/auth/logout', session.access_token, {});
    await sleep(1_000);
    for (let call = 0; call < INSTANCES; call++, this.revoked++) await this.ask([401], own, session.access_token);
    await this.ask([401], '/auth/refresh', undefined, { refresh_token: session.refresh_token });
  }

  /** As behind a load balancer: a request that gets no answer goes to another instance. */
  private async ask(
    expected: readonly number[],
    path: string,
    token?: string,
    fields?: Record<string, string>,
  ): Promise<SignedIn> {
    const init = {
      headers: token === undefined ? undefined : { authorization: `Bearer ${token}` },
      ...(fields && { method: 'POST', body: new URLSearchParams(fields) }),
    };
    for (let tries = 0; tries < 50; tries++) {
      this.requests++;
      const url = this.servers[Math.floor(Math.random() * INSTANCES)]?.url ?? '';
      const answer = await fetch(url + path, init)
        .then(async (response) => ({ status: response.status, text: await response.text() }))
        .catch(() => undefined);
      if (!answer) {
        this.cutOff++;
        continue;
      }
      if (!expected.includes(answer.status)) this.wrong.push(`${path}: ${answer.status} ${answer.text}`);
      return JSON.parse(answer.text || '{}') as SignedIn;
    }
    throw new Error('No instance answers.');
  }
}
