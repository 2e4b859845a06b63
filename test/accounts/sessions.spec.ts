import { decodeJwt } from 'jose';
import { AccountsService } from 'nestjs-secured';
import { outcome, PLATFORMS, SECRET, startAccounts } from '../support/app.js';
import { newKey } from '../support/provider.js';

describe.each(PLATFORMS)('sessions on %s', (platform) => {
  async function start(refresh, options) {
    const app = await startAccounts({ refresh }, options, { platform });
    const use = (tokens) => outcome(app.get('/whoami', tokens.access_token));
    const renew = async (tokens) => (await app.refresh(tokens.refresh_token).expect(200)).body;
    const tryRenew = (tokens) => outcome(app.refresh(tokens.refresh_token));
    return { app, first: await app.signUp(), use, renew, tryRenew };
  }

  it('rotates the refresh token, and outlives the access token', async () => {
    const { app, first, use, renew } = await start();
    app.clock.advance(901);
    expect(await use(first)).toBe('401 token_expired');
    const second = await renew(first);
    expect(Object.keys(second)).toEqual(['access_token', 'refresh_token', 'token_type', 'expires_in']);
    expect(second.refresh_token).not.toBe(first.refresh_token);
    expect(await use(second)).toBe(200);
  });

  it('takes neither token for the other', async () => {
    const { app, first } = await start();
    expect(await outcome(app.refresh(first.access_token))).toBe('401 refresh_invalid');
    expect(await outcome(app.get('/whoami', first.refresh_token))).toBe('401 token_malformed');
  });

  it('keeps the user signed in through twenty parallel refreshes', async () => {
    const { app, first, use, renew } = await start({ maxCount: 2 });
    const pairs = await Promise.all(Array.from({ length: 20 }, () => renew(first)));
    expect(await Promise.all(pairs.map(use))).toEqual(Array(20).fill(200));
    expect(new Set(pairs.map((pair) => decodeJwt(pair.access_token).sid))).toEqual(
      new Set([decodeJwt(first.access_token).sid]),
    );
    app.clock.advance(60);
    expect(await use(await renew(pairs[7]))).toBe(200);
  });

  it('ends the session, and no other, when a refresh token is replayed after the grace period', async () => {
    const { app, first, use, renew, tryRenew } = await start({ grace: '1m' });
    const other = (await app.login()).body;
    const second = await renew(first);
    expect(await use(second)).toBe(200);
    app.clock.advance(40);
    await renew(first);
    app.clock.advance(21);
    expect(await tryRenew(first)).toBe('401 refresh_invalid');
    expect([await use(first), await use(second), await tryRenew(second)]).toEqual([
      '401 token_revoked',
      '401 token_revoked',
      '401 refresh_invalid',
    ]);
    expect([await use(other), await tryRenew(other)]).toEqual([200, 200]);
  });

  it('allows no repeat at all with grace 0, parallel ones included', async () => {
    const { first, use, tryRenew } = await start({ grace: 0 });
    const outcomes = await Promise.all(Array.from({ length: 5 }, () => tryRenew(first)));
    expect(outcomes.filter((each) => each === 200)).toHaveLength(1);
    expect(await use(first)).toBe('401 token_revoked');
  });

  it('expires a refresh token, counting from its own issue', async () => {
    const { app, first, renew, tryRenew } = await start({ expiresIn: '1h' });
    app.clock.advance(3000);
    const second = await renew(first);
    app.clock.advance(3000);
    const third = await renew(second);
    app.clock.advance(3601);
    expect(await tryRenew(third)).toBe('401 refresh_invalid');
  });

  it('keeps the same refresh token with rotate: false, up to maxCount', async () => {
    const { app, first, renew, tryRenew } = await start({ rotate: false, maxCount: 3 });
    expect((await renew(first)).refresh_token).toBe(first.refresh_token);
    app.clock.advance(60);
    const outcomes = await Promise.all(Array.from({ length: 5 }, () => tryRenew(first)));
    expect(outcomes.toSorted()).toEqual([200, 200, ...Array(3).fill('401 refresh_invalid')]);
  });

  it('does not spend the refresh token when signing fails', async () => {
    let broken = false;
    const claims = () => (broken ? Promise.reject(new Error('down')) : {});
    const { app, first, tryRenew } = await start({}, { jwt: { secret: SECRET, claims } });
    broken = true;
    expect(await tryRenew(first)).toBe(500);
    broken = false;
    app.clock.advance(60);
    expect(await tryRenew(first)).toBe(200);
  });

  it.each([
    ['logout', (app, first) => app.post('/auth/logout', {}, first.access_token).expect(204), '401 refresh_invalid'],
    ['a role change', (app, first) => app.nest.get(AccountsService).setRoles(first.user.id, []), []],
  ])('lets no refresh in flight outrun %s', async (_, interrupt, expected) => {
    let during;
    const claims = async () => {
      const run = during;
      during = undefined;
      await run?.();
    };
    const { app, first } = await start({}, { jwt: { secret: SECRET, claims } });
    during = () => interrupt(app, first);
    const response = await app.refresh(first.refresh_token);
    expect(
      response.ok ? (await app.get('/whoami', response.body.access_token)).body.roles : await outcome(response),
    ).toEqual(expected);
  });

  it('logs out of one session at once, cached token and all', async () => {
    const { app, first, use, tryRenew } = await start();
    const other = (await app.login()).body;
    expect(await use(first)).toBe(200);
    await app.post('/auth/logout', undefined, first.access_token).expect(204, '');
    expect([await use(first), await tryRenew(first), await use(other)]).toEqual([
      '401 token_revoked',
      '401 refresh_invalid',
      200,
    ]);
  });

  it("logs out everywhere, but not another user or the user's next session", async () => {
    const { app, first, use } = await start();
    const [other, stranger] = [(await app.login()).body, await app.signUp('user2')];
    expect(await outcome(app.post('/auth/logout', { everywhere: 'yes' }, first.access_token))).toBe(
      '400 validation_failed',
    );
    await app.post('/auth/logout', undefined, first.access_token).type('form').send({ everywhere: true }).expect(204);
    expect([await use(other), await use(stranger), await use((await app.login()).body)]).toEqual([
      '401 token_revoked',
      200,
      200,
    ]);
  });

  it('lets no outside token end a session, nor a logout stop an outside token', async () => {
    const key = newKey();
    const { app, first, use } = await start(
      {},
      { issuers: [{ audience: false, publicKey: key.publicKey, idPrefix: 'x:' }] },
    );
    const { sub, sid, gen } = decodeJwt(first.access_token);
    const outside = await key.sign({ sub, sid, gen });
    expect(await outcome(app.post('/auth/logout', { everywhere: true }, outside))).toBe('401 token_rejected');
    expect(await outcome(app.post('/auth/logout'))).toBe('401 token_missing');
    expect(await use(first)).toBe(200);
    await app.post('/auth/logout', { everywhere: true }, first.access_token).expect(204);
    expect(await use({ access_token: outside })).toBe(200);
  });
});

it('gives the sessions in pages, the latest first, to a caller who asks for that', async () => {
  const app = await startAccounts();
  const { access_token } = await app.signUp();
  for (let count = 0; count < 4; count++) await app.login().expect(200);
  const list = async (query) => (await app.get(`/auth/sessions${query}`, access_token).expect(200)).body;
  const first = await list('?limit=3');
  const second = await list(`?limit=3&cursor=${first.nextCursor}`);
  expect([first.items.length, second.nextCursor, [...first.items, ...second.items]]).toEqual([
    3,
    undefined,
    await list(''),
  ]);
  await app.get('/auth/sessions?limit=0', access_token).expect(400);
});
