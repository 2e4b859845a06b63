import type { Handler } from '../../access/handler.js';
import type { Problems } from '../../core/problems.js';
import { isAuthController } from '../endpoints/auth.controller.js';
import type { EndpointName } from '../endpoints/endpoints.options.js';
import { putTakeoverLast } from './decorators.js';
import type { OwnHandler } from './read-own-handlers.js';

/** Checks that each is a route that can answer in the handler's place. Gives the generated endpoints whose paths they take. */
export function placeOwnHandlers(
  own: readonly OwnHandler[],
  handlers: readonly Handler[],
  problems: Problems,
): EndpointName[] {
  const taken = own.flatMap(({ type, method, place }) => {
    const found = handlers.filter((each) => each.type === type && each.method === method);
    if (found.length === 0 || found.some(({ verb }) => verb !== 'POST'))
      problems.add(place, 'is for a POST route. Add @Post().');
    if (found.some(({ parameters }) => parameters.some(({ source }) => source === 'response')))
      problems.add(place, 'answers in place of the handler, which @Res() and @Next() would prevent. Remove them.');
    for (const { functions } of found) functions.forEach(putTakeoverLast);
    return found.flatMap(({ paths }) => paths);
  });
  return handlers
    .filter(
      ({ type, verb, paths }) =>
        isAuthController(type) && verb === 'POST' && paths.every((path) => taken.includes(path)),
    )
    .map(({ method }) => method as EndpointName);
}
