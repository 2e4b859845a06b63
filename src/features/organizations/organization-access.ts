import { type MemberAccess, type MemberRoles, OWNER } from '../../access/member/member-roles.js';
import { memberTarget, organizationTarget } from '../../access/member/membership-cache.js';
import type { AccountCore } from '../../accounts/account-core.js';
import { invalidField } from '../../accounts/bodies/field-errors.js';
import { requireUnrevoked, signedIn } from '../../accounts/endpoints/callers.js';
import type { Actor, Holdings, OrganizationChange, OrganizationPart } from '../../accounts/organizations-port.js';
import { accountName, actorOfRequest } from '../../accounts/users/change-event.js';
import { usableId } from '../../accounts/users/user-source.js';
import { plainAddress } from '../../core/address.js';
import { AuthError } from '../../core/auth-error.js';
import type { OrganizationAction } from '../../core/event-actions.js';
import { quote } from '../../core/quote.js';
import type { Fields } from '../../core/values.js';
import type { MemberRecord, OrganizationRecord, OrganizationStore } from '../../stores/organization-store.js';

/** In one order, so that two changes cannot wait for each other. */
export function locksOf(userIds: readonly string[], organizationIds: readonly string[]): string[] {
  return [
    ...userIds.toSorted().map((id) => `member ${id}`),
    ...organizationIds.toSorted().map((id) => `organization ${id}`),
  ];
}

/** Lets one change to an organization run at a time, on all instances, and only for someone who may make it then. */
export class OrganizationAccess {
  constructor(
    private readonly core: Pick<AccountCore, 'changes' | 'revoker' | 'events' | 'announcer' | 'added'>,
    private readonly store: OrganizationStore,
    private readonly roles: MemberRoles,
  ) {}

  get parts(): readonly OrganizationPart[] {
    return this.core.added.organizationParts;
  }

  async find(id: unknown): Promise<OrganizationRecord | undefined> {
    const text = usableId(id);
    return text === undefined ? undefined : (await this.store.findAll([text]))[0];
  }

  async existing(id: unknown): Promise<OrganizationRecord> {
    const organization = await this.find(id);
    if (organization) return organization;
    throw new AuthError('not_found', { message: 'There is no organization with this id.' });
  }

  async memberOf(organizationId: unknown, userId: string): Promise<MemberRecord | undefined> {
    return (await this.store.membershipsOf(userId)).find((member) => member.organizationId === organizationId);
  }

  async existingMember(organizationId: unknown, userId: unknown): Promise<MemberRecord> {
    const text = usableId(userId);
    const member = text === undefined ? undefined : await this.memberOf(organizationId, text);
    if (member) return member;
    throw new AuthError('not_found', { message: 'The organization has no member with this id.' });
  }

  /** Adds what the other features give each member, such as teams. */
  async withHoldings(members: readonly MemberRecord[]): Promise<(MemberRecord & Holdings)[]> {
    const all = members.map((member) => ({ ...member }));
    for (const part of members.length > 0 ? this.parts : [])
      for (const [index, holdings] of ((await part.holdingsOf?.(members)) ?? []).entries())
        Object.assign(all[index] ?? {}, holdings);
    return all;
  }

  /** All memberships of a user, with what they have there and what is asked of them. */
  async membershipsOf(userId: string): Promise<(MemberRecord & Holdings)[]> {
    const all = await this.withHoldings(usableId(userId) === undefined ? [] : await this.store.membershipsOf(userId));
    for (const part of all.length > 0 ? this.parts : [])
      for (const [index, demands] of ((await part.demandsOf?.(all)) ?? []).entries())
        Object.assign(all[index] ?? {}, demands && { demands });
    return all;
  }

  /** `least` is the role that the actor needs. `about` is the user whose membership it changes. */
  change<T>(
    id: unknown,
    actor: Actor | undefined,
    least: string,
    work: (change: OrganizationChange) => Promise<T>,
    about?: unknown,
  ): Promise<T> {
    const userIds = [actor?.userId, usableId(about)].filter((each) => each !== undefined);
    return this.hold(userIds, [usableId(id) ?? ''], async () => {
      const own = actor && !actor.isAdministrator ? await this.accessOf(id, actor) : this.roles.accessOf(OWNER);
      this.requireRole(own.role, least);
      await this.requireUnrevoked(actor);
      return work({ organization: await this.existing(id), actor, own });
    });
  }

  /** Nobody grants, changes or removes above their own role. */
  requireRole(held: string, wanted: string): void {
    if (!this.roles.includes(held, wanted))
      throw new AuthError('role_missing', {
        message: `This needs the role ${wanted} in the organization.`,
        detail: `expected ${wanted}, received ${held}`,
      });
  }

  readRole(given: unknown): string {
    if (typeof given === 'string' && this.roles.names.includes(given)) return given;
    throw invalidField('role', `role must be one of ${this.roles.names.join(', ')}`);
  }

  /** Runs `work` as a change, while nothing else changes these users' memberships or these organizations. */
  hold<T>(userIds: readonly string[], organizationIds: readonly string[], work: () => Promise<T>): Promise<T> {
    return this.core.changes.run(locksOf(userIds, organizationIds), work);
  }

  /** Under the actor's lock. A recovery of their account takes that too, so it either sees this change or shows here. */
  async requireUnrevoked(actor: Actor | undefined): Promise<void> {
    if (actor) await requireUnrevoked(actor.request, this.core.revoker);
  }

  /** Holds at once here, and on other instances when they next read the store. Without `userId` it is for all members. */
  announce(organizationId: string, userId?: string): Promise<void> {
    return this.core.announcer.announceChange(
      userId === undefined ? organizationTarget(organizationId) : memberTarget(userId),
    );
  }

  /** `about` is whom it concerns, if not the actor. */
  record(
    action: OrganizationAction,
    organizationId: string,
    actor: Actor | undefined,
    data: Fields = {},
    about?: { readonly userId: string; readonly name: string | undefined },
  ): void {
    const by = actorOfRequest(actor?.request);
    const { userId, name } = about ?? {
      userId: actor?.userId,
      name: actor && accountName(signedIn(actor.request).principal),
    };
    this.core.events.emit({
      action,
      outcome: 'success',
      organizationId,
      userId,
      userName: name,
      ...(by.actorId !== userId && by),
      ...(actor?.isAdministrator && { method: 'admin' }),
      address: plainAddress(actor?.request.ip),
      data: { organizationId, ...data },
    });
  }

  private async accessOf(id: unknown, { userId }: Actor): Promise<MemberAccess> {
    const member = await this.memberOf(id, userId);
    if (!member) throw new AuthError('not_member', { detail: `the caller is no longer in ${quote(id)}` });
    return this.roles.accessOf(member.role, (await this.withHoldings([member]))[0]);
  }
}
