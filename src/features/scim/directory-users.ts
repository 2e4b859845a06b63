import type { AccountCore } from '../../accounts/account-core.js';
import { usableName } from '../../accounts/bodies/credentials.js';
import type { OrganizationsPort } from '../../accounts/organizations-port.js';
import type { User } from '../../accounts/users/user-source.js';
import { AuthError } from '../../core/auth-error.js';
import { failureOf } from '../../core/failure.js';
import { foldName } from '../../core/fold-name.js';
import { type Fields, scalarText } from '../../core/values.js';
import type { OwnTable, Where } from '../../stores/tables.js';
import type { Directories } from './directories.js';
import { GROUP, USER } from './protocol/attributes.js';
import { demandedTexts, testsOf } from './protocol/filter-match.js';
import type { ScimFilter } from './protocol/filter-parser.js';
import { patched, readOperations } from './protocol/patch.js';
import { Projection } from './protocol/projection.js';
import { ScimError } from './protocol/scim-error.js';
import { readResource } from './protocol/values.js';
import { Overtaken, type Plan, type Provisioning, type Stated } from './provisioning.js';
import type { ResourceKind, ScimCall } from './resource-kind.js';
import { attributesOf, existingRow, keyOf, locationOf, resourceRow, toResource } from './resource-rows.js';
import type { DirectoryRow, DirectoryUserRow, ResourceRow, ScimTables } from './scim-tables.js';
import { byKeys } from './search.js';

const MOST_ADDRESSES = 10;
// Each lost race means that another request has made the account, or changed this user.
const TRIES = 5;

/** Returns the attributes as they are to be, or undefined to delete the user. It may be asked more than once. */
type Edit = (before: Fields | undefined) => Fields | undefined;

/** The resource `Users`. */
export class DirectoryUsers implements ResourceKind<DirectoryUserRow> {
  readonly type = USER;
  readonly table: OwnTable<DirectoryUserRow>;

  constructor(
    private readonly core: Pick<AccountCore, 'creation' | 'users' | 'clock'>,
    private readonly organizations: OrganizationsPort,
    private readonly directories: Directories,
    private readonly tables: ScimTables,
    private readonly provisioning: Provisioning,
  ) {
    this.table = tables.users;
  }

  narrow(directory: DirectoryRow, filter: ScimFilter): Where<DirectoryUserRow> | undefined {
    const asksForWork = (each: ScimFilter): boolean =>
      demandedTexts(each, 'emails.type')?.every((type) => type === 'work') === true;
    // The type and the value must be asked of the same address.
    const test = (filter.kind === 'and' ? filter.parts : [filter]).find(
      (each) => each.kind === 'some' && asksForWork(each),
    );
    const addresses = test && demandedTexts(test, 'emails.value');
    return (
      byKeys(directory, filter, 'userName') ??
      (addresses && { work_key: { in: addresses.map((each) => keyOf(directory, foldName(each))) } })
    );
  }

  async present(
    directory: DirectoryRow,
    rows: readonly DirectoryUserRow[],
    purpose: ScimFilter | Projection,
  ): Promise<Fields[]> {
    const wantsGroups =
      rows.length > 0 &&
      (purpose instanceof Projection ? purpose.has('groups') : testsOf(purpose, 'groups').length > 0);
    const places = wantsGroups ? await this.tables.members.all({ member_id: { in: rows.map(({ id }) => id) } }) : [];
    const groups = places.length > 0 ? await this.tables.groups.all({ directory_id: directory.id }) : [];
    const names = new Map(groups.map((group) => [group.id, attributesOf(group).displayName]));
    const held = new Map(rows.map(({ id }) => [id, [] as Fields[]]));
    for (const { member_id: id, group_id: value } of places)
      held.get(id)?.push({ value, $ref: locationOf(directory, GROUP, value), display: names.get(value) });
    return rows.map((row) =>
      toResource(directory, USER, row, held.get(row.id)?.length ? { groups: held.get(row.id) } : {}),
    );
  }

  async create(call: ScimCall, body: unknown): Promise<DirectoryUserRow> {
    const resource = { active: true, ...readResource(USER, body) };
    return (await this.save(call, undefined, () => resource)) as DirectoryUserRow;
  }

  async replace(call: ScimCall, id: string, body: unknown): Promise<DirectoryUserRow> {
    const resource = readResource(USER, body);
    return (await this.save(call, id, (before) => ({
      active: before?.active ?? true,
      ...resource,
    }))) as DirectoryUserRow;
  }

  async patch(call: ScimCall, id: string, body: unknown): Promise<DirectoryUserRow> {
    const operations = readOperations(USER, body, id);
    return (await this.save(call, id, (before = {}) => patched(USER, before, operations))) as DirectoryUserRow;
  }

  async remove(call: ScimCall, id: string): Promise<void> {
    await this.save(call, id, () => undefined);
  }

  private async save(call: ScimCall, id: string | undefined, edit: Edit): Promise<DirectoryUserRow | undefined> {
    for (let tries = 0; tries < TRIES; tries++) {
      try {
        return await this.trySave(call, id, edit);
      } catch (error) {
        if (!(error instanceof Overtaken) && failureOf(error).errorCode !== 'account_exists') throw error;
      }
    }
    throw new AuthError('store_unavailable', {
      detail: `a directory's user changed ${TRIES} times during one request`,
    });
  }

  private async trySave(
    { directory, request }: ScimCall,
    id: string | undefined,
    edit: Edit,
  ): Promise<DirectoryUserRow | undefined> {
    const read = async (): Promise<{
      before: DirectoryUserRow | undefined;
      resource: Fields | undefined;
      stated: Stated;
      row: ResourceRow | undefined;
    }> => {
      const before = id === undefined ? undefined : await existingRow(this.table, directory, USER, id);
      const resource = edit(before && { active: before.active, ...attributesOf(before) });
      const row = resource && resourceRow(directory, before, resource, 'userName', this.core.clock.now());
      if (row && row.name_key !== before?.name_key && (await this.table.find({ name_key: row.name_key })))
        throw new ScimError('uniqueness', 'Another user of this directory has this userName.');
      const addresses = addressesIn(resource ?? (before ? attributesOf(before) : {}));
      // Only `active: true` brings someone back, and not the removal of `active: false`.
      const isActive = resource !== undefined && (resource.active ?? before?.active) === true;
      return { before, resource, row, stated: { isActive, addresses } };
    };
    const basisOf = ({ before, stated }: Awaited<ReturnType<typeof read>>): string =>
      JSON.stringify([stated, before?.active, before?.user_id, before?.address_key]);
    const seen = await read();
    const planned = await this.provisioning.plan(directory, seen.before, seen.stated);

    const commit = (plan: Plan): Promise<DirectoryUserRow | undefined> =>
      this.directories.change(directory, this.provisioning.accountLocksOf(plan), plan.userId, async (current) => {
        const now = await read();
        if (basisOf(now) !== basisOf(seen)) throw new Overtaken();
        const { before, resource, stated } = now;
        const link = await this.provisioning.prepare(current, before, plan);
        const work = emailsIn(resource ?? {}).find(({ type }) => foldName(type ?? '') === 'work')?.value;
        const row = now.row && {
          ...now.row,
          ...link,
          active: stated.isActive,
          work_key: work === undefined ? null : keyOf(directory, foldName(work)),
          granted_role: before?.granted_role ?? null,
        };
        await this.write(before, row);
        await this.provisioning.carryOut(current, row, plan);
        return row;
      });
    if (planned.kind !== 'create') return commit(planned);

    let saved: DirectoryUserRow | undefined;
    const complete = async (user: User): Promise<void> => {
      saved = await commit({ kind: 'join', email: planned.email, userId: this.organizations.userIdOf(user.id) });
    };
    const name = this.core.users.keepsProfile ? nameIn(seen.resource ?? {}) : undefined;
    const draft = { username: undefined, email: planned.email, emailVerified: true, profile: name ? { name } : {} };
    await this.core.creation.createProved(draft, { method: 'directory', request }, undefined, {
      complete,
      isInvited: true,
    });
    return saved;
  }

  private async write(before: DirectoryUserRow | undefined, row: DirectoryUserRow | undefined): Promise<void> {
    if (row) return before ? this.table.set({ id: row.id }, row) : this.table.insertAll([row]);
    await this.tables.members.remove({ member_id: before?.id ?? '' });
    await this.table.remove({ id: before?.id ?? '' });
  }
}

function emailsIn({ emails = [] }: Fields): { value?: string; type?: string; primary?: boolean }[] {
  return emails as never;
}

/** The primary address, the one for work, the others, and the `userName` if that is one. */
function addressesIn(resource: Fields): string[] {
  const emails = emailsIn(resource);
  const ordered = [
    ...emails.filter(({ primary }) => primary),
    ...emails.filter(({ type }) => type === 'work'),
    ...emails,
  ];
  const all = [...new Set([...ordered.map(({ value }) => value), resource.userName])].slice(0, MOST_ADDRESSES);
  return all.flatMap((each) => usableName('email', each) ?? []);
}

function nameIn({ displayName, name }: Fields): string | undefined {
  const { formatted, givenName, familyName } = (name ?? {}) as Partial<Record<string, string>>;
  return (scalarText(displayName) ?? formatted ?? [givenName, familyName].join(' '))
    .replace(/\p{Cc}/gu, '')
    .trim()
    .slice(0, 200)
    .replace(/\p{Cs}/gu, '');
}
