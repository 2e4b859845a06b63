import { hash as bcrypt } from '@node-rs/bcrypt';
import { Passwords } from 'nestjs-secured';
import { bootError, eventually, outcome, PASSWORD, startAccounts } from '../support/app.js';
import { throwawayDatabase } from '../support/services.js';

const BUSY = '503 server_busy';

/** An application whose hashes last until the test lets them end. */
async function start(accounts = {}, options = {}) {
  const state = { gate: undefined, running: 0, most: 0 };
  const slowly =
    (work) =>
    async (...args) => {
      state.most = Math.max(state.most, ++state.running);
      await state.gate;
      state.running -= 1;
      return work(...args);
    };
  const hasher = {
    hash: slowly((password) =>
      password === 'breaks the hasher' ? Promise.reject(new Error('broken')) : `plain:${password}`,
    ),
    verify: slowly((password, hash) => hash === `plain:${password}`),
  };
  const app = await startAccounts({ password: { hasher, concurrency: 2, maxWaiting: 3 }, ...accounts }, options);
  const passwords = app.nest.get(Passwords);
  const hold = () => {
    let open;
    state.gate = new Promise((resolve) => (open = resolve));
    return open;
  };
  /** Gives the way to empty it again. */
  const fill = () => {
    const [open, hashes] = [hold(), Array.from({ length: 5 }, () => passwords.hash(PASSWORD))];
    return () => (open(), Promise.all(hashes));
  };
  return { ...app, state, passwords, hold, fill };
}

it('hashes a few at a time, lets some wait, and sheds the rest while guarded routes answer', async () => {
  const app = await start();
  const { access_token, refresh_token } = await app.signUp();
  const [open, answers] = [app.hold(), []];
  const all = Promise.all(
    Array.from({ length: 12 }, async (_, index) => answers.push(await outcome(app.register(`new${index}`)))),
  );
  await eventually(() => expect(answers).toEqual(Array(7).fill(BUSY)));
  await app.login().expect(503).expect('Retry-After', '1');
  await app.get('/whoami', access_token).expect(200);
  await app.refresh(refresh_token).expect(200);
  open();
  await all;
  expect([answers.slice(7), app.state.most]).toEqual([Array(5).fill(201), 2]);
  await app.login().expect(200);
});

it('sheds logins that wait for their turn at one name, too', async () => {
  const app = await start();
  await app.register();
  const [open, answers] = [app.hold(), []];
  const all = Promise.all(Array.from({ length: 8 }, async () => answers.push(await outcome(app.login()))));
  await eventually(() => expect(answers).toEqual(Array(3).fill(BUSY)));
  open();
  await all;
  expect(answers.slice(3)).toEqual(Array(5).fill(200));
});

it('counts no shed login as a guess, and writes nothing for it', async () => {
  const { url, query } = await throwawayDatabase('sqlite');
  const app = await start({}, { store: url });
  await app.register();
  const empty = app.fill();
  for (let tries = 0; tries < 6; tries++) expect(await outcome(app.login('user1', 'wrong'))).toBe(BUSY);
  expect(await query('select * from auth_counters')).toEqual([]);
  await empty();
  await app.login().expect(200);
});

it('keeps the link of a shed reset, and the session of a shed change', async () => {
  const mails = [];
  const app = await start({ mailer: { send: (mail) => mails.push(mail) } });
  await app.post('/auth/register', { username: 'user1', email: 'one@example.test', password: PASSWORD }).expect(201);
  const { access_token } = (await app.login()).body;
  await app.post('/auth/password/forgot', { email: 'one@example.test' });
  const token = await eventually(() => mails.find(({ kind }) => kind === 'password-reset').token);
  const reset = () => outcome(app.post('/auth/password/reset', { token, password: 'another password' }));
  const empty = app.fill();
  const change = { currentPassword: PASSWORD, newPassword: 'another password' };
  expect([await reset(), await outcome(app.post('/auth/password/change', change, access_token))]).toEqual([BUSY, BUSY]);
  await app.get('/whoami', access_token).expect(200);
  await empty();
  expect(await reset()).toBe(204);
});

it("sheds a client's secret as an outage, and goes on serving a client that it has checked", async () => {
  const clients = await Promise.all(
    ['known', 'new'].map(async (id) => ({ id, secretHash: await bcrypt('secret', 4) })),
  );
  const app = await start({}, { oauth: { clients } });
  const ask = (id) =>
    app.call('post', '/oauth/token').auth(id, 'secret').type('form').send({ grant_type: 'client_credentials' });
  await ask('known').expect(200);
  const empty = app.fill();
  expect((await ask('new').expect(503)).body).toMatchObject({
    error: 'temporarily_unavailable',
    errorCode: 'server_busy',
  });
  await ask('known').expect(200);
  await empty();
  await ask('new').expect(200);
});

it('frees the place of a hash that fails', async () => {
  const { passwords } = await start();
  for (let tries = 0; tries < 6; tries++) await expect(passwords.hash('breaks the hasher')).rejects.toThrow('broken');
  expect(await passwords.hash('a')).toBe('plain:a');
});

it('stops the boot for limits that would hash nothing', async () => {
  const message = await bootError({ accounts: { password: { concurrency: 0, maxWaiting: -1 } } });
  for (const name of ['concurrency', 'maxWaiting']) expect(message).toContain(`accounts.password.${name}`);
});
