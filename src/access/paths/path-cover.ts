import type { Problems } from '../../core/problems.js';
import type { Fields } from '../../core/values.js';
import { type Call, type Check, describeChecks, firstRefusal } from '../check.js';
import { type Handler, routeName } from '../handler.js';
import type { Route } from '../route.js';
import { PathPattern } from './path-pattern.js';
import type { PathMatch, PathRule, PathRules } from './path-rules.js';

/** What `paths` says about one handler. */
export interface PathCover {
  /** The entry that opens it. */
  readonly openedBy: string | undefined;
  /** Whether that entry is an exception to a wider one. */
  readonly isException: boolean;
  /** The first entry that closes all of its addresses. */
  readonly closedBy: string | undefined;
  readonly checks: readonly Check[];
}

const UNCOVERED: PathCover = { openedBy: undefined, isException: false, closedBy: undefined, checks: [] };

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
  const partial = closing.filter((rule) => !whole.includes(rule));
  return {
    openedBy: whole.length > 0 ? undefined : rules.open.find((rule) => opens(rule))?.route.handler.name,
    isException: rules.closed.some((rule) => rules.exceptionsTo(rule).some((open) => opens(open))),
    closedBy: whole[0]?.route.handler.name,
    checks: [
      ...whole.flatMap((rule) => rule.route.checks.map((check) => always(check, rule, rules))),
      ...(partial.length > 0 ? [where(partial, rules)] : []),
    ],
  };
}

function always(check: Check, rule: PathRule, rules: PathRules): Check {
  if (!check.mayReadBody) return check;
  return {
    ...check,
    test: (call) => {
      const matches = rules.matching(call.request.method, call.request.url).filter(({ route }) => route === rule.route);
      const calls = matches.map((match) => callAt(match, call));
      return firstRefusal(calls.length > 0 ? calls : [call], (each) => check.test(each));
    },
  };
}

/** For the rules that hold at some of the handler's addresses. They share one check, and so one look-up. */
function where(partial: readonly PathRule[], rules: PathRules): Check {
  const routes = new Set(partial.map(({ route }) => route));
  const all = [...routes].flatMap(({ checks }) => checks);
  const describe = ({ handler, checks }: Route): string =>
    `at ${handler.verb === 'ALL' ? handler.paths.join() : routeName(handler)}: ${describeChecks(checks).replaceAll('; ', ', ')}`;
  return {
    description: [...routes].map(describe).join('; '),
    mayReadBody: all.some((check) => check.mayReadBody),
    foresee: (caller) => all.every((check) => check.foresee?.(caller)) || undefined,
    test: (call) =>
      firstRefusal(rules.matching(call.request.method, call.request.url), (match) =>
        routes.has(match.route)
          ? firstRefusal(match.route.checks, (check) => check.test(callAt(match, call)))
          : undefined,
      ),
  };
}

/** The call with the parameters that the pattern names. */
function callAt({ params }: PathMatch, call: Call): Call {
  const { input } = call;
  return {
    ...call,
    input: { params: { ...(input.params as Fields), ...params }, query: input.query, body: input.body },
  };
}
