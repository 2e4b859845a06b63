import { OWNER } from '../../access/member/member-roles.js';
import { memberTarget } from '../../access/member/membership-cache.js';
import { invalidField } from '../../accounts/bodies/field-errors.js';
import { carryOut } from '../../accounts/lifecycle/table.js';
import {
  type Actor,
  type OrganizationChange,
  type OrganizationMember,
  toUserId,
} from '../../accounts/organizations-port.js';
import { AuthError } from '../../core/auth-error.js';
import type { Clock } from '../../core/clock.js';
import type { OrganizationAction } from '../../core/event-actions.js';
import type { Fields } from '../../core/values.js';
import type { MemberRecord, OrganizationStore } from '../../stores/organization-store.js';
import type { RowSets } from '../../stores/row-sets.js';
import type { HookCalls } from './hook-calls.js';
import type { MemberCounts } from './member-counts.js';
import type { MemberList } from './member-list.js';
import type { Metadata } from './metadata.js';
import { type OpenInvitations, organizationsOf } from './open-invitations.js';
import type { OrganizationAccess } from './organization-access.js';
import { toOrganization } from './organization.js';
import { MOST_MEMBERSHIPS, type OrganizationSettings } from './organizations.options.js';
import type { People } from './people.js';

const OWNERS_PAGE = 500;

/** Adds, changes and removes members, and keeps every organization an owner. Its arguments come unchecked. */
export class Members {
  constructor(
    private readonly store: OrganizationStore,
    private readonly rows: RowSets,
    private readonly counts: MemberCounts,
    private readonly access: OrganizationAccess,
    private readonly list: MemberList,
    private readonly hooks: HookCalls,
    private readonly metadata: Metadata,
    private readonly invitations: OpenInvitations,
    private readonly people: People,
    private readonly settings: OrganizationSettings,
    private readonly clock: Clock,
  ) {}

  async roleOf(id: unknown, userId: unknown): Promise<string | undefined> {
    return (await this.access.memberOf(id, toUserId(userId)))?.role;
  }

  /** For the application. One who is there already gets the role. */
  async add(id: unknown, given: unknown, wanted: unknown): Promise<OrganizationMember> {
    const userId = toUserId(given);
    const role = this.access.readRole(wanted ?? this.settings.roles.lowest);
    const add = async ({ organization: { id: organizationId } }: OrganizationChange): Promise<MemberRecord> => {
      const known = await this.access.memberOf(organizationId, userId);
      return known
        ? this.change(known, role, undefined)
        : this.admit({ organizationId, userId, role, email: undefined }, undefined);
    };
    return this.describe(await this.access.change(id, undefined, OWNER, add, userId));
  }

  /** The caller holds the user's lock and the organization's. `spend` runs once there is room, and `data` goes into the event. */
  async admit(
    given: Omit<MemberRecord, 'createdAt'>,
    actor: Actor | undefined,
    spend?: () => Promise<void>,
    data?: Fields,
  ): Promise<MemberRecord> {
    requireRoomFor(await this.store.membershipsOf(given.userId));
    const memberCount = await this.counts.take(given.organizationId, this.hooks.has('beforeAddMember'));
    await this.hooks.ask('beforeAddMember', actor, () => this.forHook(given), { memberCount });
    await spend?.();
    const member = { ...given, createdAt: Math.floor(this.clock.now()) };
    await this.store.saveMember(member);
    await this.access.announce(member.organizationId, member.userId);
    await this.record('member_add', member, actor, { role: member.role, ...data });
    for (const part of this.access.parts) await part.afterJoin?.(member);
    await this.hooks.tell('afterAddMember', actor, () => this.forHook(member));
    return member;
  }

  /** Changes `role`, `customRoles` or both. */
  async update(id: unknown, userId: unknown, given: Fields, actor?: Actor): Promise<OrganizationMember> {
    const role =
      given.role === undefined && given.customRoles !== undefined ? undefined : this.access.readRole(given.role);
    const assigner = this.access.parts.find((part) => part.setCustomRoles !== undefined);
    if (given.customRoles !== undefined && !assigner)
      throw invalidField('customRoles', 'customRoles must be left out, because organizations have none here');
    const update = async (change: OrganizationChange): Promise<MemberRecord> => {
      const member = await this.access.existingMember(id, userId);
      for (const each of [member.role, role ?? member.role]) this.access.requireRole(change.own.role, each);
      if (given.customRoles !== undefined) await assigner?.setCustomRoles?.(change, member, given.customRoles);
      return this.change(member, role ?? member.role, actor);
    };
    return this.describe(
      await this.access.change(id, actor, this.settings.roles.leastFor('updateMember'), update, userId),
    );
  }

  remove(id: unknown, userId: unknown, actor?: Actor): Promise<void> {
    const { roles } = this.settings;
    const remove = async ({ own }: OrganizationChange): Promise<void> => {
      const member = await this.access.existingMember(id, userId);
      this.access.requireRole(own.role, member.role);
      await this.drop(member, actor);
    };
    return this.access.change(
      id,
      actor,
      actor?.userId === userId ? roles.lowest : roles.leastFor('removeMember'),
      remove,
      userId,
    );
  }

  /** Records an event about a member, with their name. */
  async record(
    action: OrganizationAction,
    member: MemberRecord,
    actor: Actor | undefined,
    data: Fields,
  ): Promise<void> {
    this.access.record(action, member.organizationId, actor, data, {
      userId: member.userId,
      name: await this.people.nameOf(member),
    });
  }

  /** Runs `work` as a change, while neither the user's memberships nor any of their organizations can change. */
  holdAllOf<T>(userId: string, work: (memberships: MemberRecord[]) => Promise<T>): Promise<T> {
    return this.access.hold([userId], [], async () => {
      const ids = organizationsOf(await this.store.membershipsOf(userId));
      return this.access.hold([], ids, async () => work(await this.store.membershipsOf(userId)));
    });
  }

  /** Refuses the removal of an account that an organization needs. */
  requireNoLastOwner(userId: string): Promise<void> {
    return this.holdAllOf(userId, async (memberships) => {
      const ids = await this.ownedAlone(userId, memberships);
      if (ids.length === 0) return;
      const names = (await this.store.findAll(ids)).map(({ name, id }) => `${JSON.stringify(name)} (${id})`).sort();
      throw new AuthError('last_owner', {
        message: `This account is the last owner of ${names.join(', ')}. Hand over or delete that first.`,
      });
    });
  }

  /** Otherwise an organization would lose its only owner in a moment. */
  async requireStaying(userId: string): Promise<void> {
    if ((await this.people.leaving()).includes(userId))
      throw new AuthError('not_found', { message: 'This account is being removed.' });
  }

  /** The ids of those of these organizations in which the user is the only owner who is not being removed. */
  async ownedAlone(userId: string, memberships: readonly MemberRecord[]): Promise<string[]> {
    const owned = organizationsOf(memberships.filter(({ role }) => role === OWNER));
    if (owned.length === 0) return [];
    const shared = new Set(await this.rows.withOtherMember(owned, OWNER, [userId, ...(await this.people.leaving())]));
    return owned.filter((id) => !shared.has(id));
  }

  /** It tells `watch`, before it reads an owner, under which targets a change to that owner is announced. */
  async hasEnabledOwner(organizationId: string, watch: (targets: readonly string[]) => void): Promise<boolean> {
    for (
      let after = '', page;
      (page = await this.store.members(organizationId, after, OWNERS_PAGE, OWNER)).length > 0;
      after = page.at(-1)?.userId ?? ''
    )
      for (const { userId } of page.filter(({ role }) => role === OWNER)) {
        watch([memberTarget(userId), this.people.accountIdOf(userId) ?? userId]);
        if ((await this.people.isEnabled(userId)) && (await this.roleOf(organizationId, userId)) === OWNER) return true;
      }
    return false;
  }

  /** Takes the memberships away, with their teams and custom roles. `name` is the user's, for the events. */
  async delete(
    userId: string,
    memberships: readonly MemberRecord[],
    name: string | undefined,
    actor?: Actor,
  ): Promise<void> {
    const ids = organizationsOf(memberships);
    if (ids[0] === undefined) return;
    await this.rows.removeMemberships(userId, ids);
    for (const part of this.access.parts) await part.removeMemberships?.(userId, ids);
    await this.access.announce(ids[0], userId);
    for (const member of memberships) {
      this.access.record('member_remove', member.organizationId, actor, {}, { userId, name });
      await this.hooks.tell('afterRemoveMember', actor, () => this.forHook(member));
    }
  }

  /** The change holds the organization's lock. */
  async change(member: MemberRecord, role: string, actor: Actor | undefined): Promise<MemberRecord> {
    if (role === member.role) return member;
    if (await this.isLastOwner(member)) throw new AuthError('last_owner');
    await this.invitations.withdrawSentBy(member.userId, [member], role);
    await this.store.saveMember({ ...member, role });
    await this.access.announce(member.organizationId, member.userId);
    await this.record('member_role', member, actor, { from: member.role, to: role });
    return { ...member, role };
  }

  /** The change holds the user's lock and the organization's. */
  async drop(member: MemberRecord, actor: Actor | undefined): Promise<void> {
    if (await this.isLastOwner(member)) throw new AuthError('last_owner');
    const [{ userId }, memberships] = [member, [member]];
    return carryOut('memberRemoved', {
      deleteSentInvitations: () => this.invitations.withdrawSentBy(userId, memberships, undefined),
      deleteReceivedInvitations: () => this.invitations.withdrawSentTo(userId, memberships),
      deleteMemberships: async () => this.delete(userId, memberships, await this.people.nameOf(member), actor),
    });
  }

  private async isLastOwner(member: MemberRecord): Promise<boolean> {
    return (await this.ownedAlone(member.userId, [member])).length > 0;
  }

  private async describe(member: MemberRecord): Promise<OrganizationMember> {
    return (await this.list.describe([member]))[0] as OrganizationMember;
  }

  private async forHook({ organizationId, userId, role, email }: Omit<MemberRecord, 'createdAt'>): Promise<unknown[]> {
    return [
      await this.metadata.addTo(toOrganization(await this.access.existing(organizationId))),
      { userId, role, email },
    ];
  }
}

export function requireRoomFor(memberships: readonly MemberRecord[]): void {
  if (memberships.length >= MOST_MEMBERSHIPS)
    throw new AuthError('limit_reached', {
      message: `A user can be in ${MOST_MEMBERSHIPS} organizations. Leave one first.`,
    });
}
