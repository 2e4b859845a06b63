import { LRUCache } from 'lru-cache';
import type { Clock } from '../../core/clock.js';
import type { MaybeAsync } from '../../core/maybe-async.js';
import { CACHED_MS } from '../../core/revocation.js';
import type { RevocationList } from '../../identity/revocation-list.js';
import type { Memberships } from './member-roles.js';

// A user takes about three times what a membership or a team does. Full, the cache holds about 20 MB.
const MOST_UNITS = 200_000;
const UNITS_PER_USER = 3;
// What a revocation's target has room for.
const LONGEST_ID = 240;

interface Entry {
  readonly memberships: Memberships;
  until: number;
}

/** All memberships of a user are read at once, so an organization that a request makes up costs no query. */
export class MembershipCache {
  private readonly entries = new LRUCache<string, Entry>({ maxSize: MOST_UNITS, sizeCalculation: sizeOf });
  private readonly loading = new Map<string, Promise<Memberships>>();

  /** With `renewsBehind`, an old entry goes on serving while it is read anew. That is for a list which misses no change. */
  constructor(
    private readonly read: (userId: string) => Promise<Memberships>,
    revocations: RevocationList,
    private readonly clock: Clock,
    private readonly renewsBehind = false,
  ) {
    revocations.listeners.push(({ target }) => this.forget(target));
  }

  find(userId: string): MaybeAsync<Memberships> {
    const entry = this.entries.get(userId);
    if (entry && this.clock.now() < entry.until) return entry.memberships;
    if (!entry || !this.renewsBehind) return this.loading.get(userId) ?? this.load(userId);
    entry.until = this.clock.now() + CACHED_MS;
    this.load(userId).catch(() => undefined);
    return entry.memberships;
  }

  clear(): void {
    this.entries.clear();
    this.loading.clear();
  }

  private load(userId: string): Promise<Memberships> {
    const until = this.clock.now() + CACHED_MS;
    const loading = this.read(userId)
      .then((memberships) => {
        // A change that was announced meanwhile may be missing from the answer.
        if (this.loading.get(userId) === loading) this.entries.set(userId, { memberships, until });
        return memberships;
      })
      .finally(() => this.loading.get(userId) === loading && this.loading.delete(userId));
    this.loading.set(userId, loading);
    return loading;
  }

  private forget(target: string): void {
    const [, kind, id] = /^(member|organization):(.*)$/s.exec(target) ?? [];
    if (id === undefined) return;
    if (kind === 'member' && id !== '') {
      this.entries.delete(id);
      this.loading.delete(id);
      return;
    }
    this.loading.clear();
    for (const [userId, { memberships }] of [...this.entries.entries()])
      if (kind === 'member' ? userId.length > LONGEST_ID : memberships.has(id)) this.entries.delete(userId);
  }
}

function sizeOf({ memberships }: Entry): number {
  return [...memberships.values()].reduce((sum, { teams }) => sum + 1 + (teams?.length ?? 0), UNITS_PER_USER);
}

/** What a change to a user's memberships is announced under. */
export function memberTarget(userId: string): string {
  return `member:${userId.length > LONGEST_ID ? '' : userId}`;
}

/** What a change is announced under that may concern any member of the organization. */
export function organizationTarget(id: string): string {
  return `organization:${id}`;
}
