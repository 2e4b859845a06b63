import { CONNECT, type Handler } from '../../access/handler.js';
import { type AppClass, methodOf } from '../../nest/app-classes.js';
import { gatewayAddressOf, gatewayParameters, socketEventOf } from '../../nest/gateways.js';
import { handlerBasics, patternText } from '../handler-basics.js';

/** A gateway's handshake and messages. */
export function gatewayHandlers(owner: AppClass): Handler[] {
  const address = owner.isController ? undefined : gatewayAddressOf(owner.type);
  if (address === undefined) return [];
  const common = { transport: 'ws', pathParameters: [] } as const;

  return [
    { ...handlerBasics(owner, 'handleConnection'), ...common, verb: CONNECT, paths: [address], parameters: [] },
    ...owner.methods.flatMap((method): Handler[] => {
      const event = socketEventOf(methodOf(owner, method));
      if (!event) return [];
      const parameters = gatewayParameters(owner.type, method);
      return [
        {
          ...handlerBasics(owner, method),
          ...common,
          verb: 'MESSAGE',
          paths: [patternText(event.pattern)],
          parameters,
        },
      ];
    }),
  ];
}
