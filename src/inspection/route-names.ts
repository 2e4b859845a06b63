import { withVersions } from '../access/handler.js';
import type { Route } from '../access/route.js';

/** Each address of each route, sorted, under a name such as `GET /users/:id` that no other has. */
export function namedRoutes(routes: readonly Route[], { versions = false } = {}): { name: string; route: Route }[] {
  const order = ({ route, path }: { route: Route; path: string }): string => {
    const { transport, verb, name } = route.handler;
    return [transport, path, verb, name, route.description].join('\0');
  };
  const all = routes
    .flatMap((route) =>
      route.handler.paths.map((path) => ({
        route,
        path,
        name: withVersions(`${route.handler.verb} ${path}`, versions ? route.handler.versions : undefined),
      })),
    )
    .sort((a, b) => (order(a) < order(b) ? -1 : Number(order(a) > order(b))));
  const counts = new Map<string, number>();
  const count = (name: string): number => counts.set(name, (counts.get(name) ?? 0) + 1).get(name) ?? 0;
  for (const { name, route } of all) if (!route.handler.isPathRule) count(name);
  // Versions by header, hosts and gateways can share an address.
  return all.map(({ route, name }) => {
    if (route.handler.isPathRule) return { name: counts.has(name) ? `${name} (paths)` : name, route };
    if (counts.get(name) === 1) return { name, route };
    const longer = `${name} (${route.handler.name})`;
    const ordinal = count(longer);
    return { name: ordinal === 1 ? longer : `${longer} ${ordinal}`, route };
  });
}
