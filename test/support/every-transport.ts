import { Controller, Get, Inject, Injectable } from '@nestjs/common';
import { Query, Resolver } from '@nestjs/graphql';
import { MessagePattern } from '@nestjs/microservices';
import { WsAdapter } from '@nestjs/platform-ws';
import { SubscribeMessage, WebSocketGateway } from '@nestjs/websockets';
import { Auth, CurrentUser, Public, Secured } from 'nestjs-secured';
import { firstValueFrom } from 'rxjs';
import { graphql, microservice, openSocket } from './clients.js';

@Injectable()
class Guarded {
  @Secured() caller() {
    return Auth.userId();
  }
}

/** `closed` is for anyone signed in, `scoped` names a scope, and `open` is public in front of a guarded service. */
export const HANDLERS = { closed: Secured(), scoped: Secured({ scopes: 'read' }), open: Public() };

/** Each handler answers with the id of its caller, on which the parameter and the service must agree. */
function handlers(on, handler, answer, Base = class {}) {
  class Handlers extends Base {}
  Inject(Guarded)(Handlers.prototype, 'guarded');
  for (const [name, rule] of Object.entries(HANDLERS)) {
    const value = {
      [name](injected) {
        const id = this.guarded.caller();
        return answer(id === injected ? id : `${id} for the service, and ${injected} for the parameter`);
      },
    }[name];
    const descriptor = { value, configurable: true, writable: true };
    Object.defineProperty(Handlers.prototype, name, descriptor);
    CurrentUser('id')(Handlers.prototype, name, 0);
    for (const decorator of [handler(name), rule]) decorator(Handlers.prototype, name, descriptor);
  }
  on(Handlers);
  return Handlers;
}

class OpenDoor {
  @Public() handleConnection() {}
}

/** The set-up of an application with those handlers on each transport, and `at`, which gives the ways to call them. */
export async function everyTransport() {
  const messages = await microservice('tcp');
  const typeDefs = `type Query { ${Object.keys(HANDLERS)
    .map((name) => `${name}: String`)
    .join(' ')} }`;
  const setup = {
    ...graphql('apollo', { typeDefs }),
    controllers: [
      handlers(Controller('ask'), Get, (id) => ({ id })),
      handlers(Controller(), MessagePattern, (id) => id),
    ],
    providers: [
      Guarded,
      handlers(Resolver(), Query, (id) => id),
      handlers(WebSocketGateway({ path: '/room' }), SubscribeMessage, (data) => ({ event: 'answer', data }), OpenDoor),
    ],
    configure(nest) {
      nest.useWebSocketAdapter(new WsAdapter(nest));
      return messages.configure(nest);
    },
  };

  /** Each way takes an Authorization header and the handlers' names. It gives the caller's id or the code for each. */
  function at(app) {
    const client = messages.connect();
    const each = (ask) => (authorization, names) => Promise.all(names.map((name) => ask(authorization, name)));
    const connect = async (authorization) => {
      const socket = await openSocket('ws', app, { headers: { authorization } });
      const ask = (name) =>
        new Promise((resolve) => {
          // It may have closed with its last answer.
          if (socket.socket.readyState > socket.socket.OPEN) return resolve('closed');
          const read = (text) => resolve(((data) => data.errorCode ?? data)(JSON.parse(text).data));
          socket.socket.once('message', read).once('close', () => resolve('closed'));
          socket.send(name, {});
        });
      return { ...socket, ask };
    };
    const ways = {
      HTTP: each(async (authorization, name) => {
        const { body } = await app.get(`/ask/${name}`).set({ authorization });
        return body.errorCode ?? body.id;
      }),
      // In one operation, whose fields share their request.
      async GraphQL(authorization, names) {
        const { body } = await app.post('/graphql', { query: `{ ${names.join(' ')} }` }).set({ authorization });
        return names.map(
          (name) => body.data[name] ?? body.errors.find(({ path }) => path[0] === name).extensions.errorCode,
        );
      },
      async socket(authorization, names) {
        const { ask, socket } = await connect(authorization);
        const answers = [];
        for (const name of names) answers.push(await ask(name));
        socket.terminate();
        return answers;
      },
      message: each((authorization, name) =>
        firstValueFrom(client.send(name, { authorization })).catch((error) => error.errorCode ?? error),
      ),
    };
    return { ways, connect };
  }
  return { setup, at };
}
