import type { AccessDecider } from '../../access/access-decider.js';
import { routeName } from '../../access/handler.js';
import type { Refusals } from '../../access/refusals.js';
import type { RouteSource } from '../../access/route-table.js';
import type { Invocation, Route } from '../../access/route.js';
import { AuthError } from '../../core/auth-error.js';
import type { Fields } from '../../core/values.js';
import type { AuthRequest, AuthResponse, Reply } from '../../identity/auth-request.js';
import { executionContextOf } from '../../nest/execution-context.js';
import type { Action } from './endpoint.js';

export interface EndpointInput {
  readonly body?: Fields;
  readonly params?: Readonly<Record<string, string>>;
  readonly query?: Fields;
}

/** Calls a generated endpoint for the sender of another request: under that endpoint's own rule, limits and audit. */
export class EndpointCalls {
  private byName: Map<string | undefined, Route> | undefined;

  constructor(
    private readonly actions: ReadonlyMap<string, Action>,
    private readonly routes: () => RouteSource,
    private readonly decider: AccessDecider,
    private readonly refusals: Refusals,
  ) {}

  /** Nothing for one that is off, or that a route of the application has replaced. */
  pathOf(name: string): string | undefined {
    return this.routeOf(name)?.handler.paths[0];
  }

  /** Whether its rule would let the caller in. Nothing is counted or recorded. */
  async permits(name: string, request: AuthRequest, input: EndpointInput = {}): Promise<boolean> {
    const route = this.routeOf(name);
    try {
      return route !== undefined && (await this.decider.check(invocationOf(route, request, input)), true);
    } catch {
      return false;
    }
  }

  /** Gives the body of the answer. A refusal is reported, and thrown as it is. */
  async call(name: string, request: AuthRequest, input: EndpointInput, response: AuthResponse): Promise<unknown> {
    const route = this.routeOf(name);
    const action = this.actions.get(name);
    if (!route || !action) throw new AuthError('not_found');
    let sent: unknown;
    const reply: Reply = {
      header: (header, value) => response.header(header, value),
      status: () => reply,
      send: (body) => (sent = body),
    };
    const invocation = invocationOf(route, request, input);
    try {
      await this.decider.admit(invocation);
      return (await action(invocation.request, reply)) ?? sent;
    } catch (error) {
      this.refusals.report(error, routeName(route.handler), invocation.request);
      throw error;
    }
  }

  private routeOf(name: string): Route | undefined {
    this.byName ??= new Map(this.routes().table.routes.map((route) => [route.handler.endpoint, route]));
    return this.byName.get(name);
  }
}

/** The request as it would be at the endpoint. It keeps its method, by which a request from another site is judged. */
function invocationOf(
  route: Route,
  original: AuthRequest,
  { body = {}, params = {}, query = {} }: EndpointInput,
): Invocation {
  const { type, functions, paths } = route.handler;
  const url = (paths[0] ?? '').replace(/:(\w+)/g, (_, name: string) => encodeURIComponent(params[name] ?? ''));
  const own = Object.entries({ body, params, query, url, originalUrl: url });
  const request = Object.create(
    original,
    Object.fromEntries(own.map(([name, value]) => [name, { value, writable: true, enumerable: true }])),
  ) as AuthRequest;
  return {
    route,
    request,
    input: request,
    context: executionContextOf([request, {}], type, functions[0]),
  };
}
