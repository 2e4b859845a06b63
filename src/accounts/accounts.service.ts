import type { Role } from '../identity/role-model.js';
import type { AccountDirectory } from './account-directory.js';
import { toAccount, type Account, type NewAccount } from './account.js';
import type { UserId } from './users/user-provider.js';

/**
 * Manages accounts from the application's own code. A method that takes an id rejects with `not_found` for an unknown one.
 *
 * @example
 * const { id } = await accounts.create({ email: 'ops@example.com', password, roles: ['ADMIN'] });
 * await accounts.disable(id);
 */
export class AccountsService {
  /** @internal */
  constructor(private readonly configured: AccountDirectory | undefined) {}

  /** Rejects with `validation_failed` or `account_exists`. */
  async create(account: NewAccount): Promise<Account> {
    return toAccount(await this.directory.create(account));
  }

  /** By id, username or email. */
  async find(idOrLogin: UserId): Promise<Account | undefined> {
    return this.directory.find(idOrLogin);
  }

  /** Stops the account's access tokens at once. A refresh gets one with the new roles. */
  async setRoles(id: UserId, roles: readonly Role[]): Promise<void> {
    await this.directory.setRoles(id, roles);
  }

  /** Ends the account's sessions, and lifts its lockout. */
  async setPassword(id: UserId, password: string): Promise<void> {
    await this.directory.setPassword(id, password);
  }

  /** Lifts the lockout of the account's names, for all addresses. */
  async unlock(id: UserId): Promise<void> {
    await this.directory.unlock(id);
  }

  /** Takes the account's email for confirmed, as the mailed link would. */
  async verifyEmail(id: UserId): Promise<void> {
    await this.directory.setEmailVerified(id);
  }

  /** Ends the account's sessions, and refuses sign-ins until `enable`. */
  async disable(id: UserId): Promise<void> {
    await this.directory.setDisabled(id, true);
  }

  async enable(id: UserId): Promise<void> {
    await this.directory.setDisabled(id, false);
  }

  /** Ends the account's sessions, deletes it, and frees its names. */
  async remove(id: UserId): Promise<void> {
    await this.directory.remove(id);
  }

  /** Signs the account out everywhere. */
  async revokeSessions(id: UserId): Promise<void> {
    await this.directory.revokeSessions(id);
  }

  private get directory(): AccountDirectory {
    if (this.configured) return this.configured;
    throw new Error('AccountsService is switched off. Set accounts: true in the options of AuthModule.');
  }
}
