import { Body, Controller, Get, Injectable, Post, UseGuards } from '@nestjs/common';
import {
  AccountsService,
  Audit,
  AuditTrail,
  AuthHealth,
  Cached,
  Owner,
  Public,
  RateLimit,
  Secured,
  TokenService,
} from 'nestjs-secured';
import {
  bootError,
  eventually,
  PASSWORD,
  PLATFORMS,
  SECRET,
  startAccounts,
  startApp,
  startWith,
} from '../support/app.js';
import { cableTo } from '../support/cable.js';
import { describeWith, ENGINES, throwawayDatabase } from '../support/services.js';

@Audit()
@Controller()
class Api {
  @Secured('ADMIN')
  @Audit({
    action: 'user.change',
    level: 'warn',
    resourceType: 'user',
    includeRequest: true,
    includeResponse: true,
    dataExtractor: ({ body, outcome }) => ({ name: body.name, outcome, secret: 'hush' }),
  })
  @Post('users/:id')
  change(@Body() body) {
    body.name = body.name?.toUpperCase();
    return { ok: true, accessToken: 'hush' };
  }
  @Get('fails') fails() {
    throw new Error('hush');
  }
  @Owner({ entityField: 'owner' }) @Cached() @Get('note') note() {
    return { owner: 'u2' };
  }
  @UseGuards({ canActivate: () => false }) @Get('guarded') guarded() {}
  @Public() @RateLimit({ requests: 1 }) @Get('limited') limited() {}
  @Public() @Get('open') open() {}
  @Public() @Audit(false) @Get('quiet') quiet() {}
  @Public() @Audit({ dataExtractor: ({ user }) => user.id }) @Get('careless') careless() {}
}

function collector() {
  const events = [];
  return { events, sink: { write: (event) => events.push(event) } };
}

describe.each(PLATFORMS)('on %s', (platform) => {
  it('records successes, refusals and errors, each once', async () => {
    const { events, sink } = collector();
    const app = await startWith([Api], { audit: { sink } }, { platform });
    const [user, admin] = [await app.sign(), await app.sign({ roles: ['ADMIN'] })];
    for (const token of [admin, user, undefined])
      await app.post('/users/7?a=b', { name: 'n', password: 'hush' }, token);
    for (const path of ['fails', 'note', 'note', 'guarded', 'limited', 'limited', 'quiet'])
      await app.get(`/${path}`, user);
    await app.get('/careless').expect(200);
    await app.close();
    expect(
      events.map(({ action, outcome, statusCode, errorCode, userId }) =>
        [action, outcome, errorCode ?? statusCode, userId].join(' '),
      ),
    ).toEqual([
      'user.change success  u1',
      'user.change denied role_missing u1',
      'user.change denied token_missing ',
      'Api.fails error 500 u1',
      'Api.note denied not_owner u1',
      'Api.note denied not_owner u1',
      'Api.guarded denied 403 u1',
      'Api.limited success  u1',
      'Api.limited denied rate_limited ',
      'Api.careless success  ',
    ]);
    expect(events[0]).toEqual({
      id: expect.any(String),
      time: expect.stringMatching(/^\d{4}-.*Z$/),
      action: 'user.change',
      level: 'warn',
      outcome: 'success',
      userId: 'u1',
      address: '127.0.0.1',
      route: 'POST /users/:id',
      durationMs: expect.any(Number),
      resourceType: 'user',
      request: { params: { id: '7' }, query: { a: 'b' }, body: { name: 'n', password: '[redacted]' } },
      response: { ok: true, accessToken: '[redacted]' },
      data: { name: 'N', outcome: 'success', secret: '[redacted]' },
    });
    expect(JSON.stringify(events)).not.toContain('hush');
  });
});

describe('what is recorded of a body', () => {
  async function recorded(body, options) {
    const { events, sink } = collector();
    const app = await startWith([Api], { audit: { sink, ...options } });
    await app.post('/users/7', body);
    await app.close();
    return JSON.stringify(events[0].request.body);
  }

  it('holds no secret at any depth, under any spelling', async () => {
    const secrets = {
      newPassword: 'hush',
      PASS_WORD: ['hush'],
      'X-Api-Key': 'hush',
      pin: 'hush',
      client_secret: { a: 'hush' },
      userSsn: 'hush',
      form: 'a=1&password=hush',
      json: '{"pwd": "hush"}',
      text: 'see eyJhbGciOiJIUzI1NiJ9.hush.x',
      header: 'Bearer hush',
      url: 'postgres://a:hush@db/a',
    };
    const text = await recorded({ a: [{ b: { ...secrets, shipping: 'kept' } }] }, { redact: ['ssn'] });
    expect([text.includes('hush'), text.includes('kept')]).toEqual([false, true]);
  });

  it.each([
    ['a long text', JSON.stringify({ a: 'x'.repeat(90_000) })],
    ['a long key', JSON.stringify({ ['x'.repeat(90_000)]: 1 })],
    ['many items', JSON.stringify({ a: Array(40_000).fill(1) })],
    ['deep nesting', `{"a":${'['.repeat(2_000)}${']'.repeat(2_000)}}`],
  ])('is capped for %s', async (_, json) => {
    const text = await recorded(JSON.parse(json), { maxCharacters: 500 });
    expect([text.length < 700, text.includes('[cut]')]).toEqual([true, true]);
  });
});

it('logs JSON lines by default, and no event of its own without the option', async () => {
  const app = await startAccounts(true, {}, { controllers: [Api] });
  await app.signUp();
  await app.post('/users/7', { name: 'a\nb\u2028\u{e0041}' });
  await app.close();
  const lines = app.logs.filter((line) => line.includes('"action"'));
  expect(lines).toEqual([expect.stringMatching(/^warn: [ -~]+$/)]);
  expect(JSON.parse(lines[0].slice('warn: '.length)).request.body.name).toBe('a\nb\u2028\u{e0041}');
});

it("records the module's own events, through a provider", async () => {
  @Injectable()
  class Sink {
    events = [];
    write(event) {
      this.events.push(event);
    }
  }
  const app = await startAccounts({ lockout: { attempts: 1 } }, { audit: { sink: Sink } }, { providers: [Sink] });
  const { user, refresh_token: first } = await app.signUp();
  await app.refresh(first).expect(200);
  app.clock.advance(11);
  await app.refresh(first).expect(401);
  const { access_token: token } = (await app.login()).body;
  await app
    .post('/auth/password/change', { currentPassword: PASSWORD, newPassword: 'hush hush hush' }, token)
    .expect(204);
  await app.post('/auth/logout', {}, token).expect(204);
  await app.nest.get(AccountsService).setRoles(user.id, ['ADMIN']);
  await app.login('user1', 'hush wrong').expect(401);
  await app.login('user1', 'hush wrong').expect(429);
  await app.login('hush in the wrong field').expect(401);
  await app.close();
  const { events } = app.nest.get(Sink);
  expect(events.map(({ action, outcome }) => `${action.slice('auth.'.length)} ${outcome}`)).toEqual([
    'register success',
    'login success',
    'refresh_replay denied',
    'login success',
    'password_change success',
    'logout success',
    'role_change success',
    'login denied',
    'lockout denied',
    'login denied',
  ]);
  expect(events.map(({ userId }) => userId)).toEqual([...Array(9).fill(user.id), undefined]);
  expect(events.filter(({ address }) => address !== '127.0.0.1')).toMatchObject([
    { data: { from: ['USER'], to: ['ADMIN'] } },
  ]);
  expect(JSON.stringify(events)).not.toMatch(new RegExp(`hush|${PASSWORD}|${first}|eyJ`));
});

describe('a sink that', () => {
  it('is slow holds up no request, fills a bounded queue, and is flushed at shutdown', async () => {
    let open;
    const [gate, events] = [new Promise((resolve) => (open = resolve)), []];
    const app = await startWith([Api], {
      audit: { maxQueue: 3, sink: { write: (event) => gate.then(() => events.push(event)) } },
    });
    for (let calls = 0; calls < 10; calls++) await app.get('/open').expect(200);
    expect((await app.nest.get(AuthHealth).check()).auth).toMatchObject({
      status: 'up',
      degraded: true,
      audit: { status: 'down', queued: 3, dropped: 7 },
    });
    setTimeout(open, 100);
    await app.close();
    expect(events).toHaveLength(3);
    expect(app.logs.filter((line) => line.includes('dropped'))).toEqual([
      expect.stringContaining('1 in all'),
      expect.stringContaining('7 in all'),
    ]);
  });

  it('fails gets three tries, and then the next event', async () => {
    const tries = [];
    const write = ({ action }) => {
      tries.push(action);
      if (action === 'Api.open') throw new Error('full');
    };
    const app = await startWith([Api], { audit: { sink: { write } } });
    await app.get('/open').expect(200);
    await app.get('/limited').expect(200);
    await app.close();
    expect([tries, app.logs.join().includes('dropped: 1')]).toEqual([
      ['Api.open', 'Api.open', 'Api.open', 'Api.limited'],
      true,
    ]);
  });

  it('is none stops the boot', async () => {
    expect(await bootError({ jwt: { secret: SECRET }, audit: { sink: 'file', retention: '1d' } })).toMatch(
      /audit.sink: must be[^]*audit.retention/,
    );
    expect(await bootError({ jwt: { secret: SECRET }, audit: { sink: class Absent {} } })).toContain(
      'audit.sink: Absent is not a provider',
    );
  });
});

for (const engine of ENGINES) {
  describeWith([engine], `the store on ${engine}`, () => {
    it('is queried by user, action and time, in pages, until the retention ends', async () => {
      const { url } = await throwawayDatabase(engine);
      const options = { store: url, audit: { sink: 'store', retention: '1d' } };
      const first = await startWith([Api], options);
      const odd = `'; -- \0${'é'.repeat(300)}`;
      for (const [path, sub] of [
        ['open', 'u1'],
        ['fails', 'u1'],
        ['open', odd],
        ['open', 'U1'],
      ]) {
        await first.get(`/${path}`, await first.sign({ sub }));
        first.clock.advance(100);
      }
      await first.close();

      const trail = (await startWith([Api], options)).nest.get(AuditTrail);
      const all = await trail.query();
      const places = async (query) =>
        (await trail.query(query)).map(({ id }) => all.findIndex((each) => each.id === id));
      expect(all.map(({ userId }) => userId)).toEqual(['U1', odd, 'u1', 'u1']);
      expect([
        await places({ userId: 'u1' }),
        await places({ userId: odd }),
        await places({ userId: 'u1', action: 'Api.open' }),
        await places({ from: all[2].time, to: new Date(all[0].time) }),
        await places({ before: all[0].id, limit: 2 }),
      ]).toEqual([[2, 3], [1], [3], [1, 2], [1, 2]]);
      for (const query of [{ userId: undefined }, { from: 'yesterday' }, { limit: 1e6 }])
        await expect(trail.query(query)).rejects.toThrow(TypeError);

      first.clock.advance(86_400 - 150);
      expect(await (await startWith([Api], options, { clock: first.clock })).nest.get(AuditTrail).query()).toHaveLength(
        1,
      );
    });
  });
}

describeWith(['postgres'], 'through an outage of the store', () => {
  it('events wait, and an application that only verifies gets no key', async () => {
    const cable = await cableTo((await throwawayDatabase('postgres')).url);
    const app = await startApp(
      { issuers: [{ secret: SECRET, audience: false }], store: cable.url, audit: { sink: 'store' } },
      { controllers: [Api] },
    );
    await expect(app.nest.get(TokenService).sign({ sub: 'u1' })).rejects.toThrow('has no key');
    cable.cut();
    await app.get('/open').expect(200);
    await eventually(() => expect(app.logs.join()).toContain('Writing the audit trail failed'));
    cable.mend();
    await eventually(async () => expect(await app.nest.get(AuditTrail).query()).toHaveLength(1));
  });
});
