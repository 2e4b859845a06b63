import type { CanActivate, ExecutionContext } from '@nestjs/common';
import { catchError } from 'rxjs';
import { andThen, isAsync } from '../core/maybe-async.js';
import type { AuthContext } from '../identity/auth-context.js';
import { type Caller, sharedRequestOf } from '../identity/caller.js';
import { keepRequest } from '../identity/kept-requests.js';
import type { AccessDecider } from './access-decider.js';
import type { Channel } from './channel.js';
import { siteOf, type Transport } from './handler.js';
import type { Refusals } from './refusals.js';
import type { RouteSource } from './route-table.js';
import type { Invocation, Route } from './route.js';
import { wrapHandler } from './wrap-handler.js';
import { type HandlerWrapper, wrapWith } from './wrapper.interceptor.js';

/** The global guard. For a token seen before and rules that need no I/O, it answers without a promise. */
export class AccessGuard implements CanActivate {
  /** Where Nest may skip a global guard, this one stands on the class too. Where both run, the first decides. */
  private readonly admitted = new WeakSet<object>();

  constructor(
    private readonly routes: RouteSource,
    private readonly decider: AccessDecider,
    private readonly channels: Record<Transport, Channel>,
    private readonly scope: AuthContext | null,
    private readonly refusals: Refusals,
  ) {}

  canActivate(context: ExecutionContext): boolean | Promise<boolean> {
    const transport = context.getType<string>();
    const route = this.routes.table.find(transport, context.getClass(), context.getHandler());
    if (!route) return this.routes.admitOther(context);
    if (transport === 'http' && !route.isWrapped) return this.admitRequest(route, context);
    if (route.access === 'inherited') return hasParent(context);
    if (transport !== 'http' && this.admitted.has(callKey(route, context))) return true;
    return andThen(this.enter(route, context), (wrapper) => {
      if (wrapper) wrapWith(context, wrapper);
      return true;
    });
  }

  /** What `enter` comes to for most requests. */
  private admitRequest(route: Route, context: ExecutionContext): true | Promise<true> {
    const { http } = this.channels;
    const invocation = http.invocationOf(route, context) as Invocation;
    try {
      const caller = this.decider.admit(invocation);
      if (caller === undefined || !('then' in caller)) return true;
      return caller.then(
        () => true,
        (error: unknown) => {
          throw http.refuse(invocation, error);
        },
      );
    } catch (error) {
      throw http.refuse(invocation, error);
    }
  }

  /** Throws the transport's form of the refusal, or gives what must run around the handler. */
  enter(route: Route, context: ExecutionContext): HandlerWrapper | undefined | Promise<HandlerWrapper | undefined> {
    const channel = this.channels[route.handler.transport as Transport];
    return andThen(channel.invocationOf(route, context), (invocation) => {
      try {
        // A rule may call a provider whose own rules ask for the caller. HTTP has its scope already.
        const caller =
          this.scope && route.handler.transport !== 'http'
            ? this.scope.run(invocation, () => this.decider.admit(invocation))
            : this.decider.admit(invocation);
        if (!isAsync(caller)) return this.letIn(channel, invocation, caller);
        return caller.then(
          (known) => this.letIn(channel, invocation, known),
          (error: unknown) => {
            throw channel.refuse(invocation, error);
          },
        );
      } catch (error) {
        throw channel.refuse(invocation, error);
      }
    });
  }

  private letIn(channel: Channel, invocation: Invocation, caller: Caller | undefined): HandlerWrapper | undefined {
    const { route, request, context } = invocation;
    const { transport } = route.handler;
    if (transport === 'http' && !route.isWrapped) return undefined;
    if (transport !== 'http') {
      this.admitted.add(callKey(route, context));
      channel.admitted?.(invocation, caller);
      // A socket's messages overlap, and one that was let in for its caller must not find a stranger here.
      if (caller || transport !== 'ws' || sharedRequestOf(request) !== request)
        keepRequest(context, siteOf(route.handler), request);
    }
    const { scope } = this;
    if (!scope) return (handle) => wrapHandler(channel, invocation, caller, handle);
    // A socket or a message would report the refusal of a provider's method as a crash.
    const asRefusal = (error: unknown): never => {
      throw this.refusals.isNoted(error) ? channel.refuse(invocation, error) : error;
    };
    return (handle) =>
      wrapHandler(channel, invocation, caller, () => scope.run(invocation, handle).pipe(catchError(asRefusal)));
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
