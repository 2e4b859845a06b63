import { text } from 'node:stream/consumers';
import { TokenService } from 'nestjs-secured';
import { outcome, SECRET, startApp } from '../support/app.js';
import { AUDIENCE, ISSUER, newKey, sendJson, startServer } from '../support/provider.js';

const key = newKey();
const inSeconds = (seconds) => Math.floor(Date.now() / 1000) + seconds;

async function startEndpoint(body) {
  const endpoint = { body, status: 200, requests: [] };
  const { url } = await startServer(async (request, response) => {
    endpoint.requests.push({
      authorization: request.headers.authorization,
      form: Object.fromEntries(new URLSearchParams(await text(request))),
    });
    sendJson(response, endpoint.body, endpoint.status);
  });
  return Object.assign(endpoint, { url });
}

describe('introspection', () => {
  const active = { active: true, sub: 'u1', aud: AUDIENCE, token_type: 'Bearer' };

  async function start(body, { introspection, ...entry } = {}, options = {}) {
    const endpoint = await startEndpoint(body);
    const issuers = [
      {
        issuer: ISSUER,
        audience: AUDIENCE,
        idPrefix: '',
        introspection: { url: endpoint.url, clientId: 'api', clientSecret: 's', ...introspection },
        ...entry,
      },
    ];
    const app = await startApp({ issuers, ...options });
    return { app, endpoint, check: (token = 'opaque') => outcome(app.get('/whoami', token)) };
  }

  it.each([
    [200, {}],
    [200, { token_type: undefined }],
    ['401 token_rejected', { active: false }],
    ['401 token_rejected', { token_type: 'refresh_token' }],
    ['401 token_rejected', { token_use: 'refresh_token' }],
    ['401 token_rejected', { token_type: 'DPoP' }],
    ['401 token_rejected', { sub: undefined }],
    ['401 token_expired', { exp: 1 }],
    ['401 token_not_yet_valid', { nbf: 4070908800 }],
    ['401 audience_mismatch', { aud: undefined }],
    ['401 issuer_untrusted', { iss: 'https://other.example.test' }],
    ['503 issuer_unavailable', { active: 'true' }],
  ])('gives %s for an answer with %p', async (expected, change) => {
    expect(await (await start({ ...active, ...change })).check()).toBe(expected);
  });

  it('takes an answer with neither type nor audience only when told to', async () => {
    const bare = { active: true, sub: 'u1' };
    expect(await (await start(bare, { audience: false })).check()).toBe('401 token_rejected');
    expect(await (await start(bare, { audience: false, introspection: { acceptUntyped: true } })).check()).toBe(200);
  });

  it('keeps an answer no longer than exp, whatever cacheFor and clockSkew allow', async () => {
    const { app, endpoint, check } = await start(
      { ...active, exp: inSeconds(20) },
      { introspection: { cacheFor: '1h' } },
    );
    expect([await check(), await check(), endpoint.requests.length]).toEqual([200, 200, 1]);
    endpoint.body = { active: false };
    app.clock.advance(21);
    expect([await check(), await check(), endpoint.requests.length]).toEqual([
      '401 token_rejected',
      '401 token_rejected',
      2,
    ]);
  });

  it('asks every time with cacheFor 0, and remembers no outage', async () => {
    const { endpoint, check } = await start(active, { introspection: { cacheFor: 0 } });
    expect(await check()).toBe(200);
    endpoint.status = 500;
    expect(await check()).toBe('503 issuer_unavailable');
    endpoint.status = 200;
    expect(await check()).toBe(200);
  });

  it("sends the provider neither junk nor another source's tokens, but its own signed ones", async () => {
    const { app, endpoint, check } = await start(active, {}, { jwt: { secret: SECRET } });
    expect([
      await check('a b&c'),
      await check(await app.sign()),
      await check(await key.sign({ iss: 'other' })),
    ]).toEqual(['401 token_malformed', 200, '401 issuer_untrusted']);
    const signed = await key.sign();
    expect([await check('a+b/c='), await check(signed)]).toEqual([200, 200]);
    expect(endpoint.requests.map(({ form }) => form.token)).toEqual(['a+b/c=', signed]);
  });

  it('sheds made-up tokens instead of passing a flood on', async () => {
    let requests = 0;
    const { app } = await start(active, {
      keys: { timeout: '300ms' },
      fetch: () => ((requests += 1), new Promise(() => undefined)),
    });
    const results = await Promise.allSettled(
      Array.from({ length: 400 }, (_, index) => app.nest.get(TokenService).verify(`junk${index}`)),
    );
    expect(new Set(results.map(({ reason }) => reason.errorCode))).toEqual(new Set(['issuer_unavailable']));
    expect(requests).toBe(256);
  });
});

describe('userinfo', () => {
  async function start(body, entry, options) {
    const endpoint = await startEndpoint(body);
    const app = await startApp({
      issuers: [
        { issuer: ISSUER, audience: AUDIENCE, publicKey: key.publicKey, userinfo: { url: endpoint.url }, ...entry },
      ],
      ...options,
    });
    return { app, endpoint };
  }

  it('is fetched once per token, even without the token cache, and never for a refused token', async () => {
    const { app, endpoint } = await start({ sub: 'u1' }, {}, { tokenCache: false });
    const token = await key.sign();
    await Promise.all(Array.from({ length: 5 }, () => app.get('/whoami', token).expect(200)));
    await app.get('/whoami', token).expect(200);
    for (const refused of [key.sign({ aud: 'other' }), key.sign({ exp: 1 }), newKey().sign()])
      await app.get('/whoami', await refused).expect(401);
    expect(endpoint.requests).toEqual([{ authorization: `Bearer ${token}`, form: {} }]);
  });

  it("adds claims, for require too, but changes none of the token's and grants no scope", async () => {
    const { app, endpoint } = await start(
      { sub: 'u1', email: 'a@example.test', roles: ['ADMIN'], scope: 'everything' },
      { require: { email: 'a@example.test' } },
    );
    expect((await app.get('/whoami', await key.sign({ roles: ['USER'] }))).body).toMatchObject({
      email: 'a@example.test',
      roles: ['USER'],
      scopes: [],
    });
    endpoint.body.email = 'b@example.test';
    expect(await outcome(app.get('/whoami', await key.sign()))).toBe('401 token_rejected');
  });

  it.each([
    [200, { email: 'no subject' }, '401 token_rejected'],
    [200, { sub: 'u2' }, '401 token_rejected'],
    [401, {}, '401 token_rejected'],
    [500, {}, '503 issuer_unavailable'],
  ])('refuses after the answer %i %j', async (status, body, expected) => {
    const { app, endpoint } = await start(body);
    endpoint.status = status;
    expect(await outcome(app.get('/whoami', await key.sign()))).toBe(expected);
  });
});
