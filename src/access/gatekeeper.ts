import type { ExecutionContext } from '@nestjs/common';
import { AuthError } from '../core/auth-error.js';
import { events, type AuthEvents } from '../core/events.js';
import { failureOf } from '../core/failure.js';
import { andThen, isAsync, orElse } from '../core/maybe-async.js';
import type { Anonymous, Caller, Identification, IdentifiedRequest } from '../identity/caller.js';
import type { RequestIdentity } from '../identity/request-identity.js';
import { firstRefusal, type Input } from './check.js';
import { routeName } from './handler.js';
import { testBeforeInterceptors, type Recheck } from './late-checks.js';
import type { Refusals } from './refusals.js';
import type { Route } from './rule-compiler.js';

/** One call of a handler, as its transport describes it. */
export interface Visit {
  readonly route: Route;
  /** What identifies the caller. */
  readonly request: IdentifiedRequest;
  readonly input: Input;
  readonly context: ExecutionContext;
  /** Where the guard leaves the checks that must be asked again after the interceptors. */
  readonly rechecks?: Recheck[] | undefined;
}

type Admission = Caller | undefined | Promise<Caller | undefined>;

/** Decides on a call on any transport. For a token seen before and rules that need no I/O, it makes no promise. */
export class Gatekeeper {
  constructor(
    private readonly identity: RequestIdentity,
    private readonly refusals: Refusals,
  ) {}

  /** The caller, or nothing for a stranger on a public route. Throws the refusal, which nobody has reported yet. */
  admit(visit: Visit): Admission {
    return visit.route.additions.length === 0 && !events.decision.hasSubscribers
      ? this.check(visit)
      : this.observe(visit);
  }

  /** As `admit`, by the rules alone: nothing is counted or recorded. */
  check(visit: Visit): Admission {
    if (visit.route.credentials === 'ignore') return undefined;
    return andThen(this.identity.identify(visit.request), (found) => this.decide(visit, found));
  }

  private observe(visit: Visit): Admission {
    const { additions } = visit.route;
    const fail = (error: unknown): never => {
      for (const addition of additions) addition.refused?.(visit, error);
      publishRefusal(visit.route, error);
      throw error;
    };
    const pass = (caller: Caller | undefined): Admission =>
      andThen(
        firstRefusal(additions, (each) => each.admitted?.(visit, caller)),
        (refusal) => {
          if (refusal) throw refusal;
          publishDecision(visit.route, { outcome: 'success', errorCode: undefined });
          return caller;
        },
      );
    const admit = (): Admission =>
      andThen(
        firstRefusal(additions, (each) => each.before?.(visit)),
        (refusal) => {
          if (refusal) throw refusal;
          return andThen(this.check(visit), pass);
        },
      );
    return orElse(admit, fail);
  }

  private decide(visit: Visit, caller: Identification): Caller | undefined | Promise<Caller> {
    if (!caller.principal) {
      this.decideOnStranger(visit, caller);
      return undefined;
    }
    const call = { caller, request: visit.request, input: visit.input, context: visit.context };
    const { rechecks } = visit;
    const verdict = firstRefusal(visit.route.checks, (check) =>
      rechecks ? testBeforeInterceptors(check, call, rechecks) : check.test(call),
    );
    return isAsync(verdict) ? verdict.then((refusal) => unless(refusal, caller)) : unless(verdict, caller);
  }

  private decideOnStranger({ route, request }: Visit, stranger: Anonymous): void {
    if (route.hasOtherCredential?.(request)) return;
    const { error } = stranger;
    const sentNothing = error === undefined || (error instanceof AuthError && error.errorCode === 'token_missing');
    if (route.access === 'checked' || (route.credentials === 'rejectInvalid' && !sentNothing)) {
      throw this.identity.refusalOf(stranger, request);
    }
    if (!sentNothing) this.refusals.noteIgnored(error, routeName(route.handler));
  }
}

function unless(refusal: AuthError | undefined, caller: Caller): Caller {
  if (refusal) throw refusal;
  return caller;
}

export function publishRefusal(route: Route, error: unknown): void {
  publishDecision(route, failureOf(error));
}

function publishDecision(
  { handler }: Route,
  { outcome, errorCode }: Pick<AuthEvents['decision'], 'outcome' | 'errorCode'>,
): void {
  if (events.decision.hasSubscribers)
    events.decision.publish({ transport: handler.transport, route: routeName(handler), outcome, errorCode });
}
