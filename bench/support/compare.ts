import type { Setup } from '../app/setup.js';
import { signUp } from './accounts.js';
import { median, printTable, ratios, spread, timed, whole } from './figures.js';
import { Connections, inTurn, requestFor, type Requests } from './load.js';
import { KEYS, OWN_ORDERS } from './provider.js';
import { type Server, startServer, stopServers } from './servers.js';

// Two processes of one program differ by some percent for as long as they live, so each contender gets several.
const PROCESSES = 3;
const ROUNDS = 7;
// A machine's speed drifts within a second, so the contenders take short turns. A round is long enough to include the
// garbage collections.
const TURNS = 12;
const TURN_SECONDS = 0.05;
const WARM_UP_ROUNDS = 7;

interface Round {
  readonly name: string;
  readonly rate: number;
  readonly busy: number;
}

interface Runner {
  readonly name: string;
  readonly server: Server;
  readonly requests: Requests;
}

/** The requests per second of `name` over those of `baseline`, round by round. */
export type Comparison = (name: string, baseline: string) => number[];

let accounts = 0;

/**
 * Measures the contenders in turns, and prints each against the first. One with accounts uses a session, not `tokens`.
 */
export async function compare(
  title: string,
  contenders: Record<string, Setup>,
  tokens: readonly string[],
): Promise<Comparison> {
  const requests = tokens.map((token) => requestFor(OWN_ORDERS, token));
  const rounds: Round[] = [];
  for (let generation = 0; generation < PROCESSES; generation++) {
    const runners: Runner[] = [];
    for (const [name, setup] of Object.entries(contenders)) runners.push(await prepare(name, setup, requests));
    for (let round = 0; round < WARM_UP_ROUNDS; round++) await playRound(runners);
    for (let round = 0; round < ROUNDS; round++) rounds.push(...(await playRound(runners)));
    await stopServers();
  }

  const all = (name: string, figure: 'rate' | 'busy'): number[] =>
    rounds.filter((round) => round.name === name).map((round) => round[figure]);
  const comparison: Comparison = (name, baseline) => ratios(all(name, 'rate'), all(baseline, 'rate'));
  const names = Object.keys(contenders);
  const [first = ''] = names;
  printTable(`${title}. Medians and quartiles of ${PROCESSES * ROUNDS} rounds.`, [
    ['', 'requests/s', `of ${first}`, 'server busy'],
    ...names.map((name) => [
      name,
      whole(median(all(name, 'rate'))),
      spread(comparison(name, first)),
      `${whole(median(all(name, 'busy')) * 100)}%`,
    ]),
  ]);
  return comparison;
}

async function prepare(name: string, setup: Setup, outside: readonly Buffer[]): Promise<Runner> {
  const server = await startServer({ ...KEYS, ...setup });
  const { status } = await fetch(server.url + OWN_ORDERS);
  if (status !== (setup.guard === 'none' ? 200 : 401)) throw new Error(`${name} answered a stranger with ${status}.`);
  const session = setup.options?.accounts ? await signUp(server.url, `bench${accounts++}`) : undefined;
  const requests = inTurn(session ? [requestFor(`/users/${session.user.id}/orders`, session.access_token)] : outside);
  return { name, server, requests };
}

async function playRound(runners: readonly Runner[]): Promise<Round[]> {
  const tallies = await Promise.all(
    runners.map(async (runner) => ({
      ...runner,
      connections: await Connections.to(runner.server.url),
      before: await runner.server.usage(),
      answers: 0,
      ms: 0,
    })),
  );
  for (let turn = 0; turn < TURNS; turn++) {
    for (const tally of turn % 2 === 0 ? tallies : tallies.toReversed())
      tally.ms += await timed(
        async () => (tally.answers += await tally.connections.send(tally.requests, TURN_SECONDS)),
      );
  }
  return Promise.all(
    tallies.map(async ({ name, server, connections, before, answers, ms }) => {
      const cpuSeconds = (await server.usage()).cpuSeconds - before.cpuSeconds;
      connections.close();
      return { name, rate: (answers * 1000) / ms, busy: (cpuSeconds * 1000) / ms };
    }),
  );
}
