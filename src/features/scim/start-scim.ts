import type { AccountCore } from '../../accounts/account-core.js';
import { handlersFor } from '../../accounts/endpoints/handlers.js';
import type { RunningFeature } from '../../accounts/feature.js';
import {
  type DomainsPort,
  type OrganizationPart,
  type OrganizationsPort,
  actorOf,
  readGivenRole,
} from '../../accounts/organizations-port.js';
import { pageOf } from '../../accounts/users/paging.js';
import type { User } from '../../accounts/users/user-source.js';
import type { Fields } from '../../core/values.js';
import { ownTable } from '../../stores/sql/sql-table.js';
import type { OwnTable } from '../../stores/tables.js';
import { Directories } from './directories.js';
import { DirectoryGroups } from './directory-groups.js';
import { DirectoryUsers } from './directory-users.js';
import { GroupGrants } from './grants.js';
import { Provisioning } from './provisioning.js';
import { RequestLog } from './request-log.js';
import { addressKey, attributesOf } from './resource-rows.js';
import { scimAction } from './scim-action.js';
import { ScimRouter } from './scim-router.js';
import { type DirectoryGroupRow, SCIM_TABLES, type ScimTables } from './scim-tables.js';
import { DIRECTORIES, type DirectoryGroup } from './scim.endpoints.js';

// They may hold the address of someone whose account the directory never came to know.
const ERASABLE = [
  { table: 'auth_directory_users', key: 'id', column: 'attributes' },
  { table: 'auth_directory_requests', key: 'id', column: 'details' },
];

/** `protocol` has the names of SCIM's own endpoints. */
export function startScim(core: AccountCore, protocol: readonly string[]): RunningFeature {
  const organizations = core.added.organizations as OrganizationsPort;
  const table = <Row extends object>(name: string): OwnTable<Row> => ownTable(core.store, SCIM_TABLES, name);
  const tables: ScimTables = {
    directories: table('directories'),
    users: table('directory_users'),
    groups: table('directory_groups'),
    members: table('directory_members'),
    dismissals: table('directory_dismissals'),
    requests: table('directory_requests'),
  };
  const directories = new Directories(core, organizations, tables);
  const grants = new GroupGrants(core, organizations, tables);
  const provisioning = new Provisioning(core, organizations, core.added.domains as DomainsPort, tables, grants);
  const groups = new DirectoryGroups(core, directories, tables, grants);
  const users = new DirectoryUsers(core, organizations, directories, tables, provisioning);
  const requests = new RequestLog(tables.requests, core.clock);
  const action = scimAction(core, directories, new ScimRouter([users, groups]), requests);
  core.storage.sweepers.push((time) => requests.sweep(time));

  const part: OrganizationPart = {
    hasDismissed: async (id, email) =>
      (await tables.dismissals.find({ organization_id: id, address_key: addressKey(id, email) })) !== undefined,
    keepsTeam: async (id) => (await tables.groups.find({ team_id: id })) !== undefined,
    afterJoin: (member) => provisioning.afterJoin(member),
    removeOrganization: (id) => directories.removeAllOf(id),
  };
  const exportPart = async ({ id }: User): Promise<Fields> => ({
    directories: (await tables.users.all({ account_id: id })).map((row) => ({
      organizationId: row.organization_id,
      attributes: attributesOf(row),
    })),
  });
  return {
    adds: {
      organizationParts: [part],
      eventColumns: ERASABLE,
      exportParts: [exportPart],
      endDirectoryTokens: (accountId) => directories.endTokensOf(organizations.userIdOf(accountId)),
    },
    handlers: {
      ...Object.fromEntries(protocol.map((name) => [name, action])),
      ...handlersFor(DIRECTORIES, {
        directories: ({ params, sent }) => directories.list(params.id, sent()),
        createDirectory: ({ request, params, sent }) => directories.create(params.id, sent(), actorOf(request)),
        updateDirectory: ({ request, params, sent }) =>
          directories.update(params.id, params.directoryId, sent(), actorOf(request)),
        removeDirectory: ({ request, params }) => directories.remove(params.id, params.directoryId, actorOf(request)),
        rotateDirectoryToken: ({ request, params }) =>
          directories.rotate(params.id, params.directoryId, actorOf(request)),
        directoryRequests: async ({ params }) => requests.of(await directories.existing(params.id, params.directoryId)),
        async directoryGroups({ params, sent }) {
          const { id } = await directories.existing(params.id, params.directoryId);
          return pageOf((await tables.groups.all({ directory_id: id })).map(toGroup), sent(), (group) => group.id);
        },
        updateDirectoryGroup: ({ request, params, sent }) =>
          directories.manage(
            'updateDirectoryGroup',
            params.id,
            params.directoryId,
            actorOf(request),
            async (change, directory) => {
              const { role: given = '' } = sent();
              const role = given === null ? null : readGivenRole(organizations.roles, given, 'role', change.own);
              const group = toGroup(await groups.setRole(directory, params.groupId, role));
              await organizations.record('directory_update', change, {
                directoryId: directory.id,
                groupId: group.id,
                name: group.name,
                role,
              });
              return group;
            },
          ),
      }),
    },
  };
}

function toGroup(row: DirectoryGroupRow): DirectoryGroup {
  return {
    id: row.id,
    name: String(attributesOf(row).displayName),
    role: row.role ?? undefined,
    teamId: row.team_id ?? undefined,
  };
}
