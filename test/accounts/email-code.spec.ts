import { AccountsService } from 'nestjs-secured';
import { bootError, outcome, PASSWORD, SECRET, startAccounts } from '../support/app.js';
import { addPasskey, enroll, mailedCode, ORIGIN } from '../support/factors.js';
import { Postbox } from '../support/postbox.js';
import { Users } from '../support/users.js';

const EMAIL = 'zoe@example.test';

async function start(accounts = {}, setup = {}) {
  const mailer = new Postbox();
  const app = await startAccounts(
    { mailer, emailCode: true, recentSignIn: '5m', rateLimit: false, ...accounts },
    {},
    { providers: [Users], ...setup },
  );
  const use = ({ challenge, code }) => app.post('/auth/email/login', { challenge, code });
  return {
    ...app,
    mailer,
    use,
    ask: (email = EMAIL) => mailedCode(app, mailer, email),
    accounts: app.nest.get(AccountsService),
  };
}

const otherThan = (code) => String((Number(code) + 1) % 1e6).padStart(6, '0');

describe.each([
  ['stored users', {}, 'express'],
  ['accounts.users', { users: Users }, 'fastify'],
])('accounts.emailCode with %s', (_, more, platform) => {
  it('signs in by the code or by the link, once, and makes the account if told to', async () => {
    const app = await start(
      { ...more, emailCode: { register: true, url: 'https://app.example.test/in#{token}' } },
      { platform },
    );
    const [first, second] = [await app.ask(), await app.ask()];
    expect(first).toMatchObject({
      to: EMAIL,
      code: expect.stringMatching(/^\d{6}$/),
      url: `https://app.example.test/in#${first.token}`,
    });
    // As a mail scanner would.
    await app.get(`/auth/email/login?token=${first.token}`).expect(404);
    const answers = await Promise.all([
      app.post('/auth/email/login', { token: first.token }).expect(200),
      app.use({ ...second, code: second.code.replace(/^.../, '$& ') }).expect(200),
    ]);
    expect(answers[1].body.user).toMatchObject({ id: answers[0].body.user.id, email: EMAIL });
    expect([
      await outcome(app.use(first)),
      await outcome(app.post('/auth/email/login', { token: second.token })),
    ]).toEqual(['401 credentials_invalid', '401 credentials_invalid']);
    const { challenge, code, to } = await app.ask('ZOE@example.test');
    expect(to).toBe(EMAIL);
    await app.post('/auth/reauthenticate', { challenge, code }, answers[0].body.access_token).expect(200);
  });

  it('ends the ways in of whoever registered the address first, and keeps those of its proved owner', async () => {
    const app = await start({ ...more, passkeys: { origin: ORIGIN } }, { platform });
    await app.post('/auth/register', { username: 'user1', email: EMAIL, password: PASSWORD });
    const { access_token: token } = (await app.login()).body;
    const passkey = await addPasskey(app, token);
    await app.use(await app.ask()).expect(200);
    expect([
      await outcome(app.login()),
      await outcome(app.get('/whoami', token)),
      await outcome(passkey.login()),
    ]).toEqual(['401 credentials_invalid', '401 token_revoked', '401 credentials_invalid']);
    await app.accounts.create({ username: 'user2', email: 'b@example.test', password: PASSWORD, emailVerified: true });
    await app.use(await app.ask('b@example.test')).expect(200);
    await app.login('user2').expect(200);
  });
});

describe('accounts.emailCode', () => {
  it('answers alike for any address, and mails only to an account that can sign in', async () => {
    const app = await start({
      credentials: { verify: ({ login }) => ({ subject: login, email: login, emailVerified: true }) },
    });
    await app.accounts.disable((await app.accounts.create({ email: 'off@example.test' })).id);
    await app.login('remote@example.test').expect(200);
    for (const email of ['nobody@example.test', 'off@example.test', 'remote@example.test']) {
      const { body } = await app.post('/auth/email/code', { email }).expect(202);
      expect([body, await outcome(app.use({ ...body, code: '000000' }))]).toEqual([
        { challenge: expect.stringMatching(/^[\w-]{43}$/) },
        '401 credentials_invalid',
      ]);
    }
    await app.close();
    expect(app.mailer.mails).toEqual([]);
    expect(await bootError({ accounts: { emailCode: true }, jwt: { secret: SECRET } })).toContain(
      'accounts.emailCode: needs accounts.mailer',
    );
  });

  it('allows three tries, of which a malformed one is none, and twenty unused codes a day', async () => {
    const app = await start();
    await app.accounts.create({ email: EMAIL, emailVerified: true });
    for (const [wrongTries, expected] of [
      [2, 200],
      [3, '401 credentials_invalid'],
    ]) {
      const mail = await app.ask();
      for (const code of ['12345', 'abcdef', 123456, undefined]) await app.use({ ...mail, code }).expect(400);
      for (let tries = 0; tries < wrongTries; tries++)
        await app.use({ ...mail, code: otherThan(mail.code) }).expect(401);
      expect(await outcome(app.use(mail))).toBe(expected);
    }
    for (let count = 1; count < 20; count++) {
      app.clock.advance(901);
      await app.ask();
    }
    await app.post('/auth/email/code', { email: EMAIL }).expect(202);
    await app.close();
    expect([app.mailer.mails, app.logs.join()]).toEqual([[], expect.stringContaining('20 codes in a day')]);
  });

  it("voids a code after ten minutes, with the account's sessions, and with its address", async () => {
    const app = await start();
    const { id } = await app.accounts.create({ email: EMAIL, emailVerified: true });
    const other = await app.accounts.startSession((await app.accounts.create({ username: 'other' })).id);
    const { challenge, code } = await app.ask();
    await app.post('/auth/reauthenticate', { challenge, code }, other.access_token).expect(401);
    for (const end of [
      () => app.clock.advance(901),
      () => app.accounts.revokeSessions(id),
      () => app.accounts.update(id, { email: 'new@example.test' }),
    ]) {
      const mail = await app.ask();
      await end();
      expect(await outcome(app.use(mail))).toBe('401 credentials_invalid');
    }
  });

  it('leaves the password of an account with a second factor alone', async () => {
    const app = await start({ mfa: true });
    await app.post('/auth/register', { username: 'user1', email: EMAIL, password: PASSWORD });
    const { next } = await enroll(app, (await app.login()).body.access_token);
    await app
      .post('/auth/mfa/verify', {
        mfa_token: (await app.use(await app.ask()).expect(403)).body.mfa_token,
        code: next(),
      })
      .expect(200);
    expect(await outcome(app.login())).toBe('403 mfa_required');
  });
});
