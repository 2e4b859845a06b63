import pg from 'pg';
import { onCleanup, outcome } from '../support/app.js';
import { CALLBACK } from '../support/authorization.js';
import { describeWith, throwawayDatabase } from '../support/services.js';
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

describeWith(['postgres'], 'the statements of a request', () => {
  it.each(Object.keys(CASES))('do not grow with the rows of %s', async (name) => {
    const { url, query } = await throwawayDatabase('postgres');
    const pool = new pg.Pool({ connectionString: url });
    onCleanup(() => pool.end());
    let count = 0;
    pool.on('connect', (client) => {
      const run = client.query.bind(client);
      client.query = (statement, ...rest) => {
        // The instance reads these at times of its own.
        if (!/^select .* from "auth_(revision|signing_keys)"|"revision" >/.test(statement.text ?? statement)) count++;
        return run(statement, ...rest);
      };
    });
    const app = await startWorld({ store: { pool }, oauth: { registration: true } });

    const counts = [];
    for (const rows of [3, 30]) {
      const request = await CASES[name](app, rows, query);
      count = 0;
      await request();
      counts.push(count);
    }
    expect(counts[0]).toBeGreaterThan(0);
    expect(counts[1]).toBeLessThanOrEqual(counts[0]);
  });
});
