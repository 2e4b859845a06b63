import { startWith } from '../support/app.js';
import { newProver, startProvider } from '../support/authorization.js';
import { cableTo } from '../support/cable.js';
import { Shop } from '../support/pages.js';
import { AUDIENCE, ISSUER, newKey, startKeyServer } from '../support/provider.js';
import { describeWith, throwawayDatabase, throwawayRedis } from '../support/services.js';

it('binds a token to the key of a proof, which works once on two instances, and refuses every faulty one', async () => {
  const op = await startProvider({ store: (await throwawayDatabase('sqlite')).url }, { instances: 2 });
  const [prove, thief, url] = [newProver(op.clock), newProver(op.clock), `${op.base}/read`];
  const grant = (dpop) => op.oauth('token', { grant_type: 'client_credentials', client_id: 'job' }, { dpop });
  const first = await prove('POST', `${op.base}/oauth/token`);
  const { access_token: token, token_type: type } = await grant(first);
  expect([type, (await grant(first)).outcome, (await grant('x')).outcome]).toEqual([
    'DPoP',
    '400 invalid_dpop_proof',
    '400 invalid_dpop_proof',
  ]);
  const use = (dpop, text = token) =>
    op.call('/read?page=2', { headers: { authorization: `DPoP ${text}`, ...(dpop && { dpop }) } });

  const proof = await prove('GET', url, token);
  expect((await Promise.all(Array.from({ length: 10 }, () => use(proof)))).map(({ status }) => status).sort()).toEqual([
    200,
    ...Array(9).fill(401),
  ]);
  const now = Math.floor(Date.now() / 1000);
  const claims = [
    { htm: 'POST' },
    { htu: `${op.base}/orders` },
    { htu: 'https://other.example.test/api/read' },
    { iat: now - 90 },
    { iat: now + 90 },
    { iat: undefined },
    { jti: undefined },
    { ath: undefined },
  ];
  const headers = [
    { typ: 'JWT' },
    { jwk: newKey().jwk },
    { jwk: prove.privateKey.export({ format: 'jwk' }) },
    { jwk: { kty: 'oct', k: 'AA' } },
  ];
  const faulty = [
    undefined,
    thief('GET', url, token),
    ...claims.map((each) => prove('GET', url, token, each)),
    ...headers.map((each) => prove('GET', url, token, {}, each)),
  ];
  for (const [index, each] of faulty.entries())
    expect([index, await use(await each)]).toMatchObject([
      index,
      { outcome: '401 token_rejected', challenge: expect.stringMatching(/^DPoP error=/) },
    ]);

  const { access_token: bearer } = await op.oauth('token', { grant_type: 'client_credentials', client_id: 'job' });
  expect([
    (await op.use('/read', token)).status,
    (await op.use('/read', token)).status,
    (await use(await prove('GET', url, bearer), bearer)).status,
  ]).toEqual([401, 401, 401]);
  expect(await op.oauth('introspect', { token })).toMatchObject({
    active: true,
    token_type: 'DPoP',
    cnf: { jkt: prove.jkt },
  });
  expect((await op.oauth('check_token', { token })).status).toBe(400);
});

it("binds a code by dpop_jkt, and a public client's refresh token by its first proof", async () => {
  const op = await startProvider();
  const [prove, thief] = [newProver(op.clock), newProver(op.clock)];
  const by = async (prover) => prover && { dpop: await prover('POST', `${op.base}/oauth/token`) };
  const exchange = async (prover) =>
    op.exchange(await op.code({ client_id: 'cli', dpop_jkt: prove.jkt }), { client_id: 'cli' }, await by(prover));
  expect([(await exchange()).status, (await exchange(thief)).status]).toEqual([400, 400]);
  const { refresh_token: token } = await exchange(prove);
  const refresh = async (prover) => (await op.refresh(token, { client_id: 'cli' }, await by(prover))).outcome;
  expect([await refresh(), await refresh(thief), await refresh(prove)]).toEqual([
    '400 invalid_grant',
    '400 invalid_grant',
    200,
  ]);
});

it('gives a bearer token under dpop: false', async () => {
  const op = await startProvider({ oauth: { dpop: false } });
  expect(
    (await op.oauth('token', { grant_type: 'client_credentials', client_id: 'job' }, { dpop: 'x' })).token_type,
  ).toBe('Bearer');
});

describeWith(['redis'], 'with an outside issuer', () => {
  it('checks proofs only under dpop: true, once for all instances', async () => {
    const [key, redis] = [newKey(), throwawayRedis()];
    const { entry } = await startKeyServer(key);
    const start = (dpop) => startWith([Shop], { jwt: undefined, redis, issuers: [{ ...entry, dpop }] });
    const apps = [await start(false), await start(true), await start(true)];
    const prove = newProver(apps[0].clock);
    const token = await key.sign({ cnf: { jkt: prove.jkt } });
    const [proof, statuses] = [await prove('GET', 'http://api.example.test/orders', token), []];
    for (const app of apps)
      statuses.push(
        (await app.get('/orders').set({ Host: 'api.example.test', Authorization: `DPoP ${token}`, DPoP: proof }))
          .status,
      );
    expect(statuses).toEqual([401, 200, 401]);
  });

  it('publishes a resource, and keeps its tokens and the others apart', async () => {
    const [key, url] = [newKey(), 'https://api.example.test/mcp'];
    const app = await startWith([Shop], {
      jwt: undefined,
      issuers: [(await startKeyServer(key)).entry],
      resources: [{ path: '/mcp', url, scopes: 'read' }],
    });
    expect((await app.get('/.well-known/oauth-protected-resource/mcp')).body).toMatchObject({
      resource: url,
      authorization_servers: [ISSUER],
    });
    const statuses = async (aud) => {
      const token = await key.sign({ aud, scope: 'read' });
      return Promise.all(['/mcp', '/MCP/', '/read'].map(async (path) => (await app.get(path, token)).status));
    };
    expect([await statuses(url), await statuses(AUDIENCE), await statuses('other')]).toEqual([
      [200, 200, 401],
      [401, 401, 200],
      [401, 401, 401],
    ]);
  });
});

describeWith(['postgres', 'redis'], 'with Redis', () => {
  it('takes each proof once while the database is away, and also while Redis is', async () => {
    const redis = throwawayRedis();
    const cables = { store: await cableTo((await throwawayDatabase('postgres')).url), redis: await cableTo(redis.url) };
    const op = await startProvider(
      { store: cables.store.url, redis: { ...redis, url: cables.redis.url } },
      { instances: 2 },
    );
    const prove = newProver(op.clock);
    const dpop = await prove('POST', `${op.base}/oauth/token`);
    const { access_token: token } = await op.oauth(
      'token',
      { grant_type: 'client_credentials', client_id: 'job' },
      { dpop },
    );

    for (const cable of Object.values(cables)) {
      cable.cut();
      const headers = { authorization: `DPoP ${token}`, dpop: await prove('GET', `${op.base}/read`, token) };
      const use = async () => (await op.call('/read', { headers })).status;
      expect([await use(), await use(), await use()]).toEqual([200, 401, 401]);
      cable.mend();
    }
  });
});
