import type { Platform, Setup } from '../app/setup.js';
import type { Comparison } from './compare.js';
import { median, printTable, ratios, spread, timed, whole } from './figures.js';
import { Connections, inTurn, requestFor } from './load.js';
import { KEYS } from './provider.js';
import { startScript } from './servers.js';

const ROUNDS = Number(process.env.BENCH_ROUNDS ?? 500);
const WARM_UP_ROUNDS = 100;
const MOST_PER_TURN = 2_000;
const TURN_SECONDS = 0.02;
// By default a collection of the young generation takes a quarter of a turn, and luck decides whose. These are short.
const SMALL_COLLECTIONS = '--max-semi-space-size=1';

export interface Contender {
  readonly setup: Partial<Setup>;
  /** Makes what it is sent, once it listens. */
  requests(url: string): Promise<readonly Buffer[]>;
  /** Whether the comparison ends rather than sending one of them again. */
  readonly isEachOnce?: boolean;
}

/** Resolves about 1%. One process serves all contenders, and in each round they get a short turn in a random order. */
export async function sideBySide(
  title: string,
  platform: Platform,
  contenders: Record<string, Contender>,
  cores?: string,
): Promise<Comparison> {
  const entries = Object.entries(contenders);
  const { urls } = await startScript<{ urls: string[] }>(
    'side-by-side',
    entries.map(([, { setup }]) => ({ guard: 'secured', ...KEYS, ...setup, platform })),
    [SMALL_COLLECTIONS],
    cores,
  );
  const runners = [];
  for (const [index, [name, contender]] of entries.entries()) {
    const url = urls[index] ?? '';
    const all = await contender.requests(url);
    const supply = { left: contender.isEachOnce ? all.length : Infinity };
    runners.push({ name, url, supply, requests: inTurn(all), rates: [] as number[] });
  }
  const connected = await Promise.all(
    runners.map(async (runner) => ({ ...runner, connections: await Connections.to(runner.url) })),
  );
  for (
    let round = -WARM_UP_ROUNDS;
    round < ROUNDS && connected.every(({ supply }) => supply.left > MOST_PER_TURN);
    round++
  ) {
    const order = connected.map((runner) => ({ runner, lot: Math.random() })).sort((a, b) => a.lot - b.lot);
    for (const { runner } of order) {
      let answers = 0;
      const ms = await timed(async () => (answers = await runner.connections.send(runner.requests, TURN_SECONDS)));
      runner.supply.left -= answers;
      if (round >= 0) runner.rates.push((answers * 1000) / ms);
    }
  }
  for (const { connections } of connected) connections.close();

  const ratesOf = (name: string): number[] => connected.find((each) => each.name === name)?.rates ?? [];
  const comparison: Comparison = (name, baseline) => ratios(ratesOf(name), ratesOf(baseline));
  const first = entries[0]?.[0] ?? '';
  printTable(`${platform}, ${title}. Medians and quartiles of ${ratesOf(first).length} rounds.`, [
    ['', 'requests/s', `of ${first}`],
    ...connected.map(({ name, rates }) => [name, whole(median(rates)), spread(comparison(name, first), 3)]),
  ]);
  return comparison;
}

/** With other queries, as real requests have, so that nothing gains from seeing one address twice. */
export function ordersOf(id: string, credential: string, scheme?: string): Buffer[] {
  return Array.from({ length: 101 }, (_, page) => requestFor(`/users/${id}/orders?page=${page}`, credential, scheme));
}
