import type { AccountCore } from '../../accounts/account-core.js';
import { AuthError } from '../../core/auth-error.js';
import { quote } from '../../core/quote.js';
import { type Fields, isUuid } from '../../core/values.js';
import type { OwnTable, Where } from '../../stores/tables.js';
import type { Directories } from './directories.js';
import type { GroupGrants } from './grants.js';
import { GROUP } from './protocol/attributes.js';
import { demandedTexts, testsOf } from './protocol/filter-match.js';
import type { ScimFilter } from './protocol/filter-parser.js';
import { MemberChanges } from './protocol/member-changes.js';
import { type Operation, patched, readOperations } from './protocol/patch.js';
import { Projection } from './protocol/projection.js';
import { ScimError, errorBodyOf } from './protocol/scim-error.js';
import { readResource } from './protocol/values.js';
import type { ResourceKind, ScimCall } from './resource-kind.js';
import { attributesOf, existingRow, inThousands, resourceRow, toResource } from './resource-rows.js';
import type { DirectoryGroupRow, DirectoryRow, ResourceRow, ScimTables } from './scim-tables.js';
import { byKeys } from './search.js';

const MOST_GROUPS = 1_000;
// A page of groups ends with the one that takes it past this.
const MEMBERS_PER_PAGE = 100_000;

// It is stored with the group's attributes, and is what an empty group shows until a PATCH removes the attribute itself.
const NO_MEMBERS = { members: [] };

/** The resource `Groups`. With `organizations.teams`, each is a team. */
export class DirectoryGroups implements ResourceKind<DirectoryGroupRow> {
  readonly type = GROUP;
  readonly table: OwnTable<DirectoryGroupRow>;

  constructor(
    private readonly core: Pick<AccountCore, 'added' | 'clock'>,
    private readonly directories: Directories,
    private readonly tables: ScimTables,
    private readonly grants: GroupGrants,
  ) {
    this.table = tables.groups;
  }

  narrow(directory: DirectoryRow, filter: ScimFilter): Where<DirectoryGroupRow> | undefined {
    const byKey = byKeys(directory, filter, 'displayName');
    return byKey && { ...byKey, directory_id: directory.id };
  }

  async present(
    directory: DirectoryRow,
    rows: readonly DirectoryGroupRow[],
    purpose: ScimFilter | Projection,
  ): Promise<Fields[]> {
    const isAnswer = purpose instanceof Projection;
    const named = isAnswer ? (purpose.has('members') ? undefined : []) : membersNamedIn(purpose);
    const resources: Fields[] = [];
    let count = 0;
    for (const row of rows) {
      if (count > MEMBERS_PER_PAGE && isAnswer) break;
      if (count > MEMBERS_PER_PAGE)
        throw new ScimError('tooMany', 'Among so many members, a filter must ask for one by its value.');
      const places =
        named?.length === 0
          ? []
          : await this.tables.members.all({ group_id: row.id, ...(named && { member_id: { in: named } }) });
      count += places.length;
      const members = places.sort((a, b) => (a.member_id < b.member_id ? -1 : 1)).map(attributesOf);
      resources.push(toResource(directory, GROUP, row, members.length > 0 ? { members } : {}));
    }
    return resources;
  }

  create({ directory }: ScimCall, body: unknown): Promise<DirectoryGroupRow> {
    const { members, ...resource } = readResource(GROUP, body);
    return this.save(directory, undefined, () => ({ ...resource, ...NO_MEMBERS }), MemberChanges.exactly(members));
  }

  replace({ directory }: ScimCall, id: string, body: unknown): Promise<DirectoryGroupRow> {
    const { members, ...resource } = readResource(GROUP, body);
    return this.save(directory, id, () => ({ ...resource, ...NO_MEMBERS }), MemberChanges.exactly(members));
  }

  patch({ directory }: ScimCall, id: string, body: unknown): Promise<DirectoryGroupRow> {
    const operations = readOperations(GROUP, body, id);
    const isOfMembers = ({ path }: Operation): boolean => path[0]?.name === 'members';
    const removesAll = ({ op, where, value }: Operation): boolean => op === 'remove' && !where && value === undefined;
    const changes = new MemberChanges();
    for (const operation of operations.filter(isOfMembers)) changes.apply(operation);
    return this.save(
      directory,
      id,
      (before) =>
        patched(
          GROUP,
          before,
          operations.filter((each) => !isOfMembers(each) || removesAll(each)),
        ),
      changes,
    );
  }

  remove({ directory }: ScimCall, id: string): Promise<void> {
    return this.directories.change(directory, [], undefined, async (current) => {
      const row = await existingRow(this.table, directory, GROUP, id);
      const ids = row.role === null ? [] : await this.memberIdsOf(row);
      await this.tables.members.remove({ group_id: row.id });
      await this.table.remove({ id: row.id });
      if (row.team_id !== null) await this.core.added.teams?.remove(row.organization_id, row.team_id);
      if (ids.length > 0) await this.grants.updateRoles(current, ids);
    });
  }

  /** For the organization's owner. It is a part of a change that holds the organization's lock. */
  async setRole(directory: DirectoryRow, id: string, role: string | null): Promise<DirectoryGroupRow> {
    const row = await existingRow(this.table, directory, GROUP, id);
    await this.table.set({ id: row.id }, { role });
    if (role !== row.role) await this.grants.updateRoles(directory, await this.memberIdsOf(row));
    return { ...row, role };
  }

  private save(
    directory: DirectoryRow,
    id: string | undefined,
    edit: (before: Fields) => Fields,
    changes: MemberChanges,
  ): Promise<DirectoryGroupRow> {
    return this.directories.change(directory, [], undefined, async (current) => {
      const before = id === undefined ? undefined : await existingRow(this.table, directory, GROUP, id);
      const resource = edit(before ? attributesOf(before) : {});
      const shared = resourceRow(directory, before, resource, 'displayName', this.core.clock.now());
      if (shared.name_key !== before?.name_key) await this.requireRoom(shared, before === undefined);
      const row = {
        ...shared,
        role: before?.role ?? null,
        team_id: await this.teamOf(directory, before, String(resource.displayName)),
      };
      await (before ? this.table.set({ id: row.id }, row) : this.table.insertAll([row]));
      const moved = await this.moveMembers(row, changes);
      if (row.role !== null && moved.length > 0) await this.grants.updateRoles(current, moved);
      return row;
    });
  }

  private async requireRoom({ directory_id, name_key }: ResourceRow, isNew: boolean): Promise<void> {
    if (await this.table.find({ directory_id, name_key }))
      throw new ScimError('uniqueness', 'Another group of this directory has this displayName.');
    if (isNew && (await this.table.count({ directory_id })) >= MOST_GROUPS)
      throw new AuthError('limit_reached', {
        message: `A directory can have ${MOST_GROUPS} groups. Remove one first.`,
      });
  }

  /** A team that is there already is never taken over, since things may be shared with it. */
  private async teamOf(
    { organization_id: id }: DirectoryRow,
    before: DirectoryGroupRow | undefined,
    name: string,
  ): Promise<string | null> {
    const { teams } = this.core.added;
    try {
      if (!before) return (await teams?.create(id, name))?.id ?? null;
      if (before.team_id !== null && name !== attributesOf(before).displayName)
        await teams?.rename(id, before.team_id, name);
      return before.team_id;
    } catch (error) {
      if (errorBodyOf(error).detail.startsWith('name is in use'))
        throw new ScimError('uniqueness', 'The organization has a team of this name already. Rename or delete that.');
      throw error;
    }
  }

  /** Returns the ids of those who have come or gone. */
  private async moveMembers(group: DirectoryGroupRow, { isWhole, added, removed }: MemberChanges): Promise<string[]> {
    const { members, users } = this.tables;
    const moved: string[] = [];
    const leaving = isWhole
      ? (await this.memberIdsOf(group)).filter((id) => !added.has(id))
      : [...removed].filter(isUuid);
    for (const ids of inThousands(leaving)) {
      const present = (await members.all({ group_id: group.id, member_id: { in: ids } })).map((row) => row.member_id);
      await members.remove({ group_id: group.id, member_id: { in: present } });
      await this.grants.moveTeam(group, await users.all({ id: { in: present } }), false);
      moved.push(...present);
    }
    for (const ids of inThousands([...added.keys()])) {
      const found = (await users.all({ id: { in: ids.filter(isUuid) } })).filter(
        (user) => user.directory_id === group.directory_id,
      );
      if (found.length < ids.length)
        throw new ScimError(
          'invalidValue',
          `The member ${quote(ids.find((id) => !found.some((user) => user.id === id)))} is no user of this directory.`,
        );
      await members.remove({ group_id: group.id, member_id: { in: ids } });
      await members.insertAll(
        found.map(({ id, account_id }) => ({
          group_id: group.id,
          member_id: id,
          account_id,
          attributes: JSON.stringify(added.get(id)),
        })),
      );
      await this.grants.moveTeam(group, found, true);
      moved.push(...ids);
    }
    return moved;
  }

  private async memberIdsOf({ id }: DirectoryGroupRow): Promise<string[]> {
    return (await this.tables.members.all({ group_id: id })).map((row) => row.member_id);
  }
}

/** The ids of the only members that the filter can tell from no member. Returns undefined if it needs all. */
function membersNamedIn(filter: ScimFilter): string[] | undefined {
  const named = testsOf(filter, 'members').map((test) => demandedTexts(test, 'members.value'));
  return named.includes(undefined) ? undefined : named.flat().filter(isUuid);
}
