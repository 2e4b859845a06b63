import { Body, Controller, Injectable, Post } from '@nestjs/common';
import { Args, Query, ResolveField, Resolver, Subscription } from '@nestjs/graphql';
import { GrpcMethod, MessagePattern, Payload } from '@nestjs/microservices';
import { MessageBody, SubscribeMessage, WebSocketGateway } from '@nestjs/websockets';
import {
  AccessMap,
  Auth,
  BindClaim,
  CurrentMembership,
  CurrentUser,
  Member,
  MatchClaim,
  Owned,
  Owner,
  Public,
  Secured,
  withToken,
} from 'nestjs-secured';
import { firstValueFrom } from 'rxjs';
import { openStore } from '../../src/stores/open-store.js';
import { onCleanup, startWith } from '../support/app.js';
import {
  ADAPTERS,
  graphql,
  graphqlSocket,
  MESSAGE_TRANSPORTS,
  microservice,
  nextOf,
  openSocket,
} from '../support/clients.js';
import { describeWith, uniqueName } from '../support/services.js';

@Injectable()
class Notes {
  findOne(id) {
    return { authorId: id };
  }
}

// Each handler takes the user, then userId, and for some a third value. `method` and `second` add to its decorators.
const RULES = {
  open: { method: Public() },
  plain: {},
  admin: { method: Secured('ADMIN') },
  own: { method: Owner('userId') },
  entity: { method: Owner({ entity: Notes, entityField: 'authorId', field: 'userId', strict: true }), third: Owned() },
  match: { second: MatchClaim('sub') },
  bind: { third: BindClaim('plan') },
  condition: { method: Secured({ condition: ({ user, body }) => user.id !== body.userId }) },
  stepUp: { method: Secured({ mfa: true, maxAge: '1h' }) },
  member: { method: Member('userId'), third: CurrentMembership() },
};
const NAMES = Object.keys(RULES);

const [MISSING, EXPIRED] = ['token_missing', 'token_expired'];
const EXPECTED = {
  none: ['stranger', ...Array(NAMES.length - 1).fill(MISSING)],
  expired: ['stranger', ...Array(NAMES.length - 1).fill(EXPIRED)],
  user: [
    'u2',
    'u2',
    'role_missing',
    'not_owner',
    'not_owner',
    'claim_mismatch',
    'claim_invalid',
    'u2',
    'step_up_required',
    'not_member',
  ],
  owner: [
    'u1',
    'u1',
    'role_missing',
    'u1',
    'u1 {"authorId":"u1"}',
    'u1',
    'u1 "gold"',
    'condition_failed',
    'u1',
    'u1 {"organizationId":"u1","role":"owner","permissions":[]}',
  ],
  admin: [
    'u3',
    'u3',
    'u3',
    'u3',
    'not_owner',
    'claim_mismatch',
    'claim_invalid',
    'u3',
    'step_up_required',
    'not_member',
  ],
};

/** A class with one handler for each rule. `handler` and `field` are the transport's own decorators. */
function handlers({ on, handler, field, answer = (text) => text, Base = class {} }) {
  class Rules extends Base {}
  const { prototype } = Rules;
  for (const [name, { method, second, third }] of Object.entries(RULES)) {
    const value = {
      [name](user, _, extra) {
        const id = user?.id ?? 'stranger';
        if ((Auth.userId() ?? 'stranger') !== id) throw new Error('Auth knows another caller.');
        return answer(third ? `${id} ${JSON.stringify(extra)}` : id, name);
      },
    }[name];
    const descriptor = { value, configurable: true, writable: true };
    Object.defineProperty(prototype, name, descriptor);
    Reflect.defineMetadata('design:paramtypes', [Object, String, Object], prototype, name);
    [[CurrentUser()], [field('userId'), second], [third]].forEach((all, index) =>
      all.forEach((each) => each?.(prototype, name, index)),
    );
    for (const decorator of [handler(name), method]) decorator?.(prototype, name, descriptor);
  }
  on(Rules);
  return Rules;
}

/** The organization's id is that of its owner, so that every rule can be asked the same question. */
async function start(controllers, { providers = [], ...setup } = {}) {
  const { store, close } = await openStore(
    { location: { engine: 'sqlite', path: ':memory:' }, tablePrefix: 'auth_', migrate: true },
    0,
  );
  onCleanup(close);
  await store.organizations.insert(
    { id: 'u1', name: 'x', slug: 'x', createdAt: 0 },
    { organizationId: 'u1', userId: 'u1', role: 'owner', createdAt: 0 },
  );
  return startWith(
    controllers,
    { context: true, organizations: true, store },
    { providers: [Notes, ...providers], ...setup },
  );
}
const bearer = (token) => token && `Bearer ${token}`;
const question = { userId: 'u1' };

const TRANSPORTS = [
  [
    'HTTP',
    [],
    async () => {
      const app = await start([handlers({ on: Controller(), handler: Post, field: Body })]);
      const ask = (token) => async (name) => {
        const { body, text } = await app.post(`/${name}`, question, token);
        return body.errorCode ?? text;
      };
      return { app, ask };
    },
  ],
];

@Resolver()
class Root {
  @Public() @Query('thing') thing() {
    return {};
  }
}

const OPERATIONS = {
  queries: { type: 'Query', handler: Query, query: (call) => `{ ${call} }` },
  'field resolvers': { type: 'Thing', handler: ResolveField, query: (call) => `{ thing { ${call} } }` },
  subscriptions: {
    type: 'Subscription',
    handler: Subscription,
    query: (call) => `subscription { ${call} }`,
    async *answer(text, name) {
      yield { [name]: text };
    },
  },
};
for (const [driver, platform] of [
  ['apollo', 'express'],
  ['apollo', 'fastify'],
  ['mercurius', 'fastify'],
]) {
  for (const [kind, overSocket] of [
    ['queries', false],
    ['queries', true],
    ['field resolvers', false],
    ['field resolvers', true],
    ['subscriptions', true],
  ]) {
    const { type, query, ...decorators } = OPERATIONS[kind];
    const begin = async () => {
      const fields = (each) => (each === type ? NAMES.map((name) => `${name}(userId: String): String`).join(' ') : '');
      const typeDefs = ['Query', 'Thing', 'Subscription']
        .map((each) => `type ${each} { thing: Thing ${fields(each)} }`)
        .join(' ');
      const resolver = handlers({ on: Resolver(type === 'Thing' ? type : undefined), field: Args, ...decorators });
      const app = await start([], { providers: [Root, resolver], ...graphql(driver, { typeDefs }, platform) });
      const ask = (token) => {
        const socket = overSocket && graphqlSocket(app, { authorization: bearer(token) });
        return async (name) => {
          const text = query(`${name}(userId: "u1")`);
          const { data, errors } = socket
            ? await nextOf(socket.run(text))
            : (await app.post('/graphql', { query: text }, token).expect(200)).body;
          if (!errors) return (data.thing ?? data)[name];
          const { code, errorCode } = errors[0].extensions ?? errors[0];
          expect([errors[0].message, code]).toEqual([
            errors[0].message,
            /^(token|step_up)_/.test(errorCode) ? 'UNAUTHENTICATED' : 'FORBIDDEN',
          ]);
          return errorCode;
        };
      };
      return { app, ask };
    };
    // Without a rule, a field follows its public parent.
    const differences =
      kind === 'field resolvers' ? { none: { plain: 'stranger' }, expired: { plain: 'stranger' } } : {};
    TRANSPORTS.push([
      `${kind} of ${driver} on ${platform} over ${overSocket ? 'graphql-ws' : 'HTTP'}`,
      [],
      begin,
      differences,
    ]);
  }
}

class OpenDoor {
  @Public() handleConnection() {}
}

for (const [kind, Adapter] of Object.entries(ADAPTERS)) {
  const begin = async () => {
    const answer = (data) => ({ event: 'answer', data });
    const gateway = handlers({
      on: WebSocketGateway({ path: '/room' }),
      handler: SubscribeMessage,
      field: MessageBody,
      answer,
      Base: OpenDoor,
    });
    const app = await start([], {
      providers: [gateway],
      configure: (nest) => nest.useWebSocketAdapter(new Adapter(nest)),
    });
    const ask = async (token) => {
      const { send, events } = await openSocket(kind, app, { token });
      return async (name) => {
        send(name, question);
        const { event, data } = await nextOf(events);
        return event === 'exception' && data.event === name ? data.errorCode : data;
      };
    };
    return { app, ask };
  };
  TRANSPORTS.push([kind, [], begin]);
}

for (const [transport, needs, inheritAppConfig] of [...MESSAGE_TRANSPORTS, ['tcp', [], true]]) {
  const begin = async () => {
    const [isGrpc, topic] = [transport === 'grpc', uniqueName()];
    const handler = (name) => (isGrpc ? GrpcMethod('Rules', name) : MessagePattern(`${topic}_${name}`));
    const { configure, connect } = await microservice(transport, {}, { inheritAppConfig });
    const app = await start([handlers({ on: Controller(), handler, field: Payload, answer: (text) => ({ text }) })], {
      configure,
    });
    const plain = isGrpc ? connect().getService('Rules') : connect();
    const ask = (token) => (name) => {
      const client = token ? withToken(plain, token) : plain;
      return firstValueFrom(isGrpc ? client[name](question) : client.send(`${topic}_${name}`, question)).then(
        ({ text }) => text,
        (error) => {
          if (!isGrpc) return error.errorCode ?? error;
          expect(error.code).toBe(/^(token|step_up)_/.test(error.details) ? 16 : 7);
          return error.details.split(':')[0];
        },
      );
    };
    return { app, ask };
  };
  TRANSPORTS.push([`${transport}${inheritAppConfig ? ' with inheritAppConfig' : ''}`, needs, begin]);
}

for (const [title, needs, begin, differences = {}] of TRANSPORTS) {
  describeWith(needs, title, () => {
    it('gives each caller the same outcome under each rule', async () => {
      const { app, ask } = await begin();
      const tokens = {
        none: undefined,
        expired: await app.sign({ exp: 1 }),
        user: await app.sign({ sub: 'u2' }),
        owner: await app.sign({ plan: 'gold', amr: ['mfa'], auth_time: Math.floor(Date.now() / 1000) }),
        admin: await app.sign({ sub: 'u3', roles: ['ADMIN'] }),
      };
      for (const [caller, token] of Object.entries(tokens)) {
        const [call, outcomes] = [await ask(token), { caller }];
        for (const name of NAMES) outcomes[name] = await call(name);
        const expected = Object.fromEntries(NAMES.map((name, index) => [name, EXPECTED[caller][index]]));
        expect(outcomes).toEqual({ caller, ...expected, ...differences[caller] });
      }
      const rules = app.nest
        .get(AccessMap)
        .routes()
        .filter(({ handler }) => /^Rules\.(admin|own)$/.test(handler));
      expect(rules.map(({ rule }) => rule)).toEqual([
        'role ADMIN',
        expect.stringMatching(/^owner of userId in the \w+ or role ADMIN$/),
      ]);
      expect(app.logs.filter((line) => line.startsWith('error'))).toEqual([]);
    });
  });
}
