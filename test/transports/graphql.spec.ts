import { Catch, Injectable } from '@nestjs/common';
import { ApolloFederationDriver } from '@nestjs/apollo';
import { APP_FILTER, APP_GUARD } from '@nestjs/core';
import {
  Args,
  Field,
  GraphQLModule,
  InputType,
  Mutation,
  ObjectType,
  Parent,
  Query,
  ResolveField,
  ResolveReference,
  Resolver,
  Subscription,
} from '@nestjs/graphql';
import { PubSub } from 'graphql-subscriptions';
import { AccessMap, AccountsService, CurrentUser, MatchClaim, Owner, Public, Secured } from 'nestjs-secured';
import { bootError, eventually, SECRET, startAccounts, startWith } from '../support/app.js';
import { graphql, graphqlSocket, nextOf } from '../support/clients.js';

@ObjectType()
class Person {
  @Field(() => String) id;
}

@ObjectType()
class Diary {
  @Field(() => String) ownerId;
}

@InputType()
class Draft {
  @Field(() => String, { nullable: true }) authorId;
}

@Injectable()
class Feed extends PubSub {
  listening = () => eventually(() => expect(this.ee.listenerCount('news')).toBeGreaterThan(0));
}

@Resolver(() => Person)
class People {
  constructor(private readonly feed: Feed) {}

  @Public() @Query(() => [Person]) people() {
    return [{ id: 'u1' }, { id: 'u2' }];
  }
  @Query(() => String) me(@CurrentUser('id') id) {
    return id;
  }
  @ResolveField(() => String, { nullable: true }) viewer(@CurrentUser('id') id) {
    return id;
  }
  @Secured('ADMIN') @ResolveField(() => String, { nullable: true }) salary() {
    return 'high';
  }
  @ResolveField(() => String, { nullable: true }) email(@Parent() @MatchClaim('sub', { field: 'id' }) person) {
    return `${person.id}@example.test`;
  }
  @Secured({ condition: ({ parent, user }) => parent.id !== user.id })
  @ResolveField(() => String, { nullable: true })
  gossip() {
    return 'plenty';
  }
  @Owner({ entityField: 'ownerId' }) @ResolveField(() => Diary, { nullable: true }) diary(@Parent() person) {
    return { ownerId: person.id };
  }
  @Owner('draft.authorId') @Mutation(() => Boolean) byPath(@Args('draft') _: Draft) {
    return true;
  }
  @Owner('authorId') @Mutation(() => Boolean) byName(@Args('draft') _: Draft) {
    return true;
  }
  @Owner('authorId') @Mutation(() => Boolean) beside(
    @Args('authorId') _: string,
    @Args('drafts', { type: () => [Draft] }) __,
  ) {
    return true;
  }
  @Mutation(() => Boolean) byClaim(@Args('draft') @MatchClaim('sub', { field: 'authorId' }) _: Draft) {
    return true;
  }
  @Secured('USER') @Subscription(() => String, { filter: () => true }) news() {
    return this.feed.asyncIterableIterator('news');
  }
}

const codeOf = ({ errors }) => errors?.[0].extensions.errorCode;
const USER = { roles: ['USER'] };

describe.each(['apollo', 'mercurius'])('GraphQL on %s', (driver) => {
  async function start({ accounts = true, ...auth } = {}, options = {}, providers = []) {
    const app = await startAccounts(accounts, auth, {
      providers: [People, Feed, ...providers],
      ...graphql(driver, { autoSchemaFile: true, ...options }),
    });
    const feed = app.nest.get(Feed);
    const subscribe = async (socket) => {
      const results = socket.run('subscription { news }');
      await feed.listening();
      return results;
    };
    return { app, feed, subscribe, run: async (query, token) => (await app.post('/graphql', { query }, token)).body };
  }

  it.each([[[]], [['guards', 'interceptors', 'filters']]])(
    'enforces the rules of fields, with the enhancers %j',
    async (fieldResolverEnhancers) => {
      const { app, run } = await start({}, { fieldResolverEnhancers });
      const query = '{ people { viewer salary email gossip diary { ownerId } } }';
      const { data, errors } = await run(query, await app.sign());
      expect(data.people).toEqual([
        { viewer: 'u1', salary: null, email: 'u1@example.test', gossip: null, diary: { ownerId: 'u1' } },
        { viewer: 'u1', salary: null, email: null, gossip: 'plenty', diary: null },
      ]);
      expect(errors.map(({ extensions }) => extensions.errorCode).sort()).toEqual([
        'claim_mismatch',
        'condition_failed',
        'not_owner',
        'role_missing',
        'role_missing',
      ]);
      expect((await run(query)).data.people[0]).toEqual({
        viewer: null,
        salary: null,
        email: null,
        gossip: null,
        diary: null,
      });
      expect(app.nest.get(AccessMap).routes()).toContainEqual(
        expect.objectContaining({ method: 'FIELD', path: 'Person.viewer', rule: 'as its parent' }),
      );
    },
  );

  it('verifies once per operation, and puts no guard or middleware on a field without a rule', async () => {
    const seen = [];
    const spy = {
      provide: APP_GUARD,
      useValue: { canActivate: (context) => seen.push(context.getHandler().name) > 0 },
    };
    const toUser = async (principal) => (seen.push('verified'), principal);
    const { app, run } = await start({ toUser, tokenCache: false }, {}, [spy]);
    const [query, token] = ['{ a: me b: me people { viewer salary } }', await app.sign({ roles: ['ADMIN'] })];
    for (const result of [await run(query, token), await nextOf(graphqlSocket(app, { token }).run(query))])
      expect(result.errors).toBeUndefined();
    expect(seen.sort()).toEqual(['me', 'me', 'me', 'me', 'people', 'people', 'verified', 'verified']);
    expect(Reflect.getMetadata('graphql:field_resolver_middleware', People.prototype.viewer)).toEqual([]);
  });

  it('finds the owner in nested inputs, and refuses a second one beside it', async () => {
    const { app, run } = await start();
    const token = await app.sign();
    const outcomes = async (...calls) =>
      Promise.all(calls.map(async (call) => codeOf(await run(`mutation { ${call} }`, token))));
    for (const [name, refusal] of [
      ['byPath', 'not_owner'],
      ['byName', 'not_owner'],
      ['byClaim', 'claim_mismatch'],
    ])
      expect(
        await outcomes(
          ...['{ authorId: "u1" }', '{ authorId: "u2" }', '{}'].map((draft) => `${name}(draft: ${draft})`),
        ),
      ).toEqual([undefined, refusal, refusal]);
    expect(
      await outcomes(...['u1', 'u2'].map((id) => `beside(authorId: "u1", drafts: [{}, { authorId: "${id}" }])`)),
    ).toEqual([undefined, 'not_owner']);
  });

  it('keeps the code of a refusal past a catch-all filter, and follows formatError', async () => {
    @Catch()
    class ForHttp {
      catch(_, host) {
        host.switchToHttp().getResponse().status(500);
      }
    }
    const { run } = await start({ hooks: { formatError: () => ({ message: 'Nein.', help: '/help' }) } }, {}, [
      { provide: APP_FILTER, useClass: ForHttp },
    ]);
    expect((await run('{ me }')).errors).toMatchObject([
      { message: 'Nein.', extensions: { code: 'UNAUTHENTICATED', errorCode: 'token_missing', help: '/help' } },
    ]);
  });

  it('takes a token from the connection parameters or the upgrade request', async () => {
    const { app } = await start();
    const token = await app.sign();
    const bearer = { Authorization: `Bearer ${token}` };
    for (const [parameters, headers] of [[bearer], [{ token }], [{ headers: bearer }], [undefined, bearer]])
      expect(await nextOf(graphqlSocket(app, parameters, headers).run('{ me }'))).toEqual({ data: { me: 'u1' } });
    for (const [parameters, code] of [
      [{ token: { a: 1 } }, 'token_malformed'],
      [{ user: { id: 'u1' }, req: { user: {} } }, 'token_missing'],
    ])
      expect(codeOf(await nextOf(graphqlSocket(app, parameters).run('{ me }')))).toBe(code);
  });

  it('takes a cookie only from its own origin, whatever the connection parameters claim', async () => {
    const { app } = await start({ token: { cookie: 'at' } });
    const Cookie = `at=${await app.sign()}`;
    const ask = (Origin) =>
      nextOf(graphqlSocket(app, { 'sec-fetch-site': 'same-origin' }, { Cookie, Origin }).run('{ me }'));
    expect([codeOf(await ask(app.url)), codeOf(await ask('https://evil.test'))]).toEqual([undefined, 'csrf_failed']);
    expect(
      codeOf((await app.post('/graphql', { query: '{ me }' }).set({ Cookie, Origin: 'https://evil.test' })).body),
    ).toBe('csrf_failed');
  });

  it.each([
    ['token_expired', (app) => app.clock.advance(901)],
    ['token_revoked', (app, { user }) => app.nest.get(AccountsService).revokeSessions(user.id)],
  ])('ends a subscription with %s, and later operations on its socket', async (code, end) => {
    const { app, feed, subscribe } = await start();
    const tokens = await app.signUp();
    const socket = graphqlSocket(app, { token: tokens.access_token });
    const results = await subscribe(socket);
    await feed.publish('news', { news: 'first' });
    expect(await nextOf(results)).toEqual({ data: { news: 'first' } });
    await end(app, tokens);
    if (code === 'token_revoked') await feed.publish('news', { news: 'too late' });
    expect((await nextOf(results)).errors).toMatchObject([
      { extensions: { code: 'UNAUTHENTICATED', errorCode: code } },
    ]);
    expect(codeOf(await nextOf(socket.run('{ me }')))).toBe(code);
    await eventually(() => expect(feed.ee.listenerCount('news')).toBe(0));
  });

  it('goes on under a fresh token of the same user, as far as that token allows', async () => {
    const { app, feed, subscribe } = await start();
    const socket = graphqlSocket(app, { token: await app.sign(USER) });
    const results = await subscribe(socket);
    const present = async (claims) => {
      socket.send({ type: 'ping', payload: { token: await app.sign(claims, { expiresIn: '1h' }) } });
      return (await nextOf(socket.run('{ me }'))).data.me;
    };
    expect([await present({ ...USER, sub: 'u2' }), await present(USER)]).toEqual(['u1', 'u1']);
    app.clock.advance(901);
    await new Promise((resolve) => setTimeout(resolve, 600));
    await feed.publish('news', { news: 'still' });
    expect(await nextOf(results)).toEqual({ data: { news: 'still' } });
    await present({ roles: [] });
    expect(codeOf(await nextOf(results))).toBe('role_missing');
  });

  it("is not disturbed by another socket's malformed frames", async () => {
    const { app, feed, subscribe } = await start();
    const token = await app.sign(USER);
    const results = await subscribe(graphqlSocket(app, { token }));
    const rude = graphqlSocket(app, { token });
    await nextOf(rude.run('{ me }'));
    for (const frame of [
      '{"type":"ping","payload":{"token":[1]}}',
      '{"type":"ping","payload":{"headers":7}}',
      '"ping"',
      '{"ping"',
    ])
      rude.send(frame);
    await eventually(() => expect(app.logs.join()).toContain('token_malformed'));
    await feed.publish('news', { news: 'calm' });
    expect(await nextOf(results)).toEqual({ data: { news: 'calm' } });
  });
});

describe('a resolver that Nest does not treat as it looks', () => {
  it('is closed as a root field, though it says @ResolveField', async () => {
    @Resolver('Query')
    class Root {
      @ResolveField() secret() {
        return 's';
      }
    }
    const app = await startWith(
      [],
      {},
      { providers: [Root], ...graphql('apollo', { typeDefs: 'type Query { secret: String }' }) },
    );
    expect(codeOf((await app.post('/graphql', { query: '{ secret }' })).body)).toBe('token_missing');
  });

  it("has each subclass's own rule on a field that they inherit", async () => {
    class Base {
      @ResolveField() note() {
        return 'n';
      }
    }
    @Resolver('Open')
    class Open extends Base {}
    @Secured('ADMIN')
    @Resolver('Shut')
    class Shut extends Base {}
    @Public()
    @Resolver()
    class Root {
      @Query() open() {
        return {};
      }
      @Query() shut() {
        return {};
      }
    }
    const typeDefs = 'type Open { note: String } type Shut { note: String } type Query { open: Open shut: Shut }';
    const app = await startWith([], {}, { providers: [Shut, Open, Root], ...graphql('apollo', { typeDefs }) });
    expect((await app.post('/graphql', { query: '{ open { note } shut { note } }' })).body.data).toEqual({
      open: { note: 'n' },
      shut: { note: null },
    });
  });

  it('stops the boot for a context object on Nest 11, which would share it between requests', async () => {
    const setup = { providers: [People, Feed], ...graphql('apollo', { autoSchemaFile: true, context: { db: 1 } }) };
    const outcome = await startWith([], {}, setup).then(
      () => 'started',
      (error) => error.message,
    );
    expect(outcome).toMatch(
      globalThis.NEST === 11 ? /GraphQLModule.context: is one object for all requests/ : /^started$/,
    );
  });

  it('never takes one caller for another when the context function gives a request of the past', async () => {
    const shared = {};
    const context = ({ req }) => ((shared.req ??= req), shared);
    const app = await startWith(
      [],
      {},
      { providers: [People, Feed], ...graphql('apollo', { autoSchemaFile: true, context }) },
    );
    expect((await app.post('/graphql', { query: '{ me }' }, await app.sign())).body.data).toEqual({ me: 'u1' });
    expect(codeOf((await app.post('/graphql', { query: '{ me }' })).body)).toBe('token_missing');
    expect(app.logs.join()).toContain('Have the context function return a new object');
  });
});

describe('federation', () => {
  @Resolver('Book')
  class Books {
    @ResolveReference() find(reference) {
      return reference;
    }
  }
  @Resolver('Safe')
  class Safes {
    @Secured('ADMIN') @ResolveReference() find(reference) {
      return reference;
    }
  }
  const typeDefs = 'type Book @key(fields: "id") { id: ID! } type Safe @key(fields: "id") { id: ID! }';
  const setup = (options) => ({
    providers: [Books, Safes],
    imports: [GraphQLModule.forRoot({ driver: ApolloFederationDriver, typeDefs, ...options })],
  });

  it('judges each reference by its own rule', async () => {
    const app = await startWith([], {}, setup({ fieldResolverEnhancers: ['guards'] }));
    const query =
      '{ _entities(representations: [{ __typename: "Book", id: 1 }, { __typename: "Safe", id: 1 }]) { __typename } }';
    const entities = async (token) => (await app.post('/graphql', { query }, token)).body.data._entities;
    expect([await entities(), await entities(await app.sign())]).toEqual([
      [null, null],
      [{ __typename: 'Book' }, null],
    ]);
  });

  it('stops the boot when Nest would skip the guard of a reference resolver', async () => {
    expect(await bootError({ jwt: { secret: SECRET } }, setup())).toContain(
      "Books.find: Nest would run this resolver without its guard. Add fieldResolverEnhancers: ['guards']",
    );
  });
});

it('stops the boot for rules that a resolver cannot meet', async () => {
  @Resolver()
  class Wrong {
    @Owner('usrId') @Query() a(@Args('userId') _: string) {}
    @Owner({ entityField: 'id' }) @Mutation() b() {}
    @Query() c(@Args('draft') @MatchClaim('sub') _: Draft) {}
  }
  const message = await bootError({ jwt: { secret: SECRET } }, { providers: [Wrong] });
  expect(message).toContain(
    "Wrong.a: @Owner: 'usrId' is not in the arguments that QUERY a reads. Did you mean 'userId'?",
  );
  expect(message).toContain(
    'Wrong.b: @Owner: with entityField alone checks the result, after MUTATION b has done its work',
  );
  expect(message).toMatch(/Wrong.c: @MatchClaim: parameter 1 is not one value.*\{ field \}/);
});

describe.each(['apollo', 'mercurius'])('subscriptions on %s', (driver) => {
  it('run no resolve for a plain request, and run it for their events', async () => {
    @Resolver()
    class Orders {
      @Query(() => String) ping() {}
      @Subscription(() => String, { resolve: () => 'secret' }) async *orderChanged() {
        yield {};
      }
    }
    const app = await startWith([], {}, { providers: [Orders], ...graphql(driver, { autoSchemaFile: true }) });
    const query = 'subscription { orderChanged }';
    expect((await app.post('/graphql', { query })).text).not.toContain('secret');
    const socket = graphqlSocket(app, { authorization: `Bearer ${await app.sign()}` });
    expect(await nextOf(socket.run(query))).toEqual({ data: { orderChanged: 'secret' } });
  });
});
