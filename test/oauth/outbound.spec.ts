import { text } from 'node:stream/consumers';
import { HttpModule, HttpService } from '@nestjs/axios';
import { Controller, Get, Inject } from '@nestjs/common';
import { decodeJwt } from 'jose';
import { OutboundClients, Public } from 'nestjs-secured';
import { firstValueFrom } from 'rxjs';
import { bootError, eventually, onCleanup, outcome, PLATFORMS, SECRET, startApp, startWith } from '../support/app.js';
import { API, API_CLIENT, startOpenIdProvider } from '../support/openid-provider.js';
import { newKey, sendJson, startServer } from '../support/provider.js';

async function outboundOf(billing, setup) {
  const app = await startWith([], { outbound: { billing } }, setup);
  return { ...app, outbound: app.nest.get(OutboundClients) };
}

/** Gives the tokens t1, t2 and so on at /token. Elsewhere it tells which one came, refuses `revoked`, and obeys `?to=`. */
async function startService() {
  const service = { asked: [], revoked: [], calls: 0, down: false };
  const { url } = await startServer(async (request, response) => {
    const [{ pathname, searchParams }, body] = [new URL(request.url, 'http://localhost'), await text(request)];
    const token = request.headers.authorization?.replace('Bearer ', '') ?? null;
    if (pathname === '/token') {
      service.asked.push(Object.fromEntries(new URLSearchParams(body)));
      if (service.down) return sendJson(response, { error: 'invalid_client' }, 401);
      return sendJson(response, { access_token: `t${service.asked.length}`, token_type: 'Bearer', expires_in: 100 });
    }
    service.calls += 1;
    if (searchParams.has('to')) return response.writeHead(307, { location: searchParams.get('to') }).end();
    return sendJson(response, { token, body }, service.revoked.includes(token) ? 401 : 200);
  });
  const entry = { tokenUrl: `${url}/token`, clientId: 'crm', clientSecret: 'crm-secret', baseUrl: `${url}/v1` };
  return Object.assign(service, { url, entry });
}

describe('with a real provider', () => {
  it('100 parallel calls fetch one token', async () => {
    const provider = await startOpenIdProvider();
    const service = await startApp({ issuers: [{ issuer: provider.url, audience: API }] });
    const { outbound } = await outboundOf({
      issuer: provider.url,
      ...API_CLIENT,
      scopes: ['orders.read'],
      baseUrl: service.url,
    });
    const callers = await Promise.all(
      Array.from({ length: 100 }, async () => (await outbound.fetch('billing', '/whoami')).json()),
    );
    expect(new Set(callers.map(({ clientId, scopes }) => `${clientId} ${scopes}`))).toEqual(
      new Set(['api:1 orders.read']),
    );
    expect(provider.count('/token')).toBe(1);
  });

  it('a private key stands in for the secret', async () => {
    const key = newKey();
    // Under Jest a clone has another Object than the provider's, which then takes no client's keys.
    const clone = jest
      .spyOn(globalThis, 'structuredClone')
      .mockImplementation((value) => JSON.parse(JSON.stringify(value)));
    onCleanup(() => clone.mockRestore());
    const signer = { client_id: 'signer', token_endpoint_auth_method: 'private_key_jwt', jwks: { keys: [key.jwk] } };
    const provider = await startOpenIdProvider(
      {},
      { clients: [{ ...signer, grant_types: ['client_credentials'], redirect_uris: [], response_types: [] }] },
    );
    const entry = { issuer: provider.url, clientId: 'signer' };
    const good = await outboundOf({ ...entry, privateKey: key.privateKey });
    expect(decodeJwt(await good.outbound.token('billing')).client_id).toBe('signer');
    const bad = await outboundOf({ ...entry, privateKey: newKey().privateKey });
    await expect(bad.outbound.token('billing')).rejects.toMatchObject({
      errorCode: 'issuer_unavailable',
      detail: expect.stringContaining('invalid_client'),
    });
  });
});

describe('a token', () => {
  it("is asked for with Auth0's audience", async () => {
    const service = await startService();
    const { outbound } = await outboundOf({ ...service.entry, audience: API, authMethod: 'post' });
    await outbound.token('billing');
    expect(service.asked).toEqual([
      { grant_type: 'client_credentials', audience: API, client_id: 'crm', client_secret: 'crm-secret' },
    ]);
    await expect(outbound.token('biling')).rejects.toThrow(/Did you mean.*billing/);
  });

  it('is renewed before it expires, and serves through an outage until then', async () => {
    const service = await startService();
    const { outbound, clock, logs } = await outboundOf(service.entry);
    await outbound.token('billing');
    clock.advance(80);
    expect(await outbound.token('billing')).toBe('t1');
    await eventually(async () => expect(await outbound.token('billing')).toBe('t2'));
    service.down = true;
    clock.advance(80);
    expect(await outbound.token('billing')).toBe('t2');
    clock.advance(20);
    for (let calls = 0; calls < 5; calls++)
      await expect(outbound.token('billing')).rejects.toMatchObject({ errorCode: 'issuer_unavailable' });
    expect([service.asked.length, logs.join().includes('crm-secret')]).toEqual([3, false]);
    service.down = false;
    clock.advance(2);
    expect(await outbound.token('billing')).toBe('t4');
  });
});

describe.each(['fetch', 'axios'])('through %s', (kind) => {
  async function start() {
    const service = await startService();
    const { outbound, nest } = await outboundOf(service.entry, { imports: [HttpModule.register({ proxy: false })] });
    const http = nest.get(HttpService);
    outbound.intercept('billing', http);
    const byFetch = async (path) => {
      const response = await outbound.fetch('billing', path, { method: 'POST', body: 'hello' });
      return { status: response.status, data: await response.json() };
    };
    const byAxios = (path) =>
      firstValueFrom(http.post(`${service.url}/v1${path}`, 'hello')).catch((error) => error.response);
    return { service, outbound, http, post: kind === 'fetch' ? byFetch : byAxios };
  }

  it('a 401 is tried again once, with one new token for all who were refused', async () => {
    const { service, post } = await start();
    service.revoked.push('t1');
    const answers = await Promise.all([post('/a'), post('/b'), post('/c')]);
    expect(answers.map(({ data }) => data)).toEqual(Array(3).fill({ token: 't2', body: 'hello' }));
    Object.assign(service, { revoked: ['t2', 't3', 't4'], calls: 0 });
    expect([(await post('/a')).status, service.calls]).toEqual([401, 2]);
  });

  it('a redirect takes the token no further than baseUrl', async () => {
    const [{ service, post }, other] = [await start(), await startService()];
    const tokenAt = async (to) => (await post(`/a?to=${encodeURIComponent(to)}`)).data.token;
    expect(await tokenAt('/v1/b')).toBe('t1');
    for (const to of ['/v10', '/v1/../admin', `${other.url}/v1`, `${other.url}/?to=${service.url}/v1/back`])
      expect([to, await tokenAt(to)]).toEqual([to, null]);
  });

  it('an address outside baseUrl gets no token', async () => {
    const [{ service, outbound, http }, other] = [await start(), await startService()];
    for (const address of [
      `${other.url}/v1`,
      `${service.url}/v1/../admin`,
      `${service.url}/v1/..%2fadmin`,
      `${service.url}/v1x`,
    ]) {
      if (kind === 'fetch') await expect(outbound.fetch('billing', address)).rejects.toThrow('is not within');
      else expect((await firstValueFrom(http.get(address))).data.token).toBeNull();
    }
    await expect(outbound.fetch('billing', other.url.replace('http:', ''))).rejects.toThrow('is not within');
    expect(service.asked).toEqual([]);
  });
});

it.each(PLATFORMS)("a relay sends each caller's own token, on %s", async (platform) => {
  @Controller()
  class Relay {
    constructor(@Inject(OutboundClients) readonly outbound) {}
    @Public() @Get('relay') async relay() {
      return (await this.outbound.fetch('billing', 'a')).json();
    }
  }
  const service = await startService();
  const app = await startWith([Relay], { outbound: { billing: { relay: true, baseUrl: service.url } } }, { platform });
  const tokens = await Promise.all(['a', 'b', 'c'].map((sub) => app.sign({ sub })));
  const answers = await Promise.all(tokens.map((token) => app.get('/relay', token)));
  expect(answers.map(({ body }) => body.token)).toEqual(tokens);
  expect([await outcome(app.get('/relay')), await outcome(app.get('/relay', 'forged'))]).toEqual(
    Array(2).fill('401 token_missing'),
  );
});

it('wrong entries stop the boot', async () => {
  const message = await bootError({
    jwt: { secret: SECRET },
    outbound: {
      a: { clientId: 'a', clientSecret: undefined },
      b: { relay: true, clientId: 'b', baseUrl: 'http://billing.example.test' },
    },
  });
  for (const part of ['a: needs issuer or tokenUrl', 'a.clientSecret', 'b: relays', 'b.baseUrl'])
    expect(message).toContain(`outbound.${part}`);
});
