import { AuthError } from '../../core/auth-error.js';
import type { AuthRequest } from '../../identity/auth-request.js';
import { callerOf, type Caller } from '../../identity/caller.js';
import { sessionOf } from '../../identity/revocation-list.js';
import type { SessionRef } from '../sessions/sessions.js';
import { withHash, type User, type UserSource } from '../users/user-source.js';

export function signedIn(request: AuthRequest): Caller {
  const caller = callerOf(request);
  if (caller) return caller;
  throw new AuthError('token_missing');
}

/** The session behind the caller's token. */
export function callersSession(request: AuthRequest): SessionRef {
  const { own, principal } = signedIn(request);
  // An outside token may have a sid and a sub too, and they mean nothing in our store.
  const id = own ? sessionOf(principal.claims) : undefined;
  if (id !== undefined) return { id, accountId: principal.claims.sub as string };
  throw new AuthError('token_rejected', {
    message: 'Only a token from login has a session here.',
    detail: 'the caller has no session here',
  });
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
