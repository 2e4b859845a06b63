import { randomUUID } from 'node:crypto';
import type { MemberRoles } from '../../access/member/member-roles.js';
import { hashOfToken } from '../../accounts/opaque-token.js';
import { isSameAddress } from '../../accounts/users/login-name.js';
import { mailAddressOf } from '../../accounts/users/user-source.js';
import type { Clock } from '../../core/clock.js';
import type { ApiKeyRecord } from '../../stores/api-key-store.js';
import type { AuthStore } from '../../stores/auth-store.js';
import { rowSetsOf } from '../../stores/bulk-store.js';
import { partOf } from '../../stores/custom-store.js';
import { Documents } from '../../stores/documents.js';
import type { InvitationRecord, MemberRecord, OrganizationStore } from '../../stores/organization-store.js';
import type { RowSets } from '../../stores/row-sets.js';
import { holderOf } from './organization.js';
import type { People } from './people.js';

// An invitation that a key has sent names the key in its id, which every store keeps. That id is a UUID of version 8
// (RFC 9562 §5.8) whose first 60 bits are those of the key's id. Any other invitation's is of version 4.
const VERSION_AT = 14;
const KEY_PART_END = 18;

/** `keyId` is that of the key which sends the invitation, if one does. */
export function newInvitationId(keyId: string | undefined): string {
  return keyId === undefined ? randomUUID() : keyPartOf(keyId) + randomUUID().slice(KEY_PART_END);
}

function keyPartOf(keyId: string): string {
  return `${keyId.slice(0, VERSION_AT)}8${keyId.slice(VERSION_AT + 1, KEY_PART_END)}`;
}

/** Knows which invitations still hold, and withdraws those that must not. */
export class OpenInvitations {
  private readonly store: OrganizationStore;
  private readonly rows: RowSets;
  /** For a member who was removed: the invitations that were open then. */
  private readonly removals: Documents<{ readonly closed: readonly string[] }>;

  constructor(
    private readonly authStore: AuthStore,
    private readonly people: People,
    private readonly roles: MemberRoles,
    private readonly clock: Clock,
  ) {
    this.store = partOf(authStore, 'organizations');
    this.rows = rowSetsOf(authStore);
    this.removals = new Documents(authStore, 'member-removal');
  }

  async of(organizationId: string): Promise<InvitationRecord[]> {
    return this.openAmong(await this.store.invitations(organizationId));
  }

  /** Those that have not expired, and have not lost the key that sent them. */
  async openAmong(all: readonly InvitationRecord[]): Promise<InvitationRecord[]> {
    const unexpired = all.filter(({ expiresAt }) => this.clock.now() < expiresAt);
    const isByKey = ({ id }: InvitationRecord): boolean => id[VERSION_AT] === '8';
    const live = new Set<string>();
    for (const sender of new Set(unexpired.filter(isByKey).map(({ invitedBy }) => invitedBy ?? '')))
      for (const { id, expiresAt } of await this.keysOf(sender))
        if (this.clock.now() < expiresAt) live.add(keyPartOf(id));
    return unexpired.filter((each) => !isByKey(each) || live.has(each.id.slice(0, KEY_PART_END)));
  }

  /** Withdraws those that the member has sent, and could not send with `role`. */
  async withdrawSentBy(userId: string, memberships: readonly MemberRecord[], role: string | undefined): Promise<void> {
    const all = await this.rows.invitationsOf(organizationsOf(memberships));
    const sent = all.filter((each) => each.invitedBy === userId && !maySend(this.roles, role, each));
    await this.rows.removeInvitations(sent.map(({ id }) => id));
  }

  /** Withdraws those to the member's addresses. They may hold one to another address, so the rest are closed to them. */
  async withdrawSentTo(userId: string, memberships: readonly MemberRecord[], known?: string): Promise<void> {
    const all = await this.rows.invitationsOf(organizationsOf(memberships));
    if (all.length === 0) return;
    const account = known === undefined ? await this.people.accountOf(userId) : undefined;
    const joinedAs = new Map(memberships.map(({ organizationId, email }) => [organizationId, email]));
    const theirs: string[] = [];
    const others = new Map<string, string[]>();
    for (const { id, organizationId, email } of all) {
      const addresses = [joinedAs.get(organizationId), account ? mailAddressOf(account) : known];
      if (addresses.some((address) => isSameAddress(email, address))) theirs.push(id);
      else others.set(organizationId, [...(others.get(organizationId) ?? []), id]);
    }
    await this.rows.removeInvitations(theirs);
    await this.removals.replaceAll(
      [...others].map(([id, closed]) => ({
        name: removalName(id, userId),
        accountId: holderOf(id),
        details: { closed },
      })),
    );
  }

  /** Whether it was already there when this user was last removed from the organization. */
  async isClosedTo(userId: string, { id, organizationId }: InvitationRecord): Promise<boolean> {
    return (await this.removals.find(removalName(organizationId, userId)))?.details.closed.includes(id) ?? false;
  }

  private async keysOf(userId: string): Promise<ApiKeyRecord[]> {
    const ownerId = this.people.accountIdOf(userId);
    return ownerId === undefined
      ? []
      : ((await this.authStore.apiKeys?.listOf({ ownerKind: 'account', ownerId })) ?? []);
  }
}

export function organizationsOf(memberships: readonly MemberRecord[]): string[] {
  return memberships.map(({ organizationId }) => organizationId);
}

export function maySend(roles: MemberRoles, held: string | undefined, { role }: InvitationRecord): boolean {
  return held !== undefined && roles.includes(held, roles.leastFor('invite')) && roles.includes(held, role);
}

function removalName(organizationId: string, userId: string): string {
  return hashOfToken(JSON.stringify([organizationId, userId]));
}
