import type { Role } from '../identity/role-model.js';
import type { UserId } from './users/user-provider.js';
import type { User } from './users/user-source.js';

/** A user's account. It never carries the password hash. */
export interface Account {
  id: string;
  username?: string;
  email?: string;
  /** As given, without those that `roles.hierarchy` implies. */
  roles: string[];
  /** The extra fields of `registerDto`. */
  profile: Record<string, unknown>;
  disabled: boolean;
  /** Present with `email`. */
  emailVerified?: boolean;
  /** 1970 for one of the application's own users that has no `createdAt`. */
  createdAt: Date;
}

/** Needs `username` or `email`. With neither the key `password` nor `passwordHash`, the account has no password. */
export interface NewAccount {
  /** Default: a new UUID, or with `accounts.users` whatever your table gives. */
  id?: UserId | undefined;
  username?: string | undefined;
  email?: string | undefined;
  password?: string | undefined;
  /** A hash that the hasher can verify, for accounts from another system. */
  passwordHash?: string | undefined;
  /** Default: `roles.default`. */
  roles?: readonly Role[];
  profile?: Record<string, unknown>;
  /** That the address belongs to whoever has the password. Default: `false`. */
  emailVerified?: boolean;
}

/** What is left out stays as it is. */
export interface AccountUpdate {
  /** `null` takes it away. An account keeps at least one name. */
  username?: string | null | undefined;
  email?: string | null | undefined;
  /** Default: `false` for a new email. */
  emailVerified?: boolean | undefined;
  /** Merged into the profile. `null` takes a field away. */
  profile?: Record<string, unknown> | undefined;
}

export function toAccount({ id, username, email, roles, profile, disabled, emailVerified, createdAt }: User): Account {
  return {
    id,
    ...(username !== undefined && { username }),
    ...(email !== undefined && { email, emailVerified }),
    roles: [...roles],
    profile: { ...profile },
    disabled,
    createdAt: new Date(createdAt),
  };
}

/**
 * The account, and for one of the application's own users its further fields too. For the application's callbacks,
 * never for a caller.
 */
export function withOwnFields(user: User): Account {
  return { ...user.own, ...toAccount(user) };
}
