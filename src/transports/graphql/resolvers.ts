import type { Handler } from '../../access/handler.js';
import { type AppClass, handlerBasics, methodOf, patternText } from '../app-classes.js';
import { otherParameters } from '../handler-parameters.js';

// Nest's numbers for @Parent, @Context, @Info and @Args, and their places among a resolver's arguments.
const POSITIONS = { 0: 0, 1: 2, 2: 3, 3: 1 };
const REFERENCE_POSITIONS = { 0: 0, 1: 1, 2: 2 };

/** The metadata keys are spelt out because the package is optional, and must not be loaded. */
export function resolvers(owner: AppClass): Handler[] {
  return (owner.isController ? [] : owner.methods).flatMap((method): Handler[] => {
    const read = (key: string, target = methodOf(owner, method)): unknown =>
      Reflect.getMetadata(`graphql:${key}`, target);
    const parent = read('resolver_type') ?? read('resolver_type', owner.type);
    // In a class marked @Resolver('Query'), each method is a query, also one with @ResolveField.
    // With @Resolver(() => Subscription), it is a model that has the name of a root type.
    const isModel =
      read('resolver_type_reference', read('resolver_type') === undefined ? owner.type : undefined) === true;
    const isRoot =
      (parent === 'Query' || parent === 'Mutation' || parent === 'Subscription') &&
      !(isModel && read('resolve_property'));
    const isReference = Boolean(read('resolve_reference'));
    if (!isRoot && !isReference && !read('resolve_property')) return [];
    const verb = isReference ? 'REFERENCE' : isRoot ? parent.toUpperCase() : 'FIELD';
    const name = patternText(read('resolver_name') ?? method);
    return [
      {
        ...handlerBasics(owner, method),
        transport: 'graphql',
        verb,
        paths: [!isRoot && typeof parent === 'string' ? `${parent}.${name}` : name],
        pathParameters: [],
        parameters: otherParameters(owner.type, method, isReference ? REFERENCE_POSITIONS : POSITIONS),
        followsParent: verb === 'FIELD',
        streams: verb === 'SUBSCRIPTION',
      },
    ];
  });
}
