import { fileURLToPath } from 'node:url';
import { ApolloDriver } from '@nestjs/apollo';
import { GraphQLModule } from '@nestjs/graphql';
import { MercuriusDriver } from '@nestjs/mercurius';
import { ClientProxyFactory, Transport } from '@nestjs/microservices';
import { IoAdapter } from '@nestjs/platform-socket.io';
import { WsAdapter } from '@nestjs/platform-ws';
import { createClient } from 'graphql-ws';
import { io } from 'socket.io-client';
import { WebSocket } from 'ws';
import { eventually, onCleanup } from './app.js';
import { freePort } from './free-port.js';
import { SERVICES, uniqueName } from './services.js';

/** Takes the next item of a list that fills in the background. */
export const nextOf = (list) => eventually(() => (expect(list).not.toEqual([]), list.shift()));

/** The part of an application's set-up that serves GraphQL, with subscriptions and no context function. */
export function graphql(driver, options, platform = driver === 'mercurius' ? 'fastify' : 'express') {
  const own =
    driver === 'mercurius'
      ? { driver: MercuriusDriver, subscription: { fullWsTransport: true } }
      : { driver: ApolloDriver, subscriptions: { 'graphql-ws': true }, includeStacktraceInErrorResponses: false };
  return { platform, imports: [GraphQLModule.forRoot({ ...own, ...options })] };
}

/** A client of graphql-ws. `run` gives a list that fills with results, and with `{ errors }` or `{ done }` at the end. */
export function graphqlSocket(app, connectionParams, headers) {
  let socket;
  class WithHeaders extends WebSocket {
    constructor(url, protocol) {
      super(url, protocol, { headers });
    }
  }
  const url = `${app.url.replace('http', 'ws')}/graphql`;
  const on = { connected: (each) => (socket = each) };
  const client = createClient({
    url,
    connectionParams,
    webSocketImpl: WithHeaders,
    retryAttempts: 0,
    lazy: false,
    onNonLazyError() {},
    on,
  });
  onCleanup(() => client.dispose());
  return {
    send: (message) => socket.send(typeof message === 'string' ? message : JSON.stringify(message)),
    run(query) {
      const results = [];
      const sink = {
        next: (result) => results.push(result),
        error: (errors) => results.push({ errors }),
        complete: () => results.push({ done: true }),
      };
      client.subscribe({ query }, sink);
      return results;
    },
  };
}

export const ADAPTERS = { 'socket.io': IoAdapter, ws: WsAdapter };

/** Gives `{ refusal }`, or a socket whose `events` fill with `{ event, data }`, and with the event `closed` at the end. */
export async function openSocket(kind, app, { token, path = '/room', headers = {}, ...options } = {}) {
  const events = [];
  if (kind === 'socket.io') {
    const { namespace = '', ...rest } = options;
    const socket = io(app.url + namespace, {
      path,
      auth: { token },
      extraHeaders: headers,
      transports: ['websocket'],
      reconnection: false,
      forceNew: true,
      ...rest,
    });
    onCleanup(() => socket.close());
    socket
      .onAny((event, data) => events.push({ event, data }))
      .on('disconnect', (data) => events.push({ event: 'closed', data }));
    const error = await new Promise((resolve) => socket.on('connect', resolve).on('connect_error', resolve));
    return error
      ? { refusal: error.data ?? error }
      : { socket, events, send: (event, data) => socket.emit(event, data) };
  }
  const authorization = token === undefined ? {} : { Authorization: `Bearer ${token}` };
  const socket = new WebSocket(app.url.replace('http', 'ws') + path, options.protocols, {
    headers: { ...authorization, ...headers },
  });
  onCleanup(() => socket.terminate());
  socket.on('error', () => undefined).on('message', (data) => events.push(JSON.parse(data)));
  socket.on('close', (code, reason) => events.push({ event: 'closed', data: `${code} ${reason}` }));
  const response = await new Promise((resolve) =>
    socket.on('open', resolve).on('unexpected-response', (_, each) => resolve(each)),
  );
  if (response) return { refusal: JSON.parse(Buffer.concat(await response.toArray())) };
  return { socket, events, send: (event, data) => socket.send(JSON.stringify({ event, data })) };
}

const BROKERS = {
  tcp: async () => [Transport.TCP, { host: '127.0.0.1', port: await freePort() }],
  redis: () => [
    Transport.REDIS,
    { host: new URL(SERVICES.redis).hostname, port: Number(new URL(SERVICES.redis).port || 6379) },
  ],
  nats: () => [Transport.NATS, { servers: [SERVICES.nats] }],
  rabbitmq: () => [
    Transport.RMQ,
    { urls: [SERVICES.rabbitmq], queue: uniqueName(), queueOptions: { arguments: { 'x-expires': 60_000 } } },
  ],
  mqtt: () => [Transport.MQTT, { url: SERVICES.mqtt, protocolVersion: 5 }],
  'mqtt 3': () => [Transport.MQTT, { url: SERVICES.mqtt }],
  grpc: async () => [
    Transport.GRPC,
    {
      url: `127.0.0.1:${await freePort()}`,
      package: 'rules',
      protoPath: fileURLToPath(new URL('rules.proto', import.meta.url)),
    },
  ],
};

/** Each transport, with the services that it needs. */
export const MESSAGE_TRANSPORTS = Object.keys(BROKERS).map((name) => [
  name,
  name === 'tcp' || name === 'grpc' ? [] : [name.split(' ')[0]],
]);

/** A reply can reach its client before the broker confirms it. Nest 11 leaves a rejection unhandled if it closes then. */
function closeAfterConfirmations(channel) {
  const close = channel.close.bind(channel);
  channel.close = async () => {
    await eventually(() => expect(channel.queueLength() + channel._unconfirmedMessages.length).toBe(0));
    return close();
  };
}

/** The options of a microservice, a step that connects it to an application, and its client. */
export async function microservice(name, serverOptions = {}, hybrid = {}) {
  const [transport, options] = await BROKERS[name]();
  const server = { transport, options: { ...options, ...serverOptions } };
  return {
    server,
    async configure(nest) {
      const { serverInstance } = nest.connectMicroservice(server, hybrid);
      await nest.startAllMicroservices();
      if (name === 'rabbitmq') closeAfterConfirmations(serverInstance.channel);
    },
    connect() {
      const client = ClientProxyFactory.create({ transport, options });
      onCleanup(() => client.close());
      return client;
    },
  };
}
