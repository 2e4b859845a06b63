import { AuthError } from '../core/auth-error.js';
import type { Caller } from '../identity/caller.js';
import type { Verdict } from './check.js';
import type { Route } from './route.js';

/** What an API key or an impersonation may not do, whatever the route's rule says. */
export function limitDelegated({ access, checks, needsSession }: Route, { verified }: Caller): Verdict {
  const delegation = verified?.delegation;
  if (!delegation || access !== 'checked') return undefined;
  if (needsSession) return new AuthError('session_required', { detail: `the caller came by ${delegation.kind}` });
  // The rule itself sees to it that the scope is held.
  if (!delegation.isScoped || checks.some(({ list }) => list?.field === 'scopes')) return undefined;
  return new AuthError('scope_missing', {
    message: 'A credential with scopes works only on routes that name one.',
    detail: `the caller came by ${delegation.kind} with scopes, and the route names none`,
    headers: { 'WWW-Authenticate': 'Bearer error="insufficient_scope"' },
  });
}
