import { OWNER } from '../../access/member/member-roles.js';
import type { Feature } from '../../accounts/feature.js';
import { MEMBER_LINK_COLUMNS } from '../../accounts/member-links.js';
import { NAMED_COLUMNS } from '../../accounts/named-rows.js';
import { limitOfPart } from '../../accounts/organization-parts.js';
import { builtInTables } from '../../stores/tables.js';
import { CustomRolesService } from './custom-roles.service.js';

const ROLE_TABLES = builtInTables('roles', [
  { createTable: 'custom_roles', columns: { ...NAMED_COLUMNS, permissions: 'text' }, primaryKey: ['id'] },
  { table: 'custom_roles', createIndex: ['organization_id'] },
  {
    createTable: 'custom_role_members',
    columns: { role_id: 'string', ...MEMBER_LINK_COLUMNS },
    primaryKey: ['role_id', 'user_id'],
  },
  { table: 'custom_role_members', createIndex: ['user_id', 'organization_id'] },
  { table: 'custom_role_members', createIndex: ['organization_id'] },
]);

/** The roles that an organization defines for itself: the option `organizations.customRoles`. */
export const customRoles: Feature = {
  id: 'custom-roles',
  after: ['organizations'],
  tables: ROLE_TABLES,
  service: CustomRolesService,
  texts: () => import('./texts.js'),
  async configure({ earlier, root }) {
    const most = limitOfPart(earlier, 'customRoles', 50);
    if (most === undefined) return undefined;
    const permissions = earlier.find(({ memberRoles }) => memberRoles)?.memberRoles?.permissionsOf(OWNER) ?? [];
    if (permissions.length === 0)
      root.problems.add(
        'organizations.customRoles',
        'are made of organizations.permissions, and there are none. Add some.',
      );
    return {
      endpoints: (await import('./custom-roles.endpoints.js')).CUSTOM_ROLES,
      pages: async () => ({ PAGES: (await import('./custom-roles.pages.js')).pagesOf(permissions) }),
      tables: ROLE_TABLES,
      start: async (core) => (await import('./start-custom-roles.js')).startCustomRoles(core, ROLE_TABLES, most),
    };
  },
};
