import { openStore } from '../../src/stores/open-store.js';
import { bootError, eventually, onCleanup, outcome, PASSWORD, SECRET } from '../support/app.js';
import { Users } from '../support/users.js';
import { startWorld } from '../support/world.js';

/** A store of the application's own, with or without the parts for changes. */
async function customStore(hasTransactions) {
  const { store, close } = await openStore(
    { location: { engine: 'sqlite', path: ':memory:' }, tablePrefix: 'auth_', migrate: true },
    0,
  );
  onCleanup(close);
  if (!hasTransactions)
    Object.assign(store.counters, { takeAll: undefined, settle: undefined }, sequential(store.counters));
  return { ...store, ...(!hasTransactions && { transactions: undefined, jobs: undefined }) };
}

/** The released methods of counters, for a store that has no others. */
function sequential(counters) {
  const whole = Object.create(Object.getPrototypeOf(counters), { database: { value: counters.database } });
  return { take: whole.take.bind(whole), reset: whole.reset.bind(whole) };
}

describe.each([
  ['without transactions', false, {}],
  ['without transactions, beside accounts.users', false, { users: Users }],
  ['with transactions', true, {}],
])('a store of the application %s', (_, hasTransactions, users) => {
  async function start(hooks) {
    const store = await customStore(hasTransactions);
    const app = await startWorld({
      store,
      audit: { sink: 'store' },
      accounts: { lockout: true, ...users, ...(hooks && { hooks }) },
    });
    return { ...app, store };
  }

  it('takes invited sign-ups at once, a reset and a removal, with their events', async () => {
    const cleared = [];
    const app = await start({ afterRegister: () => undefined, onRemove: ({ email }) => cleared.push(email) });
    const owner = await app.person('owner');
    const id = await owner.organization();
    const bodies = [];
    for (const email of ['a', 'b', 'c', 'd'].map((name) => `${name}@example.test`))
      bodies.push({ email, password: PASSWORD, invitation: await owner.invite(id, email) });
    expect(await Promise.all(bodies.map((body) => outcome(app.post('/auth/register', body))))).toEqual(
      Array(4).fill(201),
    );

    const user = await app.sessionOf((await app.login(bodies[0].email).expect(200)).body.user);
    await app.reset(user.email);
    expect([await user.tries('GET /whoami'), await owner.tries('DELETE /auth/account')]).toEqual([
      '401 token_revoked',
      '409 last_owner',
    ]);
    await app.accounts.remove(user.id);
    expect([cleared, (await app.organizations.members(id)).items.length]).toEqual([[user.email], 4]);
    await eventually(async () =>
      expect(await app.store.audit.query({ action: 'auth.remove', limit: 9 })).toHaveLength(1),
    );
  });

  it('tries a mail again', async () => {
    const app = await start();
    const { email } = await app.person('user');
    app.mailer.send = () => (delete app.mailer.send, Promise.reject(new Error('421')));
    await app.reset(email);
    expect(app.logs.join()).toContain('It is tried again');
  });
});

it('gives a reset its token back, and frees the lease, when a store without transactions fails half way', async () => {
  const store = await customStore(false);
  const app = await startWorld({ store });
  const { email } = await app.person('user');
  await app.post('/auth/password/forgot', { email }).expect(202);
  const body = { token: await app.mailer.token('password-reset'), password: 'the next one' };
  store.accounts.update = () => Promise.reject(new Error('away'));
  expect(await outcome(app.post('/auth/password/reset', body))).toBe('503 store_unavailable');
  delete store.accounts.update;
  await app.post('/auth/password/reset', body).expect(204);
});

it('does not start on a store that has transactions and no jobs', async () => {
  const store = { ...(await customStore(true)), jobs: undefined };
  expect(await bootError({ accounts: true, jwt: { secret: SECRET }, store })).toContain('Add jobs.insert()');
});
