import type { Handler } from '../../access/handler.js';
import { type AppClass, methodOf } from '../../nest/app-classes.js';
import { messageParameters, messagePatternsOf } from '../../nest/microservices.js';
import { handlerBasics, patternText } from '../handler-basics.js';

export function messageHandlers(owner: AppClass): Handler[] {
  return (owner.isController ? owner.methods : []).flatMap((method): Handler[] => {
    const { patterns, isEvent } = messagePatternsOf(methodOf(owner, method)) ?? {};
    if (!patterns) return [];
    // A stream of requests has no one payload that a rule could read.
    const takesStream = patterns.some((pattern) =>
      /^(rx|pt)_stream$/.test(String((pattern as { streaming?: unknown } | undefined)?.streaming)),
    );
    const parameters = messageParameters(owner.type, method);
    return [
      {
        ...handlerBasics(owner, method),
        transport: 'rpc',
        verb: isEvent ? 'EVENT' : 'MESSAGE',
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
