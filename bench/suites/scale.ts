import { AUDIENCE, ISSUER, type Setup } from '../app/setup.js';
import { compare } from '../support/compare.js';
import { addRevokedSessions, withDatabases } from '../support/databases.js';
import { atLeast, atMost, ratios, spread } from '../support/figures.js';
import { KEYS, newToken } from '../support/provider.js';
import { startServer, stopServers } from '../support/servers.js';

const OTHER_ROUTES = 999;
const BOOTS = 7;

/** On Fastify, where the guard's share of a request is largest. */
export function scale(): Promise<void> {
  return withDatabases(async (create) => {
    const empty = await create('SQLite');
    const crowded = await create('SQLite');
    await addRevokedSessions(crowded, 100_000);
    const issuer = { issuer: ISSUER, audience: AUDIENCE, jwksUri: KEYS.jwksUri };
    const others = Array.from({ length: 99 }, (_, index) => ({
      ...issuer,
      issuer: `${ISSUER}/${index}`,
      idPrefix: `${index}:`,
    }));
    const contenders: Record<string, Setup> = {
      'the small case': { guard: 'secured' },
      '1,000 routes': { guard: 'secured', otherRoutes: OTHER_ROUTES },
      '100 issuers': { guard: 'secured', options: { issuers: [...others, issuer] } },
      'own session': { guard: 'secured', options: { accounts: true, store: empty.url } },
      '100,000 revoked sessions': { guard: 'secured', options: { accounts: true, store: crowded.url } },
    };
    const against = await compare('Fastify, one repeated token, large applications', contenders, [newToken()]);
    atLeast('1,000 routes', against('1,000 routes', 'the small case'), 0.95);
    atLeast('100 issuers', against('100 issuers', 'the small case'), 0.95);
    atLeast('100,000 revoked sessions', against('100,000 revoked sessions', 'own session'), 0.95);
  });
}

/**
 * What the module adds to `app.init()` beyond any guard: it finds the handlers, compiles their rules and logs the map.
 */
export async function boot(): Promise<void> {
  const added: number[] = [];
  const own: number[] = [];
  while (added.length < BOOTS) {
    const bare = await startServer({ guard: 'empty', otherRoutes: OTHER_ROUTES });
    const secured = await startServer({ ...KEYS, guard: 'secured', otherRoutes: OTHER_ROUTES });
    added.push(secured.initMs - bare.initMs);
    own.push(bare.startUpMs);
    await stopServers();
  }
  console.log(`\nNest boots 1,000 routes in ${spread(own, 0)} ms. Their rules add ${spread(added, 0)} ms.`);
  atMost("of Nest's own boot", ratios(added, own), 0.1);
}
