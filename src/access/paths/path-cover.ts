import type { Problems } from '../../core/problems.js';
import type { Fields } from '../../core/values.js';
import { describeChecks, firstRefusal, type Call, type Check } from '../check.js';
import { routeName, type Handler } from '../handler.js';
import { PathPattern } from './path-pattern.js';
import type { PathRule, PathRules } from './path-rules.js';

/** What `paths` says about one handler. */
export interface PathCover {
  /** The entry that opens it. */
  readonly openedBy: string | undefined;
  /** The first entry that closes all of its addresses. */
  readonly closedBy: string | undefined;
  readonly checks: readonly Check[];
}

const UNCOVERED: PathCover = { openedBy: undefined, closedBy: undefined, checks: [] };

/** A rule that holds at all of a handler's addresses becomes the handler's own, and then no spelling matters. */
export function pathCoverOf(handler: Handler, rules: PathRules, problems: Problems): PathCover {
  if (handler.transport !== 'http' || rules.closed.length + rules.open.length === 0) return UNCOVERED;
  const own = PathPattern.of(handler.verb, handler.paths);
  const opens = ({ pattern }: PathRule, requests = own): boolean => pattern.contains(requests, { exactCase: true });
  for (const rule of rules.open.filter(({ pattern }) => pattern.overlaps(own)))
    if (!opens(rule) && handler.paths.some((path) => opens(rule, PathPattern.of(handler.verb, [path]))))
      problems.warn(rule.route.handler.name, `does not open ${handler.name}, which has other addresses too.`);

  const closing = rules.closed.filter(
    (rule) => rule.pattern.overlaps(own) && !rules.exceptionsTo(rule).some((open) => opens(open)),
  );
  const whole = closing.filter(({ pattern }) => pattern.contains(own));
  return {
    openedBy: whole.length > 0 ? undefined : rules.open.find((rule) => opens(rule))?.route.handler.name,
    closedBy: whole[0]?.route.handler.name,
    checks: closing.flatMap((rule) =>
      whole.includes(rule) ? rule.route.checks.map((check) => always(check, rule, rules)) : where(rule, rules),
    ),
  };
}

function always(check: Check, rule: PathRule, rules: PathRules): Check {
  if (!check.mayReadBody) return check;
  return {
    ...check,
    test: (call) => {
      const calls = callsAt(rule, rules, call);
      return firstRefusal(calls.length > 0 ? calls : [call], (each) => check.test(each));
    },
  };
}

/** For a rule that holds at some of the handler's addresses. */
function where(rule: PathRule, rules: PathRules): Check {
  const { handler, checks } = rule.route;
  const address = handler.verb === 'ALL' ? handler.paths.join() : routeName(handler);
  return {
    description: `at ${address}: ${describeChecks(checks).replaceAll('; ', ', ')}`,
    mayReadBody: checks.some((check) => check.mayReadBody),
    foresee: (caller) => checks.every((check) => check.foresee?.(caller)) || undefined,
    test: (call) =>
      firstRefusal(callsAt(rule, rules, call), (each) => firstRefusal(checks, (check) => check.test(each))),
  };
}

/** The call with the parameters that the pattern names, once for each way in which it matches. */
function callsAt({ route }: PathRule, rules: PathRules, call: Call): Call[] {
  const { request, input } = call;
  return rules
    .matching(request.method, request.url)
    .filter((match) => match.route === route)
    .map(({ params }) => ({
      ...call,
      input: { params: { ...(input.params as Fields), ...params }, query: input.query, body: input.body },
    }));
}
