import { setTimeout as sleep } from 'node:timers/promises';
import { Controller, Get } from '@nestjs/common';
import { OAuthClients, Passwords, Secured, TokenService } from 'nestjs-secured';
import { outcome, PASSWORD, PLATFORMS, startAccounts } from '../support/app.js';
import { Postbox } from '../support/postbox.js';
import { startWithGitHub } from '../support/sign-in.js';
import { Users } from '../support/users.js';

const EMAIL = 'user7@example.test';
const REFUSED = '401 credentials_invalid';

/** With `pause`, the next hash of that password waits until `pause` gives way. */
function pausingHasher() {
  const waiting = new Map();
  return {
    hash: async (password) => (await waiting.get(password)?.(), `plain:${password}`),
    verify: (password, hash) => hash === `plain:${password}`,
    pause: (password) =>
      new Promise((reached) => waiting.set(password, () => new Promise((resume) => reached(resume)))),
  };
}

describe.each([
  ['built-in', 'express', {}],
  ["application's", 'fastify', { users: Users }],
])('the ways into an account of the %s users, on %s', (_, platform, users) => {
  async function start(accounts = {}) {
    const [mailer, hasher] = [new Postbox(), pausingHasher()];
    const options = { mailer, rateLimit: false, password: { hasher }, ...users, ...accounts };
    const app = await startWithGitHub({}, options, {}, { platform, providers: [Users] });
    const join = async (email = EMAIL) => {
      await app.post('/auth/register', { username: 'user1', email, password: PASSWORD }).expect(201);
      return (await app.login().expect(200)).body;
    };
    const confirm = async (more, session) =>
      app.post('/auth/email/verify', { token: await mailer.token('email-verification'), ...more }, session).expect(204);
    const resetToken = async (email = EMAIL) => (
      await app.post('/auth/password/forgot', { email }).expect(202),
      mailer.token('password-reset')
    );
    const reset = async (email, password = 'the next one') =>
      app.post('/auth/password/reset', { token: await resetToken(email), password }).expect(204);
    const change = (token, newPassword, currentPassword = PASSWORD) =>
      outcome(app.post('/auth/password/change', { currentPassword, newPassword }, token));
    return { ...app, hasher, join, confirm, resetToken, reset, change };
  }

  it.each([
    ['a reset', (app) => app.reset()],
    ['setPassword', (app, id) => app.accounts.setPassword(id, 'the next one')],
  ])('lets %s win over a change that checked the old password before it', async (_, replace) => {
    const app = await start();
    const { access_token, user } = await app.join();
    const paused = app.hasher.pause('of the thief');
    const changing = app.change(access_token, 'of the thief');
    const resume = await paused;
    await replace(app, user.id);
    resume();
    expect(await changing).toMatch(/^40[01]/);
    expect(await outcome(app.login('user1', 'of the thief'))).toBe(REFUSED);
    await app.login('user1', 'the next one').expect(200);
  });

  it('lets no reset that has begun outlast a later one', async () => {
    const app = await start();
    await app.join();
    const paused = app.hasher.pause('of the thief');
    const stale = outcome(
      app.post('/auth/password/reset', { token: await app.resetToken(), password: 'of the thief' }),
    );
    const resume = await paused;
    await app.reset();
    resume();
    expect([await stale, await outcome(app.login('user1', 'the next one'))]).toEqual(['400 validation_failed', 200]);
  });

  it("puts out whoever registered another's address, when its owner signs in through a provider", async () => {
    const app = await start();
    const stranger = await app.join();
    await app.confirm();
    expect(await app.signIn()).toBe(stranger.user.id);
    expect(await outcome(app.login())).toBe(REFUSED);
    expect(await outcome(app.get('/whoami', stranger.access_token))).toBe('401 token_revoked');
    expect(await outcome(app.refresh(stranger.refresh_token))).toBe('401 refresh_invalid');
  });

  it.each([
    ['their password', (app) => app.confirm({ password: PASSWORD })],
    ['their session', (app, token) => app.confirm({}, token)],
  ])('leaves the password of someone who confirmed the address with %s', async (_, confirm) => {
    const app = await start();
    const { access_token, user } = await app.join();
    await confirm(app, access_token);
    expect([await app.signIn(), await outcome(app.login())]).toEqual([user.id, 200]);
  });

  it.each([
    ['a reset', (app) => app.reset()],
    ['a change of the password', (app, { access_token }) => app.change(access_token, 'the next one')],
    ['a logout everywhere', (app, { access_token }) => app.post('/auth/logout', { everywhere: true }, access_token)],
    ['setPassword', (app, { user }) => app.accounts.setPassword(user.id, 'the next one')],
    ['revokeSessions', (app, { user }) => app.accounts.revokeSessions(user.id)],
    [
      'a spell of being disabled',
      (app, { user }) => app.accounts.disable(user.id).then(() => app.accounts.enable(user.id)),
    ],
  ])('ends a pending code, and a pending link, with %s', async (name, end) => {
    const app = await start();
    const tokens = await app.join();
    await app.confirm({ password: PASSWORD });
    const code = app.codeOf(await app.callbackAfter(await app.begin()));
    const linking = await app.link((await app.login()).body.access_token);
    await end(app, tokens);
    expect(await outcome(app.exchange(code))).toBe(REFUSED);
    app.hub.user.id = 8;
    expect(await app.signIn(linking)).toBe('403 sign_in_refused');
  });

  it('suspends a link at a reset, makes no second account for it, and lets the owner link it again', async () => {
    const app = await start();
    const { access_token, user } = await app.join('home@example.test');
    expect(await app.signIn(app.link(access_token))).toBe(user.id);
    await app.reset('home@example.test');
    expect([await app.signIn(), await app.accounts.find(EMAIL)]).toEqual(['409 account_exists', undefined]);
    const again = (await app.login('user1', 'the next one')).body;
    expect([await app.signIn(app.link(again.access_token)), await app.signIn()]).toEqual([user.id, user.id]);
  });

  it('makes one account for a first sign-in in two tabs', async () => {
    const app = await start();
    app.hub.email = { email: EMAIL, verified: false };
    const table = app.nest.get(Users);
    const create = table.create.bind(table);
    table.create = (user) => sleep(50).then(() => create(user));
    const ids = await Promise.all([app.signIn(), app.signIn(), app.signIn()]);
    expect(ids).toEqual([expect.not.stringMatching(/ /), ids[0], ids[0]]);
    expect(app.nest.get(Users).rows).toHaveLength(users.users ? 1 : 0);
  });

  it('tells an account without a password that it has none', async () => {
    const app = await start();
    const { body } = await app.exchange(app.codeOf(await app.callbackAfter(await app.begin())));
    const passwords = { currentPassword: 'anything', newPassword: PASSWORD };
    expect((await app.post('/auth/password/change', passwords, body.access_token)).body.message).toContain(
      'no password',
    );
  });

  it.each([
    ['unlock', (app, id) => app.accounts.unlock(id)],
    ['setPassword', (app, id) => app.accounts.setPassword(id, PASSWORD)],
    ['a new account of that name', (app, id) => app.accounts.remove(id).then(() => app.register().expect(201))],
  ])('lifts a lockout with %s', async (_, lift) => {
    const app = await start({ lockout: { attempts: 2 } });
    const { user } = await app.join();
    for (let tries = 0; tries < 2; tries++) await app.login('user1', 'wrong').expect(401);
    await app.login().expect(429);
    await lift(app, user.id);
    await app.login().expect(200);
  });

  if (!users.users) return;

  it.each([
    ['is told', (app) => app.accounts.revokeSessions(1)],
    ['is not told', () => undefined],
  ])('gives a newcomer with the id of a deleted user none of their links, when the module %s', async (_, tell) => {
    const app = await start();
    expect(await app.signIn()).toBe('1');
    app.nest.get(Users).rows = [];
    await tell(app);
    expect((await app.join('newcomer@example.test')).user.id).toBe('1');
    expect(await app.signIn()).toBe('2');
  });

  it('ends the sessions and reset links when the application replaces a hash', async () => {
    const app = await start();
    const { refresh_token } = await app.join();
    const token = await app.resetToken();
    app.nest.get(Users).rows[0].passwordHash = await app.nest.get(Passwords).hash('set by the application');
    expect(await outcome(app.post('/auth/password/reset', { token, password: PASSWORD }))).toBe(
      '400 validation_failed',
    );
    expect(await outcome(app.refresh(refresh_token))).toBe('401 refresh_invalid');
    await app.login('user1', 'set by the application').expect(200);
  });
});

describe.each(PLATFORMS)("a client's token for a user, on %s", (platform) => {
  @Controller()
  class Api {
    @Secured('USER') @Get('by-role') byRole() {}
    @Secured({ scopes: 'orders.read' }) @Get('by-scope') byScope() {}
  }

  const client = { id: 'shop', grants: ['password', 'refresh_token'], scopes: ['orders.read'] };
  async function start(oauth = {}, accounts = true) {
    const app = await startAccounts(accounts, { oauth }, { platform, controllers: [Api], providers: [Users] });
    const own = await app.signUp();
    const clients = app.nest.get(OAuthClients);
    const { secret } = await clients.create(client);
    const ask = (path, fields) => app.call('post', `/oauth/${path}`).auth('shop', secret).type('form').send(fields);
    const grant = { grant_type: 'password', username: 'user1', password: PASSWORD };
    return { app, own, clients, ask, tokens: (await ask('token', grant).expect(200)).body };
  }

  it('manages no session and no password', async () => {
    const { app, own, tokens } = await start();
    const [{ id }] = (await app.get('/auth/sessions', own.access_token)).body;
    const token = tokens.access_token;
    const attempts = [
      app.get('/auth/sessions', token),
      app.call('delete', `/auth/sessions/${id}`, token),
      app.post('/auth/logout', { everywhere: true }, token),
      app.post('/auth/password/change', { currentPassword: PASSWORD, newPassword: 'the next one' }, token),
    ];
    expect(await Promise.all(attempts.map(outcome))).toEqual(Array(4).fill('403 session_required'));
    await app.refresh(own.refresh_token).expect(200);
  });

  it('dies with its client, and a new client of that id works at once', async () => {
    const { app, clients, tokens } = await start();
    await clients.remove('shop');
    const { secret } = await clients.create({ ...client, grants: [...client.grants, 'client_credentials'] });
    const ask = (fields) => app.call('post', '/oauth/token').auth('shop', secret).type('form').send(fields);
    expect(await outcome(app.get('/by-scope', tokens.access_token))).toBe('401 token_revoked');
    await ask({ grant_type: 'refresh_token', refresh_token: tokens.refresh_token }).expect(400);
    await app.get('/by-scope', (await ask({ grant_type: 'client_credentials' })).body.access_token).expect(200);
  });

  it.each([
    [{}, 200],
    [{ userRoles: false }, '403 role_missing'],
  ])('with %j gets %s from a rule by role', async (oauth, expected) => {
    const { app, tokens } = await start(oauth);
    expect(await outcome(app.get('/by-role', tokens.access_token))).toBe(expected);
  });

  it('is not active once the application has disabled the user in its own table', async () => {
    const { app, ask, tokens } = await start({}, { users: Users });
    const isActive = async () => (await ask('introspect', { token: tokens.access_token })).body.active;
    expect(await isActive()).toBe(true);
    app.nest.get(Users).rows[0].disabled = true;
    expect(await isActive()).toBe(false);
  });

  it('is refused for another resource or a repeated parameter, and has no empty scope', async () => {
    const { app, clients } = await start();
    const { secret } = await clients.create({ id: 'bare' });
    const ask = async (fields, query = '') =>
      (
        await app
          .call('post', `/oauth/token${query}`)
          .auth('bare', secret)
          .type('form')
          .send({ grant_type: 'client_credentials', ...fields })
      ).body;
    expect(Object.keys(await ask()).sort()).toEqual(['access_token', 'expires_in', 'token_type']);
    expect((await ask({ resource: 'https://other.example.test' })).error).toBe('invalid_target');
    expect((await ask({ scope: 'a' }, '?scope=a')).error).toBe('invalid_request');
  });
});

describe.each(PLATFORMS)('sessions on %s', (platform) => {
  it('find out a branch that a thief began within the grace period', async () => {
    const app = await startAccounts(true, {}, { platform });
    const { refresh_token } = await app.signUp();
    const [owner, thief] = [(await app.refresh(refresh_token)).body, (await app.refresh(refresh_token)).body];
    const next = (await app.refresh(owner.refresh_token).expect(200)).body;
    app.clock.advance(60);
    expect(await outcome(app.refresh(thief.refresh_token))).toBe('401 refresh_invalid');
    expect(await outcome(app.refresh(next.refresh_token))).toBe('401 refresh_invalid');
  });

  it('leave a token alone that is signed right after a revocation, and none from before', async () => {
    const app = await startWithGitHub({}, true, {}, { platform });
    const { user } = await app.signUp();
    const sign = () => app.nest.get(TokenService).sign({ sub: user.id });
    for (let round = 0; round < 3; round++) {
      const before = await sign();
      await app.accounts.revokeSessions(user.id);
      const after = await sign();
      expect([await outcome(app.get('/whoami', before)), await outcome(app.get('/whoami', after))]).toEqual([
        '401 token_revoked',
        200,
      ]);
    }
  });

  it('end at a logout whose access token is outdated, by the refresh token in the body', async () => {
    const app = await startWithGitHub({}, true, {}, { platform });
    const { access_token, refresh_token, user } = await app.signUp();
    await app.accounts.setRoles(user.id, ['OTHER']);
    await app.post('/auth/logout', {}, access_token).expect(401);
    await app.post('/auth/logout', { refresh_token }, access_token).expect(204);
    await app.refresh(refresh_token).expect(401);
  });

  it("take the good one of two cookies of one name, if both are the same user's", async () => {
    const app = await startAccounts(true, { token: { cookie: 'jwt' } }, { platform });
    const [stale, other] = [await app.signUp(), await app.signUp('user2')];
    const fresh = (await app.login()).body;
    await app.post('/auth/logout', {}, stale.access_token).expect(204);
    const beside = ({ access_token }) =>
      outcome(app.get('/whoami').set('Cookie', `jwt=${stale.access_token}; jwt=${access_token}`));
    expect([await beside(fresh), await beside(other)]).toEqual([200, '401 token_rejected']);
  });

  it('are refreshed and ended by a request that names JSON and has no body', async () => {
    const app = await startAccounts({ cookies: true }, {}, { platform });
    await app.register().expect(201);
    const cookiesOf = ({ headers }) => headers['set-cookie'].map((each) => each.split(';')[0]).join('; ');
    const post = (path, Cookie) => app.call('post', path).set({ Cookie, 'Content-Type': 'application/json' });
    const refreshed = await post('/auth/refresh', cookiesOf(await app.login())).expect(200);
    await post('/auth/logout', cookiesOf(refreshed)).expect(204);
  });
});

it.each([
  [{ register: false }, {}, 'signIn.github.register'],
  [{}, { allowedDomains: ['example.test'] }, 'accounts.endpoints.register'],
  [{ register: false }, { register: true }, undefined],
  [{}, {}, undefined],
])('warns of a way to sign up that stays open beside %j and %j', async (endpoints, provider, option) => {
  const { logs } = await startWithGitHub(provider, { endpoints });
  expect(/^warn: ([\w.]+): lets anyone sign up/m.exec(logs.join('\n'))?.[1]).toBe(option);
});
