import type { OrganizationMember } from '../../accounts/organizations-port.js';
import type { AccountQuery, Page } from '../../accounts/users/account-query.js';
import type { UserId } from '../../accounts/users/user-provider.js';
import type { Invitations } from './invitations.js';
import type { MemberList } from './member-list.js';
import type { Members } from './members.js';
import type { Metadata } from './metadata.js';
import type { Invitation, Organization, ReceivedInvitation } from './organization.js';
import type { Organizations } from './organizations.js';

/** What `OrganizationsService` does. It is apart from that class, which is always loaded. */
export interface OrganizationCalls {
  readonly organizations: Organizations;
  readonly members: Members;
  readonly memberList: MemberList;
  readonly invitations: Invitations;
  readonly metadata: Metadata;
}

type Paging = Pick<AccountQuery, 'limit' | 'cursor'>;
type Searching = Paging & { search?: string | undefined };
type Changes = Partial<Pick<Organization, 'name' | 'slug' | 'metadata'>>;

/**
 * Manages organizations from the application's own code. A user is named by their `Principal.id`. A method rejects with
 * `not_found` for an unknown organization or member, and with `last_owner` where none would be left.
 *
 * @example
 * const { id } = await organizations.create({ name: 'Support', ownerId: user.id });
 * await organizations.addMember(id, other.id, 'admin');
 */
export class OrganizationsService {
  /** @internal */
  constructor(private readonly configured: OrganizationCalls | undefined) {}

  /** Without `slug`, one is made from the name. */
  async create(organization: Changes & { name: string; ownerId: UserId }): Promise<Organization> {
    return this.calls.metadata.addTo(await this.calls.organizations.create(organization));
  }

  async find(id: string): Promise<Organization | undefined> {
    const found = await this.calls.organizations.find(id);
    return found && this.calls.metadata.addTo(found);
  }

  async findBySlug(slug: string): Promise<Organization | undefined> {
    const found = await this.calls.organizations.findBySlug(slug);
    return found && this.calls.metadata.addTo(found);
  }

  /** All organizations by slug, without their metadata. `search` is a part of the name or the slug. */
  async list(query?: Searching): Promise<Page<Organization>> {
    return this.calls.organizations.list(query);
  }

  /** The user's organizations, each with their role and without its metadata. */
  async listOf(userId: UserId, paging?: Paging): Promise<Page<Organization>> {
    return this.calls.organizations.listOf(userId, paging);
  }

  /** `metadata` is merged into what is there, and `null` takes a field away. */
  async update(id: string, changes: Changes): Promise<Organization> {
    return this.calls.metadata.addTo(await this.calls.organizations.update(id, changes));
  }

  /** With its members, invitations, teams, custom roles, webhooks and API keys. */
  async remove(id: string): Promise<void> {
    await this.calls.organizations.remove(id);
  }

  /** `search` is a part of a username or an email. */
  async members(id: string, query?: Searching): Promise<Page<OrganizationMember>> {
    return this.calls.memberList.page(id, query);
  }

  /** Returns undefined for one who is no member. */
  async roleOf(id: string, userId: UserId): Promise<string | undefined> {
    return this.calls.members.roleOf(id, userId);
  }

  /** Default: the lowest role. One who is a member already gets the role. */
  async addMember(id: string, userId: UserId, role?: string): Promise<OrganizationMember> {
    return this.calls.members.add(id, userId, role);
  }

  async setRole(id: string, userId: UserId, role: string): Promise<OrganizationMember> {
    return this.calls.members.update(id, userId, { role });
  }

  /** Gives the member exactly these, by their ids. */
  async setCustomRoles(id: string, userId: UserId, customRoles: readonly string[]): Promise<OrganizationMember> {
    return this.calls.members.update(id, userId, { customRoles });
  }

  async removeMember(id: string, userId: UserId): Promise<void> {
    await this.calls.members.remove(id, userId);
  }

  async invite(id: string, invitation: { email: string; role?: string }): Promise<Invitation> {
    return this.calls.invitations.send(id, invitation);
  }

  /** The open invitations to an address. Show them only to someone who has proved that it is theirs. */
  async invitationsTo(email: string, paging?: Paging): Promise<Page<ReceivedInvitation>> {
    return this.calls.invitations.listReceived(typeof email === 'string' ? email : undefined, paging);
  }

  private get calls(): OrganizationCalls {
    if (this.configured) return this.configured;
    throw new Error('OrganizationsService is switched off. Set organizations: true in the options of AuthModule.');
  }
}
