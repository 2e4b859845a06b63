import { readFileSync } from 'node:fs';
import { Controller, Get } from '@nestjs/common';
import { CompactSign } from 'jose';
import * as secured from 'nestjs-secured';
import { Owner, Secured } from 'nestjs-secured';
import { outcome, SECRET, startApp } from '../support/app.js';
import { AUDIENCE, ISSUER, newKey, signWith } from '../support/provider.js';

const vectors = JSON.parse(readFileSync(new URL('../vectors/tokens.json', import.meta.url), 'utf8')).map((sample) => ({
  ...sample,
  issuer: sample.preset ? secured[sample.preset](sample.issuer) : sample.issuer,
}));
const key = newKey();
const entry = { issuer: ISSUER, audience: AUDIENCE, publicKey: key.publicKey };
const sorted = (user) =>
  Object.fromEntries(
    Object.entries(user).map(([name, value]) => [name, Array.isArray(value) ? value.toSorted() : value]),
  );
const now = () => Math.floor(Date.now() / 1000);

describe('tokens made by other libraries', () => {
  it.each(vectors.filter(({ user }) => user))('accepts $name', async ({ issuer, token, user }) => {
    const app = await startApp({ issuers: [issuer] });
    expect(sorted((await app.get('/whoami', token).expect(200)).body)).toMatchObject(sorted(user));
  });

  it.each(vectors.filter(({ errorCode }) => errorCode))('refuses $name', async ({ issuer, token, errorCode }) => {
    const app = await startApp({ issuers: [issuer] });
    expect([errorCode].flat()).toContain((await app.get('/whoami', token).expect(401)).body.errorCode);
    expect(app.logs.join()).not.toContain(token.split('.')[1]);
  });
});

describe('an outside issuer', () => {
  it('judges times with 30 seconds of skew, in any numeric form', async () => {
    const app = await startApp({ issuers: [entry] });
    const cases = [
      [{ exp: now() - 15 }, 200],
      [{ exp: now() - 45 }, '401 token_expired'],
      [{ exp: String(now() + 60) }, 200],
      [{ exp: String(now() - 60) }, '401 token_expired'],
      [{ exp: 0 }, '401 token_expired'],
      [{ exp: null }, '401 token_rejected'],
      [{ exp: 'never' }, '401 token_rejected'],
      [{ nbf: now() + 15 }, 200],
      [{ nbf: now() + 60 }, '401 token_not_yet_valid'],
      [{ nbf: [0] }, '401 token_rejected'],
    ];
    for (const [claims, expected] of cases)
      expect([claims, await outcome(app.get('/whoami', await key.sign(claims)))]).toEqual([claims, expected]);
  });

  it('takes clockSkew, requireExpiry and algorithms from the entry', async () => {
    const rsa = newKey('k', 'RS256');
    const app = await startApp({
      issuers: [{ ...entry, publicKey: rsa.publicKey, clockSkew: 0, requireExpiry: false, algorithms: ['PS256'] }],
    });
    expect(await outcome(app.get('/whoami', await rsa.sign({ exp: undefined }, { alg: 'PS256' })))).toBe(200);
    expect(await outcome(app.get('/whoami', await rsa.sign({ exp: now() - 2 }, { alg: 'PS256' })))).toBe(
      '401 token_expired',
    );
    expect(await outcome(app.get('/whoami', await rsa.sign()))).toBe('401 signature_invalid');
    expect(app.logs.at(-1)).toContain('expected the algorithm PS256, received "RS256". Check issuers[0].publicKey');
  });

  it('refuses a token without a usable subject, of another kind, or with a key of its own', async () => {
    const app = await startApp({ issuers: [entry] });
    for (const claims of [{ sub: undefined }, { sub: '' }, { sub: ['u1'], client_id: 'web' }, { sub: 2 ** 60 }]) {
      expect(await outcome(app.get('/whoami', await key.sign(claims)))).toBe('401 token_rejected');
    }
    expect(await outcome(app.get('/whoami', await key.sign({}, { typ: 'logout+jwt' })))).toBe('401 token_rejected');
    expect(await outcome(app.get('/whoami', await key.sign({}, { b64: true, crit: ['b64'] })))).toBe(
      '401 signature_invalid',
    );
    const stranger = newKey();
    expect(await outcome(app.get('/whoami', await stranger.sign({}, { jwk: stranger.jwk })))).toBe(
      '401 signature_invalid',
    );
    expect((await app.get('/whoami', await key.sign({ sub: '', client_id: 'web' }))).body).toMatchObject({
      id: 'web',
      clientId: 'web',
    });
  });

  it('refuses claims that are not UTF-8, in which two subjects would read the same', async () => {
    const app = await startApp({ issuers: [entry] });
    const claims = JSON.stringify({ iss: ISSUER, aud: AUDIENCE, exp: now() + 60, sub: 'ü1' });
    const outcomeIn = async (encoding) => {
      const signing = new CompactSign(new Uint8Array(Buffer.from(claims, encoding))).setProtectedHeader({
        alg: 'ES256',
      });
      return outcome(app.get('/whoami', await signing.sign(key.privateKey)));
    };
    expect(await outcomeIn('utf8')).toBe(200);
    for (const encoding of ['latin1', 'utf16le']) expect(await outcomeIn(encoding)).toBe('401 token_malformed');
  });

  it('refuses a token that is bound to a key, unless require names cnf', async () => {
    const [strict, behindGateway] = [
      await startApp({ issuers: [entry] }),
      await startApp({ issuers: [{ ...entry, require: { cnf: () => true } }] }),
    ];
    for (const cnf of [{ jkt: 'a' }, { 'x5t#S256': 'a' }]) {
      expect(await outcome(strict.get('/whoami', await key.sign({ cnf })))).toBe('401 token_rejected');
      await behindGateway.get('/whoami', await key.sign({ cnf })).expect(200);
    }
  });

  it('says what was expected, what came and which option to change', async () => {
    const app = await startApp({ issuers: [entry] });
    await app.get('/whoami', await key.sign({ iss: `${ISSUER}/` })).expect(401);
    expect(app.logs.at(-1)).toMatch(
      /expected the issuer "https:\/\/id.example.test", received "https:\/\/id.example.test\/", .* last slash. Check issuers\[0\].issuer/,
    );
    const { body } = await app.get('/whoami', await key.sign({ aud: ['account'] })).expect(401);
    expect(app.logs.at(-1)).toContain(
      'expected the audience "orders-api", received ["account"]. Check issuers[0].audience',
    );
    expect(JSON.stringify(body)).not.toContain(AUDIENCE);
  });

  it('maps claims by name, by several names, by path and by function', async () => {
    const claims = {
      id: ['oid', 'sub'],
      username: ({ name }) => name.toUpperCase(),
      roles: ['realm.roles', 'https://example.test/roles'],
      groups: 'cognito:groups',
    };
    const app = await startApp({ issuers: [{ ...entry, claims }] });
    const token = await key.sign({
      oid: 'o1',
      name: 'user1',
      roles: ['ADMIN'],
      realm: { roles: ['a'] },
      'https://example.test/roles': ['b'],
      'cognito:groups': ['g'],
    });
    expect((await app.get('/whoami', token)).body).toMatchObject({
      id: 'o1',
      username: 'USER1',
      roles: ['a', 'b'],
      groups: ['g'],
      issuer: ISSUER,
    });
    expect(await outcome(app.get('/whoami', await key.sign()))).toBe('401 token_rejected');
    expect(app.logs.at(-1)).toContain('issuers[0].claims');
  });

  it('says in which claim a missing role is, and splits the roles that Spring joins by spaces', async () => {
    @Controller()
    class Api {
      @Secured('ADMIN') @Get('admin') admin() {}
    }
    const app = await startApp({ issuers: [entry] }, { controllers: [Api] });
    expect(await outcome(app.get('/admin', await key.sign({ realm_access: { roles: ['ROLE_ADMIN'] } })))).toBe(
      '403 role_missing',
    );
    expect(app.logs.at(-1)).toContain(
      'The claim "realm_access.roles" holds it. If users cannot edit that claim, name it in issuers[0].claims.roles',
    );
    expect(await outcome(app.get('/admin', await key.sign({ roles: 'ROLE_USER ROLE_ADMIN' })))).toBe(200);
    expect(await outcome(app.get('/admin', await key.sign({ roles: 'FORMER ADMIN' })))).toBe('403 role_missing');
  });

  it('requires values, lists and tests of claims', async () => {
    const require = { email_verified: true, tid: ['t1', 2], email: (email) => email.endsWith('@example.test') };
    const app = await startApp({ issuers: [{ ...entry, require }] });
    const good = { email_verified: true, tid: 2, email: 'a@example.test' };
    expect(await outcome(app.get('/whoami', await key.sign(good)))).toBe(200);
    for (const change of [
      { email_verified: false },
      { email_verified: undefined },
      { tid: 't3' },
      { email: 'a@other.test' },
      { email: undefined },
    ]) {
      expect(await outcome(app.get('/whoami', await key.sign({ ...good, ...change })))).toBe('401 token_rejected');
    }
  });

  it('warns of a short secret that only verifies', async () => {
    const app = await startApp({ issuers: [{ audience: false, secret: 'c2hvcnQ=', secretEncoding: 'base64' }] });
    expect(app.logs.join()).toContain('warn: issuers[0].secret: has only 5 bytes');
    expect(
      await outcome(app.get('/whoami', await signWith(new Uint8Array(Buffer.from('short')), { alg: 'HS256' }))),
    ).toBe(200);
  });
});

describe('several sources', () => {
  const PARTNER = 'https://partner.example.test';
  const partner = newKey();
  @Controller()
  class Api {
    @Owner('id') @Get('users/:id') user() {}
    @Secured({ issuer: ISSUER }) @Get('staff') staff() {}
  }
  const start = () =>
    startApp(
      {
        jwt: { secret: SECRET },
        issuers: [
          { ...entry, idPrefix: 'staff:' },
          { ...entry, issuer: PARTNER, publicKey: partner.publicKey, idPrefix: 'partner:' },
        ],
      },
      { controllers: [Api] },
    );

  it("keeps one source's user from owning another's data", async () => {
    const app = await start();
    const tokens = {
      u1: await app.sign(),
      'staff:u1': await key.sign(),
      'partner:u1': await partner.sign({ iss: PARTNER }),
    };
    for (const [id, token] of Object.entries(tokens)) {
      for (const target of Object.keys(tokens))
        expect(await outcome(app.get(`/users/${target}`, token))).toBe(id === target ? 200 : '403 not_owner');
    }
  });

  it('lets no source speak for another', async () => {
    const app = await start();
    expect(await outcome(app.get('/staff', await key.sign()))).toBe(200);
    expect(await outcome(app.get('/staff', await partner.sign({ iss: PARTNER })))).toBe('401 issuer_untrusted');
    expect(await outcome(app.get('/staff', await app.sign()))).toBe('401 issuer_untrusted');
    expect(await outcome(app.get('/staff', await partner.sign()))).toBe('401 signature_invalid');
    expect(await outcome(app.get('/staff', await app.sign({ iss: ISSUER })))).toBe('401 signature_invalid');
    expect(await outcome(app.get('/staff', await key.sign({ iss: 'https://unknown.example.test' })))).toBe(
      '401 issuer_untrusted',
    );
  });
});
