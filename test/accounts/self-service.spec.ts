import { IsInt, IsOptional, IsString, MaxLength } from 'class-validator';
import { decodeJwt } from 'jose';
import { AccessMap } from 'nestjs-secured';
import { z } from 'zod';
import { openStore } from '../../src/stores/open-store.js';
import { bootError, eventually, onCleanup, outcome, PASSWORD, SECRET, startAccounts } from '../support/app.js';
import { Postbox } from '../support/postbox.js';
import { describeWith, throwawayDatabase } from '../support/services.js';
import { startWithGitHub } from '../support/sign-in.js';
import { ReadOnlyUsers, Users } from '../support/users.js';

class SignUp {
  @IsString() @MaxLength(10) name;
  @IsOptional() @IsInt() age;
}
const SCHEMA = z.object({ name: z.string().max(10), age: z.int().optional() });
const [OLD, NEW] = ['old@example.test', 'new@example.test'];
const STALE = '401 step_up_required';

for (const [engine, platform, more] of [
  ['postgres', 'express', { registerDto: SignUp }],
  ['mysql', 'fastify', { registerDto: SCHEMA }],
  ['sqlite', 'fastify', { registerDto: SignUp, users: Users }],
]) {
  describeWith(
    [engine],
    `self-service on ${engine} and ${platform}${more.users ? ", with the application's users" : ''}`,
    () => {
      async function start() {
        const mailer = new Postbox();
        const options = {
          store: (await throwawayDatabase(engine)).url,
          oauth: { clients: [{ id: 'shop', secret: SECRET, grants: ['password'] }], userRoles: true },
        };
        const app = await startWithGitHub(
          {},
          { selfService: true, mailer, mail: { notices: true }, ...more },
          options,
          { platform, providers: [Users] },
        );
        await app
          .post('/auth/register', { username: 'user1', email: OLD, password: PASSWORD, name: 'One', age: 30 })
          .expect(201);
        const { access_token: token, refresh_token, user } = (await app.login()).body;
        const patch = (body) => app.call('patch', '/auth/account', token).send(body);
        const ask = async (email = NEW, as = token) => (
          await app.post('/auth/email/change', { email }, as).expect(202),
          mailer.token('email-change', email)
        );
        const verify = (mailed, as) => outcome(app.post('/auth/email/verify', { token: mailed }, as));
        const viaProvider = async () =>
          (await app.exchange(app.codeOf(await app.callbackAfter(await app.begin())))).body;
        return { ...app, mailer, token, refresh_token, id: user.id, patch, ask, verify, viaProvider };
      }

      it('shows and changes the username and the fields of registerDto, and nothing else', async () => {
        const app = await start();
        if (more.users) app.nest.get(Users).rows[0].internal = 'private';
        const shown = (await app.get('/auth/account', app.token).expect(200)).body;
        expect([shown, JSON.stringify(shown).includes('private')]).toMatchObject([
          { username: 'user1', email: OLD, profile: { name: 'One', age: 30 }, hasPassword: true },
          false,
        ]);
        for (const wrong of [
          { name: 'far too long' },
          { name: null },
          { age: 'old' },
          { email: NEW },
          { password: 'the next one' },
          { username: 7 },
        ])
          expect(
            Object.keys((await app.patch({ username: 'user2', age: 31, ...wrong }).expect(400)).body.fields),
          ).toEqual(Object.keys(wrong));
        expect((await app.get('/auth/account', app.token)).body).toEqual(shown);

        const { body } = await app
          .patch({ username: 'user2', age: null, email: OLD, roles: ['ADMIN'], internal: 'mine' })
          .expect(200);
        expect(body).toEqual({ ...shown, username: 'user2', profile: { name: 'One' } });
        await app.login('user2').expect(200);
      });

      it('changes an email once the new address answers, tells the old one, and ends its links', async () => {
        const app = await start();
        await app.post('/auth/password/forgot', { email: OLD });
        const [reset, earlier, token] = [
          await app.mailer.token('password-reset'),
          await app.ask('typo@example.test'),
          await app.ask(),
        ];
        expect([
          await outcome(app.login(NEW)),
          await app.verify(earlier),
          await app.verify(token),
          await app.verify(token),
        ]).toEqual(['401 credentials_invalid', '400 validation_failed', 204, '400 validation_failed']);
        expect([await outcome(app.login(NEW)), await outcome(app.login(OLD))]).toEqual([
          200,
          '401 credentials_invalid',
        ]);
        expect([await app.accounts.find(NEW), await app.mailer.token('email-changed', OLD)]).toMatchObject([
          { emailVerified: true },
          '',
        ]);
        await app.accounts.update(app.id, { email: OLD });
        await app.post('/auth/password/reset', { token: reset, password: 'the next one' }).expect(400);
      });

      it('does not say that an address is taken, and gives it to one account', async () => {
        const app = await start();
        const token = await app.ask();
        await app.accounts.create({ email: NEW });
        expect(await app.verify(token)).toBe('409 account_exists');
        await app.post('/auth/email/change', { email: NEW }, app.token).expect(202);
        await app.ask('free@example.test');
        expect(app.mailer.mails.filter(({ to }) => to === NEW)).toEqual([]);
      });

      it('ends a pending change of the email with a new password, and tells of that', async () => {
        const app = await start();
        const token = await app.ask();
        await app.accounts.setPassword(app.id, 'the next one');
        expect([await app.verify(token), await app.mailer.token('password-changed', OLD)]).toEqual([
          '400 validation_failed',
          '',
        ]);
      });

      it("puts out whoever moved their account to another's address, when its owner signs in", async () => {
        const app = await start();
        const stranger = await app.viaProvider();
        expect(await app.verify(await app.ask(NEW, stranger.access_token))).toBe(204);
        const { user, email } = app.hub;
        Object.assign(app.hub, { user: { id: 8 }, email: { email: NEW, verified: true } });
        expect(await app.signIn()).toBe(stranger.user.id);
        Object.assign(app.hub, { user, email });
        expect([await app.signIn(), await outcome(app.refresh(stranger.refresh_token))]).toEqual([
          '409 account_exists',
          '401 refresh_invalid',
        ]);
      });

      it('asks for a recent sign-in, which reauthenticate gives to its own tokens alone', async () => {
        const app = await start();
        app.clock.advance(302);
        const guarded = (token) => [
          app.call('delete', '/auth/account', token),
          app.post('/auth/email/change', { email: NEW }, token),
          app.post('/auth/password/set', { password: PASSWORD }, token),
          app.call('delete', '/auth/identities/github', token),
          app.link(token),
        ];
        const refreshed = (await app.refresh(app.refresh_token)).body;
        expect(await Promise.all(guarded(refreshed.access_token).map(outcome))).toEqual(Array(5).fill(STALE));
        const again = (password) => app.post('/auth/reauthenticate', { password }, app.token);
        expect([await outcome(again('wrong')), await outcome(again())]).toEqual([
          '401 credentials_invalid',
          '400 validation_failed',
        ]);

        const { body } = await again(PASSWORD).expect(200);
        const [before, after] = [app.token, (await app.refresh(body.refresh_token)).body.access_token].map(decodeJwt);
        expect([after.sid, after.auth_time - before.auth_time >= 302]).toEqual([before.sid, true]);
        expect(await outcome(guarded(app.token)[0])).toBe(STALE);
        await guarded(body.access_token)[0].expect(204);
        expect([await app.accounts.find('user1'), await outcome(app.get('/whoami', body.access_token))]).toEqual([
          undefined,
          '401 token_revoked',
        ]);
      });

      it("lets no client's token near the account", async () => {
        const app = await start();
        const grant = { grant_type: 'password', username: 'user1', password: PASSWORD };
        const token = (await app.call('post', '/oauth/token').auth('shop', SECRET).type('form').send(grant)).body
          .access_token;
        const calls = [
          'get account',
          'patch account',
          'delete account',
          'post email/change',
          'post password/set',
          'get identities',
          'delete identities/github',
          'post reauthenticate',
        ];
        for (const [verb, path] of calls.map((call) => call.split(' ')))
          expect([
            path,
            await outcome(app.call(verb, `/auth/${path}`, token).send({ password: PASSWORD, email: NEW })),
          ]).toEqual([path, '403 session_required']);
      });

      it('keeps the last way in, also against two removals at once, until a password is set', async () => {
        const app = await start();
        const { access_token: token } = await app.viaProvider();
        app.hub.user = { id: 8 };
        await app.callbackAfter(await app.post('/auth/sign-in/second/link', {}, token), 'second').expect(302);
        const unlink = (name) => outcome(app.call('delete', `/auth/identities/${name}`, token));
        expect((await Promise.all([unlink('github'), unlink('second')])).sort()).toEqual([
          204,
          '409 last_sign_in_method',
        ]);
        const [left, ...others] = (await app.get('/auth/identities', token)).body;
        expect([left.suspended, others, await unlink('unknown')]).toEqual([false, [], '404 not_found']);

        const set = (password) => outcome(app.post('/auth/password/set', { password }, token));
        expect((await Promise.all([set(PASSWORD), set(PASSWORD)])).sort()).toEqual([204, '400 validation_failed']);
        expect([await unlink(left.provider), await outcome(app.login('user7@example.test'))]).toEqual([204, 200]);
      });

      it('takes a sign-in at the provider as the proof of an account without a password', async () => {
        const app = await start();
        const { access_token: token } = await app.viaProvider();
        app.clock.advance(302);
        const code = async () => app.codeOf(await app.callbackAfter(await app.begin()));
        expect(await outcome(app.post('/auth/reauthenticate', { code: await code() }, app.token))).toBe(
          '401 credentials_invalid',
        );
        const { body } = await app.post('/auth/reauthenticate', { code: await code() }, token).expect(200);
        await app.post('/auth/password/set', { password: PASSWORD }, body.access_token).expect(204);
      });
    },
  );
}

it('ends the session when a refresh token from before a reauthentication comes later', async () => {
  const app = await startAccounts({ selfService: true });
  const { access_token, refresh_token } = await app.signUp();
  const { body } = await app.post('/auth/reauthenticate', { password: PASSWORD }, access_token).expect(200);
  app.clock.advance(11);
  await app.refresh(refresh_token).expect(401);
  await app.refresh(body.refresh_token).expect(401);
});

it('is off until it is asked for, sends no notice then, and shows its rules in the map', async () => {
  const rules = (app) =>
    Object.fromEntries(
      app.nest
        .get(AccessMap)
        .routes()
        .map(({ method, path, rule }) => [`${method} ${path}`, rule]),
    );
  const mailer = new Postbox();
  const off = await startAccounts({ mailer });
  expect(
    Object.keys(rules(off)).filter((name) => /account|identit|reauth|email\/change|password\/set/.test(name)),
  ).toEqual([]);
  await off.post('/auth/register', { email: OLD, password: PASSWORD });
  await off
    .post(
      '/auth/password/change',
      { currentPassword: PASSWORD, newPassword: 'the next one' },
      (await off.login(OLD)).body.access_token,
    )
    .expect(204);
  await off.close();
  await eventually(() => expect(mailer.mails.map(({ kind }) => kind)).toEqual(['email-verification']));
  expect(rules(await startAccounts({ selfService: true, recentSignIn: '2m' }))).toMatchObject({
    'GET /auth/account': 'signed in',
    'DELETE /auth/account': 'signed in within 120 s',
  });
});

it('does not start on users or a store that cannot do it', async () => {
  const jwt = { secret: SECRET };
  const withUsers = { accounts: { selfService: true, users: ReadOnlyUsers }, jwt, store: 'sqlite::memory:' };
  expect(await bootError(withUsers, { providers: [ReadOnlyUsers] })).toMatch(/update\(id, changes\)[^]*remove\(id\)/);
  const opened = await openStore(
    { location: { engine: 'sqlite', path: ':memory:' }, tablePrefix: 'auth_', migrate: true },
    0,
  );
  onCleanup(() => opened.close());
  const store = { ...opened.store, management: undefined };
  expect(await bootError({ accounts: { selfService: true }, jwt, store })).toContain(
    'accounts.selfService: needs the part management',
  );
});
