import type { AccountCore } from '../../accounts/account-core.js';
import { handlersFor } from '../../accounts/endpoints/handlers.js';
import type { RunningFeature } from '../../accounts/feature.js';
import { tripsOf } from '../../federation/trips.js';
import { EXCHANGE } from './exchange.endpoints.js';

export function startExchange(core: AccountCore): RunningFeature {
  const { ending } = tripsOf(core);
  return {
    adds: {
      reauthenticationMethods: [
        { isIn: (body) => 'code' in body, confirm: (user, request) => ending.confirm(user, request) },
      ],
    },
    handlers: handlersFor(EXCHANGE, { exchange: ({ request, reply }) => ending.exchange(request, reply) }),
  };
}
