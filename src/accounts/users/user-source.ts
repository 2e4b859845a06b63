import type { Type } from '@nestjs/common';
import { AuthError } from '../../core/auth-error.js';
import { quote } from '../../core/quote.js';
import { type Fields, idText } from '../../core/values.js';
import type { AccountChanges, AccountRecord, AuthStore } from '../../stores/auth-store.js';
import { bulkOf, type BulkStore } from '../../stores/bulk-store.js';
import type { CheckedQuery, Page } from './account-query.js';
import { isAddress } from './login-name.js';
import type { UserFields } from './user-fields.js';
import type { UserId } from './user-provider.js';

/** A user from either source. `passwordHash` is empty for one without a password. */
export interface User extends AccountRecord {
  /** For one of the application's own users: its fields without the hash, and the id in the application's type. */
  readonly own?: Fields;
}

export type UserDraft = Pick<User, 'username' | 'email' | 'passwordHash' | 'roles' | 'profile' | 'emailVerified'> & {
  readonly id?: UserId | undefined;
  /** The id that the store's own users get without `id`. Default: a new UUID. */
  readonly newId?: string;
};

/** A user's names as they are to be, and the fields of the profile that change. */
export type UserEdit = Pick<User, 'username' | 'email' | 'emailVerified' | 'profile'>;

/** Where users are kept: in the store, or in the application's tables. A failure is a `store_unavailable` refusal. */
export interface UserSource {
  readonly canUpdate: boolean;
  readonly canRemove: boolean;
  /** Whether it takes fields that the application has not declared. */
  readonly keepsProfile: boolean;
  /** The application's provider. It is undefined for the store's own users. */
  readonly provider: Type | undefined;
  /** The option or the handler that names the provider, by which a job finds these users again. */
  readonly place: string | undefined;
  findByLogin(login: string): Promise<User | undefined>;
  findById(id: string): Promise<User | undefined>;
  /** By id, else by name. */
  find(idOrLogin: string): Promise<User | undefined>;
  /** Refuses with `account_exists` when a name is taken, and calls it as `fields` does. */
  create(draft: UserDraft, fields?: UserFields): Promise<User>;
  update(user: User, changes: AccountChanges): Promise<void>;
  /** Refuses with `account_exists` when a name is taken. */
  edit(user: User, edit: UserEdit): Promise<void>;
  list(query: CheckedQuery): Promise<Page<User>>;
  /** `false`, and no change, if the password has been changed since `login` found `user`. */
  replaceHash(user: User, login: string, passwordHash: string): Promise<boolean>;
  /** Throws unless `canRemove`. */
  requireRemovable(): void;
  /** Refuses with `in_use` when a foreign key points at the user. It cannot be undone, so it is a change's last step. */
  remove(user: User): Promise<void>;
}

/**
 * Many an application leaves the hash out of every query but the one for signing in. Returns undefined if that one fails to find
 * them.
 */
export async function withHash(user: User, users: Pick<UserSource, 'findByLogin'>): Promise<User | undefined> {
  const login = user.username ?? user.email;
  if (!user.own || user.passwordHash !== '' || login === undefined) return user;
  const whole = await users.findByLogin(login);
  return whole?.id === user.id ? whole : undefined;
}

/** Where the account's mail goes. An application's table may keep the address as the username. */
export function mailAddressOf({ email, username, own }: User): string | undefined {
  return email ?? (own && username !== undefined && isAddress(username) ? username : undefined);
}

/** For a change that gives these names to one of the application's users, whose table may have no unique constraint. */
export function nameLocks(users: UserSource, loginKeys: readonly string[]): string[] {
  return users.provider ? loginKeys.toSorted().map((key) => `name ${key}`) : [];
}

export function accountExists(fields: readonly string[]): AuthError {
  if (fields.length === 0) return new AuthError('account_exists');
  return new AuthError('account_exists', {
    fields: Object.fromEntries(fields.map((field) => [field, [`${field} is taken`]])),
  });
}

// Applications pass on what their own callers sent. SQLite would compare text only up to a NUL.
export function usableId(value: unknown): string | undefined {
  const text = idText(value);
  return text !== undefined && text.length <= 255 && !text.includes('\0') ? text : undefined;
}

export async function existingUser(users: UserSource, id: unknown): Promise<User> {
  const text = usableId(id);
  const user = text && (await users.findById(text));
  if (user) return user;
  throw new AuthError('not_found', { message: 'There is no account with this id.' });
}

/** Returns undefined where the accounts are not in an SQL store of ours. */
export function bulkAccountsOf({ users, store }: { users: UserSource; store: AuthStore }): BulkStore | undefined {
  return users.provider ? undefined : bulkOf(store);
}

/** It does nothing where the application's table has no such column. */
export async function markEmailVerified(user: User, users: UserSource): Promise<void> {
  const canRecord = !user.own || 'emailVerified' in user.own;
  if (canRecord && !user.emailVerified) await users.update(user, { emailVerified: true });
}

/** Returns the refusal for an account whose email is not confirmed. */
export function unverifiedEmailOf({ id, emailVerified }: User): AuthError | undefined {
  return emailVerified
    ? undefined
    : new AuthError('email_unverified', { detail: `the account ${quote(id)} has no confirmed email` });
}

export function requireVerifiedEmail(user: User): void {
  const refusal = unverifiedEmailOf(user);
  if (refusal) throw refusal;
}

const IDS_PER_QUERY = 1_000;

/** In the order of `ids`. The store's own accounts take one query for a thousand, and the application's a call each. */
export async function usersByIds(
  source: { users: UserSource; store: AuthStore },
  ids: readonly (string | undefined)[],
): Promise<(User | undefined)[]> {
  const bulk = bulkAccountsOf(source);
  const wanted = [...new Set(ids)].filter((id) => id !== undefined);
  const found = new Map<string | undefined, User | undefined>();
  for (const id of bulk ? [] : wanted) found.set(id, await source.users.findById(id));
  for (let at = 0; bulk && at < wanted.length; at += IDS_PER_QUERY)
    for (const user of await bulk.findByIds(wanted.slice(at, at + IDS_PER_QUERY))) found.set(user.id, user);
  return ids.map((id) => found.get(id));
}
