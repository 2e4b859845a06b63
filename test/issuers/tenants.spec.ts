import { setTimeout as sleep } from 'node:timers/promises';
import { outcome, SECRET, startApp } from '../support/app.js';
import { AUDIENCE, newKey, sendJson, startServer } from '../support/provider.js';

const keys = { a: newKey('k1'), b: newKey('k1'), c: newKey('k1') };

async function start(resolver = {}, entry = {}, options = {}) {
  const state = { approved: new Set(['a', 'b']), asked: [], requests: [], down: false, failure: undefined };
  const { url } = await startServer((request, response) => {
    state.requests.push(request.url);
    const [, tenant, page] = request.url.split('/');
    const document =
      page === 'keys'
        ? { keys: [keys[tenant].jwk] }
        : { issuer: `${url}/${tenant}`, jwks_uri: `${url}/${tenant}/keys` };
    sendJson(response, document, state.down ? 500 : 200);
  });
  async function resolve(iss) {
    const tenant = iss.slice(url.length + 1);
    state.asked.push(tenant);
    await sleep(5);
    if (state.failure) throw state.failure;
    return state.approved.has(tenant) ? { issuer: iss, audience: AUDIENCE, ...entry } : undefined;
  }
  const app = await startApp({ issuers: [{ resolve, ...resolver }], ...options });
  const tokenOf = (tenant, signer = tenant) => keys[signer].sign({ iss: `${url}/${tenant}` });
  return { app, url, state, tokenOf, check: async (...who) => outcome(app.get('/whoami', await tokenOf(...who))) };
}

describe('tenants that are resolved at run time', () => {
  it("keeps each tenant's keys and users apart", async () => {
    const { app, url, tokenOf, check } = await start({}, {}, { jwt: { secret: SECRET } });
    const ids = await Promise.all(
      [tokenOf('a'), tokenOf('b'), app.sign()].map(async (token) => (await app.get('/whoami', await token)).body.id),
    );
    expect(ids).toEqual([`${url}/a#u1`, `${url}/b#u1`, 'u1']);
    expect(await check('a', 'b')).toBe('401 signature_invalid');
  });

  it("takes an entry's own idPrefix", async () => {
    const { app, tokenOf } = await start({}, { idPrefix: '' });
    expect((await app.get('/whoami', await tokenOf('a'))).body.id).toBe('u1');
  });

  it('fetches nothing for an issuer that is not approved, and asks again a little later', async () => {
    const { app, state, check } = await start();
    for (let count = 0; count < 5; count++) expect(await check('c')).toBe('401 issuer_untrusted');
    for (const iss of [{ $ne: null }, 'x'.repeat(3000), undefined]) {
      expect(await outcome(app.get('/whoami', await keys.a.sign({ iss })))).toBe('401 issuer_untrusted');
    }
    expect([state.asked, state.requests]).toEqual([['c'], []]);
    state.approved.add('c');
    app.clock.advance(5);
    expect(await check('c')).toBe(200);
  });

  it('asks once for callers who arrive together, and keeps at most max tenants', async () => {
    const { state, check } = await start({ max: 1 });
    expect(await Promise.all(Array.from({ length: 10 }, () => check('a')))).toEqual(Array(10).fill(200));
    for (const tenant of ['c', 'a', 'b', 'a']) await check(tenant);
    expect(state.asked).toEqual(['a', 'c', 'b', 'a']);
  });

  it('stops the tokens of a removed tenant after cacheFor, cached ones too', async () => {
    const { app, state, tokenOf } = await start({ cacheFor: '1m' });
    const token = await tokenOf('a');
    await app.get('/whoami', token).expect(200);
    state.approved.delete('a');
    app.clock.advance(61);
    expect(await outcome(app.get('/whoami', token))).toBe('401 issuer_untrusted');
  });

  it("keeps a tenant's keys through an outage, however often it asks again", async () => {
    const { app, state, check } = await start();
    expect(await check('a')).toBe(200);
    state.down = true;
    for (let round = 0; round < 2; round++) {
      app.clock.advance(601);
      expect(await check('a')).toBe(200);
    }
    expect(state.asked).toEqual(['a', 'a', 'a']);
  });

  it('answers 503 while resolve fails, and recovers', async () => {
    const { app, state, check } = await start();
    state.failure = new Error('database down');
    expect(await check('a')).toBe('503 issuer_unavailable');
    expect(app.logs.at(-1)).toContain('threw: database down');
    state.failure = undefined;
    expect(await check('a')).toBe(200);
  });

  it.each([
    ['503 issuer_unavailable', '.audience: is undefined', { audience: undefined }],
    ['503 issuer_unavailable', 'shows no iss to resolve', { introspection: { clientId: 'a', clientSecret: 'b' } }],
    ['401 issuer_untrusted', 'returned an entry for another issuer', { issuer: 'http://127.0.0.1/other' }],
  ])('answers %s for an entry that is wrong', async (expected, reason, entry) => {
    const { app, state, check } = await start({}, entry);
    expect(await check('a')).toBe(expected);
    expect(app.logs.at(-1)).toContain(reason);
    expect(state.requests).toEqual([]);
  });

  it('refreshes no keys of a dropped tenant, or after the application closes', async () => {
    const { app, state, check } = await start({ max: 1 }, { keys: { refreshEvery: '20ms' } });
    await check('a');
    await check('b');
    await sleep(100);
    state.requests = [];
    await sleep(150);
    expect(state.requests.filter((path) => path.startsWith('/a/'))).toEqual([]);
    await app.close();
    await sleep(100);
    state.requests = [];
    await sleep(150);
    expect(state.requests).toEqual([]);
  });
});
