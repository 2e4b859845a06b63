import { Controller, Get, Injectable, Post, Scope, Inject, UnprocessableEntityException } from '@nestjs/common';
import { REQUEST } from '@nestjs/core';
import { Authorize, CurrentUser, Jwt, Public, Secured } from 'nestjs-secured';
import { outcome, PLATFORMS, startWith } from '../support/app.js';

@Injectable()
class OfficeHours {
  async canAccess({ query }) {
    return query.hour === '10';
  }
}

@Injectable({ scope: Scope.REQUEST })
class PerRequest {
  constructor(@Inject(REQUEST) private readonly request) {}
  canAccess() {
    return this.request.headers['x-pass'] === 'yes';
  }
}

@Controller()
class Api {
  @Get('bare') bare() {}
  @Public() @Get('open') open(@CurrentUser('id') id, @Jwt() token) {
    return { id, token };
  }
  @Public({ rejectInvalid: true }) @Get('picky') picky() {}
  @Secured() @Get('any') any() {}
  @Secured('A', 'ROLE_B') @Get('roles') roles() {}
  @Secured(['A', 'B']) @Get('role-list') roleList() {}
  @Secured({ roles: ['A', 'B'], requireAll: true }) @Get('all-roles') allRoles() {}
  @Secured({ permissions: ['p', 'q'] }) @Get('permissions') permissions() {}
  @Secured({ permissions: ['p', 'q'], requireAllPermissions: true }) @Get('all-permissions') allPermissions() {}
  @Authorize({ scopes: ['s', 't'] }) @Get('scopes') scopes() {}
  @Authorize({ scopes: ['s', 't'], requireAllScopes: true }) @Get('all-scopes') allScopes() {}
  @Secured({ groups: ['g', 'h'] }) @Get('groups') groups() {}
  @Secured({ groups: ['g', 'h'], requireAllGroups: true }) @Get('all-groups') allGroups() {}
  @Secured({ roles: 'A', scopes: 's' }) @Get('both') both() {}
  @Secured('A') @Secured('B') @Get('stacked') stacked() {}
  @Secured({ roles: ['A'], message: 'Ask your manager.' }) @Get('message') message() {}
  @Secured({ condition: ({ user, params, body }) => user.id === params.id && body.amount < 10 })
  @Post('pay/:id')
  pay() {}
  @Secured({ condition: async ({ query }) => JSON.parse(query.answer) }) @Get('answer') answer() {}
  @Secured({ condition: ({ body }) => body.deep.field === 1 }) @Post('fragile') fragile() {}
  @Secured({ condition: () => Promise.reject(new UnprocessableEntityException()) }) @Get('own-answer') ownAnswer() {}
  @Secured({ evaluator: OfficeHours }) @Get('evaluated') evaluated() {}
  @Secured({ evaluator: PerRequest }) @Get('per-request') perRequest() {}
}

describe.each(PLATFORMS)('@Secured and @Public on %s', (platform) => {
  const start = (options) => startWith([Api], options, { platform, providers: [OfficeHours, PerRequest] });

  it('closes a handler without a decorator, and tells the caller the scheme', async () => {
    const app = await start();
    const response = await app.get('/bare').expect(401).expect('WWW-Authenticate', 'Bearer realm="api"');
    expect(response.body).toEqual({
      statusCode: 401,
      error: 'Unauthorized',
      message: 'This route needs an access token.',
      errorCode: 'token_missing',
    });
    await app.call('head', '/bare').expect(401);
    await app.get('/bare', await app.sign()).expect(200);
  });

  it('admits and refuses by roles, permissions, scopes and groups', async () => {
    const app = await start();
    const cases = [
      ['/any', {}, 200],
      ['/roles', { roles: ['ROLE_A'] }, 200],
      ['/roles', { roles: ['B'] }, 200],
      ['/roles', { roles: ['a', 'AB', 'role_A'] }, '403 role_missing'],
      ['/roles', { permissions: ['A'], scope: 'A', groups: ['A'] }, '403 role_missing'],
      ['/role-list', { roles: 'C, B' }, 200],
      ['/role-list', { roles: [['A']] }, '403 role_missing'],
      ['/all-roles', { roles: ['B', 'A'] }, 200],
      ['/all-roles', { roles: ['A'] }, '403 role_missing'],
      ['/permissions', { permissions: ['q'] }, 200],
      ['/permissions', { permissions: ['r'] }, '403 permission_missing'],
      ['/all-permissions', { permissions: ['p', 'q'] }, 200],
      ['/all-permissions', { permissions: ['q'] }, '403 permission_missing'],
      ['/scopes', { scope: 'x t' }, 200],
      ['/scopes', { scope: 'st s,t' }, '403 scope_missing'],
      ['/all-scopes', { scp: ['s', 't'] }, 200],
      ['/all-scopes', { scp: 's' }, '403 scope_missing'],
      ['/groups', { groups: ['h'] }, 200],
      ['/groups', {}, '403 group_missing'],
      ['/all-groups', { groups: 'g,h' }, 200],
      ['/all-groups', { groups: ['g'] }, '403 group_missing'],
      ['/both', { roles: ['A'], scope: 's' }, 200],
      ['/both', { roles: ['A'] }, '403 scope_missing'],
      ['/both', { scope: 's' }, '403 role_missing'],
      ['/stacked', { roles: ['A', 'B'] }, 200],
      ['/stacked', { roles: ['A'] }, '403 role_missing'],
      ['/stacked', { roles: ['B'] }, '403 role_missing'],
    ];
    for (const [path, claims, expected] of cases) {
      expect([path, claims, await outcome(app.get(path, await app.sign(claims)))]).toEqual([path, claims, expected]);
    }
  });

  it('counts the roles and permissions that a role implies, downwards only', async () => {
    const app = await start({
      roles: { hierarchy: { ROLE_TOP: ['MID'], MID: ['ROLE_A'] }, permissions: { A: ['p'], MID: ['q'] } },
    });
    const top = await app.sign({ roles: ['TOP'] });
    expect(await outcome(app.get('/roles', top))).toBe(200);
    expect(await outcome(app.get('/all-permissions', top))).toBe(200);
    const low = await app.sign({ roles: ['A', 'constructor', '__proto__'] });
    expect(await outcome(app.get('/all-permissions', low))).toBe('403 permission_missing');
  });

  it('names the scopes in WWW-Authenticate, and logs expected and received values', async () => {
    const app = await start();
    await app
      .get('/scopes', await app.sign({ scope: 'x' }))
      .expect('WWW-Authenticate', 'Bearer error="insufficient_scope", scope="s t"');
    expect(app.logs).toContain(
      'warn: Refused GET /scopes for "u1" with scope_missing: expected scope s or t, received ["x"].',
    );
  });

  it("sends a rule's own message", async () => {
    const app = await start();
    const { body } = await app.get('/message', await app.sign());
    expect(body).toEqual({
      statusCode: 403,
      error: 'Forbidden',
      message: 'Ask your manager.',
      errorCode: 'role_missing',
    });
  });

  it('passes a condition only when it returns true', async () => {
    const app = await start();
    const token = await app.sign();
    expect(await outcome(app.post('/pay/u1', { amount: 5 }, token))).toBe(201);
    expect(await outcome(app.post('/pay/u1', { amount: 50 }, token))).toBe('403 condition_failed');
    expect(await outcome(app.post('/pay/u2', { amount: 5 }, token))).toBe('403 condition_failed');
    expect(await outcome(app.get('/answer?answer=true', token))).toBe(200);
    for (const answer of ['false', '1', '"true"', '{}', 'null', 'broken']) {
      expect(await outcome(app.get('/answer', token).query({ answer }))).toBe('403 condition_failed');
    }
  });

  it('refuses when a condition throws, unless it throws an answer of its own', async () => {
    const app = await start();
    const token = await app.sign();
    expect(await outcome(app.post('/fragile', undefined, token))).toBe('403 condition_failed');
    expect(app.logs.at(-1)).toContain('a condition threw: Cannot read properties of undefined');
    expect(await outcome(app.get('/own-answer', token))).toBe(422);
  });

  it('asks an evaluator, request-scoped ones too', async () => {
    const app = await start();
    const token = await app.sign();
    expect(await outcome(app.get('/evaluated?hour=10', token))).toBe(200);
    expect(await outcome(app.get('/evaluated?hour=23', token))).toBe('403 condition_failed');
    expect(await outcome(app.get('/per-request', token).set('x-pass', 'yes'))).toBe(200);
    expect(await outcome(app.get('/per-request', token))).toBe('403 condition_failed');
  });

  it('never refuses on a public route, and yields the user only for a valid token', async () => {
    const app = await start();
    const token = await app.sign();
    await app.get('/open').expect(200, {});
    await app.get('/open', `${token}x`).expect(200, {});
    await app.get('/open', token).expect(200, { id: 'u1', token });
  });

  it('refuses a bad token, but not a missing one, with rejectInvalid', async () => {
    const app = await start();
    expect(await outcome(app.get('/picky'))).toBe(200);
    expect(await outcome(app.get('/picky', await app.sign()))).toBe(200);
    expect(await outcome(app.get('/picky', 'junk'))).toBe('401 token_malformed');
  });
});
