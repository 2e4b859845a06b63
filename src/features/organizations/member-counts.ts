import { AuthError } from '../../core/auth-error.js';
import type { AuthStore } from '../../stores/auth-store.js';
import { Documents } from '../../stores/documents.js';
import type { OrganizationStore } from '../../stores/organization-store.js';
import { holderOf } from './organization.js';

// Counting fewer takes less time than keeping a note of them.
const NOTED_FROM = 1_000;
// An instance of an earlier release adds members without a note, so the note is not believed for long.
const RECOUNT_EVERY = 200;

/** Tells whether there is room for a member, without counting a large organization each time. The change holds the organization's lock. */
export class MemberCounts {
  /** A removal is not noted, so `atMost` may be too high and never too low. */
  private readonly notes: Documents<{ readonly atMost: number }>;

  constructor(
    private readonly store: OrganizationStore,
    authStore: AuthStore,
    private readonly most: number,
  ) {
    this.notes = new Documents(authStore, 'member-count');
  }

  /** Counts one more member, or refuses. Returns how many there were, which is exact only with `isExact`. */
  async take(organizationId: string, isExact: boolean): Promise<number> {
    const { most } = this;
    const noted = (await this.notes.find(organizationId))?.details.atMost;
    const isEnough = !isExact && noted !== undefined && noted < most && noted % RECOUNT_EVERY !== 0;
    const count = isEnough ? noted : await this.store.countMembers(organizationId);
    if (count >= most)
      throw new AuthError('limit_reached', { message: `An organization can have ${most} members. Remove one first.` });
    if (noted !== undefined || count >= NOTED_FROM)
      await this.notes.replace(organizationId, { atMost: count + 1 }, holderOf(organizationId));
    return count;
  }
}
