import type { Type } from '@nestjs/common';
import { isEmail } from 'class-validator';
import { AuthError } from '../core/auth-error.js';
import type { AccountEvents } from '../core/events.js';
import { idText, isList, isRecord } from '../core/values.js';
import { withoutRolePrefix } from '../identity/role-model.js';
import { toAccount, type Account, type NewAccount } from './account.js';
import { readNames, readNewPassword, type Names } from './bodies/credentials.js';
import { FieldErrors, invalidField } from './bodies/field-errors.js';
import type { Lockouts } from './passwords/lockouts.js';
import type { PasswordChanges } from './passwords/password-changes.js';
import type { Passwords } from './passwords/passwords.js';
import type { Revoker } from './sessions/revoker.js';
import type { AccountLock } from './users/account-lock.js';
import type { EmailOwnership } from './users/email-ownership.js';
import { isAddress, loginKey, loginKeysOf } from './users/login-name.js';
import { USUAL_FIELDS, type UserFields } from './users/read-user.js';
import type { User, UserDraft, UserSource } from './users/user-source.js';

export interface DirectorySettings {
  readonly defaultRoles: readonly string[];
  readonly minPasswordLength: number;
  /** The application's provider whose users have sessions here. It may delete one before it tells us, and reuse the id. */
  readonly ownUsers: Type | undefined;
}

/** Creates, finds and changes accounts, and revokes what a change outdates. Its arguments come unchecked. */
export class AccountDirectory {
  constructor(
    private readonly users: UserSource,
    private readonly passwords: Passwords,
    private readonly passwordChanges: PasswordChanges,
    private readonly revoker: Revoker,
    private readonly lock: AccountLock,
    private readonly lockouts: Lockouts,
    private readonly ownership: EmailOwnership,
    private readonly events: AccountEvents,
    private readonly settings: DirectorySettings,
  ) {}

  async create(input: NewAccount, users = this.users, address?: string, fields = USUAL_FIELDS): Promise<User> {
    const given: unknown = input;
    if (!isRecord(given)) throw invalidField('account', 'the account must be an object');
    const errors = new FieldErrors();
    const { passwordHash, profile = {}, emailVerified = false } = input;
    const names = readNames(input, errors);
    // An account from another system keeps the names that it had there.
    const { username, email } = passwordHash === undefined ? withOwnAddress(names, users, errors, fields) : names;
    // A key that is there and undefined is more likely a field that a form left out than a wish for no password.
    const needsPassword = passwordHash === undefined && ('password' in input || 'passwordHash' in input);
    const password = needsPassword ? readNewPassword(input, this.settings.minPasswordLength, errors) : undefined;
    if (passwordHash !== undefined && input.password !== undefined)
      errors.add('passwordHash', 'give password or passwordHash, not both');
    if (passwordHash !== undefined && !(await this.passwords.canVerify(passwordHash)))
      errors.add('passwordHash', 'passwordHash is not in a format that the hasher can verify');
    if (!isRecord(profile)) errors.add('profile', 'profile must be an object');
    if (typeof emailVerified !== 'boolean') errors.add('emailVerified', 'emailVerified must be true or false');
    errors.throwIfAny();

    const roles = toRoles(input.roles ?? this.settings.defaultRoles);
    const hash = passwordHash ?? (password === undefined ? '' : await this.passwords.hash(password));
    return this.insert({ username, email, roles, passwordHash: hash, profile, emailVerified }, users, address, fields);
  }

  /** Stores a user whose fields have been checked. */
  async insert(draft: UserDraft, users = this.users, address?: string, fields = USUAL_FIELDS): Promise<User> {
    const user = await users.create(draft, fields);
    if (users.provider && users.provider === this.settings.ownUsers) await this.revoker.forget(user.id);
    if (draft.emailVerified) await this.ownership.record(user);
    this.events.emit({
      action: 'register',
      outcome: 'success',
      userId: user.id,
      address,
      data: { roles: draft.roles },
    });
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
    await this.passwordChanges.set((await this.existing(id)).id, password, { confirm: () => this.existing(id) });
  }

  async unlock(id: unknown): Promise<void> {
    const user = await this.existing(id);
    await this.lockouts.unlock(user);
    this.events.emit({ action: 'unlock', outcome: 'success', userId: user.id });
  }

  async setEmailVerified(id: unknown): Promise<void> {
    await this.users.update(await this.existing(id), { emailVerified: true });
  }

  setDisabled(id: unknown, disabled: boolean): Promise<void> {
    return this.change(id, async (user) => {
      await this.users.update(user, { disabled });
      this.events.emit({ action: disabled ? 'disable' : 'enable', outcome: 'success', userId: user.id });
      if (disabled) await this.revoker.signOut(user.id);
    });
  }

  remove(id: unknown): Promise<void> {
    return this.change(id, async (user) => {
      await this.users.remove(user, async () => {
        await this.revoker.signOut(user.id);
        await this.revoker.forget(user.id);
        await this.lockouts.unlock(user);
      });
      this.events.emit({ action: 'remove', outcome: 'success', userId: user.id });
      // For a sign-in in between, where the user could not be disabled first.
      await this.revoker.forget(user.id);
    });
  }

  async revokeSessions(id: unknown): Promise<void> {
    const accountId = (this.settings.ownUsers ? usableId(id) : undefined) ?? (await this.existing(id)).id;
    await this.lock.hold(accountId, async () => {
      await this.revoker.signOut(accountId);
      if (this.users.provider && !(await this.users.findById(accountId))) await this.revoker.forget(accountId);
    });
  }

  private change(id: unknown, work: (user: User) => Promise<void>): Promise<void> {
    return this.lock.hold(usableId(id) ?? '', async () => work(await this.existing(id)));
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

/** Login takes either name, so a username that is another's address would shut its owner out. */
function withOwnAddress({ username, email }: Names, users: UserSource, errors: FieldErrors, fields: UserFields): Names {
  if (username === undefined || !isAddress(username) || loginKeysOf({ email }).includes(loginKey(username)))
    return { username, email };
  // An application's table may have no column for it.
  if (email === undefined && isEmail(username)) return { username, email: users.provider ? undefined : username };
  errors.add(fields.username, `${fields.username} may be an email address only if it is the account's own`);
  return { username, email };
}
