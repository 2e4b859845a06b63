import { once } from 'node:events';
import { connect } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import {
  AbstractWsAdapter,
  MessageBody,
  SubscribeMessage,
  WebSocketGateway,
  WebSocketServer,
} from '@nestjs/websockets';
import { CurrentUser, Owner, Public, Secured } from 'nestjs-secured';
import { bootError, eventually, SECRET, startAccounts, startWith } from '../support/app.js';
import { ADAPTERS, nextOf, openSocket } from '../support/clients.js';

class Talk {
  @WebSocketServer() server;
  arrivals = [];
  afterInit = () => this.arrivals.push('init');

  handleConnection(socket) {
    this.arrivals.push(socket.user?.id ?? 'stranger');
  }
  handleDisconnect() {
    this.arrivals.push('left');
  }
  broadcast(data) {
    if (this.server.clients) for (const each of this.server.clients) each.send(JSON.stringify({ event: 'news', data }));
    else this.server.emit('news', data);
  }
  @SubscribeMessage('who') who(@CurrentUser() user) {
    return { event: 'you', data: user?.roles ?? 'stranger' };
  }
  @Owner('userId') @SubscribeMessage('own') own(@MessageBody() _) {
    return { event: 'yours' };
  }
}

@WebSocketGateway({ path: '/room' })
class Room extends Talk {}

@Secured('STAFF')
@WebSocketGateway({ path: '/staff' })
class Staff extends Talk {}

@Public()
@WebSocketGateway({ path: '/lobby' })
class Lobby {
  @SubscribeMessage('who') who(@CurrentUser('id') id) {
    return { event: 'you', data: id ?? 'stranger' };
  }
}

describe.each(Object.entries(ADAPTERS))('a gateway on %s', (kind, Adapter) => {
  const configure = (nest) => nest.useWebSocketAdapter(new Adapter(nest));
  const CLOSED = (code) => ({ event: 'closed', data: kind === 'ws' ? `1008 ${code}` : 'io server disconnect' });

  async function start(options = {}) {
    const app = await startAccounts(true, options, { providers: [Room, Staff, Lobby], configure });
    return { app, room: app.nest.get(Room), open: (settings) => openSocket(kind, app, settings) };
  }
  const ask = ({ send, events }, event = 'who', data = undefined) => (send(event, data), nextOf(events));
  const renew = async (client, token) =>
    kind === 'ws'
      ? (await ask(client, 'auth:refresh', { token })).data
      : client.socket.emitWithAck('auth:refresh', { token });

  it('refuses the handshake of a stranger, who reaches none of its code', async () => {
    const { app, room, open } = await start();
    const refusals = [
      await open(),
      await open({ token: 'junk' }),
      await open({ token: await app.sign({ exp: 1 }) }),
      await open({ path: '/staff', token: await app.sign() }),
    ];
    expect(refusals.map(({ refusal }) => `${refusal.statusCode} ${refusal.errorCode}`)).toEqual([
      '401 token_missing',
      '401 token_malformed',
      '401 token_expired',
      '403 role_missing',
    ]);
    const member = await open({ token: await app.sign() });
    room.broadcast('hello');
    expect(await nextOf(member.events)).toEqual({ event: 'news', data: 'hello' });
    expect([room.arrivals, app.nest.get(Staff).arrivals]).toEqual([['init', 'u1'], ['init']]);
  });

  it('admits anyone if it is public, and still knows a user', async () => {
    const { app, open } = await start();
    for (const [token, expected] of [
      [undefined, 'stranger'],
      ['junk', 'stranger'],
      [await app.sign(), 'u1'],
    ])
      expect((await ask(await open({ path: '/lobby', token }))).data).toBe(expected);
  });

  it('takes a cookie only from its own origin, or a trusted one', async () => {
    const { app, open } = await start({ token: { cookie: 'at', trustedOrigins: ['https://app.example.test'] } });
    const Cookie = `at=${await app.sign()}`;
    const outcomes = [];
    for (const Origin of [app.url, 'https://app.example.test', 'https://evil.test', 'null'])
      outcomes.push((await open({ headers: { Cookie, Origin } })).refusal?.errorCode);
    expect(outcomes).toEqual([undefined, undefined, 'csrf_failed', 'csrf_failed']);
  });

  it("ends a connection the moment its token is revoked, and no one else's", async () => {
    const { app, room, open } = await start();
    const [first, second] = [await app.signUp(), (await app.login()).body];
    const [ended, kept] = [await open({ token: first.access_token }), await open({ token: second.access_token })];
    await app.post('/auth/logout', {}, first.access_token).expect(204);
    room.broadcast('after');
    expect(await nextOf(kept.events)).toEqual({ event: 'news', data: 'after' });
    await eventually(() =>
      expect(ended.events).toMatchObject([
        { event: 'exception', data: { errorCode: 'token_revoked' } },
        CLOSED('token_revoked'),
      ]),
    );
  });

  it('ends a connection whose token expires, unless it has presented a fresh one', async () => {
    const { app, open } = await start();
    const token = await app.sign();
    const [idle, renewed] = [await open({ token }), await open({ token })];
    expect(await renew(renewed, await app.sign({ roles: ['NEW'] }, { expiresIn: '1h' }))).toEqual({ status: 'ok' });
    app.clock.advance(901);
    await eventually(() => expect(idle.events.at(-1)).toEqual(CLOSED('token_expired')));
    expect(await ask(renewed)).toEqual({ event: 'you', data: ['NEW'] });
    app.clock.advance(3_600);
    await eventually(() => expect(renewed.events.at(-1)).toEqual(CLOSED('token_expired')));
  });

  it("keeps its token when the fresh one is bad or another user's, and ends when it grants too little", async () => {
    const { app, open } = await start();
    const client = await open({ path: '/staff', token: await app.sign({ roles: ['STAFF'] }) });
    const outcomes = [];
    for (const token of [await app.sign({ sub: 'u2', roles: ['STAFF', 'ADMIN'] }), 'junk', undefined, { a: 1 }])
      outcomes.push((await renew(client, token)).errorCode);
    expect(outcomes).toEqual(['token_rejected', 'token_malformed', 'token_missing', 'token_malformed']);
    expect((await ask(client)).data).toEqual(['STAFF']);
    client.send('auth:refresh', await app.sign());
    await eventually(() => expect(client.events.at(-1)).toEqual(CLOSED('role_missing')));

    const stranger = await open({ path: '/lobby' });
    expect((await renew(stranger, await app.sign())).errorCode).toBe('token_rejected');
  });

  it('answers payloads of any shape with a code, and goes on', async () => {
    const { app, open } = await start();
    const client = await open({ token: await app.sign() });
    for (const payload of [
      undefined,
      null,
      'u1',
      7,
      ['u1'],
      { userId: ['u1'] },
      { userId: { toString: 'u1' } },
      JSON.parse('{"__proto__":{"userId":"u1"}}'),
    ])
      expect(await ask(client, 'own', payload)).toMatchObject({
        event: 'exception',
        data: { status: 'error', errorCode: 'not_owner', event: 'own' },
      });
    expect((await ask(client, 'own', { userId: 'u1' })).event).toBe('yours');
  });

  it('tells a caller nothing of a failure in toUser', async () => {
    const { app, open } = await start({ toUser: () => Promise.reject(new Error('secret detail')) });
    expect(await open({ token: await app.sign() })).toEqual({
      refusal: { statusCode: 500, message: 'Internal server error' },
    });
    expect(app.logs.join()).toContain('secret detail');
  });

  it('is judged by its own application when two share its class', async () => {
    const [one, two] = [await start(), await start({ jwt: { secret: `another ${SECRET}` } })];
    expect((await ask(await one.open({ token: await one.app.sign() }))).event).toBe('you');
    expect((await one.open({ token: await two.app.sign() })).refusal.errorCode).toBe('signature_invalid');
  });

  it('stops the boot when it shares its sockets with a gateway that admits others', async () => {
    @Public()
    @WebSocketGateway({ path: '/room' })
    class Porch {}
    expect(await bootError({ jwt: { secret: SECRET } }, { providers: [Porch, Room], configure })).toMatch(
      /Room: shares its sockets and broadcasts with Porch, which admits others \(public\)\. Give one of them its own namespace or path/,
    );
  });

  it("applies its class's @Owner to messages, and asks only for a user at the handshake", async () => {
    @Owner('userId')
    @WebSocketGateway({ path: '/room' })
    class Mine {
      @SubscribeMessage('read') read() {
        return { event: 'read' };
      }
    }
    const app = await startWith([], {}, { providers: [Mine], configure });
    expect((await openSocket(kind, app)).refusal.errorCode).toBe('token_missing');
    const client = await openSocket(kind, app, { token: await app.sign() });
    expect([
      (await ask(client, 'read', { userId: 'u1' })).event,
      (await ask(client, 'read', { userId: 'u2' })).data.errorCode,
    ]).toEqual(['read', 'not_owner']);
  });
});

describe('ws', () => {
  const start = (options) =>
    startWith([], options, { providers: [Room], configure: (nest) => nest.useWebSocketAdapter(new ADAPTERS.ws(nest)) });

  it('takes the token in the subprotocols, and does not echo it', async () => {
    const app = await start();
    expect((await openSocket('ws', app, { protocols: ['bearer', await app.sign()] })).socket.protocol).toBe('bearer');
  });

  it('answers a frame that is no JSON, and outlives broken frames and a reset during the handshake', async () => {
    const app = await start({ toUser: async (principal) => (await sleep(30), principal) });
    const token = await app.sign();
    const [calm, rude] = [await openSocket('ws', app, { token }), await openSocket('ws', app, { token })];
    for (const frame of ['null', '[]', '{"event":']) rude.socket.send(frame);
    expect(await nextOf(rude.events)).toMatchObject({ event: 'exception', data: { errorCode: 'validation_failed' } });
    rude.socket._socket.write(Buffer.from([0xff, 0xff, 0xff, 0xff]));
    await eventually(() => expect(rude.events.at(-1).event).toBe('closed'));

    const raw = connect(new URL(app.url).port, '127.0.0.1');
    await once(raw, 'connect');
    raw.write(
      `GET /room HTTP/1.1\r\nHost: x\r\nConnection: Upgrade\r\nUpgrade: websocket\r\nAuthorization: Bearer ${token}\r\n\r\n`,
    );
    await sleep(10);
    raw.resetAndDestroy();
    calm.send('who');
    expect((await nextOf(calm.events)).event).toBe('you');
  });
});

describe('Socket.IO', () => {
  it('guards each namespace by its gateway, and the root that has none', async () => {
    @Public()
    @WebSocketGateway({ namespace: 'open', path: '/room' })
    class Open {}
    @Secured('STAFF')
    @WebSocketGateway({ namespace: /^\/team-\d+$/, path: '/room' })
    class Teams extends Talk {}
    const app = await startWith([], {}, { providers: [Open, Teams] });
    const open = (namespace, token) => openSocket('socket.io', app, { namespace, token, transports: ['polling'] });
    const [user, staff] = [await app.sign(), await app.sign({ roles: ['STAFF'] })];
    const clients = [
      await open('/open'),
      await open('/'),
      await open('/team-1'),
      await open('/team-2', user),
      await open('/team-3', staff),
    ];
    expect(clients.map(({ refusal }) => refusal?.errorCode)).toEqual([
      undefined,
      'token_missing',
      'token_missing',
      'role_missing',
      undefined,
    ]);
    app.clock.advance(901);
    await eventually(() => expect(clients[4].events.at(-1)?.event).toBe('closed'));
  });

  it('checks a socket that resumes', async () => {
    @WebSocketGateway({ path: '/room', connectionStateRecovery: {} })
    class Resuming extends Talk {}
    const app = await startWith([], {}, { providers: [Resuming] });
    const { socket, events } = await openSocket('socket.io', app, { token: await app.sign() });
    app.nest.get(Resuming).broadcast('gives the client an offset');
    await nextOf(events);
    const resume = async () => {
      socket.io.engine.close();
      await nextOf(events);
      return new Promise((resolve) =>
        socket
          .connect()
          .once('connect', () => resolve(socket.recovered))
          .once('connect_error', ({ data }) => resolve(data.errorCode)),
      );
    };
    expect(await resume()).toBe(true);
    socket.auth = {};
    expect(await resume()).toBe('token_missing');
  });
});

it('stops the boot for an adapter whose handshakes it cannot check', async () => {
  class Exotic extends AbstractWsAdapter {
    create = () => ({ on() {} });
  }
  const configure = (nest) => nest.useWebSocketAdapter(new Exotic(nest));
  const message = await bootError({ jwt: { secret: SECRET } }, { providers: [Room, Lobby], configure });
  expect(message).toMatch(/1 problem:\n {2}- Room: has an adapter whose handshakes cannot be checked/);
});
