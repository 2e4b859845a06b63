import type { OrganizationMember } from '../../accounts/organizations-port.js';
import type { AccountQuery, Page } from '../../accounts/users/account-query.js';
import type { UserId } from '../../accounts/users/user-provider.js';

export interface Team {
  id: string;
  name: string;
  createdAt: Date;
}

/** What `TeamsService` does. It is apart from that class, which is always loaded. */
interface TeamCalls {
  list(id: unknown, query: unknown): Promise<Page<Team>>;
  create(id: unknown, given: unknown): Promise<Team>;
  update(id: unknown, teamId: unknown, given: unknown): Promise<Team>;
  remove(id: unknown, teamId: unknown): Promise<void>;
  members(id: unknown, teamId: unknown, query: unknown): Promise<Page<OrganizationMember>>;
  setMember(id: unknown, teamId: unknown, userId: unknown, isIn: boolean): Promise<void>;
}

type Paging = Pick<AccountQuery, 'limit' | 'cursor'>;

/**
 * Manages teams from the application's own code. A method rejects with `not_found` for a team or a member that is not the organization's.
 *
 * @example
 * const team = await teams.create(organization.id, { name: 'Design' });
 * await teams.addMember(organization.id, team.id, user.id);
 */
export class TeamsService {
  /** @internal */
  constructor(private readonly configured: TeamCalls | undefined) {}

  async list(organizationId: string, paging?: Paging): Promise<Page<Team>> {
    return this.calls.list(organizationId, paging);
  }

  async create(organizationId: string, team: { name: string }): Promise<Team> {
    return this.calls.create(organizationId, team);
  }

  async update(organizationId: string, teamId: string, changes: { name: string }): Promise<Team> {
    return this.calls.update(organizationId, teamId, changes);
  }

  async remove(organizationId: string, teamId: string): Promise<void> {
    await this.calls.remove(organizationId, teamId);
  }

  async members(organizationId: string, teamId: string, paging?: Paging): Promise<Page<OrganizationMember>> {
    return this.calls.members(organizationId, teamId, paging);
  }

  async addMember(organizationId: string, teamId: string, userId: UserId): Promise<void> {
    await this.calls.setMember(organizationId, teamId, userId, true);
  }

  async removeMember(organizationId: string, teamId: string, userId: UserId): Promise<void> {
    await this.calls.setMember(organizationId, teamId, userId, false);
  }

  private get calls(): TeamCalls {
    if (this.configured) return this.configured;
    throw new Error('TeamsService is switched off. Set organizations: { teams: true } in the options of AuthModule.');
  }
}
