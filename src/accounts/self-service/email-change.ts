import type { AuthRequest } from '../../identity/auth-request.js';
import type { Changes } from '../../stores/changes/changes.js';
import { readEmail } from '../bodies/credentials.js';
import { invalidField } from '../bodies/field-errors.js';
import type { OwnAccounts } from '../endpoints/own-accounts.js';
import { InvalidToken, type MailedTokens, type OwnerProof, wantedTokenOf } from '../mail/mailed-tokens.js';
import type { Outbox } from '../mail/outbox.js';
import type { HookContext } from '../users/account-hooks.js';
import type { AccountUpdates } from '../users/account-updates.js';
import { loginKey, loginKeysOf } from '../users/login-name.js';
import type { SecurityStamps } from '../users/security-stamps.js';
import type { UserSource } from '../users/user-source.js';

/** Changes an email once the new address has answered. Until then the old one stays in force. */
export class EmailChange {
  constructor(
    private readonly changes: Changes,
    private readonly callers: OwnAccounts,
    private readonly users: UserSource,
    private readonly tokens: MailedTokens,
    private readonly outbox: Outbox | undefined,
    private readonly updates: AccountUpdates,
    private readonly signInStamps: SecurityStamps,
  ) {}

  /** Answers alike whether or not the address has an account. */
  async request(request: AuthRequest): Promise<object> {
    const { user, confirm } = await this.callers.of(request, 'changeEmail');
    const email = readEmail(request.body);
    if (loginKeysOf({ email: user.email }).includes(loginKey(email)))
      throw invalidField('email', "email is the account's address already");
    const { outbox } = this;
    const holder = await this.users.findByLogin(email);
    await this.changes.run(user.id, async () => {
      await confirm();
      if (!outbox) return;
      // It is counted also for an address that is taken, or the refusal would tell the two apart.
      const ticket = await outbox.reserve('email-change', user.id);
      await this.tokens.cancel(user.id, 'email-change');
      const data = {
        ...wantedTokenOf(user),
        announcement: await this.tokens.announce('email-change', user.id),
        // Whatever ends the account's sessions ends this too.
        change: { email, signInStamp: await this.signInStamps.current(user.id) },
      };
      await outbox.postToken('email-change', !holder || holder.id === user.id ? { ticket, to: email, data } : null);
    });
    return { message: 'If the address is free, a mail is on its way to it.' };
  }

  confirm(token: string, isOwner: OwnerProof, context: HookContext): Promise<boolean> {
    return this.tokens.redeem('email-change', token, async (user, spend, { email, signInStamp }) => {
      const requireStamp = async (): Promise<void> => {
        if (!(await this.signInStamps.holds(user.id, signInStamp))) throw new InvalidToken();
      };
      const confirm = (): Promise<void> => spend().then(requireStamp);
      await requireStamp();
      await this.updates.update(user.id, { email, emailVerified: true }, context, {
        confirm,
        isOwnAddress: await isOwner(user),
      });
    });
  }
}
