import { once } from 'node:events';
import { ApolloDriver } from '@nestjs/apollo';
import { Controller, Get, Injectable } from '@nestjs/common';
import { ExternalContextCreator } from '@nestjs/core';
import { Field, GraphQLModule, Mutation, ObjectType, Query, ResolveField, Resolver } from '@nestjs/graphql';
import { ClientProxyFactory, EventPattern, MessagePattern, Transport } from '@nestjs/microservices';
import { IoAdapter } from '@nestjs/platform-socket.io';
import { WsAdapter } from '@nestjs/platform-ws';
import { Test } from '@nestjs/testing';
import { SubscribeMessage, WebSocketGateway } from '@nestjs/websockets';
import { AccessMap, AuthModule, CurrentUser, Public, Secured } from 'nestjs-secured';
import { firstValueFrom } from 'rxjs';
import { io } from 'socket.io-client';
import { WebSocket } from 'ws';
import { bootError, eventually, onCleanup, SECRET, startWith } from '../support/app.js';

let reached;
beforeEach(() => (reached = []));

describe('message handlers', () => {
  @Controller()
  class Messages {
    @MessagePattern('closed') closed() {
      return reached.push('closed');
    }
    @EventPattern({ event: 'paid' }) paid() {
      reached.push('paid');
    }
    @Public() @MessagePattern('open') open(@CurrentUser() user) {
      return { user };
    }
    @Get('http') http() {}
  }
  const tcp = { transport: Transport.TCP, options: { host: '127.0.0.1', port: 0 } };

  async function expectOnlyPublic(microservice, token) {
    const client = ClientProxyFactory.create({
      ...tcp,
      options: { ...tcp.options, port: microservice.unwrap().address().port },
    });
    onCleanup(() => client.close());
    const payload = { user: { id: 'forged' }, headers: { authorization: `Bearer ${token}` } };
    await firstValueFrom(client.emit({ event: 'paid' }, payload), { defaultValue: undefined });
    await expect(firstValueFrom(client.send('closed', payload))).rejects.toMatchObject({
      message: 'Forbidden resource',
    });
    expect(await firstValueFrom(client.send('open', payload))).toEqual({});
    expect(reached).toEqual([]);
  }

  it.each([false, true])('are refused in a hybrid application with inheritAppConfig %s', async (inheritAppConfig) => {
    let microservice;
    const app = await startWith(
      [Messages],
      {},
      {
        async configure(nest) {
          microservice = nest.connectMicroservice(tcp, { inheritAppConfig });
          await nest.startAllMicroservices();
        },
      },
    );
    await expectOnlyPublic(microservice, await app.sign());
    await app.get('/http', await app.sign()).expect(200);
    expect(app.logs.join()).toContain('refuse everyone unless marked @Public(): Messages.closed, Messages.paid.');
    expect(app.nest.get(AccessMap).routes()).toContainEqual(
      expect.objectContaining({ transport: 'rpc', method: 'EVENT', path: '{"event":"paid"}', public: false }),
    );
  });

  it('are refused in a standalone microservice', async () => {
    const module = await Test.createTestingModule({
      imports: [AuthModule.forRoot({ jwt: { secret: SECRET } })],
      controllers: [Messages],
    }).compile();
    const microservice = module.createNestMicroservice({ ...tcp, logger: false });
    onCleanup(() => microservice.close());
    await microservice.listen();
    await expectOnlyPublic(microservice, 'none');
  });
});

describe('gateways', () => {
  @WebSocketGateway({ path: '/closed' })
  class Closed {
    handleConnection() {
      reached.push('connection');
    }
    @SubscribeMessage('ping') ping() {
      reached.push('ping');
    }
  }
  @WebSocketGateway({ path: '/silent' })
  class Silent {}
  @Public()
  @WebSocketGateway({ path: '/open' })
  class Open {
    @Secured('ADMIN') @SubscribeMessage('secret') secret() {
      reached.push('secret');
    }
    @SubscribeMessage('ping') ping() {
      return { event: 'pong' };
    }
  }
  const start = (Adapter, providers) =>
    startWith([], {}, { providers, configure: (nest) => nest.useWebSocketAdapter(new Adapter(nest)) });

  it.each(['/closed', '/silent'])('drop a ws connection to %s before any of their code runs', async (path) => {
    const app = await start(WsAdapter, [Closed, Silent]);
    const socket = new WebSocket(app.url.replace('http', 'ws') + path);
    socket.on('open', () => socket.send('{"event":"ping"}'));
    expect((await once(socket, 'close'))[0]).toBe(1008);
    expect(reached).toEqual([]);
  });

  it('drop a Socket.IO connection', async () => {
    const app = await start(IoAdapter, [Closed]);
    const socket = io(app.url, { path: '/closed', transports: ['websocket'], reconnection: false });
    onCleanup(() => socket.close());
    socket.emit('ping');
    expect(await new Promise((resolve) => socket.on('disconnect', resolve))).toBe('io server disconnect');
    expect(reached).toEqual([]);
  });

  it('serve only the public handlers of a public gateway', async () => {
    const app = await start(WsAdapter, [Open]);
    const socket = new WebSocket(`${app.url.replace('http', 'ws')}/open`);
    onCleanup(() => socket.terminate());
    const received = [];
    socket.on('message', (data) => received.push(JSON.parse(data).event));
    await once(socket, 'open');
    socket.send('{"event":"secret"}');
    socket.send('{"event":"ping"}');
    await eventually(() => expect(received).toContain('pong'));
    expect(app.logs.join()).toContain('Refused Open.secret (ws)');
    expect(reached).toEqual([]);
  });
});

describe('GraphQL', () => {
  @ObjectType()
  class Item {
    @Field(() => String) name;
  }
  @Resolver(() => Item)
  class Items {
    @Public() @Query(() => Item) item() {
      return { name: 'n' };
    }
    @Query(() => String) closed() {
      return reached.push('closed');
    }
    @Mutation(() => String) change() {
      return reached.push('change');
    }
    @ResolveField(() => String) plain() {
      return 'p';
    }
    @Secured('ADMIN') @ResolveField(() => String) secret() {
      return reached.push('secret');
    }
  }
  const setup = (options) => ({
    providers: [Items],
    imports: [GraphQLModule.forRoot({ driver: ApolloDriver, autoSchemaFile: true, ...options })],
  });

  it('refuses every resolver that is not public or the field of a public one', async () => {
    const app = await startWith([], {}, setup({ fieldResolverEnhancers: ['guards'] }));
    const token = await app.sign({ roles: ['ADMIN'] });
    const run = async (query) => (await app.post('/graphql', { query }, token)).body;
    expect(await run('{ item { name plain } }')).toEqual({ data: { item: { name: 'n', plain: 'p' } } });
    for (const query of ['{ closed }', 'mutation { change }', '{ item { secret } }'])
      expect((await run(query)).errors[0].extensions.code).toBe('FORBIDDEN');
    expect(reached).toEqual([]);
  });

  it('stops the boot when Nest would skip the rule of a field resolver', async () => {
    expect(await bootError({ jwt: { secret: SECRET } }, setup())).toContain(
      "Items.secret: Nest would run this resolver without its guard. Add fieldResolverEnhancers: ['guards']",
    );
  });
});

it.each(['queue', 'http'])(
  "refuses a handler that another library runs through Nest's guards as %s, unless it is public",
  async (type) => {
    @Injectable()
    class Jobs {
      closed() {
        return 'ran';
      }
      @Public() open() {
        return 'ran';
      }
    }
    const { nest } = await startWith([], {}, { providers: [Jobs] });
    const jobs = nest.get(Jobs);
    const run = (name) =>
      nest
        .get(ExternalContextCreator)
        .create(
          jobs,
          jobs[name],
          name,
          undefined,
          undefined,
          undefined,
          undefined,
          { guards: true },
          type,
        )({});
    await expect(run('closed')).rejects.toThrow('Forbidden');
    expect(await run('open')).toBe('ran');
  },
);
