import { AuthError } from '../../core/auth-error.js';
import type { AuthRequest } from '../../identity/auth-request.js';
import { readTexts, newPassword, PASSWORD } from '../bodies/text-rules.js';
import type { MailedTokens } from '../mail/mailed-tokens.js';
import type { PasswordChanges } from '../passwords/password-changes.js';
import type { PasswordLogin, Realm } from '../passwords/password-login.js';
import { accountKey, loginKeysOf } from '../users/login-name.js';
import type { User } from '../users/user-source.js';
import { callersSession } from './callers.js';
import type { FrontDesk } from './front-desk.js';

/** Sets a new password, for a caller who knows the old one or holds a mailed token. */
export class PasswordEndpoints {
  constructor(
    private readonly desk: FrontDesk,
    private readonly realm: Realm,
    private readonly passwordLogin: PasswordLogin,
    private readonly changes: PasswordChanges,
    private readonly mailedTokens: MailedTokens,
    private readonly minLength: number,
  ) {}

  async change(request: AuthRequest): Promise<void> {
    const session = callersSession(request);
    const address = await this.desk.admit('changePassword', request);
    const body = readTexts(request.body, { currentPassword: PASSWORD, newPassword: newPassword(this.minLength) });
    const user = await this.withHash(await this.realm.users.findById(session.accountId));
    if (!user) {
      throw new AuthError('token_rejected', {
        message: 'This account has no password here.',
        detail: 'the caller is not among the users of accounts',
      });
    }
    await this.passwordLogin.confirm(this.realm, user, body.currentPassword, address);
    await this.changes.set(user, body.newPassword, address, session.id);
  }

  async reset(request: AuthRequest): Promise<void> {
    const address = await this.desk.admit('resetPassword', request);
    // Checked first, so that a password that is too short does not use up the token.
    const { token, password } = readTexts(request.body, { token: [], password: newPassword(this.minLength) });
    await this.mailedTokens.redeem('password-reset', token, async (user) => {
      await this.changes.reset(user, password, address);
      // An application's table may have no such column.
      const canRecord = !user.own || 'emailVerified' in user.own;
      if (canRecord && !user.emailVerified) await this.realm.users.update(user, { emailVerified: true });
      // Whoever has forgotten a password has often locked themselves out first.
      for (const key of [...loginKeysOf(user), accountKey(user.id)]) await this.realm.lockout?.lift(key, address);
    });
  }

  // Many an application leaves the hash out of every query but the one for signing in.
  private async withHash(user: User | undefined): Promise<User | undefined> {
    const login = user?.username ?? user?.email;
    if (user?.passwordHash !== '' || login === undefined) return user;
    const whole = await this.realm.users.findByLogin(login);
    return whole?.id === user.id ? whole : user;
  }
}
