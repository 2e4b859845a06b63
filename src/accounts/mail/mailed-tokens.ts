import { AuthError } from '../../core/auth-error.js';
import type { Clock } from '../../core/clock.js';
import type { OneTimeTokenRecord, OneTimeTokenStore } from '../../stores/auth-store.js';
import { hashOfToken, newOpaqueToken } from '../opaque-token.js';
import { loginKey } from '../users/login-name.js';
import type { OutsideChanges } from '../users/outside-changes.js';
import type { SecurityStamps } from '../users/security-stamps.js';
import { mailAddressOf, type User, type UserSource } from '../users/user-source.js';
import type { MailKind } from './mailer.js';

class InvalidToken extends AuthError {
  constructor() {
    const message = 'token is unknown, used or expired. Ask for a new one';
    super('validation_failed', { message: `${message}.`, fields: { token: [message] } });
  }
}

/** Tokens that prove, once, that someone can read the mail to an account's address. */
export class MailedTokens {
  constructor(
    private readonly store: OneTimeTokenStore,
    private readonly users: UserSource,
    private readonly recoveryStamps: SecurityStamps,
    private readonly outsideChanges: OutsideChanges,
    private readonly clock: Clock,
  ) {}

  // Earlier tokens stay good, or a stranger who kept asking could spoil each link before its owner opens it.
  async issue(
    kind: MailKind,
    user: User,
    email: string,
    lifetimeMs: number,
  ): Promise<{ token: string; expiresAt: Date }> {
    const { text, hash } = newOpaqueToken();
    const expiresAt = this.clock.now() + lifetimeMs;
    await this.outsideChanges.notice(user);
    const stamp = kind === 'password-reset' ? await this.recoveryStamps.current(user.id) : undefined;
    const details = { to: loginKey(email), stamp };
    await this.store.insert({ hash, purpose: kind, accountId: user.id, details, expiresAt });
    return { token: text, expiresAt: new Date(expiresAt) };
  }

  /** Spends the token on `use`, which can `confirm` at any time that it still holds. If `use` fails, the token works again. */
  async redeem(
    kind: MailKind,
    text: string,
    use: (user: User, confirm: () => Promise<User>) => Promise<void>,
  ): Promise<void> {
    const token = await this.store.take(hashOfToken(text), kind);
    if (!token || this.clock.now() >= token.expiresAt) throw new InvalidToken();
    const confirm = (): Promise<User> => this.holderOf(token);
    try {
      const user = await confirm();
      await use((await this.outsideChanges.notice(user)) ? await confirm() : user, confirm);
    } catch (error) {
      if (!(error instanceof InvalidToken)) await this.store.insert(token).catch(() => false);
      throw error;
    }
  }

  private async holderOf({ accountId, details }: OneTimeTokenRecord): Promise<User> {
    const user = await this.users.findById(accountId);
    const address = user && mailAddressOf(user);
    // The application may have changed the address since, and the token proves nothing about the new one.
    const isHolder = user && address !== undefined && loginKey(address) === details.to && !user.disabled;
    if (isHolder && (await this.recoveryStamps.holds(accountId, details.stamp))) return user;
    throw new InvalidToken();
  }

  cancel(accountId: string, kind: MailKind): Promise<void> {
    return this.store.removeOf(accountId, kind);
  }
}
