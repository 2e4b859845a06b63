import type { ModulesContainer } from '@nestjs/core';
import type { Route } from '../../access/route.js';
import type { Problems } from '../../core/problems.js';
import { asList, isRecord } from '../../core/values.js';
import { copiesContext, graphqlOptionsOf } from '../../nest/graphql.js';

/** What only the options of GraphQLModule can put right. */
export function reportGraphqlOptions(routes: readonly Route[], modules: ModulesContainer, problems: Problems): void {
  for (const options of graphqlOptionsOf(modules)) {
    // Field middleware would shift a reference resolver's arguments, on Nest 11.
    for (const { handler, access, checksLate } of routes.filter((route) => route.handler.verb === 'REFERENCE')) {
      const needed = access === 'public' ? [] : checksLate ? ['guards', 'interceptors'] : ['guards'];
      if (needed.every((name) => asList(options.fieldResolverEnhancers).includes(name))) continue;
      problems.add(
        handler.name,
        `Nest would run this resolver without its guard. Add fieldResolverEnhancers: ['${needed.join("', '")}'] to GraphQLModule.`,
      );
    }
    if (isRecord(options.context) && !copiesContext(options)) {
      problems.add(
        'GraphQLModule.context',
        'is one object for all requests, which keeps the first, so everyone would be taken for its caller. Write context: () => ({ … }).',
      );
    }
  }
}
