import { gzipSync } from 'node:zlib';
import { ValidationPipe } from '@nestjs/common';
import { Transform, Type } from 'class-transformer';
import { IsOptional, IsString, Matches, MaxLength, ValidateNested } from 'class-validator';
import { AccountsService } from 'nestjs-secured';
import { outcome, PASSWORD, PLATFORMS, startAccounts } from '../support/app.js';

const password = PASSWORD;
const strictPipe = (nest) =>
  nest.useGlobalPipes(
    new ValidationPipe({
      whitelist: true,
      forbidNonWhitelisted: true,
      transform: true,
      validateCustomDecorators: true,
    }),
  );

describe.each(PLATFORMS)('register on %s', (platform) => {
  const start = (accounts, configure) => startAccounts({ rateLimit: false, ...accounts }, {}, { platform, configure });

  it.each([
    ['without a global pipe', undefined],
    ['under a strict ValidationPipe', strictPipe],
  ])('validates, and drops other fields, %s', async (_, configure) => {
    const app = await start({}, configure);
    const { body } = await app
      .post('/auth/register', {
        username: ' user1 ',
        email: 'User1@Example.test',
        password,
        roles: ['ADMIN'],
        id: 'root',
        disabled: true,
        passwordHash: 'x',
        profile: { a: 1 },
      })
      .expect(201);
    expect(body).toEqual({ message: 'The account was created.', userId: expect.stringMatching(/^[\da-f-]{36}$/) });
    expect((await app.login().expect(200)).body.user).toEqual({
      id: body.userId,
      username: 'user1',
      email: 'User1@Example.test',
      roles: ['USER'],
    });
    await app.post('/auth/register', { email: 'nonsense', password: 'short' }).expect(400, {
      statusCode: 400,
      error: 'Bad Request',
      errorCode: 'validation_failed',
      message: 'email must be an email address; password must have at least 8 characters.',
      fields: { email: ['email must be an email address'], password: ['password must have at least 8 characters'] },
    });
  });

  it('keeps names unique regardless of case, Unicode form, invisible characters and field', async () => {
    const app = await start();
    const twins = [
      [{ username: 'Caf\u00e9' }, { username: 'CAFE\u0301' }],
      [{ username: 'straße' }, { username: 'STRASSE' }],
      [{ username: 'οδός' }, { username: 'ΟΔΌΣ' }],
      [{ username: 'wide' }, { username: 'ｗｉｄｅ' }],
      [{ username: 'plain' }, { username: 'pla\u200bin\u00a0' }],
      [{ email: 'a@example.test' }, { username: 'A@example.test' }],
      [{ username: 'b@example.test' }, { username: 'other', email: 'B@example.test' }],
      [{ username: 'c@example.test', email: 'c@example.test' }, { email: 'c@EXAMPLE.test' }],
    ];
    for (const [names, twin] of twins) {
      const { body } = await app.post('/auth/register', { ...names, password }).expect(201);
      expect(await outcome(app.post('/auth/register', { ...twin, password }))).toBe('409 account_exists');
      expect((await app.login(twin.email ?? twin.username).expect(200)).body.user.id).toBe(body.userId);
    }
    await app.register('other').expect(201);
  });

  it('keeps any printable name as text', async () => {
    const app = await start();
    for (const name of ['用户', "x'); drop table auth_accounts;--", '<b>%_"', '__proto__', '007', 'x'.repeat(254)]) {
      expect((await app.signUp(name)).user.username).toBe(name);
    }
  });

  it('makes one account of twenty parallel registrations', async () => {
    const app = await start();
    const outcomes = await Promise.all(
      Array.from({ length: 20 }, (_, index) =>
        outcome(app.post('/auth/register', { username: 'user1', email: `${index}@example.test`, password })),
      ),
    );
    expect(outcomes.toSorted()).toEqual([201, ...Array(19).fill('409 account_exists')]);
    const found = await Promise.all(
      outcomes.map((_, index) => app.nest.get(AccountsService).find(`${index}@example.test`)),
    );
    expect(found.map(Boolean)).toEqual(outcomes.map((each) => each === 201));
  });

  it('answers any odd field with validation_failed, and creates nothing', async () => {
    const app = await start();
    const odd = [7, true, ['a'], { $gt: '' }, { constructor: 1 }, 'user1\0tail', 'user1-\ud800-x', 'x'.repeat(1025)];
    const bodies = [
      ...odd.flatMap((value) => [
        { username: value, password },
        { username: 'user1', email: value, password },
        { username: 'user1', password: value },
      ]),
      { username: 'user1' },
      { username: null, email: '', password },
      { username: 'user1', password: null },
      { username: 'x'.repeat(255), password },
    ];
    for (const path of ['/auth/register', '/auth/login']) {
      for (const body of bodies)
        expect([path, body, await outcome(app.post(path, body))]).toEqual([
          path,
          body,
          expect.stringMatching('400 validation_failed'),
        ]);
    }
    for (const username of ['a\nb', 'a\u202eb', '\u200b', 'a\u{10ffff}'])
      expect(await outcome(app.register(username))).toBe('400 validation_failed');
    for (const value of odd.slice(0, -1)) expect(await outcome(app.refresh(value))).toBe('400 validation_failed');
    expect(await app.nest.get(AccountsService).find('user1')).toBeUndefined();
  });

  it.each(['register', 'login', 'refresh'])(
    'answers any odd body for %s with validation_failed, without repeating it',
    async (endpoint) => {
      const app = await start();
      const send = (type, body) =>
        app
          .call('post', `/auth/${endpoint}`)
          .type(type)
          .serialize((raw) => raw)
          .send(body);
      const deep = '['.repeat(20_000) + ']'.repeat(20_000);
      const requests = [
        () => app.call('post', `/auth/${endpoint}`),
        ...[
          '',
          'null',
          '[]',
          '7',
          '"text"',
          '{"password": hunter2}',
          '\0',
          `{"password":${deep},"refresh_token":${deep}}`,
          '{"__proto__":{"password":"hunter2"}}',
        ].map((body) => () => send('json', body)),
        () => send('text/plain', 'hunter2'),
        () => send('application/xml', '<a/>'),
        () => send('application/json; charset=klingon', '{}'),
        () => send('form', 'password=a&password=b&refresh_token=a&refresh_token=b&%'),
        () => send('json', gzipSync('{}').subarray(0, 12)).set('Content-Encoding', 'gzip'),
      ];
      for (const request of requests) {
        const response = await request();
        expect(await outcome(response)).toMatch(/^4(00|15) validation_failed$/);
        expect(response.text + app.logs.join()).not.toContain('hunter2');
      }
      expect(await outcome(send('json', JSON.stringify({ password: 'x'.repeat(110_000) })))).toBe(
        '413 validation_failed',
      );
    },
  );

  it('counts the length of a password in characters, from minLength', async () => {
    const app = await start({ password: { minLength: 12 } });
    await app.register('user1', '🔑'.repeat(11)).expect(400);
    await app.register('user1', '🔑'.repeat(1024)).expect(201);
    await app.login('user1', `${'🔑'.repeat(1023)}x`).expect(401);
  });

  it("validates registerDto's fields and keeps only those, apart from roles and ids", async () => {
    class Address {
      @IsString() city;
    }
    class SignUp {
      @Matches(/^[a-z\d]+$/) username;
      @Transform(({ value }) => value.trim()) @MaxLength(5) displayName;
      @IsOptional() @ValidateNested() @Type(() => Address) address;
      @IsOptional() roles;
    }
    const app = await start({ registerDto: SignUp }, strictPipe);
    const valid = { username: 'user1', password, displayName: ' One ' };
    const fieldsOf = async (change) =>
      Object.keys((await app.post('/auth/register', { ...valid, ...change }).expect(400)).body.fields);
    expect(await fieldsOf({ username: 'User 1', displayName: 'too long', address: { city: 1 } })).toEqual([
      'username',
      'displayName',
      'address.city',
    ]);
    expect(await fieldsOf({ displayName: 7 })).toEqual(['body']);
    expect(await fieldsOf({ roles: 'x'.repeat(17_000) })).toEqual(['body']);
    await app
      .post('/auth/register', { ...valid, address: { city: 'c', planet: 'p' }, roles: ['ADMIN'], extra: 1 })
      .expect(201);
    const { roles, profile } = await app.nest.get(AccountsService).find('user1');
    expect({ roles, profile }).toEqual({
      roles: ['USER'],
      profile: { displayName: 'One', address: { city: 'c' }, roles: ['ADMIN'] },
    });
  });
});
