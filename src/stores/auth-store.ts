import type { Revocation } from '../core/revocation.js';
import type { ApiKeyStore } from './api-key-store.js';
import type { FactorStore } from './factor-store.js';
import type { JobStore } from './job-store.js';
import type { OrganizationStore } from './organization-store.js';
import type { TransactionStore } from './transaction-store.js';

/**
 * Everything that outlives the process, shared by all instances. Times are milliseconds since the Unix epoch, and text is
 * compared exactly. Each method is atomic. One that fails rejects, and the caller gets `store_unavailable`.
 */
export interface AuthStore {
  readonly accounts: AccountStore;
  readonly sessions: SessionStore;
  readonly revocations: RevocationStore;
  readonly keys: KeyStore;
  readonly counters: CounterStore;
  readonly oneTimeTokens: OneTimeTokenStore;
  readonly documents: DocumentStore;
  /** Needed for `audit: { sink: 'store' }` only. */
  readonly audit?: AuditStore;
  /**
   * Needed for `accounts.selfService`, and for `list`, `update`, `unlink` and `revokeAllSessions` of `AccountsService`.
   */
  readonly management?: ManagementStore;
  /** Needed for `accounts.mfa` and `accounts.passkeys`. */
  readonly factors?: FactorStore;
  /** Needed for the option `organizations`. */
  readonly organizations?: OrganizationStore;
  /** Needed for the option `apiKeys`. */
  readonly apiKeys?: ApiKeyStore;
  /** With it and `jobs`, a change happens whole or not at all. Without them, it takes a lease and writes step by step. */
  readonly transactions?: TransactionStore<AuthStore>;
  /** Goes with `transactions`. Without it, mail waits in the memory of one instance. */
  readonly jobs?: JobStore;
  /**
   * A positive number that rises with each change to revocations or keys. Whoever has read it can read every change up to
   * it. Each instance asks a few times a second.
   */
  revision(): Promise<number>;
  /** Deletes what expired before `time`. A session stays while its refresh tokens or its access tokens live. An API key may stay for 30 days more. */
  sweep(time: number): Promise<void>;
}

/** JSON that a store keeps as it is. */
export type Details = Readonly<Record<string, unknown>>;

export interface AccountRecord {
  readonly id: string;
  readonly username: string | undefined;
  readonly email: string | undefined;
  readonly passwordHash: string;
  readonly roles: readonly string[];
  readonly profile: Details;
  readonly disabled: boolean;
  readonly emailVerified: boolean;
  readonly createdAt: number;
}

export type AccountChanges = Partial<Pick<AccountRecord, 'roles' | 'disabled' | 'passwordHash' | 'emailVerified'>>;

export interface AccountStore {
  /** Stores all of the account or nothing of it. Returns `false` when one of `loginKeys` is taken. */
  insert(account: AccountRecord, loginKeys: readonly string[]): Promise<boolean>;
  findById(id: string): Promise<AccountRecord | undefined>;
  findByLoginKey(key: string): Promise<AccountRecord | undefined>;
  /** With `whileHash`, changes nothing unless that is still the account's password hash. */
  update(id: string, changes: AccountChanges, whileHash?: string): Promise<void>;
  remove(id: string): Promise<void>;
  isEmpty(): Promise<boolean>;
}

export interface AccountFilter {
  /** The start of a username or an email, as `foldName` gives it: in NFKC and lower case. */
  readonly search: string | undefined;
  readonly role: string | undefined;
  readonly disabled: boolean | undefined;
  readonly limit: number;
  /** @internal Only the SQL stores get it. */
  readonly isNewestFirst?: boolean;
  /** The `next` of the page before. It has been through a caller's hands. */
  readonly after: string | undefined;
}

/** An account's names and profile, as they are to be. */
export interface AccountEdit extends Pick<AccountRecord, 'username' | 'email' | 'emailVerified' | 'profile'> {
  readonly addedKeys: readonly string[];
  readonly removedKeys: readonly string[];
}

/** What managing accounts needs beyond signing in. */
export interface ManagementStore {
  /**
   * Each account once, the oldest first; with `search`, by the name that matches. Returns undefined for an `after` that it did
   * not give.
   */
  listAccounts(filter: AccountFilter): Promise<{ accounts: AccountRecord[]; next: string | undefined } | undefined>;
  /** Applies all of the edit or nothing of it. Returns `false` when one of `addedKeys` is taken. */
  editAccount(id: string, edit: AccountEdit): Promise<boolean>;
  documentsOf(accountId: string, kind: string): Promise<DocumentRecord[]>;
  /**
   * Replaces the session's details, marks its tokens as used at `renewal.at`, and renews it. `false` as for
   * `sessions.renew`.
   */
  reauthenticate(renewal: Renewal, details: Details): Promise<boolean>;
  /**
   * Ends some of the sessions that began up to `time`, as `sessions.end` does. It ends none only when there are none.
   */
  endSessionsUntil(time: number): Promise<Revocation[]>;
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
  readonly details: Details;
}

export interface RefreshTokenRecord {
  readonly hash: string;
  readonly expiresAt: number;
  readonly usedAt: number | undefined;
  /**
   * Tokens that follow each other share it. A store may ignore it. It may also replace the family's used tokens, once
   * `graceMs` has passed, by one record that has this as its `hash`, 0 as its `usedAt`, and their latest expiry.
   */
  readonly family?: string | undefined;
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
  /** For how long a used token may come again. See `family`. */
  readonly graceMs?: number | undefined;
}

export type SessionFilter = { readonly id: string } | { readonly accountId: string; readonly exceptId?: string };

export interface SessionStore {
  /**
   * States that `renew` with `spend` marks every unused token of the session as used. Without that, a thief who repeats a
   * token within the grace period keeps a chain of their own.
   */
  readonly spendsAllTokens?: boolean;
  insert(session: SessionRecord, token: RefreshTokenRecord): Promise<void>;
  findByToken(hash: string): Promise<{ session: SessionRecord; token: RefreshTokenRecord } | undefined>;
  listOf(accountId: string): Promise<SessionRecord[]>;
  /** Without it, one session is looked for among all of its account. */
  findById?(id: string): Promise<SessionRecord | undefined>;
  /**
   * Applies all of `renewal`, or none and `false` if the generation, the count or the spent token has changed
   * meanwhile.
   */
  renew(renewal: Renewal): Promise<boolean>;
  /** Deletes the sessions and, in the same transaction, records the revocation of their access tokens. */
  end(filter: SessionFilter): Promise<Revocation[]>;
  /** Moves the sessions to their next generation and, in the same transaction, revokes the earlier ones. */
  supersede(filter: SessionFilter): Promise<Revocation[]>;
}

export interface RevocationStore {
  /** Of two revocations of one target, the higher `below` and the later `expiresAt` hold. */
  add(revocation: Revocation): Promise<void>;
  /** Those added or changed after this revision; all of them for 0. */
  since(revision: number): Promise<Revocation[]>;
}

export interface KeyRecord {
  /** 1 for the first key, and one more for each after it. */
  readonly serial: number;
  readonly kid: string;
  readonly algorithm: string;
  /** PKCS#8 PEM, encrypted if `jwt.keyEncryptionSecret` is set. */
  readonly privateKey: string;
  readonly createdAt: number;
  /** Until then it is only published. */
  readonly signsFrom: number;
  /** The longest that a token signed with it lives. */
  readonly tokenLifetime: number;
}

export interface KeyStore {
  /** Newest first. */
  list(): Promise<KeyRecord[]>;
  /** Returns `false` when its `serial` is taken, so that of instances adding a key together one wins. */
  insert(key: KeyRecord): Promise<boolean>;
  /** `tokenLifetime` only ever rises. */
  update(serial: number, changes: Partial<Pick<KeyRecord, 'privateKey' | 'tokenLifetime'>>): Promise<void>;
  remove(serial: number): Promise<void>;
}

export interface Count {
  /** Whether this event was counted, which it is not once the limit is reached. */
  readonly taken: boolean;
  readonly count: number;
  readonly expiresAt: number;
}

export interface CounterLimit {
  readonly name: string;
  readonly limit: number;
}

/** Counts events per name, of at most 128 ASCII characters. */
export interface CounterStore {
  /** Counts an event. The first, or the first after the counter has expired, makes it expire at `now + windowMs`. */
  take(name: string, limit: number, windowMs: number, now: number): Promise<Count>;
  /** Takes one event off. With its last, the counter expires. */
  giveBack(name: string): Promise<void>;
  /** Makes the counter expire at `now + windowMs`. */
  prolong(name: string, windowMs: number, now: number): Promise<void>;
  reset(name: string): Promise<void>;
  /** Does what `take` does for each of these, in one round trip. Without it, they are taken one by one. */
  takeAll?(counters: readonly CounterLimit[], windowMs: number, now: number): Promise<Count[]>;
  /** Does what `reset` does for some, and `giveBack` for others, in one round trip. Without it, that goes one by one. */
  settle?(reset: readonly string[], giveBack: readonly string[]): Promise<void>;
}

export interface OneTimeTokenRecord {
  readonly hash: string;
  readonly purpose: string;
  readonly accountId: string;
  readonly details: Details;
  readonly expiresAt: number;
}

export interface OneTimeTokenStore {
  /** Returns `false` when its `hash` is taken. */
  insert(token: OneTimeTokenRecord): Promise<boolean>;
  /** Deletes and gives the token, expired or not. Of calls made together, one gets it. */
  take(hash: string, purpose: string): Promise<OneTimeTokenRecord | undefined>;
  /**
   * Gives the token, expired or not, and leaves it there. Without this, one that is only looked at is taken and put
   * back.
   */
  find?(hash: string, purpose: string): Promise<OneTimeTokenRecord | undefined>;
  removeOf(accountId: string, purpose: string): Promise<void>;
}

/** An OAuth client, or the link between an account and its identity at a provider. */
export interface DocumentRecord {
  readonly kind: string;
  /** Unique within its kind, and at most 255 characters. */
  readonly name: string;
  readonly accountId: string | undefined;
  readonly details: Details;
}

export interface DocumentStore {
  /** Returns `false` when its name is taken. */
  insert(document: DocumentRecord): Promise<boolean>;
  find(kind: string, name: string): Promise<DocumentRecord | undefined>;
  /** By name. */
  list(kind: string): Promise<DocumentRecord[]>;
  /** Returns `false` when there is none. */
  remove(kind: string, name: string): Promise<boolean>;
  /** Of every kind. */
  removeOf(accountId: string): Promise<void>;
}

export interface AuditRecord {
  /** At most 64 hexadecimal digits. */
  readonly id: string;
  readonly userId: string | undefined;
  readonly actorId?: string | undefined;
  readonly organizationId?: string | undefined;
  readonly action: string;
  readonly details: Details;
  readonly expiresAt: number;
}

export interface AuditFilter {
  readonly userId: string | undefined;
  /** A store may pass over this and the next. Other events are then read, and left out afterwards. */
  readonly actorId?: string | undefined;
  readonly organizationId?: string | undefined;
  readonly action: string | undefined;
  /** The least `id`, and one that is above all. */
  readonly from: string | undefined;
  readonly below: string | undefined;
  readonly limit: number;
}

export interface AuditStore {
  /** All or none. After a failure the same list comes again, and must not be stored twice. */
  append(records: readonly AuditRecord[]): Promise<void>;
  /** Their `details`, the highest `id` first. */
  query(filter: AuditFilter): Promise<Details[]>;
}

export interface OpenStore {
  readonly store: AuthStore;
  /** Leaves open what the application handed in. */
  close(): Promise<void>;
}
