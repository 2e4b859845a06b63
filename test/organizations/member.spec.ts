import { Controller, Get, Injectable } from '@nestjs/common';
import { MessageBody, SubscribeMessage, WebSocketGateway } from '@nestjs/websockets';
import { AccessMap, Auth, CurrentMembership, Member, OrganizationsService } from 'nestjs-secured';
import { accessMatrix, testToken } from 'nestjs-secured/testing';
import { io } from 'socket.io-client';
import { routesPage } from '../../src/cli/routes-page.js';
import { RevocationList } from '../../src/identity/revocation-list.js';
import { inspectorOf } from '../../src/inspection/inspector.js';
import { bootError, eventually, onCleanup, outcome, PLATFORMS, SECRET, startApp } from '../support/app.js';
import { Projects, Saas, startSaas } from '../support/organizations.js';
import { newKey, startKeyServer } from '../support/provider.js';
import { throwawayDatabase } from '../support/services.js';

describe('@Member', () => {
  it.each(PLATFORMS)(
    'admits members by their role on %s, and nobody else, whether or not the organization exists',
    async (platform) => {
      const app = await startSaas(
        {},
        { organizations: { permissions: { member: ['see'], admin: ['bill'] } } },
        { platform },
      );
      const { id, other, owner, admin, member, outsider } = await app.team();
      const root = await app.person('root', ['ADMIN']);
      const each = (line) => Promise.all([owner, admin, member, outsider, root].map((who) => who.tries(line)));
      expect(await each(`GET /orgs/${id}`)).toEqual([200, 200, 200, '403 not_member', '403 not_member']);
      expect(await each(`DELETE /orgs/${id}`)).toEqual([
        200,
        200,
        '403 role_missing',
        '403 not_member',
        '403 not_member',
      ]);
      expect((await member.call('GET /orgs/none')).body).toEqual((await member.call(`GET /orgs/${other}`)).body);
      await admin
        .call(`GET /orgs/${id}`)
        .expect(200, { organizationId: id, role: 'admin', permissions: ['bill', 'see'] });
      expect(
        await Promise.all([member, outsider, root].map((who) => outcome(who.call('GET /by-header').set('X-Org', id)))),
      ).toEqual([200, '403 not_member', 200]);

      expect(await member.tries('POST /projects', { orgId: id })).toBe(201);
      for (const orgId of [other, [id], { $ne: '' }, undefined, id.toUpperCase()])
        expect(await member.tries('POST /projects', { orgId })).toBe('403 not_member');
      expect([
        await member.tries(`POST /projects?orgId=${other}`, { orgId: id }),
        await member.tries(`GET /orgs/${id}?orgId=${other}`),
      ]).toEqual(['403 not_member', '403 not_member']);

      app.nest.get(Projects).rows = { 1: { orgId: id }, 2: { orgId: other }, 3: {} };
      await member.call('PUT /projects/1', { orgId: id }).expect(200, { orgId: id });
      const tries = [['2'], ['3'], ['4'], ['1', { orgId: other }], ['1', { id: '2' }]].map(([project, body]) =>
        member.tries(`PUT /projects/${project}`, body),
      );
      expect(await Promise.all(tries)).toEqual([
        '403 not_member',
        '403 not_member',
        '404 not_found',
        '403 not_member',
        '403 not_member',
      ]);
    },
  );

  it("works for an outside issuer's users without accounts, with roles of your own, and on a provider's method", async () => {
    @Injectable()
    class Billing {
      @Member({ field: 'orgId', permissions: 'bill' }) async charge(orgId) {
        return orgId;
      }
    }
    const key = newKey();
    const organizations = {
      roles: ['owner', 'billing', 'admin', 'guest'],
      permissions: { billing: ['bill'] },
      creators: { scopes: 'found' },
    };
    const options = {
      issuers: [(await startKeyServer(key)).entry],
      organizations,
      store: 'sqlite::memory:',
      context: true,
    };
    const app = await startApp(options, { controllers: [Saas], providers: [Projects, Billing] });
    const [first, second] = [
      await key.sign({ sub: 'auth0|1', scope: 'found' }),
      await key.sign({ sub: 'auth0|2', email: 'b@example.test' }),
    ];
    expect([
      await outcome(app.post('/auth/organizations', { name: 'x' }, second)),
      await outcome(app.post('/auth/login', {})),
    ]).toEqual(['403 scope_missing', 404]);
    const { id } = (await app.post('/auth/organizations', { name: 'x' }, first).expect(201)).body;
    const { token } = (
      await app
        .post(`/auth/organizations/${id}/invitations`, { email: 'b@example.test', role: 'admin' }, first)
        .expect(201)
    ).body;
    await app
      .post(
        '/auth/invitations/accept',
        { token },
        await key.sign({ sub: 'x', email: 'b@example.test', email_verified: false }),
      )
      .expect(403);
    await app.post('/auth/invitations/accept', { token }, second).expect(200, { organizationId: id, role: 'admin' });
    await app.get(`/orgs/${id}`, second).expect(200);
    const charge = (user) =>
      Auth.runAs({ id: user }, () => app.nest.get(Billing).charge(id)).catch((error) => error.errorCode);
    expect([await charge('auth0|1'), await charge('auth0|2'), await charge('x')]).toEqual([
      id,
      'permission_missing',
      'not_member',
    ]);
    expect((await app.nest.get(OrganizationsService).members(id)).items).toMatchObject([
      { userId: 'auth0|1' },
      { email: 'b@example.test' },
    ]);
  });

  it("asks the store once for a user, and closes a removed member's stream and socket on another instance", async () => {
    @WebSocketGateway()
    class Rooms {
      @Member('orgId') @SubscribeMessage('join') join(@MessageBody() body) {
        return body;
      }
    }
    const { url: store, query } = await throwawayDatabase('sqlite');
    const [one, two] = [await startSaas({}, { store }), await startSaas({}, { store }, { providers: [Rooms] })];
    const { id, member, admin } = await one.team();
    const join = async ({ token }) => {
      const socket = io(two.url, { auth: { token }, transports: ['websocket'], reconnection: false });
      onCleanup(() => socket.close());
      await socket.emitWithAck('join', { orgId: id });
      return socket;
    };
    const [stream, gone, stays] = [
      await two.stream(`/orgs/${id}/events`, member.token),
      await join(member),
      await join(admin),
    ];
    await one.organizations.removeMember(id, member.id);
    expect(await member.tries(`GET /orgs/${id}`)).toBe('403 not_member');
    expect(await stream.text()).toContain('not_member');
    await eventually(() => expect([gone.connected, stays.connected]).toEqual([false, true]));

    // An instance also reads its own changes back from the store, and then forgets the memberships that they concern.
    await one.nest.get(RevocationList).source.catchUp(10_000);
    await admin.call(`GET /orgs/${id}`).expect(200);
    await query('alter table auth_members rename to gone');
    expect([await admin.tries(`GET /orgs/${id}`), await admin.tries('GET /orgs/made-up')]).toEqual([
      200,
      '403 not_member',
    ]);
    one.clock.advance(61);
    expect(await admin.tries(`GET /orgs/${id}`)).toBe('503 store_unavailable');
  });

  it('shows in the map, explain, the matrix and the page, also for a member of another organization', async () => {
    const app = await startSaas();
    const { id, other, member } = await app.team();
    const rules = Object.fromEntries(
      app.nest
        .get(AccessMap)
        .routes()
        .map(({ method, path, rule }) => [`${method} ${path}`, rule]),
    );
    expect(rules).toMatchObject({
      'DELETE /orgs/:orgId': 'member of orgId in the path as owner or admin',
      'GET /by-header': 'member of the header x-org, or role ADMIN',
      'DELETE /auth/organizations/:id': 'member of id in the path as owner',
    });
    const explain = async (path) =>
      (await inspectorOf(app.nest).explain({ token: member.token, method: 'GET', path, headers: {} })).errorCode;
    expect([await explain(`/orgs/${id}`), await explain(`/orgs/${other}`)]).toEqual([undefined, 'not_member']);
    const personas = {
      member: { member: { role: 'member' } },
      rival: { member: { role: 'owner', of: 'another' } },
      someone: {},
    };
    const matrix = accessMatrix(app.nest, personas);
    expect(matrix['GET /orgs/:orgId']).toEqual({
      member: 'allowed',
      rival: 'refused',
      someone: 'depends on the request',
    });
    expect(
      Object.entries(matrix).filter(
        ([name, { rival }]) => /:orgId|organizations\/:id/.test(name) && rival !== 'refused',
      ),
    ).toEqual([]);
    expect(
      await Promise.all(
        Object.values(personas).map((persona) => outcome(app.get('/orgs/7', testToken(app.nest, persona)))),
      ),
    ).toEqual([200, '403 not_member', '403 not_member']);
    expect(routesPage(inspectorOf(app.nest))).toContain('owner of another organization');
  });

  it('stops the boot for a wrong field, role or option, and warns of a route that lacks it', async () => {
    @Controller()
    class Wrong {
      @Member('org') @Get('a/:orgId') a() {}
      @Member('orgId', 'admn') @Get('b/:orgId') b() {}
      @Member({ permissions: 'x', header: 'h' }) @Get('c') c() {}
      @Member({}) @Get('d') d() {}
      @Get('e') e(@CurrentMembership() membership) {
        return membership;
      }
    }
    const options = { jwt: { secret: SECRET }, store: 'sqlite::memory:' };
    const message = await bootError({ ...options, organizations: true }, { controllers: [Wrong] });
    for (const part of [
      "Did you mean 'orgId'?",
      "Did you mean 'admin'?",
      '"x" is not in organizations.permissions',
      'must say where the organization is',
      '@CurrentMembership() has nothing to inject',
    ])
      expect(message).toContain(part);
    expect(await bootError(options, { controllers: [Wrong] })).toContain('needs the option organizations');

    @Controller()
    class Forgetful {
      @Get('orgs/:orgId/invoices') invoices() {}
      @Get('users/:id') user() {}
    }
    const { logs } = await startSaas({}, {}, { controllers: [Saas, Forgetful] });
    expect(logs.filter((line) => line.includes('no @Member'))).toEqual([
      expect.stringContaining('Forgetful.invoices: has :orgId'),
    ]);
  });
});
