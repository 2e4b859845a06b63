import { AuthError } from '../../core/auth-error.js';
import type { Clock } from '../../core/clock.js';
import { quote } from '../../core/quote.js';
import type { AuthRequest } from '../../identity/auth-request.js';
import type { Details, OneTimeTokenRecord, OneTimeTokenStore } from '../../stores/auth-store.js';
import { peekAt } from '../../stores/peek.js';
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
    await this.store.insert({
      hash,
      purpose: purposeOf(stage),
      accountId: user.id,
      details: { ...kept },
      expiresAt: this.clock.now() + LIFETIME_MS,
    });
    return text;
  }

  /** Spends the token. If `prove` throws, it works again. */
  async take(
    stage: string,
    text: string,
    request: AuthRequest,
    prove: (signIn: SignIn) => Promise<StageProof>,
  ): Promise<SignIn> {
    const token = this.live(await this.store.take(hashOfToken(text), purposeOf(stage)));
    try {
      const signIn = await this.signInOf(token, request);
      const { amr, stamp } = await prove(signIn);
      return {
        ...signIn,
        amr: [...new Set([...signIn.amr, ...amr])],
        ...(stamp !== undefined && { subject: this.subjectOf(token, stamp) }),
      };
    } catch (error) {
      await this.store.insert(token).catch(() => false);
      throw error;
    }
  }

  /** Spends nothing. */
  async find(stage: string, text: string, request: AuthRequest): Promise<SignIn> {
    return this.signInOf(this.live(await peekAt(this.store, hashOfToken(text), purposeOf(stage))), request);
  }

  private live(token: OneTimeTokenRecord | undefined): OneTimeTokenRecord {
    if (token && this.clock.now() < token.expiresAt) return token;
    throw new SignInExpired();
  }

  private async signInOf(token: OneTimeTokenRecord, request: AuthRequest): Promise<SignIn> {
    const { context, amr, provedEmail, details, stamp } = token.details as unknown as Kept;
    const subject = this.subjectOf(token, stamp);
    const user = await subject.find();
    if (user?.id !== token.accountId || user.disabled) throw new SignInExpired();
    return { user, subject, details, amr, provedEmail, context: { ...context, request } };
  }

  private subjectOf({ accountId, details }: OneTimeTokenRecord, stamp: string): Subject {
    return whileStamped(
      this.subjects.of({ accountId, details: (details as unknown as Kept).details }),
      this.stamps,
      accountId,
      stamp,
    );
  }
}

/** The subject of a proof that was checked under `stamp`. */
export function whileStamped(subject: Subject, stamps: SecurityStamps, accountId: string, stamp: unknown): Subject {
  return { ...subject, find: async () => ((await stamps.holds(accountId, stamp)) ? subject.find() : undefined) };
}

function purposeOf(stage: string): string {
  return `paused ${stage}`;
}

export class SignInExpired extends AuthError {
  constructor() {
    super('credentials_invalid', { message: 'This sign-in is unknown, finished or expired. Sign in again.' });
  }
}
