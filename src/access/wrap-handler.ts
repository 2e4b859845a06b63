import type { Observable } from 'rxjs';
import type { Caller } from '../identity/caller.js';
import type { Channel } from './channel.js';
import { publishRefusal, type Visit } from './gatekeeper.js';
import { withLateChecks } from './late-checks.js';

type Step = () => Observable<unknown>;

/** Runs an admitted call. From the outside in: the audit, the watch on the token, the late checks, the cache, the handler. */
export function wrapHandler(
  channel: Channel,
  visit: Visit,
  caller: Caller | undefined,
  handle: Step,
): Observable<unknown> {
  const { additions, checks, checksLate } = visit.route;
  const inner = additions.reduceRight<Step>((next, each) => () => each.inner?.(visit, caller, next) ?? next(), handle);
  const refuse = (error: unknown): unknown => {
    publishRefusal(visit.route, error);
    return channel.refuse(visit, error);
  };
  const checked: Step = () => {
    if (!caller) return inner();
    const answer = checksLate ? withLateChecks(checks, { ...visit, caller }, refuse, inner) : inner();
    return channel.follow?.(visit, caller, answer) ?? answer;
  };
  return additions.reduceRight<Step>((next, each) => () => each.outer?.(visit, next) ?? next(), checked)();
}
