import { createLocalJWKSet, decodeProtectedHeader, jwtVerify } from 'jose';
import { SigningKeys } from 'nestjs-secured';
import { bootError, eventually, outcome, SECRET, startApp, TestClock } from '../support/app.js';
import { describeWith, ENGINES, throwawayDatabase } from '../support/services.js';
import { newPair } from '../support/provider.js';

const OTHER_SECRET = 'another test secret, also longer than thirty-two bytes';
const jwks = async (app) => (await app.get('/.well-known/jwks.json').expect(200)).body;
const published = async (app) => (await jwks(app)).keys.map(({ kid }) => kid);
const signingKid = async (app) => decodeProtectedHeader(await app.sign()).kid;
const pair = () => newPair('ec', { namedCurve: 'P-256' });

async function cluster(engine = 'sqlite') {
  const [{ url, query }, clock] = [await throwawayDatabase(engine), new TestClock()];
  const options = (jwt) => ({ jwt: { algorithm: 'ES256', ...jwt }, store: url });
  const stored = async () => (await query('select private_key from auth_signing_keys')).map((row) => row.private_key);
  return { clock, query, stored, options, start: (jwt) => startApp(options(jwt), { clock }) };
}

for (const engine of ENGINES) {
  describeWith([engine], `generated keys on ${engine}`, () => {
    it('rotate on schedule: one new key for all, published before it signs, and the old one kept for its tokens', async () => {
      const { clock, start, stored } = await cluster(engine);
      const jwt = { rotateEvery: '1d', keyEncryptionSecret: SECRET };
      const apps = await Promise.all([start(jwt), start(jwt), start(jwt)]);
      const [old] = await published(apps[0]);
      clock.advance(86_400 - 600);
      for (const app of apps) await eventually(async () => expect(await published(app)).toHaveLength(2));
      const copy = await jwks(apps[0]);

      clock.advance(570);
      const last = await apps[1].sign();
      expect(decodeProtectedHeader(last).kid).toBe(old);
      clock.advance(30);
      for (const app of apps) expect(await signingKid(app)).toBe(copy.keys[1].kid);
      await jwtVerify(await apps[2].sign(), createLocalJWKSet(copy));

      clock.advance(850);
      for (const app of apps) await app.get('/whoami', last).expect(200);
      clock.advance(51);
      expect(await published(apps[0])).toEqual([copy.keys[1].kid]);
      await eventually(async () => expect(await stored()).toEqual([expect.stringContaining('ENCRYPTED PRIVATE KEY')]));
    });
  });
}

describe('SigningKeys.rotate', () => {
  it('keeps an old key for its longest-lived token, across a restart', async () => {
    const { clock, start } = await cluster();
    const before = await start();
    const token = await before.sign({}, { expiresIn: '30d' });
    const { kid, signsFrom } = await before.nest.get(SigningKeys).rotate({ notice: '1m' });
    expect([(await published(before))[1], Math.round((signsFrom - clock.now()) / 10_000)]).toEqual([kid, 6]);
    await before.close();
    clock.advance(29 * 86_400);
    const after = await start({ expiresIn: '1m' });
    await after.get('/whoami', token).expect(200);
    expect(await signingKid(after)).toBe(kid);
    clock.advance(86_400 + 62);
    expect(await published(after)).toEqual([kid]);
  });

  it('stops the tokens of a leaked key on every instance, cached ones too', async () => {
    const { start } = await cluster();
    const [one, two] = [await start(), await start()];
    const token = await one.sign();
    for (const app of [one, two]) await app.get('/whoami', token).expect(200);
    const { kid } = await one.nest.get(SigningKeys).rotate({ revokePrevious: true });
    expect(await outcome(one.get('/whoami', token))).toBe('401 signature_invalid');
    await eventually(async () => expect(await outcome(two.get('/whoami', token))).toBe('401 signature_invalid'));
    await two.get('/whoami', await one.sign()).expect(200);
    expect(await published(two)).toEqual([kid]);
  });

  it('refuses wrong options, and keys from the options', async () => {
    const keys = (await (await cluster()).start()).nest.get(SigningKeys);
    for (const options of [{ notice: 0 }, { notice: 5, revokePrevious: true }, { now: true }])
      await expect(keys.rotate(options)).rejects.toThrow(TypeError);
    await expect((await startApp({ jwt: { secret: SECRET } })).nest.get(SigningKeys).rotate()).rejects.toThrow(
      'jwt.keys',
    );
  });
});

it('lets others cache the key set for half the notice', async () => {
  const { start } = await cluster();
  await (await start()).get('/.well-known/jwks.json').expect('Cache-Control', 'max-age=300');
  await (await start({ rotateEvery: '4m' })).get('/.well-known/jwks.json').expect('Cache-Control', 'max-age=60');
});

it('encrypts a stored key, changes its secret, and never replaces a key that it cannot open', async () => {
  const { start, stored, options } = await cluster();
  const token = await (await start()).sign();
  await start({ keyEncryptionSecret: SECRET });
  const sealed = await stored();
  expect(sealed).toEqual([expect.stringMatching(/^-----BEGIN ENCRYPTED PRIVATE KEY/)]);
  expect(await bootError(options({}))).toContain('is encrypted. Set jwt.keyEncryptionSecret');
  expect(await bootError(options({ keyEncryptionSecret: OTHER_SECRET }))).toContain('is encrypted with another secret');
  expect(await stored()).toEqual(sealed);

  await start({ keyEncryptionSecret: [OTHER_SECRET, SECRET] });
  await (await start({ keyEncryptionSecret: OTHER_SECRET })).get('/whoami', token).expect(200);
  expect(await bootError(options({ keyEncryptionSecret: SECRET }))).toContain('another secret');
});

describe('jwt.keys', () => {
  it('signs with the first, and verifies and publishes all', async () => {
    const [old, next] = [pair(), pair()];
    const nextKey = { privateKey: next.privateKey.export({ type: 'pkcs8', format: 'pem' }), kid: '2027' };
    const announcing = await startApp({ jwt: { keys: [old.privateKey, nextKey] } });
    const switched = await startApp({ jwt: { keys: [nextKey, { publicKey: old.publicKey }] } });
    const retired = await startApp({ jwt: { keys: [nextKey] } });
    expect(await published(switched)).toEqual((await published(announcing)).reverse());
    expect([await signingKid(switched), JSON.stringify(await jwks(switched)).includes('"d"')]).toEqual(['2027', false]);
    await announcing.get('/whoami', await switched.sign()).expect(200);
    await switched.get('/whoami', await announcing.sign()).expect(200);
    expect(await outcome(retired.get('/whoami', await announcing.sign()))).toBe('401 signature_invalid');
  });

  it('moves from a secret to a key pair, and publishes no secret', async () => {
    const token = await (await startApp({ jwt: { secret: SECRET } })).sign();
    const app = await startApp({ jwt: { keys: [pair().privateKey, { secret: SECRET }] } });
    await app.get('/whoami', token).expect(200);
    expect((await jwks(app)).keys).toMatchObject([{ kty: 'EC' }]);
  });
});

const { privateKey, publicKey } = pair();
it.each([
  [{ keys: [] }, 'jwt.keys: must start with the secret or the private key'],
  [{ keys: [{ publicKey }] }, 'jwt.keys: must start with the secret or the private key'],
  [{ keys: undefined }, 'jwt.keys: is undefined'],
  [{ keys: [privateKey, undefined] }, 'jwt.keys[1].privateKey: is undefined'],
  [{ keys: [privateKey, { secret: 'short' }] }, 'jwt.keys[1].secret: has 5 bytes'],
  [{ keys: [privateKey, { publicKey }] }, 'has one key or kid twice'],
  [{ keys: [privateKey], secret: SECRET }, 'has both secret and keys'],
  [{ privateKey, rotateEvery: '1d' }, 'jwt.rotateEvery: is for generated keys'],
  [{ keyEncryptionSecret: undefined }, 'jwt.keyEncryptionSecret: is undefined'],
  [{ keyEncryptionSecret: [SECRET, 'short'] }, 'jwt.keyEncryptionSecret: has 5 bytes'],
])('stops the boot for wrong key options (%#)', async (jwt, expected) => {
  expect(await bootError({ jwt, store: 'sqlite::memory:' })).toContain(expected);
});
