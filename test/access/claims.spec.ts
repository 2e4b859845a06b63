import {
  Body,
  Controller,
  createParamDecorator,
  Get,
  Headers,
  Param,
  ParseIntPipe,
  Post,
  Query,
  ValidationPipe,
} from '@nestjs/common';
import { BindClaim, MatchClaim, Public } from 'nestjs-secured';
import { outcome, PLATFORMS, startWith } from '../support/app.js';

const Tenant = createParamDecorator(async (_, context) => context.switchToHttp().getRequest().headers['x-tenant']);
const double = { transform: (value) => value * 2 };
let handled = 0;

@Controller()
class Api {
  @Get('param/:id') param(@Param('id', ParseIntPipe) @MatchClaim('sub') _id) {
    handled += 1;
  }
  @Get('query') query(@MatchClaim('tenants') @Query('tenant') _tenant) {}
  @Post('body') body(@Body('org') @MatchClaim('org.id') _org) {}
  @Get('header') header(@Headers('X-Org') @MatchClaim('https://example.com/org') _org) {}
  @Get('keyed') keyed(@Headers('X-Api-Key') @MatchClaim('org') _key) {}
  @Get('custom') custom(@Tenant() @MatchClaim('tenants') _tenant) {}
  @Get('lenient') lenient(@Query('org') @MatchClaim('org', { lenient: true }) _org) {}
  @Get('case') anyCase(@Query('email') @MatchClaim('email', { ignoreCase: true }) _email) {}
  @Get('inherited') inherited(@Query('name') @MatchClaim('constructor.name') _name) {}

  @Get('number') number(@BindClaim('c') value: number) {
    return { value };
  }
  @Get('boolean') boolean(@BindClaim('c') value: boolean) {
    return { value };
  }
  @Get('string') string(@BindClaim('c') value: string) {
    return { value };
  }
  @Get('date') date(@BindClaim('c') value: Date) {
    return { value: value.toISOString() };
  }
  @Get('array') array(@BindClaim('c') value: string[]) {
    return { value };
  }
  @Get('raw') raw(@BindClaim('c') value: unknown) {
    return { value };
  }
  @Get('typed') typed(@BindClaim('c', { type: Number }) a, @BindClaim('c', { type: 'string' }) b) {
    return { value: [a, b] };
  }
  @Get('optional') optional(@BindClaim('c', { optional: true }) value?: number) {
    return { value };
  }
  @Get('default') fallback(@BindClaim('c', { default: 5 }) value) {
    return { value };
  }
  @Get('piped') piped(@BindClaim('c', double) a: number, @BindClaim('d', { default: 1 }, double) b: number) {
    return { value: [a, b] };
  }
  @Get('push') push(@BindClaim('c', { default: [] }) value: string[]) {
    value.push('x');
    return { value };
  }
  @Public() @Get('open') open(@BindClaim('c', { default: 1 }) value: number) {
    return { value };
  }
}

describe.each(PLATFORMS)('claim decorators on %s', (platform) => {
  const start = () =>
    startWith(
      [Api],
      {},
      { platform, configure: (nest) => nest.useGlobalPipes(new ValidationPipe({ transform: true })) },
    );

  it('matches a parameter with a claim, wherever both are', async () => {
    const app = await start();
    const token = await app.sign({ sub: 7, tenants: ['a', 'b'], org: { id: '3' }, 'https://example.com/org': 'o1' });
    const pairs = [
      [app.get('/param/7', token), app.get('/param/8', token)],
      [app.get('/query?tenant=b', token), app.get('/query?tenant=c', token)],
      [app.post('/body', { org: 3 }, token), app.post('/body', { org: 4 }, token)],
      [app.get('/header', token).set('x-org', 'o1'), app.get('/header', token).set('x-org', 'o2')],
      [app.get('/custom', token).set('x-tenant', 'a'), app.get('/custom', token).set('x-tenant', 'c')],
    ];
    handled = 0;
    for (const [matching, other] of pairs) {
      expect((await matching).ok).toBe(true);
      expect(await outcome(other)).toBe('403 claim_mismatch');
    }
    expect(handled).toBe(1);
  });

  it('never matches a list, an object or nothing', async () => {
    const app = await start();
    const token = await app.sign({ tenants: ['a', 'b', '', null], org: { id: '3' } });
    for (const path of [
      '/query',
      '/query?tenant=',
      '/query?tenant=a&tenant=b',
      '/query?tenant=a,b',
      '/query?tenant=null',
      '/inherited?name=Object',
    ]) {
      expect([path, await outcome(app.get(path, token))]).toEqual([path, '403 claim_mismatch']);
    }
    for (const body of [undefined, {}, { org: ['3'] }, { org: { id: '3' } }, { org: null }]) {
      expect(await outcome(app.post('/body', body, token))).toBe('403 claim_mismatch');
    }
    expect(await outcome(app.get('/query', await app.sign()))).toBe('403 claim_mismatch');
  });

  it('logs both values of a mismatch, unless their name suggests a secret', async () => {
    const app = await start();
    await app.get('/lenient?org=x', await app.sign({ org: 'y' })).expect(403);
    expect(app.logs.at(-1)).toContain('expected org in the query to match the claim org, "y", received "x"');
    await app
      .get('/keyed', await app.sign({ org: 'hunter1' }))
      .set('x-api-key', 'hunter2')
      .expect(403);
    expect(app.logs.at(-1)).not.toContain('hunter');
  });

  it('is lenient only towards a token without the claim', async () => {
    const app = await start();
    expect(await outcome(app.get('/lenient?org=x', await app.sign()))).toBe(200);
    expect(await outcome(app.get('/lenient?org=x', await app.sign({ org: 'y' })))).toBe('403 claim_mismatch');
    expect(await outcome(app.get('/lenient?org=x', await app.sign({ org: [] })))).toBe('403 claim_mismatch');
  });

  it('ignores letter case on request, but not letters that only look alike', async () => {
    const app = await start();
    expect(await outcome(app.get('/case?email=KEY@example.com', await app.sign({ email: 'key@Example.com' })))).toBe(
      200,
    );
    expect(
      await outcome(app.get('/case?email=key@example.com', await app.sign({ email: '\u212Aey@example.com' }))),
    ).toBe('403 claim_mismatch');
    expect(await outcome(app.get('/query?tenant=A', await app.sign({ tenants: 'a' })))).toBe('403 claim_mismatch');
  });

  it('binds a claim as the declared type, or refuses', async () => {
    const app = await start();
    const REFUSED = '403 claim_invalid';
    const cases = {
      number: [
        [0, 0],
        ['-1.5', -1.5],
        ['', REFUSED],
        ['12 px', REFUSED],
        ['0x10', REFUSED],
        [true, REFUSED],
        [[1], REFUSED],
        ['9007199254740993', REFUSED],
        [null, REFUSED],
        [undefined, REFUSED],
      ],
      boolean: [
        [false, false],
        ['false', false],
        ['TRUE', true],
        [1, true],
        ['no', REFUSED],
        [2, REFUSED],
      ],
      string: [
        ['', ''],
        [7, '7'],
        [{}, REFUSED],
        [['a'], REFUSED],
      ],
      date: [
        [1700000000, '2023-11-14T22:13:20.000Z'],
        ['2024-02-29', '2024-02-29T00:00:00.000Z'],
        ['2024-01-01T12:00:00+02:00', '2024-01-01T10:00:00.000Z'],
        ['2023-02-30', REFUSED],
        ['01/02/2024', REFUSED],
        [1e20, REFUSED],
      ],
      array: [
        [
          ['a', 1],
          ['a', 1],
        ],
        ['a, b', ['a', 'b']],
        [7, [7]],
        [{}, REFUSED],
      ],
      raw: [
        [{ a: 1 }, { a: 1 }],
        [undefined, REFUSED],
      ],
      typed: [
        ['4', [4, '4']],
        ['x', REFUSED],
      ],
      optional: [
        [undefined, undefined],
        ['2', 2],
        ['x', REFUSED],
      ],
      default: [
        [undefined, 5],
        ['0', 0],
        ['x', REFUSED],
      ],
      piped: [['4', [8, 2]]],
      push: [
        [undefined, ['x']],
        [undefined, ['x']],
      ],
      open: [
        ['3', 3],
        ['x', 1],
      ],
    };
    for (const [path, rows] of Object.entries(cases)) {
      for (const [c, expected] of rows) {
        const response = await app.get(`/${path}`, await app.sign({ c }));
        expect([path, c, response.ok ? response.body.value : await outcome(response)]).toEqual([path, c, expected]);
      }
    }
    await app.get('/open').expect(200, { value: 1 });
  });
});
