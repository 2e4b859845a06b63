import { plainAddress } from '../../core/address.js';
import { AuthError } from '../../core/auth-error.js';
import type { AccountEvents } from '../../core/events.js';
import { failureOf } from '../../core/failure.js';
import { quote } from '../../core/quote.js';
import type { AuthRequest } from '../../identity/auth-request.js';
import type { Details } from '../../stores/auth-store.js';
import { withOwnFields } from '../account.js';
import type { Sessions } from '../sessions/sessions.js';
import { addressOf, type HookRunner } from '../users/account-hooks.js';
import type { OutsideChanges } from '../users/outside-changes.js';
import { requireVerifiedEmail, type User } from '../users/user-source.js';
import type { PausedSignIns } from './paused-sign-ins.js';
import type { SignedIn, SignIn, SignInStage, StageProof } from './sign-in.js';

/** Decides whether a proof leads to a session. Every way to sign in ends here, and nothing else starts a session. */
export class SignInPipeline {
  /** Confirms a sign-in's `provedEmail`. The feature whose sign-ins have one sets it. */
  confirmEmail: ((user: User, email: string) => Promise<void>) | undefined;
  private readonly ofFeatures: SignInStage[] = [];

  constructor(
    private readonly sessions: Sessions,
    private readonly paused: PausedSignIns,
    private readonly outsideChanges: OutsideChanges,
    private readonly hooks: HookRunner,
    private readonly events: AccountEvents,
    private readonly needsVerifiedEmail: boolean,
  ) {}

  /** It runs after the account's own state is checked, and before the application has its say. */
  addStage(stage: SignInStage): void {
    this.ofFeatures.push(stage);
  }

  run(signIn: SignIn): Promise<SignedIn> {
    return this.recorded(signIn, () => this.pass(signIn, this.ofFeatures));
  }

  /**
   * Goes on with a sign-in that the stage of this name has paused, on any instance. `prove` checks what the stage asked for.
   * If it throws, the token works again.
   */
  async resume(
    stage: string,
    token: string,
    request: AuthRequest,
    prove: (signIn: SignIn) => Promise<StageProof>,
  ): Promise<SignedIn> {
    const signIn = await this.paused.take(stage, token, request, prove);
    const later = this.ofFeatures.slice(this.ofFeatures.findIndex(({ name }) => name === stage) + 1);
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

  /** For a proof that comes with each request: it passes the same stages, gets no session, and cannot pause. */
  async admit(signIn: SignIn): Promise<void> {
    await this.passStages(signIn, this.ofFeatures, false);
  }

  private async pass(signIn: SignIn, stages: readonly SignInStage[]): Promise<SignedIn> {
    const { user, subject, context, amr, details } = signIn;
    await this.passStages(signIn, stages, true);
    if (signIn.provedEmail !== undefined) await this.confirmEmail?.(user, signIn.provedEmail);
    const signedIn = await this.sessions.start(
      user.id,
      subject,
      { ...deviceOf(context.request), ...details, amr },
      signIn.sessionId,
    );
    await this.hooks.notify('afterSignIn', signedIn.user, context);
    return signedIn;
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

  private async recorded({ user, context, details }: SignIn, work: () => Promise<SignedIn>): Promise<SignedIn> {
    const event = { action: 'login', userId: user.id, address: addressOf(context) };
    const signedIn = await work().catch((error: unknown) => {
      const { outcome, errorCode } = failureOf(error);
      this.events.emit({ ...event, outcome, errorCode });
      throw error;
    });
    const clientId = details?.clientId;
    this.events.emit({ ...event, outcome: 'success', ...(clientId !== undefined && { data: { clientId } }) });
    return signedIn;
  }
}

/** What lets users recognise their sessions. */
function deviceOf(request: AuthRequest | undefined): Details {
  return { address: plainAddress(request?.ip), userAgent: request?.headers['user-agent']?.slice(0, 256) };
}
