import { setTimeout as sleep } from 'node:timers/promises';
import { succeeded } from './accounts.js';
import { timed } from './figures.js';

/** Asks every 10 ms until `until` ends, and gives the time of each answer. */
export async function probe(url: string, token: string, until: Promise<unknown>): Promise<number[]> {
  const ended = until.then(
    () => true,
    () => true,
  );
  const times: number[] = [];
  do {
    times.push(await timed(() => succeeded(fetch(url, { headers: { authorization: `Bearer ${token}` } }))));
  } while (!(await Promise.race([ended, sleep(10, false)])));
  return times;
}
