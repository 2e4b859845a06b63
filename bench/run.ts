import { type ChildProcess, spawn, spawnSync } from 'node:child_process';
import { generateKeyPairSync } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { availableParallelism, cpus } from 'node:os';
import { fileURLToPath } from 'node:url';
import { SignJWT } from 'jose';
import { AUDIENCE, CONTENDERS, ISSUER } from './contenders.js';
import { load } from './load.js';

const ROUNDS = 81;
const SECONDS = 0.2;
const WARM_UP_SECONDS = 4;

interface Server {
  name: string;
  process: ChildProcess;
  url: URL;
  rates: number[];
  busy: number[];
}

const { publicKey, privateKey } = generateKeyPairSync('rsa', { modulusLength: 2048 });
const keySet = JSON.stringify({ keys: [{ ...publicKey.export({ format: 'jwk' }), kid: 'k1', use: 'sig' }] });
const provider = createServer((_, response) => response.end(keySet))
  .listen(0, '127.0.0.1')
  .unref();
await once(provider, 'listening');
const jwksUri = `http://127.0.0.1:${(provider.address() as AddressInfo).port}`;
const token = await new SignJWT({ iss: ISSUER, aud: AUDIENCE, sub: 'u1', roles: ['USER'], scope: 'orders.read' })
  .setProtectedHeader({ alg: 'RS256', kid: 'k1' })
  .setExpirationTime('1h')
  .sign(privateKey);

// The servers get core 0 and this process, which makes the load, gets core 1.
const pinned = availableParallelism() > 1 && spawnSync('taskset', ['-acp', '1', String(process.pid)]).status === 0;

async function start(platform: string, name: string): Promise<Server> {
  const command = [process.execPath, fileURLToPath(new URL('server.js', import.meta.url)), platform, name, jwksUri];
  const [program = '', ...parameters] = pinned ? ['taskset', '-c', '0', ...command] : command;
  const child = spawn(program, parameters, { stdio: ['ignore', 'inherit', 'inherit', 'ipc'] });
  const [base] = (await once(child, 'message', { signal: AbortSignal.timeout(30_000) })) as [string];
  const url = new URL('/users/u1/orders', base);
  const { status } = await fetch(url);
  if (status !== (name === 'no auth' ? 200 : 401)) throw new Error(`${name} answered a stranger with ${status}.`);
  await load(url, token, WARM_UP_SECONDS);
  return { name, process: child, url, rates: [], busy: [] };
}

async function cpuSeconds(server: Server): Promise<number> {
  server.process.send('cpu');
  const [{ user, system }] = (await once(server.process, 'message')) as [NodeJS.CpuUsage];
  return (user + system) / 1e6;
}

function quantile(values: number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.round((values.length - 1) * share)] ?? NaN;
}

async function compare(platform: string): Promise<void> {
  const servers: Server[] = [];
  for (const name of Object.keys(CONTENDERS)) servers.push(await start(platform, name));
  for (let round = 0; round < ROUNDS; round++) {
    for (const server of round % 2 === 0 ? servers : servers.toReversed()) {
      const before = await cpuSeconds(server);
      const start = performance.now();
      server.rates.push(await load(server.url, token, SECONDS));
      server.busy.push(((await cpuSeconds(server)) - before) / ((performance.now() - start) / 1000));
    }
  }
  console.log(`\n${platform.padEnd(26)}requests/s  of no auth  (quartiles)  server busy`);
  for (const { name, rates, busy, process: child } of servers) {
    // Each round is compared with its own baseline, so that a slow spell of the machine cancels out.
    const ratios = rates.map((rate, round) => rate / (servers[0]?.rates[round] ?? NaN));
    const [low, median, high] = [0.25, 0.5, 0.75].map((share) => quantile(ratios, share).toFixed(2));
    const rate = Math.round(quantile(rates, 0.5)).toLocaleString('en');
    const busyShare = `${Math.round(quantile(busy, 0.5) * 100)}%`;
    console.log(
      `${name.padEnd(26)}${rate.padStart(10)}${String(median).padStart(12)}  (${String(low)}–${String(high)})${busyShare.padStart(13)}`,
    );
    child.disconnect();
  }
}

console.log(
  `Node ${process.version}, ${cpus()[0]?.model ?? 'unknown processor'}, server ${pinned ? '' : 'not '}pinned to a core.`,
);
console.log(`One repeated RS256 token. Medians of ${ROUNDS} interleaved rounds of ${SECONDS} s.`);
for (const platform of ['Express', 'Fastify']) await compare(platform);
