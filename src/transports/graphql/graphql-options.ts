import type { ModulesContainer } from '@nestjs/core';
import type { Route } from '../../access/route.js';
import type { Problems } from '../../core/problems.js';
import { asList, isRecord, type Fields } from '../../core/values.js';

/** What only the options of GraphQLModule can put right. */
export function reportGraphqlOptions(routes: readonly Route[], modules: ModulesContainer, problems: Problems): void {
  const all = [...modules.values()]
    .map((module) => module.providers.get('GqlModuleOptions')?.instance)
    .filter(isRecord);
  for (const options of all) {
    // Field middleware would shift a reference resolver's arguments, on Nest 11.
    for (const { handler, access, checksLate } of routes.filter((route) => route.handler.verb === 'REFERENCE')) {
      const needed = access === 'public' ? [] : checksLate ? ['guards', 'interceptors'] : ['guards'];
      if (needed.every((name) => asList(options.fieldResolverEnhancers).includes(name))) continue;
      problems.add(
        handler.name,
        `Nest would run this resolver without its guard. Add fieldResolverEnhancers: ['${needed.join("', '")}'] to GraphQLModule.`,
      );
    }
    const driver = (options.driver as { prototype?: Fields } | undefined)?.prototype;
    if (isRecord(options.context) && driver && !('cloneContext' in driver)) {
      problems.add(
        'GraphQLModule.context',
        'is one object for all requests, which keeps the first, so everyone would be taken for its caller. Write context: () => ({ … }).',
      );
    }
  }
}
