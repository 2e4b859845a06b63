import { succeeded } from '../support/accounts.js';
import { atMost, printTable, ratios, spread, timed } from '../support/figures.js';
import { KEYS, newToken, OWN_ORDERS } from '../support/provider.js';
import { startServer, stopServers } from '../support/servers.js';

const BOOTS = 11;

/** This module fetches the keys as it starts, and the recipe when the first token comes. So there are two times. */
export async function startup(): Promise<void> {
  const headers = { authorization: `Bearer ${newToken()}` };
  const guards = ['none', 'recipe', 'secured'] as const;
  const boots: { guard: string; listening: number; answering: number }[] = [];
  for (let round = 0; round < BOOTS; round++) {
    for (const guard of round % 2 === 0 ? guards : guards.toReversed()) {
      const { url, startUpMs } = await startServer({ ...KEYS, guard, platform: 'Express' });
      const firstMs = await timed(() => succeeded(fetch(url + OWN_ORDERS, { headers })));
      boots.push({ guard, listening: startUpMs, answering: startUpMs + firstMs });
      await stopServers();
    }
  }
  const steps = ['listening', 'answering'] as const;
  const times = (guard: string, step: (typeof steps)[number]): number[] =>
    boots.filter((boot) => boot.guard === guard).map((boot) => boot[step]);
  printTable(`Express, from the start of the process. Medians and quartiles of ${BOOTS} starts.`, [
    ['guard', ...steps.map((step) => `ms until ${step}`)],
    ...guards.map((guard) => [guard, ...steps.map((step) => spread(times(guard, step), 0))]),
  ]);
  for (const step of steps)
    atMost(`until ${step}, of the recipe`, ratios(times('secured', step), times('recipe', step)), 1);
}
