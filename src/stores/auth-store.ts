import type { Revocation } from '../core/revocation.js';

/** Everything that outlives the process. Times are milliseconds. A failure is a `store_unavailable` refusal. */
export interface AuthStore {
  readonly accounts: AccountStore;
  readonly sessions: SessionStore;
  readonly revocations: RevocationStore;
  readonly keys: KeyStore;
  /** Deletes the sessions, refresh tokens and revocations that expired before `time`. */
  sweep(time: number): Promise<void>;
  close(): Promise<void>;
}

export interface AccountRecord {
  readonly id: string;
  readonly username: string | undefined;
  readonly email: string | undefined;
  readonly passwordHash: string;
  readonly roles: readonly string[];
  readonly profile: Readonly<Record<string, unknown>>;
  readonly disabled: boolean;
  readonly createdAt: number;
}

export interface AccountStore {
  /** Stores all of the account or nothing of it. `false` when one of `loginKeys` is taken. */
  insert(account: AccountRecord, loginKeys: readonly string[]): Promise<boolean>;
  findById(id: string): Promise<AccountRecord | undefined>;
  findByLoginKey(key: string): Promise<AccountRecord | undefined>;
  /** `false` when there is no such account. */
  update(id: string, changes: Partial<Pick<AccountRecord, 'roles' | 'disabled'>>): Promise<boolean>;
  remove(id: string): Promise<boolean>;
  isEmpty(): Promise<boolean>;
}

export interface SessionRecord {
  readonly id: string;
  readonly accountId: string;
  /** Rises when the session's access tokens are revoked while the session goes on. */
  readonly generation: number;
  readonly refreshCount: number;
  readonly createdAt: number;
  readonly refreshedAt: number;
  /** When its last refresh token expires. */
  readonly expiresAt: number;
  /** When its last access token expires, which is how long a revocation must be kept. */
  readonly accessExpiresAt: number;
}

export interface RefreshTokenRecord {
  readonly hash: string;
  readonly expiresAt: number;
  readonly usedAt: number | undefined;
}

export interface Renewal {
  /** The session as it was read. */
  readonly session: SessionRecord;
  readonly at: number;
  readonly accessExpiresAt: number;
  /** The hash of a token to mark as used. */
  readonly spend: string | undefined;
  readonly issue: RefreshTokenRecord | undefined;
  /** When given, the refresh is counted, and the count must still be below this. */
  readonly countBelow: number | undefined;
}

export type SessionFilter = { readonly id: string } | { readonly accountId: string };

export interface SessionStore {
  insert(session: SessionRecord, token: RefreshTokenRecord): Promise<void>;
  findByToken(hash: string): Promise<{ session: SessionRecord; token: RefreshTokenRecord } | undefined>;
  /** Applies all of `renewal`, or none and `false` if the generation, the count or the spent token has changed meanwhile. */
  renew(renewal: Renewal): Promise<boolean>;
  /** Deletes the sessions and, in the same transaction, records the revocation of their access tokens. */
  end(filter: SessionFilter): Promise<Revocation[]>;
  /** Moves the sessions to their next generation and, in the same transaction, revokes the earlier ones. */
  supersede(filter: SessionFilter): Promise<Revocation[]>;
}

export interface RevocationStore {
  add(revocation: Revocation): Promise<void>;
  list(): Promise<Revocation[]>;
}

export interface KeyRecord {
  readonly kid: string;
  readonly algorithm: string;
  /** PKCS#8 PEM */
  readonly privateKey: string;
  readonly createdAt: number;
}

export interface KeyStore {
  /** Newest first. */
  list(): Promise<KeyRecord[]>;
  /** Adds `key` unless the store no longer has exactly `count` keys, so that of instances starting together one wins. */
  append(key: KeyRecord, count: number): Promise<void>;
}
