import { constants, createHmac, sign } from 'node:crypto';
import { ServiceUnavailableException } from '@nestjs/common';
import { createLocalJWKSet, jwtVerify } from 'jose';
import { bootError, outcome, SECRET, startAccounts, startApp } from '../support/app.js';
import { newKey } from '../support/provider.js';

describe('jwt.signer', () => {
  it.each([
    ['RS256', 'sha256', {}],
    ['PS256', 'sha256', { padding: constants.RSA_PKCS1_PSS_PADDING, saltLength: 32 }],
    ['ES256', 'sha256', { dsaEncoding: 'der' }],
    ['ES384', 'sha384', { dsaEncoding: 'ieee-p1363' }],
    ['ES512', 'sha512', { dsaEncoding: 'der' }],
    ['EdDSA', null, {}],
  ])('signs with %s in a key service, and publishes the key', async (algorithm, digest, form) => {
    const { publicKey, privateKey: key } = newKey('k', algorithm);
    const app = await startAccounts(true, {
      jwt: { signer: { algorithm, publicKey, sign: async (data) => sign(digest, data, { key, ...form }) } },
    });
    const { access_token: token } = await app.signUp();
    await app.get('/whoami', token).expect(200);
    const keys = createLocalJWKSet((await app.get('/.well-known/jwks.json')).body);
    // A DER number is now and then a byte shorter or longer.
    for (let count = 0; count < 20; count++)
      expect((await jwtVerify(await app.sign({}), keys)).protectedHeader.alg).toBe(algorithm);
    expect(await outcome(app.get('/whoami', await newKey('k', algorithm).sign({ iss: undefined })))).toBe(
      '401 signature_invalid',
    );
  });

  it('asks verify once for a token, keeps earlier keys, and answers 503 while the service is down', async () => {
    const service = { checks: 0 };
    const mac = (data) => {
      if (service.isDown) throw new Error('no answer');
      return createHmac('sha256', 'held by the service').update(data).digest();
    };
    const signer = {
      algorithm: 'HS256',
      sign: mac,
      verify: async (data, signature) => (service.checks++, mac(data).equals(signature)),
    };
    const app = await startAccounts(true, { jwt: { signer, keys: [{ secret: SECRET }] } });
    const [{ access_token: token, refresh_token: refresh }, unseen] = [await app.signUp(), await app.sign({})];
    for (const each of [token, token, await app.sign({}, { secret: SECRET })])
      await app.get('/whoami', each).expect(200);
    expect([
      service.checks,
      await outcome(app.get('/whoami', await app.sign({}, { secret: `other ${SECRET}` }))),
    ]).toEqual([1, '401 signature_invalid']);
    service.isDown = true;
    expect([await outcome(app.get('/whoami', unseen)), await outcome(app.refresh(refresh))]).toEqual([
      '503 issuer_unavailable',
      '503 issuer_unavailable',
    ]);
    service.isDown = false;
    await app.refresh(refresh).expect(200);
  });

  it('issues no token that its public key does not verify, and stops the boot for half a signer', async () => {
    const app = await startApp({
      jwt: { signer: { publicKey: newKey().publicKey, sign: (data) => sign('sha256', data, newKey().privateKey) } },
    });
    await expect(app.sign({})).rejects.toThrow('gave no ES256 signature of the key');
    expect(await bootError({ jwt: { signer: { sign() {} } } })).toContain(
      'jwt.signer: needs publicKey, or else algorithm and verify',
    );
    expect(await bootError({ jwt: { secret: SECRET, signer: {} } })).toContain('has both signer and a key of its own');
  });
});

it('waits for codecs that ask a key service, and tells its outage from a bad token', async () => {
  const codec = {
    encode: async (token) => `x${token}`,
    async decode(text) {
      if (codec.isDown) throw new ServiceUnavailableException();
      if (!text.startsWith('x')) throw new Error('not ours');
      return text.slice(1);
    },
  };
  const app = await startApp({ jwt: { secret: SECRET }, token: { codecs: [codec] } });
  const [token, unseen] = [await app.sign({}), await app.sign({})];
  expect([await outcome(app.get('/whoami', token)), await outcome(app.get('/whoami', token.slice(1)))]).toEqual([
    200,
    '401 token_malformed',
  ]);
  codec.isDown = true;
  expect(await outcome(app.get('/whoami', unseen))).toBe(503);
});
