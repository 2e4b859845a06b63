import type { Type } from '@nestjs/common';
import type { Feature } from '../../feature.js';
import { isOwnHandler, readOwnHandlers, type OwnHandler } from './read-own-handlers.js';

/** The application's handlers with `@Register`, `@Login` and `@RefreshToken`. */
export const ownHandlers: Feature<{ signInOnRegister?: unknown }> = {
  configure({ accounts, root, shared, methods }) {
    const handlers = readOwnHandlers(methods.filter(isOwnHandler), shared, root.problems);
    if (handlers.length === 0) return undefined;
    const serviceOf = (handler: OwnHandler): Type | undefined =>
      handler.kind === 'refresh' ? undefined : handler.service?.type;
    const signsIn = accounts?.raw('signInOnRegister') === true;
    return {
      handlers,
      users: handlers
        .filter(({ kind }) => kind === 'login')
        .map(serviceOf)
        .find(Boolean),
      providers: handlers.map(serviceOf),
      secretFields: handlers.map((handler) => (handler.kind === 'refresh' ? handler.field : handler.fields.password)),
      signsUp: handlers.some(({ kind }) => kind === 'register'),
      start: async (services) =>
        (await import('./start-own-handlers.js')).startOwnHandlers(handlers, services, { ...shared, signsIn }),
    };
  },
};
