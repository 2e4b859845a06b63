import { Controller, Get, Inject, Injectable, Param, Sse } from '@nestjs/common';
import { Context, Query, ResolveField, Resolver } from '@nestjs/graphql';
import { EventPattern } from '@nestjs/microservices';
import { ConnectedSocket, MessageBody, SubscribeMessage, WebSocketGateway } from '@nestjs/websockets';
import {
  Audit,
  Auth,
  BindClaim,
  Cached,
  CurrentUser,
  Jwt,
  Member,
  Public,
  RateLimit,
  Secured,
  withToken,
} from 'nestjs-secured';
import { NEVER, startWith } from 'rxjs';
import { eventually, outcome } from '../support/app.js';
import { ADAPTERS, graphql, graphqlSocket, microservice, nextOf, openSocket } from '../support/clients.js';
import { everyTransport } from '../support/every-transport.js';
import { RESOURCE, startWorld } from '../support/world.js';

@Injectable()
class Reports {
  runs = 0;
  @Secured('ADMIN') all() {
    return `report ${++this.runs}`;
  }
  @Secured({ maxAge: '5m' }) recent() {
    return `report ${++this.runs}`;
  }
  @Member('orgId') async of(orgId) {
    return `report of ${orgId}`;
  }
}

const LIMITED = {
  'a scoped key': (admin) => admin.key({ scopes: ['read'] }),
  "a client's token": (admin) => admin.approve('partner'),
  "a resource's token": (admin) => admin.approve('own', { resource: RESOURCE }),
};

describe('a credential that a public handler is not meant for', () => {
  it.each(Object.keys(LIMITED))('is a stranger to the service behind it on every transport: %s', async (kind) => {
    const { setup, at } = await everyTransport();
    const app = await startWorld({}, setup);
    const admin = await app.person('admin', { roles: ['ADMIN'] });
    const { token } = await LIMITED[kind](admin);
    const scoped = kind === "a resource's token" ? 'audience_mismatch' : admin.id;

    for (const [transport, ask] of Object.entries(at(app).ways)) {
      const [before, named, after] = await ask(`Bearer ${token}`, ['open', 'scoped', 'open']);
      expect({ transport, before, named, after }).toEqual({
        transport,
        before: 'token_missing',
        named: scoped,
        after: 'token_missing',
      });
      expect(await ask(`Bearer ${admin.token}`, ['open'])).toEqual([admin.id]);
    }
  });

  describe.each(['apollo', 'mercurius'])('in GraphQL with %s', (driver) => {
    const seen = (id, token, email) => [id, token && 'token', email, Auth.userId()].filter(Boolean).length;

    @Resolver('Thing')
    class Things {
      constructor(@Inject(Reports) readonly reports) {}
      @Public() @Query('open') open() {
        return [{}];
      }
      @Secured({ scopes: 'read' }) @Query('scoped') scoped() {
        return [{}];
      }
      @Public() @Query('user') user(@Context() context) {
        return (context.req ?? context.reply?.request)?.user?.id ?? 'stranger';
      }
      @Public() @Cached() @Query('cached') cached() {
        return this.reports.all();
      }
      @ResolveField('inherited') inherited(
        @CurrentUser('id') id,
        @Jwt() token,
        @BindClaim('email', { optional: true, type: 'any' }) email,
      ) {
        return seen(id, token, email);
      }
      @Public() @ResolveField('opened') opened(@CurrentUser('id') id, @Jwt() token) {
        return seen(id, token);
      }
    }
    const typeDefs =
      'type Query { open: [Thing] scoped: [Thing] user: String cached: String } type Thing { inherited: Int opened: Int }';

    async function start() {
      const app = await startWorld({}, { providers: [Things, Reports], ...graphql(driver, { typeDefs }) });
      const admin = await app.person('admin', { roles: ['ADMIN'] });
      const ask = async (query, token) => (await app.post('/graphql', { query }, token)).body;
      return { app, admin, key: await admin.key({ scopes: ['read'] }), ask };
    }

    it('gives each field the caller of the field that leads to it, over HTTP and over a socket', async () => {
      const { app, admin, key, ask } = await start();
      const query = '{ a: open { inherited } scoped { inherited opened } b: open { inherited } }';
      const narrowed = { a: [{ inherited: 0 }], scoped: [{ inherited: 4, opened: 0 }], b: [{ inherited: 0 }] };
      expect(await ask(query, key.token)).toEqual({ data: narrowed });
      expect(await nextOf(graphqlSocket(app, { authorization: `Bearer ${key.token}` }).run(query))).toEqual({
        data: narrowed,
      });
      const unlimited = await app.sign({ scope: 'read', email: admin.email });
      expect((await ask(query, unlimited)).data).toMatchObject({ a: [{ inherited: 4 }], scoped: [{ opened: 3 }] });
    });

    it('is not on the request that a public resolver reads', async () => {
      const { admin, key, ask } = await start();
      expect((await ask('{ user scoped { inherited } }', key.token)).data.user).toBe('stranger');
      expect((await ask('{ user }', admin.token)).data.user).toBe(admin.id);
    });

    it("leaves nothing in the strangers' cache", async () => {
      const { admin, key, ask } = await start();
      expect((await ask('{ cached }', admin.token)).data.cached).toBe('report 1');
      for (const token of [key.token, undefined]) expect((await ask('{ cached }', token)).data.cached).toBeNull();
    });
  });

  it('is a stranger to one handler of an event, and the caller of another', async () => {
    const seen = {};
    const handlerOf = (name, rule) => {
      @Controller()
      class Listener {
        @rule @EventPattern('news') handle(@CurrentUser('id') id) {
          seen[name] = [id, Auth.userId()];
        }
      }
      return Listener;
    };
    const { configure, connect } = await microservice('tcp');
    const controllers = [
      handlerOf('first', Public()),
      handlerOf('scoped', Secured({ scopes: 'read' })),
      handlerOf('last', Public()),
    ];
    const app = await startWorld({}, { controllers, configure });
    const user = await app.person('user');
    withToken(connect(), (await user.key({ scopes: ['read'] })).token).emit('news', {});
    const stranger = [undefined, undefined];
    await eventually(() => expect(seen).toEqual({ first: stranger, scoped: [user.id, user.id], last: stranger }));
  });

  it('is a stranger to the limits and the audit trail', async () => {
    @Resolver()
    class Search {
      @Public() @Audit() @RateLimit({ requests: 1, window: '1h', perUser: true }) @Query('search') search() {
        return 'found';
      }
    }
    const events = [];
    const audit = { sink: { write: (event) => void events.push(event) } };
    const app = await startWorld(
      { audit },
      { providers: [Search], ...graphql('apollo', { typeDefs: 'type Query { search: String }' }) },
    );
    const user = await app.person('user');
    const search = async (token) => (await app.post('/graphql', { query: '{ search }' }, token)).body.data.search;

    expect(await search((await user.key({ scopes: ['read'] })).token)).toBe('found');
    expect(await search()).toBeNull();
    expect(await search(user.token)).toBe('found');
    const users = () => events.filter(({ action }) => action === 'Search.search').map(({ userId }) => userId);
    await eventually(() => expect(users()).toEqual([undefined, undefined, user.id]));
  });

  it('proves nothing about the account when it confirms an address', async () => {
    const app = await startWorld();
    const user = await app.person('user', { emailVerified: false });
    const client = await user.approve('own');
    await app.post('/auth/email/resend', { email: user.email });
    await client.call('POST /auth/email/verify', { token: await app.mailer.token('email-verification') }).expect(204);
    await app.post('/auth/email/code', { email: user.email });
    await app.post('/auth/email/login', { token: await app.mailer.token('sign-in') }).expect(200);
    expect(await outcome(app.login(user.email))).toBe('401 credentials_invalid');
  });
});

describe.each(Object.keys(ADAPTERS))('a socket on a public gateway of %s', (kind) => {
  @WebSocketGateway({ path: '/room' })
  class Rooms {
    constructor(@Inject(Reports) readonly reports) {}
    @Public() handleConnection() {}
    @Secured({ scopes: 'read' }) @Member('orgId') @SubscribeMessage('join') join(@MessageBody('orgId') orgId) {
      return { event: 'joined', data: orgId };
    }
    @Secured('ADMIN') @SubscribeMessage('staff') staff() {
      return { event: 'joined', data: 'staff' };
    }
    @Public() @SubscribeMessage('through') async through(@MessageBody('orgId') orgId) {
      return { event: 'joined', data: await this.reports.of(orgId) };
    }
    @Public() @SubscribeMessage('user') user(@ConnectedSocket() socket) {
      return { event: 'user', data: socket.user?.id ?? 'stranger' };
    }
  }

  async function start() {
    const configure = (nest) => nest.useWebSocketAdapter(new ADAPTERS[kind](nest));
    const app = await startWorld({}, { providers: [Rooms, Reports], configure });
    const [owner, member] = [await app.person('owner'), await app.person('member', { roles: ['ADMIN'] })];
    await app.person('admin', { roles: ['ADMIN'] });
    const orgId = await owner.organization();
    await app.organizations.addMember(orgId, member.id);
    const key = await member.key({ scopes: ['read'] });
    async function join(token, event = 'join') {
      const socket = await openSocket(kind, app, { token });
      socket.send(event, { orgId });
      expect(await nextOf(socket.events)).toMatchObject({ event: 'joined' });
      return socket;
    }
    return { app, orgId, member, key, join };
  }

  async function closedWith({ events }) {
    await eventually(() => expect(events.at(-1)?.event).toBe('closed'));
    return events.find(({ event }) => event === 'exception').data.errorCode;
  }

  it.each([
    [
      'the member is removed',
      ({ app, orgId, member }) => app.organizations.removeMember(orgId, member.id),
      'not_member',
    ],
    ['the account is disabled', ({ app, member }) => app.accounts.disable(member.id), 'token_revoked'],
    ['the key is removed', ({ member, key }) => member.call(`DELETE /auth/api-keys/${key.id}`), 'token_revoked'],
  ])('that a scoped key has joined to a room closes when %s', async (_, withdraw, code) => {
    const world = await start();
    const socket = await world.join(world.key.token);
    await withdraw(world);
    expect(await closedWith(socket)).toBe(code);
  });

  it('closes when a member is removed who passed @Member on a service', async () => {
    const { app, orgId, member, join } = await start();
    const socket = await join(member.token, 'through');
    await app.organizations.removeMember(orgId, member.id);
    expect(await closedWith(socket)).toBe('not_member');
  });

  it('closes when it is renewed with a credential that could not have joined', async () => {
    const { member, key, join } = await start();
    const socket = await join(member.token, 'staff');
    socket.send('auth:refresh', key.token);
    expect(await closedWith(socket)).toBe('scope_missing');
  });

  it('stays open, and has no user, when one scoped key replaces another', async () => {
    const { member, key, join } = await start();
    const socket = await join(key.token);
    socket.send('auth:refresh', (await member.key({ scopes: ['read'] })).token);
    socket.send('user', {});
    await eventually(() => expect(socket.events).toContainEqual({ event: 'user', data: 'stranger' }));
    await member.call(`DELETE /auth/api-keys/${key.id}`).expect(204);
    socket.send('join', { orgId: 'another' });
    await eventually(() =>
      expect(socket.events.at(-1)).toMatchObject({ event: 'exception', data: { errorCode: 'not_member' } }),
    );
  });
});

describe('a handler in front of a guarded service', () => {
  @Controller('reports')
  class Front {
    constructor(@Inject(Reports) readonly reports) {}
    @Cached() @Get('own/:id') own(@Param('id') id) {
      return this.reports.of(id);
    }
    @Cached({ perUser: false }) @Get('shared/:id') shared(@Param('id') id) {
      return this.reports.of(id);
    }
    @Cached({ perUser: false }) @Get('all') all() {
      return this.reports.all();
    }
    @Cached() @Get('mine') mine() {
      return this.reports.all();
    }
    @Cached() @Get('recent') recent() {
      return this.reports.recent();
    }
    @Cached({ perUser: false }) @Get('job') job() {
      return Auth.runAs({ id: 'job', roles: ['ADMIN'] }, () => this.reports.all());
    }
    @Sse('events/:id') async events(@Param('id') id) {
      return NEVER.pipe(startWith({ data: await this.reports.of(id) }));
    }
  }

  async function start() {
    const app = await startWorld({}, { controllers: [Front], providers: [Reports] });
    const [owner, member, rival] = [
      await app.person('owner', { roles: ['ADMIN'] }),
      await app.person('member'),
      await app.person('rival'),
    ];
    const id = await owner.organization();
    await app.organizations.addMember(id, member.id);
    return { app, id, owner, member, rival };
  }

  it('serves no cached answer to a member who has been removed', async () => {
    const { app, id, member } = await start();
    expect(await member.tries(`GET /reports/own/${id}`)).toBe(200);
    await app.organizations.removeMember(id, member.id);
    expect(await member.tries(`GET /reports/own/${id}`)).toBe('403 not_member');
    expect(app.logs).toContainEqual(
      expect.stringMatching(/^warn: Front.own: @Cached passed over a call: .*Reports.of/),
    );
  });

  it('shares no answer with a caller whom the service would refuse', async () => {
    const { id, owner, rival } = await start();
    for (const path of [`shared/${id}`, 'all']) expect(await owner.tries(`GET /reports/${path}`)).toBe(200);
    expect(await rival.tries(`GET /reports/shared/${id}`)).toBe('403 not_member');
    expect(await rival.tries('GET /reports/all')).toBe('403 role_missing');
  });

  it('serves no cached answer once the sign-in is too old for the service', async () => {
    const { app, member } = await start();
    app.clock.advance(290);
    expect(await member.tries('GET /reports/recent')).toBe(200);
    app.clock.advance(20);
    expect(await member.tries('GET /reports/recent')).toBe('401 step_up_required');
  });

  it.each(['mine', 'job'])('still caches what the rule would decide alike each time: %s', async (path) => {
    const { owner } = await start();
    await owner.call(`GET /reports/${path}`).expect(200, 'report 1');
    await owner.call(`GET /reports/${path}`).expect(200, 'report 1');
  });

  it('ends a stream when the member is removed', async () => {
    const { app, id, member } = await start();
    const stream = await fetch(`${app.url}/reports/events/${id}`, {
      headers: { authorization: `Bearer ${member.token}` },
      signal: AbortSignal.timeout(10_000),
    });
    await app.organizations.removeMember(id, member.id);
    expect(await stream.text()).toMatch(/report of[^]*not_member/);
  });
});
