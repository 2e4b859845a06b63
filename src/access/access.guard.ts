import type { CanActivate, ExecutionContext } from '@nestjs/common';
import { AuthError } from '../core/auth-error.js';
import { andThen, isAsync } from '../core/maybe-async.js';
import type { AuthRequest } from '../identity/auth-request.js';
import type { Anonymous, Identification } from '../identity/caller.js';
import type { RequestIdentity } from '../identity/request-identity.js';
import { type Call, firstRefusal, type Verdict } from './check.js';
import { routeName } from './handler.js';
import { deferChecks } from './late-checks.interceptor.js';
import type { Refusals } from './refusals.js';
import type { RouteSource } from './route-table.js';
import type { Route } from './rule-compiler.js';

/** The global guard. For a token seen before and rules that need no I/O, it answers without a promise. */
export class AccessGuard implements CanActivate {
  constructor(
    private readonly routes: RouteSource,
    private readonly identity: RequestIdentity,
    private readonly refusals: Refusals,
  ) {}

  canActivate(context: ExecutionContext): boolean | Promise<boolean> {
    const route =
      context.getType() === 'http' ? this.routes.table.find(context.getClass(), context.getHandler()) : undefined;
    if (route?.handler.transport !== 'http') return this.routes.admitOther(context);
    if (route.credentials === 'ignore') return true;
    const request = context.getArgByIndex<AuthRequest>(0);
    return andThen(this.identity.identify(request), (found) => this.decide(route, found, request, context));
  }

  private decide(
    route: Route,
    found: Identification,
    request: AuthRequest,
    context: ExecutionContext,
  ): true | Promise<true> {
    if (!found.principal) return this.decideOnStranger(route, found, request, context);
    const call: Call = { caller: found, request, context };
    const verdict = firstRefusal(route.checks, (check) => check.test(call));
    if (!isAsync(verdict)) return this.conclude(route, call, verdict);
    return verdict.then(
      (refusal) => this.conclude(route, call, refusal),
      (error: unknown) => {
        throw this.refuse(error, route, context);
      },
    );
  }

  private decideOnStranger(route: Route, stranger: Anonymous, request: AuthRequest, context: ExecutionContext): true {
    const { error } = stranger;
    const sentNothing = error === undefined || (error instanceof AuthError && error.errorCode === 'token_missing');
    if (route.access !== 'public' || (route.credentials === 'rejectInvalid' && !sentNothing)) {
      throw this.refuse(this.identity.refusalOf(stranger, request), route, context);
    }
    if (!sentNothing) this.refusals.noteIgnored(error, routeName(route.handler));
    return true;
  }

  private conclude(route: Route, call: Call, refusal: Verdict): true {
    if (refusal) throw this.refuse(refusal, route, call.context);
    if (route.checksLate)
      deferChecks({ call, checks: route.checks, refuse: (error) => this.refuse(error, route, call.context) });
    return true;
  }

  private refuse(error: unknown, route: Route, context: ExecutionContext): unknown {
    return this.refusals.report(error, routeName(route.handler), context.getArgByIndex(0), context.getArgByIndex(1));
  }
}
