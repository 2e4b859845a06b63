import { AuthError } from '../core/auth-error.js';
import { type Identification, remember, viewOf } from '../identity/caller.js';
import { type Credential, declarationOf, sessionRequired } from '../identity/credential.js';
import type { Verdict } from './check.js';
import type { Invocation, RouteDemands } from './route.js';

/**
 * Who the caller is at this route: the holder of the credential, or a stranger where the route lies above its ceiling.
 * The guard, `Auth`, the rules on services, the cache, the limits, the audit trail and open sockets all go by this.
 */
export function effectiveCaller(route: RouteDemands, found: Identification): Identification {
  const holder = found.principal ? found : found.setAside;
  if (!holder) return found;
  const error = refusalOf(route, holder.credential);
  return error ? { error, setAside: holder } : holder;
}

function refusalOf(route: RouteDemands, credential: Credential): Verdict {
  const { name, standsFor, isPersonPresent, ceilings } = declarationOf(credential);
  if (isPersonPresent && ceilings.length === 0) return undefined;
  if (ceilings.includes('resource') && !route.checks.some(({ isOfResource }) => isOfResource))
    return new AuthError('audience_mismatch', {
      detail: 'the token is for one of resources, and the route is not a part of it',
    });

  if ((route.needs === 'person' && !isPersonPresent) || (route.needs === 'self' && standsFor === 'administrator'))
    return sessionRequired(credential);

  // The rule itself sees to it that the scope is held.
  if (!ceilings.includes('scopes') || route.checks.some(({ list }) => list?.field === 'scopes')) return undefined;
  return new AuthError('scope_missing', {
    message: 'A credential with scopes works only on routes that name one.',
    detail: `the caller came by ${name}, and the route names no scope`,
    headers: { 'WWW-Authenticate': 'Bearer error="insufficient_scope"' },
  });
}

/** Has all that reads the invocation's request from now on find this caller. */
export function showCaller(invocation: Invocation, caller: Identification): void {
  const { route, request } = invocation;
  if (route.handler.transport === 'http') {
    remember(request, caller);
    return;
  }
  // The fields of a GraphQL operation and the handlers of an event share their request, and each may have another caller.
  invocation.request = viewOf(request, caller);
  // The application can read the shared request from any of them, so it shows a stranger once one of them has.
  if (!caller.principal) remember(request, caller);
}
