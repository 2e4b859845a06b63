import { Injectable, Module } from '@nestjs/common';
import { AccountsService, AuthModule, TokenService } from 'nestjs-secured';
import { bootError, outcome, PASSWORD, PLATFORMS, SECRET, startApp, WhoAmIController } from '../support/app.js';
import { newKey } from '../support/provider.js';

const jwt = { secret: SECRET };
const store = 'sqlite::memory:';
const key = newKey();
const issuer = { issuer: 'https://id.example.test', audience: 'api', publicKey: key.publicKey };
const remote = { issuer: 'https://id.example.test', audience: 'api', jwksUri: 'http://127.0.0.1:9/jwks' };

describe('a wrong option stops the boot', () => {
  class NotMounted {}
  it.each([
    ['options: nobody could sign in. Set at least one of accounts, issuers, jwt and strategies.', {}],
    ['nobody could sign in', undefined],
    ['nobody could sign in', { accounts: false, issuers: [], strategies: [] }],
    ["acounts: is not an option. Did you mean 'accounts'?", { acounts: true }],
    ['accounts: must be an object, but is a string', { accounts: 'true' }],
    ['jwt.secret: is undefined. Is an environment variable', { jwt: { secret: undefined } }],
    ['jwt.secret: is empty', { jwt: { secret: '' } }],
    ['jwt.secret: has 31 bytes, and needs at least 32', { jwt: { secret: 'x'.repeat(31) } }],
    [
      'jwt.secret: holds a key, not a shared secret',
      { jwt: { secret: key.publicKey.export({ type: 'spki', format: 'pem' }) } },
    ],
    [
      'issuers[0].secret: holds a key',
      {
        issuers: [
          {
            audience: false,
            secret: key.publicKey.export({ type: 'spki', format: 'der' }).toString('base64'),
            secretEncoding: 'base64',
          },
        ],
      },
    ],
    ['issuers[0].secret: is a public key', { issuers: [{ audience: false, secret: key.publicKey }] }],
    ['jwt.passphrase: has no privateKey or decryptionKey', { store, jwt: { passphrase: 'p' } }],
    ['jwt.privateKey: is undefined', { jwt: { privateKey: undefined } }],
    ['jwt.privateKey: is a public key', { jwt: { privateKey: key.publicKey } }],
    [
      'jwt.privateKey: is a key for ES256, which does not fit RS256',
      { jwt: { privateKey: key.privateKey, algorithm: 'RS256' } },
    ],
    ['jwt: has both secret and privateKey', { jwt: { ...jwt, privateKey: key.privateKey } }],
    ['jwt.algorithm: HS256 needs a secret', { jwt: { algorithm: 'HS256' } }],
    ['jwt.algorithm: must be one of HS256', { jwt: { ...jwt, algorithm: 'none' } }],
    ['jwt.issuer: must be a non-empty string, but is an empty string', { jwt: { ...jwt, issuer: '' } }],
    ['jwt.audience: is undefined', { jwt: { ...jwt, audience: undefined } }],
    ['jwt.expiresIn: must be at least 1 s', { jwt: { ...jwt, expiresIn: 0 } }],
    ['issuers: must be a list, but is an object', { issuers: issuer }],
    ['issuers[0].audience: is required', { issuers: [{ publicKey: key.publicKey }] }],
    ['issuers[0].audience: is undefined', { issuers: [{ ...issuer, audience: undefined }] }],
    ['issuers[0].audience: is an empty list', { issuers: [{ ...issuer, audience: [] }] }],
    ['issuers[0].issuer: is undefined', { issuers: [{ ...issuer, issuer: undefined }] }],
    ['issuers[0].issuer: is required beside jwks', { issuers: [{ audience: 'api', jwks: { keys: [key.jwk] } }] }],
    ['issuers[0]: needs issuer, for discovery, or one of jwksUri', { issuers: [{ audience: 'api' }] }],
    ['issuers[0]: has publicKey and secret. Keep one.', { issuers: [{ ...issuer, secret: SECRET }] }],
    ['issuers[0].secret: is not hex', { issuers: [{ audience: false, secret: 'abcx', secretEncoding: 'hex' }] }],
    [
      'issuers[0].publicKey: is a key for ES256, which does not fit HS256',
      { issuers: [{ ...issuer, algorithms: ['HS256'] }] },
    ],
    ['issuers[0].algorithms: has an HS algorithm', { issuers: [{ ...remote, algorithms: ['HS256'] }] }],
    [
      'issuers[0].jwksUri: "http://id.example.test/jwks" is plain http:',
      { issuers: [{ ...remote, jwksUri: 'http://id.example.test/jwks' }] },
    ],
    [
      'issuers[0].jwksUri: "undefined/jwks" is not an https: URL',
      { issuers: [{ ...remote, jwksUri: 'undefined/jwks' }] },
    ],
    [
      'issuers[0].jwks: holds no usable signing key',
      { issuers: [{ issuer: 'i', audience: 'a', jwks: { keys: [{ ...key.jwk, use: 'enc' }] } }] },
    ],
    [
      'issuers[0].require.hd: must be a value, a list of values or a function, but holds undefined',
      { issuers: [{ ...issuer, require: { hd: undefined } }] },
    ],
    [
      "issuers[0].claims.role: is not an option. Did you mean 'roles'?",
      { issuers: [{ ...issuer, claims: { role: 'r' } }] },
    ],
    [
      'issuers[0].issuer: "my-app" is not an https: URL. It is needed for discovery',
      { issuers: [{ issuer: 'my-app', audience: 'api' }] },
    ],
    ['issuers[0].discoveryUrl: is undefined', { issuers: [{ ...issuer, discoveryUrl: undefined }] }],
    [
      'issuers[0].introspection.clientSecret: is undefined',
      { issuers: [{ ...issuer, introspection: { clientId: 'a', clientSecret: undefined } }] },
    ],
    [
      'issuers[1].introspection: is the second',
      {
        issuers: ['a', 'b'].map((idPrefix) => ({
          ...issuer,
          idPrefix,
          introspection: { clientId: 'a', clientSecret: 'b' },
        })),
      },
    ],
    [
      'issuers[0]: needs issuer, for discovery, or userinfo.url',
      { issuers: [{ audience: false, secret: SECRET, userinfo: true }] },
    ],
    ['issuers[0].decryptionKey: is a public key', { issuers: [{ ...issuer, decryptionKey: key.publicKey }] }],
    ['issuers[0].resolve: must be a function', { issuers: [{ resolve: true }] }],
    ['issuers[0].audience: is not an option', { issuers: [{ resolve: () => undefined, audience: 'api' }] }],
    ['jwt.encryption: has a public key', { jwt: { ...jwt, encryption: { key: key.publicKey } } }],
    ['jwt.encryption.key: cannot encrypt', { jwt: { ...jwt, encryption: { key: newKey('k', 'EdDSA').privateKey } } }],
    [
      'jwt.encryption.algorithm: must be one of ECDH-ES',
      { jwt: { ...jwt, encryption: { key: key.privateKey, algorithm: 'RSA1_5' } } },
    ],
    ['token.codecs: must be a list of objects with encode and decode', { jwt, token: { codecs: ['base64'] } }],
    ['issuers[0].idPrefix: is required', { jwt, issuers: [issuer] }],
    ['issuers[1].idPrefix: is required', { issuers: [issuer, issuer] }],
    ['strategies: the application has no Passport strategy named "ldap"', { strategies: ['ldap'] }],
    ['strategies: the application has no Passport strategy named "jwt"', { strategies: ['jwt'] }],
    ['token.header: "X Token" is not a valid name', { jwt, token: { header: 'X Token' } }],
    ['token: has header: false, and no cookie or query', { jwt, token: { header: false } }],
    [
      'token.trustedOrigins: "https://app.example.test/" is not an origin',
      { jwt, token: { trustedOrigins: ['https://app.example.test/'] } },
    ],
    [
      'roles.hierarchy: goes round in a circle through A, B',
      { jwt, roles: { hierarchy: { A: ['B'], B: ['ROLE_A'] } } },
    ],
    ['defaultRule: is undefined', { jwt, defaultRule: undefined }],
    ['defaultRule.roles: is an empty list', { jwt, defaultRule: [] }],
    ["defaultRule: 'public' would be taken for a role", { jwt, defaultRule: 'public' }],
    ["controllers[0]: must be [Class, 'public']", { jwt, controllers: [[WhoAmIController, 'open']] }],
    ['controllers: NotMounted is not part of this application', { jwt, controllers: [[NotMounted, 'public']] }],
    ['hooks.onDenied: must be a function', { jwt, hooks: { onDenied: true } }],
    ['tokenCache.max: must be a whole number', { jwt, tokenCache: { max: NaN } }],
    ['store: is not a store URL', { accounts: true, store: './auth.db' }],
    ['accounts.path: "auth/:id" is not a path', { store, accounts: { path: 'auth/:id' } }],
    ['accounts.endpoints.register: is undefined', { store, accounts: { endpoints: { register: undefined } } }],
    [
      'accounts.endpoints.login: has the same path as register',
      { store, accounts: { endpoints: { login: { path: 'register' } } } },
    ],
    [
      'accounts.password.minLength: must be a whole number from 1 to 1024',
      { store, accounts: { password: { minLength: 0 } } },
    ],
    ['accounts.password.hasher: must have hash(password)', { store, accounts: { password: { hasher: {} } } }],
    [
      'accounts.password.hasher: NotMounted is not a provider',
      { jwt, store, accounts: { password: { hasher: NotMounted } } },
    ],
    [
      'accounts.registerDto: NotMounted has no class-validator decorator',
      { jwt, store, accounts: { registerDto: NotMounted } },
    ],
    ['accounts.lockout.duration: must be at most', { store, accounts: { lockout: { duration: '30d' } } }],
  ])('%s', async (text, options) => {
    expect(await bootError(options)).toContain(text);
  });

  it('repeats no secret', async () => {
    const message = await bootError({
      accounts: true,
      jwt: { secret: 'hunter2' },
      store: 'mongodb://app:hunter2@db/auth',
    });
    expect(message).toContain('store: has the scheme mongodb:');
    expect(message).not.toContain('hunter2');
  });

  it('refuses the module twice, or without options', async () => {
    expect(await bootError({ jwt }, { imports: [AuthModule.forRoot({ jwt })] })).toContain('is set up twice');
    expect(await bootError({ module: class Root {}, imports: [AuthModule] })).toContain('is imported without options');
  });

  it('refuses forRootAsync without exactly one way to get the options', () => {
    expect(() => AuthModule.forRootAsync({})).toThrow('needs exactly one of useFactory, useClass, useExisting');
    expect(() => AuthModule.forRootAsync({ useFactory: () => ({ jwt }), accounts: true })).toThrow(
      'forRootAsync.accounts: is not an option',
    );
  });
});

describe('durations', () => {
  it.each([
    [90, 90],
    ['90', 90],
    ['15m', 900],
    [' 1D 3h 4 sec ', 97_204],
    ['1.5 hours', 5_400],
    ['1w2d', 777_600],
  ])('reads %j as %i seconds', async (expiresIn, seconds) => {
    const app = await startApp({ jwt: { ...jwt, expiresIn } });
    const { claims } = await app.nest.get(TokenService).verify(await app.sign());
    expect(claims.exp - claims.iat).toBe(seconds);
  });

  it.each(['', 'm', '15 moons', '15m 3', '-5m', '1,5h', -1, NaN, Infinity, null, '9999y'])(
    'refuses %p',
    async (expiresIn) => {
      expect(await bootError({ jwt: { ...jwt, expiresIn } })).toMatch(/jwt\.expiresIn: .* is not a duration/);
    },
  );
});

describe.each(PLATFORMS)('forRootAsync on %s', (platform) => {
  @Injectable()
  class Config {
    path = 'session';
    async createAuthOptions() {
      return { jwt, store, accounts: { path: this.path } };
    }
  }
  @Module({ providers: [Config], exports: [Config] })
  class ConfigModule {}

  it.each([
    ['useFactory', { imports: [ConfigModule], inject: [Config], useFactory: (config) => config.createAuthOptions() }],
    ['useClass', { useClass: Config }],
    ['useExisting', { imports: [ConfigModule], useExisting: Config }],
  ])('mounts the endpoints that %s decides on', async (_, options) => {
    const app = await startApp(AuthModule.forRootAsync(options), { platform });
    await app.post('/session/register', { username: 'user1', password: PASSWORD }).expect(201);
    await app.post('/auth/register', { username: 'user2', password: PASSWORD }).expect(404);
    expect(await outcome(app.get('/whoami'))).toBe('401 token_missing');
  });

  it('leaves no endpoint behind when the same module boots again with other options', async () => {
    let accounts = true;
    const module = AuthModule.forRootAsync({ useFactory: () => ({ jwt, store, accounts }) });
    const first = await startApp(module, { platform });
    accounts = false;
    const second = await startApp(module, { platform });
    await first.post('/auth/login', {}).expect(400);
    await second.post('/auth/login', {}).expect(404);
    await expect(second.nest.get(AccountsService).find('x')).rejects.toThrow('Set accounts: true');
  });
});
