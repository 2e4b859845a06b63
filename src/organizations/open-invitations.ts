import { randomUUID } from 'node:crypto';
import type { MemberRoles } from '../access/member/member-roles.js';
import { hashOfToken } from '../accounts/opaque-token.js';
import { isSameAddress } from '../accounts/users/login-name.js';
import { mailAddressOf } from '../accounts/users/user-source.js';
import type { Clock } from '../core/clock.js';
import { asList } from '../core/values.js';
import type { ApiKeyRecord, ApiKeyStore } from '../stores/api-key-store.js';
import type { DocumentStore } from '../stores/auth-store.js';
import type { InvitationRecord, MemberRecord, OrganizationStore } from '../stores/organization-store.js';
import { replaceDocument } from '../stores/replace-document.js';
import type { People } from './people.js';

// It is stored, so it must never change.
const REMOVAL = 'member-removal';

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
  constructor(
    private readonly store: OrganizationStore,
    private readonly documents: DocumentStore,
    private readonly keys: ApiKeyStore | undefined,
    private readonly people: People,
    private readonly roles: MemberRoles,
    private readonly clock: Clock,
  ) {}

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
  async withdrawSentBy({ organizationId, userId }: MemberRecord, role: string | undefined): Promise<void> {
    for (const invitation of await this.store.invitations(organizationId))
      if (invitation.invitedBy === userId && !maySend(this.roles, role, invitation))
        await this.store.removeInvitation(invitation.id);
  }

  /** Withdraws those to the member's addresses. They may hold one to another address, so the rest are closed to them. */
  async withdrawSentTo({ organizationId, userId, email }: MemberRecord): Promise<void> {
    const all = await this.store.invitations(organizationId);
    if (all.length === 0) return;
    const account = await this.people.accountOf(userId);
    const addresses = [email, account && mailAddressOf(account)];
    const theirs = all.filter((invitation) => addresses.some((address) => isSameAddress(invitation.email, address)));
    for (const { id } of theirs) await this.store.removeInvitation(id);

    const closed = all.filter((each) => !theirs.includes(each)).map(({ id }) => id);
    const removal = {
      kind: REMOVAL,
      name: removalName(organizationId, userId),
      accountId: holderOf(organizationId),
      details: { closed },
    };
    if (closed.length > 0) await replaceDocument(this.documents, removal);
  }

  /** Whether it was already there when this user was last removed from the organization. */
  async isClosedTo(userId: string, { id, organizationId }: InvitationRecord): Promise<boolean> {
    const removal = await this.documents.find(REMOVAL, removalName(organizationId, userId));
    return asList(removal?.details.closed).includes(id);
  }

  /** For an organization that has been deleted. */
  forgetRemovals(organizationId: string): Promise<void> {
    return this.documents.removeOf(holderOf(organizationId));
  }

  private async keysOf(userId: string): Promise<ApiKeyRecord[]> {
    const ownerId = this.people.accountIdOf(userId);
    return ownerId === undefined ? [] : ((await this.keys?.listOf({ ownerKind: 'account', ownerId })) ?? []);
  }
}

export function maySend(roles: MemberRoles, held: string | undefined, { role }: InvitationRecord): boolean {
  return held !== undefined && roles.includes(held, roles.manager) && roles.includes(held, role);
}

function removalName(organizationId: string, userId: string): string {
  return hashOfToken(JSON.stringify([organizationId, userId]));
}

/** No account's id begins like this. */
function holderOf(organizationId: string): string {
  return `organization:${organizationId}`;
}
