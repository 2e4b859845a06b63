import type { AccountCore } from '../../accounts/account-core.js';
import { handlersFor } from '../../accounts/endpoints/handlers.js';
import type { RunningFeature } from '../../accounts/feature.js';
import { MemberLinks } from '../../accounts/member-links.js';
import { NamedRows } from '../../accounts/named-rows.js';
import { actorOf, type OrganizationPart, type OrganizationsPort } from '../../accounts/organizations-port.js';
import { ownTable } from '../../stores/sql/sql-table.js';
import type { FeatureTables } from '../../stores/tables.js';
import { CUSTOM_ROLES } from './custom-roles.endpoints.js';
import { CustomRoles, type RoleRow } from './custom-roles.js';

export function startCustomRoles(
  { store, added, clock }: AccountCore,
  tables: FeatureTables,
  most: number,
): RunningFeature {
  const rows = new NamedRows<RoleRow>(ownTable(store, tables, 'custom_roles'), 'role', most);
  const links = new MemberLinks<'role_id'>(ownTable(store, tables, 'custom_role_members'), 'role_id');
  const roles = new CustomRoles(added.organizations as OrganizationsPort, rows, links, clock);

  const part: OrganizationPart = {
    holdingsOf: (members) => roles.holdingsOf(members),
    setCustomRoles: (change, member, ids) => roles.assign(change, member, ids),
    removeMemberships: (userId, organizationIds) => links.removeMemberships(userId, organizationIds),
    async removeOrganization(id) {
      await links.removeOrganization(id);
      await rows.table.remove({ organization_id: id });
    },
  };

  return {
    implementation: roles,
    adds: { organizationParts: [part] },
    handlers: handlersFor(CUSTOM_ROLES, {
      customRoles: ({ params, sent }) => roles.list(params.id, sent()),
      createCustomRole: ({ request, params, sent }) => roles.create(params.id, sent(), actorOf(request)),
      updateCustomRole: ({ request, params, sent }) => roles.update(params.id, params.roleId, sent(), actorOf(request)),
      removeCustomRole: ({ request, params }) => roles.remove(params.id, params.roleId, actorOf(request)),
    }),
  };
}
