import { EVERY_GENERATION } from '../../src/core/revocation.js';
import { openStore } from '../../src/stores/open-store.js';
import { RedisCounterStore } from '../../src/stores/redis/redis-counter-store.js';
import { RedisLink } from '../../src/stores/redis/redis-link.js';
import { onCleanup } from '../support/app.js';
import { describeWith, ENGINES, throwawayDatabase, throwawayRedis } from '../support/services.js';

// Above 2³², as real times are.
const T = 1_800_000_000_000;
const ODD = 'é😀 \'"\\ ; -- %_ ?$1';

const account = (id, more) => ({
  id,
  username: ODD,
  email: undefined,
  passwordHash: 'hash',
  roles: ['A', ODD],
  profile: { text: ODD, nul: '\0', long: 'x'.repeat(70_000) },
  disabled: false,
  emailVerified: false,
  createdAt: T,
  ...more,
});
const session = (id, more) => ({
  id,
  accountId: 'a',
  generation: 0,
  refreshCount: 0,
  createdAt: T,
  refreshedAt: T,
  expiresAt: T + 100,
  accessExpiresAt: T + 10,
  details: { userAgent: ODD },
  ...more,
});
const token = (hash, expiresAt = T + 100) => ({ hash, expiresAt, usedAt: undefined });
const renewal = (id, more) => ({
  session: session(id),
  at: T + 1,
  accessExpiresAt: T + 11,
  countBelow: Infinity,
  ...more,
});
const mailed = (hash, more) => ({
  hash,
  purpose: 'p',
  accountId: 'a',
  details: { to: ODD },
  expiresAt: T + 5,
  ...more,
});
const key = (serial, kid = `k${serial}`) => ({
  serial,
  kid,
  algorithm: 'ES256',
  privateKey: 'pem',
  createdAt: T,
  signsFrom: T + 1,
  tokenLifetime: 900,
});
const together = (count, work) => Promise.all(Array.from({ length: count }, (_, index) => work(index)));

function countersContract(counters) {
  it('counts up to the limit exactly, however many come together', async () => {
    const counts = await together(30, () => counters().take('c', 5, 60_000, T));
    expect(
      counts
        .filter(({ taken }) => taken)
        .map(({ count }) => count)
        .sort(),
    ).toEqual([1, 2, 3, 4, 5]);
    expect(await counters().take('c', 5, 60_000, T + 1)).toEqual({ taken: false, count: 5, expiresAt: T + 60_000 });
    expect((await counters().take('C', 5, 60_000, T)).count).toBe(1);
  });

  it('expires, prolongs, gives back and resets a counter', async () => {
    const take = (now) => counters().take('c', 2, 60_000, now);
    await take(T);
    await counters().prolong('c', 60_000, T + 5);
    expect(await take(T + 60_004)).toEqual({ taken: true, count: 2, expiresAt: T + 60_005 });
    await counters().giveBack('c');
    expect((await take(T)).count).toBe(2);
    expect(await take(T + 60_005)).toEqual({ taken: true, count: 1, expiresAt: T + 120_005 });
    for (let count = 0; count < 3; count++) await counters().giveBack('c');
    await counters().prolong('c', 999_000, T);
    expect(await take(T)).toEqual({ taken: true, count: 1, expiresAt: T + 60_000 });
    await counters().reset('c');
    expect((await take(T)).count).toBe(1);
  });
}

describeWith(['redis'], 'counters in Redis', () => {
  let counters;
  beforeEach(async () => {
    const { url, prefix } = throwawayRedis();
    const link = await RedisLink.create({ target: url, prefix });
    onCleanup(() => link.onApplicationShutdown());
    await link.onModuleInit();
    counters = new RedisCounterStore(link, undefined);
  });
  countersContract(() => counters);
});

for (const engine of ENGINES) {
  describeWith([engine], `the store on ${engine}`, () => {
    let store, database;
    beforeEach(async () => {
      database = await throwawayDatabase(engine);
      const location =
        engine === 'sqlite' ? { engine, path: database.url.slice('sqlite:'.length) } : { engine, target: database.url };
      const opened = await openStore({ location, tablePrefix: 'auth_', migrate: true }, T);
      onCleanup(() => opened.close());
      store = opened.store;
    });

    countersContract(() => store.counters);

    it('keeps an account whole, and compares text exactly', async () => {
      const { accounts } = store;
      expect(await accounts.isEmpty()).toBe(true);
      expect(await accounts.insert(account('id'), ['k1', 'k2'])).toBe(true);
      expect([await accounts.findById('id'), await accounts.findByLoginKey('k2')]).toEqual([
        account('id'),
        account('id'),
      ]);
      for (const id of ['ID', 'id ', 'íd', "' or ''='", '%']) expect(await accounts.findById(id)).toBeUndefined();

      const changes = { roles: [], disabled: true, emailVerified: true, passwordHash: 'new' };
      await accounts.update('id', changes, 'hash');
      await accounts.update('id', { passwordHash: 'stale' }, 'hash');
      expect(await accounts.findById('id')).toEqual(account('id', changes));
      expect(await accounts.isEmpty()).toBe(false);
      await accounts.remove('id');
      expect(await accounts.insert(account('other'), ['k1'])).toBe(true);
    });

    it('gives a name to one of many, and keeps nothing of the others', async () => {
      const won = await together(10, (index) =>
        store.accounts.insert(account(`a${index}`), index % 2 ? [`own${index}`, 'x', 'y'] : ['y', 'x']),
      );
      expect(won.filter(Boolean)).toHaveLength(1);
      expect((await together(10, (index) => store.accounts.findById(`a${index}`))).map(Boolean)).toEqual(won);
      expect((await database.query('select * from auth_logins')).length).toBeLessThanOrEqual(3);
    });

    it('spends a refresh token once, and renews no session that has changed', async () => {
      const { sessions } = store;
      await sessions.insert(session('s'), token('t'));
      expect(await sessions.findByToken('t')).toEqual({ session: session('s'), token: token('t') });
      const won = await together(10, (index) =>
        sessions.renew(renewal('s', { spend: 't', issue: token(`n${index}`, T + 200) })),
      );
      expect(won.filter(Boolean)).toHaveLength(1);
      expect((await together(10, (index) => sessions.findByToken(`n${index}`))).map(Boolean)).toEqual(won);
      expect(await sessions.findByToken('t')).toEqual({
        session: session('s', { refreshCount: 1, refreshedAt: T + 1, expiresAt: T + 200, accessExpiresAt: T + 11 }),
        token: { ...token('t'), usedAt: T + 1 },
      });
      expect((await together(10, () => sessions.renew(renewal('s', { countBelow: 4 })))).filter(Boolean)).toHaveLength(
        3,
      );
      await sessions.supersede({ id: 's' });
      expect(await sessions.renew(renewal('s'))).toBe(false);
    });

    it('ends the sessions that are meant, and records each revocation', async () => {
      const { sessions, revocations } = store;
      for (const [id, accountId] of [
        ['s1', 'a'],
        ['s2', 'a'],
        ['s3', 'A'],
      ])
        await sessions.insert(session(id, { accountId }), token(id));
      const revocation = (target, below) => ({ kind: 'session', target, below, expiresAt: T + 10 });
      expect(await sessions.supersede({ accountId: 'a' })).toEqual([revocation('s1', 1), revocation('s2', 1)]);
      const revision = await store.revision();
      expect(await sessions.end({ accountId: 'a', exceptId: 's1' })).toEqual([revocation('s2', EVERY_GENERATION)]);
      expect(await revocations.since(revision)).toEqual([revocation('s2', EVERY_GENERATION)]);
      expect(await revocations.since(0)).toHaveLength(2);
      expect(await sessions.listOf('a')).toEqual([session('s1', { generation: 1 })]);
      expect([await sessions.findByToken('s2'), await sessions.end({ id: 's2' })]).toEqual([undefined, []]);
    });

    it('revives no session that ends while it is renewed', async () => {
      const { sessions } = store;
      await together(12, async (index) => {
        const id = `s${index}`;
        await sessions.insert(session(id), token(id));
        const [renewed, [revocation]] = await Promise.all([
          sessions.renew(renewal(id, { spend: id, issue: token(`n${index}`) })),
          sessions.end({ id }),
        ]);
        expect(revocation.expiresAt).toBe(renewed ? T + 11 : T + 10);
      });
      expect(await database.query('select * from auth_refresh_tokens')).toEqual([]);
    });

    it('shows a follower every revocation, in whichever order they commit', async () => {
      const seen = new Set();
      let revision = 0;
      const follow = async () => {
        const next = await store.revision();
        for (const { target } of await store.revocations.since(revision)) seen.add(target);
        revision = next;
      };
      let writing = true;
      const writes = together(6, async (writer) => {
        for (let index = 0; index < 10; index++)
          await store.revocations.add({ kind: 'subject', target: `${writer}-${index}`, below: 1, expiresAt: T });
      }).finally(() => (writing = false));
      while (writing) await follow();
      await writes;
      await follow();
      expect(seen.size).toBe(60);
    });

    it('never narrows a revocation', async () => {
      await together(8, (index) =>
        store.revocations.add({ kind: 'subject', target: ODD, below: 10 - index, expiresAt: T + index }),
      );
      expect(await store.revocations.since(0)).toEqual([{ kind: 'subject', target: ODD, below: 10, expiresAt: T + 7 }]);
    });

    it('takes one of the keys that are added together, and counts each change', async () => {
      const { keys } = store;
      const revisions = [await store.revision()];
      const won = await together(5, (index) => keys.insert(key(1, `try${index}`)));
      expect(won.filter(Boolean)).toHaveLength(1);
      for (const change of [
        () => keys.insert(key(2)),
        () => keys.update(2, { tokenLifetime: 5_000, privateKey: 'sealed' }),
        () => keys.update(2, { tokenLifetime: 1_000 }),
      ]) {
        await change();
        revisions.push(await store.revision());
      }
      expect(await keys.list()).toEqual([
        { ...key(2), tokenLifetime: 5_000, privateKey: 'sealed' },
        key(1, `try${won.indexOf(true)}`),
      ]);
      await keys.remove(1);
      revisions.push(await store.revision());
      expect(await keys.list()).toHaveLength(1);
      expect(revisions).toEqual([...new Set(revisions)].sort((a, b) => a - b));
    });

    it('gives a one-time token to one caller, for its purpose only', async () => {
      const tokens = store.oneTimeTokens;
      expect([await tokens.insert(mailed('h')), await tokens.insert(mailed('h'))]).toEqual([true, false]);
      expect(await tokens.take('h', 'other')).toBeUndefined();
      expect((await together(10, () => tokens.take('h', 'p'))).filter(Boolean)).toEqual([mailed('h')]);
      for (const each of [mailed('1'), mailed('2', { purpose: 'q' }), mailed('3', { accountId: 'b' })])
        await tokens.insert(each);
      await tokens.removeOf('a', 'p');
      expect(
        [await tokens.take('1', 'p'), await tokens.take('2', 'q'), await tokens.take('3', 'p')].map(Boolean),
      ).toEqual([false, true, true]);
    });

    it('keeps documents by kind and exact name', async () => {
      const { documents } = store;
      const one = { kind: 'k', name: ODD, accountId: 'a', details: { text: ODD } };
      expect((await together(5, () => documents.insert(one))).filter(Boolean)).toHaveLength(1);
      for (const more of [{ kind: 'other' }, { name: 'b', accountId: undefined }])
        await documents.insert({ ...one, ...more });
      expect([await documents.find('k', ODD), await documents.find('k', 'B'), await documents.find('k', 'b ')]).toEqual(
        [one, undefined, undefined],
      );
      await documents.removeOf('a');
      expect([(await documents.list('k')).map(({ name }) => name), await documents.list('other')]).toEqual([['b'], []]);
      expect([await documents.remove('k', 'b'), await documents.remove('k', 'b')]).toEqual([true, false]);
    });

    it('sweeps a backlog of what has expired, and nothing else', async () => {
      await store.sessions.insert(session('gone', { expiresAt: T - 1, accessExpiresAt: T - 1 }), token('gone', T - 1));
      await store.sessions.insert(session('access', { expiresAt: T - 1 }), token('access', T - 1));
      await store.sessions.insert(session('live'), token('live', T));
      for (const expiresAt of [T - 1, T]) {
        await store.revocations.add({ kind: 'subject', target: String(expiresAt), below: 1, expiresAt });
        await store.oneTimeTokens.insert(mailed(String(expiresAt), { expiresAt }));
      }
      const rows = Array.from({ length: 4_500 }, (_, index) => `('c${index}', 1, ${T - Math.floor(index / 3)})`);
      await database.query(`insert into auth_counters values ${rows.join()}`);
      await store.sweep(T);
      const counts = [];
      for (const table of ['sessions', 'refresh_tokens', 'revocations', 'one_time_tokens', 'counters'])
        counts.push((await database.query(`select * from auth_${table}`)).length);
      expect(counts).toEqual([2, 1, 1, 1, 3]);
    });
  });
}
