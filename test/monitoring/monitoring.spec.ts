import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { Controller, Get, Inject } from '@nestjs/common';
import { HealthCheckService, TerminusModule } from '@nestjs/terminus';
import { Audit, AuthHealth, Cached, Public, Secured } from 'nestjs-secured';
import { register, Registry } from 'prom-client';
import { eventually, onCleanup, SECRET, startAccounts, startApp, startWith } from '../support/app.js';
import { cableTo } from '../support/cable.js';
import { newKey, sendJson, startKeyServer } from '../support/provider.js';
import { describeWith, SERVICES, throwawayDatabase, throwawayRedis } from '../support/services.js';

@Controller()
class Api {
  @Cached() @Audit({ action: 'read', metrics: true }) @Get('items/:id') item() {}
  @Secured('ADMIN') @Get('admin') admin() {}
}

describe('metrics', () => {
  it("count decisions, verifications, cache hits, key fetches and logins, with no caller's text", async () => {
    const [registry, key] = [new Registry(), newKey()];
    const provider = await startKeyServer(key);
    const app = await startAccounts(
      true,
      { metrics: { registry }, issuers: [{ ...provider.entry, idPrefix: 'x:' }] },
      { controllers: [Api] },
    );
    const { access_token: token } = await app.signUp('mine');
    await app.login('mine', 'a wrong password');
    for (const path of ['/items/mine', '/items/mine', '/admin', '/mine']) await app.get(path, token);
    await app.get('/admin', await key.sign({ iss: 'https://mine.example.test' }));
    await app.get('/items/1', await key.sign()).expect(200);

    const text = await registry.metrics();
    for (const line of [
      'decisions_total{transport="http",route="GET /items/:id",outcome="success",error_code=""} 3',
      'decisions_total{transport="http",route="GET /admin",outcome="denied",error_code="role_missing"} 1',
      'verification_seconds_count{error_code=""} 2',
      'verification_seconds_count{error_code="issuer_untrusted"} 1',
      'cache_lookups_total{cache="token",result="hit"} 2',
      'cache_lookups_total{cache="response",result="hit"} 1',
      'key_fetches_total{source="issuers[0]",outcome="success"} 1',
      'logins_total{outcome="success",error_code=""} 1',
      'logins_total{outcome="denied",error_code="credentials_invalid"} 1',
      'audited_seconds_count{action="read",outcome="success"} 3',
    ])
      expect(text).toContain(`auth_${line}\n`);
    expect(text).not.toContain('mine');
  });

  it('are shared by two applications in a process, and go with the last', async () => {
    const apps = [await startWith([Api], { metrics: true }), await startWith([Api], { metrics: true })];
    await apps[0].get('/admin');
    await apps[0].close();
    await apps[1].get('/admin');
    expect(await register.metrics()).toContain('error_code="token_missing"} 2');
    await apps[1].close();
    expect(register.getMetricsAsArray()).toEqual([]);
  });

  it('go out on diagnostics_channel without the option', async () => {
    const messages = [];
    const listener = (message) => messages.push(message);
    subscribe('nestjs-secured:decision', listener);
    onCleanup(() => unsubscribe('nestjs-secured:decision', listener));
    await (await startWith([Api])).get('/admin');
    expect(messages).toEqual([
      { transport: 'http', route: 'GET /admin', outcome: 'denied', errorCode: 'token_missing' },
    ]);
  });
});

describe('health', () => {
  @Controller()
  class Probe {
    constructor(
      @Inject(HealthCheckService) readonly terminus,
      @Inject(AuthHealth) readonly auth,
    ) {}
    @Public() @Get('health') check() {
      return this.terminus.check([() => this.auth.check()]);
    }
  }
  const setup = { controllers: [Probe], imports: [TerminusModule.forRoot({ logger: false })] };
  const report = async (app, status) => (await app.get('/health').expect(status)).body.details.auth;

  it('is down until an issuer has keys, with no token to prompt a fetch, and degraded while old keys serve', async () => {
    const provider = await startKeyServer(newKey());
    const fail = (response) => sendJson(response, {}, 500);
    provider.answer = fail;
    const app = await startApp({ issuers: [{ ...provider.entry, keys: { refreshEvery: 1 } }] }, setup);
    expect(await report(app, 503)).toMatchObject({ status: 'down', issuers: { 'issuers[0]': 'down' } });
    provider.answer = undefined;
    app.clock.advance(6);
    expect(await report(app, 200)).toEqual({
      status: 'up',
      degraded: false,
      issuers: { 'issuers[0]': 'up' },
      audit: { status: 'up', queued: 0, dropped: 0 },
    });
    provider.answer = fail;
    await eventually(async () =>
      expect(await report(app, 200)).toMatchObject({ degraded: true, issuers: { 'issuers[0]': 'degraded' } }),
    );
  });

  describeWith(['postgres', 'redis'], 'with servers', () => {
    it('is degraded without Redis, and down without the store', async () => {
      const [store, redis] = [await cableTo((await throwawayDatabase('postgres')).url), await cableTo(SERVICES.redis)];
      const app = await startApp(
        { accounts: true, jwt: { secret: SECRET }, store: store.url, redis: { ...throwawayRedis(), url: redis.url } },
        setup,
      );
      expect(await report(app, 200)).toMatchObject({ degraded: false, keys: 'up', store: 'up', redis: 'up' });
      redis.cut();
      expect(await report(app, 200)).toMatchObject({ degraded: true, redis: 'down' });
      store.stall();
      expect(await report(app, 503)).toMatchObject({ store: 'down' });
      store.mend();
      redis.mend();
      await eventually(async () => expect((await report(app, 200)).degraded).toBe(false));
    });
  });
});
