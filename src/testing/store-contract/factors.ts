import type { FactorRecord } from '../../stores/factor-store.js';
import { ODD, same, successes, T, together, type Cases } from './case.js';

const factor = (digit: number, more: Partial<FactorRecord> = {}): FactorRecord => ({
  id: String(digit).repeat(64),
  accountId: 'a',
  kind: 'totp',
  counter: 0,
  data: ODD,
  createdAt: T - digit,
  usedAt: undefined,
  ...more,
});

/** They pass for a store without the part. */
export const FACTORS: Cases = {
  async 'factors: are stored once, found, paged and replaced by kind'({ factors }) {
    if (!factors) return;
    const totp = factor(1);
    const code = factor(2, { kind: 'recovery' });
    const others = factor(3, { accountId: 'A' });
    same(successes(await together(8, () => factors.insert(totp))), 1);
    for (const each of [code, others]) await factors.insert(each);
    same(
      [await factors.find(totp.id), await factors.find('0'), await factors.listOf('a')],
      [totp, undefined, [code, totp]],
    );
    same([await factors.page('totp', '', 1), await factors.page('totp', totp.id, 9)], [[totp], [others]]);
    await factors.replace('a', ['totp', 'passkey'], [factor(4)]);
    same([await factors.listOf('a'), await factors.listOf('A')], [[factor(4), code], [others]]);
  },

  async 'factors: are used, revised and removed by one of the calls that come together'({ factors }) {
    if (!factors) return;
    const { id } = factor(1);
    await factors.insert(factor(1));
    same([await factors.use(id, 0, T), await factors.use(id, 0, T)], [true, true]);
    same(successes(await together(8, () => factors.use(id, 2 ** 32, T + 1))), 1);
    same([await factors.use(id, 7, T), await factors.use(id, 0, T)], [false, false]);
    same(successes(await together(8, () => factors.revise(id, ODD, 'new'))), 1);
    same(await factors.find(id), factor(1, { counter: 2 ** 32, data: 'new', usedAt: T + 1 }));
    same(successes(await together(8, () => factors.remove(id))), 1);
    same(await factors.use(id, 2 ** 33, T), false);
  },
};
