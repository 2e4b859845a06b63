import type { ServerResponse } from 'node:http';
import { events, type AuthEvents } from '../core/events.js';
import { failureOf } from '../core/failure.js';
import type { Caller } from '../identity/caller.js';
import { routeName } from './handler.js';
import type { Invocation, Route } from './route.js';

export function publishRefusal(route: Route, error: unknown): void {
  publishDecision(route, failureOf(error));
}

export function publishAdmission(route: Route): void {
  publishDecision(route, { outcome: 'success', errorCode: undefined });
}

/**
 * For a known caller who has been let in. `start` is when the guard began. Over HTTP it waits for the end of the
 * answer.
 */
export function publishCall({ route, context }: Invocation, { principal }: Caller, start: number): void {
  const { handler, access, checks } = route;
  if (access !== 'checked') return;
  const named = checks.flatMap(({ list, bypassRoles = [] }) => (list?.field === 'roles' ? list.names : bypassRoles));
  const roles = principal.roles.filter((role) => named.includes(role));
  const call = { transport: handler.transport, route: routeName(handler), roles, guardMs: performance.now() - start };
  if (handler.transport !== 'http' || handler.streams) {
    events.call.publish({ ...call, durationMs: undefined });
    return;
  }
  const response = context.getArgByIndex<ServerResponse & { raw?: ServerResponse }>(1);
  (response.raw ?? response).once('close', () =>
    events.call.publish({ ...call, durationMs: performance.now() - start }),
  );
}

function publishDecision(
  { handler }: Route,
  { outcome, errorCode }: Pick<AuthEvents['decision'], 'outcome' | 'errorCode'>,
): void {
  if (events.decision.hasSubscribers)
    events.decision.publish({ transport: handler.transport, route: routeName(handler), outcome, errorCode });
}
