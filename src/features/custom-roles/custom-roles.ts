import { randomUUID } from 'node:crypto';
import { OWNER } from '../../access/member/member-roles.js';
import { pickFields } from '../../accounts/bodies/body-fields.js';
import { invalidField } from '../../accounts/bodies/field-errors.js';
import { readLabel } from '../../accounts/bodies/text-rules.js';
import type { MemberLinks } from '../../accounts/member-links.js';
import type { NamedRow, NamedRows } from '../../accounts/named-rows.js';
import type { Actor, Holdings, OrganizationChange, OrganizationsPort } from '../../accounts/organizations-port.js';
import type { Page } from '../../accounts/users/account-query.js';
import { pageOf } from '../../accounts/users/paging.js';
import { AuthError } from '../../core/auth-error.js';
import type { Clock } from '../../core/clock.js';
import { foldName } from '../../core/fold-name.js';
import { quote } from '../../core/quote.js';
import { isList } from '../../core/values.js';
import type { MemberRecord } from '../../stores/organization-store.js';
import type { CustomRole } from './custom-roles.service.js';

export interface RoleRow extends NamedRow {
  /** A JSON array. */
  permissions: string;
}

const ROLES_PER_QUERY = 1_000;

/** Defines roles and gives them to members. Nobody defines, changes or gives one with a permission that they lack. Its arguments come unchecked. */
export class CustomRoles {
  constructor(
    private readonly organizations: OrganizationsPort,
    private readonly roles: NamedRows<RoleRow>,
    private readonly links: MemberLinks<'role_id'>,
    private readonly clock: Clock,
  ) {}

  async list(id: unknown, query: unknown): Promise<Page<CustomRole>> {
    const all = await this.roles.of((await this.organizations.existing(id)).id);
    return pageOf(
      all.map((row) => this.describe(row)),
      query,
      (role) => role.id,
    );
  }

  async create(id: unknown, given: unknown, actor?: Actor): Promise<CustomRole> {
    const [name, permissions] = [this.readName(given), this.readPermissions(given)];
    return this.organizations.change('createCustomRole', id, actor, async (change) => {
      requireHeld(change, permissions);
      const row = {
        id: randomUUID(),
        organization_id: change.organization.id,
        name,
        permissions: JSON.stringify(permissions),
        created_at: Math.floor(this.clock.now()),
      };
      await this.roles.add(row);
      await this.organizations.record('custom_role_create', change, { roleId: row.id, name, permissions });
      return this.describe(row);
    });
  }

  async update(id: unknown, roleId: unknown, given: unknown, actor?: Actor): Promise<CustomRole> {
    const sent = pickFields(given, ['name', 'permissions']);
    const newName = sent.name === undefined ? undefined : this.readName(given);
    const newPermissions = sent.permissions === undefined ? undefined : this.readPermissions(given);
    return this.organizations.change('updateCustomRole', id, actor, async (change) => {
      const before = await this.roles.existing(change.organization.id, roleId);
      const from = this.permissionsOf(before);
      const [name, to] = [newName ?? before.name, newPermissions ?? from];
      requireHeld(change, [...from, ...to]);
      const after = { ...before, name, permissions: newPermissions ? JSON.stringify(to) : before.permissions };
      await this.roles.replace(after);
      if (newPermissions) await this.organizations.announce(before.organization_id);
      await this.organizations.record('custom_role_update', change, { roleId: before.id, name, from, to });
      return this.describe(after);
    });
  }

  remove(id: unknown, roleId: unknown, actor?: Actor): Promise<void> {
    return this.organizations.change('removeCustomRole', id, actor, async (change) => {
      const role = await this.roles.existing(change.organization.id, roleId);
      requireHeld(change, this.permissionsOf(role));
      await this.links.removeAll(role.id);
      await this.roles.table.remove({ id: role.id });
      await this.organizations.announce(role.organization_id);
      await this.organizations.record('custom_role_remove', change, { roleId: role.id, name: role.name });
    });
  }

  /** Gives the member exactly these. */
  async assign(change: OrganizationChange, member: MemberRecord, ids: unknown): Promise<void> {
    const all = await this.roles.of(member.organizationId);
    // A form sends one ticked box as a text.
    const given = typeof ids === 'string' ? [ids] : ids;
    if (!isList(given) || !given.every((id) => all.some((role) => role.id === id)))
      throw invalidField('customRoles', "customRoles must be a list of the ids of this organization's roles");
    const [held = []] = await this.links.of([member]);
    const [before, after] = [all.filter(({ id }) => held.includes(id)), all.filter(({ id }) => given.includes(id))];
    const added = after.filter((role) => !before.includes(role));
    const removed = before.filter((role) => !after.includes(role));
    if (added.length + removed.length === 0) return;
    requireHeld(
      change,
      added.flatMap((role) => this.permissionsOf(role)),
    );
    for (const { id } of added) await this.links.add(id, member);
    for (const { id } of removed) await this.links.remove(id, member);
    await this.organizations.announce(member.organizationId, member.userId);
    const [from, to] = [before, after].map((roles) => roles.map(({ name }) => name).sort());
    await this.organizations.record(
      'member_custom_roles',
      change,
      { customRoles: after.map(({ id }) => id), from, to },
      member,
    );
  }

  async holdingsOf(members: readonly MemberRecord[]): Promise<Holdings[]> {
    const held = await this.links.of(members);
    const ids = [...new Set(held.flat())];
    const permissions = new Map<string, string[]>();
    for (let at = 0; at < ids.length; at += ROLES_PER_QUERY)
      for (const row of await this.roles.table.all({ id: { in: ids.slice(at, at + ROLES_PER_QUERY) } }))
        permissions.set(row.id, this.permissionsOf(row));
    return held.map((customRoles) => ({
      customRoles,
      permissions: [...new Set(customRoles.flatMap((id) => permissions.get(id) ?? []))],
    }));
  }

  private get offered(): readonly string[] {
    return this.organizations.roles.permissionsOf(OWNER);
  }

  /** Without those that the options no longer have. */
  private permissionsOf(row: RoleRow): string[] {
    return (JSON.parse(row.permissions) as string[]).filter((each) => this.offered.includes(each));
  }

  private readName(given: unknown): string {
    const name = readLabel(given, 'name');
    if (this.organizations.roles.names.some((rank) => foldName(rank) === foldName(name)))
      throw invalidField('name', 'name is in use already');
    return name;
  }

  private readPermissions(given: unknown): string[] {
    const { permissions: sent } = pickFields(given, ['permissions']);
    const permissions = typeof sent === 'string' ? [sent] : sent;
    if (isList(permissions) && permissions.every((each) => this.offered.includes(each as string)))
      return this.offered.filter((each) => permissions.includes(each));
    throw invalidField('permissions', `permissions must be a list of ${this.offered.join(', ')}`);
  }

  private describe(row: RoleRow): CustomRole {
    return { id: row.id, name: row.name, permissions: this.permissionsOf(row), createdAt: new Date(row.created_at) };
  }
}

function requireHeld({ own }: OrganizationChange, permissions: readonly string[]): void {
  const lacking = [...new Set(permissions)].filter((each) => !own.permissions.includes(each));
  if (lacking.length > 0)
    throw new AuthError('permission_missing', {
      message: `You can pass on only what you have, and you lack ${lacking.join(', ')}.`,
      detail: `expected the permissions ${quote(lacking)}, received ${quote(own.permissions)}`,
    });
}
