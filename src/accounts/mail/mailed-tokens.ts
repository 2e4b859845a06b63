import { AuthError } from '../../core/auth-error.js';
import type { Clock } from '../../core/clock.js';
import type { OneTimeTokenStore } from '../../stores/auth-store.js';
import { type OneTimeToken, OneTimeTokens } from '../../stores/one-time-tokens.js';
import { hashOfToken, newOpaqueToken } from '../opaque-token.js';
import type { HookContext } from '../users/account-hooks.js';
import { loginKey } from '../users/login-name.js';
import type { OutsideChanges } from '../users/outside-changes.js';
import type { SecurityStamps } from '../users/security-stamps.js';
import { mailAddressOf, type User, type UserSource } from '../users/user-source.js';
import type { MailKind, TokenMailKind } from './mailer.js';

export class InvalidToken extends AuthError {
  constructor() {
    const message = 'token is unknown, used or expired. Ask for a new one';
    super('validation_failed', { message: `${message}.`, fields: { token: [message] } });
  }
}

/** Tells whether the person who opened a mail is known to be the account's. It throws for a wrong password. */
export type OwnerProof = (user: User) => Promise<boolean>;

/** Spends a token that came to `email/verify`. Tells whether it was one of its own kind. */
export type EmailConfirmation = (token: string, isOwner: OwnerProof, context: HookContext) => Promise<boolean>;

/** What the token of a change of address holds: the new address, and the stamp of the session that has asked. */
export interface AddressChange {
  readonly email?: string;
  readonly signInStamp?: string;
}

interface Kept extends AddressChange {
  /** The login key of the account's address when the token was made. */
  readonly to: string;
  readonly stamp: string | undefined;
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
    kind: TokenMailKind,
    user: User,
    email: string,
    lifetimeMs: number,
    more: AddressChange = {},
  ): Promise<{ token: string; expiresAt: Date }> {
    const { text, hash } = newOpaqueToken();
    const expiresAt = this.clock.now() + lifetimeMs;
    await this.outsideChanges.notice(user);
    const stamp = kind === 'password-reset' ? await this.recoveryStamps.current(user.id) : undefined;
    const details = { to: loginKey(email), stamp, ...more };
    await this.of(kind).keepUntil({ hash, accountId: user.id, details }, expiresAt);
    return { token: text, expiresAt: new Date(expiresAt) };
  }

  /**
   * Spends the token on `use`, which can `confirm` at any time that it still holds. If `use` fails, the token works again.
   * `false` when there is no such token.
   */
  async redeem(
    kind: TokenMailKind,
    text: string,
    use: (user: User, confirm: () => Promise<User>, details: AddressChange) => Promise<void>,
  ): Promise<boolean> {
    const token = await this.of(kind).take(hashOfToken(text));
    if (!token) return false;
    const confirm = (): Promise<User> => this.holderOf(token);
    try {
      const user = await confirm();
      await use((await this.outsideChanges.notice(user)) ? await confirm() : user, confirm, token.details);
      return true;
    } catch (error) {
      if (!(error instanceof InvalidToken))
        await this.of(kind)
          .putBack(token)
          .catch(() => false);
      throw error;
    }
  }

  private of(kind: MailKind): OneTimeTokens<Kept> {
    return new OneTimeTokens(this.store, kind, this.clock);
  }

  private async holderOf({ accountId, details }: OneTimeToken<Kept>): Promise<User> {
    const user = await this.users.findById(accountId);
    const address = user && (mailAddressOf(user) ?? '');
    // The application may have changed the address since, and the token proves nothing about the new one.
    const isHolder = user && address !== undefined && loginKey(address) === details.to && !user.disabled;
    if (isHolder && (await this.recoveryStamps.holds(accountId, details.stamp))) return user;
    throw new InvalidToken();
  }

  cancel(accountId: string, kind: MailKind): Promise<void> {
    return this.of(kind).removeOf(accountId);
  }
}
