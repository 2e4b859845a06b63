import { Injectable } from '@nestjs/common';
import { decodeJwt } from 'jose';
import { AccountsService, Passwords } from 'nestjs-secured';
import { outcome, PLATFORMS, SECRET, startAccounts } from '../support/app.js';

/** Stands in for argon2 where a test makes many guesses, and counts them. */
@Injectable()
class CountingHasher {
  checks = 0;
  hash(password) {
    return `plain:${password}`;
  }
  async verify(password, hash) {
    this.checks += 1;
    await new Promise((resolve) => setTimeout(resolve, 1));
    return hash === `plain:${password}`;
  }
}

describe.each(PLATFORMS)('login on %s', (platform) => {
  async function startCounting(accounts) {
    const app = await startAccounts(
      { rateLimit: false, password: { hasher: CountingHasher }, ...accounts },
      {},
      { platform, providers: [CountingHasher] },
    );
    await app.register().expect(201);
    const from = (address, password, name) => outcome(app.login(name, password).set('X-Forwarded-For', address));
    return { app, from, hasher: app.nest.get(CountingHasher) };
  }

  it('takes a username or an email, as JSON, a form or HTTP Basic', async () => {
    const app = await startAccounts(true, {}, { platform });
    const password = 'pass:wörd 1';
    await app.post('/auth/register', { username: 'user1', email: 'one@example.test', password }).expect(201);
    const requests = [
      app.post('/auth/login', { username: 'USER1', password }),
      app.post('/auth/login', { email: 'one@example.test', password }),
      app.post('/auth/login', { username: 'one@example.test', password }),
      app.post('/auth/login').type('form').send({ username: 'user1', email: '', password }),
      app.post('/auth/login').set('Authorization', `basic ${Buffer.from(`user1:${password}`).toString('base64')}`),
      app.post('/auth/login', { username: 'user1', password }, 'a-stale-token'),
    ];
    for (const request of requests) {
      const { body } = await request.expect(200).expect('Cache-Control', 'no-store');
      expect(Object.keys(body)).toEqual(['access_token', 'refresh_token', 'token_type', 'expires_in', 'user']);
      expect(body).toMatchObject({ token_type: 'Bearer', expires_in: 900 });
      expect((await app.get('/whoami', body.access_token)).body).toMatchObject({
        id: body.user.id,
        username: 'user1',
        email: 'one@example.test',
        roles: ['USER'],
      });
    }
    for (const value of ['Basic !!!', `Basic ${btoa('no colon')}`]) {
      expect(await outcome(app.post('/auth/login').set('Authorization', value))).toBe('400 validation_failed');
    }
  });

  it('takes a password in another Unicode form, but not one with other spaces or case', async () => {
    const app = await startAccounts(true, {}, { platform });
    await app.register('user1', 'cafe\u0301 ｐass').expect(201);
    await app.login('user1', 'caf\u00e9 pass').expect(200);
    await app.login('user1', 'caf\u00e9 pass ').expect(401);
    await app.login('user1', 'Caf\u00e9 pass').expect(401);
  });

  it('answers an unknown name, a wrong password and a disabled account alike, after one hash each', async () => {
    const { app, hasher } = await startCounting();
    const { body } = await app.register('disabled');
    await app.nest.get(AccountsService).disable(body.userId);
    const answers = [
      await app.login('nobody', 'hunter2'),
      await app.login('user1', 'hunter2'),
      await app.login('disabled'),
    ];
    expect(await outcome(answers[0])).toBe('401 credentials_invalid');
    expect(new Set(answers.map(({ status, text }) => status + text)).size).toBe(1);
    expect(hasher.checks).toBe(3);
    expect(app.logs.join()).not.toMatch(/hunter2|nobody/);
  });

  it.each(['user1', 'nobody'])('locks the name %s for one address after five failures', async (name) => {
    const { app, from } = await startCounting();
    for (let count = 0; count < 5; count++)
      expect(await from('192.0.2.1', 'wrong', count % 2 ? name : name.toUpperCase())).toBe('401 credentials_invalid');
    const locked = await app.login(name).set('X-Forwarded-For', '192.0.2.1');
    expect(await outcome(locked)).toBe('429 account_locked');
    expect(Number(locked.headers['retry-after'])).toBeGreaterThan(800);
    expect(await from('192.0.2.2')).toBe(200);
  });

  it('locks for the whole duration from the last failure, and then lets the user in', async () => {
    const { from, app } = await startCounting({ lockout: { attempts: 2, duration: '10m' } });
    await from('192.0.2.1', 'wrong');
    app.clock.advance(500);
    await from('192.0.2.1', 'wrong');
    app.clock.advance(599);
    expect(await from('192.0.2.1')).toBe('429 account_locked');
    app.clock.advance(2);
    expect(await from('192.0.2.1')).toBe(200);
  });

  it('forgets failures after a sign-in', async () => {
    const { from } = await startCounting({ lockout: { attempts: 2 } });
    for (let round = 0; round < 3; round++)
      expect([await from('192.0.2.1', 'wrong'), await from('192.0.2.1')]).toEqual(['401 credentials_invalid', 200]);
  });

  it('checks five of fifty parallel guesses, and admits all of twenty parallel sign-ins', async () => {
    const { from, hasher } = await startCounting();
    const guesses = await Promise.all(Array.from({ length: 50 }, () => from('192.0.2.1', 'wrong')));
    expect(guesses.filter((each) => each === '429 account_locked')).toHaveLength(45);
    expect(hasher.checks).toBe(5);
    expect(await Promise.all(Array.from({ length: 20 }, () => from('192.0.2.2')))).toEqual(Array(20).fill(200));
  });

  it('locks a name everywhere after twenty times as many failures, which one address cannot reach', async () => {
    const { from, hasher } = await startCounting({ lockout: { attempts: 1 } });
    for (let count = 0; count < 25; count++) await from('192.0.2.1', 'wrong');
    expect(await from('192.0.2.200')).toBe(200);
    await Promise.all(Array.from({ length: 30 }, (_, index) => from(`198.51.100.${index}`, 'wrong')));
    expect(hasher.checks).toBe(21);
    expect(await from('192.0.2.200')).toBe('429 account_locked');
  });

  it.each([
    ['2001:db8:0:1::1', '2001:DB8::1:a:b:c:d', '2001:db8:0:2::1'],
    ['::ffff:192.0.2.1', '192.0.2.1', '::ffff:192.0.2.2'],
    ['192.0.2.1:5000', '192.0.2.1:5001', '192.0.2.2:5000'],
    ['junk', 'other junk', '192.0.2.2'],
  ])('counts %s and %s as one address, and %s as another', async (one, same, other) => {
    const { from } = await startCounting({ lockout: { attempts: 1 } });
    await from(one, 'wrong');
    expect([await from(same), await from(other)]).toEqual(['429 account_locked', 200]);
  });

  it('can do without the lockout', async () => {
    const { from } = await startCounting({ lockout: false });
    for (let count = 0; count < 7; count++) await from('192.0.2.1', 'wrong');
    expect(await from('192.0.2.1')).toBe(200);
  });

  it.each([
    [true, 60],
    [{ requests: 3, window: '1m' }, 3],
  ])('with rateLimit %j allows an address %i requests a minute', async (rateLimit, allowed) => {
    const app = await startAccounts({ rateLimit }, {}, { platform });
    for (const path of ['/auth/login', '/auth/register']) {
      for (let count = 0; count < allowed; count++) await app.post(path, {}).expect(400);
      expect(await outcome(app.post(path, {}).expect('Retry-After', /^\d+$/))).toBe('429 rate_limited');
      await app.post(path, {}).set('X-Forwarded-For', '192.0.2.9').expect(400);
    }
    app.clock.advance(61);
    await app.post('/auth/login', {}).expect(400);
  });
});

it('adds jwt.claims to the token, except those that the session depends on', async () => {
  const claims = async (account) => ({
    plan: `${account.username}-plan`,
    seen: Object.keys(account).sort(),
    sub: 'root',
    sid: 'x',
    gen: 99,
    exp: 1,
  });
  const app = await startAccounts(true, {
    jwt: { secret: SECRET, claims },
    roles: { default: ['MEMBER', 'ROLE_TRIAL'] },
  });
  const { access_token, user } = await app.signUp();
  expect(decodeJwt(access_token)).toMatchObject({
    plan: 'user1-plan',
    sub: user.id,
    gen: 0,
    roles: ['MEMBER', 'TRIAL'],
    seen: ['createdAt', 'disabled', 'id', 'profile', 'roles', 'username'],
  });
  await app.post('/auth/logout', {}, access_token).expect(204);
  expect(await outcome(app.get('/whoami', access_token))).toBe('401 token_revoked');
});

it('hashes with argon2id and a fresh salt', async () => {
  const passwords = (await startAccounts()).nest.get(Passwords);
  const hash = await passwords.hash('another password');
  expect(hash).toMatch(/^\$argon2id\$v=19\$m=19456,t=2,p=1\$/);
  expect(await passwords.hash('another password')).not.toBe(hash);
  expect([
    await passwords.verify('another password', hash),
    await passwords.verify('other', hash),
    await passwords.verify('another password', 'another password'),
  ]).toEqual([true, false, false]);
});
