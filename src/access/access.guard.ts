import type { CanActivate, ExecutionContext } from '@nestjs/common';
import { andThen, isAsync } from '../core/maybe-async.js';
import type { AuthContext } from '../identity/auth-context.js';
import { type Caller, keepRequest } from '../identity/caller.js';
import { type Around, runAround } from './around.interceptor.js';
import type { Channel } from './channel.js';
import type { Gatekeeper, Visit } from './gatekeeper.js';
import type { Transport } from './handler.js';
import type { RouteSource } from './route-table.js';
import type { Route } from './rule-compiler.js';
import { wrapHandler } from './wrap-handler.js';

/** The global guard. For a token seen before and rules that need no I/O, it answers without a promise. */
export class AccessGuard implements CanActivate {
  /** Where Nest may skip a global guard, this one stands on the class too. Where both run, the first decides. */
  private readonly admitted = new WeakSet<object>();

  constructor(
    private readonly routes: RouteSource,
    private readonly gatekeeper: Gatekeeper,
    private readonly channels: Record<Transport, Channel>,
    private readonly scope: AuthContext | null,
  ) {}

  canActivate(context: ExecutionContext): boolean | Promise<boolean> {
    const transport = context.getType<string>();
    const route = this.routes.table.find(transport, context.getClass(), context.getHandler());
    if (!route) return this.routes.admitOther(context);
    if (route.access === 'inherited') return hasParent(context);
    if (transport !== 'http' && this.admitted.has(callKey(route, context))) return true;
    return andThen(this.enter(route, context), (around) => {
      if (around) runAround(context, around);
      return true;
    });
  }

  /** Throws the transport's form of the refusal, or gives what must run around the handler. */
  enter(route: Route, context: ExecutionContext): Around | undefined | Promise<Around | undefined> {
    const channel = this.channels[route.handler.transport];
    return andThen(channel.visit(route, context), (visit) => {
      try {
        const caller = this.gatekeeper.admit(visit);
        if (!isAsync(caller)) return this.letIn(channel, visit, caller);
        return caller.then(
          (known) => this.letIn(channel, visit, known),
          (error: unknown) => {
            throw channel.refuse(visit, error);
          },
        );
      } catch (error) {
        throw channel.refuse(visit, error);
      }
    });
  }

  private letIn(channel: Channel, visit: Visit, caller: Caller | undefined): Around | undefined {
    const { route, request, context } = visit;
    const { transport } = route.handler;
    if (transport === 'http' && !route.isWrapped) return undefined;
    if (transport !== 'http') {
      this.admitted.add(callKey(route, context));
      channel.admitted?.(visit);
      // A socket's messages overlap, and one that was let in for its caller must not find a stranger here.
      if (caller || transport !== 'ws') keepRequest(context, request);
    }
    const { scope } = this;
    return (handle) => wrapHandler(channel, visit, caller, scope ? () => scope.run(request, handle) : handle);
  }
}

// GraphQL may take a model that is named Subscription for the root type, whose fields no admitted query leads to.
function hasParent(context: ExecutionContext): boolean {
  const { path } = context.getArgs<{ path?: { prev?: unknown } }[]>().at(-1) ?? {};
  return path === undefined || path.prev !== undefined;
}

// A field's info, which its middleware sees too; else the list of arguments. Reference resolvers share one info.
function callKey({ handler }: Route, context: ExecutionContext): object {
  const args = context.getArgs<object[]>();
  return (handler.verb === 'FIELD' ? args.at(-1) : undefined) ?? args;
}
