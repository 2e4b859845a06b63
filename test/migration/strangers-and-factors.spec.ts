import { AccountsService, Passwords } from 'nestjs-secured';
import { PASSWORD, startAccounts } from '../support/app.js';
import { project } from '../support/cli.js';
import { importInto, usersIn } from '../support/migration.js';
import { Users } from '../support/users.js';

const SECRET = 'MFXCAYLVORUGK3TUNFRWC5DPOIQGWZLZ';
const STRANGER = expect.stringContaining('nothing shows that it is the same person');

describe.each([
  ['the store', {}],
  ['accounts.users', { users: Users }],
])('an import without kept ids into %s', (_, accounts) => {
  async function start() {
    const app = await startAccounts(accounts, {}, { providers: [Users] });
    const hash = await app.nest.get(Passwords).hash('the old password');
    const file = [
      'id,username,email,password_hash',
      `7,,one@example.test,"${hash}"`,
      `8,two,,"${hash}"`,
      '9,,three@example.test,',
    ].join('\n');
    const run = async () =>
      (await importInto(app, file, { keepsIds: false })).map(({ state, reason }) => reason ?? state);
    return { app, run, service: app.nest.get(AccountsService) };
  }

  it('maps no former id to a stranger who has taken the name', async () => {
    const { app, run } = await start();
    for (const names of [{ email: 'one@example.test' }, { username: 'two' }, { email: 'three@example.test' }])
      await app.post('/auth/register', { ...names, password: PASSWORD }).expect(201);
    expect(await run()).toEqual([STRANGER, STRANGER, STRANGER]);
  });

  it('takes a confirmed address for the same person, and no username beside one', async () => {
    const { run, service } = await start();
    await service.create({ email: 'one@example.test', emailVerified: true, password: PASSWORD });
    await service.create({ username: 'two', email: 'other@example.test', emailVerified: true, password: PASSWORD });
    expect(await run()).toEqual(['existing', STRANGER, 'created']);
  });

  it('knows its own accounts again after their passwords have changed', async () => {
    const { run, service } = await start();
    await run();
    for (const { id } of (await service.list()).items) await service.setPassword(id, PASSWORD);
    expect(await run()).toEqual(['existing', 'existing', 'existing']);
  });
});

describe('second factors', () => {
  const factorsOf = (users) => users.map(({ totpSecret, leftOut }) => [totpSecret, ...(leftOut ?? [])].filter(Boolean));
  const lines = (...rows) => rows.map((row) => JSON.stringify(row)).join('\n');

  it('of Supabase arrive, or are named', async () => {
    const user = (id, more) => ({
      id,
      email: `${id}@example.test`,
      encrypted_password: '',
      email_confirmed_at: null,
      provider: 'email',
      ...more,
    });
    const file = lines(
      user('a', { totp_secret: SECRET, factor_types: 'totp' }),
      user('b', { totp_secret: '{"key_id":"k","alg":"aes-gcm-hkdf","data":"AA=="}', factor_types: 'totp' }),
      user('c', { totp_secret: SECRET, factor_types: 'totp,phone,totp,webauthn' }),
      user('d', { totp_secret: null, factor_types: null }),
    );
    expect(factorsOf(await usersIn(file, { from: 'supabase' }))).toEqual([
      [SECRET],
      ['an authenticator app, whose secret Supabase has encrypted'],
      [
        SECRET,
        'a second factor of the kind phone',
        'a further authenticator app',
        'a second factor of the kind webauthn',
      ],
      [],
    ]);
  });

  it('of Auth0 arrive, or are named', async () => {
    const user = (id, more) => ({ user_id: `auth0|${id}`, email: `${id}@example.test`, identities: [], ...more });
    const file = lines(
      user('a', {
        multifactor: ['guardian'],
        mfa_factors: [{ totp: { secret: SECRET } }, { phone: { value: '+15550100' } }],
      }),
      user('b', { multifactor: ['guardian'] }),
      user('c', { multifactor: ['guardian'] }),
      user('d', { multifactor: [] }),
      user('c', { mfa_factors: [{ totp: { secret: SECRET } }] }),
    );
    expect(factorsOf(await usersIn(file, { from: 'auth0' }))).toEqual([
      [SECRET, 'a second factor of the kind phone'],
      ['a second factor, whose secret is not in the file'],
      [SECRET],
      [],
    ]);
  });

  it.each([
    ['supabase', { id: 'a', encrypted_password: '', email_confirmed_at: null }, { totp_secret: null }],
    ['auth0', { user_id: 'auth0|a', identities: [] }, { multifactor: [] }],
    [
      'aspnet',
      { Id: 'a', UserName: 'a', NormalizedUserName: 'A', PasswordHash: '', SecurityStamp: 's' },
      { TwoFactorEnabled: false },
    ],
  ])('are warned of where a file from %s cannot say who has one', async (from, row, column) => {
    const { write, run } = project();
    const noteOn = async (fields) => {
      write('users.jsonl', lines({ email: 'a@example.test', ...fields }));
      const { code, stderr } = await run(`user import users.jsonl --from ${from} --store sqlite:auth.db --dry-run`);
      return [code, /does not say who has a second factor/.test(stderr)];
    };
    expect([await noteOn(row), await noteOn({ ...row, ...column })]).toEqual([
      [0, true],
      [0, false],
    ]);
  });
});
