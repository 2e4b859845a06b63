import { createHash } from 'node:crypto';
import { Body, Controller, Inject, Injectable, Post, Scope } from '@nestjs/common';
import { REQUEST } from '@nestjs/core';
import { AccountsService, Passwords, Register } from 'nestjs-secured';
import { z } from 'zod';
import { outcome, PASSWORD, PLATFORMS, startAccounts } from '../support/app.js';
import { throwawayDatabase } from '../support/services.js';
import { Users } from '../support/users.js';

const join = (app, fields) => app.post('/auth/register', { password: PASSWORD, ...fields });
const idOf = async (app, login) => (await app.login(login)).body.user?.id;

describe.each([
  ['built-in', {}],
  ["application's", { users: Users }],
])('the names of the %s users', (_, accounts) => {
  const start = () => startAccounts({ rateLimit: false, ...accounts }, {}, { providers: [Users] });

  it("have no username that is someone else's address", async () => {
    const app = await start();
    for (const username of ['own@example.test', 'own＠example.test'])
      expect(await outcome(join(app, { username, email: 'else@example.test' }))).toBe('400 validation_failed');
    await join(app, { username: 'Own@example.test', email: 'own@example.test' }).expect(201);
  });

  it.each([
    ['ann@bücher.example', 'ann@xn--bcher-kva.example'],
    ['ann@xn--bcher-kva.example', 'ann@bücher.example'],
  ])('take %s and %s for one address', async (first, second) => {
    const app = await start();
    const { userId } = (await join(app, { email: first }).expect(201)).body;
    expect((await join(app, { email: second }).expect(409)).body.fields).toEqual({ email: [expect.any(String)] });
    expect(await idOf(app, second)).toBe(userId);
  });

  it('have no look-alike', async () => {
    const app = await start();
    const table = app.nest.get(Users);
    // As PostgreSQL compares.
    table.findByLogin = async (login) => table.rows.find(({ username }) => username === login);
    await app.register('anna').expect(201);
    for (const name of ['ann\u200Ba', 'ａｎｎａ'])
      expect((await app.register(name)).status).toBeGreaterThanOrEqual(400);
  });
});

it('keeps the accounts working whose names would be refused now', async () => {
  const database = await throwawayDatabase('sqlite');
  const app = await startAccounts(true, { store: database.url });
  const passwordHash = await app.nest.get(Passwords).hash(PASSWORD);
  const create = async (names) => (await app.nest.get(AccountsService).create({ passwordHash, ...names })).id;
  const ids = [
    await create({ username: 'own@example.test', email: 'else@example.test' }),
    await create({ email: 'ann@bücher.example' }),
    await create({ email: 'twin@example.test' }),
  ];
  const twin = 'ann@xn--bcher-kva.example';
  await database.query(`update auth_accounts set email = '${twin}' where id = '${ids[2]}'`);
  const key = createHash('sha256').update(twin).digest('hex');
  await database.query(`update auth_logins set account_id = '${ids[2]}' where login_key = '${key}'`);
  expect([await idOf(app, 'own@example.test'), await idOf(app, 'ann@bücher.example'), await idOf(app, twin)]).toEqual(
    ids,
  );
});

describe.each(PLATFORMS)("the application's own users, on %s", (platform) => {
  it('may come from a request-scoped provider', async () => {
    const tables = { a: new Users(), b: new Users() };
    @Injectable({ scope: Scope.REQUEST })
    class TenantUsers {
      constructor(@Inject(REQUEST) private readonly request) {}
      table = () => tables[this.request.headers['x-tenant']];
      findByLogin(login) {
        return this.table().findByLogin(login);
      }
      findById(id) {
        return this.table().findById(id);
      }
      create(user) {
        return this.table().create(user);
      }
    }
    const app = await startAccounts({ users: TenantUsers }, {}, { platform, providers: [TenantUsers] });
    await app.register().set('X-Tenant', 'a').expect(201);
    await app.login().set('X-Tenant', 'b').expect(401);
    const { body } = await app.login().set('X-Tenant', 'a').expect(200);
    await app.refresh(body.refresh_token).set('X-Tenant', 'a').expect(200);
  });

  it.each([
    [{ code: 'P2002', meta: { target: ['phone'] } }],
    [{ driverError: { code: '23505', detail: 'Key (phone)=(1) already exists.' } }],
    [{ code: 11000, keyPattern: { phone: 1 } }],
  ])('answer 409 when a unique column of theirs is taken (%j)', async (error) => {
    const app = await startAccounts({ users: Users }, {}, { platform, providers: [Users] });
    app.nest.get(Users).create = () => Promise.reject(Object.assign(new Error('failed'), error));
    expect(await outcome(app.register())).toBe('409 account_exists');
  });

  const schema = z.object({ age: z.coerce.number().min(18) });
  @Controller()
  class Own {
    @Register({ userService: Users }) @Post('auth/register') join(@Body({ schema }) _body) {}
  }

  it.each([
    ['registerDto', { users: Users, registerDto: schema }, []],
    ['the body of @Register', true, [Own]],
  ])('are checked by a Standard Schema as %s', async (_, accounts, controllers) => {
    const app = await startAccounts(accounts, {}, { platform, controllers, providers: [Users] });
    expect(Object.keys((await join(app, { username: 'user1', age: 7 }).expect(400)).body.fields)).toEqual(['age']);
    await join(app, { username: 'user1', age: '21', roles: ['ADMIN'], isAdmin: true }).expect(201);
    expect(app.nest.get(Users).rows).toEqual([
      { id: 1, username: 'user1', age: 21, roles: ['USER'], passwordHash: expect.any(String) },
    ]);
  });
});
