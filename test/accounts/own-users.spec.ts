import { ConflictException, Controller, Get, NotFoundException } from '@nestjs/common';
import { IsOptional } from 'class-validator';
import { decodeJwt } from 'jose';
import { AccountsService, Owner, Passwords } from 'nestjs-secured';
import { bootError, outcome, PASSWORD, SECRET, startAccounts, WhoAmIController } from '../support/app.js';
import { throwawayDatabase } from '../support/services.js';
import { ReadOnlyUsers, Users } from '../support/users.js';

const BCRYPT = '$2y$10$gVLHy49lLPTqvri.DJgK5.cs9y7zTrwiq/0UPh/XtudekasvMFm4i';

@Controller()
class Orders {
  @Owner('id') @Get('users/:id/orders') list() {}
}

async function start(accounts = {}, options = {}, users = Users) {
  const app = await startAccounts({ users, ...accounts }, options, {
    providers: [users],
    controllers: [WhoAmIController, Orders],
  });
  const table = app.nest.get(users);
  const passwordHash = await app.nest.get(Passwords).hash(PASSWORD);
  const seed = (row) => table.rows.push({ id: 7, username: 'user1', passwordHash, ...row });
  return { app, table, seed, accounts: app.nest.get(AccountsService) };
}

describe('accounts.users', () => {
  it("keeps users in the application's table, with numeric ids and no hash in any answer", async () => {
    const claims = (account) => ({ seen: account });
    const { app, table, accounts } = await start({}, { jwt: { secret: SECRET, claims } });
    const registered = await app.register().expect(201);
    expect(table.rows).toEqual([
      { id: 1, username: 'user1', passwordHash: expect.stringMatching(/^\$argon2id/), roles: ['USER'] },
    ]);
    table.rows[0].tenant = 'private column';
    const login = await app.login().expect(200);
    expect([registered.body.userId, login.body.user]).toEqual(['1', { id: '1', username: 'user1', roles: ['USER'] }]);
    expect(decodeJwt(login.body.access_token)).toMatchObject({ sub: '1', seen: { id: '1', tenant: 'private column' } });

    const refreshed = await app.refresh(login.body.refresh_token).expect(200);
    const token = refreshed.body.access_token;
    expect([
      await outcome(app.get('/users/1/orders', token)),
      await outcome(app.get('/users/2/orders', token)),
    ]).toEqual([200, '403 not_owner']);
    const answers = [
      login.body,
      (await app.get('/auth/me', token)).body,
      await accounts.find(1),
      await accounts.find('USER1'),
    ];
    expect(answers[3]).toEqual(answers[2]);
    expect(JSON.stringify(answers)).not.toMatch(/argon2|private column/);
    expect(JSON.stringify(decodeJwt(login.body.access_token))).not.toContain('argon2');
  });

  it.each([7, '7', 9007199254740993n, 'a-b'])('refreshes the user %p after a restart', async (id) => {
    const store = (await throwawayDatabase('sqlite')).url;
    const before = await start({}, { store });
    before.seed({ id });
    const { refresh_token } = (await before.app.login().expect(200)).body;
    const after = await start({}, { store });
    after.seed({ ...before.table.rows[0], roles: ['PROMOTED'] });
    const { access_token } = (await after.app.refresh(refresh_token).expect(200)).body;
    expect(decodeJwt(access_token)).toMatchObject({ sub: String(id), roles: ['PROMOTED'] });
  });

  it('changes roles and passwords, disables and removes', async () => {
    const { app, table, accounts } = await start();
    const first = await app.signUp();
    await accounts.setRoles('1', ['ADMIN']);
    expect(await outcome(app.get('/whoami', first.access_token))).toBe('401 token_revoked');
    const { access_token } = (await app.refresh(first.refresh_token)).body;
    await app
      .post('/auth/password/change', { currentPassword: PASSWORD, newPassword: 'the next one' }, access_token)
      .expect(204);
    await accounts.disable(1);
    expect(table.rows).toMatchObject([{ roles: ['ADMIN'], disabled: true }]);
    await app.login('user1', 'the next one').expect(401);
    await accounts.enable(1);
    const last = (await app.login('user1', 'the next one').expect(200)).body;
    for (const id of ['1x', '01', 2])
      await expect(accounts.remove(id)).rejects.toMatchObject({ errorCode: 'not_found' });
    await accounts.remove(1);
    expect([table.rows, await outcome(app.get('/whoami', last.access_token))]).toEqual([[], '401 token_revoked']);
  });

  it('follows what the application does to its table', async () => {
    const { app, table, accounts } = await start();
    const [first, second] = [await app.signUp(), await app.signUp('user2')];
    table.rows[0].disabled = 1;
    expect(await outcome(app.refresh(first.refresh_token))).toBe('401 refresh_invalid');
    table.rows.pop();
    await accounts.revokeSessions(2);
    expect(await outcome(app.get('/whoami', second.access_token))).toBe('401 token_revoked');
  });

  it.each([
    [{ roles: 'ROLE_A, B' }, ['A', 'B']],
    [{ roles: [{ id: 1, name: 'A' }] }, ['A']],
    [{ role: 'A', disabled: '0' }, ['A']],
    [{ roles: null, disabled: 0 }, []],
    [{ disabled: Buffer.from([1]) }, undefined],
    [{ disabled: 't' }, undefined],
    [{ passwordHash: null }, undefined],
    [{ passwordHash: PASSWORD }, undefined],
  ])('reads the row %j', async (row, roles) => {
    const { app, seed } = await start();
    seed(row);
    expect((await app.login().expect(roles ? 200 : 401)).body.user?.roles).toEqual(roles);
  });

  it('signs nobody in for a row without an id, and refreshes nobody as another user', async () => {
    const { app, table } = await start();
    const { refresh_token } = await app.signUp();
    table.findById = () => ({ id: 2, roles: ['ADMIN'] });
    expect(await outcome(app.refresh(refresh_token))).toBe('401 refresh_invalid');
    delete table.rows[0].id;
    await app.login().expect(500);
    expect(app.logs.join()).toContain('Users.findByLogin must give a user whose id');
  });

  it('answers 409 for a taken name, also when registrations race', async () => {
    const { app, seed } = await start();
    seed({ username: 'first', email: 'one@example.test' });
    expect(await outcome(app.register('ONE@example.test'))).toBe('409 account_exists');
    const answers = await Promise.all(Array.from({ length: 6 }, () => outcome(app.register())));
    expect(answers.sort()).toEqual([201, ...Array(5).fill('409 account_exists')]);
  });

  it('passes on the extra fields of registerDto, but none that decides access or repeats the password', async () => {
    class SignUp {
      @IsOptional() nickname;
      @IsOptional() id;
      @IsOptional() roles;
      @IsOptional() emailVerified;
      @IsOptional() again;
    }
    const { app, table } = await start({ registerDto: SignUp });
    const body = {
      username: 'user1',
      password: PASSWORD,
      again: PASSWORD,
      nickname: 'n',
      id: 9,
      roles: ['ADMIN'],
      emailVerified: true,
      other: 1,
    };
    await app.post('/auth/register', body).expect(201);
    expect(table.rows).toEqual([
      { id: 1, username: 'user1', nickname: 'n', roles: ['USER'], passwordHash: expect.any(String) },
    ]);
  });

  it('counts the spellings that the table takes for one name together', async () => {
    const { app, seed } = await start({ lockout: { attempts: 2 } });
    seed({});
    const answers = [];
    for (const name of ['úser1', 'ùser1', 'ûser1', 'üser1']) answers.push((await app.login(name, 'wrong')).status);
    expect(answers).toEqual([401, 401, 429, 429]);
  });

  it("answers 503 while the table fails, keeps the session, and passes on the application's own refusals", async () => {
    const { app, table } = await start();
    const { refresh_token } = await app.signUp();
    table.failure = new Error('connection lost');
    for (const request of [app.login(), app.refresh(refresh_token), app.register('user2')])
      expect(await outcome(request)).toBe('503 store_unavailable');
    table.failure = new NotFoundException();
    expect(await outcome(app.login())).toBe('401 credentials_invalid');
    table.failure = undefined;
    await app.refresh(refresh_token).expect(200);

    table.create = (user) => Promise.reject(new Error(`bad values ${user.passwordHash}`));
    await app.register('user2').expect(503);
    expect(app.logs.join()).toContain('Users.create failed: bad values [hash]');
    table.create = () => Promise.reject(new ConflictException('Reserved.'));
    expect((await app.register('user2').expect(409)).body.message).toBe('Reserved.');
  });

  it('upgrades a foreign hash, and signs in even when that fails', async () => {
    const { app, table, seed } = await start();
    seed({ passwordHash: BCRYPT });
    table.update = () => Promise.reject(new Error('read only'));
    await app.login('user1', 'secure123').expect(200);
    delete table.update;
    await app.login('user1', 'secure123').expect(200);
    expect(table.rows[0].passwordHash).toMatch(/^\$argon2id/);
  });

  it('without update, signs in, and offers nothing that needs it', async () => {
    const { app, seed, accounts } = await start({}, {}, ReadOnlyUsers);
    seed({ passwordHash: BCRYPT });
    const { access_token } = (await app.login('user1', 'secure123').expect(200)).body;
    await app.post('/auth/password/change', {}, access_token).expect(404);
    await expect(accounts.disable(7)).rejects.toThrow('ReadOnlyUsers has no method update');
    await expect(accounts.remove(7)).rejects.toThrow('ReadOnlyUsers has no method remove');
    await app.get('/whoami', access_token).expect(200);
  });

  it.each([
    [{ users: undefined }, 'accounts.users: is undefined'],
    [{ users: Users }, 'accounts.users: Users is not a provider'],
    [{ users: Orders }, 'accounts.users: Orders has no method findByLogin()'],
    [{ users: ReadOnlyUsers, mailer: { send() {} } }, 'accounts.mailer: needs ReadOnlyUsers to have update'],
    [
      { users: ReadOnlyUsers, endpoints: { changePassword: true } },
      'changePassword: needs ReadOnlyUsers to have update',
    ],
    [{ users: ReadOnlyUsers, devUser: true }, 'accounts.devUser: is for the built-in users'],
  ])('stops the boot for a mistake (%#)', async (accounts, expected) => {
    const options = { accounts, jwt: { secret: SECRET }, store: 'sqlite::memory:' };
    expect(await bootError(options, { providers: [ReadOnlyUsers, Orders] })).toContain(expected);
  });
});
