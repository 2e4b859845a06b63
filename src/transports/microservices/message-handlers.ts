import type { Handler } from '../../access/handler.js';
import { asList } from '../../core/values.js';
import { type AppClass, handlerBasics, methodOf, patternText } from '../app-classes.js';
import { otherParameters } from '../handler-parameters.js';

// Nest's numbers for @Payload, @Ctx and a gRPC call, and their places among a handler's arguments.
const POSITIONS = { 3: 0, 6: 1, 9: 2 };
const EVENT_HANDLER = 2;

/** The metadata keys are spelt out because the package is optional, and must not be loaded. */
export function messageHandlers(owner: AppClass): Handler[] {
  return (owner.isController ? owner.methods : []).flatMap((method): Handler[] => {
    const read = (key: string): unknown => Reflect.getMetadata(`microservices:${key}`, methodOf(owner, method));
    if (read('handler_type') === undefined) return [];
    const patterns = asList(read('pattern'));
    // A stream of requests has no one payload that a rule could read.
    const takesStream = patterns.some((pattern) =>
      /^(rx|pt)_stream$/.test(String((pattern as { streaming?: unknown } | undefined)?.streaming)),
    );
    const parameters = otherParameters(owner.type, method, POSITIONS);
    return [
      {
        ...handlerBasics(owner, method),
        transport: 'rpc',
        verb: read('handler_type') === EVENT_HANDLER ? 'EVENT' : 'MESSAGE',
        paths: patterns.map(pathOf),
        pathParameters: [],
        parameters: takesStream ? parameters.filter(({ source }) => source !== 'body') : parameters,
      },
    ];
  });
}

function pathOf(pattern: unknown): string {
  const { service, rpc, streaming } = (pattern ?? {}) as Record<string, string | undefined>;
  return service && rpc && streaming ? `${service}.${rpc}` : patternText(pattern);
}
