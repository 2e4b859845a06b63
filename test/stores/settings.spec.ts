import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import mysql from 'mysql2';
import pg from 'pg';
import { bootError, onCleanup, SECRET, startAccounts, temporaryFolder } from '../support/app.js';
import { describeWith, throwawayDatabase } from '../support/services.js';

const refusalOf = (store, more) => bootError({ accounts: true, jwt: { secret: SECRET }, store, ...more });

async function signUpAndOut(store, other = store) {
  const [first, second] = [await startAccounts(true, { store }), await startAccounts(true, { store: other })];
  await second.login().expect(401);
  const { refresh_token } = await first.signUp();
  const { body } = await second.refresh(refresh_token).expect(200);
  await first.post('/auth/logout', {}, body.access_token).expect(204);
  return (await second.refresh(body.refresh_token)).status;
}

describeWith(['mysql'], 'on MySQL', () => {
  it.each(['sslmode=verify-full', 'ssl-mode=REQUIRED', 'sslaccept=strict', 'useSSL=true', 'tls=true', 'ssl=true'])(
    'a URL with %s is never used without TLS',
    async (parameter) => {
      const { url, query } = await throwawayDatabase('mysql');
      const hasTls = (await query("show variables like 'have_ssl'"))[0]?.Value !== 'DISABLED';
      // A server with a certificate of its own making passes only the mode that does not verify it.
      if (hasTls && parameter.includes('REQUIRED')) await startAccounts(true, { store: `${url}?${parameter}` });
      else expect(await refusalOf(`${url}?${parameter}`)).toMatch(/secure connection|certificate/);
    },
  );

  it('a URL that only prefers TLS works, and one with other parameters names them', async () => {
    const { url } = await throwawayDatabase('mysql');
    const app = await startAccounts(true, { store: `${url}?ssl-mode=PREFERRED&connection_limit=5&charset=utf8mb4` });
    await app.signUp();
    expect(app.logs).toContainEqual(expect.stringMatching(/parameters \["connection_limit"\] have no effect/));
  });

  it.each([false, () => 'changed'])('a pool with typeCast %p works', async (typeCast) => {
    const pool = mysql.createPool({ uri: (await throwawayDatabase('mysql')).url, typeCast });
    onCleanup(() => pool.promise().end());
    expect(await signUpAndOut(pool)).toBe(401);
  });

  it('connections without autocommit work, and are given back as they were', async () => {
    const { url } = await throwawayDatabase('mysql');
    const pool = mysql.createPool({ uri: url, connectionLimit: 2 });
    pool.on('connection', (connection) => connection.query('set autocommit = 0'));
    onCleanup(() => pool.promise().end());
    expect(await signUpAndOut(pool, pool)).toBe(401);
    expect((await pool.promise().query('select @@autocommit as is_on'))[0]).toEqual([{ is_on: 0 }]);
  });
});

describeWith(['postgres'], 'on PostgreSQL', () => {
  const schemasOf = async ({ query }) =>
    (await query("select schemaname from pg_tables where tablename like '%accounts'")).map((row) => row.schemaname);

  it.each([undefined, 'login_'])("the tables are in the URL's schema (prefix %s)", async (tablePrefix) => {
    const database = await throwawayDatabase('postgres');
    expect(await signUpAndOut({ url: `${database.url}?schema=Demo`, ...(tablePrefix && { tablePrefix }) })).toBe(401);
    expect(await schemasOf(database)).toEqual(['Demo']);
  });

  it('accounts that are in the default schema already stay in use', async () => {
    const database = await throwawayDatabase('postgres');
    await (await startAccounts(true, { store: database.url })).signUp();
    const app = await startAccounts(true, { store: `${database.url}?schema=demo` });
    await app.login().expect(200);
    expect([await schemasOf(database), app.logs.join()]).toEqual([['public'], expect.stringContaining('SET SCHEMA')]);
  });

  it('a pool with binary results works', async () => {
    const pool = new pg.Pool({ connectionString: (await throwawayDatabase('postgres')).url, binary: true });
    onCleanup(() => pool.on('error', () => undefined).end());
    expect(await signUpAndOut(pool)).toBe(401);
  });
});

it.each([
  ['postgres://127.0.0.1:9/db?ssl-mode=REQUIRED', {}, 'Write sslmode=verify-full'],
  ['mysql://127.0.0.1:9/db?sslmode=sometimes', {}, 'has the TLS mode "sometimes"'],
  ['mysql://127.0.0.1:9/db?sslidentity=a.p12', {}, '"sslidentity", which is not supported'],
  ['mysql://127.0.0.1:9/db?ssl-ca=./missing.pem', {}, 'cannot be read'],
  ['sqlite::memory:', { redis: 'redis://127.0.0.1:9?ssl=true' }, 'rediss://'],
])('does not start with %s %j, whose wish for TLS would be lost', async (store, more, reason) => {
  expect(await refusalOf(store, more)).toContain(reason);
});

it.each([
  ['export default {}', 1],
  ["export default { tablesFilter: ['!auth_*'] }", 0],
])('warns beside a drizzle.config.ts of %s that does not spare its tables', async (config, warnings) => {
  const [folder, before] = [temporaryFolder(), process.cwd()];
  writeFileSync(join(folder, 'drizzle.config.ts'), config);
  process.chdir(folder);
  onCleanup(() => process.chdir(before));
  const { logs } = await startAccounts(true, { store: 'sqlite:./shop.db' });
  expect(logs.filter((line) => line.includes('drizzle-kit would drop'))).toHaveLength(warnings);
});
