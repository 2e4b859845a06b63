import { readFileSync } from 'node:fs';
import { AccountsService } from 'nestjs-secured';
import { FailureTime } from '../../src/accounts/credentials/failure-time.js';
import { outcome, PASSWORD, startAccounts } from '../support/app.js';
import { codeAt } from '../support/factors.js';
import { exportOf, importInto, NON_ASCII, usersIn } from '../support/migration.js';
import { throwawayDatabase } from '../support/services.js';
import { Users } from '../support/users.js';

const TOTP_SECRET = 'MFXCAYLVORUGK3TUNFRWC5DPOIQGWZLZ';
const UUID = '00000000-0000-4000-8000-000000000001';
const states = (outcomes) => outcomes.map(({ state, reason }) => reason ?? state);

async function start(accounts = {}, setup = {}) {
  const { url, query } = await throwawayDatabase('sqlite');
  const app = await startAccounts({ mfa: true, rateLimit: false, ...accounts }, { store: url }, setup);
  return { ...app, query, find: (name) => app.nest.get(AccountsService).find(name) };
}

// In each file user1 is an editor, user2 has a password that is not ASCII, and user3 was stopped.
const FILES = [
  ['auth0.ndjson', { id: 'auth0|65a000000000000000000001', verified: true }],
  ['firebase.json', { id: 'Fb1'.padEnd(28, 'x'), verified: true, linked: true }],
  ['firebase.csv', { id: 'Fb1'.padEnd(28, 'x'), verified: true, linked: true }],
  ['keycloak.json', { id: UUID, verified: true, linked: true, totp: true }],
  ['supabase.csv', { id: UUID, verified: true, linked: true }],
  ['clerk.csv', { id: 'user_1', verified: true, totp: true }],
  ['django.json', { id: '1' }],
  ['aspnet.csv', { id: UUID, verified: true, totp: true }],
  ['wordpress.csv', { id: '1' }],
  ['better-auth.csv', { id: 'ba1', verified: true, linked: true }],
  ['spring.csv', { domain: '' }],
  ['htpasswd.txt', { domain: '', roles: ['USER'] }],
];

describe.each(FILES)('the export %s', (file, expected) => {
  const { id = expect.any(String), domain = '@example.test', roles = ['editor', 'USER'], verified = false } = expected;
  const from = file.split('.')[0];

  it('arrives with its ids, passwords, states, roles, links and factors', async () => {
    const app = await start();
    expect(states(await importInto(app, exportOf(file), { from }))).toEqual(['created', 'created', 'created']);
    const [one, two, three] = await Promise.all([1, 2, 3].map((number) => app.find(`user${number}${domain}`)));
    expect([one, two, three]).toMatchObject([{ id, roles }, { roles: ['USER'], disabled: false }, { disabled: true }]);
    expect([one.emailVerified ?? false, two.emailVerified ?? false]).toEqual([verified, false]);
    const links = await app.query("select account_id from auth_documents where kind = 'identity'");
    expect(links).toEqual(expected.linked ? [{ account_id: one.id }] : []);

    await app.login(`user1${domain}`).expect(200);
    const { status, body } = await app.login(`user2${domain}`, NON_ASCII);
    expect(body.errorCode ?? status).toBe(expected.totp ? 'mfa_required' : 200);
    if (expected.totp)
      await app.post('/auth/mfa/verify', { mfa_token: body.mfa_token, code: codeAt(TOTP_SECRET) }).expect(200);
    const refused = [app.login(`user3${domain}`), app.login(`user1${domain}`, 'another')];
    expect(await Promise.all(refused.map(outcome))).toEqual(['401 credentials_invalid', '401 credentials_invalid']);
    expect(await app.query("select id from auth_accounts where password_hash not like '$argon2id$%'")).toEqual([
      { id: three.id },
    ]);
    expect(states(await importInto(app, exportOf(file), { from }))).toEqual(['existing', 'existing', 'existing']);
  });

  it('gives the same users however an editor has saved it', async () => {
    const [text, options] = [exportOf(file), { from, hashConfig: exportOf('firebase.txt') }];
    const saved = [
      `\ufeff${text.replaceAll('\n', '\r\n')}`,
      Buffer.from(`\ufeff${text}`, 'utf16le'),
      text.trim(),
      `${text}\n\n`,
    ];
    for (const content of saved) expect(await usersIn(content, options)).toEqual(await usersIn(text, options));
  });

  it("is refused as another system's", async () => {
    await expect(usersIn(exportOf(file), { from: from === 'django' ? 'clerk' : 'django' })).rejects.toThrow(
      'This is no export of',
    );
  });
});

it.each(JSON.parse(readFileSync(new URL('hashes.json', import.meta.url), 'utf8')))(
  'checks the hash %s',
  async (passwordHash) => {
    const app = await startAccounts();
    await app.nest.get(AccountsService).create({ username: 'user1', passwordHash });
    await app.login('user1', 'another').expect(401);
    await app.login('user1', NON_ASCII).expect(200);
  },
);

it('refuses hashes that ask for absurd work, or that are too short to mean anything', async () => {
  const digest = 'A'.repeat(43);
  const hashes = [
    `$2b$31$${'.'.repeat(53)}`,
    `pbkdf2_sha256$2000000000$salt$${digest}=`,
    'pbkdf2_sha256$1000$salt$AAAA',
    `scrypt$1073741824$salt$8$1$${digest}=`,
    `$argon2id$v=19$m=99999999,t=1,p=1$${digest}$${digest}`,
    `$P$Ssaltsalt${'.'.repeat(22)}`,
    `$6$rounds=999999999$salt$${'.'.repeat(86)}`,
  ];
  const file = hashes.map((passwordHash, id) => JSON.stringify({ id, username: `user${id}`, passwordHash })).join('\n');
  expect(states(await importInto(await start(), file))).toEqual(
    hashes.map(() => expect.stringContaining('not in a format')),
  );
});

it('refuses an unknown name no sooner than the slowest imported hash would', async () => {
  const checked = [];
  const app = await start();
  await importInto(app, exportOf('better-auth.csv'), { from: 'better-auth' });
  const documents = (await app.query("select details from auth_documents where kind = 'foreign-hash'")).map(
    ({ details }) => ({ details: JSON.parse(details) }),
  );
  const time = new FailureTime(
    { documents: { list: async () => documents } },
    async (hash) => (checked.push(hash), hash ? 80 : 1),
    app.clock,
  );
  const began = performance.now();
  await time.pad(undefined, 'a guess', 1);
  expect([checked, performance.now() - began >= 80]).toEqual([[expect.stringMatching(/^scrypt:16384:16:1\$/)], true]);
});

it.each([
  ['firebase', exportOf('firebase.json'), undefined, 'need the project'],
  ['firebase', exportOf('firebase.json'), 'rounds: 8', 'has no base64_signer_key'],
  ['django', exportOf('django.json').replace(/"pk": \d,/g, ''), undefined, 'have no pk'],
])('says what a file of %s lacks (%#)', async (from, content, hashConfig, reason) => {
  await expect(usersIn(content, { from, hashConfig })).rejects.toThrow(reason);
});

it("takes a spreadsheet's row of totals for no user, and does not guess at a state", async () => {
  const users = await usersIn(`${exportOf('wordpress.csv')}Total,,,,1,\n4,user4,,,n/a,\n`, { from: 'wordpress' });
  expect(users.slice(3)).toEqual(["it is a spreadsheet's row of totals", 'its user_status is not a number']);
});

it('names an id that a spreadsheet has rounded', async () => {
  const [user] = await usersIn(exportOf('wordpress.csv').replace('"1"', '1.23457E+17'), { from: 'wordpress' });
  expect(user).toContain('a spreadsheet has turned its ID into 1.23457E+17');
});

it("never joins a user to another system's account with the same id or name", async () => {
  const app = await start();
  await app.nest.get(AccountsService).create({ id: '1', username: 'other', password: PASSWORD });
  await app.register('user2').expect(201);
  expect(states(await importInto(app, exportOf('django.json'), { from: 'django' }))).toEqual([
    'its id belongs to another account',
    'its username or its email belongs to another account',
    'created',
  ]);
});

it('makes each account once when two imports run at the same time', async () => {
  const app = await start();
  const both = await Promise.all([1, 2].map(() => importInto(app, exportOf('keycloak.json'), { from: 'keycloak' })));
  expect(states(both.flat()).sort()).toEqual([...Array(3).fill('created'), ...Array(3).fill('existing')]);
});

it("fills the application's own table", async () => {
  const app = await start({ users: Users }, { providers: [Users] });
  expect(states(await importInto(app, exportOf('keycloak.json'), { from: 'keycloak' }))).toEqual([
    'created',
    'created',
    'created',
  ]);
  expect((await app.login().expect(200)).body.user.id).toBe(UUID);
  expect([await outcome(app.login('user2', NON_ASCII)), await outcome(app.login('user3'))]).toEqual([
    expect.stringContaining('mfa_required'),
    '401 credentials_invalid',
  ]);
});
