import { Field, ObjectType, Query, ResolveField, Resolver } from '@nestjs/graphql';
import { Public, Secured } from 'nestjs-secured';
import { startWith } from '../support/app.js';
import { graphql } from '../support/clients.js';

// In a file of its own, because Nest keeps the types of all schemas together.
@ObjectType()
class Subscription {
  @Field(() => String) id;
}

@Resolver(() => Subscription)
class Subscriptions {
  @Public() @Query(() => Subscription) offer() {
    return { id: '1' };
  }
  @ResolveField(() => String, { nullable: true }) plan() {
    return 'basic';
  }
  @Secured('ADMIN') @ResolveField(() => String, { nullable: true }) margin() {
    return 'high';
  }
}

it('takes a model that is named Subscription for an ordinary type', async () => {
  const app = await startWith([], {}, { providers: [Subscriptions], ...graphql('apollo', { autoSchemaFile: true }) });
  const run = async (query) => (await app.post('/graphql', { query })).body;
  expect((await run('{ offer { plan margin } }')).data).toEqual({ offer: { plan: 'basic', margin: null } });
  expect(JSON.stringify(await run('subscription { plan }'))).not.toContain('basic');
});
