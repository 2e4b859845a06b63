import { EVERY_GENERATION, type Revocation } from '../../core/revocation.js';
import type { RefreshTokenRecord, Renewal, SessionRecord } from '../../stores/auth-store.js';
import { type Cases, ODD, same, successes, T, together } from './case.js';

const session = (id: string, more?: Partial<SessionRecord>): SessionRecord => ({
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
const token = (hash: string, expiresAt = T + 100): RefreshTokenRecord => ({ hash, expiresAt, usedAt: undefined });
const renewal = (id: string, more?: Partial<Renewal>): Renewal => ({
  session: session(id),
  at: T + 1,
  accessExpiresAt: T + 11,
  spend: undefined,
  issue: undefined,
  countBelow: Infinity,
  ...more,
});
const byTarget = (revocations: Revocation[]): Revocation[] =>
  revocations.toSorted((a, b) => a.target.localeCompare(b.target));

export const SESSIONS: Cases = {
  async 'sessions: a refresh token is spent once, and no session that has changed is renewed'({ sessions }) {
    await sessions.insert(session('s'), token('t'));
    same(await sessions.findByToken('t'), { session: session('s'), token: token('t') });
    if (sessions.findById)
      same([await sessions.findById('s'), await sessions.findById('S')], [session('s'), undefined]);
    const won = await together(10, (index) =>
      sessions.renew(renewal('s', { spend: 't', issue: token(`n${index}`, T + 200) })),
    );
    same(successes(won), 1);
    same((await together(10, (index) => sessions.findByToken(`n${index}`))).map(Boolean), won);
    same(await sessions.findByToken('t'), {
      session: session('s', { refreshCount: 1, refreshedAt: T + 1, expiresAt: T + 200, accessExpiresAt: T + 11 }),
      token: { ...token('t'), usedAt: T + 1 },
    });
    same(successes(await together(10, () => sessions.renew(renewal('s', { countBelow: 4 })))), 3);
    await sessions.supersede({ id: 's' });
    same(await sessions.renew(renewal('s')), false);
  },

  async 'sessions: where spendsAllTokens is stated, a refresh spends the tokens of its session alone'({ sessions }) {
    await sessions.insert(session('s'), token('t'));
    await sessions.insert(session('other'), token('o'));
    await sessions.renew(renewal('s', { issue: token('branch') }));
    await sessions.renew(renewal('s', { spend: 't', issue: token('next') }));
    const isUsed = async (hash: string): Promise<boolean> =>
      (await sessions.findByToken(hash))?.token.usedAt !== undefined;
    same([await isUsed('next'), await isUsed('o')], [false, false]);
    if (sessions.spendsAllTokens) same(await isUsed('branch'), true);
  },

  async 'sessions: those that are meant end, and each revocation is recorded'(store) {
    const { sessions, revocations } = store;
    for (const [id, accountId] of Object.entries({ s1: 'a', s2: 'a', s3: 'A' }))
      await sessions.insert(session(id, { accountId }), token(id));
    const revocation = (target: string, below: number): Revocation => ({
      kind: 'session',
      target,
      below,
      expiresAt: T + 10,
    });
    same(byTarget(await sessions.supersede({ accountId: 'a' })), [revocation('s1', 1), revocation('s2', 1)]);
    const revision = await store.revision();
    same(await sessions.end({ accountId: 'a', exceptId: 's1' }), [revocation('s2', EVERY_GENERATION)]);
    same(await revocations.since(revision), [revocation('s2', EVERY_GENERATION)]);
    same((await revocations.since(0)).length, 2);
    same(await sessions.listOf('a'), [session('s1', { generation: 1 })]);
    same([await sessions.findByToken('s2'), await sessions.end({ id: 's2' })], [undefined, []]);
  },

  async 'sessions: none that ends while it is renewed comes back'({ sessions }) {
    await together(12, async (index) => {
      const id = `s${index}`;
      await sessions.insert(session(id), token(id));
      const [renewed, [revocation]] = await Promise.all([
        sessions.renew(renewal(id, { spend: id, issue: token(`n${index}`) })),
        sessions.end({ id }),
      ]);
      same(revocation?.expiresAt, renewed ? T + 11 : T + 10);
      same([await sessions.findByToken(id), await sessions.findByToken(`n${index}`)], [undefined, undefined]);
    });
  },

  async 'revocations: a follower sees every one, in whichever order they commit'(store) {
    const seen = new Set<string>();
    let revision = 0;
    let writers = 6;
    const follow = async (): Promise<void> => {
      const next = await store.revision();
      for (const { target } of await store.revocations.since(revision)) seen.add(target);
      revision = next;
      await new Promise(setImmediate);
    };
    const write = async (writer: number): Promise<void> => {
      for (let index = 0; index < 10; index++)
        await store.revocations.add({ kind: 'subject', target: `${writer}-${index}`, below: 1, expiresAt: T });
    };
    const following = async (): Promise<void> => {
      while (writers > 0) await follow();
    };
    await Promise.all([together(6, (writer) => write(writer).finally(() => writers--)), following()]);
    await follow();
    same(seen.size, 60);
  },

  async 'revocations: are never narrowed'({ revocations }) {
    await together(8, (index) =>
      revocations.add({ kind: 'subject', target: ODD, below: 10 - index, expiresAt: T + index }),
    );
    same(await revocations.since(0), [{ kind: 'subject', target: ODD, below: 10, expiresAt: T + 7 }]);
  },

  async 'sweep: deletes what has expired, and nothing else'(store) {
    const { sessions, revocations, oneTimeTokens } = store;
    await sessions.insert(session('gone', { expiresAt: T - 1, accessExpiresAt: T - 1 }), token('gone', T - 1));
    await sessions.insert(session('access', { expiresAt: T - 1 }), token('access', T - 1));
    await sessions.insert(session('live'), token('live', T));
    for (const [name, expiresAt] of Object.entries({ old: T - 1, new: T })) {
      await revocations.add({ kind: 'subject', target: name, below: 1, expiresAt });
      await oneTimeTokens.insert({ hash: name, purpose: 'p', accountId: 'a', details: {}, expiresAt });
    }
    await store.sweep(T);
    same((await sessions.listOf('a')).map(({ id }) => id).sort(), ['access', 'live']);
    same(
      (await revocations.since(0)).map(({ target }) => target),
      ['new'],
    );
    const found = [
      await sessions.findByToken('access'),
      await sessions.findByToken('live'),
      await oneTimeTokens.take('old', 'p'),
      await oneTimeTokens.take('new', 'p'),
    ];
    same(found.map(Boolean), [false, true, false, true]);
  },
};
