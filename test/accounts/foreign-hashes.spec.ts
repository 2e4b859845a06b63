import { readFileSync } from 'node:fs';
import { AccountsService, Passwords } from 'nestjs-secured';
import { outcome, PASSWORD, startAccounts } from '../support/app.js';
import { throwawayDatabase } from '../support/services.js';

const HASHES = JSON.parse(readFileSync(new URL('../vectors/hashes.json', import.meta.url), 'utf8'));
const [BCRYPT] = HASHES;

async function startWithHash(passwordHash, options = true) {
  const { url, query } = await throwawayDatabase('sqlite');
  const app = await startAccounts(options, { store: url });
  const { id } = await app.nest.get(AccountsService).create({ username: 'user1', passwordHash });
  return { app, id, stored: async () => (await query('select password_hash from auth_accounts'))[0].password_hash };
}

it.each(HASHES)('signs in with $name and no other password, and upgrades it', async ({ password, passwordHash }) => {
  const { app, stored } = await startWithHash(passwordHash);
  for (const wrong of [`${password}x`, passwordHash]) await app.login('user1', wrong).expect(401);
  expect(await stored()).toBe(passwordHash);
  await app.login('user1', password).expect(200);
  const upgraded = await stored();
  expect(upgraded).toMatch(/^\$argon2id\$v=19\$m=19456,t=2,p=1\$/);
  await app.login('user1', password).expect(200);
  expect(await stored()).toBe(upgraded);
});

it('takes no hash that is cut short, unknown or too costly', async () => {
  const app = await startAccounts();
  const hashOf = (name) => HASHES.find((each) => each.name === name).passwordHash;
  const refused = [
    '{noop}secure123',
    'md5$salt$5f4dcc3b5aa765d61d8327deb882cf99',
    '!unusable',
    BCRYPT.passwordHash.slice(0, -1),
    BCRYPT.passwordHash.replace('$10$', '$31$'),
    BCRYPT.passwordHash.replace('$2y$', '$2x$'),
    hashOf('Django PBKDF2').replace(/[^$]+$/, '='),
    hashOf('Django PBKDF2').replace('260000', '0'),
    hashOf('Werkzeug PBKDF2').slice(0, -60),
    hashOf('Werkzeug PBKDF2').replace('260000', '2000000000'),
    hashOf('Werkzeug scrypt').replace('32768', '1073741824'),
    hashOf('Werkzeug scrypt').replace('32768', '32767'),
    hashOf('argon2-cffi').replace('102400', '99999999'),
  ];
  for (const passwordHash of refused) {
    await expect(app.nest.get(AccountsService).create({ username: 'new', passwordHash })).rejects.toMatchObject({
      errorCode: 'validation_failed',
    });
    expect(await app.nest.get(Passwords).verify('secure123', passwordHash)).toBe(false);
  }
});

it('admits parallel sign-ins while one of them upgrades the hash', async () => {
  const { app } = await startWithHash(BCRYPT.passwordHash, { lockout: false });
  expect(await Promise.all(Array.from({ length: 6 }, () => outcome(app.login('user1', BCRYPT.password))))).toEqual(
    Array(6).fill(200),
  );
});

it.each([
  ['checked', 'verify', '401 credentials_invalid'],
  ['upgraded', 'hash', 200],
])('lets no sign-in outlive or undo a password that is set while the old one is %s', async (_, step, expected) => {
  const pending = {};
  const pause = (name) => [pending[name], (pending[name] = undefined)][0]?.();
  const hasher = {
    hash: async (password) => (await pause('hash'), `new:${password}`),
    verify: async (password, hash) => (await pause('verify'), hash.slice(4) === password),
    needsRehash: (hash) => hash.startsWith('old:'),
  };
  const { app, id, stored } = await startWithHash(`old:${PASSWORD}`, { password: { hasher } });
  pending[step] = () => app.nest.get(AccountsService).setPassword(id, 'another password');
  const answer = await app.login();
  expect(await outcome(answer)).toBe(expected);
  await app.get('/whoami', answer.body.access_token).expect(401);
  expect(await stored()).toBe('new:another password');
});
