import { randomUUID } from 'node:crypto';
import { readLabel } from '../../accounts/bodies/text-rules.js';
import type { MemberLinks } from '../../accounts/member-links.js';
import type { NamedRow, NamedRows } from '../../accounts/named-rows.js';
import type {
  Actor,
  OrganizationChange,
  OrganizationMember,
  OrganizationsPort,
  OrganizationPart,
} from '../../accounts/organizations-port.js';
import type { Page } from '../../accounts/users/account-query.js';
import { cutPage, pageOf, readPaging } from '../../accounts/users/paging.js';
import { AuthError } from '../../core/auth-error.js';
import type { Clock } from '../../core/clock.js';
import type { MemberRecord } from '../../stores/organization-store.js';
import { TEAMS } from './teams.endpoints.js';
import type { Team } from './teams.service.js';

// For more members, one announcement has everybody's memberships read anew.
const MOST_ANNOUNCED = 20;

/** Makes teams and puts members into them. Its arguments come unchecked. */
export class Teams {
  constructor(
    private readonly organizations: OrganizationsPort,
    private readonly teams: NamedRows<NamedRow>,
    private readonly links: MemberLinks<'team_id'>,
    private readonly parts: readonly OrganizationPart[],
    private readonly clock: Clock,
  ) {}

  async list(id: unknown, query: unknown): Promise<Page<Team>> {
    const all = await this.teams.of((await this.organizations.existing(id)).id);
    return pageOf(all.map(toTeam), query, (team) => team.id);
  }

  async create(id: unknown, given: unknown, actor?: Actor): Promise<Team> {
    const name = readLabel(given, 'name');
    return this.organizations.change('createTeam', id, actor, async (change) => {
      const row = {
        id: randomUUID(),
        organization_id: change.organization.id,
        name,
        created_at: Math.floor(this.clock.now()),
      };
      await this.teams.add(row);
      await this.organizations.record('team_create', change, { teamId: row.id, name });
      return toTeam(row);
    });
  }

  async update(id: unknown, teamId: unknown, given: unknown, actor?: Actor): Promise<Team> {
    const name = readLabel(given, 'name');
    return this.change('updateTeam', id, teamId, actor, async (change, before) => {
      await this.teams.replace({ ...before, name });
      if (name !== before.name)
        await this.organizations.record('team_update', change, {
          teamId: before.id,
          name,
          from: before.name,
          to: name,
        });
      return toTeam({ ...before, name });
    });
  }

  remove(id: unknown, teamId: unknown, actor?: Actor): Promise<void> {
    return this.change('removeTeam', id, teamId, actor, async (change, team) => {
      for (const part of this.parts)
        if (await part.keepsTeam?.(team.id))
          throw new AuthError('in_use', {
            message: "This team is a group of the organization's directory. Delete it there.",
          });
      await this.links.removeAll(team.id);
      await this.teams.table.remove({ id: team.id });
      await this.organizations.announce(team.organization_id);
      await this.organizations.record('team_remove', change, { teamId: team.id, name: team.name });
    });
  }

  async members(id: unknown, teamId: unknown, query: unknown): Promise<Page<OrganizationMember>> {
    const { limit, after } = readPaging(query);
    const team = await this.teams.existing((await this.organizations.existing(id)).id, teamId);
    const size = Math.min(limit, 999);
    const { items, ...rest } = cutPage(await this.links.holders(team.id, after, size + 1), size, (row) => row.user_id);
    const found = await this.organizations.membersAmong(
      team.organization_id,
      items.map((row) => row.user_id),
    );
    const members = await this.organizations.describeMembers(found);
    return { items: members.filter(({ teams }) => teams?.includes(team.id)), ...rest };
  }

  /** It does nothing for a member who is in the team already, or is not and is to leave it. */
  setMember(id: unknown, teamId: unknown, userId: unknown, isIn: boolean, actor?: Actor): Promise<void> {
    return this.change(
      isIn ? 'addTeamMember' : 'removeTeamMember',
      id,
      teamId,
      actor,
      async (change, team) => {
        const member = await this.organizations.existingMember(team.organization_id, userId);
        const [held = []] = await this.links.of([member]);
        if (held.includes(team.id) === isIn) return;
        await (isIn ? this.links.add(team.id, member) : this.links.remove(team.id, member));
        await this.organizations.announce(team.organization_id, member.userId);
        const action = isIn ? 'team_member_add' : 'team_member_remove';
        await this.organizations.record(action, change, { teamId: team.id, name: team.name }, member);
      },
      userId,
    );
  }

  /** As `setMember` for many, within a change that holds the organization's lock. */
  async setMembers(id: string, teamId: string, members: readonly MemberRecord[], isIn: boolean): Promise<void> {
    const { name } = await this.teams.existing(id, teamId);
    const held = await this.links.of(members);
    const moved = members.filter((_, index) => held[index]?.includes(teamId) !== isIn);
    if (moved.length === 0) return;
    await (isIn ? this.links.addEach(teamId, moved) : this.links.removeEach(teamId, moved));
    if (moved.length > MOST_ANNOUNCED) await this.organizations.announce(id);
    else for (const { userId } of moved) await this.organizations.announce(id, userId);
    this.organizations.recordEach(isIn ? 'team_member_add' : 'team_member_remove', id, { teamId, name }, moved);
  }

  private change<T>(
    endpoint: keyof typeof TEAMS,
    id: unknown,
    teamId: unknown,
    actor: Actor | undefined,
    work: (change: OrganizationChange, team: NamedRow) => Promise<T>,
    about?: unknown,
  ): Promise<T> {
    const withTeam = async (change: OrganizationChange): Promise<T> =>
      work(change, await this.teams.existing(change.organization.id, teamId));
    return this.organizations.change(endpoint, id, actor, withTeam, about);
  }
}

function toTeam({ id, name, created_at }: NamedRow): Team {
  return { id, name, createdAt: new Date(created_at) };
}
