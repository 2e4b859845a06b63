import type { Count } from '../../stores/auth-store.js';
import { type Cases, same, T, together } from './case.js';

export const COUNTERS: Cases = {
  async 'counters: count up to the limit exactly, however many come together'({ counters }) {
    const counts = await together(30, () => counters.take('c', 5, 60_000, T));
    same(counts.flatMap(({ taken, count }) => (taken ? [count] : [])).sort(), [1, 2, 3, 4, 5]);
    same(await counters.take('c', 5, 60_000, T + 1), { taken: false, count: 5, expiresAt: T + 60_000 });
    same((await counters.take('C', 5, 60_000, T)).count, 1);
  },

  async 'counters: are taken and settled together, where the store can'({ counters }) {
    if (!counters.takeAll || !counters.settle) return;
    const takeBoth = async (): Promise<unknown> =>
      (
        await counters.takeAll?.(
          [
            { name: 'a', limit: 1 },
            { name: 'b', limit: 3 },
          ],
          60_000,
          T,
        )
      )
        ?.map(({ taken, count }) => [taken, count])
        .join();
    same([await takeBoth(), await takeBoth()], ['true,1,true,1', 'false,1,true,2']);
    await counters.settle(['a'], ['b']);
    same(await takeBoth(), 'true,1,true,2');
  },

  async 'counters: expire, and are prolonged, given back and reset'({ counters }) {
    const take = (now: number): Promise<Count> => counters.take('c', 2, 60_000, now);
    await take(T);
    await counters.prolong('c', 60_000, T + 5);
    same(await take(T + 60_004), { taken: true, count: 2, expiresAt: T + 60_005 });
    await counters.giveBack('c');
    same((await take(T)).count, 2);
    same(await take(T + 60_005), { taken: true, count: 1, expiresAt: T + 120_005 });
    for (let count = 0; count < 3; count++) await counters.giveBack('c');
    await counters.prolong('c', 999_000, T);
    same(await take(T), { taken: true, count: 1, expiresAt: T + 60_000 });
    await counters.reset('c');
    same((await take(T)).count, 1);
  },
};
