import { AuthError } from '../../core/auth-error.js';
import { quote } from '../../core/quote.js';
import { idText } from '../../core/values.js';
import type { AuthRequest } from '../../identity/auth-request.js';
import { type Caller, callerOf } from '../../identity/caller.js';
import { sessionOf } from '../../identity/revocation-list.js';
import type { SessionRef } from '../sessions/sessions.js';
import { type User, type UserSource, withHash } from '../users/user-source.js';

export function signedIn(request: AuthRequest): Caller {
  const caller = callerOf(request);
  if (caller) return caller;
  throw new AuthError('token_missing');
}

/** The session behind the caller's token. */
export function callersSession(request: AuthRequest): SessionRef {
  const { own, principal, verified } = signedIn(request);
  if (verified?.delegation)
    throw new AuthError('session_required', { detail: `the caller came by ${verified.delegation.kind}` });
  // An outside token may have a sid and a sub too, and they mean nothing in our store.
  const id = own ? sessionOf(principal.claims) : undefined;
  if (id !== undefined) return { id, accountId: principal.claims.sub as string };
  throw new AuthError('token_rejected', {
    message: 'Only a token from login has a session here.',
    detail: 'the caller has no session here',
  });
}

/** Who is behind a request, for the audit trail: the administrator where one impersonates. */
export function actorIdOf(request: AuthRequest | undefined): string | undefined {
  const caller = callerOf(request);
  return caller?.verified?.delegation?.actorId ?? caller?.principal.id;
}

/** The id of the caller's account here, however they have come. Nothing for an outside issuer's user, or a client. */
export function accountIdOf({ own, principal: { claims }, verified }: Caller): string | undefined {
  return (own || verified?.delegation?.kind === 'API key') && claims.sub_type === undefined
    ? idText(claims.sub)
    : undefined;
}

/** With the password hash. */
export async function userOfSession({ accountId }: SessionRef, users: UserSource): Promise<User> {
  const user = await users.findById(accountId);
  if (user) return (await withHash(user, users)) ?? user;
  throw new AuthError('token_rejected', {
    message: 'This user has no account here.',
    detail: 'the caller is not among the users of accounts',
  });
}

/** For an endpoint that an outside issuer's user may call too, who has no session here. */
export function refuseClient(request: AuthRequest): void {
  const {
    own,
    principal: { claims },
  } = signedIn(request);
  if (own && claims.client_id !== undefined)
    throw new AuthError('session_required', { detail: `the token is of the client ${quote(claims.client_id)}` });
}
