import { AuthError } from '../core/auth-error.js';
import { type Caller, IDENTIFICATION } from '../identity/caller.js';
import type { Verdict } from './check.js';
import type { Invocation, Route } from './route.js';

/** What a key, an impersonation or a client's token may not do, whatever the route's rule says. */
export function limitDelegated({ checks, needsSession }: Route, { verified }: Caller): Verdict {
  if (verified?.isForResource && !checks.some(({ isOfResource }) => isOfResource))
    return new AuthError('audience_mismatch', {
      detail: 'the token is for one of resources, and the route is not a part of it',
    });
  const delegation = verified?.delegation;
  if (!delegation) return undefined;
  if (needsSession) return new AuthError('session_required', { detail: `the caller came by ${delegation.kind}` });
  // The rule itself sees to it that the scope is held.
  if (!delegation.isScoped || checks.some(({ list }) => list?.field === 'scopes')) return undefined;
  return new AuthError('scope_missing', {
    message: 'A credential with scopes works only on routes that name one.',
    detail: `the caller came by ${delegation.kind} with scopes, and the route names none`,
    headers: { 'WWW-Authenticate': 'Bearer error="insufficient_scope"' },
  });
}

/** A public handler may show more to a caller whom it knows. One whose credential is not for it is a stranger there. */
export function forgetCaller({ route: { handler }, request }: Invocation, error: AuthError): void {
  // The fields of one GraphQL operation share their request, and another may name the scope.
  if (handler.transport !== 'http') return;
  request[IDENTIFICATION] = { error };
  request.user = undefined;
}
