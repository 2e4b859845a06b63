import { Body, Controller, Get, Injectable, Param, Post, Query, Res } from '@nestjs/common';
import { BindClaim, MatchClaim, Owned, Owner, Public, Secured } from 'nestjs-secured';
import { bootError, SECRET } from '../support/app.js';

const jwt = { secret: SECRET };

class Unprovided {}
@Injectable()
class Empty {}

function controllerWith(route, ...decorators) {
  @Controller()
  class Orders {
    list() {}
  }
  const descriptor = Object.getOwnPropertyDescriptor(Orders.prototype, 'list');
  // A pair stands for decorators on the first parameter.
  for (const decorator of [route, ...decorators]) {
    if (Array.isArray(decorator)) decorator.forEach((each) => each(Orders.prototype, 'list', 0));
    else decorator(Orders.prototype, 'list', descriptor);
  }
  return Orders;
}

describe('a wrong decorator stops the boot', () => {
  it.each([
    ['@Public() and @Secured contradict', Public(), Secured('A')],
    ['@Public() and @Owner contradict', Public(), Owner('id')],
    ['@Public() and @MatchClaim contradict', Public(), [Param('id'), MatchClaim('sub')]],
    ['@Public() and a required @BindClaim contradict', Public(), [BindClaim('sub')]],
    ["@Public.rejectinvalid: is not an option. Did you mean 'rejectInvalid'?", Public({ rejectinvalid: true })],
    ['@Secured.roles: is an empty list', Secured([])],
    ['@Secured.roles: is undefined', Secured(undefined)],
    ['@Secured.roles: must be one or more non-empty strings, but holds undefined', Secured('A', undefined)],
    ['@Secured.roles: must be one or more non-empty strings, but holds an empty string', Secured('')],
    ['@Secured.scopes: is undefined', Secured({ scopes: undefined })],
    ['@Secured.condition: is undefined', Secured({ condition: undefined })],
    ['@Secured.condition: must be a function', Secured({ condition: 'user.id == 1' })],
    ["@Secured.role: is not an option. Did you mean 'roles'?", Secured({ role: 'A' })],
    ['@Secured.scopes: "a b" is not one scope', Secured({ scopes: 'a b' })],
    [
      "@Secured.requireAll: applies to roles, and none are given. Did you mean 'requireAllScopes'?",
      Secured({ scopes: ['a'], requireAll: true }),
    ],
    [
      '@Secured.issuer: "https://other.test" is not an issuer that this application trusts',
      Secured({ issuer: 'https://other.test' }),
    ],
    ['@Secured.evaluator: Unprovided is not a provider', Secured({ evaluator: Unprovided })],
    ['@Secured.evaluator: Empty has no method canAccess()', Secured({ evaluator: Empty })],
    [
      "@Owner: 'idd' matches no path parameter of GET /:id, and no query or body that the handler reads. Did you mean 'id'?",
      Owner('idd'),
    ],
    ["Did you mean 'userId'?", Owner('user'), [Query('userId')]],
    ['@Owner.field: is undefined', Owner(undefined)],
    ['@Owner: does not say where the owner is', Owner({ strict: true })],
    ["@Owner: 'a.b' is looked for in the body, which the handler does not read", Owner({ requestField: 'a.b' })],
    ['@Owner: has both field and requestField', Owner({ field: 'id', requestField: 'id' }), [Body()]],
    ['@Owner.statusCode: must be one of 403, 404', Owner({ field: 'id', statusCode: 200 })],
    ['@Owner: needs entityField', Owner({ entity: Empty })],
    ['@Owner.entity: is undefined', Owner({ entity: undefined, entityField: 'a' })],
    ['@Owner.entity: Unprovided is not a provider', Owner({ entity: Unprovided, entityField: 'a' })],
    ['@Owner.entity: Empty has no method findOne()', Owner({ entity: Empty, entityField: 'a' })],
    ['@Owner.find: needs entity', Owner({ entityField: 'a', find: () => ({}) })],
    ['this handler sends its own response', Owner({ entityField: 'a' }), [Res()]],
    ['@Owned() has nothing to inject', Owner('id'), [Owned()]],
    ['@MatchClaim: parameter 1 is not one value of the request', [MatchClaim('sub')]],
    ['@MatchClaim: parameter 1 is not one value of the request', [Body(), MatchClaim('sub')]],
    ["@MatchClaim's claim: must be a non-empty string", [Param('id'), MatchClaim(undefined)]],
    ["@BindClaim's claim: must be a non-empty string", [BindClaim('')]],
    ['@BindClaim.type: must be one of string, number', [BindClaim('a', { type: 'integer' })]],
  ])('%s', async (text, ...decorators) => {
    const message = await bootError(
      { jwt },
      { controllers: [controllerWith(Get(':id'), ...decorators)], providers: [Empty] },
    );
    expect(message).toContain('- Orders.list: ');
    expect(message).toContain(text);
  });

  it('refuses a check of the result on a write', async () => {
    const message = await bootError({ jwt }, { controllers: [controllerWith(Post(), Owner({ entityField: 'a' }))] });
    expect(message).toContain('checks the result, after POST / has done its work. Add entity');
  });

  it('refuses a rule that nothing would enforce', async () => {
    @Injectable()
    class Billing {
      @Secured('ADMIN') refund() {}
    }
    @Secured('ADMIN')
    @Injectable()
    class Payroll {}
    const message = await bootError({ jwt }, { providers: [Billing, Payroll] });
    expect(message).toContain('Billing.refund: @Secured protects nothing here');
    expect(message).toContain('Payroll: @Secured protects nothing here');
  });

  it('lists every problem of options and decorators in one message', async () => {
    @Public()
    @Secured('A')
    @Controller()
    class Reports {
      @Secured([]) @Get('a') a() {}
      @Owner('user') @Get('b/:userId') b() {}
    }
    const message = await bootError({ jwt: { ...jwt, expiresIn: 'soon' }, contxt: true }, { controllers: [Reports] });
    expect(message.split('\n').map((line) => line.split(':')[0])).toEqual([
      'AuthModule cannot start, 5 problems',
      '  - contxt',
      '  - jwt.expiresIn',
      '  - Reports',
      '  - Reports.a',
      '  - Reports.b',
    ]);
  });
});
