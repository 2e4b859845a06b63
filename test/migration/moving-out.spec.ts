import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { hashSync } from '@node-rs/bcrypt';
import { inspectorOf } from '../../src/inspection/inspector.js';
import { copyWholeStore } from '../../src/cli/commands/move-out.js';
import { expectWhole, live, ODD_NAME, startOn, useFactors } from '../stores/formats/history.js';
import { eventually, outcome, PASSWORD, startAccounts, TestClock } from '../support/app.js';
import { CLI, project } from '../support/cli.js';
import { enroll } from '../support/factors.js';
import { exportOf, importInto } from '../support/migration.js';
import { describeWith, throwawayDatabase } from '../support/services.js';
import { orAll } from '../support/thorough.js';

async function exported(app) {
  const lines = [];
  for await (const page of (await inspectorOf(app.nest).transfer(false)).exportedLines(() => lines.push('unreadable')))
    lines.push(...page);
  return lines.sort().join('\n');
}

for (const engines of [
  ['sqlite', 'postgres', 'mysql', 'sqlite'],
  ...orAll([], [['sqlite', 'mysql', 'postgres', 'sqlite']]),
]) {
  describeWith(engines, engines.join(' to '), () => {
    it('is copied with every table, and goes on working', async () => {
      const databases = [];
      for (const engine of engines) databases.push(await throwawayDatabase(engine));
      const first = await startOn(databases[0].url, new TestClock());
      const held = JSON.parse(JSON.stringify(await live(first)));
      await first.close();
      // The database's own list, so that a new table cannot be forgotten here too.
      const tables = (await databases[0].tables()).filter(
        (name) => name.startsWith('auth_') && !name.endsWith('_migrations'),
      );
      const counts = async ({ query }) =>
        Object.fromEntries(
          await Promise.all(tables.map(async (table) => [table, (await query(`select * from ${table}`)).length])),
        );
      const before = await counts(databases[0]);
      // A link at a connection would need a provider that is still there when the stored formats are opened.
      expect(tables.filter((table) => before[table] === 0)).toEqual(['auth_connection_links']);
      for (const [index, target] of databases.slice(1).entries()) {
        const { data } = await copyWholeStore({ from: databases[index].url, to: target.url });
        expect([data.tables, await counts(target)]).toEqual([before, before]);
      }
      await expect(copyWholeStore({ from: databases[0].url, to: databases[1].url })).rejects.toThrow(
        'The target is in use',
      );
      for (const { url } of [databases[1], databases[3]])
        await expectWhole(url, { ...held, audited: before.auth_audit_events });
    });
  });
}

it('gives the same accounts after an export and an import', async () => {
  const [source, target] = [
    await startOn('sqlite::memory:', new TestClock()),
    await startOn('sqlite::memory:', new TestClock()),
  ];
  const held = await live(source);
  const file = await exported(source);
  await importInto(target, file);
  expect(await exported(target)).toBe(file);
  expect([await outcome(target.login(ODD_NAME)), await outcome(target.login('disabled'))]).toEqual([
    200,
    '401 credentials_invalid',
  ]);
  target.clock.advance(600);
  await useFactors(target, held.factors);
});

it('keeps the link to a directory through an export', async () => {
  const credentials = { verify: ({ login }) => ({ subject: 'uid=1', username: login }) };
  const [source, target] = [await startAccounts({ credentials }), await startAccounts({ credentials })];
  const { user } = (await source.login('before').expect(200)).body;
  await importInto(target, await exported(source));
  expect((await target.login('renamed').expect(200)).body.user.id).toBe(user.id);
});

it('exports to a private file, and copies the secret beside a SQLite file', async () => {
  const { run, folder } = project();
  const [from, to] = ['a.db', 'b.db'].map((name) => `sqlite:${join(folder, name)}`);
  const app = await startAccounts({ mfa: true }, { store: from, jwt: { algorithm: 'ES256' } });
  const { secret } = await enroll(app, (await app.signUp()).access_token);
  await app.close();
  expect((await run(`store copy --from ${from} --to ${to}`)).stdout).toContain('Copied and checked');
  expect((await run(`user export users.jsonl --store ${to}`)).stdout).toContain('1 user exported.');
  const file = join(folder, 'users.jsonl');
  expect([readFileSync(file, 'utf8'), statSync(file).mode & 0o777]).toEqual([expect.stringContaining(secret), 0o600]);
  await expect(copyWholeStore({ from: `${from}.typo`, to })).rejects.toThrow('there is no file');
  expect(existsSync(join(folder, 'a.db.typo'))).toBe(false);
});

it('says the same in a dry run, and writes nothing', async () => {
  const [{ run, write }, { url, query }] = [project(), await throwawayDatabase('sqlite')];
  write('users.csv', `${exportOf('supabase.csv')}x,authenticated,user1@example.test,,,{},{},,email,x\n`);
  const command = `user import users.csv --from supabase --role editor=WRITER --store ${url}`;
  const dry = await run(`${command} --dry-run`);
  expect(await query('select id from auth_accounts')).toEqual([]);
  const real = await run(command);
  expect([dry.code, dry.stdout]).toEqual([real.code, real.stdout]);
  expect([real.code, real.stdout]).toEqual([
    1,
    expect.stringMatching(/^line 5: its username or its email[^]*3 users imported, 0 there already, 1 bad row/),
  ]);
  expect(await query("select roles from auth_accounts where email like 'user1%'")).toEqual([
    { roles: '["WRITER","USER"]' },
  ]);
  expect((await run(`user import users.csv --store ${url} --dry-run`)).stderr).toContain('With --from supabase');
});

it('loses nothing when an import is killed and run again', async () => {
  const [{ run, write, folder }, { url, query }] = [project(), await throwawayDatabase('sqlite')];
  const hash = hashSync(PASSWORD, 4);
  write(
    'users.csv',
    `ID,user_login,user_pass,user_status\n${Array.from({ length: 6_000 }, (_, id) => `${id + 1},user${id},${hash},${id % 2}`).join('\n')}`,
  );
  const words = ['user', 'import', 'users.csv', '--from', 'wordpress', '--store', url, '--json'];
  const child = spawn(process.execPath, [CLI, ...words], { cwd: folder, stdio: 'ignore' });
  const ended = once(child, 'exit');
  await eventually(async () => expect(await query('select id from auth_accounts limit 1')).toHaveLength(1));
  child.kill('SIGKILL');
  await ended;
  const { created, existing, bad } = JSON.parse((await run(words)).stdout);
  expect([created + existing, existing > 0, bad]).toEqual([6_000, true, []]);
  expect(
    await query(
      'select count(*) as users, sum(disabled) as stopped, (select count(*) from auth_logins) as names from auth_accounts',
    ),
  ).toEqual([{ users: 6_000, stopped: 3_000, names: 6_000 }]);
});
