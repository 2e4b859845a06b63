export interface ApiKeyRecord {
  readonly id: string;
  /** Of the key. Unique. */
  readonly hash: string;
  readonly ownerKind: 'account' | 'organization';
  readonly ownerId: string;
  /** Its name, scopes and the like. */
  readonly details: Readonly<Record<string, unknown>>;
  readonly createdAt: number;
  /** `sweep` deletes it after that. `Number.MAX_SAFE_INTEGER` for one that does not expire. */
  readonly expiresAt: number;
  readonly usedAt: number | undefined;
}

export type KeyOwner = Pick<ApiKeyRecord, 'ownerKind' | 'ownerId'>;

export interface ApiKeyStore {
  insert(key: ApiKeyRecord): Promise<void>;
  findByHash(hash: string): Promise<ApiKeyRecord | undefined>;
  /** By `id`. */
  listOf(owner: KeyOwner): Promise<ApiKeyRecord[]>;
  /** `usedAt` only ever rises. It passes over keys that are gone. */
  recordUses(uses: readonly { readonly id: string; readonly usedAt: number }[]): Promise<void>;
  remove(id: string): Promise<void>;
  removeOf(owner: KeyOwner): Promise<void>;
}
