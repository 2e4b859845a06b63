import { createCipheriv, createSecretKey, randomBytes } from 'node:crypto';
import { deflateRawSync } from 'node:zlib';
import { compactDecrypt, CompactEncrypt, decodeJwt, decodeProtectedHeader, jwtVerify, UnsecuredJWT } from 'jose';
import { aesGcmCodec, base64Codec, TokenService } from 'nestjs-secured';
import { outcome, SECRET, startAccounts, startApp } from '../support/app.js';
import { AUDIENCE, ISSUER, newKey, newPair } from '../support/provider.js';

const signer = newKey();
const [rsa, ec] = [newKey('r', 'RS256'), newKey('e', 'ES384')];
const x25519 = newPair('x25519');
const secret = randomBytes(32);
const entry = { issuer: ISSUER, audience: AUDIENCE, publicKey: signer.publicKey, idPrefix: 'x:' };
const bytes = (value) => new Uint8Array(Buffer.from(value));
const seal = (content, key, alg, enc = 'A256GCM') =>
  new CompactEncrypt(bytes(content)).setProtectedHeader({ alg, enc, cty: 'JWT' }).encrypt(key);
const text = ({ plaintext }) => Buffer.from(plaintext).toString();

describe('tokens that are signed and then encrypted', () => {
  const encryptedPem = rsa.privateKey.export({ type: 'pkcs8', format: 'pem', cipher: 'aes-256-cbc', passphrase: 'p' });
  const start = () =>
    startApp({
      issuers: [
        {
          ...entry,
          passphrase: 'p',
          decryptionKey: [
            encryptedPem,
            ec.privateKey,
            x25519.privateKey.export({ type: 'pkcs8', format: 'der' }),
            secret,
          ],
        },
      ],
    });

  it.each([
    ['RSA-OAEP', 'A128CBC-HS256', rsa.publicKey],
    ['RSA-OAEP-256', 'A256GCM', rsa.publicKey],
    ['ECDH-ES', 'A128GCM', ec.publicKey],
    ['ECDH-ES+A256KW', 'A256GCM', x25519.publicKey],
    ['dir', 'A256GCM', createSecretKey(secret)],
    ['A256KW', 'A256CBC-HS512', createSecretKey(secret)],
  ])('opens %s with %s', async (alg, enc, key) => {
    const app = await start();
    expect((await app.get('/whoami', await seal(await signer.sign(), key, alg, enc)).expect(200)).body.id).toBe('x:u1');
  });

  it('refuses whatever is inside that the issuer did not sign', async () => {
    const app = await start();
    const check = async (content) =>
      outcome(app.get('/whoami', await seal(await content, rsa.publicKey, 'RSA-OAEP-256')));
    const claims = decodeJwt(await signer.sign());
    expect(await check(JSON.stringify(claims))).toBe('401 token_rejected');
    expect(app.logs.at(-1)).toContain('has no signature inside');
    expect(await check(new UnsecuredJWT(claims).encode())).toBe('401 token_rejected');
    expect(await check(seal(await signer.sign(), rsa.publicKey, 'RSA-OAEP-256'))).toBe('401 token_rejected');
    expect(await check(newKey().sign())).toBe('401 signature_invalid');
    expect(await check(signer.sign({ exp: 1 }))).toBe('401 token_expired');
  });

  it('refuses another key, an altered token, a password-based algorithm and compression', async () => {
    const app = await start();
    const signed = await signer.sign();
    const good = (await seal(signed, rsa.publicKey, 'RSA-OAEP-256')).split('.');
    const tokens = [
      await seal(signed, newKey('o', 'RS256').publicKey, 'RSA-OAEP-256'),
      good.with(3, good[3].slice(4)).join('.'),
      await seal(signed, createSecretKey(secret), 'PBES2-HS256+A128KW'),
    ];
    for (const token of tokens) expect(await outcome(app.get('/whoami', token))).toBe('401 signature_invalid');

    const header = Buffer.from('{"alg":"dir","enc":"A256GCM","zip":"DEF"}').toString('base64url');
    const iv = randomBytes(12);
    const cipher = createCipheriv('aes-256-gcm', secret, iv).setAAD(Buffer.from(header));
    const parts = [iv, Buffer.concat([cipher.update(deflateRawSync(signed)), cipher.final()]), cipher.getAuthTag()];
    expect(
      await outcome(app.get('/whoami', [header, '', ...parts.map((part) => part.toString('base64url'))].join('.'))),
    ).toBe('401 token_rejected');
  });

  it('refuses RSA1_5, and an ephemeral key off the curve', async () => {
    const app = await start();
    const signed = await signer.sign();
    const withHeader = (token, change) =>
      token.replace(/^[^.]+/, Buffer.from(JSON.stringify(change(decodeProtectedHeader(token)))).toString('base64url'));
    const tokens = [
      await seal(signed, rsa.publicKey, 'RSA1_5'),
      withHeader(await seal(signed, ec.publicKey, 'ECDH-ES'), (header) => ({
        ...header,
        epk: { ...header.epk, y: header.epk.x },
      })),
    ];
    for (const token of tokens) expect(await outcome(app.get('/whoami', token))).toBe('401 signature_invalid');
  });

  it('names decryptionKey when there is none', async () => {
    const app = await startApp({ issuers: [entry] });
    expect(await outcome(app.get('/whoami', await seal(await signer.sign(), rsa.publicKey, 'RSA-OAEP')))).toBe(
      '401 token_malformed',
    );
    expect(app.logs.at(-1)).toContain('an encrypted token, for which no decryptionKey is set');
  });

  it.each([
    ['RSA-OAEP-256', rsa.privateKey],
    ['dir', createSecretKey(randomBytes(64))],
  ])("encrypts an account's tokens with %s", async (alg, key) => {
    const app = await startAccounts(true, { jwt: { secret: SECRET, encryption: { key } } });
    const { access_token, user } = await app.signUp();
    expect(decodeProtectedHeader(access_token).alg).toBe(alg);
    expect((await jwtVerify(text(await compactDecrypt(access_token, key)), bytes(SECRET))).payload.sub).toBe(user.id);
    expect(app.nest.get(TokenService).isExpired(access_token)).toBe(false);
    await app.post('/auth/logout', {}, access_token).expect(204);
    expect(await outcome(app.get('/whoami', access_token))).toBe('401 token_revoked');

    const changed = await startApp({ jwt: { secret: SECRET, encryption: { key: ec.privateKey }, decryptionKey: key } });
    expect(await outcome(changed.get('/whoami', await app.sign()))).toBe(200);
  });
});

describe('token.codecs', () => {
  const prefix = { encode: (token) => `v1_${token}`, decode: (value) => /^v1_(.*)/.exec(value)[1] };
  const start = (codecs, options) => startAccounts(true, { token: { codecs }, ...options });

  it('applies the chain on signing and undoes it on reading', async () => {
    const app = await start([base64Codec(), prefix]);
    const { access_token, refresh_token, user } = await app.signUp();
    const plain = Buffer.from(access_token.slice(3), 'base64').toString();
    expect(decodeJwt(plain).sub).toBe(user.id);
    expect(await outcome(app.get('/whoami', access_token))).toBe(200);
    expect(await outcome(app.get('/whoami', `v1_${Buffer.from(plain).toString('base64')}`))).toBe(200);
    expect(await outcome(app.get('/whoami', (await app.refresh(refresh_token)).body.access_token))).toBe(200);
    expect(app.nest.get(TokenService).isExpired(access_token)).toBe(false);
    for (const token of [plain, access_token.slice(3), `${access_token}!`])
      expect(await outcome(app.get('/whoami', token))).toBe('401 token_malformed');
  });

  it('hides the claims with AES-GCM, and refuses any change and any other secret', async () => {
    const app = await start([aesGcmCodec(SECRET)]);
    const token = await app.sign();
    expect(Buffer.from(token, 'base64url').toString('latin1')).not.toContain('eyJ');
    expect(await outcome((await start([aesGcmCodec(SECRET)])).get('/whoami', token))).toBe(200);
    expect(await outcome((await start([aesGcmCodec(`${SECRET}!`)])).get('/whoami', token))).toBe('401 token_malformed');
    const flipped = (index) => token.slice(0, index) + (token[index] === 'A' ? 'B' : 'A') + token.slice(index + 1);
    for (const changed of [flipped(0), flipped(50), flipped(token.length - 1), token.slice(0, -4), 'AAAA']) {
      expect(await outcome(app.get('/whoami', changed))).toBe('401 token_malformed');
    }
    expect(() => aesGcmCodec('short')).toThrow("token.codecs: aesGcmCodec's secret: has 5 bytes");
    expect(() => aesGcmCodec(undefined)).toThrow('but is undefined');
  });

  it("leaves an outside issuer's tokens as they are", async () => {
    const app = await start([aesGcmCodec(SECRET)], { issuers: [entry] });
    expect(await outcome(app.get('/whoami', await signer.sign()))).toBe(200);
  });
});

describe('signing one token differently', () => {
  it('takes a header, claims, a lifetime and an audience', async () => {
    const app = await startApp({ jwt: { privateKey: signer.privateKey } });
    const token = await app.sign(
      { a: 1, b: 1 },
      { header: { typ: 'at+jwt', kid: 'mine', x: 1 }, claims: { b: 2 }, expiresIn: '2h', audience: ['p', 'q'] },
    );
    const { payload, protectedHeader } = await jwtVerify(token, signer.publicKey);
    expect(protectedHeader).toEqual({ alg: 'ES256', typ: 'at+jwt', kid: 'mine', x: 1 });
    expect(payload).toMatchObject({ a: 1, b: 2, aud: ['p', 'q'], exp: payload.iat + 7200 });
    expect(decodeProtectedHeader(await app.sign()).typ).toBe('JWT');
    await expect(app.sign({}, { header: { alg: 'none' } })).rejects.toThrow('The header cannot set alg');
  });

  it('takes another key and encryption for another system, which the application itself does not accept', async () => {
    const app = await startApp({
      jwt: { secret: SECRET, encryption: { key: secret } },
      token: { codecs: [base64Codec()] },
    });
    const forPartner = await app.sign(
      {},
      { privateKey: rsa.privateKey, algorithm: 'PS384', encryption: { key: ec.publicKey } },
    );
    expect(
      (await jwtVerify(text(await compactDecrypt(forPartner, ec.privateKey)), rsa.publicKey)).protectedHeader.alg,
    ).toBe('PS384');
    const plain = await app.sign({}, { secret: `${SECRET}!`, encryption: false });
    await jwtVerify(plain, bytes(`${SECRET}!`));
    for (const token of [forPartner, plain])
      expect(await outcome(app.get('/whoami', token))).toBe('401 signature_invalid');
    await expect(app.sign({}, { secret: undefined })).rejects.toThrow('overrides.secret: is undefined');
    await expect(app.sign({}, { passphrase: 'p' })).rejects.toThrow('overrides.passphrase: has no privateKey');
    await expect(app.sign({}, { algorithm: 'HS512' })).rejects.toThrow('needs secret or privateKey');
    await expect(app.sign({}, { encryption: {} })).rejects.toThrow('overrides.encryption.key: is required');
  });

  it('needs no key of its own for that', async () => {
    const app = await startApp({ issuers: [entry] });
    expect((await jwtVerify(await app.sign({}, { privateKey: ec.privateKey }), ec.publicKey)).payload.sub).toBe('u1');
  });

  it.each([
    [
      'changes the draft',
      (draft) =>
        void Object.assign(draft, { header: { x: 1 }, claims: { ...draft.claims, env: 'test', sid: 'forged' } }),
    ],
    [
      'returns changes',
      async ({ claims }) => ({ header: { x: 1 }, claims: { ...claims, env: 'test', sid: 'forged' } }),
    ],
  ])(
    'passes each token through a beforeSign that %s, except for what the session depends on',
    async (_, beforeSign) => {
      const app = await startAccounts(true, { jwt: { secret: SECRET, beforeSign } });
      const { access_token } = await app.signUp();
      for (const token of [access_token, await app.sign()])
        expect([decodeProtectedHeader(token).x, decodeJwt(token).env]).toEqual([1, 'test']);
      expect(decodeJwt(access_token).sid).not.toBe('forged');
    },
  );

  it('refuses a beforeSign that returns bare claims, which would be lost', async () => {
    const app = await startApp({ jwt: { secret: SECRET, beforeSign: () => ({ env: 'test' }) } });
    await expect(app.sign()).rejects.toThrow('jwt.beforeSign must return nothing, or { header, claims }');
  });
});
