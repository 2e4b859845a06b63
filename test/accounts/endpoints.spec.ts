import { Controller, Post, VersioningType } from '@nestjs/common';
import { AccessMap, Public } from 'nestjs-secured';
import { outcome, PASSWORD, PLATFORMS, startAccounts, WhoAmIController } from '../support/app.js';

const credentials = { username: 'user1', password: PASSWORD };

describe.each(PLATFORMS)('the generated endpoints on %s', (platform) => {
  it('describes the caller at me, and in headers for a proxy at validate', async () => {
    const app = await startAccounts(true, {}, { platform });
    const token = await app.sign({ username: 'é\r\nX-Injected: 1', roles: ['A,B', 'C'], scope: 's' });
    const caller = {
      id: 'u1',
      username: 'é\r\nX-Injected: 1',
      roles: ['A,B', 'C'],
      permissions: [],
      scopes: ['s'],
      groups: [],
    };
    await app.get('/auth/me', token).expect(200, caller);
    const { headers } = await app.get('/auth/validate', token).expect(200, caller);
    expect(headers).toMatchObject({
      'x-user-id': 'u1',
      'x-user-name': '%C3%A9%0D%0AX-Injected:%201',
      'x-user-email': '',
      'x-user-roles': 'A%2CB,C',
      'cache-control': 'no-store',
    });
    for (const path of ['/auth/me', '/auth/validate']) expect(await outcome(app.get(path))).toBe('401 token_missing');
    await app.get('/.well-known/jwks.json').expect(200, { keys: [] });
  });

  it('can be moved, removed and restricted', async () => {
    const endpoints = {
      register: { roles: ['ADMIN'] },
      login: { path: '/token/' },
      refresh: false,
      sessions: { path: 'devices' },
      changePassword: false,
      validate: { roles: 'PROXY' },
      jwks: { path: 'keys' },
    };
    const app = await startAccounts(
      { path: '/id/v1', endpoints },
      { defaultRule: 'STAFF' },
      { platform, controllers: [] },
    );
    expect(
      app.nest
        .get(AccessMap)
        .routes()
        .filter(({ handler }) => handler.startsWith('AuthController'))
        .map(({ method, path, rule }) => `${method} ${path}: ${rule}`),
    ).toEqual([
      'GET /id/v1/devices: signed in',
      'DELETE /id/v1/devices/:id: signed in',
      'POST /id/v1/logout: signed in',
      'GET /id/v1/me: signed in',
      'POST /id/v1/register: role ADMIN',
      'POST /id/v1/token: public',
      'GET /id/v1/validate: role PROXY',
      'GET /keys: public',
    ]);
    expect(await outcome(app.post('/id/v1/register', credentials))).toBe('401 token_missing');
    await app.post('/id/v1/register', credentials, await app.sign({ roles: ['ADMIN'] })).expect(201);
    const { body } = await app.post('/id/v1/token', credentials).expect(200);
    expect(await outcome(app.get('/id/v1/validate', body.access_token))).toBe('403 role_missing');
    await app.post('/id/v1/refresh', body).expect(404);
    await app.post('/id/v1/logout', {}, body.access_token).expect(204);
  });

  it('follows the global prefix and the default version, with the key set at the root', async () => {
    @Public()
    @Controller()
    class Other {
      @Post('auth/login/other') other() {}
    }
    const configure = (nest) =>
      nest
        .setGlobalPrefix('api', { exclude: ['whoami'] })
        .enableVersioning({ type: VersioningType.URI, defaultVersion: '1' });
    const app = await startAccounts(
      true,
      { jwt: { algorithm: 'ES256' } },
      { platform, configure, controllers: [WhoAmIController, Other] },
    );
    await app.post('/api/v1/auth/register', credentials).expect(201);
    const login = await app.post('/api/v1/auth/login', credentials).expect(200);
    const { access_token } = (await app.post('/api/v1/auth/refresh', login.body).expect(200)).body;
    await app.get('/v1/whoami', access_token).expect(200);
    await app.post('/api/v1/auth/logout', {}, access_token).expect(204);
    expect(await outcome(app.get('/api/v1/auth/me', access_token))).toBe('401 token_revoked');
    expect((await app.get('/.well-known/jwks.json').expect(200)).body.keys).toHaveLength(1);
    expect(await outcome(app.post('/api/v1/auth/login').type('json').send('{'))).toBe('400 validation_failed');
    expect(await outcome(app.post('/api/v1/auth/login/other').type('json').send('{'))).toBe(400);
  });
});
