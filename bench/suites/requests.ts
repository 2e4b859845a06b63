import { randomBytes } from 'node:crypto';
import type { AuthOptions } from 'nestjs-secured';
import { AUDIENCE, ISSUER, type Setup } from '../app/setup.js';
import { PASSWORD, signUp } from '../support/accounts.js';
import { atLeast, spread } from '../support/figures.js';
import { requestFor } from '../support/load.js';
import { KEYS, newToken, OWN_ORDERS } from '../support/provider.js';
import { stopServers } from '../support/servers.js';
import { type Contender, ordersOf, sideBySide } from '../support/side-by-side.js';

const PLATFORMS = ['Express', 'Fastify'] as const;
const EMPTY = 'an empty guard';
const RECIPE = 'passport-jwt + jwks-rsa';
const BETTER_AUTH = 'Better Auth';
const OUTSIDE = 'outside issuer';
const OWN = 'own session';
const ALL = 'own session, every feature on';
const DISTINCT_TOKENS = 120_000;
const rule = { roles: ['USER'] };

const EVERY_FEATURE: AuthOptions = {
  store: 'sqlite::memory:',
  jwt: { issuer: 'http://localhost', keyEncryptionSecret: randomBytes(32).toString('hex') },
  issuers: [{ issuer: ISSUER, audience: AUDIENCE, jwksUri: KEYS.jwksUri, idPrefix: 'outside:' }],
  accounts: {
    cookies: true,
    pages: true,
    mailer: 'log',
    mfa: true,
    passkeys: { origin: 'http://localhost' },
    emailCode: true,
    selfService: true,
    admin: true,
    basic: true,
  },
  organizations: { teams: true, customRoles: true, permissions: { admin: ['orders:read'] }, sso: true, scim: true },
  webhooks: { organizations: true },
  followers: [{ name: 'bench', secret: randomBytes(32).toString('hex') }],
  apiKeys: true,
  oauth: { registration: true },
};

/** The guards that check a token have a role rule only where they are this module's. */
export async function repeated(): Promise<void> {
  const token = newToken();
  const outside = (setup: Partial<Setup>): Contender => ({
    setup,
    requests: () => Promise.resolve(ordersOf('u1', token)),
  });
  const own = (options: AuthOptions): Contender => ({
    setup: { rule, options },
    requests: async (url) => ordersOf('u1', (await signUp(url, 'user1')).access_token),
  });
  for (const platform of PLATFORMS) {
    const against = await sideBySide('one repeated token', platform, {
      [EMPTY]: outside({ guard: 'empty' }),
      'the same again': outside({ guard: 'empty' }),
      'a guard that only sets a user': outside({ guard: 'bare-user' }),
      [OUTSIDE]: outside({ rule }),
      [OWN]: own({ accounts: true, store: 'sqlite::memory:' }),
      [ALL]: own(EVERY_FEATURE),
      'fast-jwt, cached': outside({ guard: 'fast-jwt', cache: true }),
    });
    for (const name of [OUTSIDE, OWN, ALL]) atLeast(`${name}, of ${EMPTY}`, against(name, EMPTY), 0.95);
    await stopServers();
  }
}

/** Apart from `repeated`, because Better Auth's AsyncLocalStorage slows every promise of its process. */
export async function peers(): Promise<void> {
  const requests = (): Promise<Buffer[]> => Promise.resolve(ordersOf('u1', newToken()));
  for (const platform of PLATFORMS) {
    for (const [name, peer] of Object.entries<Contender>({
      [RECIPE]: { setup: { guard: 'recipe' }, requests },
      [BETTER_AUTH]: { setup: { guard: 'better-auth' }, requests: withBetterAuthSession },
    })) {
      const against = await sideBySide('one repeated credential', platform, {
        [name]: peer,
        [OUTSIDE]: { setup: { rule }, requests },
      });
      console.log(`this module serves ${spread(against(OUTSIDE, name), 1)} times the requests of ${name}`);
      await stopServers();
    }
  }
}

export async function fresh(): Promise<void> {
  const all = Array.from({ length: DISTINCT_TOKENS }, () => requestFor(OWN_ORDERS, newToken()));
  const requests = (): Promise<Buffer[]> => Promise.resolve(all);
  for (const platform of PLATFORMS)
    for (const [title, cores] of Object.entries({ 'on one core': '0', "with a share of the load's core": '0,1' })) {
      const contenders = {
        'fast-jwt': { setup: { guard: 'fast-jwt' as const }, requests, isEachOnce: true },
        [OUTSIDE]: { setup: { rule }, requests, isEachOnce: true },
      };
      const against = await sideBySide(`every token new, ${title}`, platform, contenders, cores);
      atLeast('of fast-jwt', against(OUTSIDE, 'fast-jwt'), 1);
      await stopServers();
    }
}

async function withBetterAuthSession(url: string): Promise<Buffer[]> {
  const answer = await fetch(`${url}/api/auth/sign-up/email`, {
    method: 'POST',
    headers: { 'content-type': 'application/json', origin: 'http://localhost' },
    body: JSON.stringify({ name: 'user1', email: 'user1@example.test', password: PASSWORD }),
  });
  if (!answer.ok) throw new Error(`Better Auth answered ${answer.status}: ${await answer.text()}`);
  const cookies = answer.headers.getSetCookie().map((each) => each.split(';')[0]);
  return [Buffer.from(`GET ${OWN_ORDERS} HTTP/1.1\r\nHost: localhost\r\nCookie: ${cookies.join('; ')}\r\n\r\n`)];
}
