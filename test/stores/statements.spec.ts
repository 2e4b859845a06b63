import { eventually, outcome, PASSWORD, startAccounts } from '../support/app.js';
import { CALLBACK } from '../support/authorization.js';
import { breakableDatabase } from '../support/breaker.js';
import { describeWith } from '../support/services.js';
import { startWorld } from '../support/world.js';

/** Each makes this many rows, and gives the request that deals with them all, which checks its own result. */
const CASES = {
  async 'a list of members'(app, rows) {
    const owner = await app.person(`owner${rows}`);
    const id = await owner.organization();
    for (let row = 1; row < rows; row++)
      await app.organizations.addMember(id, (await app.accounts.create({ username: `member-${rows}-${row}` })).id);
    await app.organizations.addMember(id, 'outside:1');
    await owner.call(`GET /orgs/${id}`).expect(200);
    return async () => {
      const { items } = (await owner.call(`GET /auth/organizations/${id}/members?limit=100`).expect(200)).body;
      expect([items.length, items.filter(({ username, email }) => username ?? email).length]).toEqual([rows + 1, rows]);
    };
  },
  async 'a withdrawn consent'(app, rows) {
    const user = await app.person(`user${rows}`);
    const held = [];
    for (let row = 0; row < rows; row++) held.push(await user.approve('partner'));
    return async () => {
      await user.call('DELETE /auth/consents/partner').expect(204);
      for (const each of [held[0], held.at(-1)]) expect(await each.tries('GET /read')).toBe('401 token_revoked');
    };
  },
  async 'a removed account'(app, rows) {
    const [user, owner] = [await app.person(`user${rows}`), await app.person(`owner${rows}`)];
    for (let row = 0; row < rows; row++) {
      const id = await owner.organization();
      await app.organizations.addMember(id, user.id, 'owner');
      await Promise.all([
        user.key({}, id),
        user.invite(id, `a${row}@example.test`),
        owner.invite(id, `b${row}@example.test`),
        app.sessionOf(user),
      ]);
    }
    return async () => {
      await user.call('DELETE /auth/account').expect(204);
    };
  },
  async 'a registration after others have expired'(app, rows, query) {
    const register = async () =>
      expect(await outcome(app.post('/oauth/register', { redirect_uris: [CALLBACK] }))).toBe(201);
    for (let row = 0; row < rows; row++) await register();
    app.clock.advance(2 * 86_400);
    return async () => {
      await register();
      expect(await query("select name from auth_documents where kind = 'oauth-registration'")).toHaveLength(1);
    };
  },
};

async function startCounting(start) {
  const { store, breaker, query } = await breakableDatabase('postgres');
  async function statementsOf(request) {
    await eventually(async () => expect(await query('select id from auth_jobs')).toEqual([]));
    breaker.arm(undefined);
    await request();
    return breaker.statements.length;
  }
  return { app: await start(store), query, statementsOf };
}

describeWith(['postgres'], 'the statements of a request', () => {
  it('are at most 10 for register and login, and 5 for refresh', async () => {
    const { app, statementsOf } = await startCounting((store) => startAccounts(true, { store }));
    const body = { username: 'user', email: 'user@example.test', password: PASSWORD };
    let tokens;
    expect(await statementsOf(() => app.post('/auth/register', body).expect(201))).toBeLessThanOrEqual(10);
    expect(await statementsOf(async () => (tokens = (await app.login('user').expect(200)).body))).toBeLessThanOrEqual(
      10,
    );
    for (let count = 0; count < 3; count++) {
      app.clock.advance(60);
      const refresh = async () => (tokens = (await app.refresh(tokens.refresh_token).expect(200)).body);
      expect(await statementsOf(refresh)).toBeLessThanOrEqual(5);
    }
  });

  it.each(Object.keys(CASES))('do not grow with the rows of %s', async (name) => {
    const { app, query, statementsOf } = await startCounting((store) =>
      startWorld({ store, oauth: { registration: true } }),
    );

    const counts = [];
    for (const rows of [3, 30]) counts.push(await statementsOf(await CASES[name](app, rows, query)));
    expect(counts[0]).toBeGreaterThan(0);
    expect(counts[1]).toBeLessThanOrEqual(counts[0]);
  });
});
