import type { AccessDecider } from '../../access/access-decider.js';
import { routeName } from '../../access/handler.js';
import type { Refusals } from '../../access/refusals.js';
import type { RouteSource } from '../../access/route-table.js';
import type { Invocation, Route } from '../../access/route.js';
import { AuthError } from '../../core/auth-error.js';
import type { AuthRequest, AuthResponse, Reply } from '../../identity/auth-request.js';
import { executionContextOf } from '../../nest/execution-context.js';
import type { EndpointRef } from './endpoint.js';
import type { Action, Endpoints } from './mounted-endpoint.js';

export interface EndpointInput {
  /** The query for GET, and else the body. */
  readonly input?: unknown;
  readonly params?: Readonly<Record<string, string>> | undefined;
}

/** Calls a generated endpoint for the sender of another request: under that endpoint's own rule, limits and audit. */
export class EndpointCalls {
  private byRef: Map<string | symbol | undefined, Route> | undefined;

  constructor(
    private readonly endpoints: Endpoints,
    private readonly actions: ReadonlyMap<string, Action>,
    private readonly routes: () => RouteSource,
    private readonly decider: AccessDecider,
    private readonly refusals: Refusals,
  ) {}

  /** Returns undefined for one that is off, or that a route of the application has replaced. */
  pathOf(endpoint: EndpointRef): string | undefined {
    return this.routeOf(endpoint)?.handler.paths[0];
  }

  /** Whether its rule would let the caller in. Nothing is counted or recorded. */
  async permits(endpoint: EndpointRef, request: AuthRequest, input: EndpointInput = {}): Promise<boolean> {
    const route = this.routeOf(endpoint);
    try {
      return route !== undefined && (await this.decider.check(invocationOf(route, request, input)), true);
    } catch {
      return false;
    }
  }

  /** Returns the body of the answer. A refusal is reported, and thrown as it is. */
  async call(
    endpoint: EndpointRef,
    request: AuthRequest,
    input: EndpointInput,
    response: AuthResponse,
  ): Promise<unknown> {
    const route = this.routeOf(endpoint);
    const action = this.actions.get(route?.handler.endpoint ?? '');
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

  private routeOf(endpoint: EndpointRef): Route | undefined {
    this.byRef ??= new Map(
      this.routes().table.routes.flatMap((route) => {
        const { endpoint: name = '' } = route.handler;
        return [name, this.endpoints[name]?.key].map((ref) => [ref, route] as const);
      }),
    );
    return this.byRef.get(typeof endpoint === 'string' ? endpoint : endpoint.key);
  }
}

/** The request as it would be at the endpoint. It keeps its method, by which a request from another site is judged. */
function invocationOf(route: Route, original: AuthRequest, { input = {}, params = {} }: EndpointInput): Invocation {
  const { type, functions, paths, verb } = route.handler;
  const [body, query] = verb === 'GET' ? [{}, input] : [input, {}];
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
