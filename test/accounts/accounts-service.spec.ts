import { AccountsService, Passwords } from 'nestjs-secured';
import { join } from 'node:path';
import { onCleanup, outcome, PASSWORD, startAccounts, temporaryFolder } from '../support/app.js';

async function start(options) {
  const app = await startAccounts(options);
  const tokens = await app.signUp();
  const state = async () => [
    await outcome(app.get('/whoami', tokens.access_token)),
    await outcome(app.refresh(tokens.refresh_token)),
    await outcome(app.login()),
  ];
  return { app, tokens, state, id: tokens.user.id, accounts: app.nest.get(AccountsService) };
}

describe('AccountsService', () => {
  it('creates an account, and finds it by id, username or email, without its hash', async () => {
    const { app, accounts } = await start();
    const account = await accounts.create({
      username: 'ops',
      email: 'ops@example.test',
      password: PASSWORD,
      roles: ['ROLE_ADMIN'],
      profile: { team: 't' },
    });
    expect(account).toEqual({
      id: expect.any(String),
      username: 'ops',
      email: 'ops@example.test',
      emailVerified: false,
      roles: ['ADMIN'],
      profile: { team: 't' },
      disabled: false,
      createdAt: expect.any(Date),
    });
    for (const key of [account.id, 'OPS', ' ops@example.test']) expect(await accounts.find(key)).toEqual(account);
    for (const key of ['nobody', '', undefined, { id: account.id }, `${account.id}\0x`])
      expect(await accounts.find(key)).toBeUndefined();
    expect((await app.login('ops').expect(200)).body.user.roles).toEqual(['ADMIN']);
    expect(await outcome(app.register(account.id))).toBe('409 account_exists');
  });

  it('takes an existing hash', async () => {
    const { app, accounts } = await start();
    await accounts.create({ username: 'moved', passwordHash: await app.nest.get(Passwords).hash('short') });
    await app.login('moved', 'short').expect(200);
  });

  it.each([
    ['account_exists', { username: 'USER1', password: PASSWORD }],
    ['validation_failed', { username: 'new', password: undefined }],
    ['validation_failed', { password: PASSWORD }],
    ['validation_failed', { username: 'new', password: 'short' }],
    ['validation_failed', { username: 'new', passwordHash: 'plain text' }],
    ['validation_failed', { username: 'new', password: PASSWORD, roles: 'ADMIN' }],
    ['validation_failed', { username: 'new', password: PASSWORD, roles: [undefined] }],
    ['validation_failed', undefined],
  ])('rejects with %s for %j', async (errorCode, account) => {
    const { accounts } = await start();
    await expect(accounts.create(account)).rejects.toMatchObject({ errorCode });
    expect(await accounts.find('new')).toBeUndefined();
  });

  it('stops access tokens on each role change, while a refresh brings the new roles', async () => {
    const { app, accounts, id, tokens } = await start();
    let current = tokens;
    for (const roles of [['ADMIN'], []]) {
      await app.get('/whoami', current.access_token).expect(200);
      await accounts.setRoles(id, roles);
      expect(await outcome(app.get('/whoami', current.access_token))).toBe('401 token_revoked');
      current = (await app.refresh(current.refresh_token).expect(200)).body;
      expect((await app.get('/whoami', current.access_token).expect(200)).body.roles).toEqual(roles);
    }
  });

  it('disables and enables an account, without reviving its sessions', async () => {
    const { accounts, id, state } = await start();
    await accounts.disable(id);
    expect(await state()).toEqual(['401 token_revoked', '401 refresh_invalid', '401 credentials_invalid']);
    await accounts.enable(id);
    expect(await state()).toEqual(['401 token_revoked', '401 refresh_invalid', 200]);
  });

  it('refuses a sign-in whose account is disabled while the password is checked', async () => {
    let during = () => undefined;
    const hasher = {
      hash: (password) => password,
      verify: async (password, hash) => (await during(), password === hash),
    };
    const { app, accounts, id } = await start({ password: { hasher } });
    during = () => accounts.disable(id);
    expect(await outcome(app.login())).toBe('401 credentials_invalid');
  });

  it('removes an account and frees its name', async () => {
    const { app, accounts, id, state } = await start();
    await accounts.remove(id);
    expect(await state()).toEqual(['401 token_revoked', '401 refresh_invalid', '401 credentials_invalid']);
    expect((await app.signUp()).user.id).not.toBe(id);
  });

  it("revokes sessions, and the account's earlier tokens from TokenService", async () => {
    const { app, accounts, id, state } = await start();
    const signed = await app.sign({ sub: id });
    await app.get('/whoami', signed).expect(200);
    await accounts.revokeSessions(id);
    expect(await state()).toEqual(['401 token_revoked', '401 refresh_invalid', 200]);
    expect(await outcome(app.get('/whoami', signed))).toBe('401 token_revoked');
    app.clock.advance(1);
    await app.get('/whoami', await app.sign({ sub: id })).expect(200);
  });

  it.each(['setRoles', 'disable', 'enable', 'remove', 'revokeSessions'])(
    'rejects %s for an unknown id',
    async (method) => {
      const { accounts } = await start();
      for (const id of ['user1', undefined])
        await expect(accounts[method](id, [])).rejects.toMatchObject({ errorCode: 'not_found' });
    },
  );
});

describe('devUser', () => {
  function printed() {
    const spy = jest.spyOn(console, 'log').mockImplementation(() => undefined);
    onCleanup(() => spy.mockRestore());
    return () => spy.mock.calls.map(([text]) => /password: (\S+)/.exec(text)[1]);
  }

  it("prints an administrator's password once, outside the log", async () => {
    const passwords = printed();
    const store = `sqlite:${join(temporaryFolder(), 'auth.db')}`;
    const first = await startAccounts({ devUser: true }, { store });
    await first.close();
    const second = await startAccounts({ devUser: true }, { store });
    expect(passwords()).toHaveLength(1);
    expect((await second.login('admin', passwords()[0]).expect(200)).body.user.roles).toEqual(['ADMIN', 'USER']);
    expect(first.logs.join()).not.toContain(passwords()[0]);
  });

  it('creates nobody in a store that has users', async () => {
    const passwords = printed();
    const store = `sqlite:${join(temporaryFolder(), 'auth.db')}`;
    await (await startAccounts(true, { store })).signUp();
    const app = await startAccounts({ devUser: true }, { store });
    expect([passwords(), await app.nest.get(AccountsService).find('admin')]).toEqual([[], undefined]);
  });

  it('creates nobody under NODE_ENV=production', async () => {
    const passwords = printed();
    process.env.NODE_ENV = 'production';
    onCleanup(() => (process.env.NODE_ENV = 'test'));
    const app = await startAccounts({ devUser: true });
    expect([passwords(), await app.nest.get(AccountsService).find('admin')]).toEqual([[], undefined]);
  });
});
