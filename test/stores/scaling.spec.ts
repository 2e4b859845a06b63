import { createHash, randomBytes } from 'node:crypto';
import { AccountsService } from 'nestjs-secured';
import { eventually, outcome, PASSWORD, startAccounts } from '../support/app.js';
import { describeWith, ENGINES, throwawayDatabase } from '../support/services.js';

for (const engine of ENGINES) {
  describeWith([engine], `on ${engine}`, () => {
    async function start() {
      const { url, query } = await throwawayDatabase(engine);
      const instance = () => startAccounts({ rateLimit: false }, { store: url });
      const rows = async () => (await query('select hash from auth_refresh_tokens')).length;
      return { ...(await instance()), instance, query, rows };
    }

    async function refreshed(app, first, times, seconds) {
      const tokens = [first];
      while (tokens.length <= times) {
        app.clock.advance(seconds);
        tokens.push((await app.refresh(tokens.at(-1)).expect(200)).body.refresh_token);
      }
      return tokens;
    }

    it.each([
      ['now and then', 60, 3],
      ['within the grace period', 0.01, 12],
    ])(
      'keeps a few rows for a session that refreshes %s, and still knows its first token for a replay',
      async (_, seconds, rows) => {
        const app = await start();
        const tokens = await refreshed(app, (await app.signUp()).refresh_token, 25, seconds);
        expect(await app.rows()).toBe(rows);
        await app.refresh(tokens.at(-2)).expect(200);
        // A token that was damaged on its way is nobody's replay.
        const damaged = tokens[0].slice(0, 20) + (tokens[0][20] === 'A' ? 'B' : 'A') + tokens[0].slice(21);
        for (const text of [damaged, tokens[0].slice(0, -1), `${tokens[0]}A`]) await app.refresh(text).expect(401);
        const last = (await app.refresh(tokens.at(-1)).expect(200)).body;
        await app.refresh(tokens[0]).expect(401);
        expect([await outcome(app.get('/whoami', last.access_token)), await app.rows()]).toEqual([
          '401 token_revoked',
          0,
        ]);
      },
    );

    it('knows the token of an earlier release for a replay, however many follow it', async () => {
      const app = await start();
      await app.signUp();
      const earlier = randomBytes(32).toString('base64url');
      await app.query(
        `update auth_refresh_tokens set family = null, hash = '${createHash('sha256').update(earlier).digest('hex')}'`,
      );
      const tokens = await refreshed(app, earlier, 6, 60);
      expect(await app.rows()).toBe(4);
      await app.refresh(earlier).expect(401);
      await app.refresh(tokens.at(-1)).expect(401);
    });

    it('tells both instances of each of many revocations at once, and ends no other session', async () => {
      const one = await start();
      const two = await one.instance();
      const accounts = one.nest.get(AccountsService);
      const users = await Promise.all(
        [1, 2, 3].map((number) => accounts.create({ username: `user${number}`, password: PASSWORD })),
      );
      const sessions = [];
      for (let index = 0; index < 30; index++)
        sessions.push((await accounts.startSession(users[index % 3].id)).access_token);
      const isKept = (index) => index % 3 === 2 && index % 2 === 0;
      await Promise.all([
        ...sessions.map(
          (token, index) => index % 3 !== 0 && !isKept(index) && [one, two][index % 2].post('/auth/logout', {}, token),
        ),
        accounts.revokeSessions(users[0].id),
        two.nest.get(AccountsService).revokeSessions(users[1].id),
      ]);
      for (const app of [one, two])
        await eventually(async () =>
          expect(await Promise.all(sessions.map((token) => outcome(app.get('/whoami', token))))).toEqual(
            sessions.map((_, index) => (isKept(index) ? 200 : '401 token_revoked')),
          ),
        );
      expect(await one.rows()).toBe(5);
    });
  });
}
