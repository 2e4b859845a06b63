import { Controller, Get, Injectable } from '@nestjs/common';
import { AccessMap, Public, RateLimit, Secured } from 'nestjs-secured';
import { LocalCounters } from '../../src/rate-limit/rate-counters.js';
import { bootError, eventually, outcome, PLATFORMS, SECRET, startWith, TestClock } from '../support/app.js';
import { cableTo } from '../support/cable.js';
import { describeWith, SERVICES, throwawayRedis } from '../support/services.js';

const [LIMITED, MISSING] = ['429 rate_limited', '401 token_missing'];

@RateLimit({ requests: 2, window: '10s' })
@Controller()
class Api {
  @Get('plain') plain() {}
  @Get('other') other() {}
  @Public() @RateLimit(false) @Get('free') free() {}
  @Get('user') @RateLimit({ requests: 1, perUser: true }) @Secured('USER') user() {}
  @RateLimit({ requests: 1, keyGenerator: async ({ query }) => query.key }) @Get('key') key() {}
  @Public()
  @RateLimit({ requests: 2, windowInSeconds: 1 })
  @RateLimit({ requests: 3, window: '1h' })
  @Get('two')
  two() {}
}

async function outcomes(...requests) {
  const all = [];
  for (const request of requests) all.push(await outcome(request));
  return all;
}

describe.each(PLATFORMS)('on %s', (platform) => {
  async function start(options) {
    const app = await startWith([Api], options, { platform });
    const [one, two] = await Promise.all(['u1', 'u2'].map((sub) => app.sign({ sub, roles: ['USER'] })));
    return { ...app, one, two, from: (address, path, token) => app.get(path, token).set('X-Forwarded-For', address) };
  }

  it('counts by address and handler, refused callers too, until the window ends', async () => {
    const { get, from, one, clock } = await start();
    await get('/plain')
      .expect(401)
      .expect('RateLimit', '"route";r=1;t=10')
      .expect('RateLimit-Policy', '"route";q=2;w=10');
    await get('/plain', one).expect(200);
    await get('/plain', one)
      .expect(429)
      .expect('Retry-After', /^(9|10)$/)
      .expect('RateLimit', /;r=0;/);
    expect(await outcomes(get('/other', one), from('192.0.2.1', '/plain', one))).toEqual([200, 200]);
    clock.advance(10);
    await get('/plain', one).expect(200);
  });

  it('counts IPv6 by its /64', async () => {
    const { from, one } = await start();
    const addresses = ['2001:db8::1', '2001:db8::2', '2001:DB8:0:0:ffff::', '2001:db8:0:1::1'];
    expect(await outcomes(...addresses.map((each) => from(each, '/plain', one)))).toEqual([200, 200, LIMITED, 200]);
  });

  it('counts a user at any address, and strangers by theirs', async () => {
    const { get, from, one, two, sign } = await start();
    const roleless = await sign({ sub: 'u3' });
    expect(
      await outcomes(
        get('/user'),
        get('/user', 'junk'),
        get('/user', one),
        from('192.0.2.1', '/user', one),
        get('/user', two),
        get('/user', roleless),
        get('/user', roleless),
      ),
    ).toEqual([MISSING, LIMITED, 200, LIMITED, 200, '403 role_missing', LIMITED]);
  });

  it('counts a key for callers who pass the rules, whatever they make of it', async () => {
    const { get, one, two, logs } = await start();
    expect(
      await outcomes(
        get('/key?key=hush'),
        get('/key?key=hush', one),
        get('/key?key=hush', two),
        get('/key?key=b', one),
      ),
    ).toEqual([MISSING, 200, LIMITED, 200]);
    expect(
      await outcomes(get('/key?key=1&key=2', one), get('/key?key=3&key=4', one), get('/key', one), get('/key', one)),
    ).toEqual([200, LIMITED, 200, LIMITED]);
    expect(logs.join()).not.toContain('hush');
  });

  it('holds two limits at once', async () => {
    const { get, clock } = await start();
    await get('/two').expect('RateLimit-Policy', '"route";q=2;w=1, "route-2";q=3;w=3600');
    await get('/two').expect(200);
    clock.advance(1);
    expect(await outcomes(get('/two'), get('/two'))).toEqual([200, LIMITED]);
  });

  it('shares the global limit between all routes but the exempt', async () => {
    const { get, one, nest } = await start({ rateLimit: { requests: 2 } });
    expect(await outcomes(get('/plain'), get('/other', one), get('/two'), get('/free'))).toEqual([
      MISSING,
      200,
      LIMITED,
      200,
    ]);
    const around = (path) =>
      nest
        .get(AccessMap)
        .routes()
        .find((route) => route.path === path).around;
    expect([around('/user'), around('/free')]).toEqual([
      ['global limit of 2 in 60 s per address', 'limit of 1 in 60 s per user'],
      undefined,
    ]);
  });
});

describeWith(['redis'], 'while Redis is away', () => {
  it('each instance limits on its own, and says so once', async () => {
    const cable = await cableTo(SERVICES.redis);
    const options = { redis: { ...throwawayRedis(), url: cable.url } };
    const [first, second] = [await startWith([Api], options), await startWith([Api], options)];
    expect(await outcomes(first.get('/plain'), first.get('/plain'), second.get('/plain'))).toEqual([
      MISSING,
      MISSING,
      LIMITED,
    ]);
    await first.close();
    cable.cut();
    expect(await outcomes(second.get('/other'), second.get('/other'), second.get('/other'))).toEqual([
      MISSING,
      MISSING,
      LIMITED,
    ]);
    expect(second.logs.filter((line) => line.includes('Redis failed'))).toHaveLength(1);
    cable.mend();
    await eventually(async () => expect(await outcome(second.get('/other'))).toBe(MISSING));
  });
});

it('forgets idle keys beyond its bound, and not a busy one', () => {
  const [counters, quota] = [new LocalCounters(new TestClock()), { count: 1, seconds: 3_600 }];
  counters.take('idle', quota);
  for (let index = 0; index < 120_000; index++) counters.take(index % 10_000 ? String(index) : 'busy', quota);
  expect([counters.take('idle', quota).used, counters.take('busy', quota).used]).toEqual([1, 13]);
});

it('stops the boot for a wrong limit, and for one that limits nothing', async () => {
  @Controller()
  class Wrong {
    @RateLimit({ requests: 0, window: '1.5s', perUsr: true }) @Get('a') a() {}
    @RateLimit({ requests: 1, window: 1, windowInSeconds: 1 }) @Get('b') b() {}
  }
  @Injectable()
  class Service {
    @RateLimit({ requests: 1 }) work() {}
  }
  const message = await bootError(
    { jwt: { secret: SECRET }, rateLimit: {} },
    { controllers: [Wrong], providers: [Service] },
  );
  for (const part of [
    'rateLimit.requests: is required',
    'Wrong.a: @RateLimit.requests',
    'whole seconds',
    'perUser',
    'Wrong.b: @RateLimit: has window and',
    'Service.work: @RateLimit does nothing',
  ])
    expect(message).toContain(part);
});
