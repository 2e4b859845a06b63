import { storeContract } from 'nestjs-secured/testing';
import { openStore } from '../../src/stores/open-store.js';
import { RedisCounterStore } from '../../src/stores/redis/redis-counter-store.js';
import { RedisConnection } from '../../src/stores/redis/redis-connection.js';
import { onCleanup } from '../support/app.js';
import { describeWith, ENGINES, throwawayDatabase, throwawayRedis } from '../support/services.js';

async function emptyStore(engine) {
  const database = await throwawayDatabase(engine);
  const location =
    engine === 'sqlite' ? { engine, path: database.url.slice('sqlite:'.length) } : { engine, target: database.url };
  const opened = await openStore({ location, tablePrefix: 'auth_', migrate: true }, 0);
  onCleanup(() => opened.close());
  return { database, store: opened.store };
}

describeWith(['redis'], 'in Redis', () => {
  it.each(storeContract.filter(({ name }) => name.startsWith('counters')))('$name', async ({ run }) => {
    const { url, prefix } = throwawayRedis();
    const link = await RedisConnection.create({ target: url, prefix });
    onCleanup(() => link.onApplicationShutdown());
    await link.onModuleInit();
    await run({ counters: new RedisCounterStore(link, undefined) });
  });
});

for (const engine of ENGINES) {
  describeWith([engine], `the store on ${engine}`, () => {
    it.each(storeContract)('$name', async ({ run }) => run((await emptyStore(engine)).store));

    it('sweeps a backlog of several batches', async () => {
      const { database, store } = await emptyStore(engine);
      const rows = Array.from({ length: 4_500 }, (_, index) => `('c${index}', 1, ${9_000 - Math.floor(index / 3)})`);
      await database.query(`insert into auth_counters values ${rows.join()}`);
      await store.sweep(9_000);
      expect(await database.query('select * from auth_counters')).toHaveLength(3);
    });
  });
}

it.each([
  ['accounts', 'insert', true],
  ['sessions', 'renew', true],
  ['revocations', 'since', []],
  ['counters', 'giveBack', undefined],
  ['keys', 'update', undefined],
  ['oneTimeTokens', 'take', null],
  ['documents', 'removeOf', undefined],
  ['audit', 'append', undefined],
])('fails a store whose %s.%s does nothing', async (part, method, answer) => {
  const { store } = await emptyStore('sqlite');
  store[part][method] = async () => answer;
  const cases = storeContract.filter(({ name }) =>
    name.replace(/\W/g, '').toLowerCase().startsWith(part.toLowerCase()),
  );
  await expect(cases.at(part === 'counters' ? -1 : 0).run(store)).rejects.toMatchObject({ code: 'ERR_ASSERTION' });
});
