import { columns } from '../core/columns.js';
import { log } from '../core/log.js';
import { withVersions } from './handler.js';
import type { RouteSource } from './route-table.js';

/** One address of one handler, and who may reach it. */
export interface RouteAccess {
  /** `service` is a provider's method. */
  transport: 'http' | 'graphql' | 'ws' | 'rpc' | 'service';
  /** `GET`, `POST` and so on; on other transports the kind of handler, such as `QUERY` or `EVENT`. */
  method: string;
  /** With the global prefix and the URI version; on other transports the field, event or pattern. */
  path: string;
  /** The versions that it answers, under versioning by header, media type or function. Absent where it answers all. */
  versions?: string[];
  /** Such as `OrdersController.list`, or `paths['/status']` for a rule by address. */
  handler: string;
  public: boolean;
  /** In plain words, such as `role ADMIN`. */
  rule: string;
  /** The limits, the cache and the audit, in plain words. Absent where there are none. */
  around?: string[];
}

/**
 * The application's access rules as data, from the same objects that the guard runs.
 *
 * @example
 * const open = app.get(AccessMap).routes().filter((route) => route.public);
 */
export class AccessMap {
  /** @internal */
  constructor(private readonly source: RouteSource) {}

  /** Every handler, sorted by transport, path and method. */
  routes(): RouteAccess[] {
    const keyOf = (route: RouteAccess): string => [route.transport, route.path, route.method, route.handler].join('\0');
    return this.source.table.all
      .flatMap(({ handler, access, description, aspects }) =>
        handler.paths.map((path) => ({
          transport: handler.transport,
          method: handler.verb,
          path,
          ...(handler.versions && { versions: [...handler.versions] }),
          handler: handler.name,
          public: access === 'public',
          rule: description,
          ...(aspects.length > 0 && { around: aspects.map((each) => each.description) }),
        })),
      )
      .map((route) => ({ route, key: keyOf(route) }))
      .sort((a, b) => (a.key < b.key ? -1 : Number(a.key > b.key)))
      .map(({ route }) => route);
  }

  /** @internal */
  onApplicationBootstrap(): void {
    const routes = this.routes();
    const open = routes.filter((route) => route.public).length;
    log.log(
      `Access map: ${routes.length} route${routes.length === 1 ? '' : 's'}, ${open} public, ${routes.length - open} protected.`,
    );
    if (routes.length > 0) log.debug(`Access map:\n${table(routes)}`);
  }
}

function table(routes: readonly RouteAccess[]): string {
  const rows = routes.map(({ transport, method, path, versions, handler, rule, around = [] }) => [
    transport,
    method,
    withVersions(path, versions),
    handler,
    [rule, ...around.map((each) => `(${each})`)].join('  '),
  ]);
  return columns(rows).join('\n');
}
