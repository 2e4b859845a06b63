import { AuthError } from '../../core/auth-error.js';
import type { AuthRequest } from '../../identity/auth-request.js';
import { PASSWORD, readTexts } from '../bodies/text-rules.js';
import type { PasswordChanges } from '../credentials/password-changes.js';
import type { PasswordCheck, PasswordSource } from '../credentials/password-check.js';
import type { PasswordPolicy } from '../credentials/password-policy.js';
import { callersSession, userOfSession } from '../endpoints/callers.js';
import type { EndpointLimiter } from '../endpoints/endpoint-limiter.js';
import { InvalidToken, type MailedTokens } from '../mail/mailed-tokens.js';
import type { Sessions } from '../sessions/sessions.js';

/** Sets a new password, for a caller who knows the old one or holds a mailed token. */
export class PasswordEndpoints {
  constructor(
    private readonly limiter: EndpointLimiter,
    private readonly source: PasswordSource,
    private readonly passwordCheck: PasswordCheck,
    private readonly sessions: Sessions,
    private readonly changes: PasswordChanges,
    private readonly mailedTokens: MailedTokens,
    private readonly policy: PasswordPolicy,
  ) {}

  async change(request: AuthRequest): Promise<void> {
    const session = callersSession(request);
    await this.sessions.requireOwn(session);
    const address = await this.limiter.admit('changePassword', request);
    const checked = await userOfSession(session, this.source.users);
    const body = readTexts(request.body, { currentPassword: PASSWORD, newPassword: this.policy.rulesFor(checked) });
    await this.passwordCheck.confirm(this.source, checked, body.currentPassword, address);
    await this.changes.change(session, body.newPassword, {
      context: { method: 'password', request },
      confirm: async () => {
        await this.sessions.requireOwn(session);
        const user = await userOfSession(session, this.source.users);
        if (!user.disabled && (await this.passwordCheck.stillAccepts(user, body.currentPassword, checked))) return user;
        throw new AuthError('credentials_invalid', {
          message: 'The current password is wrong.',
          detail: 'the account changed while its password was checked',
        });
      },
    });
  }

  async reset(request: AuthRequest): Promise<void> {
    await this.limiter.admit('resetPassword', request);
    // Checked first, so that a password that is too short does not use up the token.
    const { token, password } = readTexts(request.body, { token: [], password: this.policy.rulesFor() });
    const isKnown = await this.mailedTokens.redeem('password-reset', token, (user, confirm) => {
      readTexts({ password }, { password: this.policy.rulesFor(user) });
      return this.changes.reset(user.id, password, { context: { method: 'mail', request }, confirm });
    });
    if (!isKnown) throw new InvalidToken();
  }
}
