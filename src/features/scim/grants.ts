import { type MemberRoles, OWNER } from '../../access/member/member-roles.js';
import type { AccountCore } from '../../accounts/account-core.js';
import type { OrganizationsPort } from '../../accounts/organizations-port.js';
import type { JobKind } from '../../stores/jobs/job.js';
import { inThousands } from './resource-rows.js';
import type { DirectoryGroupRow, DirectoryRow, DirectoryUserRow, ScimTables } from './scim-tables.js';

// Each may ask the application for a name, and so makes the change run once more.
const ROLES_PER_CHANGE = 20;

/** Gives members the teams and the role that their groups stand for. Each method is a part of a change that holds the organization's lock. */
export class GroupGrants {
  private readonly later: JobKind<{ readonly directoryId: string; readonly ids: readonly string[] }>;

  constructor(
    private readonly core: Pick<AccountCore, 'storage' | 'added'>,
    private readonly organizations: OrganizationsPort,
    private readonly tables: ScimTables,
  ) {
    this.later = core.storage.jobs.define('directory-roles', {
      describe: ({ directoryId }) =>
        `Some members have not got the roles of their groups in the directory ${directoryId}`,
      atOnce: 1,
      run: async ({ directoryId: id, ids }) => {
        const directory = await tables.directories.find({ id });
        if (directory)
          await organizations.members.hold(directory.organization_id, undefined, () =>
            this.settleRoles(directory, ids),
          );
      },
    });
  }

  /** For up to a thousand users who have come into the group, or have left it. */
  async moveTeam(group: DirectoryGroupRow, users: readonly DirectoryUserRow[], isIn: boolean): Promise<void> {
    const { teams } = this.core.added;
    const userIds = users.flatMap(({ user_id: id, active }) => (id !== null && (active || !isIn) ? [id] : []));
    if (!teams || group.team_id === null || userIds.length === 0) return;
    await teams.setMembers(
      group.organization_id,
      group.team_id,
      await this.organizations.membersAmong(group.organization_id, [...new Set(userIds)]),
      isIn,
    );
  }

  /** For a user who has just become a member, or whose member has just been found. */
  async restore(directory: DirectoryRow, user: DirectoryUserRow): Promise<void> {
    const ids = (await this.tables.members.all({ member_id: user.id })).map((row) => row.group_id);
    if (ids.length === 0) return;
    await this.tables.members.set({ member_id: user.id }, { account_id: user.account_id });
    for (const group of await this.tables.groups.all({ id: { in: ids } })) await this.moveTeam(group, [user], true);
    await this.tables.users.set({ id: user.id }, { granted_role: null });
    await this.settleRoles(directory, [user.id]);
  }

  /** For the users with these ids. Beyond the first few, jobs do it. */
  async updateRoles(directory: DirectoryRow, ids: readonly string[]): Promise<void> {
    const [first = [], ...rest] = inThousands(ids, ROLES_PER_CHANGE);
    await this.settleRoles(directory, first);
    for (const part of rest) this.later.add({ directoryId: directory.id, ids: part });
  }

  /** A directory takes back only the role that it has given, and leaves owners alone. */
  private async settleRoles(directory: DirectoryRow, ids: readonly string[]): Promise<void> {
    const { tables, organizations } = this;
    const { roles } = organizations;
    const mapped = (await tables.groups.all({ directory_id: directory.id })).filter(({ role }) => role !== null);
    const places = await tables.members.all({ group_id: { in: mapped.map(({ id }) => id) }, member_id: { in: ids } });
    for (const { id, user_id: userId, active, granted_role: granted } of await tables.users.all({ id: { in: ids } })) {
      const held = mapped.filter((group) =>
        places.some((place) => place.member_id === id && place.group_id === group.id),
      );
      const wanted = roles.names.find((name) => held.some(({ role }) => role === name)) ?? null;
      const [member] =
        userId === null || !active || wanted === granted
          ? []
          : await organizations.membersAmong(directory.organization_id, [userId]);
      if (!member) continue;
      await tables.users.set({ id }, { granted_role: wanted });
      const isOurs = member.role === (granted ?? directory.default_role);
      if (member.role !== OWNER && (isOurs || (wanted !== null && roles.includes(wanted, member.role))))
        await organizations.members.setRole(member, wanted ?? defaultRoleOf(directory, roles));
    }
  }
}

/** The options may have lost the role since. */
export function defaultRoleOf({ default_role: role }: DirectoryRow, roles: MemberRoles): string {
  return roles.names.includes(role) ? role : roles.lowest;
}
