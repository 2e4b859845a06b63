import { CONNECT, type Handler } from '../../access/handler.js';
import { type AppClass, handlerBasics, methodOf, patternText } from '../app-classes.js';
import { otherParameters } from '../handler-parameters.js';

// Nest's numbers for @ConnectedSocket and @MessageBody, and their places among a handler's arguments.
const POSITIONS = { 0: 0, 3: 1 };

/** A gateway's handshake and messages. The metadata keys are spelt out because the package is optional. */
export function gatewayHandlers(owner: AppClass): Handler[] {
  if (owner.isController || !Reflect.hasMetadata('websockets:is_gateway', owner.type)) return [];
  const { path, namespace } = (Reflect.getMetadata('websockets:gateway_options', owner.type) ?? {}) as {
    path?: string;
    namespace?: string | RegExp;
  };
  const common = { transport: 'ws', pathParameters: [] } as const;
  const messages = owner.methods.filter((method) =>
    Reflect.hasMetadata('websockets:message_mapping', methodOf(owner, method)),
  );
  return [
    {
      ...handlerBasics(owner, 'handleConnection'),
      ...common,
      verb: CONNECT,
      paths: [String(namespace ?? path ?? '/')],
      parameters: [],
    },
    ...messages.map((method) => ({
      ...handlerBasics(owner, method),
      ...common,
      verb: 'MESSAGE',
      paths: [patternText(Reflect.getMetadata('message', methodOf(owner, method)))],
      parameters: otherParameters(owner.type, method, POSITIONS),
    })),
  ];
}
