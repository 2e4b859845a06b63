import { Redis } from 'ioredis';
import { AccountsService, SigningKeys } from 'nestjs-secured';
import { eventually, onCleanup, outcome, startAccounts } from '../support/app.js';
import { cableTo } from '../support/cable.js';
import { describeWith, SERVERS, throwawayDatabase, throwawayRedis } from '../support/services.js';

const start = (store, more, accounts = true) =>
  startAccounts(accounts, { jwt: { algorithm: 'ES256' }, store, ...more });
const becomes = (request, expected) => eventually(async () => expect(await outcome(request())).toBe(expected));
// Nest has one logger in a process, so the application that started last has the lines of all.
const count = (app, text) => app.logs.filter((line) => line.includes(text)).length;

for (const engine of SERVERS) {
  describeWith([engine], `an outage of ${engine}`, () => {
    it.each(['cut', 'stall'])(
      '(%s) keeps signed-in callers working, answers 503 to the rest, and heals',
      async (fault) => {
        const cable = await cableTo((await throwawayDatabase(engine)).url);
        const app = await start(cable.url);
        const tokens = await app.signUp();
        cable[fault]();
        const needStore = [
          ...Array.from({ length: 12 }, () => app.login()),
          app.register('user2'),
          app.refresh(tokens.refresh_token),
        ];
        const answers = Promise.all(needStore.map(outcome));
        await app.get('/whoami', tokens.access_token).expect(200);
        await app.get('/whoami', await app.sign()).expect(200);
        expect(new Set(await answers)).toEqual(new Set(['503 store_unavailable']));
        await eventually(() => expect(count(app, 'Reading changes from the store failed')).toBe(1));

        cable.mend();
        await eventually(() => expect(count(app, 'Reading changes from the store works again')).toBe(1));
        await app.login().expect(200);
        await app.refresh(tokens.refresh_token).expect(200);
        await app.register('user2').expect(201);
      },
    );

    it('lets an instance that was cut off catch up on revocations and keys', async () => {
      const { url } = await throwawayDatabase(engine);
      const cable = await cableTo(url);
      const [one, two] = [await start(url), await start(cable.url)];
      const [first, second] = [await one.signUp(), await one.signUp('user2')];
      cable.cut();
      await eventually(() => expect(count(two, 'Reading changes from the store failed')).toBe(1));
      await one.post('/auth/logout', {}, first.access_token).expect(204);
      await one.nest.get(AccountsService).setRoles(second.user.id, []);
      await one.nest.get(SigningKeys).rotate();
      one.clock.advance(600);
      const underNewKey = await one.sign();
      await two.get('/whoami', first.access_token).expect(200);
      expect(await outcome(two.get('/whoami', underNewKey))).toBe('503 store_unavailable');

      cable.mend();
      for (const { access_token } of [first, second])
        await becomes(() => two.get('/whoami', access_token), '401 token_revoked');
      await becomes(() => two.get('/whoami', underNewKey), 200);
    });
  });
}

it('follows a store that was restored from a backup, whose revision is lower', async () => {
  const { url, query } = await throwawayDatabase('sqlite');
  const [one, two] = [await start(url), await start(url)];
  await one.register();
  for (const revision of [500, 3]) {
    await query(`update auth_revision set revision = ${revision}`);
    const { access_token } = (await one.login()).body;
    await one.post('/auth/logout', {}, access_token).expect(204);
    await becomes(() => two.get('/whoami', access_token), '401 token_revoked');
  }
});

describeWith(['postgres', 'redis'], 'with Redis', () => {
  it("carries a revocation to an instance that cannot read the store, through the application's own client", async () => {
    const { url } = await throwawayDatabase('postgres');
    const [cable, redis] = [await cableTo(url), throwawayRedis()];
    const client = new Redis(redis.url, { lazyConnect: true });
    onCleanup(() => client.disconnect());
    const [one, two] = [
      await start(url, { redis }),
      await start(cable.url, { redis: { client, prefix: redis.prefix } }),
    ];
    const { access_token } = await one.signUp();
    cable.cut();
    await client.publish(`${redis.prefix}0:revocations`, '[{"kind":"__proto__"}]');
    await two.get('/whoami', access_token).expect(200);
    await one.post('/auth/logout', {}, access_token).expect(204);
    await becomes(() => two.get('/whoami', access_token), '401 token_revoked');
    expect(count(two, 'holds no revocations')).toBe(2);
    await two.close();
    expect(await client.ping()).toBe('PONG');
  });

  it('shares the limit on requests, and counts lockouts there', async () => {
    const { url, query } = await throwawayDatabase('postgres');
    const redis = throwawayRedis();
    const accounts = { rateLimit: { requests: 4 } };
    const apps = [await start(url, { redis }, accounts), await start(url, { redis }, accounts)];
    const answers = await Promise.all(Array.from({ length: 10 }, (_, index) => outcome(apps[index % 2].login())));
    expect(answers.sort()).toEqual([...Array(4).fill('401 credentials_invalid'), ...Array(6).fill('429 rate_limited')]);
    expect(await query('select * from auth_counters')).toEqual([]);
  });

  it.each(['cut', 'stall'])(
    'falls back on the store while Redis is away (%s), says so once, and returns',
    async (fault) => {
      const { url } = await throwawayDatabase('postgres');
      const { url: direct, prefix } = throwawayRedis();
      const cable = await cableTo(direct);
      const redis = { url: cable.url, prefix };
      const one = await start(url, { redis });
      cable[fault]();
      const two = await start(url, { redis });
      const { access_token } = await one.signUp();
      await one.post('/auth/logout', {}, access_token).expect(204);
      await becomes(() => two.get('/whoami', access_token), '401 token_revoked');
      const guesses = await Promise.all(
        Array.from({ length: 12 }, (_, index) => outcome([one, two][index % 2].login('user1', 'wrong'))),
      );
      expect(guesses.filter((each) => each === '401 credentials_invalid')).toHaveLength(5);
      expect(count(two, 'Redis failed')).toBe(2);

      cable.mend();
      await eventually(() => expect(count(two, 'Redis works again')).toBe(2));
    },
  );
});
