import type { Role } from '../identity/role-model.js';
import type { AccountCalls, HttpCall } from './account-calls.js';
import { type Account, type AccountUpdate, type NewAccount, toAccount } from './account.js';
import type { Session } from './sessions/sessions.js';
import type { LoginAnswer, TokenAnswer } from './sign-in/sign-in-answers.js';
import type { AccountExport } from './users/account-export.js';
import { BY_APPLICATION } from './users/account-hooks.js';
import type { AccountQuery, Page } from './users/account-query.js';
import type { UserId } from './users/user-provider.js';

/**
 * Manages accounts from the application's own code. A method that takes an id rejects with `not_found` for an unknown one,
 * and any method with `validation_failed` for a wrong argument.
 *
 * @example
 * const { id } = await accounts.create({ email: 'ops@example.com', password, roles: ['ADMIN'] });
 * await accounts.disable(id);
 */
export class AccountsService {
  /** @internal */
  constructor(private readonly configured: AccountCalls | undefined) {}

  /** Rejects with `account_exists` when a name or the id is taken. */
  async create(account: NewAccount): Promise<Account> {
    return toAccount(await this.calls.creation.create(account, BY_APPLICATION));
  }

  /** By id, username or email. */
  async find(idOrLogin: UserId): Promise<Account | undefined> {
    return this.calls.find(idOrLogin);
  }

  /** Those that exist, in the order of `ids`. */
  async findMany(ids: readonly UserId[]): Promise<Account[]> {
    return this.calls.findMany(ids);
  }

  /** By the name of a provider in `signIn`, and that provider's id of the user. */
  async findByIdentity(provider: string, subject: string | number): Promise<Account | undefined> {
    const user = await this.calls.identities.find(provider, subject);
    return user && toAccount(user);
  }

  /** The oldest first; with `search`, by name. */
  async list(query?: AccountQuery): Promise<Page<Account>> {
    return this.calls.list(query);
  }

  /** Rejects with `account_exists` when a name is taken. Access tokens show the change after their next refresh. */
  async update(id: UserId, changes: AccountUpdate): Promise<Account> {
    return toAccount(await this.calls.updates.update(id, changes, BY_APPLICATION));
  }

  /** Stops the account's access tokens at once. A refresh gets one with the new roles. */
  async setRoles(id: UserId, roles: readonly Role[]): Promise<void> {
    await this.calls.administration.setRoles(id, roles, BY_APPLICATION);
  }

  /** Ends the account's sessions, and lifts its lockout. */
  async setPassword(id: UserId, password: string): Promise<void> {
    await this.calls.setPassword(id, password);
  }

  /**
   * Rejects with `account_locked` after too many wrong ones. Returns `false` for an account that is disabled or has no
   * password.
   */
  async checkPassword(id: UserId, password: string, call: Pick<HttpCall, 'request'> = {}): Promise<boolean> {
    return this.calls.checkPassword(id, password, call);
  }

  /** Lifts the lockout of the account's names, for all addresses. */
  async unlock(id: UserId): Promise<void> {
    await this.calls.administration.unlock(id, BY_APPLICATION);
  }

  /** Takes away the account's authenticator app, passkeys and recovery codes, and ends its sessions. */
  async resetMfa(id: UserId): Promise<void> {
    await this.calls.factors.reset(id, BY_APPLICATION);
  }

  /** Takes the account's email for confirmed, as the mailed link would. */
  async verifyEmail(id: UserId): Promise<void> {
    await this.calls.administration.setEmailVerified(id, BY_APPLICATION);
  }

  /** Ends the account's sessions, and refuses sign-ins until `enable`. */
  async disable(id: UserId): Promise<void> {
    await this.calls.administration.setDisabled(id, true, BY_APPLICATION);
  }

  async enable(id: UserId): Promise<void> {
    await this.calls.administration.setDisabled(id, false, BY_APPLICATION);
  }

  /**
   * Ends the account's sessions, deletes it, and frees its names. Rejects with `in_use` if a foreign key points at it.
   * `erase` also takes their names and addresses out of invitations, jobs and the audit trail.
   */
  async remove(id: UserId, options?: { erase?: boolean }): Promise<void> {
    await this.calls.remove(id, options);
  }

  /** All that the module keeps about the account, without any secret. */
  async export(id: UserId): Promise<AccountExport> {
    return this.calls.export(id);
  }

  /** Lets that user of a provider in `signIn` sign in to this account. Rejects with `account_exists` if another has them. */
  async link(id: UserId, provider: string, subject: string | number): Promise<void> {
    await this.calls.identities.link(id, provider, subject);
  }

  /** Takes away the link to the provider of this name, also if it is the account's last way in. */
  async unlink(id: UserId, provider: string): Promise<void> {
    await this.calls.unlinking.unlink(id, provider, BY_APPLICATION);
  }

  /** The latest first. */
  async sessions(id: UserId): Promise<Session[]> {
    return this.calls.sessions(id);
  }

  /** Signs the account out everywhere. */
  async revokeSessions(id: UserId): Promise<void> {
    await this.calls.administration.revokeSessions(id);
  }

  /** Signs every account out. */
  async revokeAllSessions(): Promise<void> {
    await this.calls.administration.revokeAllSessions();
  }

  /** Does what `POST /auth/login` does, and gives its body. `login` is a username or an email. */
  async login(attempt: { login: string; password: string } & HttpCall): Promise<LoginAnswer> {
    return this.calls.login(attempt, { ...attempt });
  }

  /** Does what `POST /auth/refresh` does, and gives its body. */
  async refresh(token: string, call: HttpCall = {}): Promise<TokenAnswer> {
    return this.calls.refresh(token, call);
  }

  /**
   * Signs in someone whose proof you have checked yourself, as login would. `amr` says what it was, in the words of RFC
   * 8176.
   */
  async startSession(id: UserId, options: HttpCall & { amr?: readonly string[] } = {}): Promise<LoginAnswer> {
    return this.calls.startSession(id, options.amr ?? [], options);
  }

  private get calls(): AccountCalls {
    if (this.configured) return this.configured;
    throw new Error('AccountsService is switched off. Set accounts: true in the options of AuthModule.');
  }
}
