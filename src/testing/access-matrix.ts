import type { NestContext } from '../core/nest-context.js';
import { inspectorOf } from '../inspection/inspector.js';
import type { Persona, Reach } from '../inspection/persona.js';
import { principalOf, reachOf } from '../inspection/play-persona.js';
import { namedRoutes } from '../inspection/route-names.js';

/**
 * Who gets in where, without running a handler, a condition or a hook. `null` is a stranger.
 *
 * @example
 * const matrix = accessMatrix(app, { stranger: null, admin: { roles: ['ADMIN'] } });
 * expect(matrix['DELETE /users/:id']).toEqual({ stranger: 'refused', admin: 'allowed' });
 */
export function accessMatrix<Name extends string>(
  app: NestContext,
  personas: Readonly<Record<Name, Persona | null>>,
): Record<string, Record<Name, Reach>> {
  const inspector = inspectorOf(app);
  const principals = Object.entries<Persona | null | undefined>(personas).map(
    ([name, persona]) => [name, persona ? principalOf(persona, inspector) : undefined] as const,
  );
  const rows = namedRoutes(inspector.routes()).map(({ name, route }) => [
    name,
    Object.fromEntries(principals.map(([who, principal]) => [who, reachOf(route, principal)])),
  ]);
  return Object.fromEntries(rows) as Record<string, Record<Name, Reach>>;
}
