import { Controller, Get, Post } from '@nestjs/common';
import { Args, Mutation, Parent, Query, ResolveField, Resolver } from '@nestjs/graphql';
import { MessagePattern, Payload } from '@nestjs/microservices';
import { MessageBody, SubscribeMessage, WebSocketGateway } from '@nestjs/websockets';
import { Audit, Cached, CurrentUser, Public, RateLimit, withToken } from 'nestjs-secured';
import { firstValueFrom } from 'rxjs';
import { bootError, outcome, PLATFORMS, SECRET, startWith } from '../support/app.js';
import { ADAPTERS, graphql, microservice, nextOf, openSocket } from '../support/clients.js';

/** A class whose one handler has all three decorators, and tells who asked what in which run. */
function handlerClass(on, handler, field, answer = (text) => text) {
  @on
  class Handlers {
    runs = 0;
    @Cached()
    @handler
    @Audit('ask')
    @RateLimit({ requests: 3, perUser: true })
    ask(@CurrentUser() user, @field('q') q) {
      return answer(`${user?.id} ${q} ${++this.runs}`);
    }
  }
  return Handlers;
}

@Resolver()
class Root {
  @Query('thing') thing() {
    return {};
  }
}

const overGraphql = (driver, isField) => async (start) => {
  const typeDefs = 'type Query { thing: Thing ask(q: String): String } type Thing { ask(q: String): String }';
  const resolver = isField
    ? handlerClass(Resolver('Thing'), ResolveField('ask'), Args)
    : handlerClass(Resolver(), Query('ask'), Args);
  const app = await start([], { providers: [Root, resolver], ...graphql(driver, { typeDefs }) });
  return async (token, q) => {
    const { data, errors } = (
      await app.post('/graphql', { query: isField ? `{ thing { ask(q: "${q}") } }` : `{ ask(q: "${q}") }` }, token)
    ).body;
    return errors?.[0].extensions.errorCode ?? (data.thing ?? data).ask;
  };
};

const overSocket = (kind) => async (start) => {
  const gateway = handlerClass(WebSocketGateway({ path: '/room' }), SubscribeMessage('ask'), MessageBody, (data) => ({
    event: 'answer',
    data,
  }));
  const app = await start([], {
    providers: [gateway],
    configure: (nest) => nest.useWebSocketAdapter(new ADAPTERS[kind](nest)),
  });
  return async (token, q) => {
    const { send, events } = await openSocket(kind, app, { token });
    send('ask', { q });
    const { data } = await nextOf(events);
    return data.errorCode ?? data;
  };
};

async function overTcp(start) {
  const { configure, connect } = await microservice('tcp');
  await start([handlerClass(Controller(), MessagePattern('ask'), Payload)], { configure });
  const client = connect();
  return (token, q) => firstValueFrom(withToken(client, token).send('ask', { q })).catch((error) => error.errorCode);
}

it.each([
  ['queries of Apollo', overGraphql('apollo')],
  ['fields of Apollo', overGraphql('apollo', true)],
  ['queries of Mercurius', overGraphql('mercurius')],
  ['fields of Mercurius', overGraphql('mercurius', true)],
  ['Socket.IO', overSocket('socket.io')],
  ['ws', overSocket('ws')],
  ['TCP', overTcp],
])('limits, caches and audits %s', async (_, begin) => {
  const events = [];
  let app;
  const ask = await begin(
    async (controllers, setup) =>
      (app = await startWith(controllers, { audit: { sink: { write: (event) => events.push(event) } } }, setup)),
  );
  const [one, two] = [await app.sign(), await app.sign({ sub: 'u2' })];
  const answers = [
    await ask(one, 'a'),
    await ask(one, 'a'),
    await ask(one, 'b'),
    await ask(two, 'a'),
    await ask(one, 'a'),
  ];
  expect(answers).toEqual(['u1 a 1', 'u1 a 1', 'u1 b 2', 'u2 a 3', 'rate_limited']);
  await app.close();
  expect(events.map(({ userId, outcome }) => `${userId} ${outcome}`)).toEqual([
    'u1 success',
    'u1 success',
    'u1 success',
    'u2 success',
    'u1 denied',
  ]);
});

it('caches a field for each parent, also for a stranger', async () => {
  @Resolver('Thing')
  class Things {
    @Public() @Query('things') things() {
      return [{ id: 'a' }, { id: 'b' }];
    }
    @Cached() @ResolveField('name') name(@Parent() { id }) {
      return id;
    }
  }
  const typeDefs = 'type Query { things: [Thing] } type Thing { name: String }';
  const app = await startWith([], {}, { providers: [Things], ...graphql('apollo', { typeDefs }) });
  for (let round = 0; round < 2; round++)
    await app
      .post('/graphql', { query: '{ things { name } }' })
      .expect({ data: { things: [{ name: 'a' }, { name: 'b' }] } });
});

it('refuses to cache a mutation, or all of a class of messages', async () => {
  @Cached()
  @Controller()
  class Messages {
    @MessagePattern('pay') pay() {}
  }
  const message = await bootError(
    { jwt: { secret: SECRET }, context: 1 },
    { controllers: [Messages], providers: [handlerClass(Resolver(), Mutation('ask'), Args)] },
  );
  for (const part of ['keep this MUTATION from running', 'Messages: @Cached: cannot tell'])
    expect(message).toContain(part);
});

it('limits, audits and requires HTTPS of a handshake', async () => {
  @Audit()
  @WebSocketGateway({ path: '/room' })
  class Room {}
  const events = [];
  const options = {
    requireHttps: true,
    rateLimit: { requests: 2 },
    audit: { sink: { write: (event) => events.push(event.errorCode) } },
  };
  const app = await startWith([], options, {
    providers: [Room],
    configure: (nest) => nest.useWebSocketAdapter(new ADAPTERS.ws(nest)),
  });
  const [token, headers] = [await app.sign(), { 'X-Forwarded-Proto': 'https' }];
  const refusals = [];
  for (const each of [{ token }, { headers }, { token, headers }, { token, headers }])
    refusals.push((await openSocket('ws', app, each)).refusal?.errorCode);
  await app.close();
  expect([refusals, events]).toEqual(Array(2).fill(['https_required', 'token_missing', undefined, 'rate_limited']));
});

describe.each(PLATFORMS)('on %s', (platform) => {
  @Controller()
  class Api {
    @Post('write') write() {}
    @Public() @Get('open') open() {}
    @Public() @Get('health') health() {}
  }
  const FRONT = 'https://front.example.test';

  it('requireHttps believes a trusted proxy only', async () => {
    const start = (trustProxy) => startWith([Api], { requireHttps: { except: ['/health'] } }, { platform, trustProxy });
    const forwarded = (app) => outcome(app.get('/open').set('X-Forwarded-Proto', 'https'));
    const [trusting, wary] = [await start(true), await start(false)];
    expect([
      await forwarded(trusting),
      await outcome(trusting.get('/open')),
      await forwarded(wary),
      await outcome(wary.get('/health')),
    ]).toEqual([200, '403 https_required', '403 https_required', 200]);
    expect(wary.logs.join()).toContain("set 'trust proxy'");
  });

  it('cors answers a preflight without a token, and lets a browser read each refusal', async () => {
    const app = await startWith(
      [Api],
      { cors: { origin: [FRONT, /^https:\/\/\w+\.preview\.example\.test$/], credentials: true } },
      { platform },
    );
    const preflight = (origin) =>
      app.call('options', '/write').set({
        Origin: origin,
        'Access-Control-Request-Method': 'DELETE',
        'Access-Control-Request-Headers': 'authorization',
      });
    await preflight(FRONT)
      .expect(204)
      .expect('Access-Control-Allow-Origin', FRONT)
      .expect('Access-Control-Allow-Methods', /DELETE/)
      .expect('Access-Control-Allow-Headers', 'authorization')
      .expect('Access-Control-Allow-Credentials', 'true');
    await preflight('https://a.preview.example.test').expect('Access-Control-Allow-Origin', /preview/);
    expect((await preflight(`${FRONT}.evil.test`)).headers).not.toHaveProperty('access-control-allow-origin');
    await app
      .post('/write', {})
      .set('Origin', FRONT)
      .expect(401)
      .expect('Access-Control-Allow-Origin', FRONT)
      .expect('Access-Control-Expose-Headers', /WWW-Authenticate/);
    await app
      .call('post', '/write')
      .type('json')
      .send('{')
      .set('Origin', FRONT)
      .expect(400)
      .expect('Access-Control-Allow-Origin', FRONT);
    await (
      await startWith([Api], { cors: true }, { platform })
    )
      .get('/open')
      .set('Origin', FRONT)
      .expect('Access-Control-Allow-Origin', '*');
  });
});

it.each([{}, { origin: '*' }, { origin: true }, { origin: ['https://a.test', '*'] }, { origin: /.*$/ }])(
  'cors with credentials and %p stops the boot',
  async (cors) => {
    expect(await bootError({ jwt: { secret: SECRET }, cors: { ...cors, credentials: true } })).toContain(
      'cors: has credentials with a wildcard',
    );
  },
);

it.each(['null', 'https://a.test/', /a\.test/, undefined])('cors with the origin %p stops the boot', async (origin) => {
  expect(await bootError({ jwt: { secret: SECRET }, cors: { origin } })).toContain('cors.origin: ');
});
