import { AuthError } from '../core/auth-error.js';
import { events, type AuthEvents } from '../core/events.js';
import { failureOf } from '../core/failure.js';
import { andThen, isAsync, orElse } from '../core/maybe-async.js';
import type { Anonymous, Caller, Identification } from '../identity/caller.js';
import type { RequestIdentity } from '../identity/request-identity.js';
import { firstRefusal } from './check.js';
import { routeName } from './handler.js';
import { testBeforeInterceptors } from './late-checks.js';
import type { Refusals } from './refusals.js';
import type { Invocation, Route } from './route.js';

type Admission = Caller | undefined | Promise<Caller | undefined>;

/** Decides on a call on any transport. For a token seen before and rules that need no I/O, it makes no promise. */
export class AccessDecider {
  constructor(
    private readonly identity: RequestIdentity,
    private readonly refusals: Refusals,
  ) {}

  /** The caller, or nothing for a stranger on a public route. Throws the refusal, which nobody has reported yet. */
  admit(invocation: Invocation): Admission {
    return invocation.route.aspects.length === 0 && !events.decision.hasSubscribers
      ? this.check(invocation)
      : this.observe(invocation);
  }

  /** As `admit`, by the rules alone: nothing is counted or recorded. */
  check(invocation: Invocation): Admission {
    if (invocation.route.credentials === 'ignore') return undefined;
    return andThen(this.identity.identify(invocation.request), (found) => this.decide(invocation, found));
  }

  private observe(invocation: Invocation): Admission {
    const { aspects } = invocation.route;
    const fail = (error: unknown): never => {
      for (const aspect of aspects) aspect.refused?.(invocation, error);
      publishRefusal(invocation.route, error);
      throw error;
    };
    const pass = (caller: Caller | undefined): Admission =>
      andThen(
        firstRefusal(aspects, (each) => each.admitted?.(invocation, caller)),
        (refusal) => {
          if (refusal) throw refusal;
          publishDecision(invocation.route, { outcome: 'success', errorCode: undefined });
          return caller;
        },
      );
    const admit = (): Admission =>
      andThen(
        firstRefusal(aspects, (each) => each.before?.(invocation)),
        (refusal) => {
          if (refusal) throw refusal;
          return andThen(this.check(invocation), pass);
        },
      );
    return orElse(admit, fail);
  }

  private decide(invocation: Invocation, caller: Identification): Caller | undefined | Promise<Caller> {
    if (!caller.principal) {
      this.decideOnStranger(invocation, caller);
      return undefined;
    }
    const call = { caller, request: invocation.request, input: invocation.input, context: invocation.context };
    const { rechecks } = invocation;
    const verdict = firstRefusal(invocation.route.checks, (check) =>
      rechecks ? testBeforeInterceptors(check, call, rechecks) : check.test(call),
    );
    return isAsync(verdict) ? verdict.then((refusal) => unless(refusal, caller)) : unless(verdict, caller);
  }

  private decideOnStranger({ route, request }: Invocation, stranger: Anonymous): void {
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
