import type { AccountCore } from '../../accounts/account-core.js';
import { handlersFor } from '../../accounts/endpoints/handlers.js';
import type { RunningFeature } from '../../accounts/feature.js';
import { MemberLinks } from '../../accounts/member-links.js';
import { type NamedRow, NamedRows } from '../../accounts/named-rows.js';
import {
  actorOf,
  type OrganizationPart,
  type OrganizationsPort,
  type TeamsPort,
} from '../../accounts/organizations-port.js';
import { ownTable } from '../../stores/sql/sql-table.js';
import type { FeatureTables } from '../../stores/tables.js';
import { TEAMS } from './teams.endpoints.js';
import { Teams } from './teams.js';

export function startTeams({ store, added, clock }: AccountCore, tables: FeatureTables, most: number): RunningFeature {
  const rows = new NamedRows<NamedRow>(ownTable(store, tables, 'teams'), 'team', most);
  const links = new MemberLinks<'team_id'>(ownTable(store, tables, 'team_members'), 'team_id');
  const teams = new Teams(added.organizations as OrganizationsPort, rows, links, added.organizationParts, clock);
  const port: TeamsPort = {
    create: (id, name) => teams.create(id, { name }),
    rename: (id, teamId, name) => teams.update(id, teamId, { name }),
    remove: (id, teamId) => teams.remove(id, teamId),
    setMembers: (id, teamId, members, isIn) => teams.setMembers(id, teamId, members, isIn),
  };

  const part: OrganizationPart = {
    holdingsOf: async (members) => (await links.of(members)).map((ids) => ({ teams: ids })),
    removeMemberships: (userId, organizationIds) => links.removeMemberships(userId, organizationIds),
    async removeOrganization(id) {
      await links.removeOrganization(id);
      await rows.table.remove({ organization_id: id });
    },
  };

  return {
    implementation: teams,
    adds: { teams: port, organizationParts: [part] },
    handlers: handlersFor(TEAMS, {
      teams: ({ params, sent }) => teams.list(params.id, sent()),
      createTeam: ({ request, params, sent }) => teams.create(params.id, sent(), actorOf(request)),
      updateTeam: ({ request, params, sent }) => teams.update(params.id, params.teamId, sent(), actorOf(request)),
      removeTeam: ({ request, params }) => teams.remove(params.id, params.teamId, actorOf(request)),
      teamMembers: ({ params, sent }) => teams.members(params.id, params.teamId, sent()),
      addTeamMember: ({ request, params }) =>
        teams.setMember(params.id, params.teamId, params.userId, true, actorOf(request)),
      removeTeamMember: ({ request, params }) =>
        teams.setMember(params.id, params.teamId, params.userId, false, actorOf(request)),
    }),
  };
}
