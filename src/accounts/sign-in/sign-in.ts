import { AuthError, type AuthErrorCode, type AuthErrorOptions } from '../../core/auth-error.js';
import type { MaybeAsync } from '../../core/maybe-async.js';
import type { Fields } from '../../core/values.js';
import type { AuthRequest } from '../../identity/auth-request.js';
import type { SessionDetails, SessionConnection } from '../sessions/session-details.js';
import type { TokenPair } from '../sessions/session-tokens.js';
import type { Subject } from '../sessions/subject.js';
import type { HookContext } from '../users/account-hooks.js';
import type { User } from '../users/user-source.js';

/**
 * Uses up a proof that works once, and throws if another request has done so. It is a part of the change that the proof leads
 * to, so no failure loses the proof.
 */
export type Spend = () => Promise<void>;

/** A person who has proved which account is theirs, and has no session yet. */
export interface SignIn {
  readonly user: User;
  readonly context: HookContext;
  /** What they have proved it with, in the words of RFC 8176. */
  readonly amr: readonly string[];
  readonly subject: Subject;
  /** An address whose mail they have shown that they can read. It is confirmed only if the sign-in goes through. */
  readonly provedEmail?: string | undefined;
  readonly spend?: Spend | undefined;
  /** What the session keeps, beside the device. */
  readonly details?: SessionDetails | undefined;
  /** Default: a random one. */
  readonly sessionId?: string | undefined;
}

export interface SignedIn {
  readonly tokens: TokenPair;
  readonly user: User;
  readonly context: HookContext;
  /** The values of `Set-Cookie` that the recorders have returned. */
  readonly cookies?: readonly string[];
}

/** Takes note of a sign-in, as a part of the change that starts its session. It may return a cookie for the browser. */
export type SignInRecorder = (signIn: SignIn) => Promise<string | undefined>;

/** The refusal that tells the person what a sign-in still needs. `token` is undefined for a sign-in that cannot go on later. */
export class SignInPause extends AuthError {
  constructor(
    errorCode: AuthErrorCode,
    options: AuthErrorOptions,
    readonly token: string | undefined,
    /** The page that asks for what is missing. */
    readonly page: string | undefined,
  ) {
    super(errorCode, options);
  }
}

export type Pause = (token: string | undefined) => SignInPause;

/**
 * One condition for a session. It throws to refuse, returns a `Pause` to ask for more, and returns undefined to let the
 * sign-in go on.
 */
export interface SignInStage {
  /** A paused sign-in is stored under it, so it must never change. */
  readonly name: string;
  run(signIn: SignIn): MaybeAsync<Pause | undefined>;
}

/** What a person has added to a paused sign-in. */
export interface StageProof {
  readonly amr: readonly string[];
  readonly spend?: Spend | undefined;
}

/** Whether the error is a pause, which the caller can answer. */
export function isPause(error: unknown): error is SignInPause & { token: string } {
  return error instanceof SignInPause && error.token !== undefined;
}

/** Something other than a password with which an account can sign in. */
export interface SignInMethod {
  /** The names of those that this user has, such as the linked providers. */
  namesOf(user: User): Promise<string[]>;
  /** Whether an account has it without anyone having added it. */
  readonly isImplicit?: boolean;
}

/** How and when a user who is signed in has proved again who they are. */
export interface NewProof {
  readonly amr: readonly string[];
  /** Default: now. */
  readonly authTime?: number | undefined;
  readonly connection?: SessionConnection | undefined;
  readonly spend?: Spend | undefined;
}

/** A way beside the password in which a user who is signed in proves again who they are. */
export interface ReauthenticationMethod {
  /** Whether the body holds this proof. */
  isIn(body: Fields): boolean;
  /** `earlier` is the `amr` that the session has had. */
  confirm(user: User, request: AuthRequest, earlier: readonly string[]): Promise<NewProof>;
}

/** Refuses to take away `name` if the account has no other way in. */
export async function keepLastMethod(user: User, name: string, methods: readonly SignInMethod[]): Promise<void> {
  const names = (await Promise.all(methods.map((method) => method.namesOf(user)))).flat();
  if (user.passwordHash === '' && names.every((each) => each === name)) throw new AuthError('last_sign_in_method');
}
