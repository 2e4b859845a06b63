import { Controller, Delete, Get, Module, Query, Version, VersioningType } from '@nestjs/common';
import { RouterModule } from '@nestjs/core';
import { AccessMap, BindClaim, MatchClaim, Owner, Public, Secured } from 'nestjs-secured';
import { startWith } from '../support/app.js';

@Controller('users')
class Users {
  @Public() @Get(['health', 'ping']) health() {}
  @Get() list() {}
  @Version('2') @Secured('ADMIN', 'OPS') @Delete(':id') remove() {}
  @Owner('id') @Get(':id/orders') orders() {}
  @Secured({ scopes: ['a', 'b'], requireAllScopes: true })
  @Get('contacts')
  contacts(@Query('email') @MatchClaim('sub') _email, @BindClaim('max') _max: number) {}
}

@Module({ controllers: [Users] })
class UsersModule {}

it('lists every handler at its real path, with its rule in words', async () => {
  const app = await startWith(
    [],
    {},
    {
      imports: [UsersModule, RouterModule.register([{ path: 'crm', module: UsersModule }])],
      configure: (nest) =>
        nest.setGlobalPrefix('api').enableVersioning({ type: VersioningType.URI, defaultVersion: '1' }),
    },
  );
  const row = (method, path, handler, rule) => ({
    transport: 'http',
    method,
    path,
    handler: `Users.${handler}`,
    public: rule === 'public',
    rule,
  });
  const routes = app.nest.get(AccessMap).routes();
  expect(routes).toEqual([
    row('GET', '/api/v1/crm/users', 'list', 'signed in'),
    row('GET', '/api/v1/crm/users/:id/orders', 'orders', 'owner of id in the path or role ADMIN'),
    row(
      'GET',
      '/api/v1/crm/users/contacts',
      'contacts',
      'scopes a and b; email in the query matches claim sub; claim max as number',
    ),
    row('GET', '/api/v1/crm/users/health', 'health', 'public'),
    row('GET', '/api/v1/crm/users/ping', 'health', 'public'),
    row('DELETE', '/api/v2/crm/users/:id', 'remove', 'role ADMIN or OPS'),
  ]);
  for (const route of routes) await app.call(route.method.toLowerCase(), route.path).expect(route.public ? 200 : 401);

  expect(app.logs).toContain('log: Access map: 6 routes, 2 public, 4 protected.');
  expect(app.logs.find((line) => line.startsWith('debug: Access map'))).toMatch(
    /DELETE +\/api\/v2\/crm\/users\/:id +Users.remove +role ADMIN or OPS/,
  );
});

it('can be read before the application starts, and follows a prefix set afterwards', async () => {
  const firstPath = (nest) => nest.get(AccessMap).routes()[0].path;
  let before;
  const app = await startWith(
    [Users],
    {},
    { configure: (nest) => ((before = firstPath(nest)), nest.setGlobalPrefix('api')) },
  );
  expect([before, firstPath(app.nest)]).toEqual(['/users', '/api/users']);
});
