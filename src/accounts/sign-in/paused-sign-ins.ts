import { AuthError } from '../../core/auth-error.js';
import type { Clock } from '../../core/clock.js';
import { quote } from '../../core/quote.js';
import type { AuthRequest } from '../../identity/auth-request.js';
import type { Details, OneTimeTokenStore } from '../../stores/auth-store.js';
import { type OneTimeToken, OneTimeTokens } from '../../stores/one-time-tokens.js';
import { hashOfToken, newOpaqueToken } from '../opaque-token.js';
import type { Subject, Subjects } from '../sessions/subject.js';
import type { HookContext } from '../users/account-hooks.js';
import type { SecurityStamps } from '../users/security-stamps.js';
import type { SignIn, StageProof } from './sign-in.js';

const LIFETIME_MS = 5 * 60_000;

interface Kept extends Pick<SignIn, 'amr' | 'provedEmail'> {
  readonly context: HookContext;
  readonly details: Details;
  readonly stamp: string;
}

/**
 * Sign-ins that wait for more from the person. They are in the store, and whatever ends the account's sessions ends
 * them.
 */
export class PausedSignIns {
  constructor(
    private readonly store: OneTimeTokenStore,
    private readonly subjects: Subjects,
    private readonly stamps: SecurityStamps,
    private readonly clock: Clock,
  ) {}

  /** Gives the token. Nothing for an OAuth grant, whose protocol has no way to go on. */
  async keep(
    stage: string,
    { user, subject, context, amr, provedEmail, details = {} }: SignIn,
  ): Promise<string | undefined> {
    if (subject.grant) return undefined;
    // The stamp before the proof is looked at again: a reset changes the one and then rotates the other, so one of them shows it.
    const stamp = await this.stamps.current(user.id);
    if (!(await subject.find()))
      throw new AuthError('credentials_invalid', { detail: `the account ${quote(user.id)} has changed` });
    const { text, hash } = newOpaqueToken();
    const kept: Kept = { context: { ...context, request: undefined }, amr, provedEmail, details, stamp };
    await this.at(stage).keep({ hash, accountId: user.id, details: kept }, LIFETIME_MS);
    return text;
  }

  /** Spends the token. If `prove` throws, it works again. */
  async take(
    stage: string,
    text: string,
    request: AuthRequest,
    prove: (signIn: SignIn) => Promise<StageProof>,
  ): Promise<SignIn> {
    const token = await this.at(stage).take(hashOfToken(text));
    if (!token) throw new SignInExpired();
    try {
      const signIn = await this.signInOf(token, request);
      const { amr, stamp } = await prove(signIn);
      return {
        ...signIn,
        amr: [...new Set([...signIn.amr, ...amr])],
        ...(stamp !== undefined && { subject: this.subjectOf(token, stamp) }),
      };
    } catch (error) {
      await this.at(stage)
        .putBack(token)
        .catch(() => false);
      throw error;
    }
  }

  /** Spends nothing. */
  async find(stage: string, text: string, request: AuthRequest): Promise<SignIn> {
    const token = await this.at(stage).find(hashOfToken(text));
    if (!token) throw new SignInExpired();
    return this.signInOf(token, request);
  }

  private at(stage: string): OneTimeTokens<Kept> {
    return new OneTimeTokens(this.store, `paused ${stage}`, this.clock);
  }

  private async signInOf(token: OneTimeToken<Kept>, request: AuthRequest): Promise<SignIn> {
    const { context, amr, provedEmail, details, stamp } = token.details;
    const subject = this.subjectOf(token, stamp);
    const user = await subject.find();
    if (user?.id !== token.accountId || user.disabled) throw new SignInExpired();
    return { user, subject, details, amr, provedEmail, context: { ...context, request } };
  }

  private subjectOf({ accountId, details: { details } }: OneTimeToken<Kept>, stamp: string): Subject {
    return whileStamped(this.subjects.of({ accountId, details }), this.stamps, accountId, stamp);
  }
}

/** The subject of a proof that was checked under `stamp`. */
export function whileStamped(subject: Subject, stamps: SecurityStamps, accountId: string, stamp: unknown): Subject {
  return { ...subject, find: async () => ((await stamps.holds(accountId, stamp)) ? subject.find() : undefined) };
}

export class SignInExpired extends AuthError {
  constructor() {
    super('credentials_invalid', { message: 'This sign-in is unknown, finished or expired. Sign in again.' });
  }
}
