import { execFileSync } from 'node:child_process';
import { createHash, createSecretKey, randomBytes, sign, X509Certificate } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Controller, Get, Post } from '@nestjs/common';
import { decodeJwt, decodeProtectedHeader } from 'jose';
import { Auth, BindClaim, OutboundClients } from 'nestjs-secured';
import { bootError, outcome, SECRET, startAccounts, startApp, startWith, temporaryFolder } from '../support/app.js';
import { AUDIENCE, ISSUER, newKey, signWith, startKeyServer } from '../support/provider.js';
import { throwawayDatabase } from '../support/services.js';

describe('a secret', () => {
  const by = (secret) =>
    signWith(createSecretKey(Buffer.from(secret)), { alg: 'HS256' }, { iss: undefined, aud: undefined });
  function secretFile() {
    const path = join(temporaryFolder(), 'a-secret-with-a-long-name');
    writeFileSync(path, `${SECRET}\r\n`);
    return path;
  }

  it.each([
    ['path', (path) => path],
    ['URL', pathToFileURL],
    ["URL's text", (path) => pathToFileURL(path).href],
  ])('is read from the file whose %s is given', async (_, name) => {
    const secret = name(secretFile());
    for (const options of [{ jwt: { secret } }, { issuers: [{ secret, audience: false }] }]) {
      const app = await startApp(options);
      expect(await outcome(app.get('/whoami', await by(SECRET)))).toBe(200);
      expect(await outcome(app.get('/whoami', await by(String(secret))))).toBe('401 signature_invalid');
    }
  });

  it.each([
    '/a/path/of/32/bytes/or/more/secret',
    '/run/secrets/jwt_secret_of_the_shop',
    './secrets/of/the/shop/for/signing.txt',
  ])('stops the boot when the file %s is missing', async (secret) =>
    expect(await bootError({ jwt: { secret } })).toContain(`jwt.secret: names the file ${secret}`),
  );

  it('may be base64 that starts with a slash', async () => {
    const secret = `/${randomBytes(9).toString('base64')}/q7XbZk${randomBytes(24).toString('base64')}`;
    await (await startApp({ jwt: { secret } })).get('/whoami', await by(secret)).expect(200);
  });

  it('opens stored keys that were sealed with the text of its path', async () => {
    const [path, store] = [secretFile(), (await throwawayDatabase('sqlite')).url];
    const start = (keyEncryptionSecret) => startAccounts(true, { store, jwt: { keyEncryptionSecret } });
    const { access_token } = await (await start(Buffer.from(path))).signUp();
    for (const secret of [path, SECRET]) await (await start(secret)).get('/whoami', access_token).expect(200);
  });
});

describe('a certificate', () => {
  function certificate() {
    const folder = temporaryFolder();
    const openssl = (line) => execFileSync('openssl', line.split(' '), { cwd: folder, stdio: 'ignore' });
    openssl(
      'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=test -keyout key.pem -out cert.pem',
    );
    openssl('pkcs12 -export -inkey key.pem -in cert.pem -passout pass: -out key.p12');
    return (name) => join(folder, name);
  }

  it.each([
    ['/oauth2/v2.0/token', 1],
    ['/connect/token', 2],
  ])('is named in an assertion, whose audience is %s if the provider wants that', async (path, requests) => {
    const [file, sent, tokenUrl] = [certificate(), [], ISSUER + path];
    const fetch = async (_, { body }) => {
      sent.push(body.get('client_assertion'));
      const isGood = decodeJwt(sent.at(-1)).aud === tokenUrl;
      return isGood
        ? Response.json({ access_token: 'a' })
        : Response.json({ error: 'invalid_client' }, { status: 400 });
    };
    const billing = {
      issuer: ISSUER,
      tokenUrl,
      clientId: 'crm',
      privateKey: file('key.pem'),
      certificate: file('cert.pem'),
      fetch,
    };
    const app = await startWith([], { outbound: { billing } });
    expect([await app.nest.get(OutboundClients).token('billing'), sent.length]).toEqual(['a', requests]);
    const { raw } = new X509Certificate(readFileSync(file('cert.pem')));
    expect(decodeProtectedHeader(sent[0])['x5t#S256']).toBe(createHash('sha256').update(raw).digest('base64url'));
    const wrong = { jwt: { secret: SECRET }, outbound: { billing: { ...billing, privateKey: newKey().privateKey } } };
    expect(await bootError(wrong)).toContain('is not the certificate of privateKey');
  });

  it('in a .p12 file is called that', async () => {
    expect(await bootError({ jwt: { privateKey: certificate()('key.p12') } })).toContain('PKCS#12');
  });
});

it('takes the algorithm Ed25519 for EdDSA, and no other curve for it', async () => {
  const key = newKey('k1', 'EdDSA');
  key.jwk.alg = 'Ed25519';
  const app = await startApp({ issuers: [(await startKeyServer(key)).entry] });
  const check = (header, { privateKey } = key) => {
    const claims = { iss: ISSUER, aud: AUDIENCE, sub: 'u1', exp: Date.now() / 1000 + 60 };
    const input = [header, claims].map((part) => Buffer.from(JSON.stringify(part)).toString('base64url')).join('.');
    return outcome(app.get('/whoami', `${input}.${sign(null, Buffer.from(input), privateKey).toString('base64url')}`));
  };
  expect([await check({ alg: 'Ed25519' }), await check({ alg: 'EdDSA' })]).toEqual([200, 200]);
  const refused = [
    check({ alg: 'Ed448' }),
    check({ alg: 'Ed25519', crit: ['x'] }),
    check({ alg: 'Ed25519' }, newKey('k1', 'EdDSA')),
  ];
  expect(await Promise.all(refused)).toEqual(Array(3).fill('401 signature_invalid'));
});

it.each(['capacitor://localhost', 'tauri://localhost', 'chrome-extension://abcdefgh'])(
  'trusts the origin %s when it is listed',
  async (Origin) => {
    @Controller()
    class Api {
      @Post() write() {}
    }
    const app = await startWith([Api], {
      token: { cookie: 'jwt', trustedOrigins: [Origin] },
      cors: { origin: Origin },
    });
    const write = async (origin) => app.post('/').set({ Origin: origin, Cookie: `jwt=${await app.sign()}` });
    expect((await write(Origin)).headers['access-control-allow-origin']).toBe(Origin);
    expect([await outcome(write(Origin)), await outcome(write('other://localhost'))]).toEqual([201, '403 csrf_failed']);
  },
);

it('warns of a @BindClaim whose type the compiler did not record', async () => {
  @Controller()
  class Api {
    @Get() read(
      @BindClaim('list') _list: object,
      @BindClaim('raw', { type: 'any' }) _raw: object,
      @BindClaim('n') _n: number,
    ) {}
  }
  const { logs } = await startWith([Api]);
  expect(logs.filter((line) => line.includes('@BindClaim'))).toEqual([expect.stringContaining('no type for "list"')]);
});

it('starts a lazy query within Auth.runAs', async () => {
  await startWith([], { context: true });
  const query = { then: (resolve) => resolve(Auth.userId()) };
  expect(await Auth.runAs({ id: 'job' }, () => query)).toBe('job');
});

it('keeps the address of a caller whose proxy adds a port', async () => {
  const app = await startAccounts();
  await app.register().expect(201);
  const { access_token } = (await app.login().set('X-Forwarded-For', '192.0.2.1:5000')).body;
  expect(JSON.stringify((await app.get('/auth/sessions', access_token)).body)).toContain('"192.0.2.1"');
});
