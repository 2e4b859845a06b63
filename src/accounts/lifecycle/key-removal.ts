import { organizationTarget } from '../../access/member/membership-cache.js';
import type { ApiKeyRecord, KeyOwner } from '../../stores/api-key-store.js';
import type { AuthStore } from '../../stores/auth-store.js';
import { rowSetsOf } from '../../stores/bulk-store.js';
import type { Announcer } from '../sessions/announcer.js';

/** Deletes API keys. It does so also where the option `apiKeys` is off, since another instance may have it on. */
export class KeyRemoval {
  constructor(
    private readonly store: AuthStore,
    private readonly announcer: Announcer,
  ) {}

  async removeOf(ownerId: string, ownerKind: KeyOwner['ownerKind'] = 'account'): Promise<void> {
    const { apiKeys } = this.store;
    if (!apiKeys || (await apiKeys.listOf({ ownerKind, ownerId })).length === 0) return;
    await apiKeys.removeOf({ ownerKind, ownerId });
    await this.announcer.announceChange(ownerKind === 'account' ? ownerId : organizationTarget(ownerId));
  }

  /** Removes those of these organizations' keys that the user has made. `userId` is a `Principal.id`. */
  async removeMadeBy(userId: string, organizationIds: readonly string[]): Promise<void> {
    const rows = rowSetsOf(this.store);
    const made = (await rows.apiKeysOf(organizationIds)).filter(({ details }) => details.createdBy === userId);
    await rows.removeApiKeys(made.map(({ id }) => id));
    for (const key of made) await this.announcer.announceChange(keySubject(key));
  }
}

/** What a change to a key is announced under, and the id of an organization's key as a caller. */
export function keySubject({ id }: Pick<ApiKeyRecord, 'id'>): string {
  return `api-key:${id}`;
}
