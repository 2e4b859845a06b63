import type { MaybeAsync } from '../../core/maybe-async.js';
import type { Details } from '../../stores/auth-store.js';
import type { Sessions, Subject, TokenPair } from '../sessions/sessions.js';
import type { User } from '../users/user-source.js';
import type { Credentials, PasswordLogin, Realm } from './password-login.js';

export interface SignInAttempt extends Omit<Subject, 'find'> {
  readonly realm: Realm;
  readonly credentials: Credentials;
  readonly address: string;
  /** What the session keeps. */
  readonly details: (user: User) => MaybeAsync<Details>;
}

/** From a name and a password to a session. */
export async function signInByPassword(
  passwordLogin: PasswordLogin,
  sessions: Sessions,
  { realm, credentials, address, details, ...subject }: SignInAttempt,
): Promise<{ tokens: TokenPair; user: User }> {
  const checked = await passwordLogin.check(realm, credentials, address);
  const started = await sessions.start(
    checked,
    { ...subject, find: () => passwordLogin.recheck(realm, credentials, checked) },
    await details(checked),
  );
  await passwordLogin.upgrade(realm, credentials, started.user);
  return started;
}
