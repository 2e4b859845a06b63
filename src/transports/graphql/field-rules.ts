import { ExecutionContextHost } from '@nestjs/core/helpers/execution-context-host.js';
import { from, lastValueFrom } from 'rxjs';
import type { AccessGuard } from '../../access/access.guard.js';
import { enhancersOf } from '../../access/enhancers.js';
import type { Route } from '../../access/route.js';
import type { AuthContext } from '../../identity/auth-context.js';
import { requestOf } from '../../identity/caller.js';

const MIDDLEWARE = 'graphql:field_resolver_middleware';

interface FieldCall {
  source: unknown;
  args: unknown;
  context: unknown;
  info: { parentType: { name: string } };
}

type Middleware = (call: FieldCall, next: () => Promise<unknown>) => Promise<unknown>;

const ours = new WeakSet<object>();

/**
 * Nest runs no guard on a field resolver unless it runs every guard on every one. Its field middleware is per resolver,
 * so only those with a rule pay, and with `scope` all. Must run before the schema is built, which copies the middleware.
 */
export function enforceFieldRules(routes: readonly Route[], guard: AccessGuard, scope: AuthContext | null): void {
  const byFunction = new Map<object, Route[]>();
  for (const route of routes.filter(({ handler }) => handler.verb === 'FIELD')) {
    for (const each of route.handler.functions) byFunction.set(each, [...(byFunction.get(each) ?? []), route]);
  }
  for (const [implementation, sharing] of byFunction) {
    const theirs = enhancersOf(MIDDLEWARE, implementation).filter((each) => !ours.has(each as object));
    const needed =
      scope !== null || sharing.some(canRefuse) ? [middlewareFor(sharing, implementation, guard, scope)] : [];
    Reflect.defineMetadata(MIDDLEWARE, [...needed, ...theirs], implementation);
  }
}

function canRefuse({ access, credentials, aspects }: Route): boolean {
  return access === 'checked' || aspects.length > 0 || credentials === 'rejectInvalid';
}

function middlewareFor(
  sharing: readonly Route[],
  implementation: object,
  guard: AccessGuard,
  scope: AuthContext | null,
): Middleware {
  const middleware: Middleware = async ({ source, args, context, info }, next) => {
    // Subclasses share their base's function, and so this middleware. If the type tells none from the others, all decide.
    const ofType = sharing.filter(({ handler }) => handler.paths[0]?.startsWith(`${info.parentType.name}.`));
    let handle = next;
    for (const route of ofType.length > 0 ? ofType : sharing) {
      const host = new ExecutionContextHost(
        [source, args, context, info],
        route.handler.type,
        implementation as () => void,
      );
      host.setType('graphql');
      const inner = handle;
      const wrapper = canRefuse(route) ? await guard.enter(route, host) : undefined;
      const request = requestOf(host);
      if (wrapper) handle = (): Promise<unknown> => lastValueFrom(wrapper(() => from(inner())));
      else if (scope && request) handle = (): Promise<unknown> => scope.run(request, inner);
    }
    return handle();
  };
  ours.add(middleware);
  return middleware;
}
