import { rejects } from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import type { AuthStore, DocumentRecord } from '../../stores/auth-store.js';
import type { JobRecord } from '../../stores/job-store.js';
import { type Cases, ODD, same, T, together } from './case.js';

const LEASE_MS = 60_000;

const job = (id: string, more: Partial<JobRecord> = {}): JobRecord => ({
  id,
  kind: 'mail',
  details: { text: ODD },
  createdAt: T,
  runAt: T,
  tries: 0,
  holder: undefined,
  ...more,
});

const document = (name: string): DocumentRecord => ({ kind: 'k', name, accountId: undefined, details: {} });

/** They pass for a store without these parts. */
export const CHANGES: Cases = {
  async 'transactions: commit all or nothing, and go on after a duplicate'(store) {
    const { transactions } = store;
    if (!transactions) return;
    const revocation = { kind: 'subject', target: 'a', below: 1, expiresAt: T } as const;
    const write = async ({ documents, revocations, jobs }: AuthStore): Promise<boolean[]> => {
      await revocations.add(revocation);
      await jobs?.insert([job('a')], LEASE_MS);
      return [
        await documents.insert(document('a')),
        await documents.insert(document('a')),
        await documents.insert(document('b')),
      ];
    };
    const stored = async (): Promise<unknown[]> => [
      (await store.documents.list('k')).length,
      await store.revocations.since(0),
      await store.jobs?.dueKinds(T),
    ];
    const refusal = new Error('refused');
    await rejects(
      transactions.run((transaction) => write(transaction.store).then(() => Promise.reject(refusal))),
      (error) => error === refusal,
    );
    same(await stored(), [0, [], []]);
    same(await transactions.run((transaction) => write(transaction.store)), [true, false, true]);
    same(await stored(), [2, [revocation], ['mail']]);
  },

  async 'transactions: take turns at a lock, and see its reservation'({ transactions }) {
    if (!transactions) return;
    await together(6, () =>
      transactions.run(async (transaction) => {
        const [time = 0] = await transaction.lock(['a']);
        await sleep(5);
        await transaction.reserve(['a'], (time || T) + 1);
      }),
    );
    same(await transactions.run((transaction) => transaction.lock(['b', 'a'])), [0, T + 6]);
  },

  async 'jobs: are claimed once each, by kind, when they are due'({ jobs }) {
    if (!jobs) return;
    const due = Array.from({ length: 20 }, (_, index) => job(`due${index}`, { runAt: T - index }));
    await jobs.insert(
      [...due, job('later', { runAt: T + 1 }), job('other', { kind: 'other', createdAt: T - 9 })],
      LEASE_MS,
    );
    await jobs.insert([job('held', { kind: 'held', holder: 'maker', tries: 1 })], LEASE_MS);
    same((await jobs.dueKinds(T)).sort(), ['mail', 'other']);
    same(await jobs.claim('mail', T, 1, 'first', LEASE_MS), [
      job('due19', { runAt: T - 19, tries: 1, holder: 'first' }),
    ]);
    const claimed = await together(6, (index) => jobs.claim('mail', T, 4, `holder${index}`, LEASE_MS));
    same(
      claimed.filter(({ length }) => length > 4),
      [],
    );
    claimed.push(await jobs.claim('mail', T, 20, 'last', LEASE_MS));
    same(
      claimed
        .flat()
        .map(({ id }) => id)
        .sort(),
      due
        .slice(0, -1)
        .map(({ id }) => id)
        .sort(),
    );
    same(await jobs.backlog(), { waiting: 23, failing: 0, oldestAt: T - 9 });
  },

  async 'jobs: pass to another holder when a lease runs out or is given back'({ jobs }) {
    if (!jobs) return;
    const first = { ...job('a', { tries: 1 }), holder: 'first' };
    await jobs.insert([first], 1);
    await sleep(20);
    const second = { ...first, tries: 2, holder: 'second' };
    same(await jobs.claim('mail', T, 9, 'second', 1), [second]);
    same(
      [await jobs.extend([first], LEASE_MS), await jobs.extend([second], LEASE_MS), await jobs.remove(first)],
      [0, 1, false],
    );
    await jobs.release(first, T);
    await sleep(20);
    same(await jobs.dueKinds(T + 9), []);
    await jobs.release(second, T + 5);
    same([await jobs.dueKinds(T + 4), await jobs.backlog()], [[], { waiting: 1, failing: 1, oldestAt: T }]);
    const [third] = await jobs.claim('mail', T + 5, 9, 'third', LEASE_MS);
    same([third && (await jobs.remove(third)), await jobs.backlog()], [true, { waiting: 0, failing: 0 }]);
  },
};
