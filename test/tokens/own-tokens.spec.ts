import { calculateJwkThumbprint, createLocalJWKSet, decodeJwt, decodeProtectedHeader, jwtVerify } from 'jose';
import { TokenService } from 'nestjs-secured';
import { outcome, SECRET, startApp } from '../support/app.js';
import { newKey, signWith } from '../support/provider.js';

const ASYMMETRIC = ['RS256', 'RS384', 'RS512', 'PS256', 'PS384', 'PS512', 'ES256', 'ES384', 'ES512', 'EdDSA'];
const secretBytes = new Uint8Array(Buffer.from(SECRET));

describe('own tokens', () => {
  it.each(ASYMMETRIC)('signs with %s so that anyone can verify from the published key', async (algorithm) => {
    const app = await startApp({ jwt: { privateKey: newKey('k', algorithm).privateKey, algorithm } });
    const token = await app.sign();
    const { body } = await app.get('/.well-known/jwks.json').expect(200);
    expect(body.keys).toHaveLength(1);
    expect(body.keys[0]).not.toHaveProperty('d');
    const { protectedHeader } = await jwtVerify(token, createLocalJWKSet(body));
    expect(protectedHeader).toEqual({ alg: algorithm, typ: 'JWT', kid: await calculateJwkThumbprint(body.keys[0]) });
    expect(await outcome(app.get('/whoami', token))).toBe(200);
    expect(await outcome(app.get('/whoami', await newKey(protectedHeader.kid, algorithm).sign()))).toBe(
      '401 signature_invalid',
    );
  });

  it.each(['HS256', 'HS384', 'HS512'])(
    'signs with %s, accepts no other algorithm, and publishes nothing',
    async (algorithm) => {
      const app = await startApp({ jwt: { secret: SECRET, algorithm } });
      expect((await jwtVerify(await app.sign(), secretBytes)).protectedHeader.alg).toBe(algorithm);
      expect(await outcome(app.get('/whoami', await signWith(secretBytes, { alg: algorithm })))).toBe(200);
      const other = await signWith(secretBytes, { alg: algorithm === 'HS256' ? 'HS512' : 'HS256' });
      expect(await outcome(app.get('/whoami', other))).toBe('401 signature_invalid');
      await app.get('/.well-known/jwks.json').expect(404);
    },
  );

  it.each([undefined, 'ES384', 'EdDSA'])('generates a key for the algorithm %s', async (algorithm) => {
    const app = await startApp({ jwt: { algorithm }, store: 'sqlite::memory:' });
    const token = await app.sign();
    expect(decodeProtectedHeader(token).alg).toBe(algorithm ?? 'RS256');
    expect(await outcome(app.get('/whoami', token))).toBe(200);
  });

  it('writes and then requires the configured issuer and audience', async () => {
    const app = await startApp({ jwt: { secret: SECRET, issuer: 'https://api.example.test', audience: 'web' } });
    expect(decodeJwt(await app.sign())).toMatchObject({ iss: 'https://api.example.test', aud: 'web' });
    expect(await outcome(app.get('/whoami', await app.sign()))).toBe(200);
    expect(await outcome(app.get('/whoami', await app.sign({}, { audience: 'other' })))).toBe('401 audience_mismatch');
    expect(await outcome(app.get('/whoami', await app.sign({ aud: undefined })))).toBe('401 audience_mismatch');
    expect(await outcome(app.get('/whoami', await app.sign({ iss: undefined })))).toBe('401 issuer_untrusted');
  });

  it.each([[undefined], [false], [{ max: 1 }]])(
    'stops a token at the moment it expires, with tokenCache %j',
    async (tokenCache) => {
      const clock = { time: 1_800_000_000_000, now: () => clock.time };
      const app = await startApp({ jwt: { secret: SECRET }, tokenCache }, { clock });
      const [token, other] = [await app.sign(), await app.sign({ sub: 'u2' })];
      clock.time += 899_999;
      for (const each of [token, other, token])
        expect((await app.get('/whoami', each)).body.id).toBe(decodeJwt(each).sub);
      clock.time += 1;
      const response = await app.get('/whoami', token);
      expect(await outcome(response)).toBe('401 token_expired');
      expect(response.headers['www-authenticate']).toBe(
        'Bearer error="invalid_token", error_description="The access token has expired."',
      );
    },
  );

  it.each([{}, { metrics: true }])(
    'verifies a token once while it is cached, and holds no more than tokenCache.max, with %j',
    async (options) => {
      let verifications = 0;
      const entry = { audience: false, secret: SECRET, require: { sub: () => ++verifications > 0 } };
      const app = await startApp({ issuers: [entry], tokenCache: { max: 2 }, ...options });
      const [a, b, c] = await Promise.all([1, 2, 3].map(() => signWith(secretBytes, { alg: 'HS256' })));
      for (const token of [a, a, b, a, b]) await app.get('/whoami', token).expect(200);
      expect(verifications).toBe(2);
      // A token that comes once pushes no other out.
      for (const token of [c, a, b]) await app.get('/whoami', token).expect(200);
      expect(verifications).toBe(3);
      for (const token of [c, c, b]) await app.get('/whoami', token).expect(200);
      expect(verifications).toBe(4);
      await app.get('/whoami', a).expect(200);
      expect(verifications).toBe(5);
    },
  );

  it('accepts no change to any character of a token it has seen', async () => {
    const app = await startApp({ jwt: { privateKey: newKey().privateKey } });
    const tokens = app.nest.get(TokenService);
    const token = await app.sign();
    await tokens.verify(token);
    const alphabet = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_';
    for (let index = 0; index < token.length; index++) {
      const changed =
        token.slice(0, index) + (alphabet[alphabet.indexOf(token[index]) ^ 1] ?? 'A') + token.slice(index + 1);
      await expect(tokens.verify(changed)).rejects.toMatchObject({ status: 401 });
    }
  });
});

describe('TokenService', () => {
  it('signs, verifies and tells expiry', async () => {
    const app = await startApp({ jwt: { secret: SECRET, clockSkew: 10, idPrefix: 'own:' } });
    const tokens = app.nest.get(TokenService);
    const token = await tokens.sign({ sub: 'job', roles: ['OPS'] }, { expiresIn: '1m' });
    expect(await tokens.verify(token)).toMatchObject({ id: 'own:job', roles: ['OPS'], claims: { sub: 'job' } });
    expect(tokens.isExpired(token)).toBe(false);
    app.clock.advance(61);
    expect(tokens.isExpired(token)).toBe(true);
    await tokens.verify(token);
    app.clock.advance(10);
    await expect(tokens.verify(token)).rejects.toMatchObject({ errorCode: 'token_expired' });
  });

  it('answers bad input clearly', async () => {
    const tokens = (await startApp({ jwt: { secret: SECRET } })).nest.get(TokenService);
    await expect(tokens.verify(undefined)).rejects.toMatchObject({ errorCode: 'token_malformed' });
    await expect(tokens.verify(await tokens.sign({}))).rejects.toMatchObject({ errorCode: 'token_rejected' });
    await expect(tokens.sign('u1')).rejects.toThrow('takes an object of claims');
    await expect(tokens.sign({ sub: 'u1' }, { expiresIn: 'soon' })).rejects.toThrow('is not a duration');
    await expect(tokens.sign({ sub: 'u1' }, { expiresin: '1m' })).rejects.toThrow("Did you mean 'expiresIn'?");
    await expect(tokens.sign({ sub: 'x'.repeat(13_000) })).rejects.toThrow('Sign fewer claims');
    const tooLong = await signWith(secretBytes, { alg: 'HS256' }, { padding: 'x'.repeat(13_000) });
    await expect(tokens.verify(tooLong)).rejects.toMatchObject({ errorCode: 'token_malformed' });
    expect([tokens.isExpired('junk'), tokens.isExpired(undefined)]).toEqual([true, true]);
  });

  it('names the missing option when the application has no key', async () => {
    const app = await startApp({ issuers: [{ audience: false, secret: SECRET }] });
    await expect(app.sign()).rejects.toThrow('Add the jwt or accounts option');
  });
});
