import type { AuthRequest } from '../../identity/auth-request.js';
import type { RequestIdentity } from '../../identity/request-identity.js';
import { sessionOf } from '../../identity/revocation-list.js';
import { pickFields } from '../bodies/body-fields.js';
import { EMAIL, PASSWORD, readTexts } from '../bodies/text-rules.js';
import type { MailedTokens } from '../mail/mailed-tokens.js';
import type { MailKind } from '../mail/mailer.js';
import type { Outbox } from '../mail/outbox.js';
import type { PasswordLogin, Realm } from '../passwords/password-login.js';
import type { EmailOwnership } from '../users/email-ownership.js';
import { loginKey, loginKeysOf, tidyName } from '../users/login-name.js';
import { mailAddressOf, withHash, type User } from '../users/user-source.js';
import type { FrontDesk } from './front-desk.js';

/** Mails tokens on request, and confirms addresses. */
export class MailEndpoints {
  constructor(
    private readonly desk: FrontDesk,
    private readonly realm: Realm,
    private readonly tokens: MailedTokens,
    private readonly outbox: Outbox | undefined,
    private readonly passwordLogin: PasswordLogin,
    private readonly identity: RequestIdentity,
    private readonly ownership: EmailOwnership,
  ) {}

  /** Answers alike for any address. */
  async requestMail(kind: MailKind, request: AuthRequest): Promise<object> {
    await this.desk.admit(kind, request);
    const given = pickFields(request.body, ['email']).email;
    const { email } = readTexts({ email: typeof given === 'string' ? tidyName(given) : given }, { email: EMAIL });
    const user = await this.realm.users.findByLogin(email);
    // The mail goes to the stored address, never to the typed one, which may only look like it.
    const isOwner = user && loginKeysOf({ email: mailAddressOf(user) }).includes(loginKey(email)) && !user.disabled;
    if (isOwner && (kind === 'password-reset' || !user.emailVerified)) this.outbox?.post(kind, user);
    return { message: 'If an account has this address, a mail is on its way.' };
  }

  async verify(request: AuthRequest): Promise<void> {
    const address = await this.desk.admit('verifyEmail', request);
    const { token } = readTexts(request.body, { token: [] });
    const password = pickFields(request.body, ['password']).password
      ? readTexts(request.body, { password: PASSWORD }).password
      : undefined;
    await this.tokens.redeem('email-verification', token, async (user) => {
      const { realm } = this;
      if (password !== undefined)
        await this.passwordLogin.confirm(realm, (await withHash(user, realm.users)) ?? user, password, address);
      if (password !== undefined || (await this.isSignedInAs(user, request))) await this.ownership.record(user);
      await realm.users.update(user, { emailVerified: true });
      await this.tokens.cancel(user.id, 'email-verification');
    });
  }

  private async isSignedInAs({ id }: User, request: AuthRequest): Promise<boolean> {
    const caller = await this.identity.identify(request);
    if (!caller.principal || !caller.own) return false;
    return caller.principal.claims.sub === id && sessionOf(caller.principal.claims) !== undefined;
  }
}
