import type { Caller } from '../identity/caller.js';
import { hasCeiling } from '../identity/credential.js';
import type { Invocation } from './route.js';

// A cached token remembers the routes that it has passed. What that proves cannot change: its kind of credential is meant for the
// route, and its claims meet the checks that read nothing else. Its expiry and its revocation are looked at before this, each time.

const MOST_ROUTES = 16;

export function hasPassed({ route, demands }: Invocation, caller: Caller): boolean {
  return demands === undefined && routesOf(caller)?.includes(route) === true;
}

export function notePassed({ route, demands }: Invocation, caller: Caller): void {
  const routes = routesOf(caller);
  if (routes && routes.length < MOST_ROUTES && !demands && !route.hasOtherCredential && !hasCeiling(caller.credential))
    routes.push(route);
}

function routesOf({ principal, verified }: Caller): object[] | undefined {
  return principal === verified?.principal ? verified.passed : undefined;
}
