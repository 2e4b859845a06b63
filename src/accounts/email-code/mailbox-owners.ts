import { quote } from '../../core/quote.js';
import type { AuthRequest } from '../../identity/auth-request.js';
import type { Changes } from '../../stores/changes/changes.js';
import type { ExclusiveWork } from '../../stores/jobs/exclusive-work.js';
import { wrongCode } from '../bodies/typed-code.js';
import type { PasswordChanges } from '../credentials/password-changes.js';
import type { Factors } from '../factors/factors.js';
import type { AccountStates } from '../lifecycle/account-states.js';
import type { Endings } from '../lifecycle/endings.js';
import { whileStamped } from '../sign-in/paused-sign-ins.js';
import type { NewProof, SignIn } from '../sign-in/sign-in.js';
import type { AccountCreation } from '../users/account-creation.js';
import type { HookContext } from '../users/account-hooks.js';
import type { EmailOwnership } from '../users/email-ownership.js';
import { isSameAddress, loginKey, loginKeysOf } from '../users/login-name.js';
import type { OutsideChanges } from '../users/outside-changes.js';
import type { SecurityStamps } from '../users/security-stamps.js';
import { mailAddressOf, markEmailVerified, type User, type UserSource } from '../users/user-source.js';
import type { CheckedClaim, MailClaim } from './mailed-codes.js';

const MAIL_AMR = ['otp'];

/** Finds or makes the account of someone who can read the mail to an address. */
export class MailboxOwners {
  constructor(
    private readonly users: UserSource,
    private readonly changes: Changes,
    private readonly exclusive: ExclusiveWork,
    private readonly creation: AccountCreation,
    private readonly passwordChanges: PasswordChanges,
    private readonly ownership: EmailOwnership,
    private readonly factors: Factors,
    private readonly states: AccountStates,
    private readonly endings: Endings,
    private readonly outsideChanges: OutsideChanges,
    private readonly stamps: SecurityStamps,
    private readonly registers: boolean,
  ) {}

  /**
   * Nothing where no mail should go. It goes to the stored address, never to the typed one, which may only look like
   * it.
   */
  async claimTo(typed: string): Promise<MailClaim | undefined> {
    const user = await this.users.findByLogin(typed);
    if (!user) return this.registers ? { email: typed } : undefined;
    const email = mailAddressOf(user);
    if (email === undefined || !loginKeysOf({ email }).includes(loginKey(typed)) || !(await this.isOpenTo(user, email)))
      return undefined;
    await this.outsideChanges.notice(user);
    return { email, account: { id: user.id, stamp: await this.stamps.current(user.id) } };
  }

  async signIn(claim: CheckedClaim, request: AuthRequest): Promise<SignIn> {
    const context = { method: 'email-code', request };
    const id = claim.account?.id ?? (await this.findOrCreate(claim.email, context)).id;
    const { user, stamp } = await this.changes.run(id, async () => {
      const known = await this.holderOf(id, claim);
      // Whoever has set a password may be a stranger who took the address first. Passing a second factor will show that they are not.
      if (!(await this.factors.protect(known))) await this.passwordChanges.evictStranger(known);
      else if (!(await this.ownership.isProved(known)))
        await this.endings.after('addressProved', id, { only: 'passkey' });
      return { user: known, stamp: await this.stamps.current(id) };
    });

    return {
      user,
      context,
      provedEmail: claim.email,
      amr: MAIL_AMR,
      spend: claim.spend,
      subject: whileStamped({ find: () => this.users.findById(id) }, this.stamps, id, stamp),
    };
  }

  /** For a sign-in that has passed every stage. The person has shown the mailbox, and the factor if there is one. */
  async confirmAddress({ id }: User, email: string): Promise<void> {
    await this.changes.run(id, async () => {
      const user = await this.holderOf(id, { email });
      if (!(await this.ownership.isProved(user))) await this.ownership.record(user);
      await markEmailVerified(user, this.users);
    });
  }

  /** For a user who is signed in. */
  confirm({ id }: User, claim: CheckedClaim): NewProof {
    if (claim.account?.id !== id) throw wrongCode("the mailed code is another account's");
    const spend = async (): Promise<void> => {
      await claim.spend();
      await this.ownership.record(await this.holderOf(id, claim));
    };
    return { amr: MAIL_AMR, spend };
  }

  private async holderOf(id: string, { email, account }: MailClaim): Promise<User> {
    const user = await this.users.findById(id);
    if (user && (await this.isOpenTo(user, email)) && (await this.stamps.holds(id, account?.stamp))) return user;
    throw wrongCode(`the account ${quote(id)} has changed since the mail was sent`);
  }

  private async isOpenTo(user: User, email: string): Promise<boolean> {
    const isTheirs = isSameAddress(mailAddressOf(user), email);
    return isTheirs && !user.disabled && !(await this.states.suspends('mailedCode', 'leftDirectory', user));
  }

  private findOrCreate(email: string, context: HookContext): Promise<User> {
    // Or two mails to one address would each make an account.
    return this.exclusive.run(
      `address ${loginKey(email)}`,
      async () =>
        (await this.users.findByLogin(email)) ??
        this.creation.createProved({ username: undefined, email, emailVerified: true, profile: {} }, context),
    );
  }
}
