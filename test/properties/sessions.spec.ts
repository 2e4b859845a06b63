import { setTimeout as sleep } from 'node:timers/promises';
import fc from 'fast-check';
import { openStore } from '../../src/stores/open-store.js';
import { onCleanup, outcome, startAccounts, TestClock } from '../support/app.js';
import { holds, TIMEOUT } from '../support/properties.js';
import { describeWith, ENGINES, throwawayDatabase } from '../support/services.js';

const GRACE = 10;
const PLAIN = { hash: (password) => password, verify: (password, hash) => password === hash };

const step = fc.record({
  action: fc.constantFrom(...Array(8).fill('refresh'), 'wait', 'wait', 'wait', 'logout', 'everywhere'),
  /** How many pairs before the newest: any but 0 is a replay. */
  age: fc.constantFrom(0, 0, 1, 2),
});
/** The steps of one batch run at once. */
const batches = fc.array(fc.array(step, { minLength: 1, maxLength: 3 }), { minLength: 2, maxLength: 5 });

/** A real store, whose calls start and return only when `turns.scheduler` lets them. */
async function scheduledStore(engine, turns) {
  const { url } = await throwawayDatabase(engine);
  const location = engine === 'sqlite' ? { engine, path: ':memory:' } : { engine, target: url };
  const opened = await openStore({ location, tablePrefix: 'auth_', migrate: true }, 0);
  onCleanup(() => opened.close());
  for (const [part, methods] of Object.entries({ sessions: ['findByToken', 'renew', 'end'], accounts: ['findById'] })) {
    for (const method of methods) {
      const real = opened.store[part][method].bind(opened.store[part]);
      const turn = () => turns.scheduler?.schedule(Promise.resolve(), method);
      opened.store[part][method] = async (...args) => {
        await turn();
        return real(...args).finally(turn);
      };
    }
  }
  return opened.store;
}

for (const engine of ENGINES) {
  describeWith([engine], `on ${engine}`, () => {
    it(
      'no interleaving of refresh, logout and replay revives an ended session',
      async () => {
        const [turns, clock] = [{}, new TestClock()];
        const accounts = { rateLimit: false, lockout: false, password: { hasher: PLAIN }, refresh: { grace: GRACE } };
        const app = await startAccounts(accounts, { store: await scheduledStore(engine, turns) }, { clock });
        await app.register().expect(201);
        const endings = new Set();

        const property = fc.asyncProperty(fc.scheduler(), batches, async (scheduler, plan) => {
          const pairs = [(await app.login().expect(200)).body];
          // When each refresh token was known to be used. One that comes again after the grace must end the session.
          const used = new Map();
          let ending;

          async function run({ action, age }) {
            const pair = pairs.at(-1 - age) ?? pairs[0];
            if (action === 'wait') return clock.advance(GRACE);
            if (action !== 'refresh') {
              const { status } = await app.post(
                '/auth/logout',
                { everywhere: action === 'everywhere' },
                pair.access_token,
              );
              if (status === 204) ending ??= action;
              return expect([204, 401]).toContain(status);
            }
            const [wasEnded, isLate] = [
              ending !== undefined,
              clock.now() - used.get(pair.refresh_token) >= GRACE * 1000,
            ];
            const { status, body } = await app.refresh(pair.refresh_token);
            expect(wasEnded || isLate ? [401] : [200, 401]).toContain(status);
            if (status === 401) return (ending ??= 'replay');
            pairs.push(body);
            if (!used.has(pair.refresh_token)) used.set(pair.refresh_token, clock.now());
          }

          for (const batch of plan) {
            turns.scheduler = scheduler;
            let isDone = false;
            const done = Promise.all(batch.map(run)).finally(() => (isDone = true));
            done.catch(() => undefined);
            // The pause lets every request reach the store, so that the scheduler has a choice.
            while (!isDone || scheduler.count() > 0)
              await sleep(1).then(() => scheduler.count() > 0 && scheduler.waitNext(1));
            turns.scheduler = undefined;
            await done;
          }

          endings.add(ending);
          for (const { access_token } of pairs)
            expect(await outcome(app.get('/whoami', access_token))).toBe(ending ? '401 token_revoked' : 200);
          for (const { refresh_token } of ending ? pairs : [])
            expect(await outcome(app.refresh(refresh_token))).toBe('401 refresh_invalid');
        });
        await holds(30, property);
        expect([...endings]).toEqual(expect.arrayContaining([undefined, 'logout', 'everywhere', 'replay']));
      },
      TIMEOUT,
    );
  });
}
