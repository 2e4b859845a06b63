import { randomBytes } from 'node:crypto';
import { createSigner } from 'fast-jwt';
import { AUDIENCE, ISSUER } from '../app/setup.js';
import { printTarget } from '../support/figures.js';
import { inTurn, load, requestFor } from '../support/load.js';
import { CLAIMS, OWN_ORDERS } from '../support/provider.js';
import { startServer, stopServers } from '../support/servers.js';

const TOKENS = 1_000_000;
const MOST_MEGABYTES = 64;
const MOST_SECONDS = 900;

// Many short texts take far more of the heap than one long one.
const MANY_GROUPS = Array.from({ length: 400 }, (_, index) => `group-${String(index).padStart(6, '0')}`);

/** HS256, because the load could not sign a million tokens with RSA in time. The cache holds the same either way. */
export async function memory(): Promise<void> {
  console.log('\nA million distinct tokens over HTTP, and then a million invalid ones.');
  for (const groups of [[], MANY_GROUPS]) {
    const secret = randomBytes(32).toString('hex');
    const server = await startServer({
      guard: 'secured',
      options: { issuers: [{ issuer: ISSUER, audience: AUDIENCE, secret }] },
    });
    const tokensBy = (key: string): ((index: number) => string) => {
      const sign = createSigner({ key, expiresIn: '2h' });
      return (index) => sign({ ...CLAIMS, groups, jti: String(index) });
    };
    const valid = tokensBy(secret);
    const invalid = tokensBy(secret.toUpperCase());
    await load(server.url, inTurn([requestFor(OWN_ORDERS, valid(-1))]), 1);
    const before = await server.usage('heap');

    for (const [kind, tokenAt, status] of [
      ['valid', valid, 200],
      ['invalid', invalid, 401],
    ] as const) {
      let sent = 0;
      await load(
        server.url,
        () => (sent < TOKENS ? requestFor(OWN_ORDERS, tokenAt(sent++)) : undefined),
        MOST_SECONDS,
        status,
      );
      if (sent < TOKENS) throw new Error(`Only ${sent} tokens were sent in ${MOST_SECONDS} s.`);
      const growth = ((await server.usage('heap')).heapBytes - before.heapBytes) / 1e6;
      const name = `heap growth after the ${kind} ones, of ${tokenAt(TOKENS).length} characters`;
      printTarget(name, `${growth.toFixed(1)} MB`, `< ${MOST_MEGABYTES}`, growth < MOST_MEGABYTES);
    }
    await stopServers();
  }
}
