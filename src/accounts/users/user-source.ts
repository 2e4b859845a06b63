import type { Fields } from '../../core/values.js';
import type { AccountChanges, AccountRecord } from '../../stores/auth-store.js';

/** A user from either source. `passwordHash` is empty for one without a password. */
export interface User extends AccountRecord {
  /** For one of the application's own users: its fields without the hash, and the id in the application's type. */
  readonly own?: Fields;
}

export type UserDraft = Pick<User, 'username' | 'email' | 'passwordHash' | 'roles' | 'profile' | 'emailVerified'>;

/** Where users are kept: in the store, or in the application's tables. A failure is a `store_unavailable` refusal. */
export interface UserSource {
  readonly canUpdate: boolean;
  /** Whether it takes fields that the application has not declared. */
  readonly keepsProfile: boolean;
  findByLogin(login: string): Promise<User | undefined>;
  findById(id: string): Promise<User | undefined>;
  /** By id, else by name. */
  find(idOrLogin: string): Promise<User | undefined>;
  /** Refuses with `account_exists` when a name is taken. */
  create(draft: UserDraft): Promise<User>;
  update(user: User, changes: AccountChanges): Promise<void>;
  /** Unless the password has been changed since `login` found `user`. */
  replaceHash(user: User, login: string, passwordHash: string): Promise<void>;
  /** `prepare` runs first, unless the source cannot remove users at all. */
  remove(user: User, prepare: () => Promise<void>): Promise<void>;
}
