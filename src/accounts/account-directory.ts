import { AuthError } from '../core/auth-error.js';
import type { AccountEvents } from '../core/events.js';
import { idText, isList, isRecord } from '../core/values.js';
import { withoutRolePrefix } from '../identity/role-model.js';
import type { DocumentStore } from '../stores/auth-store.js';
import { type Account, type NewAccount, toAccount } from './account.js';
import { readNames, readNewPassword } from './bodies/credentials.js';
import { FieldErrors, invalidField } from './bodies/field-errors.js';
import type { MailedTokens } from './mail/mailed-tokens.js';
import type { PasswordChanges } from './passwords/password-changes.js';
import type { Passwords } from './passwords/passwords.js';
import type { Revoker } from './sessions/revoker.js';
import type { User, UserSource } from './users/user-source.js';

export interface DirectorySettings {
  readonly defaultRoles: readonly string[];
  readonly minPasswordLength: number;
  /** Whether some sessions are of the application's own users, whom it may delete before it tells us. */
  readonly hasOwnUsers: boolean;
}

/** Creates, finds and changes accounts, and revokes what a change outdates. Its arguments come unchecked. */
export class AccountDirectory {
  constructor(
    private readonly users: UserSource,
    private readonly passwords: Passwords,
    private readonly passwordChanges: PasswordChanges,
    private readonly revoker: Revoker,
    private readonly mailedTokens: MailedTokens,
    private readonly documents: DocumentStore,
    private readonly events: AccountEvents,
    private readonly settings: DirectorySettings,
  ) {}

  async create(input: NewAccount, users = this.users, address?: string): Promise<User> {
    const given: unknown = input;
    if (!isRecord(given)) throw invalidField('account', 'the account must be an object');
    const errors = new FieldErrors();
    const { username, email } = readNames(input, errors);
    const { passwordHash, profile = {}, emailVerified = false } = input;
    const password = passwordHash === undefined ? readNewPassword(input, this.settings.minPasswordLength, errors) : '';
    if (passwordHash !== undefined && input.password !== undefined)
      errors.add('passwordHash', 'give password or passwordHash, not both');
    if (passwordHash !== undefined && !(await this.passwords.canVerify(passwordHash)))
      errors.add('passwordHash', 'passwordHash is not in a format that the hasher can verify');
    if (!isRecord(profile)) errors.add('profile', 'profile must be an object');
    if (typeof emailVerified !== 'boolean') errors.add('emailVerified', 'emailVerified must be true or false');
    errors.throwIfAny();

    const roles = toRoles(input.roles ?? this.settings.defaultRoles);
    const hash = passwordHash ?? (await this.passwords.hash(password));
    const user = await users.create({ username, email, roles, passwordHash: hash, profile, emailVerified });
    this.events.emit({ action: 'register', outcome: 'success', userId: user.id, address, data: { roles } });
    return user;
  }

  async find(idOrLogin: unknown): Promise<Account | undefined> {
    const text = usableId(idOrLogin);
    const user = text && (await this.users.find(text));
    return user ? toAccount(user) : undefined;
  }

  async setRoles(id: unknown, given: unknown): Promise<void> {
    const roles = toRoles(given);
    const user = await this.existing(id);
    await this.users.update(user, { roles });
    this.events.emit({
      action: 'role_change',
      outcome: 'success',
      userId: user.id,
      data: { from: user.roles, to: roles },
    });
    await this.revoker.revokeAccessTokensOf(user.id);
  }

  async setPassword(id: unknown, given: unknown): Promise<void> {
    const errors = new FieldErrors();
    const password = readNewPassword({ password: given }, this.settings.minPasswordLength, errors);
    errors.throwIfAny();
    await this.passwordChanges.set(await this.existing(id), password);
  }

  async setEmailVerified(id: unknown): Promise<void> {
    await this.users.update(await this.existing(id), { emailVerified: true });
  }

  async setDisabled(id: unknown, disabled: boolean): Promise<void> {
    const user = await this.existing(id);
    await this.users.update(user, { disabled });
    this.events.emit({ action: disabled ? 'disable' : 'enable', outcome: 'success', userId: user.id });
    if (disabled) await this.signOut(user.id);
  }

  async remove(id: unknown): Promise<void> {
    const user = await this.existing(id);
    await this.users.remove(user, async () => {
      await this.signOut(user.id);
      await this.mailedTokens.cancel(user.id, 'email-verification');
      await this.documents.removeOf(user.id);
    });
    this.events.emit({ action: 'remove', outcome: 'success', userId: user.id });
    // For a sign-in in between, where the user could not be disabled first.
    await this.revoker.endSessionsOf(user.id);
  }

  async revokeSessions(id: unknown): Promise<void> {
    const own = this.settings.hasOwnUsers ? usableId(id) : undefined;
    await this.signOut(own ?? (await this.existing(id)).id);
  }

  private async signOut(id: string): Promise<void> {
    await this.revoker.endSessionsOf(id);
    await this.mailedTokens.cancel(id, 'password-reset');
  }

  private async existing(id: unknown): Promise<User> {
    const text = usableId(id);
    const user = text && (await this.users.findById(text));
    if (user) return user;
    throw new AuthError('not_found', { message: 'There is no account with this id.' });
  }
}

// Applications pass on what their own callers sent. SQLite would compare text only up to a NUL.
function usableId(value: unknown): string | undefined {
  const text = idText(value);
  return text !== undefined && text.length <= 255 && !text.includes('\0') ? text : undefined;
}

function toRoles(roles: unknown): string[] {
  if (
    isList(roles) &&
    roles.every((role): role is string => typeof role === 'string' && withoutRolePrefix(role).trim() !== '')
  ) {
    return [...new Set(roles.map(withoutRolePrefix))];
  }
  throw invalidField('roles', 'roles must be a list of names');
}
