import { Catch, Controller, ForbiddenException, Get, HttpException, Req } from '@nestjs/common';
import { CurrentUser, Owner, Public, Secured } from 'nestjs-secured';
import { outcome, PLATFORMS, startAccounts, startWith } from '../support/app.js';

@Controller()
class Api {
  @Get('user') user(@CurrentUser() user, @CurrentUser('profile.plan') plan, @Req() request) {
    return { user, plan, same: request.user === user };
  }
  @Public() @Get('open') open(@CurrentUser() user) {
    return { user };
  }
  @Secured('ADMIN') @Get('admin') admin() {}
  @Owner({ field: 'tenant', principalField: 'tenantId' }) @Get('tenants/:tenant') tenant() {}
  @Get('tamper') tamper(@CurrentUser() user) {
    user.roles.push('ADMIN');
    user.id = 'root';
    return { changed: Reflect.set(user.claims, 'sub', 'root') || Reflect.set(user.claims.roles, 0, 'ADMIN') };
  }
}

describe.each(PLATFORMS)('toUser and hooks on %s', (platform) => {
  const start = (options) => startWith([Api], options, { platform });

  it('puts what toUser gives in @CurrentUser and request.user, while rules judge the token', async () => {
    const app = await start({
      toUser: async ({ id }) => ({ key: id, tenantId: 't1', roles: ['ADMIN'], profile: { plan: 'pro' } }),
    });
    const token = await app.sign();
    expect((await app.get('/user', token)).body).toMatchObject({ user: { key: 'u1' }, plan: 'pro', same: true });
    expect(await outcome(app.get('/admin', token))).toBe('403 role_missing');
    expect(await outcome(app.get('/tenants/t1', token))).toBe(200);
    expect(await outcome(app.get('/tenants/t2', token))).toBe('403 not_owner');
  });

  it('answers 401 when toUser gives null, on every request, and leaves public routes open', async () => {
    let known = true;
    const app = await start({ toUser: (principal) => (known ? principal : null) });
    const token = await app.sign();
    expect(await outcome(app.get('/user', token))).toBe(200);
    known = false;
    expect(await outcome(app.get('/user', token))).toBe('401 token_rejected');
    await app.get('/open', token).expect(200, {});
  });

  it('lets nobody in, and signs nobody out, when toUser fails', async () => {
    const app = await start({ toUser: () => Promise.reject(new Error('database down')) });
    await app.get('/user', await app.sign()).expect(500);
    await app.get('/open', await app.sign()).expect(200, {});
    expect(app.logs.at(-1)).toBe('error: Could not identify the caller of public GET /open: database down');
  });

  it('lets no request change what the next one sees', async () => {
    const app = await start();
    const token = await app.sign({ roles: ['USER'] });
    await app.get('/tamper', token).expect(200, { changed: false });
    expect(await outcome(app.get('/admin', token))).toBe('403 role_missing');
    expect((await app.get('/user', token)).body.user).toMatchObject({ id: 'u1', roles: ['USER'] });
  });

  it('tells onAuthenticated of each caller, and refuses with what it throws', async () => {
    const seen = [];
    const onAuthenticated = async ({ id }, request) => {
      seen.push(`${id} ${request.url}`);
      if (id === 'banned') throw new ForbiddenException();
    };
    const app = await start({ hooks: { onAuthenticated } });
    await app.get('/user', await app.sign()).expect(200);
    await app.get('/user', await app.sign({ sub: 'banned' })).expect(403);
    await app.get('/user', 'junk').expect(401);
    expect(seen).toEqual(['u1 /user', 'banned /user']);
  });

  it('passes every refusal through onDenied and formatError, with its status and headers', async () => {
    const events = [];
    const hooks = {
      onDenied: (event) => events.push(event),
      formatError: (body, request) => ({ code: body.errorCode, at: request.method }),
    };
    const app = await startAccounts(true, { hooks }, { platform, controllers: [Api] });
    await app.get('/admin', await app.sign()).expect(403, { code: 'role_missing', at: 'GET' });
    await app
      .get('/admin', 'junk')
      .expect(401)
      .expect('WWW-Authenticate', /^Bearer error="invalid_token"/);
    await app.login().expect(401, { code: 'credentials_invalid', at: 'POST' });
    await app.call('post', '/auth/login').type('json').send('{').expect(400, { code: 'validation_failed', at: 'POST' });
    expect(events.map(({ errorCode }) => errorCode)).toEqual([
      'role_missing',
      'token_malformed',
      'credentials_invalid',
      'validation_failed',
    ]);
    expect(events.slice(2).map(({ route }) => route)).toEqual(['POST /auth/login', 'POST /auth/login']);
    expect(events[0]).toMatchObject({
      statusCode: 403,
      route: 'GET /admin',
      user: { id: 'u1' },
      detail: 'expected role ADMIN, received []',
    });
  });

  it('still refuses in the usual way when a hook is broken', async () => {
    const app = await start({
      hooks: { onDenied: () => Promise.reject(new Error('sink down')), formatError: () => undefined },
    });
    expect(await outcome(app.get('/admin'))).toBe('401 token_missing');
    expect(app.logs).toContain('error: hooks.onDenied failed: sink down');
    expect(app.logs.join()).toContain('hooks.formatError failed: it must return the body');
  });

  it("hands refusals to the application's exception filter", async () => {
    @Catch(HttpException)
    class Filter {
      catch(error, host) {
        host.switchToHttp().getResponse().status(error.getStatus()).send({ filtered: error.errorCode });
      }
    }
    const app = await startAccounts(
      true,
      {},
      { platform, controllers: [Api], configure: (nest) => nest.useGlobalFilters(new Filter()) },
    );
    await app
      .get('/admin')
      .expect(401, { filtered: 'token_missing' })
      .expect('WWW-Authenticate', /^Bearer/);
    await app.call('post', '/auth/login').type('json').send('{').expect(400, { filtered: 'validation_failed' });
  });
});

describe('the log of refusals', () => {
  it("keeps a caller's text on one line, and holds no token", async () => {
    const app = await startWith([Api]);
    const token = await app.sign({ sub: 'u1\nwarn: forged\u2028line\u001b[2J', tenantId: 't' });
    await app.get(`/tenants/${(await app.sign()).slice(0, 90)}`, token).expect(403);
    expect(app.logs.at(-1)).toContain('"u1\\nwarn: forged\\u2028line\\u001b[2J"');
    expect(app.logs.at(-1)).toContain('received "[token]"');
  });

  it('is limited for each code, and says how much it left out', async () => {
    const app = await startWith(
      [Api],
      {},
      {
        clock: {
          time: Date.now(),
          now() {
            return this.time;
          },
        },
      },
    );
    for (let count = 0; count < 30; count++) await app.get('/user', 'junk');
    await app.get('/admin', await app.sign());
    expect(app.logs.filter((line) => line.includes('token_malformed'))).toHaveLength(20);
    expect(app.logs.at(-1)).toContain('role_missing');
    app.clock.time += 10_000;
    await app.get('/user', 'junk');
    expect(app.logs.at(-1)).toContain('(10 like it were not logged)');
  });
});
