import { execFile } from 'node:child_process';
import { createPublicKey, randomUUID, webcrypto } from 'node:crypto';
import { promisify } from 'node:util';
import { Controller, Get, Param, Query } from '@nestjs/common';
import { hash as bcrypt } from '@node-rs/bcrypt';
import { decodeJwt, decodeProtectedHeader, jwtVerify } from 'jose';
import { AccountsService, MatchClaim, OAuthClients, Owner, Secured, SigningKeys } from 'nestjs-secured';
import * as openid from 'openid-client';
import {
  bootError,
  outcome,
  PASSWORD,
  PLATFORMS,
  SECRET,
  startAccounts,
  startApp,
  WhoAmIController,
} from '../support/app.js';
import { newKey, startFrontDoor } from '../support/provider.js';
import { throwawayDatabase } from '../support/services.js';

const ODD = { id: 'api:1', secret: 'a secret: 100% +odd é' };
const KEY = newKey();
const USER_GRANTS = ['password', 'refresh_token'];
const CLIENTS = [
  { id: 'crm', secret: 'crm-secret', grants: ['client_credentials', ...USER_GRANTS], scopes: 'read write' },
  { id: 'batch', secret: 'batch-secret', scopes: ['read'], roles: ['ROLE_OPS'], audience: 'billing', expiresIn: '1m' },
  { id: 'phone', grants: USER_GRANTS, scopes: ['read'] },
  { id: 'signer', jwks: { keys: [KEY.jwk] } },
  ODD,
];
const USER = { grant_type: 'password', username: 'user1', password: PASSWORD };
const OWN = { grant_type: 'client_credentials' };

@Controller()
class Api {
  @Owner('id') @Get('users/:id') owned(@Param('id') id) {
    return { id };
  }
  @Get('mine') mine(@Query('sub') @MatchClaim('sub') sub) {
    return { sub };
  }
  @Secured({ scopes: ['write'] }) @Get('write') write() {}
}

async function startServer(oauth = {}, { jwt, accounts = true, store = 'sqlite::memory:', path = '', ...setup } = {}) {
  const door = await startFrontDoor();
  const issuer = door.url + path;
  const app = await startAccounts(
    accounts,
    { store, jwt: { issuer, audience: 'api', algorithm: 'ES256', ...jwt }, oauth: { clients: CLIENTS, ...oauth } },
    { controllers: [Api, WhoAmIController], ...setup },
  );
  door.apps.push(app);
  const { id: userId } = await app.nest.get(AccountsService).create({ username: 'user1', password: PASSWORD });
  const form = (endpoint, body, id = 'crm', secret = `${id}-secret`) => {
    const request = app.call('post', `/oauth/${endpoint}`).type('form').send(body);
    return id === null ? request : request.auth(id, secret);
  };
  return {
    ...app,
    issuer,
    userId,
    form,
    token: async (...args) => (await form('token', ...args).expect(200)).body,
    refreshAs: (refresh_token, more, ...client) =>
      form('token', { grant_type: 'refresh_token', refresh_token, ...more }, ...client),
    discover: (id, authentication, algorithm = 'oauth2') =>
      openid.discovery(new URL(issuer), id, undefined, authentication, {
        algorithm,
        execute: [openid.allowInsecureRequests],
      }),
  };
}

const failure = async (request) => {
  const { status, body } = await request;
  return `${status} ${body.error}`;
};

describe.each(PLATFORMS)('the token server on %s', (platform) => {
  it('lets openid-client discover it and use each grant, introspection, userinfo and revocation', async () => {
    const app = await startServer({}, { platform });
    const crm = await app.discover('crm', openid.ClientSecretBasic('crm-secret'));

    const own = await openid.clientCredentialsGrant(crm, { scope: 'read' });
    expect(own).toMatchObject({ token_type: 'bearer', scope: 'read', expires_in: 900 });
    expect(own.refresh_token).toBeUndefined();
    expect(await openid.tokenIntrospection(crm, own.access_token)).toMatchObject({
      active: true,
      client_id: 'crm',
      scope: 'read',
    });
    await openid.tokenRevocation(crm, own.access_token);
    expect(await openid.tokenIntrospection(crm, own.access_token)).toEqual({ active: false });
    expect(await outcome(app.get('/whoami', own.access_token))).toBe('401 token_revoked');

    const first = await openid.genericGrantRequest(crm, 'password', { username: 'user1', password: PASSWORD });
    const second = await openid.refreshTokenGrant(crm, first.refresh_token);
    expect(second.scope).toBe('read write');
    expect(await openid.fetchUserInfo(crm, second.access_token, app.userId)).toMatchObject({
      preferred_username: 'user1',
    });
    await openid.tokenRevocation(crm, second.refresh_token);
    expect(await outcome(app.get('/whoami', second.access_token))).toBe('401 token_revoked');
    await expect(openid.refreshTokenGrant(crm, second.refresh_token)).rejects.toMatchObject({ error: 'invalid_grant' });
  });

  it('takes each way of authenticating a client', async () => {
    const app = await startServer({}, { platform });
    const key = await webcrypto.subtle.importKey(
      'jwk',
      KEY.privateKey.export({ format: 'jwk' }),
      { name: 'ECDSA', namedCurve: 'P-256' },
      false,
      ['sign'],
    );
    for (const [id, authentication] of [
      [ODD.id, openid.ClientSecretBasic(ODD.secret)],
      [ODD.id, openid.ClientSecretPost(ODD.secret)],
      ['signer', openid.PrivateKeyJwt(key)],
    ]) {
      const { access_token } = await openid.clientCredentialsGrant(await app.discover(id, authentication, 'oidc'));
      expect((await app.get('/whoami', access_token)).body.clientId).toBe(id);
    }
    const phone = await app.discover('phone', openid.None());
    const { access_token } = await openid.genericGrantRequest(phone, 'password', {
      username: 'user1',
      password: PASSWORD,
    });
    expect((await app.get('/whoami', access_token)).body).toMatchObject({ id: app.userId, clientId: 'phone' });
  });

  it("answers curl's password grant", async () => {
    const app = await startServer({}, { platform });
    const fields = Object.entries(USER).flatMap(([name, value]) => ['-d', `${name}=${value}`]);
    const { stdout } = await promisify(execFile)('curl', [
      '-si',
      '--noproxy',
      '*',
      '-u',
      'crm:crm-secret',
      ...fields,
      `${app.url}/oauth/token`,
    ]);
    expect(stdout).toMatch(/^cache-control: no-store/im);
    await app.get('/write', JSON.parse(stdout.split('\r\n\r\n')[1]).access_token).expect(200);
  });

  it('refuses in the form of RFC 6749', async () => {
    const app = await startServer({}, { platform });
    const cases = [
      ['401 invalid_client', OWN, 'crm', 'wrong'],
      ['401 invalid_client', OWN, 'nobody'],
      ['401 invalid_client', OWN, null],
      ['401 invalid_client', { ...OWN, client_id: 'crm' }, null],
      ['401 invalid_client', { ...OWN, client_id: 'signer' }, null],
      ['401 invalid_client', OWN, 'signer', ''],
      ['401 invalid_client', { ...OWN, client_id: 'batch' }],
      ['401 invalid_client', USER, 'phone', 'a secret'],
      ['400 invalid_request', { ...OWN, client_secret: 'crm-secret' }],
      ['400 invalid_request', {}],
      ['400 invalid_request', 'grant_type=client_credentials&scope=read&scope=write'],
      ['400 invalid_request', { ...USER, password: '' }],
      ['400 invalid_request', { ...USER, username: 'a\0b' }],
      ['413 invalid_request', { ...OWN, filler: 'x'.repeat(1_100_000) }],
      ['400 unsupported_grant_type', { grant_type: 'constructor' }],
      ['400 unauthorized_client', USER, 'batch'],
      ['400 unauthorized_client', OWN, 'phone', ''],
      ['400 invalid_scope', { ...OWN, scope: 'read admin' }],
      ['400 invalid_scope', { ...USER, scope: 'write' }, 'phone', ''],
      ['400 invalid_grant', { ...USER, password: 'not the password' }],
      ['400 invalid_grant', { grant_type: 'refresh_token', refresh_token: 'unknown' }],
    ];
    const answers = [];
    for (const [, ...args] of cases) answers.push(await failure(app.form('token', ...args)));
    expect(answers).toEqual(cases.map(([expected]) => expected));
    expect(await failure(app.form('token?password=x', USER))).toBe('400 invalid_request');
    await app
      .form('token', OWN, 'crm', 'wrong')
      .expect('WWW-Authenticate', /^Basic/)
      .expect('Cache-Control', 'no-store');
    expect(app.logs.join()).not.toMatch(/crm-secret|not the password/);
  });
});

describe('access tokens', () => {
  it('follow RFC 9068, with the audience, roles and lifetime of the client', async () => {
    const app = await startServer();
    const { access_token: token } = await app.token(OWN, 'batch');
    const claims = decodeJwt(token);
    expect(decodeProtectedHeader(token).typ).toBe('at+jwt');
    expect(claims).toMatchObject({
      iss: app.issuer,
      aud: 'billing',
      sub: 'batch',
      client_id: 'batch',
      scope: 'read',
      roles: ['OPS'],
      exp: claims.iat + 60,
      jti: expect.any(String),
    });
    expect(claims).not.toHaveProperty('authorities');
    expect(await outcome(app.get('/whoami', token))).toBe('401 audience_mismatch');
    expect((await app.form('introspect', { token })).body.active).toBe(true);
    expect(decodeJwt((await app.token(USER)).access_token)).toMatchObject({
      aud: 'api',
      sub: app.userId,
      client_id: 'crm',
      jti: expect.any(String),
    });
  });

  it('work in an application that has only issuers, across a key rotation', async () => {
    const app = await startServer();
    const other = await startApp({ issuers: [{ issuer: app.issuer, audience: 'billing' }] }, { clock: app.clock });
    const before = (await app.token(OWN, 'batch')).access_token;
    await other.get('/whoami', before).expect(200);
    await app.nest.get(SigningKeys).rotate();
    app.clock.advance(3_600);
    const after = (await app.token(OWN, 'batch')).access_token;
    expect(decodeProtectedHeader(after).kid).not.toBe(decodeProtectedHeader(before).kid);
    await other.get('/whoami', after).expect(200);
    expect(await outcome(other.get('/whoami', (await app.token(OWN)).access_token))).toBe('401 audience_mismatch');
  });

  it('never let a client pass for the user of the same id, here or elsewhere', async () => {
    const app = await startServer();
    const other = await startApp({ issuers: [{ issuer: app.issuer, audience: 'api' }] }, { controllers: [Api] });
    const { id, secret } = await app.nest.get(OAuthClients).create({ id: app.userId });
    const [twin, user] = [(await app.token(OWN, id, secret)).access_token, (await app.token(USER)).access_token];
    for (const api of [app, other]) {
      const outcomes = (token) =>
        Promise.all([`/users/${id}`, `/mine?sub=${id}`].map((path) => outcome(api.get(path, token))));
      expect(await outcomes(twin)).toEqual(['403 not_owner', '403 claim_mismatch']);
      expect(await outcomes(user)).toEqual([200, 200]);
    }
    expect(await failure(app.get('/oauth/userinfo', twin))).toBe('401 invalid_token');
    expect(await outcome(app.get('/auth/sessions', twin))).toMatch(/^40[13] /);
  });

  it("serve Spring's resource servers", async () => {
    const app = await startServer({ legacyClaims: true });
    const { access_token: token } = await app.token(USER);
    const { body: key } = await app.get('/oauth/token_key').expect(200);
    const legacy = { user_name: 'user1', authorities: ['ROLE_USER'] };
    expect([key.alg, (await jwtVerify(token, createPublicKey(key.value))).payload]).toMatchObject([
      'SHA256withECDSA',
      legacy,
    ]);
    const checked = await app.get(`/oauth/check_token?token=${token}`).auth('batch', 'batch-secret');
    expect(checked.body).toMatchObject({ ...legacy, active: true, scope: ['read', 'write'], aud: ['api'] });
    expect(await failure(app.form('check_token', { token: `${token}x` }))).toBe('400 invalid_token');
    expect(await failure(app.form('check_token', { token }, null))).toBe('401 invalid_client');
  });

  it('signed with a shared secret do not give it away', async () => {
    const app = await startServer({}, { jwt: { secret: SECRET, algorithm: 'HS256' } });
    expect(await outcome(app.get('/oauth/token_key'))).toBe('404 not_found');
  });
});

describe('refresh tokens', () => {
  it('belong to their client alone', async () => {
    const app = await startServer();
    const [ours, logins] = [(await app.token(USER)).refresh_token, (await app.login()).body.refresh_token];
    expect(await failure(app.refreshAs(ours, {}, 'phone', ''))).toBe('400 invalid_grant');
    expect(await failure(app.refreshAs(logins))).toBe('400 invalid_grant');
    expect(await outcome(app.refresh(ours))).toBe('401 refresh_invalid');
    expect(await failure(app.form('revoke', { token: ours }, 'batch'))).toBe('400 unauthorized_client');
    expect((await app.form('introspect', { token: ours }, 'batch')).body).toEqual({ active: false });
    expect(await failure(app.form('introspect', { token: ours }, 'phone', ''))).toBe('401 invalid_client');
    await app.form('revoke', { token: 'unknown' }).expect(200);
    await app.refreshAs(ours).expect(200);
  });

  it('narrow scopes and never widen them', async () => {
    const app = await startServer();
    const narrow = await app.token({ ...USER, scope: 'read' });
    expect(await outcome(app.get('/write', narrow.access_token))).toBe('403 scope_missing');
    expect(await failure(app.refreshAs(narrow.refresh_token, { scope: 'read write' }))).toBe('400 invalid_scope');
    expect((await app.refreshAs(narrow.refresh_token)).body.scope).toBe('read');
    const { body } = await app.refreshAs((await app.token(USER)).refresh_token, { scope: 'read' });
    expect(decodeJwt(body.access_token).scope).toBe('read');
  });

  it('follow what userScopes allows now, up to what it allowed at first', async () => {
    let allowed = ['read', 'unasked'];
    const app = await startServer({ userScopes: async () => allowed });
    const first = await app.token(USER);
    allowed = ['read', 'write'];
    const second = (await app.refreshAs(first.refresh_token)).body;
    allowed = [];
    const third = (await app.refreshAs(second.refresh_token)).body;
    expect([first, second, third].map(({ access_token }) => decodeJwt(access_token).scope)).toEqual([
      'read',
      'read',
      undefined,
    ]);
  });

  it("are among the user's sessions, and end with them", async () => {
    const app = await startServer();
    const { access_token: token } = await app.token(USER);
    const own = (await app.login()).body.access_token;
    const sessions = (await app.get('/auth/sessions', own)).body;
    expect(JSON.stringify(sessions)).toContain('"clientId":"crm"');
    await app.post('/auth/logout', { everywhere: true }, own).expect(204);
    expect(await outcome(app.get('/whoami', token))).toBe('401 token_revoked');
  });
});

describe('guessing', () => {
  it('passwords meets the lockout of login', async () => {
    const app = await startServer();
    for (let tries = 0; tries < 3; tries++) await app.form('token', { ...USER, password: 'a wrong guess' }).expect(400);
    for (let tries = 0; tries < 2; tries++) await app.login('user1', 'a wrong guess').expect(401);
    const { body } = await app.form('token', USER).expect(429).expect('Retry-After', /^\d+$/);
    expect(body).toMatchObject({ error: 'invalid_grant', errorCode: 'account_locked' });
  });

  it("a client's secret is limited for that address alone", async () => {
    const app = await startServer();
    const from = (address, secret) => app.form('token', OWN, 'crm', secret).set('X-Forwarded-For', address);
    for (let tries = 0; tries < 20; tries++) await from('192.0.2.1', 'wrong').expect(401);
    await from('192.0.2.1', 'crm-secret').expect(429);
    await from('192.0.2.2', 'crm-secret').expect(200);
  });
});

it('takes an assertion once, and only a proper one', async () => {
  const app = await startServer();
  const now = Math.floor(Date.now() / 1000);
  const sign = (claims, key = KEY) =>
    key.sign({ iss: 'signer', sub: 'signer', aud: app.issuer, exp: now + 60, jti: randomUUID(), ...claims });
  const send = (client_assertion) =>
    app.form(
      'token',
      { ...OWN, client_assertion, client_assertion_type: 'urn:ietf:params:oauth:client-assertion-type:jwt-bearer' },
      null,
    );
  const good = await sign({ aud: `${app.issuer}/oauth/token` });
  expect((await Promise.all([send(good), send(good)])).map(({ status }) => status).sort()).toEqual([200, 401]);
  const bad = [
    { aud: 'https://other.test' },
    { aud: [app.issuer, 'https://other.test'] },
    { aud: [] },
    { iss: 'crm' },
    { sub: 'crm', iss: 'crm' },
    { exp: now - 60 },
    { exp: now + 86_400 },
    { exp: undefined },
    { nbf: now + 600 },
    { jti: undefined },
  ];
  for (const claims of bad) expect([claims, (await send(await sign(claims))).status]).toEqual([claims, 401]);
  await send(await sign({}, newKey())).expect(401);
});

describe('clients', () => {
  it('in the store have hashed secrets, and stop working when removed', async () => {
    const database = await throwawayDatabase('sqlite');
    const app = await startServer({}, { store: database.url });
    const clients = app.nest.get(OAuthClients);
    const { id, secret } = await clients.create({ scopes: ['write'] });
    const { access_token: token } = await app.token(OWN, id, secret);
    await app.get('/write', token).expect(200);
    await app.form('token', OWN, id, `${secret}x`).expect(401);
    const stored = JSON.stringify(await database.query('select * from auth_documents'));
    expect([stored.includes('$argon2id$'), stored.includes(secret)]).toEqual([true, false]);
    expect(JSON.stringify(await clients.list())).not.toMatch(/secret|argon/);

    await expect(clients.create({ id: 'crm' })).rejects.toMatchObject({ errorCode: 'account_exists' });
    await expect(clients.create({ grants: ['implicit'] })).rejects.toMatchObject({ errorCode: 'validation_failed' });
    await expect(clients.remove('crm')).rejects.toMatchObject({ errorCode: 'not_found' });
    await clients.remove(id);
    expect(await outcome(app.get('/write', token))).toBe('401 token_revoked');
    await app.form('token', OWN, id, secret).expect(401);
  });

  it("keep Spring's hashes, and secrets that curl does not encode", async () => {
    const app = await startServer({ clients: [{ id: 'old', secretHash: `{bcrypt}${await bcrypt('a+b%20', 4)}` }] });
    await app.form('token', OWN, 'old', 'a+b%20').expect(200);
    await app.form('token', OWN, 'old', 'a+b').expect(401);
  });

  it('need no accounts for their own tokens', async () => {
    const app = await startApp({ store: 'sqlite::memory:', jwt: { secret: SECRET }, oauth: { clients: [CLIENTS[1]] } });
    await app.post('/oauth/token', OWN).auth('batch', 'batch-secret').expect(200);
    await app.post('/auth/login', {}).expect(404);
    expect(app.logs.join()).toContain('jwt.issuer: is not set');
  });

  it('that are wrong stop the boot', async () => {
    const message = await bootError({
      jwt: { secret: SECRET },
      oauth: {
        clients: [
          { id: 'a' },
          { id: 'a', secret: undefined },
          { id: 'b', secretHash: 'plain', grants: ['password'], scopes: ['a"b'] },
          CLIENTS[3],
        ],
      },
    });
    for (const part of [
      'clients[0]: has no secret',
      'clients[1].secret',
      'the id a twice',
      'clients[2].secretHash',
      'clients[2].grants',
      'clients[2].scopes',
      'clients[3].jwks',
    ])
      expect(message).toContain(part);
  });
});

it.each(['oauth2', 'oidc'])('is discovered as %s under a global prefix', async (algorithm) => {
  const app = await startServer({}, { path: '/api', configure: (nest) => nest.setGlobalPrefix('api') });
  const crm = await app.discover('crm', openid.ClientSecretPost('crm-secret'), algorithm);
  const other = await startApp({ issuers: [{ issuer: app.issuer, audience: 'api' }] });
  await other.get('/whoami', (await openid.clientCredentialsGrant(crm)).access_token).expect(200);
});
