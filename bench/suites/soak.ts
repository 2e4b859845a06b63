import { randomBytes } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { PASSWORD } from '../support/accounts.js';
import { Balancer } from '../support/balancer.js';
import { Customer, withCustomers } from '../support/customers.js';
import { REDIS, withDatabases } from '../support/databases.js';
import { printTable, printTarget, whole } from '../support/figures.js';
import { Receiver } from '../support/receiver.js';
import { type Server, startServer } from '../support/servers.js';
import { visitAlone, visitAsEmployee } from '../support/visits.js';

const INSTANCES = 4;
const CUSTOMERS = 4;
/** So many people of each kind are there at a time. */
const CROWD = 8;
const SECONDS = Number(process.env.SOAK_SECONDS ?? 180);
const EVENTS = ['auth.member_add', 'auth.member_remove'];
/** The jobs of the killed instance go on after their lease of ten seconds. */
const LAST_DELIVERY_MS = 30_000;

/** People come and go on any instance. A third of the way through, one is killed and started again. */
export function soak(): Promise<void> {
  return withDatabases(async (create) => {
    const database = await create('PostgreSQL');
    await database.run('create table note (id serial primary key, org text, author text); create index on note (org)');
    const setup = withCustomers(database.url, {
      redis: { url: REDIS, prefix: `secured_bench_${randomBytes(6).toString('hex')}:` },
      webhooks: { organizations: true },
      tokenCache: { max: 200 },
    });
    const start = (): Promise<Server> => startServer({ ...setup, guard: 'product' });
    const servers = await Promise.all(Array.from({ length: INSTANCES }, start));
    const [balancer, receiver] = [new Balancer(servers), await Receiver.start()];
    const customers = await Promise.all(Array.from({ length: CUSTOMERS }, () => addCustomer(balancer, receiver)));
    const customerAt = (index: number): Customer => customers[index % CUSTOMERS] as Customer;

    let isOver = false;
    const crowd = async (visit: (index: number) => Promise<string>): Promise<string[]> => {
      const visitors: string[] = [];
      const goOn = async (index: number): Promise<void> => {
        while (!isOver) visitors.push(await visit(index));
      };
      await Promise.all(Array.from({ length: CROWD }, (_, index) => goOn(index)));
      return visitors;
    };
    const [usernames, employees, growth] = await Promise.all([
      crowd(() => visitAlone(balancer)),
      crowd((index) => visitAsEmployee(balancer, customerAt(index), customerAt(index + 1))),
      killAndWatch(servers, start).finally(() => (isOver = true)),
    ]);

    const unheard = (): number =>
      employees.flatMap((id) => EVENTS.filter((type) => !receiver.hasHeard(type, id))).length;
    for (const end = performance.now() + LAST_DELIVERY_MS; unheard() > 0 && performance.now() < end;) await sleep(200);
    for (const username of usernames)
      await balancer.ask([200], 'POST /auth/login', { body: { username, password: PASSWORD } });

    printTable(`${INSTANCES} instances on PostgreSQL and Redis, for ${SECONDS} s`, [
      ['requests', whole(balancer.requests)],
      ['of them, cut off by the kill', whole(balancer.cutOff)],
      ['accounts with a password', whole(usernames.length)],
      ['employees who came by single sign-on', whole(employees.length)],
      ['deliveries to webhooks', whole(receiver.deliveries)],
    ]);
    const wrong = [...balancer.wrong, ...receiver.wrong];
    printTarget('wrong answers and messages', wrong.join('; ') || '0', '0', wrong.length === 0);
    printTarget('events that never came', String(unheard()), '0', unheard() === 0);
    printTarget('heap growth in the second half', `${growth.toFixed(1)} MB`, '< 3 MB', growth < 3);
  });
}

/** It has a provider that its employees must use, and a webhook. */
async function addCustomer(balancer: Balancer, receiver: Receiver): Promise<Customer> {
  const customer = await balancer.onAny((url) => Customer.at(url));
  await customer.connect();
  await customer.ask('PATCH /security', { requireSso: true });
  await receiver.subscribe(customer, EVENTS);
  return customer;
}

/** Returns by how many MB the heap of a surviving instance has grown at most in the second half. */
async function killAndWatch(servers: Server[], start: () => Promise<Server>): Promise<number> {
  const heaps = (): Promise<number[]> =>
    Promise.all(servers.slice(1).map(async (server) => (await server.usage('heap')).heapBytes / 2 ** 20));
  await sleep((SECONDS * 1000) / 3);
  servers[0]?.kill();
  servers[0] = await start();
  await sleep((SECONDS * 1000) / 6);
  const half = await heaps();
  await sleep((SECONDS * 1000) / 2);
  return Math.max(...(await heaps()).map((each, index) => each - (half[index] ?? NaN)));
}
