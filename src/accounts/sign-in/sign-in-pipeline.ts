import { plainAddress } from '../../core/address.js';
import { AuthError } from '../../core/auth-error.js';
import { failureOf } from '../../core/failure.js';
import { quote } from '../../core/quote.js';
import type { AuthRequest } from '../../identity/auth-request.js';
import type { AccountEventMessage, AccountEvents } from '../../stores/changes/account-events.js';
import type { Changes } from '../../stores/changes/changes.js';
import { withOwnFields } from '../account.js';
import type { SessionDetails } from '../sessions/session-details.js';
import type { TokenPair } from '../sessions/session-tokens.js';
import { lostUser, type Sessions } from '../sessions/sessions.js';
import { addressOf, type HookRunner } from '../users/account-hooks.js';
import { accountName } from '../users/change-event.js';
import type { OutsideChanges } from '../users/outside-changes.js';
import { requireVerifiedEmail, type User } from '../users/user-source.js';
import type { PausedSignIns } from './paused-sign-ins.js';
import type { SignedIn, SignIn, SignInRecorder, SignInStage, StageProof } from './sign-in.js';

export interface SignInAdditions {
  /** They run after the account's own state is checked, and before the application's hook. */
  readonly signInStages: readonly SignInStage[];
  readonly signInRecorders: readonly SignInRecorder[];
  /** Confirms a sign-in's `provedEmail`. */
  readonly confirmEmail?: (user: User, email: string) => Promise<void>;
}

/** Decides whether a proof leads to a session. Every way to sign in ends here, and nothing else starts a session. */
export class SignInPipeline {
  constructor(
    private readonly added: SignInAdditions,
    private readonly changes: Changes,
    private readonly sessions: Sessions,
    private readonly paused: PausedSignIns,
    private readonly outsideChanges: OutsideChanges,
    private readonly hooks: HookRunner,
    private readonly events: AccountEvents,
    private readonly needsVerifiedEmail: boolean,
  ) {}

  run(signIn: SignIn): Promise<SignedIn> {
    return this.recorded(signIn, () => this.pass(signIn, this.added.signInStages));
  }

  /**
   * Goes on with a sign-in that the stage of this name has paused, on any instance. `prove` checks what the stage asked for.
   * The token works until the sign-in has gone through.
   */
  async resume(
    stage: string,
    token: string,
    request: AuthRequest,
    prove: (signIn: SignIn) => Promise<StageProof>,
  ): Promise<SignedIn> {
    const waiting = await this.paused.find(stage, token, request);
    const proof = await prove(waiting);
    const spend = async (): Promise<void> => {
      await waiting.spend?.();
      await proof.spend?.();
    };
    const signIn = { ...waiting, amr: [...new Set([...waiting.amr, ...proof.amr])], spend };
    const { signInStages } = this.added;
    const later = signInStages.slice(signInStages.findIndex(({ name }) => name === stage) + 1);
    return this.recorded(signIn, () => this.pass(signIn, later));
  }

  /** For a client that gets a session by the approval of a user, whose own session has passed the features' stages. */
  delegate(signIn: SignIn): Promise<SignedIn> {
    return this.recorded(signIn, () => this.pass(signIn, []));
  }

  /** The sign-in that waits at this stage. It goes on waiting. */
  waitingAt(stage: string, token: string, request: AuthRequest): Promise<SignIn> {
    return this.paused.find(stage, token, request);
  }

  /** Lets the sign-in that waits at this stage wait for `lifetimeMs` from now. That works once. */
  prolong(stage: string, token: string, lifetimeMs: number): Promise<void> {
    return this.paused.prolong(stage, token, lifetimeMs);
  }

  /** For a proof that comes with each request: it passes the same stages, gets no session, and cannot pause. */
  async admit(signIn: SignIn): Promise<void> {
    await this.passStages(signIn, this.added.signInStages, false);
  }

  private async pass(signIn: SignIn, stages: readonly SignInStage[]): Promise<SignedIn> {
    await this.passStages(signIn, stages, true);
    const { user, sign, cookies } = await this.changes.run(signIn.user.id, () => this.startSession(signIn));
    const tokens = await sign();
    await this.hooks.notify('afterSignIn', user, signIn.context);
    return { tokens, user, context: signIn.context, cookies };
  }

  private async startSession(
    signIn: SignIn,
  ): Promise<{ user: User; sign: () => Promise<TokenPair>; cookies: string[] }> {
    const {
      user: { id },
      subject,
      context,
      amr,
      details,
      provedEmail,
    } = signIn;
    if (provedEmail !== undefined) await this.added.confirmEmail?.(signIn.user, provedEmail);
    // The user is read under the lock: a change made while the proof was checked shows here, and a later one finds the session.
    const user = await subject.find();
    if (user?.id !== id || user.disabled) throw lostUser('credentials_invalid', id);
    await signIn.spend?.();
    const sign = await this.sessions.start(
      user,
      subject,
      { ...deviceOf(context.request), ...details, amr },
      signIn.sessionId,
    );
    const clientId = details?.clientId;
    this.events.emit({
      ...loginEvent(signIn),
      outcome: 'success',
      ...(clientId !== undefined && { data: { clientId } }),
    });
    const cookies: (string | undefined)[] = [];
    for (const record of this.added.signInRecorders) cookies.push(await record({ ...signIn, user }));
    return { user, sign, cookies: cookies.filter((cookie) => cookie !== undefined) };
  }

  private async passStages(signIn: SignIn, stages: readonly SignInStage[], canPause: boolean): Promise<void> {
    const { subject, context } = signIn;
    const user = signIn.provedEmail === undefined ? signIn.user : { ...signIn.user, emailVerified: true };
    if (user.disabled)
      throw new AuthError('credentials_invalid', { detail: `the account ${quote(user.id)} is disabled` });
    if (this.needsVerifiedEmail) requireVerifiedEmail(user);
    await this.outsideChanges.notice(user, () => subject.find());
    for (const stage of stages) {
      const pause = await stage.run(signIn);
      if (pause) throw pause(canPause ? await this.paused.keep(stage.name, signIn) : undefined);
    }
    await this.hooks.run('beforeSignIn', withOwnFields(user), context);
  }

  /** Records a failure. The event of a success is a part of the change that stores the session. */
  private recorded(signIn: SignIn, work: () => Promise<SignedIn>): Promise<SignedIn> {
    return work().catch((error: unknown) => {
      const { outcome, errorCode } = failureOf(error);
      this.events.emit({ ...loginEvent(signIn), outcome, errorCode });
      throw error;
    });
  }
}

function loginEvent({ user, context }: SignIn): Omit<AccountEventMessage, 'outcome'> {
  const { method, provider } = context;
  const about = { userId: user.id, userName: accountName(user), address: addressOf(context) };
  return { action: 'login', ...about, method, ...(provider !== undefined && { data: { provider } }) };
}

/** What lets users recognise their sessions. */
function deviceOf(request: AuthRequest | undefined): SessionDetails {
  return { address: plainAddress(request?.ip), userAgent: request?.headers['user-agent']?.slice(0, 256) };
}
