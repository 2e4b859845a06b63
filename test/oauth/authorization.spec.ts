import { ForbiddenException } from '@nestjs/common';
import { createRemoteJWKSet, decodeJwt, jwtVerify } from 'jose';
import { AccessMap, OAuthClients } from 'nestjs-secured';
import { bootError, eventually, PASSWORD, SECRET, startAccounts, startWith } from '../support/app.js';
import { CALLBACK, CLIENTS, startProvider } from '../support/authorization.js';
import { agentAt, Shop } from '../support/pages.js';
import { describeWith, ENGINES, throwawayDatabase } from '../support/services.js';
import { Users } from '../support/users.js';

const DEVICE = 'urn:ietf:params:oauth:grant-type:device_code';
const errorOf = ({ location }) => location.searchParams.get('error');

describe('the authorization endpoint', () => {
  it('shows a page, and never redirects, for a bad client_id or redirect_uri', async () => {
    const op = await startProvider();
    const uris = [
      undefined,
      `${CALLBACK}/`,
      `${CALLBACK}?a=1`,
      `${CALLBACK}#a`,
      'https://client.example.test:8443/cb',
      'https://CLIENT.example.test/cb',
      'javascript:alert(1)',
    ];
    const loopback = [
      'http://127.0.0.1:80@evil.test/cb',
      'http://127.0.0.1.evil.test/cb',
      'http://127.0.0.1:1/other',
      'http://127.0.0.1:99999/cb',
    ];
    const addresses = [
      ...[undefined, '<script>', 'job'].map((id) => op.addressOf({ client_id: id })),
      ...uris.map((uri) => op.addressOf({ redirect_uri: uri })),
      ...loopback.map((uri) => op.addressOf({ client_id: 'cli', redirect_uri: uri })),
      `${op.addressOf()}&redirect_uri=${CALLBACK}`,
    ];
    for (const address of addresses) {
      const { status, location, text } = await op.agent.send(address);
      expect([address, status, location, /<h1>/.test(text), /<script>/.test(text)]).toEqual([
        address,
        400,
        undefined,
        true,
        false,
      ]);
    }
    expect(
      (await op.approve(op.addressOf({ client_id: 'cli', redirect_uri: 'http://127.0.0.1:49152/cb' }))).location.href,
    ).toMatch(/^http:\/\/127.0.0.1:49152\/cb\?code=/);
  });

  it('sends any other fault back to the client, with state and iss', async () => {
    const op = await startProvider();
    for (const [parameters, error] of [
      [{ response_type: undefined }, 'invalid_request'],
      [{ response_type: 'token' }, 'unsupported_response_type'],
      [{ response_type: 'code id_token' }, 'unsupported_response_type'],
      [{ response_mode: 'fragment' }, 'invalid_request'],
      [{ code_challenge: undefined }, 'invalid_request'],
      [{ code_challenge_method: 'plain' }, 'invalid_request'],
      [{ code_challenge_method: undefined }, 'invalid_request'],
      [{ scope: 'admin' }, 'invalid_scope'],
      [{ resource: 'https://other.example.test' }, 'invalid_target'],
      [{ prompt: 'none login' }, 'invalid_request'],
      [{ prompt: 'none' }, 'consent_required'],
      [{ max_age: '-1' }, 'invalid_request'],
      [{ request: 'a.b.' }, 'request_not_supported'],
      [{ request_uri: CALLBACK }, 'request_uri_not_supported'],
      [{ id_token_hint: 'a.b.c' }, 'invalid_request'],
      [{ nonce: 'n'.repeat(3_000) }, 'invalid_request'],
    ])
      expect([
        parameters,
        Object.fromEntries((await op.agent.send(op.addressOf(parameters))).location.searchParams),
      ]).toEqual([parameters, { error, error_description: expect.any(String), state: 's', iss: op.base }]);
    expect(errorOf(await op.approve(op.addressOf(), 'deny'))).toBe('access_denied');
    expect(errorOf(await agentAt(op).send(op.addressOf({ prompt: 'none' })))).toBe('login_required');
  });

  it('takes a POST, and ignores the parameters and scopes that it has no use for', async () => {
    const op = await startProvider();
    const extras = {
      client_id: 'own',
      display: 'popup',
      ui_locales: 'se',
      claims_locales: 'se',
      acr_values: '1',
      claims: '{}',
      extra: 'x',
      scope: 'address phone openid',
      state: 'ä &=',
    };
    const { location } = await op.agent.go(`${op.base}/oauth/authorize`, {
      body: new URL(op.addressOf(extras)).searchParams,
    });
    expect([
      location.searchParams.get('state'),
      (await op.exchange(location.searchParams.get('code'), { client_id: 'own' })).scope,
    ]).toEqual(['ä &=', 'openid']);
  });

  it('asks for consent once, again for more or on prompt=consent, and never for a first party', async () => {
    const op = await startProvider();
    const asks = async (parameters) =>
      (await op.agent.send(op.addressOf(parameters))).location.pathname.endsWith('/consent');
    const page = await op.agent.go(op.addressOf());
    expect(page.text).toMatch(/<bdi>&#34;&#62;&#60;script&#62;[^]*client.example.test/);
    expect(
      (
        await op.agent.send(page.url, {
          body: { decision: 'allow' },
          headers: { origin: 'https://client.example.test' },
        })
      ).status,
    ).toBe(403);
    expect((await op.agent.send(page.url, { body: { decision: 'allow' } })).status).toBe(303);
    const wishes = [
      {},
      { scope: 'read' },
      { client_id: 'own' },
      { scope: 'write' },
      { prompt: 'consent' },
      { resource: `${op.base}/mcp` },
      { client_id: 'cli' },
    ];
    expect(await Promise.all(wishes.map(asks))).toEqual([false, false, false, true, true, true, true]);
  });

  it('honours prompt=login, max_age and id_token_hint, and a refresh renews no auth_time', async () => {
    const op = await startProvider();
    const first = await op.tokens({ client_id: 'own', nonce: 'n1' });
    const { payload } = await jwtVerify(
      first.id_token,
      createRemoteJWKSet(new URL(`${op.origin}/.well-known/jwks.json`)),
      { issuer: op.base, audience: 'own' },
    );
    expect(payload).toMatchObject({ sub: op.user.id, nonce: 'n1', amr: ['pwd'] });
    // The access cookie has expired by then.
    op.clock.advance(3_600);
    const timeAfter = async (parameters) => {
      let answer = await op.agent.go(op.addressOf({ client_id: 'own', login_hint: 'one', ...parameters }));
      if (answer.text.includes('value="one"')) answer = await op.agent.signIn('one', answer.url);
      return (
        errorOf(answer) ??
        decodeJwt((await op.exchange(answer.location.searchParams.get('code'), { client_id: 'own' })).id_token)
          .auth_time - payload.auth_time
      );
    };
    expect(await timeAfter({ prompt: 'none', id_token_hint: first.id_token })).toBe(0);
    expect(await timeAfter({ max_age: '10000' })).toBe(0);
    expect(await timeAfter({ max_age: '1', prompt: 'none' })).toBe('login_required');
    expect(await timeAfter({ max_age: '1' })).toBeGreaterThanOrEqual(3_600);
    op.clock.advance(10);
    expect(await timeAfter({ prompt: 'login' })).toBeGreaterThanOrEqual(3_610);
    const again = await op.refresh(first.refresh_token, { client_id: 'own' });
    expect([again.id_token, again.access_token].map((token) => decodeJwt(token).auth_time)).toEqual([
      payload.auth_time,
      payload.auth_time,
    ]);

    // Leaving the login page and going on is no sign-in.
    op.clock.advance(10);
    const { location } = await op.agent.send(op.addressOf({ client_id: 'own', prompt: 'login' }));
    expect((await op.agent.go(location.searchParams.get('returnTo'))).text).toContain('Sign in');
    await op.person('two');
    await op.agent.signIn('two');
    expect(await timeAfter({ prompt: 'none', id_token_hint: first.id_token })).toBe('login_required');
  });

  it("sends people to the application's own pages, which decide through the endpoints", async () => {
    const op = await startProvider({
      accounts: { pages: false },
      oauth: { clients: [{ ...CLIENTS[0], grants: ['authorization_code'] }], loginUrl: '/login', consentUrl: '/ask' },
    });
    const { location } = await agentAt(op).send(op.addressOf());
    const request = (await op.agent.send(location.searchParams.get('returnTo'))).location.searchParams.get('request');
    expect(JSON.parse((await op.agent.send(`/api/auth/consents/request?request=${request}`)).text)).toMatchObject({
      scopes: ['openid', 'read'],
      destination: 'client.example.test',
    });
    const { url } = JSON.parse(
      (await op.agent.send('/api/auth/consents/request', { body: { request, decision: 'allow' } })).text,
    );
    expect(await op.exchange(new URL(url).searchParams.get('code'))).toMatchObject({ status: 200 });
    expect(await op.agent.send(op.addressOf({ client_id: 'x' }))).toMatchObject({
      status: 400,
      text: expect.stringContaining('<p>The application'),
    });
  });

  it('is off without a page, and stops the boot for clients that cannot work', async () => {
    const routes = (await startAccounts(true, { oauth: true })).nest.get(AccessMap).routes();
    expect(routes.filter(({ path }) => /authorize|consent|device|oauth\/(logout|register)/.test(path))).toEqual([]);
    const code = { grants: ['authorization_code'] };
    const clients = [
      { id: 'a', ...code },
      ...['javascript:alert(1)', 'http://example.test/cb', 'https://a.test/#x', 'https://*.a.test/'].map((uri, id) => ({
        id: `c${id}`,
        ...code,
        redirectUris: [uri],
        pkce: false,
      })),
    ];
    const message = await bootError({ accounts: true, oauth: { clients, registration: true } });
    expect(message.match(/cannot be redirected to/g)).toHaveLength(4);
    for (const part of [
      'needs a login page',
      'redirectUris: is required',
      'cannot be false for a public client',
      'registration: needs a page',
    ])
      expect(message).toContain(part);
    expect(await bootError({ accounts: { cookies: true, pages: true }, jwt: { secret: SECRET }, oauth: true })).toMatch(
      /jwt.issuer: is required[^]*cannot sign ID tokens/,
    );
  });
});

describe('a code', () => {
  it('needs its client, that client’s secret, its redirect_uri and its verifier, within a minute', async () => {
    const op = await startProvider({ oauth: { clients: [...CLIENTS, { ...CLIENTS[1], id: 'old', pkce: false }] } });
    for (const more of [
      { redirect_uri: `${CALLBACK}/x` },
      { redirect_uri: undefined },
      { code_verifier: 'w'.repeat(43) },
      { code_verifier: undefined },
    ])
      expect([more, (await op.exchange(await op.code(), more)).outcome]).toEqual([more, '400 invalid_grant']);
    const code = await op.code();
    expect([
      (await op.exchange(code, { client_id: 'own' })).outcome,
      (await op.exchange(code, { client_secret: undefined })).outcome,
    ]).toEqual(['400 invalid_grant', '401 invalid_client']);
    const { refresh_token: token } = await op.exchange(code);
    expect([
      (await op.refresh(token, { client_secret: undefined })).outcome,
      (await op.refresh(token, { client_id: 'own' })).outcome,
    ]).toEqual(['401 invalid_client', '400 invalid_grant']);

    const withoutPkce = async (verifier) =>
      (
        await op.exchange(await op.code({ client_id: 'old', code_challenge: undefined }), {
          client_id: 'old',
          client_secret: 'own-secret',
          code_verifier: verifier,
        })
      ).outcome;
    expect([await withoutPkce(undefined), await withoutPkce('v'.repeat(43))]).toEqual([200, '400 invalid_grant']);
    const late = await op.code();
    op.clock.advance(61);
    expect((await op.exchange(late)).outcome).toBe('400 invalid_grant');
  });

  it.each([
    ['a new password', (op) => op.accounts.setPassword(op.user.id, PASSWORD)],
    ['a disabled account', (op) => op.accounts.disable(op.user.id)],
    ['a removed account', (op) => op.accounts.remove(op.user.id)],
    ['a withdrawn consent', (op) => op.agent.send('/api/auth/consents/partner', { method: 'DELETE' })],
  ])('and the tokens before it end with %s, of accounts.users too', async (_, change) => {
    const op = await startProvider({ accounts: { users: Users } }, { providers: [Users] });
    const [tokens, code] = [await op.tokens(), await op.code()];
    await change(op);
    const outcomes = [
      await op.exchange(code),
      await op.refresh(tokens.refresh_token),
      await op.use('/read', tokens.access_token),
    ];
    expect(outcomes.map(({ outcome }) => outcome)).toEqual([
      '400 invalid_grant',
      '400 invalid_grant',
      '401 token_revoked',
    ]);
  });

  it("passes the application's hooks, and gives no more than userScopes", async () => {
    const hooks = {
      beforeSignIn: (_, { method, request }) =>
        method === 'oauth' && request.body.client_id === 'own' && Promise.reject(new ForbiddenException()),
    };
    const op = await startProvider({ accounts: { hooks }, oauth: { userScopes: () => ['read'] } });
    expect([
      (await op.tokens({ scope: 'openid read write' })).scope,
      (await op.tokens({ client_id: 'own' })).outcome,
    ]).toEqual(['openid read', '400 invalid_grant']);
  });

  it('and a consent are not for a later client of the same id', async () => {
    const op = await startProvider();
    const clients = op.nest.get(OAuthClients);
    const create = () =>
      clients.create({
        id: 'crm',
        public: true,
        grants: ['authorization_code'],
        redirectUris: [CALLBACK],
        scopes: 'read',
      });
    await create();
    const code = await op.code({ client_id: 'crm' });
    await clients.remove('crm');
    await create();
    expect((await op.exchange(code, { client_id: 'crm' })).outcome).toBe('400 invalid_grant');
    expect(errorOf(await op.agent.send(op.addressOf({ client_id: 'crm', prompt: 'none' })))).toBe('consent_required');
  });
});

for (const engine of ENGINES)
  describeWith([engine], `on two instances with ${engine}`, () => {
    it('lets one of 50 uses of a code succeed, ends that on a replay, and ends a withdrawn client everywhere', async () => {
      const op = await startProvider({ store: (await throwawayDatabase(engine)).url }, { instances: 2 });
      const raced = await op.code();
      const outcomes = await Promise.all(Array.from({ length: 50 }, () => op.exchange(raced)));
      expect(outcomes.map(({ status }) => status).sort()).toEqual([200, ...Array(49).fill(400)]);
      const statuses = (token) => Promise.all(op.apps.map(async (app) => (await app.get('/api/read', token)).status));

      const code = await op.code();
      const [replayed, kept, other] = [
        await op.exchange(code),
        await op.tokens(),
        await op.tokens({ client_id: 'cli' }),
      ];
      expect(await statuses(replayed.access_token)).toEqual([200, 200]);
      op.clock.advance(120);
      await op.exchange(code);
      await eventually(async () => expect(await statuses(replayed.access_token)).toEqual([401, 401]));
      expect([(await op.refresh(replayed.refresh_token)).status, await statuses(kept.access_token)]).toEqual([
        400,
        [200, 200],
      ]);

      await op.agent.go(`${op.ui}/account?tab=sessions`, { body: { intent: 'withdraw', item: 'partner' } });
      await eventually(async () => expect(await statuses(kept.access_token)).toEqual([401, 401]));
      expect([
        await statuses(other.access_token),
        JSON.parse((await op.agent.send('/api/auth/consents')).text),
      ]).toMatchObject([[200, 200], [{ clientId: 'cli' }]]);
    });
  });

describe("a client's tokens", () => {
  it('pass only routes that name their scope, manage no account, and tell only what was granted', async () => {
    const op = await startProvider({ apiKeys: true, organizations: true });
    const [partner, own] = [await op.tokens(), await op.tokens({ client_id: 'own' })];
    const outcomes = (token, ...paths) => Promise.all(paths.map(async (path) => (await op.use(path, token)).outcome));
    expect(
      await outcomes(
        partner.access_token,
        '/read',
        '/orders',
        '/staff',
        '/auth/me',
        '/auth/organizations',
        '/auth/consents',
      ),
    ).toEqual([
      200,
      '403 scope_missing',
      '403 role_missing',
      '403 scope_missing',
      '403 scope_missing',
      '403 session_required',
    ]);
    expect(await outcomes(own.access_token, '/orders', '/auth/consents', '/auth/api-keys')).toEqual([
      200,
      '403 session_required',
      '403 session_required',
    ]);
    expect([(await op.use('/open', partner.access_token)).id, (await op.use('/open', own.access_token)).id]).toEqual([
      undefined,
      op.user.id,
    ]);
    expect((await op.use('/orders', (await op.refresh(partner.refresh_token)).access_token)).outcome).toBe(
      '403 scope_missing',
    );
    expect(JSON.stringify([partner.access_token, partner.id_token].map(decodeJwt))).not.toMatch(/email|username/);
    const asClient = await agentAt(op).send(op.addressOf({ client_id: 'own' }), {
      headers: { authorization: `Bearer ${own.access_token}` },
    });
    expect(asClient.location.pathname).toBe('/api/auth/ui/login');
  });

  it('get userinfo by scope, by GET and by POST', async () => {
    const op = await startProvider();
    const infoFor = async (scope) => op.use('/oauth/userinfo', (await op.tokens({ scope })).access_token);
    const bare = { sub: op.user.id, status: 200, outcome: 200, challenge: null };
    expect(await infoFor('openid')).toEqual(bare);
    expect(await infoFor('email openid')).toEqual({ ...bare, email: 'one@example.test', email_verified: true });
    expect(await infoFor('openid profile')).toEqual({ ...bare, preferred_username: 'one', name: 'User One' });
    expect((await infoFor('read')).outcome).toBe('403 insufficient_scope');
    expect(await op.oauth('userinfo', { access_token: (await op.tokens()).access_token })).toEqual(bare);
  });

  it('are held the same way by another application, and an ID token is no access token at either', async () => {
    const op = await startProvider();
    const api = await startWith([Shop], { jwt: undefined, issuers: [{ issuer: op.base, audience: false }] });
    const { access_token: token, id_token: idToken } = await op.tokens();
    expect(
      await Promise.all([api.get('/read', token), api.get('/orders', token), api.get('/orders', idToken)]),
    ).toMatchObject([{ status: 200 }, { status: 403 }, { status: 401 }]);
    expect([
      await op.use('/orders', idToken),
      await op.use('/oauth/userinfo', idToken),
      await op.oauth('introspect', { token: idToken }),
    ]).toMatchObject([{ outcome: '401 token_rejected' }, { status: 401 }, { active: false }]);
  });

  it('are bound to the resource of their grant', async () => {
    const op = await startProvider();
    const resource = `${op.base}/mcp`;
    const metadataUrl = `${op.origin}/.well-known/oauth-protected-resource/api/mcp`;
    expect((await op.call('/mcp', { headers: { accept: 'text/html' } })).challenge).toBe(
      `Bearer realm="api", resource_metadata="${metadataUrl}", scope="read"`,
    );
    expect(await (await fetch(metadataUrl)).json()).toMatchObject({
      resource,
      authorization_servers: [op.base],
      scopes_supported: ['read'],
    });
    const [bound, plain] = [await op.tokens({ resource, scope: undefined }), await op.tokens()];
    const renewed = await op.refresh(bound.refresh_token);
    const outcomes = [
      await op.use('/mcp', renewed.access_token),
      await op.use('/read', renewed.access_token),
      await op.use('/mcp', plain.access_token),
    ];
    expect([bound.scope, ...outcomes.map(({ outcome }) => outcome)]).toEqual([
      'read',
      200,
      '401 audience_mismatch',
      '401 audience_mismatch',
    ]);
    const widened = [
      await op.exchange(await op.code(), { resource }),
      await op.refresh(plain.refresh_token, { resource }),
      await op.refresh(renewed.refresh_token, { resource: op.base }),
    ];
    expect(widened.map(({ outcome }) => outcome)).toEqual(Array(3).fill('400 invalid_target'));
  });
});

it('signs out at once for an id_token_hint, asks otherwise, and redirects only to a registered address', async () => {
  const op = await startProvider();
  const [online, offline] = [await op.tokens(), await op.tokens({ scope: 'read offline_access' })];
  const logout = (parameters) =>
    op.agent.go(
      `${op.base}/oauth/logout?${new URLSearchParams({ post_logout_redirect_uri: `${CALLBACK}/out`, state: 's', ...parameters })}`,
    );
  for (const parameters of [
    {},
    { id_token_hint: online.access_token },
    { id_token_hint: online.id_token, client_id: 'own' },
    { id_token_hint: online.id_token, post_logout_redirect_uri: CALLBACK },
  ])
    expect(await logout(parameters)).toMatchObject({ status: 400, location: undefined });
  expect((await logout({ client_id: 'partner' })).text).toContain('Stay signed in');
  op.clock.advance(3_600);
  expect([(await logout({ id_token_hint: online.id_token })).location.href, op.agent.jar.size]).toEqual([
    `${CALLBACK}/out?state=s`,
    0,
  ]);
  expect([(await op.refresh(online.refresh_token)).status, (await op.refresh(offline.refresh_token)).status]).toEqual([
    400, 200,
  ]);
  await op.agent.signIn();
  expect((await op.agent.go((await logout({ client_id: 'partner' })).url, { body: {} })).location.href).toBe(
    `${CALLBACK}/out?state=s`,
  );
});

it('gives a device its tokens once, after a decision, and caps the guesses at its code', async () => {
  const op = await startProvider();
  const begin = () => op.oauth('device', { client_id: 'cli', scope: 'read' });
  const poll = async ({ device_code }, client_id = 'cli') =>
    (await op.oauth('token', { grant_type: DEVICE, client_id, device_code })).outcome;
  const [allowed, denied, late] = [await begin(), await begin(), await begin()];
  expect([await poll(allowed), await poll(allowed), await poll(allowed, 'own')]).toEqual([
    '400 authorization_pending',
    '400 slow_down',
    '400 invalid_grant',
  ]);
  await op.approve(`${allowed.verification_uri}?user_code=${allowed.user_code.toLowerCase().replace('-', ' ')}`);
  await op.approve(denied.verification_uri_complete, 'deny');
  expect(
    (await Promise.all([poll(allowed), poll(allowed), poll(allowed)])).filter((each) => each === 200),
  ).toHaveLength(1);
  expect([await poll(allowed), await poll(denied), (await op.oauth('device', { client_id: 'job' })).outcome]).toEqual([
    '400 invalid_grant',
    '400 access_denied',
    '400 unauthorized_client',
  ]);
  for (let guess = 0; guess < 10; guess++)
    expect((await op.agent.go(allowed.verification_uri_complete)).status).toBe(404);
  expect((await op.agent.go(late.verification_uri_complete)).status).toBe(429);
  op.clock.advance(601);
  expect(await poll(late)).toBe('400 expired_token');
});
