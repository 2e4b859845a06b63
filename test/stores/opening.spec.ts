import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import mysql from 'mysql2';
import { migrateStore } from 'nestjs-secured';
import pg from 'pg';
import { openStore } from '../../src/stores/open-store.js';
import { copyWholeStore } from '../../src/cli/commands/move-out.js';
import { LATEST_FORMAT } from '../../src/stores/sql/migrate.js';
import { bootError, onCleanup, outcome, SECRET, startAccounts } from '../support/app.js';
import { cableTo } from '../support/cable.js';
import { describeWith, ENGINES, SERVERS, throwawayDatabase } from '../support/services.js';

const GENERATED = { jwt: { algorithm: 'ES256' } };

async function expectWorking(app) {
  const { refresh_token } = await app.signUp("o'neil\\ 😀");
  const { access_token } = (await app.refresh(refresh_token).expect(200)).body;
  expect((await app.get('/whoami', access_token)).body.username).toBe("o'neil\\ 😀");
  expect(await outcome(app.register("O'NEIL\\ 😀"))).toBe('409 account_exists');
  await app.post('/auth/logout', {}, access_token).expect(204);
  expect(await outcome(app.get('/whoami', access_token))).toBe('401 token_revoked');
}

for (const engine of ENGINES) {
  describeWith([engine], `opening ${engine}`, () => {
    it('migrates once and makes one key when instances start together', async () => {
      const { url, query } = await throwawayDatabase(engine);
      const apps = await Promise.all(
        Array.from({ length: 5 }, () => startAccounts(true, { ...GENERATED, store: url })),
      );
      for (const app of apps) await app.get('/whoami', await apps[0].sign()).expect(200);
      expect(await query('select kid from auth_signing_keys')).toHaveLength(1);
      await expectWorking(apps[4]);
    });

    it("keeps to its prefix, apart from another application's tables", async () => {
      const { url, query, tables } = await throwawayDatabase(engine);
      await query('create table auth_sessions (precious integer)');
      for (let tries = 0; tries < 2; tries++)
        expect(await bootError({ accounts: true, store: url })).toMatch(
          /auth_sessions"? already exists.*store\.tablePrefix/,
        );
      for (const tablePrefix of ['one_', 'a_prefix_of_thirty_characters_'])
        await expectWorking(await startAccounts(true, { store: { url, tablePrefix } }));
      expect((await tables()).filter((name) => !/^(one|a_prefix)_/.test(name))).toEqual(['auth_sessions']);
    });

    it('leaves migrations to migrateStore when told to', async () => {
      const { url, tables } = await throwawayDatabase(engine);
      const store = { url, migrate: false };
      expect(await bootError({ accounts: true, store })).toMatch(/it has format 0.*Run migrateStore\(\) first/);
      expect(await tables()).toEqual([]);
      await Promise.all([migrateStore(store), migrateStore(url)]);
      await expectWorking(await startAccounts(true, { store }));
    });

    it.each([true, false])(
      'starts on a later format that only adds, and says so, with migrate: %s',
      async (migrate) => {
        const { url, query } = await throwawayDatabase(engine);
        await migrateStore(url);
        await query('alter table auth_accounts add column later integer');
        for (const step of [1, 2]) await query(`insert into auth_migrations values (${LATEST_FORMAT + step}, 0)`);
        const app = await startAccounts(true, { store: { url, migrate } });
        await expectWorking(app);
        expect(app.logs).toContainEqual(expect.stringMatching(`^warn: store: .*format ${LATEST_FORMAT + 2}`));
        const to = (await throwawayDatabase('sqlite')).url;
        await expect(copyWholeStore({ from: url, to })).rejects.toThrow('Upgrade nestjs-secured');
      },
    );

    it.each([true, false])('refuses a later format that has skipped a number, with migrate: %s', async (migrate) => {
      const { url, query } = await throwawayDatabase(engine);
      await migrateStore(url);
      await query('insert into auth_migrations values (999, 0)');
      expect(await bootError({ accounts: true, store: { url, migrate } })).toMatch(
        /format 999.*Upgrade nestjs-secured/,
      );
    });
  });
}

for (const engine of SERVERS) {
  describeWith([engine], `a server of ${engine}`, () => {
    it('stops the boot when it cannot be reached, without showing the password', async () => {
      const cable = await cableTo((await throwawayDatabase(engine)).url);
      cable.cut();
      const message = await bootError({
        accounts: true,
        store: Object.assign(new URL(cable.url), { password: 'hunter2' }).href,
      });
      expect(message).toMatch(/store: \w+:\/\/127\.0\.0\.1:\d+\/secured_test_\w+ cannot be opened: \w/);
      expect(message).not.toContain('hunter2');
    });
  });
}

describeWith(['postgres'], "the application's pool of pg", () => {
  it('is used whatever its parsers, and stays open', async () => {
    const { url } = await throwawayDatabase('postgres');
    const pool = new pg.Pool({ connectionString: url, max: 1, types: { getTypeParser: () => (text) => `<${text}>` } });
    onCleanup(() => pool.end());
    const app = await startAccounts(true, { ...GENERATED, store: pool });
    await expectWorking(app);
    await app.close();
    expect((await pool.query('select count(*) from auth_accounts')).rows).toEqual([{ count: '<1>' }]);
  });
});

describeWith(['mysql'], 'MySQL', () => {
  it.each(['plain', 'promise'])(
    "uses the application's %s pool whatever its settings, and leaves it open",
    async (kind) => {
      const { url } = await throwawayDatabase('mysql');
      const pool = mysql.createPool({
        uri: url,
        connectionLimit: 1,
        supportBigNumbers: true,
        bigNumberStrings: true,
        rowsAsArray: true,
      });
      pool.on('connection', (connection) => connection.query("set sql_mode = 'NO_BACKSLASH_ESCAPES'"));
      onCleanup(() => pool.promise().end());
      const app = await startAccounts(true, {
        ...GENERATED,
        store: { pool: kind === 'plain' ? pool : pool.promise() },
      });
      await expectWorking(app);
      await app.close();
      expect((await pool.promise().query('select count(*) from auth_accounts'))[0]).toEqual([['1']]);
    },
  );

  it('finishes a migration that was interrupted', async () => {
    const { url, query } = await throwawayDatabase('mysql');
    await migrateStore(url);
    await query('delete from auth_migrations; drop table auth_counters, auth_one_time_tokens');
    await expectWorking(await startAccounts(true, { store: url }));
  });
});

describe('a store of your own', () => {
  it('serves accounts, and its failures are 503', async () => {
    const opened = await openStore(
      { location: { engine: 'sqlite', path: ':memory:' }, tablePrefix: 'auth_', migrate: true },
      0,
    );
    onCleanup(() => opened.close());
    const app = await startAccounts(true, { store: opened.store });
    await expectWorking(app);
    opened.store.accounts.findByLoginKey = () => {
      throw new Error('disk on fire');
    };
    expect(await outcome(app.login())).toBe('503 store_unavailable');
    expect(app.logs.join()).toContain('store.accounts.findByLoginKey failed: disk on fire');
  });
});

it.each([
  [{ store: 'mongodb://user:hunter2@host/db' }, 'store: has the scheme mongodb:'],
  [{ store: 'postgres:hunter2' }, 'store: is not a store URL'],
  [{ store: { url: undefined } }, 'store.url: is undefined'],
  [{ store: { tablePrefix: 'a_' } }, 'store: needs exactly one of url and pool'],
  [{ store: { url: 'sqlite::memory:', tablePrefix: 'a"; --' } }, 'is not a prefix'],
  [{ store: new pg.Client() }, 'not a single connection'],
  [{ store: { accounts: {} } }, 'store: is not a whole AuthStore. Add revision(), sweep(), accounts.insert()'],
  [{ redis: 'host:6379' }, 'redis: is not a Redis URL'],
  [{ redis: { client: {} } }, 'redis.client: is not a client of ioredis'],
])('refuses bad options (%#)', async (options, expected) => {
  const message = await bootError({ accounts: true, jwt: { secret: SECRET }, store: 'sqlite::memory:', ...options });
  expect(message).toContain(expected);
  expect(message).not.toContain('hunter2');
});

it('refuses to migrate a store that is undefined', async () => {
  await expect(migrateStore(undefined)).rejects.toThrow('store: is undefined');
});

it('names the package to install when one is missing', async () => {
  const cases = {
    pg: { store: 'postgres://127.0.0.1:1/none' },
    mysql2: { store: 'mysql://127.0.0.1:1/none' },
    ioredis: { redis: 'redis://127.0.0.1:1' },
    nodemailer: { accounts: { mailer: 'smtp://127.0.0.1:1' } },
  };
  const script = `
    const Module = require('node:module'), resolve = Module._resolveFilename, cases = ${JSON.stringify(cases)};
    Module._resolveFilename = (name, ...rest) => resolve(name in cases ? 'not-installed' : name, ...rest);
    (async () => {
      for (const options of Object.values(cases)) {
        const root = require('nestjs-secured').AuthModule.forRoot({ accounts: true, store: 'sqlite::memory:', ...options });
        await require('@nestjs/core').NestFactory.create(root, { logger: false, abortOnError: false })
          .catch((error) => console.log(error.message));
      }
    })()`;
  const cwd = fileURLToPath(new URL('../..', import.meta.url));
  const output = await new Promise((resolve) =>
    execFile(process.execPath, ['--input-type=commonjs', '-e', script], { cwd }, (_, text) => resolve(text)),
  );
  expect(output.match(/npm install \w+/g)).toEqual(Object.keys(cases).map((name) => `npm install ${name}`));
});
