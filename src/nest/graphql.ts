import type { Type } from '@nestjs/common';
import type { ModulesContainer } from '@nestjs/core';
import { asList, type Fields, isRecord } from '../core/values.js';
import { type AppClass, appClasses, instancesOf, methodOf } from './app-classes.js';
import { requireInternals } from './changed-internals.js';
import { otherParameters, type Parameter } from './parameters.js';

// The keys are spelt out because the package is optional, and must not be loaded.
const FIELD_MIDDLEWARE = 'graphql:field_resolver_middleware';
const SUBSCRIPTION_OPTIONS = 'graphql:subscription_options;';

/** Nest's numbers for `@Parent`, `@Context`, `@Info` and `@Args`, and their places among a resolver's arguments. */
const POSITIONS = { 0: 0, 1: 2, 2: 3, 3: 1 };
const REFERENCE_POSITIONS = { 0: 0, 1: 1, 2: 2 };

/** What Nest takes a method of a resolver for. */
export interface ResolverMethod {
  /** `QUERY`, `MUTATION`, `SUBSCRIPTION`, `FIELD` or `REFERENCE`. */
  readonly verb: string;
  /** The type that has the field, where it is no root type and is named. */
  readonly parent: string | undefined;
  readonly name: unknown;
}

/** Returns undefined for a method that resolves nothing. */
export function resolverMethodOf(owner: AppClass, method: string): ResolverMethod | undefined {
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
  if (!isRoot && !isReference && !read('resolve_property')) return undefined;
  return {
    verb: isReference ? 'REFERENCE' : isRoot ? parent.toUpperCase() : 'FIELD',
    parent: !isRoot && typeof parent === 'string' ? parent : undefined,
    name: read('resolver_name') ?? method,
  };
}

export function resolverParameters(type: Type, method: string, verb: string): Parameter[] {
  return otherParameters(type, method, verb === 'REFERENCE' ? REFERENCE_POSITIONS : POSITIONS);
}

export function subscriptionOptionsOf(implementation: object): Fields | undefined {
  return Reflect.getMetadata(SUBSCRIPTION_OPTIONS, implementation) as Fields | undefined;
}

export function setSubscriptionOptions(implementation: object, options: Fields): void {
  Reflect.defineMetadata(SUBSCRIPTION_OPTIONS, options, implementation);
}

/** The options of each `GraphQLModule`. */
export function graphqlOptionsOf(modules: ModulesContainer): Fields[] {
  return instancesOf(modules, 'GqlModuleOptions').filter(isRecord);
}

/** Whether the driver gives each request a copy of a context that is an object. */
export function copiesContext({ driver }: Fields): boolean {
  const prototype = (driver as { prototype?: Fields } | undefined)?.prototype;
  return !prototype || 'cloneContext' in prototype;
}

const ours = new WeakSet<object>();

/** Puts middleware on field resolvers, and sees whether Nest takes it into the schema. */
export class FieldMiddleware {
  private isNeeded = false;
  private wasRead = false;

  constructor(private readonly modules: ModulesContainer) {}

  /** It replaces what an earlier application in this process has put there. */
  put(implementation: object, middleware: object | undefined): void {
    const all = (Reflect.getMetadata(FIELD_MIDDLEWARE, implementation) ?? []) as object[];
    const list = [...(middleware ? [middleware] : []), ...all.filter((each) => !ours.has(each))];
    if (middleware) {
      ours.add(middleware);
      this.isNeeded = true;
      const get = (): object => ((this.wasRead = true), middleware);
      Object.defineProperty(list, 0, { get });
    }
    Reflect.defineMetadata(FIELD_MIDDLEWARE, list, implementation);
  }

  /** Call it after Nest has built the schemas. One with `include` may rightly have none of the fields. */
  check(): void {
    if (this.isNeeded && graphqlOptionsOf(this.modules).some(({ include }) => asList(include ?? []).length === 0))
      requireInternals('Nest', 'the rules on GraphQL fields would not be checked', () => this.wasRead);
  }
}

/** Where the application has GraphQL, each method that Nest's decorators have marked must be understood. */
export function checkGraphqlMetadata(modules: ModulesContainer): void {
  if (![...modules.values()].some(({ metatype }) => metatype.name === 'GraphQLModule')) return;
  requireInternals('Nest', 'the options of GraphQLModule cannot be read', () => graphqlOptionsOf(modules).length > 0);

  for (const owner of appClasses(modules).filter(({ isController }) => !isController))
    for (const method of owner.methods)
      requireInternals(
        'Nest',
        `the resolver ${owner.type.name}.${method} is not understood, so it would be open`,
        () => {
          const implementation = methodOf(owner, method);
          const keys = (Reflect.getOwnMetadataKeys(implementation) as unknown[]).map(String);
          const isMarked = keys.some((key) => /(graphql|gql).*resolve/i.test(key));
          const verb = resolverMethodOf(owner, method)?.verb;
          if (verb === undefined) return !isMarked;
          const needed = { FIELD: FIELD_MIDDLEWARE, SUBSCRIPTION: SUBSCRIPTION_OPTIONS }[verb];
          return !isMarked || needed === undefined || keys.includes(needed);
        },
      );
}
