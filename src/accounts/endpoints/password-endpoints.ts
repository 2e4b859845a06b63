import { AuthError } from '../../core/auth-error.js';
import type { AuthRequest } from '../../identity/auth-request.js';
import { newPassword, PASSWORD, readTexts } from '../bodies/text-rules.js';
import type { MailedTokens } from '../mail/mailed-tokens.js';
import type { PasswordChanges } from '../passwords/password-changes.js';
import type { PasswordLogin, Realm } from '../passwords/password-login.js';
import type { SessionRef, Sessions } from '../sessions/sessions.js';
import { withHash, type User } from '../users/user-source.js';
import { callersSession } from './callers.js';
import type { FrontDesk } from './front-desk.js';

/** Sets a new password, for a caller who knows the old one or holds a mailed token. */
export class PasswordEndpoints {
  constructor(
    private readonly desk: FrontDesk,
    private readonly realm: Realm,
    private readonly passwordLogin: PasswordLogin,
    private readonly sessions: Sessions,
    private readonly changes: PasswordChanges,
    private readonly mailedTokens: MailedTokens,
    private readonly minLength: number,
  ) {}

  async change(request: AuthRequest): Promise<void> {
    const session = callersSession(request);
    await this.sessions.requireOwn(session);
    const address = await this.desk.admit('changePassword', request);
    const body = readTexts(request.body, { currentPassword: PASSWORD, newPassword: newPassword(this.minLength) });
    const checked = await this.userOf(session);
    await this.passwordLogin.confirm(this.realm, checked, body.currentPassword, address);
    await this.changes.change(session, body.newPassword, {
      address,
      confirm: async () => {
        await this.sessions.requireOwn(session);
        const user = await this.userOf(session);
        if (!user.disabled && (await this.passwordLogin.stillAccepts(user, body.currentPassword, checked))) return user;
        throw new AuthError('credentials_invalid', {
          message: 'The current password is wrong.',
          detail: 'the account changed while its password was checked',
        });
      },
    });
  }

  async reset(request: AuthRequest): Promise<void> {
    const address = await this.desk.admit('resetPassword', request);
    // Checked first, so that a password that is too short does not use up the token.
    const { token, password } = readTexts(request.body, { token: [], password: newPassword(this.minLength) });
    await this.mailedTokens.redeem('password-reset', token, (user, confirm) =>
      this.changes.reset(user.id, password, { address, confirm }),
    );
  }

  private async userOf({ accountId }: SessionRef): Promise<User> {
    const { users } = this.realm;
    const user = await users.findById(accountId);
    if (user) return (await withHash(user, users)) ?? user;
    throw new AuthError('token_rejected', {
      message: 'This account has no password here.',
      detail: 'the caller is not among the users of accounts',
    });
  }
}
