import { randomUUID } from 'node:crypto';
import { AuthError } from '../core/auth-error.js';
import type { Clock } from '../core/clock.js';
import { idText, isList, isRecord } from '../core/values.js';
import { withoutRolePrefix } from '../identity/role-model.js';
import type { AccountRecord, AccountStore } from '../stores/auth-store.js';
import { type Account, type NewAccount, toAccount } from './account.js';
import type { BodyReader } from './bodies/body-reader.js';
import { FieldErrors, invalidField } from './bodies/field-errors.js';
import { loginKey } from './users/login-name.js';
import type { Passwords } from './passwords/passwords.js';
import type { Revoker } from './sessions/revoker.js';

export interface DirectorySettings {
  readonly defaultRoles: readonly string[];
  readonly isVerifiable: (hash: string) => boolean;
}

/** Creates, finds and changes accounts, and revokes what a change outdates. */
export class AccountDirectory {
  constructor(
    private readonly accounts: AccountStore,
    private readonly bodies: BodyReader,
    private readonly passwords: Passwords,
    private readonly revoker: Revoker,
    private readonly settings: DirectorySettings,
    private readonly clock: Clock,
  ) {}

  async create(input: NewAccount): Promise<Account> {
    const given: unknown = input;
    if (!isRecord(given)) throw invalidField('account', 'the account must be an object');
    const errors = new FieldErrors();
    const { username, email } = this.bodies.names(input, errors);
    const { passwordHash, profile = {} } = input;
    const password = passwordHash === undefined ? this.bodies.newPassword(input, errors) : '';
    if (passwordHash !== undefined && input.password !== undefined)
      errors.add('passwordHash', 'give password or passwordHash, not both');
    if (passwordHash !== undefined && (typeof passwordHash !== 'string' || !this.settings.isVerifiable(passwordHash))) {
      errors.add('passwordHash', 'passwordHash is not in a format that the hasher can verify');
    }
    if (!isRecord(profile)) errors.add('profile', 'profile must be an object');
    errors.throwIfAny();

    const record: AccountRecord = {
      id: randomUUID(),
      username,
      email,
      roles: toRoles(input.roles ?? this.settings.defaultRoles),
      passwordHash: passwordHash ?? (await this.passwords.hash(password)),
      profile: JSON.parse(JSON.stringify(profile)) as typeof profile,
      disabled: false,
      createdAt: this.clock.now(),
    };
    const keys = new Set([username, email].filter((name) => name !== undefined).map(loginKey));
    // find() takes an id or a name, so a name must never be another account's id.
    const shadowsId = username !== undefined && (await this.accounts.findById(username)) !== undefined;
    if (shadowsId || !(await this.accounts.insert(record, [...keys]))) throw new AuthError('account_exists');
    return toAccount(record);
  }

  async find(idOrLogin: string): Promise<Account | undefined> {
    const text = usableId(idOrLogin);
    const record =
      text && ((await this.accounts.findById(text)) ?? (await this.accounts.findByLoginKey(loginKey(text))));
    return record ? toAccount(record) : undefined;
  }

  async setRoles(id: string, roles: readonly string[]): Promise<void> {
    await this.update(id, { roles: toRoles(roles) });
    await this.revoker.revokeAccessTokensOf(id);
  }

  async setDisabled(id: string, disabled: boolean): Promise<void> {
    await this.update(id, { disabled });
    if (disabled) await this.revoker.endSessionsOf(id);
  }

  async remove(id: string): Promise<void> {
    // Disabled first: if the store fails half way, the account is still there and the call can be repeated.
    await this.setDisabled(id, true);
    await this.accounts.remove(id);
  }

  async revokeSessions(id: string): Promise<void> {
    if (!usableId(id) || !(await this.accounts.findById(id))) throw noSuchAccount();
    await this.revoker.endSessionsOf(id);
  }

  private async update(id: string, changes: Parameters<AccountStore['update']>[1]): Promise<void> {
    if (!usableId(id) || !(await this.accounts.update(id, changes))) throw noSuchAccount();
  }
}

// Applications pass on what their own callers sent. SQLite would compare text only up to a NUL.
function usableId(value: unknown): string | undefined {
  return typeof value === 'string' && !value.includes('\0') ? idText(value) : undefined;
}

function noSuchAccount(): AuthError {
  return new AuthError('not_found', { message: 'There is no account with this id.' });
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
