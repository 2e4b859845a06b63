import {
  BadRequestException,
  ClassSerializerInterceptor,
  Controller,
  Get,
  Headers,
  Param,
  Post,
  Query,
  Res,
  Sse,
  StreamableFile,
  UseInterceptors,
} from '@nestjs/common';
import { Exclude, Expose } from 'class-transformer';
import fc from 'fast-check';
import { Auth, BindClaim, Cached, CurrentUser, Owner, Public, ResponseCache, Secured } from 'nestjs-secured';
import { map, of } from 'rxjs';
import { bootError, eventually, outcome, PLATFORMS, SECRET, startWith } from '../support/app.js';
import { cableTo } from '../support/cable.js';
import { describeWith, SERVICES, throwawayRedis } from '../support/services.js';

class Author {
  @Exclude() passwordHash = 'hidden';
  joined = new Date(0);
  @Expose() get year() {
    return this.joined.getUTCFullYear();
  }
}
class Note {
  @Exclude() ownerId = 'u1';
  authors = [new Author()];
}
class Money {
  #cents = 5;
  toJSON() {
    return this.#cents;
  }
}

const spoiler = { intercept: (_, next) => next.handle().pipe(map((result) => (result.list.push('x'), result))) };

@Cached()
@Controller()
class Api {
  runs = 0;
  gate;

  @Public() @Get('echo/:id') echo(@Param('id') id, @Query() query, @Headers('x-lang') lang) {
    this.runs += 1;
    const { id: user, claims } = Auth.user() ?? {};
    return { id, query, lang, user, tenant: claims?.tenant };
  }
  @Cached({ key: 'pair-{a}-{b}', ttl: '10s' }) @Get('pair') pair(@Query('a') a, @Query('b') b, @CurrentUser() user) {
    return { a, b, user: user.id, run: ++this.runs };
  }
  @Cached({ perUser: false, key: 'shared' }) @Secured('USER') @Get('shared') async shared(
    @BindClaim('plan', { default: 'free' }) plan: string,
  ) {
    const run = ++this.runs;
    await this.gate;
    return { run, plan };
  }
  @Get('note')
  @Owner({ entityField: 'ownerId' })
  @UseInterceptors(ClassSerializerInterceptor)
  @Cached({ perUser: false })
  note() {
    this.runs += 1;
    return new Note();
  }
  @UseInterceptors(spoiler) @Get('list') list() {
    return { list: [++this.runs] };
  }
  @Cached({ condition: (result) => result !== 'unwanted' }) @Get('odd/:kind') odd(
    @Param('kind') kind,
    @Res({ passthrough: true }) response,
  ) {
    this.runs += 1;
    if (kind === 'error') throw new BadRequestException();
    if (kind === 'status') response.status(404);
    return (
      {
        file: new StreamableFile(Buffer.from('a')),
        many: of(1, 2),
        money: { price: new Money() },
        huge: 'x'.repeat(5e6),
      }[kind] ?? kind
    );
  }
  @Post('write') write() {
    return { run: ++this.runs };
  }
}

async function start(options, platform) {
  const app = await startWith([Api], { context: true, ...options }, { platform });
  const [one, two] = await Promise.all(['u1', 'u2'].map((sub) => app.sign({ sub, roles: ['USER'] })));
  const body = async (path, token = one) => (await app.get(path, token).expect(200)).body;
  return { ...app, one, two, body, api: app.nest.get(Api), cache: app.nest.get(ResponseCache) };
}

for (const [platform, needs] of [...PLATFORMS.map((each) => [each, []]), ['fastify', ['redis']]]) {
  describeWith(needs, `on ${platform}, in ${needs[0] ?? 'memory'}`, () => {
    const begin = () => start(needs[0] && { redis: throwawayRedis() }, platform);

    it("no sequence of callers gets another's answer", async () => {
      const app = await begin();
      const callers = [
        {},
        ...[
          { sub: 'a' },
          { sub: 'a', tenant: 'b' },
          { sub: 'a:b' },
          { sub: 'a","b' },
          { sub: 'undefined' },
          { sub: 'A' },
        ],
      ];
      const text = fc.constantFrom('a', 'b', 'a:b', 'a-b');
      const call = fc.record({
        caller: fc.constantFrom(...callers),
        id: text,
        query: fc.constantFrom({}, { q: 'a' }, { q: ['a', 'b'] }, { q: 'a,b' }),
        lang: fc.constantFrom('a', 'b'),
      });
      let calls = 0;
      const property = fc.asyncProperty(fc.array(call, { minLength: 8, maxLength: 8 }), async (sequence) => {
        await Promise.all(
          sequence.map(async ({ caller, id, query, lang }) => {
            calls += 1;
            const { body } = await app
              .get(`/echo/${id}`, caller.sub && (await app.sign(caller)))
              .query(query)
              .set('x-lang', lang);
            expect(body).toEqual({ id, query, lang, user: caller.sub, tenant: caller.tenant });
          }),
        );
      });
      await fc.assert(property, { seed: 7, numRuns: 40 });
      expect(app.api.runs).toBeLessThan(calls * 0.7);
    });

    it('keeps values in a template apart, and evicts by name for all users', async () => {
      const { body, two, cache, clock } = await begin();
      const paths = ['/pair?a=x-y&b=z', '/pair?a=x&b=y-z', '/pair?a=other&b=z'];
      const runs = async (token) => [
        (await body(paths[0], token)).run,
        (await body(paths[1], token)).run,
        (await body(paths[2], token)).run,
      ];
      expect([await runs(), await runs(two), await runs()]).toEqual([
        [1, 2, 3],
        [4, 5, 6],
        [1, 2, 3],
      ]);
      expect(await cache.evict('pair-other-z')).toBe(true);
      expect([await runs(), await runs(two)]).toEqual([
        [1, 2, 7],
        [4, 5, 8],
      ]);
      clock.advance(10);
      if (!needs[0]) expect(await runs()).toEqual([9, 10, 11]);
    });

    it('runs concurrent misses once, and checks the rules on each hit', async () => {
      const { get, body, one, two, sign, api, nest } = await begin();
      let arrived = 0;
      api.gate = new Promise((resolve) =>
        nest.getHttpServer().on('request', () => ++arrived === 20 && setTimeout(resolve, 500)),
      );
      expect(
        await Promise.all(Array.from({ length: 20 }, (_, index) => body('/shared', [one, two][index % 2]))),
      ).toEqual(Array(20).fill({ run: 1, plan: 'free' }));
      expect([await outcome(get('/shared')), await outcome(get('/shared', await sign()))]).toEqual([
        '401 token_missing',
        '403 role_missing',
      ]);
      expect(await body('/shared', await sign({ roles: ['USER'], plan: 'gold' }))).toEqual({ run: 2, plan: 'gold' });
    });

    it('does not keep a result that was begun before an eviction', async () => {
      const { body, api, cache } = await begin();
      let open;
      api.gate = new Promise((resolve) => (open = resolve));
      const early = body('/shared');
      await eventually(() => expect(api.runs).toBe(1));
      await cache.evict('shared');
      open();
      expect([(await early).run, (await body('/shared')).run]).toEqual([1, 2]);
    });

    it('checks the owner, and hides excluded fields, on a hit', async () => {
      const { get, body, two, api } = await begin();
      const shown = { authors: [{ joined: '1970-01-01T00:00:00.000Z', year: 1970 }] };
      expect([await body('/note'), await body('/note'), await outcome(get('/note', two)), api.runs]).toEqual([
        shown,
        shown,
        '403 not_owner',
        1,
      ]);
    });

    it('gives each caller a copy', async () => {
      const { body } = await begin();
      expect([await body('/list'), await body('/list'), await body('/list')]).toEqual(
        Array(3).fill({ list: [1, 'x'] }),
      );
    });

    it('keeps no error, stream, write, or result that it cannot copy', async () => {
      const { get, post, one, api, logs } = await begin();
      const runsOf = async (send) => {
        api.runs = 0;
        const [first, second] = [await send(), await send()];
        expect([second.status, second.body]).toEqual([first.status, first.body]);
        return api.runs;
      };
      for (const kind of ['money', 'error', 'status', 'file', 'many', 'huge', 'unwanted'])
        expect([kind, await runsOf(() => get(`/odd/${kind}`, one))]).toEqual([kind, 2]);
      expect(await runsOf(() => get('/odd/plain', one))).toBe(1);
      expect([(await post('/write', {}, one)).body.run, (await post('/write', {}, one)).body.run]).toEqual([2, 3]);
      expect(logs.filter((line) => line.includes('@Cached'))).toEqual([
        expect.stringContaining('a Money, which has private state'),
      ]);
    });
  });
}

describeWith(['redis'], 'two instances', () => {
  it('share entries and evictions, hide excluded fields, and answer without Redis', async () => {
    const cable = await cableTo(SERVICES.redis);
    const options = { redis: { ...throwawayRedis(), url: cable.url } };
    const [first, second] = [await start(options), await start(options)];
    await first.body('/shared');
    await first.body('/shared');
    await second.body('/shared');
    expect(second.api.runs).toBe(0);
    await first.cache.evict('shared');
    await second.body('/shared');
    expect(second.api.runs).toBe(1);
    for (const app of [first, first, second, second])
      expect(JSON.stringify(await app.body('/note'))).not.toMatch(/hidden|ownerId/);
    cable.cut();
    expect([(await second.body('/shared')).run, await second.cache.evict('shared')]).toEqual([3, false]);
  });
});

it('drops the oldest entries beyond its bounds', async () => {
  const { body } = await start({ cache: { max: 2 } });
  const runs = [];
  for (const a of [1, 2, 3, 3, 1]) runs.push((await body(`/pair?a=${a}&b=0`)).run);
  expect(runs).toEqual([1, 2, 3, 3, 4]);
});

it('stops the boot on a write, a stream and a misspelt template', async () => {
  @Controller()
  class Wrong {
    @Cached() @Post('a') a() {}
    @Cached() @Sse('b') b() {}
    @Cached() @Get('c') c(@Res() _) {}
    @Cached({ key: 'd-{idd}', ttl: 0 }) @Get('d/:id') d() {}
  }
  const message = await bootError({ jwt: { secret: SECRET } }, { controllers: [Wrong] });
  for (const part of [
    'a: @Cached: is for reads',
    'b: @Cached: cannot keep a stream',
    'c: @Cached: cannot keep what',
    'd: @Cached.key: names {idd}',
    'd: @Cached.ttl',
  ])
    expect(message).toContain(`Wrong.${part}`);
});
