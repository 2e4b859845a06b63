import { text } from 'node:stream/consumers';
import { Controller, Get, Param } from '@nestjs/common';
import { Audit, Cached, OutboundClients, ResponseCache, Secured } from 'nestjs-secured';
import { Registry } from 'prom-client';
import { bootError, eventually, outcome, PLATFORMS, SECRET, startWith } from '../support/app.js';
import { sendJson, startServer } from '../support/provider.js';

@Controller()
class Api {
  calls = 0;
  @Audit({ level: 'critical' }) @Secured('ADMIN', 'SUPPORT') @Get('users') users() {}
  @Cached({ key: 'product-{#id}' }) @Get('products/:id') product(@Param('id') id) {
    return { id, call: ++this.calls };
  }
}

it.each(PLATFORMS)(
  'serves the figures of each guarded route at metrics.path on %s, to administrators',
  async (platform) => {
    const app = await startWith([Api], { metrics: { registry: new Registry(), path: '/metrics' } }, { platform });
    const [support, admin] = [await app.sign({ roles: ['SUPPORT', 'MADE_UP'] }), await app.sign({ roles: ['ADMIN'] })];
    for (const token of [support, support, admin]) await app.get('/users', token).expect(200);
    expect([await outcome(app.get('/metrics')), await outcome(app.get('/metrics', support))]).toEqual([
      '401 token_missing',
      '403 role_missing',
    ]);
    const { text: figures } = await app
      .get('/metrics', admin)
      .expect(200)
      .expect('Content-Type', /^text\/plain/);
    expect(figures).toContain('auth_route_calls_total{transport="http",route="GET /users",role="SUPPORT"} 2');
    expect(figures).toContain('auth_route_seconds_count{route="GET /users"} 3');
    expect(figures).toContain('auth_decision_seconds_count{transport="http",route="GET /users"} 3');
    expect(figures).not.toContain('MADE_UP');
    await eventually(() => expect(app.logs.join('\n')).toMatch(/^error: .*"level":"critical"/m));
  },
);

it('lets an entry of paths say who reads the metrics', async () => {
  const start = (rule) =>
    startWith([], { metrics: { registry: new Registry(), path: 'metrics' }, paths: { '/metrics': rule } });
  await (await start('public')).get('/metrics').expect(200);
  const app = await start('OPS');
  expect([
    await outcome(app.get('/metrics', await app.sign({ roles: ['OPS'] }))),
    await outcome(app.get('/metrics', await app.sign({ roles: ['ADMIN'] }))),
  ]).toEqual([200, '403 role_missing']);
});

it('takes {#name} in a cache key', async () => {
  const app = await startWith([Api]);
  const token = await app.sign({});
  const callOf = async (id) => (await app.get(`/products/${id}`, token)).body.call;
  expect([await callOf(1), await callOf(2), await callOf(1)]).toEqual([1, 2, 1]);
  await app.nest.get(ResponseCache).evict('product-1');
  expect([await callOf(1), await callOf(2)]).toEqual([3, 2]);
});

it('sends outbound.x.parameters to the token endpoint, and refuses those that the module writes', async () => {
  const { url } = await startServer(async (request, response) =>
    sendJson(response, { access_token: await text(request) }),
  );
  const entry = { tokenUrl: url, clientId: 'c', clientSecret: 's' };
  const app = await startWith([], { outbound: { x: { ...entry, parameters: { organization: 'a&b' } } } });
  expect(await app.nest.get(OutboundClients).token('x')).toBe('grant_type=client_credentials&organization=a%26b');
  expect(
    await bootError({ jwt: { secret: SECRET }, outbound: { x: { ...entry, parameters: { grant_type: 'password' } } } }),
  ).toContain('has grant_type, which the other options decide');
});
