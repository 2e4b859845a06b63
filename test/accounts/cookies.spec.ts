import { Controller, Post } from '@nestjs/common';
import { bootError, outcome, PASSWORD, PLATFORMS, SECRET, startAccounts, WhoAmIController } from '../support/app.js';

@Controller()
class Bank {
  @Post('transfer') transfer() {}
}

const cookiesOf = ({ headers }) => ({ Cookie: headers['set-cookie'].map((line) => line.split(';')[0]).join('; ') });

describe.each(PLATFORMS)('accounts.cookies on %s', (platform) => {
  async function start(cookies = true, options = {}) {
    const app = await startAccounts({ cookies, mailer: { send() {} } }, options, {
      platform,
      controllers: [WhoAmIController, Bank],
    });
    await app.register().expect(201);
    const login = await app.login();
    return { app, login, jar: login.status === 200 && cookiesOf(login) };
  }

  it('keeps the tokens in cookies, and out of the body', async () => {
    const { app, login, jar } = await start();
    const attributes = 'Max-Age=2592000; Path=/; HttpOnly; Secure; SameSite=Lax';
    expect(login.headers['set-cookie'].map((line) => line.replace(/=[^;]+/, ''))).toEqual([
      `__Host-access_token; ${attributes}`,
      `__Host-refresh_token; ${attributes}`,
    ]);
    expect(Object.keys(login.body)).toEqual(['expires_in', 'user']);
    await app.get('/whoami').set(jar).expect(200);
    expect(await outcome(app.get('/whoami').set('Cookie', `\xa0${jar.Cookie}`))).toBe('401 token_missing');

    app.clock.advance(901);
    expect(await outcome(app.get('/whoami').set(jar))).toBe('401 token_expired');
    const refreshed = await app.post('/auth/refresh').set(jar).expect(200, { expires_in: 900 });
    await app.get('/whoami').set(cookiesOf(refreshed)).expect(200);
    expect(await outcome(app.post('/auth/refresh'))).toBe('401 refresh_invalid');
  });

  it.each([0, 901])('signs out and clears the cookies after %i seconds', async (seconds) => {
    const { app, jar } = await start();
    app.clock.advance(seconds);
    const { headers } = await app.post('/auth/logout').set(jar).expect(204);
    expect(headers['set-cookie']).toEqual(
      Array(2).fill(expect.stringMatching(/^__Host-\w+=; Max-Age=0; Path=\/.*Secure/)),
    );
    expect(await outcome(app.post('/auth/refresh').set(jar))).toBe('401 refresh_invalid');
    expect(await outcome(app.post('/auth/logout'))).toBe('401 token_missing');
  });

  it('signs out everywhere by the refresh cookie, unless that has been used', async () => {
    const { app, jar } = await start();
    const elsewhere = cookiesOf(await app.login());
    const fresh = cookiesOf(await app.post('/auth/refresh').set(jar));
    app.clock.advance(901);
    expect(await outcome(app.post('/auth/logout', { everywhere: true }).set(jar))).toBe('401 token_expired');
    await app.post('/auth/logout', { everywhere: true }).set(fresh).expect(204);
    await app.post('/auth/refresh').set(elsewhere).expect(401);
  });

  it.each([{ Origin: 'https://evil.test' }, { Origin: 'null' }, { 'Sec-Fetch-Site': 'same-site' }])(
    'refuses every write with %j',
    async (headers) => {
      const { app, jar } = await start();
      const body = { username: 'user1', password: PASSWORD };
      for (const path of [
        'login',
        'register',
        'refresh',
        'logout',
        'password/forgot',
        'password/reset',
        'email/verify',
      ])
        expect([path, await outcome(app.post(`/auth/${path}`, body).set(headers))]).toEqual([path, '403 csrf_failed']);
      for (const [method, path] of [
        ['post', '/transfer'],
        ['post', '/auth/logout'],
        ['post', '/auth/password/change'],
        ['delete', '/auth/sessions/x'],
      ])
        expect(await outcome(app.call(method, path).set({ ...jar, ...headers }))).toBe('403 csrf_failed');
      await app
        .get('/whoami')
        .set({ ...jar, ...headers })
        .expect(200);
    },
  );

  it('admits a trusted origin, and a token in the header from anywhere', async () => {
    const { app, jar } = await start(true, { token: { trustedOrigins: ['https://app.example.test'] } });
    const trusted = { Origin: 'https://app.example.test', 'Sec-Fetch-Site': 'cross-site' };
    await app.login().set(trusted).expect(200);
    await app
      .post('/transfer')
      .set({ ...jar, ...trusted })
      .expect(201);
    await app
      .post('/transfer', {}, await app.sign())
      .set('Origin', 'https://evil.test')
      .expect(201);
  });

  it.each([
    [
      { domain: 'example.test', sameSite: 'none' },
      /^__Secure-access_token=.*Domain=example.test; HttpOnly; Secure; SameSite=None$/,
    ],
    [{ secure: false, sameSite: 'strict', accessName: 'at' }, /^at=.*Path=\/; HttpOnly; SameSite=Strict$/],
  ])('follows the options %j', async (cookies, expected) => {
    const { app, login, jar } = await start(cookies);
    expect(login.headers['set-cookie'][0]).toMatch(expected);
    await app.get('/whoami').set(jar).expect(200);
  });

  it('says so when a browser would drop the cookie for its size', async () => {
    const { app, login } = await start(true, { jwt: { secret: SECRET, claims: () => ({ big: 'x'.repeat(4_000) }) } });
    expect([login.status, login.headers['set-cookie']]).toEqual([500, undefined]);
    expect(app.logs.join()).toContain('browsers keep 4096');
  });
});

it.each([
  [{ sameSite: 'none', secure: false }, 'which browsers refuse'],
  [{ domain: 'example.test', accessName: '__Host-a' }, 'which browsers refuse beside a domain'],
  [{ secure: false, refreshName: '__Secure-a' }, 'which browsers refuse beside secure: false'],
  [{ domain: 'a.test; Secure' }, 'is not a domain'],
  [{ accessName: 'a', refreshName: 'a' }, 'one name for both'],
])('stops the boot for the cookies %j', async (cookies, expected) => {
  expect(await bootError({ accounts: { cookies }, store: 'sqlite::memory:' })).toContain(expected);
});
