import type { AuthRequest } from '../../identity/auth-request.js';
import { pickFields } from '../bodies/body-fields.js';
import { EMAIL, readTexts } from '../bodies/text-rules.js';
import type { MailedTokens } from '../mail/mailed-tokens.js';
import type { MailKind } from '../mail/mailer.js';
import type { Outbox } from '../mail/outbox.js';
import { loginKey, tidyName } from '../users/login-name.js';
import type { UserSource } from '../users/user-source.js';
import type { FrontDesk } from './front-desk.js';

/** Mails tokens on request, and confirms addresses. */
export class MailEndpoints {
  constructor(
    private readonly desk: FrontDesk,
    private readonly users: UserSource,
    private readonly tokens: MailedTokens,
    private readonly outbox: Outbox | undefined,
  ) {}

  /** Answers alike for any address. */
  async requestMail(kind: MailKind, request: AuthRequest): Promise<object> {
    await this.desk.admit(kind, request);
    const given = pickFields(request.body, ['email']).email;
    const { email } = readTexts({ email: typeof given === 'string' ? tidyName(given) : given }, { email: EMAIL });
    const user = await this.users.findByLogin(email);
    // The mail goes to the stored address, never to the typed one, which may only look like it.
    const isOwner = user?.email !== undefined && loginKey(user.email) === loginKey(email) && !user.disabled;
    if (isOwner && (kind === 'password-reset' || !user.emailVerified)) this.outbox?.post(kind, user);
    return { message: 'If an account has this address, a mail is on its way.' };
  }

  async verify(request: AuthRequest): Promise<void> {
    await this.desk.admit('verifyEmail', request);
    const { token } = readTexts(request.body, { token: [] });
    await this.tokens.redeem('email-verification', token, async (user) => {
      await this.users.update(user, { emailVerified: true });
      await this.tokens.cancel(user.id, 'email-verification');
    });
  }
}
