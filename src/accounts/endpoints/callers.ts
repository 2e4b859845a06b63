import { AuthError } from '../../core/auth-error.js';
import { quote } from '../../core/quote.js';
import type { AuthRequest } from '../../identity/auth-request.js';
import { type Caller, callerOf, type Identification } from '../../identity/caller.js';
import { declarationOf, hasCeiling, sessionRequired } from '../../identity/credential.js';
import type { Revoker } from '../sessions/revoker.js';
import type { SessionRef } from '../sessions/sessions.js';
import { type User, type UserSource, withHash } from '../users/user-source.js';

export function signedIn(request: AuthRequest): Caller {
  const caller = callerOf(request);
  if (caller) return caller;
  throw new AuthError('token_missing');
}

/** The session in which a person is signed in here. Returns undefined for a stranger and for any other credential. */
export function personsSession(caller: Identification | undefined): SessionRef | undefined {
  if (!caller?.principal) return undefined;
  const { kind, sessionId: id, accountId } = caller.credential;
  return kind === 'session' && id !== undefined && accountId !== undefined ? { id, accountId } : undefined;
}

/** The session behind the caller's token. It may be a client's own, which `Sessions.requireOwn` refuses. */
export function callersSession(request: AuthRequest): SessionRef {
  const { credential } = signedIn(request);
  const { accountId, sessionId: id } = credential;
  if (id !== undefined && accountId !== undefined && !hasCeiling(credential)) return { id, accountId };
  const { isPersonPresent, standsFor } = declarationOf(credential);
  if (!isPersonPresent && standsFor !== 'client') throw sessionRequired(credential);
  throw new AuthError('token_rejected', {
    message: 'Only a token from login has a session here.',
    detail: 'the caller has no session here',
  });
}

/** Who is behind a request, for the audit trail: the administrator where one impersonates. */
export function actorIdOf(request: AuthRequest | undefined): string | undefined {
  const caller = callerOf(request);
  return caller?.credential.actorId ?? caller?.principal.id;
}

/** For a change that holds its locks: refuses a caller whose token has been revoked since the guard let it in. */
export async function requireUnrevoked(request: AuthRequest, revoker: Revoker): Promise<void> {
  const { own, principal } = signedIn(request);
  if (own && (await revoker.hasRevoked(principal.claims)))
    throw new AuthError('token_revoked', { detail: `the session of ${quote(principal.id)} ended during the call` });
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
