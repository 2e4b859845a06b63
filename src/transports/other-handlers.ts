import type { ApplicationConfig } from '@nestjs/core';
import type { Handler } from '../access/handler.js';
import { asList } from '../core/values.js';
import { type AppClass, handlerBasics, methodOf } from './app-classes.js';
import { parametersOf } from './handler-parameters.js';

type Address = Pick<Handler, 'transport' | 'verb' | 'paths' | 'followsParent'>;

// The metadata keys are spelt out because their packages are optional, and must not be loaded.
const GATEWAY = 'websockets:is_gateway';
const EVENT_HANDLER = 2;

export const CONNECTION = 'CONNECT';

/** GraphQL resolvers, WebSocket gateways and message handlers. */
export function otherHandlers(owner: AppClass, config: ApplicationConfig): Handler[] {
  const describe = (method: string, address: Address): Handler => ({
    ...handlerBasics(owner, method),
    ...address,
    pathParameters: [],
    parameters: parametersOf(owner.type, method, config).filter(({ source }) => source === 'custom'),
  });
  const handlers = owner.methods.flatMap((method) => {
    const address = owner.isController
      ? message(owner, method)
      : (socketMessage(owner, method) ?? resolver(owner, method));
    return address ? [describe(method, address)] : [];
  });
  if (!owner.isController && Reflect.hasMetadata(GATEWAY, owner.type)) {
    const { path, namespace } = (Reflect.getMetadata('websockets:gateway_options', owner.type) ?? {}) as {
      path?: string;
      namespace?: string | RegExp;
    };
    handlers.push(
      describe('handleConnection', { transport: 'ws', verb: CONNECTION, paths: [String(namespace ?? path ?? '/')] }),
    );
  }
  return handlers;
}

function message(owner: AppClass, method: string): Address | undefined {
  const implementation = methodOf(owner, method);
  const kind: unknown = Reflect.getMetadata('microservices:handler_type', implementation);
  if (kind === undefined) return undefined;
  const paths = asList(Reflect.getMetadata('microservices:pattern', implementation)).map(patternText);
  return { transport: 'rpc', verb: kind === EVENT_HANDLER ? 'EVENT' : 'MESSAGE', paths };
}

function socketMessage(owner: AppClass, method: string): Address | undefined {
  const implementation = methodOf(owner, method);
  if (!Reflect.hasMetadata('websockets:message_mapping', implementation)) return undefined;
  return { transport: 'ws', verb: 'MESSAGE', paths: [patternText(Reflect.getMetadata('message', implementation))] };
}

function resolver(owner: AppClass, method: string): Address | undefined {
  const read = (key: string): unknown => Reflect.getMetadata(`graphql:${key}`, methodOf(owner, method));
  const paths = [patternText(read('resolver_name') ?? method)];
  if (read('resolve_reference')) return { transport: 'graphql', verb: 'REFERENCE', paths };
  if (read('resolve_property')) return { transport: 'graphql', verb: 'FIELD', paths, followsParent: true };
  const root = read('resolver_type');
  if (root !== 'Query' && root !== 'Mutation' && root !== 'Subscription') return undefined;
  return { transport: 'graphql', verb: root.toUpperCase(), paths };
}

function patternText(pattern: unknown): string {
  return typeof pattern === 'string' ? pattern : JSON.stringify(pattern);
}
