import type { Feature } from '../../accounts/feature.js';
import { MEMBER_LINK_COLUMNS } from '../../accounts/member-links.js';
import { NAMED_COLUMNS } from '../../accounts/named-rows.js';
import { limitOfPart } from '../../accounts/organization-parts.js';
import { builtInTables } from '../../stores/tables.js';
import { TeamsService } from './teams.service.js';

// Applications may join these tables, so `docs/own-tables.md` promises their columns.
const TEAM_TABLES = builtInTables('teams', [
  { createTable: 'teams', columns: NAMED_COLUMNS, primaryKey: ['id'] },
  { table: 'teams', createIndex: ['organization_id'] },
  {
    createTable: 'team_members',
    columns: { team_id: 'string', ...MEMBER_LINK_COLUMNS },
    primaryKey: ['team_id', 'user_id'],
  },
  { table: 'team_members', createIndex: ['user_id', 'organization_id'] },
  { table: 'team_members', createIndex: ['organization_id'] },
]);

/** The teams within an organization: the option `organizations.teams`. */
export const teams: Feature = {
  id: 'teams',
  after: ['organizations'],
  tables: TEAM_TABLES,
  service: TeamsService,
  texts: () => import('./texts.js'),
  async configure({ earlier }) {
    const most = limitOfPart(earlier, 'teams', 200);
    if (most === undefined) return undefined;
    return {
      endpoints: (await import('./teams.endpoints.js')).TEAMS,
      pages: () => import('./teams.pages.js'),
      tables: TEAM_TABLES,
      start: async (core) => (await import('./start-teams.js')).startTeams(core, TEAM_TABLES, most),
    };
  },
};
