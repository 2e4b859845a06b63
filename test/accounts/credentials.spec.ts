import { Controller, Injectable, Post, UnauthorizedException } from '@nestjs/common';
import { AccountsService, Login, Logout } from 'nestjs-secured';
import { bootError, outcome, PASSWORD, SECRET, startAccounts, WhoAmIController } from '../support/app.js';
import { Postbox } from '../support/postbox.js';
import { throwawayDatabase } from '../support/services.js';
import { startWithGitHub } from '../support/sign-in.js';
import { Users } from '../support/users.js';

@Injectable()
class Legacy {
  asked = [];
  people = { user1: { subject: 1, username: 'user1', email: 'user1@example.test', roles: ['STAFF'] } };
  verify({ login, password }) {
    this.asked.push(login);
    if (this.failure) throw this.failure;
    return password === PASSWORD ? this.people[login] : undefined;
  }
}

async function start(accounts = {}, options = {}, setup = {}) {
  const app = await startAccounts({ credentials: Legacy, ...accounts }, options, {
    ...setup,
    providers: [Legacy, Users],
  });
  return { ...app, legacy: app.nest.get(Legacy), accounts: app.nest.get(AccountsService) };
}

describe.each([
  ['stored users', {}],
  ['accounts.users', { users: Users }],
])('accounts.credentials with %s', (_, more) => {
  it('keeps one account for a subject, whatever it is called, with the roles of each sign-in', async () => {
    const app = await start(more);
    const first = (await app.login().expect(200)).body;
    expect(first.user).toMatchObject({ username: 'user1', email: 'user1@example.test', roles: ['STAFF'] });
    app.legacy.people = { renamed: { subject: '1', roles: ['USER'] }, user1: { subject: 2, username: 'user1' } };
    expect((await app.login('renamed').expect(200)).body.user).toMatchObject({ id: first.user.id, roles: ['USER'] });
    expect(await outcome(app.get('/whoami', first.access_token))).toBe('401 token_revoked');
    // The name has passed to someone else.
    expect((await app.login().expect(200)).body.user.id).not.toBe(first.user.id);
    await app.refresh(first.refresh_token).expect(200);
  });

  it('is not asked for a name with a password here, and adopts an account that was made ahead', async () => {
    const app = await start(more);
    await app.accounts.create({ username: 'local', password: 'a local password' });
    const { id } = await app.accounts.create({ username: 'user1' });
    app.legacy.people.local = { subject: 9 };
    expect([
      await outcome(app.login('local')),
      await outcome(app.login('local', 'a local password')),
      app.legacy.asked,
    ]).toEqual(['401 credentials_invalid', 200, []]);
    expect((await app.login()).body.user.id).toBe(id);
    await app.accounts.disable(id);
    expect(await outcome(app.login())).toBe('401 credentials_invalid');
    await app.accounts.remove(id);
    expect((await app.login().expect(200)).body.user.roles).toEqual(['STAFF']);
  });

  it('gives its accounts no password of their own, and takes its password to reauthenticate', async () => {
    const mailer = new Postbox();
    const app = await start({ ...more, mailer, selfService: true });
    const { id } = await app.accounts.create({ username: 'user1', email: 'user1@example.test' });
    await app.post('/auth/password/forgot', { email: 'user1@example.test' });
    const token = await mailer.token('password-reset');
    const { access_token: access } = (await app.login().expect(200)).body;
    const password = 'a password of my own';
    for (const [path, body] of [
      ['reset', { token, password }],
      ['set', { password }],
      ['change', { currentPassword: PASSWORD, newPassword: password }],
    ])
      expect((await app.post(`/auth/password/${path}`, body, access).expect(400)).body.message).toContain(
        'kept by another system',
      );
    await app.post('/auth/password/forgot', { email: 'user1@example.test' }).expect(202);
    await app.post('/auth/reauthenticate', { password: 'wrong' }, access).expect(401);
    await app.post('/auth/reauthenticate', { password: PASSWORD }, access).expect(200);
    app.legacy.people.user1.subject = 2;
    expect(await app.accounts.checkPassword(id, PASSWORD)).toBe(false);
    await app.close();
    expect(mailer.mails).toEqual([]);
  });
});

describe('accounts.credentials', () => {
  it('answers 503 for whatever it throws, counts no guess for that, and locks after wrong ones', async () => {
    const app = await start();
    for (const failure of [
      new Error(`no route for ${PASSWORD}`),
      new UnauthorizedException(),
      'down',
      new Error(),
      new TypeError(),
      new Error(),
    ]) {
      app.legacy.failure = failure;
      expect(await outcome(app.login())).toBe('503 issuer_unavailable');
    }
    expect(app.logs.join()).not.toContain(PASSWORD);
    app.legacy.failure = undefined;
    for (const answer of [true, {}, { subject: '' }, { subject: 1, roles: 'ADMIN' }]) {
      app.legacy.people.odd = answer;
      expect(await outcome(app.login('odd'))).toBe('503 issuer_unavailable');
    }
    await app.login().expect(200);
    for (let guess = 0; guess < 5; guess++) await app.login('user1', 'wrong').expect(401);
    expect(await outcome(app.login())).toBe('429 account_locked');
    app.legacy.asked = [];
    for (const alias of ['us\u00ADer1', 'user1\u200B', 'a  b']) await app.login(alias);
    expect(app.legacy.asked).toEqual([]);
  });

  it('does not hand a subject to someone who has taken its name through a provider', async () => {
    const app = await startWithGitHub({}, { credentials: new Legacy() });
    app.hub.email.email = 'user1@example.test';
    const squatter = await app.signIn();
    await app.accounts.update(squatter, { username: 'user1' });
    const { user } = (await app.login().expect(200)).body;
    expect([user.id === squatter, (await app.accounts.find(squatter)).roles]).toEqual([false, ['USER']]);
  });

  it('makes one account when two instances sign a subject in at once', async () => {
    const { url: store } = await throwawayDatabase('sqlite');
    const apps = [await start({}, { store }), await start({}, { store })];
    const answers = await Promise.all(
      [...apps, ...apps].map((app, index) => app.login().set('X-Forwarded-For', `10.0.0.${index}`).expect(200)),
    );
    expect(new Set(answers.map(({ body }) => body.user.id)).size).toBe(1);
  });

  it('stands behind Basic, @Login and the password grant, and @Logout ends the session', async () => {
    @Controller()
    class Own {
      @Post('in') @Login() signIn() {}
      @Post('out') @Logout() signOut() {}
    }
    const oauth = { clients: [{ id: 'cli', secret: SECRET, grants: ['password'] }] };
    const app = await start({ basic: true }, { oauth }, { controllers: [Own, WhoAmIController] });
    await app.get('/whoami').auth('user1', PASSWORD).expect(200);
    await app
      .call('post', '/oauth/token')
      .auth('cli', SECRET)
      .type('form')
      .send({ grant_type: 'password', username: 'user1', password: PASSWORD })
      .expect(200);
    const signIn = async () => (await app.post('/in', { username: 'user1', password: PASSWORD }).expect(200)).body;
    const [one, two] = [await signIn(), await signIn()];
    expect(await outcome(app.post('/out', {}))).toBe('401 token_missing');
    await app.post('/out', {}, one.access_token).expect(204);
    await app.post('/out', { refresh_token: two.refresh_token }).expect(204);
    for (const { access_token: token } of [one, two])
      expect(await outcome(app.get('/whoami', token))).toBe('401 token_revoked');
  });

  it('stops the boot without verify, and warns of open registration', async () => {
    const boot = (credentials) =>
      bootError(
        { accounts: { credentials }, store: 'sqlite::memory:', jwt: { secret: SECRET } },
        { providers: [Users] },
      );
    expect(await boot({})).toContain('accounts.credentials: must be ldap');
    expect(await boot(undefined)).toContain('accounts.credentials: is undefined');
    expect(await boot(Users)).toContain('Users has no method verify()');
    expect((await start()).logs.join()).toContain('lets anyone take a name that accounts.credentials knows');
  });
});
