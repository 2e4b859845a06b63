import type { Handler } from '../../access/handler.js';
import type { AppClass } from '../../nest/app-classes.js';
import { resolverMethodOf, resolverParameters } from '../../nest/graphql.js';
import { handlerBasics, patternText } from '../handler-basics.js';

export function resolvers(owner: AppClass): Handler[] {
  return (owner.isController ? [] : owner.methods).flatMap((method): Handler[] => {
    const resolver = resolverMethodOf(owner, method);
    if (!resolver) return [];
    const { verb, parent } = resolver;
    const name = patternText(resolver.name);
    return [
      {
        ...handlerBasics(owner, method),
        transport: 'graphql',
        verb,
        paths: [parent === undefined ? name : `${parent}.${name}`],
        pathParameters: [],
        parameters: resolverParameters(owner.type, method, verb),
        followsParent: verb === 'FIELD',
        streams: verb === 'SUBSCRIPTION',
      },
    ];
  });
}
