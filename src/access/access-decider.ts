import { AuthError } from '../core/auth-error.js';
import { events } from '../core/events.js';
import { andThen, isAsync, orElse } from '../core/maybe-async.js';
import type { Anonymous, Caller, Identification } from '../identity/caller.js';
import { hasCeiling } from '../identity/credential.js';
import type { RequestIdentity } from '../identity/request-identity.js';
import { type Check, firstRefusal, policyChecks, STRANGER } from './check.js';
import { publishAdmission, publishCall, publishRefusal } from './decision-events.js';
import { effectiveCaller, showCaller } from './effective-caller.js';
import { routeName } from './handler.js';
import { testBeforeInterceptors } from './late-checks.js';
import { hasPassed, notePassed } from './passed-routes.js';
import type { Refusals } from './refusals.js';
import type { Invocation } from './route.js';

type Admission = Caller | undefined | Promise<Caller | undefined>;

/** Decides on a call on any transport. For a token seen before and rules that need no I/O, it makes no promise. */
export class AccessDecider {
  constructor(
    private readonly identity: RequestIdentity,
    private readonly refusals: Refusals,
  ) {}

  /** The caller, or undefined for a stranger on a public route. Throws the refusal, which nobody has reported yet. */
  admit(invocation: Invocation): Admission {
    return invocation.route.aspects.length === 0 && !events.decision.hasSubscribers && !events.call.hasSubscribers
      ? this.check(invocation)
      : this.observe(invocation);
  }

  /** As `admit`, by the rules alone: nothing is counted or recorded. */
  check(invocation: Invocation): Admission {
    if (invocation.route.credentials === 'ignore') return undefined;
    const found = this.identity.identify(invocation.request);
    return 'then' in found ? found.then((settled) => this.decide(invocation, settled)) : this.decide(invocation, found);
  }

  /** Counts and records a call that was refused before it reached the guard. Returns the refusal, or a limit's own. */
  async refuse(invocation: Invocation, refusal: unknown): Promise<unknown> {
    try {
      await this.observe(invocation, () => {
        throw refusal;
      });
    } catch (error) {
      return error;
    }
    return refusal;
  }

  private observe(invocation: Invocation, check = (): Admission => this.check(invocation)): Admission {
    const { aspects } = invocation.route;
    const start = performance.now();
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
          publishAdmission(invocation.route);
          if (caller && events.call.hasSubscribers) publishCall(invocation, caller, start);
          return caller;
        },
      );
    const admit = (): Admission =>
      andThen(
        firstRefusal(aspects, (each) => each.before?.(invocation)),
        (refusal) => {
          if (refusal) throw refusal;
          return andThen(check(), pass);
        },
      );
    return orElse(admit, fail);
  }

  private decide(invocation: Invocation, found: Identification): Admission {
    if (found.principal && hasPassed(invocation, found)) {
      const { checks } = invocation.route;
      return checks.every(readsOnlyClaims) ? found : judge(invocation, checks, found);
    }
    const caller = effectiveCaller(invocation.demands ?? invocation.route, found);
    if (caller !== found || (caller.principal && hasCeiling(caller.credential))) narrow(invocation, caller);
    if (!caller.principal) {
      this.decideOnStranger(invocation, caller);
      const { access, checks } = invocation.route;
      return access === 'public' && checks.length > 0
        ? andThen(judge(invocation, policyChecks(checks), STRANGER), () => undefined)
        : undefined;
    }
    if (invocation.route.hasOtherCredential?.(invocation.request)) return caller;

    const admission = judge(invocation, invocation.route.checks, caller);
    if (admission === caller) notePassed(invocation, caller);
    return admission;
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

/** A public handler may show more to a caller whom it knows, so one whose credential is not for it is a stranger there. */
function narrow(invocation: Invocation, caller: Identification): void {
  const { route, request } = invocation;
  const isClosed =
    (route.access === 'checked' || route.checks.some(({ isOfPolicy }) => !isOfPolicy)) &&
    !route.hasOtherCredential?.(request);
  if (caller.principal || !caller.setAside || !isClosed) {
    showCaller(invocation, caller);
    return;
  }
  // The log and the audit trail say who was refused.
  showCaller(invocation, caller.setAside);
  throw caller.error;
}

function judge({ request, input, context, rechecks }: Invocation, checks: readonly Check[], caller: Caller): Admission {
  const call = { caller, request, input, context };
  const verdict = firstRefusal(checks, (check) =>
    rechecks ? testBeforeInterceptors(check, call, rechecks) : check.test(call),
  );
  return isAsync(verdict) ? verdict.then((refusal) => unless(refusal, caller)) : unless(verdict, caller);
}

function readsOnlyClaims(check: Check): boolean {
  return check.readsOnlyClaims === true;
}

function unless(refusal: AuthError | undefined, caller: Caller): Caller {
  if (refusal) throw refusal;
  return caller;
}
