import type { AuthError } from '../../core/auth-error.js';
import type { MaybeAsync } from '../../core/maybe-async.js';
import type { AuthRequest } from '../../identity/auth-request.js';
import type { Details } from '../../stores/auth-store.js';
import type { TokenPair } from '../sessions/session-tokens.js';
import type { Subject } from '../sessions/subject.js';
import type { HookContext } from '../users/account-hooks.js';
import type { User } from '../users/user-source.js';

/** A person who has proved which account is theirs, and has no session yet. */
export interface SignIn {
  readonly user: User;
  readonly context: HookContext;
  /** What they have proved it with, in the words of RFC 8176. */
  readonly amr: readonly string[];
  readonly subject: Subject;
  /** What the session keeps, beside the device. */
  readonly details?: Details;
}

export interface SignedIn {
  readonly tokens: TokenPair;
  readonly user: User;
}

/** Gives the refusal that tells the person what is missing, and hands them the token with which the sign-in goes on. */
export type Pause = (token: string | undefined) => AuthError;

/** One condition for a session. It throws to refuse, gives a `Pause` to ask for more, and gives nothing to let the sign-in go on. */
export interface SignInStage {
  /** A paused sign-in is stored under it, so it must never change. */
  readonly name: string;
  run(signIn: SignIn): MaybeAsync<Pause | undefined>;
}

/** Something other than a password with which an account can sign in. */
export interface SignInMethod {
  /** The names of those that this user has, such as the linked providers. */
  namesOf(user: User): Promise<string[]>;
  /** The field of a body that holds its proof. */
  readonly field: string;
  /** Checks the proof of a user who is signed in already. Gives the `amr`. */
  confirm(user: User, request: AuthRequest): Promise<readonly string[]>;
}
