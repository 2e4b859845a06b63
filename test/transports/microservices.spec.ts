import { once } from 'node:events';
import { connect } from 'node:net';
import { Metadata } from '@grpc/grpc-js';
import { headers } from '@nats-io/transport-node';
import { Controller, Get, Injectable } from '@nestjs/common';
import { ExternalContextCreator } from '@nestjs/core';
import {
  Ctx,
  EventPattern,
  GrpcMethod,
  GrpcStreamCall,
  GrpcStreamMethod,
  MessagePattern,
  MqttRecord,
  NatsRecord,
  Payload,
  RmqRecord,
} from '@nestjs/microservices';
import { Test } from '@nestjs/testing';
import amqp from 'amqplib';
import { AuthError, AuthModule, CurrentUser, Owner, Public, Secured, TokenService, withToken } from 'nestjs-secured';
import { concat, firstValueFrom, map, NEVER, of, ReplaySubject } from 'rxjs';
import { bootError, eventually, onCleanup, SECRET, startAccounts, startWith } from '../support/app.js';
import { MESSAGE_TRANSPORTS, microservice, nextOf } from '../support/clients.js';
import { describeWith, SERVICES, uniqueName } from '../support/services.js';

const topic = uniqueName();
const [PAID, ECHO, TICKS, OPEN] = ['paid', 'echo', 'ticks', 'open'].map((name) => `${topic}_${name}`);

@Controller()
class Messages {
  events = [];

  @Secured('BILLING') @EventPattern(PAID) paid(@Payload() payload) {
    this.events.push(payload);
  }
  @Get('echo') @MessagePattern(ECHO) echo(@CurrentUser('id') id, @Payload() payload, @Ctx() context) {
    const trace =
      context?.getHeaders?.().get('trace') ??
      context?.getMessage?.().properties.headers.trace ??
      context?.getPacket?.().properties?.userProperties.trace;
    return { id, payload, trace };
  }
  @MessagePattern(TICKS) ticks() {
    return concat(of('first', 'second'), NEVER);
  }
  @Public() @MessagePattern(OPEN) open(@CurrentUser() user, @Payload() payload) {
    return { user, payload };
  }
}

const failure = (answer) => firstValueFrom(answer).catch((error) => error);
function collect(answer) {
  const seen = [];
  const subscription = answer.subscribe({ next: (value) => seen.push(value), error: (error) => seen.push(error) });
  onCleanup(() => subscription.unsubscribe());
  return seen;
}

async function start(transport, controllers = [Messages], serverOptions = {}, options = {}) {
  const { configure, connect, server } = await microservice(transport, serverOptions);
  const app = await startAccounts(true, options, { controllers, configure });
  return { app, client: connect(), server };
}

for (const [transport, needs] of MESSAGE_TRANSPORTS.filter(([name]) => name !== 'grpc')) {
  describeWith(needs, `messages on ${transport}`, () => {
    it('reach the handler without the token, and a refused event is logged and dropped', async () => {
      const { app, client } = await start(transport);
      await firstValueFrom(client.emit(PAID, { order: 1 }), { defaultValue: 0 });
      await firstValueFrom(withToken(client, await app.sign()).emit(PAID, { order: 2 }), { defaultValue: 0 });
      withToken(client, () => app.sign({ roles: ['BILLING'] })).emit(PAID, { order: 3 });
      await eventually(() => expect(app.nest.get(Messages).events).toEqual([{ order: 3 }]));
      expect(app.logs.filter((line) => /^(warn|error)/.test(line))).toEqual([
        expect.stringContaining(`Refused EVENT ${PAID} with token_missing`),
        expect.stringContaining(`Refused EVENT ${PAID} for "u1" with role_missing`),
      ]);
    });

    it('end a stream of answers when the token expires', async () => {
      const { app, client } = await start(transport);
      const seen = collect(withToken(client, await app.sign()).send(TICKS, {}));
      await eventually(() => expect(seen).toEqual(['first', 'second']));
      app.clock.advance(901);
      await eventually(() => expect(seen[2]).toMatchObject({ status: 'error', errorCode: 'token_expired' }));
    });
  });
}

for (const [transport, record] of [
  ['nats', (data) => new NatsRecord(data, Object.assign(headers(), { headers: new Map([['trace', ['t']]]) }))],
  ['rabbitmq', (data) => new RmqRecord(data, { headers: { trace: 't' } })],
  ['mqtt', (data) => new MqttRecord(data, { properties: { userProperties: { trace: 't' } } })],
]) {
  describeWith([transport], `headers on ${transport}`, () => {
    it("carry the token beside the application's own, and leave the payload alone", async () => {
      const { app, client } = await start(transport);
      const signedIn = withToken(client, await app.sign());
      for (const payload of ['text', { authorization: 'Bearer of bad news' }])
        expect(await firstValueFrom(signedIn.send(ECHO, record(payload)))).toEqual({ id: 'u1', payload, trace: 't' });
    });
  });
}

describe('TCP', () => {
  it('takes nothing else in a payload for a caller, and answers odd ones with a code', async () => {
    const { app, client, server } = await start('tcp');
    const raw = connect(server.options.port, '127.0.0.1').on('error', () => undefined);
    raw.resume().end('9#{"broken"');
    await once(raw, 'close');
    const forged = { user: { id: 'u1' }, headers: { authorization: `Bearer ${await app.sign()}` } };
    const outcomes = [];
    for (const payload of [forged, 'text', [], { authorization: { id: 'u1' } }, { authorization: 'Bearer x' }])
      outcomes.push((await failure(client.send(ECHO, payload))).errorCode);
    expect(outcomes).toEqual([...Array(3).fill('token_missing'), 'token_malformed', 'token_malformed']);
    expect(await firstValueFrom(client.send(OPEN, { ...forged, authorization: 'A-1234' }))).toEqual({
      payload: { ...forged, authorization: 'A-1234' },
    });
    await app.get('/echo').expect(401);
    await app.get('/echo', await app.sign()).expect(200);
  });

  it('has withToken say why it cannot send', async () => {
    const { client } = await start('tcp');
    expect((await failure(withToken(client, 't').send(ECHO, 'text'))).message).toContain(
      'the payload is a string and no object',
    );
    expect((await failure(withToken(client, 't').send(ECHO, { authorization: 1 }))).message).toContain(
      'already has a field',
    );
    expect((await failure(withToken(client, undefined).send(ECHO, {}))).message).toContain('needs a token');
  });

  it('is guarded in a standalone microservice', async () => {
    const { server, connect } = await microservice('tcp');
    const module = await Test.createTestingModule({
      imports: [AuthModule.forRoot({ jwt: { secret: SECRET } })],
      controllers: [Messages],
    }).compile();
    const service = module.createNestMicroservice({ ...server, logger: false });
    onCleanup(() => service.close());
    await service.listen();
    const client = connect();
    expect(await failure(client.send(ECHO, {}))).toEqual({
      status: 'error',
      statusCode: 401,
      error: 'Unauthorized',
      message: expect.any(String),
      errorCode: 'token_missing',
    });
    expect(
      (await firstValueFrom(withToken(client, await service.get(TokenService).sign({ sub: 'u1' })).send(ECHO, {}))).id,
    ).toBe('u1');
  });

  it('is guarded while a hybrid application has not booted yet', async () => {
    const { configure, connect } = await microservice('tcp');
    let outcomes;
    const early = async (nest) => {
      await configure(nest);
      const [client, token] = [connect(), await nest.get(TokenService).sign({ sub: 'u1' })];
      outcomes = [
        (await failure(client.send(ECHO, {}))).errorCode,
        (await failure(withToken(client, token).send(ECHO, {}))).id,
      ];
    };
    await startWith([Messages], {}, { configure: early });
    expect(outcomes).toEqual(['token_missing', 'u1']);
  });
});

describeWith(['rabbitmq'], 'RabbitMQ with noAck: false', () => {
  @Controller()
  class Acknowledging {
    @Secured('BILLING') @EventPattern(PAID) first(@Ctx() context) {
      context.getChannelRef().ack(context.getMessage());
    }
    @EventPattern(PAID) second(@Ctx() context) {
      context.getChannelRef().ack(context.getMessage());
    }
    @MessagePattern(ECHO) echo(@Ctx() context) {
      context.getChannelRef().ack(context.getMessage());
      return 'echo';
    }
  }

  it('settles each refused message once, so that none blocks the queue or comes again', async () => {
    const { app, client, server } = await start('rabbitmq', [Acknowledging], { noAck: false, prefetchCount: 1 });
    const signedIn = withToken(client, await app.sign());
    for (const sender of [client, signedIn, client]) await firstValueFrom(sender.emit(PAID, {}), { defaultValue: 0 });
    expect((await failure(client.send(ECHO, {}))).errorCode).toBe('token_missing');
    expect(await firstValueFrom(signedIn.send(ECHO, {}))).toBe('echo');
    await app.close();
    const connection = await amqp.connect(SERVICES.rabbitmq);
    onCleanup(() => connection.close());
    expect((await (await connection.createChannel()).checkQueue(server.options.queue)).messageCount).toBe(0);
    expect(app.logs.filter((line) => line.startsWith('error'))).toEqual([]);
  });

  it('delivers an event once more after an outage, and no third time', async () => {
    let asked = 0;
    const toUser = (principal) => {
      if (principal.id === 'unlucky') throw ((asked += 1), new AuthError('store_unavailable'));
      return principal;
    };
    const { app, client } = await start('rabbitmq', [Acknowledging], { noAck: false, prefetchCount: 1 }, { toUser });
    await firstValueFrom(withToken(client, await app.sign({ sub: 'unlucky' })).emit(PAID, {}), { defaultValue: 0 });
    expect(await firstValueFrom(withToken(client, await app.sign()).send(ECHO, {}))).toBe('echo');
    expect(asked).toBe(2);
  });
});

describe('gRPC streams', () => {
  @Controller()
  class Streams {
    @GrpcMethod('Streams', 'down') down(@CurrentUser('id') text) {
      return concat(of({ text }), NEVER);
    }
    @GrpcStreamMethod('Streams', 'both') both(questions, metadata) {
      return questions.pipe(map(() => ({ text: metadata.get('trace')[0] })));
    }
    @GrpcStreamCall('Streams', 'raw') raw(call) {
      call.on('data', () => call.write({ text: 'raw' }));
    }
    @GrpcStreamCall('Streams', 'rawUp') rawUp(call) {
      call.on('data', () => (this.heard = true));
    }
  }

  it.each([
    ['down', 'u1'],
    ['both', 't'],
    ['raw', 'raw'],
    ['rawUp', undefined],
  ])('%s refuses a stranger, and ends when the token expires', async (method, text) => {
    const { app, client } = await start('grpc', [Streams]);
    const service = client.getService('Streams');
    const metadata = new Metadata();
    metadata.set('trace', 't');
    const questions = new ReplaySubject();
    questions.next({ userId: 'u1' });
    const call = (each) => collect(each[method](method === 'down' ? {} : questions, metadata));
    expect(await nextOf(call(service))).toMatchObject({ code: 16, details: expect.stringMatching(/^token_missing: /) });

    const seen = call(withToken(service, await app.sign()));
    if (text) expect(await nextOf(seen)).toEqual({ text });
    else await eventually(() => expect(app.nest.get(Streams).heard).toBe(true));
    app.clock.advance(901);
    expect(await nextOf(seen)).toMatchObject({ code: 16, details: expect.stringMatching(/^token_expired: /) });
    expect(metadata.get('authorization')).toEqual([]);
    expect(() => withToken(client, 't')).toThrow('Call getService first');
  });
});

it('stops the boot for an owner that a message cannot show', async () => {
  @Controller()
  class Wrong {
    @Owner('userId') @GrpcStreamMethod('Streams', 'both') both() {}
    @Owner({ entityField: 'id' }) @MessagePattern('read') read() {}
  }
  const message = await bootError({ jwt: { secret: SECRET } }, { controllers: [Wrong] });
  expect(message).toContain("Wrong.both: @Owner: 'userId' is not in the payload that MESSAGE Streams.both reads");
  expect(message).toContain('Wrong.read: @Owner: with entityField alone checks the result');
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
