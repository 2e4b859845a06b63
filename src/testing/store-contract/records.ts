import type { AuditFilter, KeyRecord, OneTimeTokenRecord } from '../../stores/auth-store.js';
import { type Cases, ODD, same, successes, T, together } from './case.js';

const key = (serial: number, kid = `k${serial}`): KeyRecord => ({
  serial,
  kid,
  algorithm: 'ES256',
  privateKey: 'pem',
  createdAt: T,
  signsFrom: T + 1,
  tokenLifetime: 900,
});
const mailed = (hash: string, more?: Partial<OneTimeTokenRecord>): OneTimeTokenRecord => ({
  hash,
  purpose: 'p',
  accountId: 'a',
  details: { to: ODD },
  expiresAt: T + 5,
  ...more,
});

export const RECORDS: Cases = {
  async 'keys: one of those added together is taken, and each change raises the revision'(store) {
    const { keys } = store;
    const raises = async (change: () => Promise<unknown>): Promise<void> => {
      const before = await store.revision();
      await change();
      same((await store.revision()) > before, true);
    };
    const won = await together(5, (index) => keys.insert(key(1, `try${index}`)));
    same(successes(won), 1);
    await raises(() => keys.insert(key(2)));
    await raises(() => keys.update(2, { tokenLifetime: 5_000, privateKey: 'sealed' }));
    await keys.update(2, { tokenLifetime: 1_000 });
    same(await keys.list(), [
      { ...key(2), tokenLifetime: 5_000, privateKey: 'sealed' },
      key(1, `try${won.indexOf(true)}`),
    ]);
    await raises(() => keys.remove(1));
    same((await keys.list()).length, 1);
  },

  async 'one-time tokens: go to one caller, for their purpose only'({ oneTimeTokens: tokens }) {
    same([await tokens.insert(mailed('h')), await tokens.insert(mailed('h'))], [true, false]);
    same(await tokens.take('h', 'other'), undefined);
    if (tokens.find) same([await tokens.find('h', 'p'), await tokens.find('h', 'other')], [mailed('h'), undefined]);
    same((await together(10, () => tokens.take('h', 'p'))).filter(Boolean), [mailed('h')]);
    for (const each of [mailed('1'), mailed('2', { purpose: 'q' }), mailed('3', { accountId: 'b' })])
      await tokens.insert(each);
    await tokens.removeOf('a', 'p');
    same([await tokens.take('1', 'p'), await tokens.take('2', 'q'), await tokens.take('3', 'p')].map(Boolean), [
      false,
      true,
      true,
    ]);
  },

  async 'documents: are kept by kind and exact name'({ documents }) {
    const one = { kind: 'k', name: ODD, accountId: 'a', details: { text: ODD } };
    same(successes(await together(5, () => documents.insert(one))), 1);
    for (const more of [{ kind: 'other' }, { name: 'b', accountId: undefined }])
      await documents.insert({ ...one, ...more });
    same(
      [await documents.find('k', ODD), await documents.find('k', 'B'), await documents.find('k', 'b ')],
      [one, undefined, undefined],
    );
    await documents.removeOf('a');
    same([(await documents.list('k')).map(({ name }) => name), await documents.list('other')], [['b'], []]);
    same([await documents.remove('k', 'b'), await documents.remove('k', 'b')], [true, false]);
  },

  async 'audit events, if the store has them: are stored once, filtered and swept'(store) {
    const { audit } = store;
    if (!audit) return;
    const records = [ODD, undefined, ODD].map((userId, index) => ({
      id: `0${index}`,
      userId,
      action: index ? 'b' : 'a',
      details: { index },
      expiresAt: T + index,
    }));
    await audit.append(records);
    await audit.append(records);
    const found = async (filter: Partial<AuditFilter>): Promise<unknown[]> =>
      (
        await audit.query({
          userId: undefined,
          action: undefined,
          from: undefined,
          below: undefined,
          limit: 9,
          ...filter,
        })
      ).map(({ index }) => index);
    same(await Promise.all([{}, { userId: ODD }, { action: 'b', limit: 1 }, { from: '01', below: '02' }].map(found)), [
      [2, 1, 0],
      [2, 0],
      [2],
      [1],
    ]);
    await store.sweep(T + 2);
    same(await found({}), [2]);
  },
};
