import { AccountsService } from 'nestjs-secured';
import { outcome, PASSWORD, PLATFORMS, startAccounts } from '../support/app.js';

describe.each(PLATFORMS)('a signed-in user on %s', (platform) => {
  async function start(options = true) {
    const app = await startAccounts(options, {}, { platform });
    const other = await app.signUp();
    app.clock.advance(5);
    const { body: here } = await app
      .login()
      .set('User-Agent', `<b>${'x'.repeat(500)}`)
      .set('X-Forwarded-For', '192.0.2.7');
    const change = (currentPassword, newPassword) =>
      outcome(app.post('/auth/password/change', { currentPassword, newPassword }, here.access_token));
    const state = async (tokens) => [
      await outcome(app.get('/whoami', tokens.access_token)),
      await outcome(app.refresh(tokens.refresh_token)),
    ];
    const list = async (tokens) => (await app.get('/auth/sessions', tokens.access_token).expect(200)).body;
    return { app, here, other, change, state, list };
  }
  const ENDED = ['401 token_revoked', '401 refresh_invalid'];

  it('sees their own sessions, the latest first, and none that has expired', async () => {
    const { app, here, list } = await start({ refresh: { expiresIn: '1h' } });
    await app.signUp('user2');
    const time = expect.stringMatching(/^\d{4}-.*Z$/);
    expect(await list(here)).toEqual([
      {
        id: expect.any(String),
        current: true,
        createdAt: time,
        refreshedAt: time,
        expiresAt: time,
        address: '192.0.2.7',
        userAgent: `<b>${'x'.repeat(253)}`,
      },
      expect.objectContaining({ current: false, address: '127.0.0.1' }),
    ]);
    app.clock.advance(3_601);
    expect(await list((await app.login()).body)).toHaveLength(1);
  });

  it("ends one of their sessions, and nobody else's", async () => {
    const { app, here, other, state, list } = await start();
    const stranger = await app.signUp('user2');
    const remove = (id) => outcome(app.call('delete', `/auth/sessions/${id}`, here.access_token));
    for (const id of [(await list(stranger))[0].id, 'unknown', '%00']) expect(await remove(id)).toBe('404 not_found');
    expect(await remove((await list(here))[1].id)).toBe(204);
    expect([await state(other), await state(here), await state(stranger)]).toEqual([ENDED, [200, 200], [200, 200]]);
  });

  it('needs a token from login for these', async () => {
    const { app, here } = await start();
    const sessionless = await app.sign({ sub: here.user.id });
    for (const [method, path] of [
      ['get', 'sessions'],
      ['delete', 'sessions/x'],
      ['post', 'password/change'],
    ]) {
      expect(await outcome(app.call(method, `/auth/${path}`))).toBe('401 token_missing');
      expect(await outcome(app.call(method, `/auth/${path}`, sessionless))).toBe('401 token_rejected');
    }
  });

  it('changes the password, which ends the other sessions', async () => {
    const { app, here, other, change, state } = await start();
    expect([
      await change('wrong', 'the next one'),
      await change(PASSWORD, 'short'),
      await change(undefined, 'the next one'),
    ]).toEqual(['401 credentials_invalid', '400 validation_failed', '400 validation_failed']);
    await app.get('/whoami', other.access_token).expect(200);
    expect(await change(PASSWORD, 'the next one')).toBe(204);
    expect([await state(other), await state(here)]).toEqual([ENDED, [200, 200]]);
    await app.login().expect(401);
    await app.login('user1', 'the next one').expect(200);
  });

  it('cannot guess the current password without limit', async () => {
    const { change } = await start({ lockout: { attempts: 2 } });
    for (let count = 0; count < 2; count++) await change('wrong', 'the next one');
    expect(await change(PASSWORD, 'the next one')).toBe('429 account_locked');
  });

  it('is signed out when the application sets the password', async () => {
    const { app, here, state } = await start();
    const accounts = app.nest.get(AccountsService);
    await expect(accounts.setPassword(here.user.id, 'short')).rejects.toMatchObject({ errorCode: 'validation_failed' });
    await accounts.setPassword(here.user.id, 'the next one');
    expect(await state(here)).toEqual(ENDED);
    await app.login('user1', 'the next one').expect(200);
  });

  it.each([
    [false, '192.0.2.7', 1],
    [false, undefined, 0],
    [true, '192.0.2.7', 0],
    [true, '127.0.0.1', 0],
  ])(
    'with trust in the proxy %s and X-Forwarded-For %s causes %i warnings',
    async (trustProxy, forwarded, warnings) => {
      const app = await startAccounts(true, {}, { platform, trustProxy });
      for (let count = 0; count < 3; count++)
        await app.post('/auth/login', {}).set(forwarded ? { 'X-Forwarded-For': forwarded } : {});
      expect(app.logs.filter((line) => /^warn: .*X-Forwarded-For.*share one limit/.test(line))).toHaveLength(warnings);
    },
  );
});
