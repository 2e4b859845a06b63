import { randomBytes } from 'node:crypto';
import { createSigner } from 'fast-jwt';
import type { AuthOptions } from 'nestjs-secured';
import { signUp, succeeded } from '../support/accounts.js';
import { addKeys, addOrganizations, type Database, withDatabases } from '../support/databases.js';
import { atLeast, printTarget } from '../support/figures.js';
import { load, requestFor } from '../support/load.js';
import { startServer, stopServers } from '../support/servers.js';
import { type Contender, ordersOf, sideBySide } from '../support/side-by-side.js';

const ORGANIZATIONS = 100_000;
const USERS_SEEN = 200_000;
const KEYS_SEEN = 50_000;
const MOST_MEGABYTES = 64;

const optionsOn = (store: string): AuthOptions => ({ accounts: true, organizations: true, apiKeys: true, store });

function contender(store: string, by: 'token' | 'key' | 'member'): Contender {
  return {
    setup: {
      options: optionsOn(store),
      ...(by === 'member' ? { member: { field: 'userId' } } : { rule: { roles: ['USER'] } }),
    },
    async requests(url) {
      const { access_token: token } = await signUp(url, randomBytes(6).toString('hex'));
      const init = {
        method: 'POST',
        headers: { authorization: `Bearer ${token}` },
        body: new URLSearchParams({ name: 'x' }),
      };
      const { id } = await succeeded<{ id: string }>(fetch(`${url}/auth/organizations`, init));
      return ordersOf(
        id,
        by === 'key' ? (await succeeded<{ key: string }>(fetch(`${url}/auth/api-keys`, init))).key : token,
      );
    },
  };
}

export function tenants(): Promise<void> {
  return withDatabases(async (create) => {
    const small = 'sqlite::memory:';
    const large = await create('SQLite');
    await addOrganizations(large, ORGANIZATIONS);
    for (const platform of ['Express', 'Fastify'] as const) {
      const against = await sideBySide('one repeated credential', platform, {
        'a token and a role': contender(small, 'token'),
        'the same again': contender(small, 'token'),
        'an API key': contender(small, 'key'),
        '@Member': contender(small, 'member'),
        '@Member among a million': contender(large.url, 'member'),
      });
      for (const name of ['an API key', '@Member', '@Member among a million'])
        atLeast(name, against(name, 'a token and a role'), 0.95);
      await stopServers();
    }
    await memory(large);
  });
}

/** Far more users and keys than the caches hold. */
async function memory(database: Database): Promise<void> {
  const secret = randomBytes(32).toString('hex');
  const keys = await addKeys(database, KEYS_SEEN);
  const sign = createSigner({ key: secret, expiresIn: '2h' });
  const server = await startServer({
    guard: 'secured',
    member: { field: 'userId' },
    options: { ...optionsOn(database.url), jwt: { secret } },
  });
  const before = await server.usage('heap');
  const credentialAt = (index: number): string => keys[index - USERS_SEEN] ?? sign({ sub: `user${index}` });
  let sent = 0;
  const next = (): Buffer | undefined =>
    sent < USERS_SEEN + KEYS_SEEN
      ? requestFor(`/users/org${sent % ORGANIZATIONS}/orders`, credentialAt(sent++))
      : undefined;
  await load(server.url, next, 600);
  const growth = ((await server.usage('heap')).heapBytes - before.heapBytes) / 1e6;
  printTarget(
    `heap growth after ${sent} distinct members and keys`,
    `${growth.toFixed(1)} MB`,
    `< ${MOST_MEGABYTES}`,
    growth < MOST_MEGABYTES,
  );
}
