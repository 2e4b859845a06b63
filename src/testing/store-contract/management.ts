import type {
  AccountFilter,
  AccountRecord,
  AuthStore,
  ManagementStore,
  RefreshTokenRecord,
  SessionRecord,
} from '../../stores/auth-store.js';
import { ODD, same, successes, T, together, type Cases, type StoreContractCase } from './case.js';

const account = (id: string, more: Partial<AccountRecord>): AccountRecord => ({
  id,
  username: undefined,
  email: undefined,
  passwordHash: '',
  roles: [],
  profile: {},
  disabled: false,
  emailVerified: false,
  createdAt: T,
  ...more,
});

const sessionAt = (id: string, createdAt: number): SessionRecord => ({
  id,
  accountId: 'a',
  generation: 0,
  refreshCount: 0,
  details: {},
  createdAt,
  refreshedAt: createdAt,
  expiresAt: T + 100,
  accessExpiresAt: T + 10,
});

/** A store without the part passes. */
const ifManaged =
  (run: (management: ManagementStore, store: AuthStore) => Promise<void>): StoreContractCase['run'] =>
  async (store) =>
    store.management && run(store.management, store);

export const MANAGEMENT: Cases = {
  'management: pages hold each account that matches, once': ifManaged(async (management, { accounts }) => {
    const all = [
      account('d', { username: 'Ann', email: 'ann@example.test', roles: ['ADMIN'], createdAt: T - 1 }),
      account('a', { username: 'zoe', email: 'anna@example.test', roles: ['admin', 'x"ADMIN'] }),
      account('b', { username: 'ANNE', disabled: true }),
      account('c', { username: 'a%_' }),
    ];
    for (const each of all) await accounts.insert(each, [each.id]);
    const idsOf = async (filter: Partial<AccountFilter>): Promise<string> => {
      const page = await management.listAccounts({
        search: undefined,
        role: undefined,
        disabled: undefined,
        after: undefined,
        limit: 1,
        ...filter,
      });
      return (
        (page?.accounts.map(({ id }) => id).join('') ?? '?') +
        (page?.next === undefined ? '' : await idsOf({ ...filter, after: page.next }))
      );
    };
    same(
      [await idsOf({}), await idsOf({ limit: 3 }), await idsOf({ search: 'ann' }), await idsOf({ search: 'a%' })],
      ['dabc', 'dabc', 'dab', 'c'],
    );
    same(
      [
        await idsOf({ role: 'ADMIN' }),
        await idsOf({ disabled: true }),
        await idsOf({ search: 'ann', disabled: false }),
      ],
      ['d', 'b', 'da'],
    );
  }),

  'management: one of many accounts gets a new name, and the others stay as they were': ifManaged(
    async (management, { accounts }) => {
      await together(10, (index) => accounts.insert(account(`a${index}`, {}), [`old${index}`]));
      const edit = { username: ODD, email: undefined, emailVerified: true, profile: { text: ODD } };
      const won = await together(10, (index) =>
        management.editAccount(`a${index}`, { ...edit, addedKeys: ['new'], removedKeys: [`old${index}`] }),
      );
      same(successes(won), 1);
      same(await accounts.findByLoginKey('new'), account(`a${won.indexOf(true)}`, edit));
      same(
        await together(10, (index) => accounts.findByLoginKey(`old${index}`)),
        won.map((hasWon, index) => (hasWon ? undefined : account(`a${index}`, {}))),
      );
    },
  ),

  "management: an account's documents of one kind are listed": ifManaged(async (management, { documents }) => {
    const wanted = { kind: 'k', name: '1', accountId: 'a', details: { text: ODD } };
    for (const each of [wanted, { ...wanted, kind: 'other' }, { ...wanted, name: '2', accountId: 'A' }])
      await documents.insert(each);
    same(await management.documentsOf('a', 'k'), [wanted]);
  }),

  'management: a session gets new details, and sessions end up to a time': ifManaged(
    async (management, { sessions, revocations }) => {
      const token = (hash: string): RefreshTokenRecord => ({ hash, expiresAt: T + 100, usedAt: undefined });
      await sessions.insert(sessionAt('early', T), token('t1'));
      await sessions.insert(sessionAt('late', T + 1), token('t2'));
      const renewal = {
        session: sessionAt('early', T),
        at: T + 2,
        accessExpiresAt: T + 10,
        spend: undefined,
        issue: token('t3'),
        countBelow: undefined,
      };
      same(await management.reauthenticate(renewal, { amr: ['pwd'] }), true);
      same(
        [(await sessions.findByToken('t1'))?.token.usedAt, (await sessions.findByToken('t3'))?.session.details],
        [T + 2, { amr: ['pwd'] }],
      );

      const ended = await management.endSessionsUntil(T);
      same(
        [ended.map(({ target }) => target), await revocations.since(0), await management.endSessionsUntil(T)],
        [['early'], ended, []],
      );
      same(
        [await management.reauthenticate(renewal, {}), await sessions.listOf('a')],
        [false, [sessionAt('late', T + 1)]],
      );
    },
  ),
};
