import type { Clock } from '../../core/clock.js';
import type { OneTimeTokenStore } from '../../stores/auth-store.js';
import { invalidField } from '../bodies/field-errors.js';
import { hashOfToken, newOpaqueToken } from '../opaque-token.js';
import { loginKey } from '../users/login-name.js';
import type { User, UserSource } from '../users/user-source.js';
import type { MailKind } from './mailer.js';

/** Tokens that prove, once, that someone can read the mail to an account's address. */
export class MailedTokens {
  constructor(
    private readonly store: OneTimeTokenStore,
    private readonly users: UserSource,
    private readonly clock: Clock,
  ) {}

  // Earlier tokens stay good, or a stranger who kept asking could spoil each link before its owner opens it.
  async issue(
    kind: MailKind,
    accountId: string,
    email: string,
    lifetimeMs: number,
  ): Promise<{ token: string; expiresAt: Date }> {
    const { text, hash } = newOpaqueToken();
    const expiresAt = this.clock.now() + lifetimeMs;
    await this.store.insert({ hash, purpose: kind, accountId, details: { to: loginKey(email) }, expiresAt });
    return { token: text, expiresAt: new Date(expiresAt) };
  }

  /** Spends the token on `use`. If that fails, the token works again. */
  async redeem(kind: MailKind, text: string, use: (user: User) => Promise<void>): Promise<User> {
    const token = await this.store.take(hashOfToken(text), kind);
    if (token && this.clock.now() < token.expiresAt) {
      try {
        const user = await this.users.findById(token.accountId);
        // The application may have changed the address since, and the token proves nothing about the new one.
        if (user?.email !== undefined && loginKey(user.email) === token.details.to && !user.disabled) {
          await use(user);
          return user;
        }
      } catch (error) {
        await this.store.insert(token).catch(() => false);
        throw error;
      }
    }
    throw invalidField('token', 'token is unknown, used or expired. Ask for a new one');
  }

  cancel(accountId: string, kind: MailKind): Promise<void> {
    return this.store.removeOf(accountId, kind);
  }
}
