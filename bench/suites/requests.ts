import type { Platform, Setup } from '../app/setup.js';
import { compare } from '../support/compare.js';
import { withDatabases } from '../support/databases.js';
import { atLeast } from '../support/figures.js';
import { newToken } from '../support/provider.js';

const PLATFORMS: Platform[] = ['Express', 'Fastify'];
const [NONE, RECIPE, UNCACHED, CACHED] = ['no auth', 'passport-jwt + jwks-rsa', 'fast-jwt', 'fast-jwt, cached'];
const [OUTSIDE, OWN] = ['nestjs-secured, outside issuer', 'nestjs-secured, own session'];

// Twice what the token cache holds, so that each has left it when its turn comes again.
const DISTINCT_TOKENS = 20_000;

function uncachedPeers(platform: Platform): Record<string, Setup> {
  return {
    [NONE]: { platform, guard: 'none' },
    [RECIPE]: { platform, guard: 'recipe' },
    jose: { platform, guard: 'jose' },
    [UNCACHED]: { platform, guard: 'fast-jwt' },
  };
}

export function repeated(): Promise<void> {
  return withDatabases(async (create) => {
    const { url: store } = await create('SQLite');
    for (const platform of PLATFORMS) {
      const contenders: Record<string, Setup> = {
        ...uncachedPeers(platform),
        'a guard that checks nothing': { platform, guard: 'empty' },
        [CACHED]: { platform, guard: 'fast-jwt', cache: true },
        [OUTSIDE]: { platform, guard: 'secured' },
        [OWN]: { platform, guard: 'secured', options: { accounts: true, store } },
      };
      const against = await compare(`${platform}, one repeated token`, contenders, [newToken()]);
      for (const name of [OUTSIDE, OWN]) {
        atLeast(`${name}, of ${NONE}`, against(name, NONE), 0.9);
        atLeast(`${name}, of ${CACHED}`, against(name, CACHED), 1);
        atLeast(`${name}, of the recipe`, against(name, RECIPE), platform === 'Fastify' ? 4.5 : 2.2);
      }
    }
  });
}

export async function fresh(): Promise<void> {
  const tokens = Array.from({ length: DISTINCT_TOKENS }, newToken);
  for (const platform of PLATFORMS) {
    const contenders: Record<string, Setup> = { ...uncachedPeers(platform), [OUTSIDE]: { platform, guard: 'secured' } };
    const against = await compare(`${platform}, every token new`, contenders, tokens);
    atLeast(`of ${UNCACHED}`, against(OUTSIDE, UNCACHED), 0.95);
    if (platform === 'Fastify') atLeast('of the recipe', against(OUTSIDE, RECIPE), 2.5);
  }
}
