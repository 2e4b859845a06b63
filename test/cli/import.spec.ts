import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { hashSync } from '@node-rs/bcrypt';
import { AccountsService } from 'nestjs-secured';
import { UserColumns } from '../../src/migration/files/user-columns.js';
import { PASSWORD, startAccounts } from '../support/app.js';
import { project } from '../support/cli.js';
import { usersIn } from '../support/migration.js';

const HASH = hashSync(PASSWORD, 4);
const userWith = (row) =>
  new UserColumns().toUser({ email: 'a@example.test', password: HASH, ...row }, Date.parse('2026-06-01'));

async function start() {
  const { folder, write, run } = project();
  const store = `sqlite:${join(folder, 'auth.db')}`;
  const app = await startAccounts(true, { store });
  const load = (content, ...flags) => (
    write('users', content),
    run(['user', 'import', 'users', '--store', store, ...flags])
  );
  return { app, load, find: (name) => app.nest.get(AccountsService).find(name) };
}

it('reads the states of a file, joins the rows of one user, and counts the disabled', async () => {
  const { app, load, find } = await start();
  const { code, stdout } = await load(
    gzipSync(`username,email,password,role,banned_until,deleted_at,email_verified_at
user1,one@example.test,${HASH},ADMIN,2001-01-01 00:00:00+00,None,2020-01-01
user2,null,${HASH},null,2999-01-01 00:00:00+00,0000-00-00 00:00:00,
user1,one@example.test,${HASH},OPS,2001-01-01 00:00:00+00,None,2020-01-01
null,three@example.test,,,,-,`),
  );
  expect([code, stdout]).toEqual([
    0,
    '1 user disabled.\n1 user without a password.\n3 users imported, 0 there already, 0 bad rows.\n',
  ]);
  expect(await Promise.all(['user1', 'user2', 'three@example.test', 'null'].map(find))).toMatchObject([
    { roles: ['ADMIN', 'OPS'], disabled: false, emailVerified: true },
    { roles: ['USER'], disabled: true },
    { disabled: false, emailVerified: false },
    undefined,
  ]);
  await app.login('user1').expect(200);
  await app.login('three@example.test').expect(401);
});

it('stops at an unknown column that looks like a state, until it is mapped or left out', async () => {
  const { load, find } = await start();
  const file = `username,password,isFrozen,approved_flag,last_active,state\nuser1,${HASH},yes,1,2020-01-01,CA`;
  const stopped = await load(file);
  expect([stopped.code, stopped.stderr, await find('user1')]).toEqual([
    2,
    expect.stringMatching(/^isFrozen, approved_flag may say/),
    undefined,
  ]);
  expect((await load(file, '--column', 'isFrozen=disabled', '--ignore', 'approved_flag')).code).toBe(0);
  expect(await find('user1')).toMatchObject({ disabled: true });
});

it.each([
  { LockoutEnd: '9999-12-31 23:59:59.9999999 +00:00' },
  { locked_until: 4_102_444_800 },
  { banned_until: 'infinity' },
  { banned_until: '01.02.2026' },
  { is_banned: 'WAHR' },
  { is_suspended: 1 },
  { deactivated: true },
  { discarded_at: { $date: '2020-01-01T00:00:00Z' } },
  { status: 'banned' },
])('disables for %j', (row) => expect(userWith(row).disabled).toBe(true));

it.each([
  ...['null', 'None', 'NaT', '0', 0, 'false', '0000-00-00 00:00:00', '0001-01-01T00:00:00Z', '(null)', '-'].map(
    (deleted_at) => ({ deleted_at }),
  ),
  { LockoutEnd: '2026-06-01 01:00:00.0000000 +02:00' },
  { locked_until: 1_600_000_000_000 },
  { locked_until: '43904.42' },
  { status: 'ACTIVE' },
])('does not disable for %j', (row) => expect(userWith(row).disabled).toBe(false));

it.each([{ deleted_at: 'soon' }, { status: 'pending' }])('does not guess at %j', (row) => {
  expect(() => userWith(row)).toThrow('neither true nor false');
});

it("finds the list in an API's answer, and keeps an id above 2^53", async () => {
  const text = '{ "data": [{ "id": 9007199254740993, "email": "12345678901234567890@example.test" }] }';
  expect(await usersIn(text)).toMatchObject([{ id: '9007199254740993', email: '12345678901234567890@example.test' }]);
});

it.each([
  [gzipSync('username,password\na,b').subarray(0, 20), 'gzip, and is damaged'],
  ['SQLite format 3\0', 'a database or its dump'],
  [Buffer.from('3082097102010330', 'hex'), 'a key or a certificate'],
])('names what a file is that it cannot read (%#)', async (content, reason) => {
  await expect(usersIn(content)).rejects.toThrow(reason);
});
