import { randomUUID } from 'node:crypto';
import { Agent, request } from 'node:http';
import type { AuthOptions } from 'nestjs-secured';
import { PASSWORD, signUp, succeeded } from '../support/accounts.js';
import { type Database, insert, withDatabases } from '../support/databases.js';
import { atLeast, median, printTable, printTarget, ratios, spread, whole } from '../support/figures.js';
import { PostgresProxy } from '../support/postgres-proxy.js';
import { builtRelease } from '../support/release.js';
import { startServer } from '../support/servers.js';

const RELEASE = '7273da7';
const [OURS, PEER] = ['this module', 'Better Auth'];
const ROUNDS = 9;
const SECONDS = 3;
const CALLERS = 32;
const DELAY_MS = 2;
const JWT = { secret: 'a secret for the benchmark alone, of enough bytes', issuer: 'https://auth.example.test' };

interface Contender {
  readonly name: string;
  readonly url: string;
  readonly database: Database;
  readonly proxy: PostgresProxy;
}

/** Starts each contender on a database of its own, behind a proxy. */
function withContenders(
  names: readonly string[],
  options: AuthOptions,
  work: (all: Contender[]) => Promise<void>,
): Promise<void> {
  return withDatabases(async (create) => {
    const all: Contender[] = [];
    try {
      for (const name of names) {
        const database = await create('PostgreSQL', true);
        const proxy = await PostgresProxy.before(database.url);
        const release = name === RELEASE ? builtRelease(RELEASE) : undefined;
        const { url } = await startServer(
          name === PEER
            ? { guard: 'better-auth', postgres: proxy.url }
            : { guard: 'accounts', release, options: { jwt: JWT, store: proxy.url, ...options } },
        );
        all.push({ name, url, database, proxy });
      }
      await work(all);
    } finally {
      for (const { proxy } of all) proxy.close();
    }
  });
}

export async function changes(): Promise<void> {
  await withContenders([RELEASE, OURS, PEER], {}, async (all) => {
    await countSignIns(all);
    for (const callers of [CALLERS, 1]) await timeLogins(all, callers);
  });
  const oauth = { loginUrl: '/login', consentUrl: '/consent' };
  await withContenders(
    [RELEASE, OURS],
    {
      jwt: { algorithm: 'ES256', issuer: JWT.issuer },
      accounts: { cookies: true, selfService: true },
      organizations: true,
      oauth,
    },
    countRows,
  );
}

const agent = new Agent({ keepAlive: true });

/** Far cheaper than fetch, which would take the core from the proxy. */
function send(url: string, fields: object): Promise<string> {
  return new Promise((resolve, reject) => {
    const headers = { 'content-type': 'application/json', origin: 'http://localhost' };
    request(url, { method: 'POST', agent, headers }, (response) => {
      let text = '';
      response.on('data', (chunk: Buffer) => (text += chunk.toString()));
      response.on('end', () =>
        (response.statusCode ?? 500) < 300 ? resolve(text) : reject(new Error(`${url}: ${text}`)),
      );
    })
      .on('error', reject)
      .end(JSON.stringify(fields));
  });
}

function register({ name, url }: Contender, user: string): Promise<string> {
  const fields = { email: `${user}@example.test`, password: PASSWORD };
  return name === PEER
    ? send(`${url}/api/auth/sign-up/email`, { ...fields, name: user })
    : send(`${url}/auth/register`, { ...fields, username: user });
}

function login({ name, url }: Contender, user: string): Promise<string> {
  return send(url + (name === PEER ? '/api/auth/sign-in/email' : '/auth/login'), {
    email: `${user}@example.test`,
    password: PASSWORD,
  });
}

async function countSignIns(all: readonly Contender[]): Promise<void> {
  const counts = new Map<string, number[]>();
  for (const contender of all) {
    const { name, url, proxy } = contender;
    for (let index = 0; index < CALLERS; index++) await register(contender, `user${index}`);
    let answer = '';
    const found = [
      await proxy.statementsOf(() => register(contender, 'counted')),
      await proxy.statementsOf(async () => (answer = await login(contender, 'counted'))),
    ];
    if (name !== PEER)
      found.push(await proxy.statementsOf(() => send(`${url}/auth/refresh`, JSON.parse(answer) as object)));
    counts.set(name, found);
  }
  printTable('Statements on PostgreSQL, with begin and commit', [
    ['', 'register', 'login', 'refresh'],
    ...[...counts].map(([name, found]) => [name, ...found.map(String)]),
  ]);
  const ours = counts.get(OURS) ?? [];
  printTarget(
    'statements',
    ours.join(', '),
    '≤ 10, 10, 5',
    [10, 10, 5].every((most, index) => (ours[index] ?? Infinity) <= most),
  );
}

async function timeLogins(all: readonly Contender[], callers: number): Promise<void> {
  const rates = new Map(all.map(({ name }) => [name, [] as number[]]));
  // The first round warms each up, and is not counted.
  for (let round = -1; round < ROUNDS; round++)
    for (const contender of round % 2 === 0 ? all : all.toReversed()) {
      contender.proxy.delayMs = DELAY_MS;
      const start = performance.now();
      let count = 0;
      const caller = async (_: unknown, index: number): Promise<void> => {
        for (; performance.now() - start < SECONDS * 1000; count++) await login(contender, `user${index}`);
      };
      await Promise.all(Array.from({ length: callers }, caller));
      if (round >= 0) rates.get(contender.name)?.push((count * 1000) / (performance.now() - start));
    }
  printTable(
    `Logins a second, ${callers} at a time, with ${DELAY_MS} ms added to each statement. Medians of ${ROUNDS} rounds.`,
    [...[...rates].map(([name, found]) => [name, whole(median(found))])],
  );
  const against = (name: string): number[] => ratios(rates.get(OURS) ?? [], rates.get(name) ?? []);
  atLeast(`of ${RELEASE}`, against(RELEASE), 1.7);
  console.log(`        of ${PEER}: ${spread(against(PEER))}`);
}

type Rows = (userId: string, name: string) => Record<string, Record<string, string | number>>;

const sessionRows: Rows = (userId, name) => {
  const later = Date.now() + 3_600_000;
  const times = { created_at: 0, refreshed_at: 0, expires_at: later, access_expires_at: later };
  return {
    auth_sessions: {
      id: name,
      account_id: userId,
      generation: 0,
      refresh_count: 0,
      ...times,
      details: '{"clientId":"partner"}',
    },
    auth_refresh_tokens: { hash: name, session_id: name, expires_at: later },
  };
};

/** Each gives the rows that there are many of, and the request. `:id` is an organization of the caller's. */
const CASES: Record<string, { readonly line: string; readonly rowsOf: (organizationId: string) => Rows }> = {
  'a list of members': {
    line: 'GET /auth/organizations/:id/members?limit=1000',
    rowsOf: (organization_id) => (_, name) => ({
      auth_accounts: {
        id: name,
        username: name,
        password_hash: '',
        roles: '[]',
        profile: '{}',
        disabled: 0,
        created_at: 0,
      },
      auth_members: { organization_id, user_id: name, role: 'member', created_at: 0 },
    }),
  },
  'a withdrawn consent': { line: 'DELETE /auth/consents/partner', rowsOf: () => sessionRows },
  'a removed account': {
    line: 'DELETE /auth/account',
    rowsOf: () => (userId, name) => ({
      ...sessionRows(userId, name),
      auth_organizations: { id: name, name, slug: name, created_at: 0 },
      auth_members: { organization_id: name, user_id: userId, role: 'admin', created_at: 0 },
      auth_invitations: {
        ...{ id: name, hash: name, organization_id: name, email: 'guest@example.test', role: 'member' },
        ...{ invited_by: userId, is_mailed: 1, created_at: 0, expires_at: Number.MAX_SAFE_INTEGER },
      },
    }),
  },
};

async function countRows(all: readonly Contender[]): Promise<void> {
  const table = [['', ...all.flatMap(({ name }) => [`${name}, 10`, '1,000'])]];
  for (const [title, { line, rowsOf }] of Object.entries(CASES)) {
    const row = [title];
    for (const { url, database, proxy } of all)
      for (const count of [10, 1_000]) {
        const { access_token, user } = await signUp(url, randomUUID());
        const headers = { authorization: `Bearer ${access_token}`, 'content-type': 'application/json' };
        const made =
          line.includes(':id') &&
          fetch(`${url}/auth/organizations`, { method: 'POST', headers, body: '{"name":"Team"}' });
        const { id } = made ? await succeeded<{ id: string }>(made) : { id: '' };
        await insert(database, count, () => rowsOf(id)(user.id, randomUUID()));
        const [method, path = ''] = line.replace(':id', id).split(' ');
        const call = (): Promise<unknown> =>
          succeeded(fetch(url + path, { method, headers: { authorization: headers.authorization } }));
        row.push(whole(await proxy.statementsOf(call)));
      }
    table.push(row);
  }
  printTable('Statements for 10 rows and for 1,000', table);
  for (const [title = '', ...counts] of table.slice(1))
    printTarget(title, counts.slice(-2).join(' and '), 'the same', counts.at(-1) === counts.at(-2));
}
