import type { AccessDecider } from '../../access/access-decider.js';
import type { Check } from '../../access/check.js';
import { publishRefusal } from '../../access/decision-events.js';
import { PathPattern } from '../../access/paths/path-pattern.js';
import type { PathMatch } from '../../access/paths/path-rules.js';
import type { Refusals } from '../../access/refusals.js';
import type { RouteSource } from '../../access/route-table.js';
import type { Invocation, Route } from '../../access/route.js';
import type { MaybeAsync } from '../../core/maybe-async.js';
import type { AuthRequest, AuthResponse } from '../../identity/auth-request.js';
import { executionContextOf } from '../../nest/execution-context.js';
import { HandlersBehind } from './handlers-behind.js';

/** Holds requests to the rules of `paths`, before any middleware, router or file server sees them. */
export class PathGate {
  private withAspects: { route: Route; pattern: PathPattern }[] | undefined;
  private behind: HandlersBehind | undefined;

  constructor(
    private readonly routes: RouteSource,
    private readonly decider: AccessDecider,
    private readonly refusals: Refusals,
  ) {}

  /** Throws the refusal. It makes no promise for a request that no rule matches. */
  admit(request: AuthRequest, response: AuthResponse): MaybeAsync<unknown> {
    const matches = this.routes.table.paths.matching(request.method, request.url);
    return matches.length === 0 ? undefined : this.check(matches, request, response);
  }

  private async check(matches: readonly PathMatch[], request: AuthRequest, response: AuthResponse): Promise<void> {
    const behind = (this.behind ??= new HandlersBehind(this.routes.table));
    for (const match of matches) {
      // The other credential is in the body, which is not parsed yet. The guard asks for one of the two.
      if (match.route.checks.length === 0 && behind.takesOtherCredential(match.route, request)) continue;
      // It is worked out only for a credential with a ceiling.
      const demands = {
        get checks(): Check[] {
          return [...matches.map(({ route }) => route), ...behind.meetingCeilings(match.route, request)].flatMap(
            ({ checks }) => checks,
          );
        },
      };
      try {
        await this.decider.check({ ...invocationOf(match, request, response), demands });
      } catch (error) {
        const { route, refusal } = await this.record(match.route, error, request, response);
        throw this.refusals.reportHttp(refusal, route, request, response);
      }
    }
  }

  /** A handler's audit and limits count the calls that it refuses, and so those that are refused on their way to it. */
  private async record(
    rule: Route,
    error: unknown,
    request: AuthRequest,
    response: AuthResponse,
  ): Promise<{ route: Route; refusal: unknown }> {
    const target = this.targetOf(request);
    if (!target) {
      publishRefusal(rule, error);
      return { route: rule, refusal: error };
    }
    return { route: target.route, refusal: await this.decider.refuse(invocationOf(target, request, response), error) };
  }

  private targetOf({ method, url }: AuthRequest): PathMatch | undefined {
    this.withAspects ??= this.routes.table.routes
      .filter(({ handler, aspects }) => handler.transport === 'http' && aspects.length > 0)
      .map((route) => ({ route, pattern: PathPattern.of(route.handler.verb, route.handler.paths) }));
    const path = url.replace(/\?.*/s, '');
    for (const { route, pattern } of this.withAspects) {
      const params = pattern.takes(method) && pattern.shapes.map((shape) => shape.match(path)).find(Boolean);
      if (params) return { route, params };
    }
    return undefined;
  }
}

function invocationOf({ route, params }: PathMatch, request: AuthRequest, response: AuthResponse): Invocation {
  const context = executionContextOf([request, response], route.handler.type, route.handler.functions[0]);
  return { route, request, context, input: { params, query: request.query, body: undefined } };
}
