import { randomBytes, randomUUID } from 'node:crypto';
import { OWNER } from '../../access/member/member-roles.js';
import type { AccountCore } from '../../accounts/account-core.js';
import { optionalText, pickFields } from '../../accounts/bodies/body-fields.js';
import { invalidField } from '../../accounts/bodies/field-errors.js';
import { readLabel } from '../../accounts/bodies/text-rules.js';
import { signedIn } from '../../accounts/endpoints/callers.js';
import { type Actor, toUserId } from '../../accounts/organizations-port.js';
import { type Page, readAccountQuery } from '../../accounts/users/account-query.js';
import { cutPage, pageOf, readPaging } from '../../accounts/users/paging.js';
import { AuthError } from '../../core/auth-error.js';
import type { OrganizationRecord, OrganizationStore } from '../../stores/organization-store.js';
import type { HookCalls } from './hook-calls.js';
import { type Members, requireRoomFor } from './members.js';
import { type Metadata, readMetadata } from './metadata.js';
import type { OpenInvitations } from './open-invitations.js';
import type { OrganizationAccess } from './organization-access.js';
import { holderOf, type Organization, toOrganization } from './organization.js';
import type { OrganizationSettings } from './organizations.options.js';
import type { People } from './people.js';

const SLUG = /^[a-z\d]+(-[a-z\d]+)*$/;

/** Makes, renames and deletes organizations. Its arguments come unchecked. */
export class Organizations {
  constructor(
    private readonly core: Pick<AccountCore, 'keyRemoval' | 'store' | 'clock'>,
    private readonly store: OrganizationStore,
    private readonly access: OrganizationAccess,
    private readonly members: Members,
    private readonly invitations: OpenInvitations,
    private readonly people: People,
    private readonly hooks: HookCalls,
    private readonly metadata: Metadata,
    private readonly settings: OrganizationSettings,
  ) {}

  async create(given: unknown, actor?: Actor): Promise<Organization> {
    const name = readLabel(given, 'name');
    const slug = readSlug(given);
    const userId = toUserId(pickFields(given, ['ownerId']).ownerId, 'ownerId');
    const metadata = readMetadata(given);
    const { organizations: most } = this.settings.max;
    return this.access.hold([userId], [], async () => {
      await this.access.requireUnrevoked(actor);
      await this.members.requireStaying(userId);
      const held = await this.store.membershipsOf(userId);
      if (held.filter(({ role }) => role === OWNER).length >= most)
        throw new AuthError('limit_reached', {
          message: `A user can own ${most} organization${most === 1 ? '' : 's'}. Delete or hand over one first.`,
        });
      requireRoomFor(held);
      await this.hooks.ask('beforeCreate', actor, () => [{ name, ownerId: userId }]);
      const id = randomUUID();
      const createdAt = Math.floor(this.core.clock.now());
      const owner = {
        organizationId: id,
        userId,
        role: OWNER,
        email: actor && signedIn(actor.request).principal.email,
        createdAt,
      };
      for (const each of slug === undefined ? slugsFor(name) : [slug]) {
        const record = { id, name, slug: each, createdAt };
        if (!(await this.store.insert(record, owner))) continue;
        if (metadata) await this.metadata.merge(id, metadata);
        await this.access.announce(id, userId);
        await this.members.record('organization_create', owner, actor, { name });
        await this.hooks.tell('afterCreate', actor, () => this.forHook(record), { ownerId: userId });
        return toOrganization(record, OWNER);
      }
      throw slugTaken();
    });
  }

  /** With `userId`, it has their role. */
  async find(id: unknown, userId?: string): Promise<Organization | undefined> {
    const record = await this.access.find(id);
    return (
      record &&
      toOrganization(record, userId === undefined ? undefined : (await this.access.memberOf(id, userId))?.role)
    );
  }

  async findBySlug(slug: unknown): Promise<Organization | undefined> {
    if (!this.store.findBySlug) throw lacking('findBySlug(slug)');
    const record = typeof slug === 'string' && SLUG.test(slug) ? await this.store.findBySlug(slug) : undefined;
    return record && toOrganization(record);
  }

  /** All of them, by slug. */
  async list(query: unknown): Promise<Page<Organization>> {
    if (!this.store.list) throw lacking('list(after, limit, search)');
    const { limit, after } = readPaging(query);
    const found = await this.store.list(after, limit + 1, readAccountQuery(pickFields(query, ['search'])).search);
    return cutPage(
      found.map((record) => toOrganization(record)),
      limit,
      ({ slug }) => slug,
    );
  }

  async listOf(userId: unknown, query: unknown): Promise<Page<Organization>> {
    const { items, ...rest } = pageOf(
      await this.store.membershipsOf(toUserId(userId)),
      query,
      ({ organizationId }) => organizationId,
    );
    const records = new Map(
      (await this.store.findAll(items.map(({ organizationId }) => organizationId))).map((record) => [
        record.id,
        record,
      ]),
    );
    return {
      items: items.flatMap(({ organizationId, role }) =>
        [records.get(organizationId) ?? []].flat().map((record) => toOrganization(record, role)),
      ),
      ...rest,
    };
  }

  async update(id: unknown, given: unknown, actor?: Actor): Promise<Organization> {
    const name = pickFields(given, ['name']).name === undefined ? undefined : readLabel(given, 'name');
    const slug = readSlug(given);
    const metadata = readMetadata(given);
    const least = this.settings.roles.leastFor('updateOrganization');
    return this.access.change(id, actor, least, async ({ organization: before, own }) => {
      const after = { ...before, name: name ?? before.name, slug: slug ?? before.slug };
      if (!(await this.store.update(before.id, after))) throw slugTaken();
      if (metadata) await this.metadata.merge(before.id, metadata);
      // Its members see its events, and are not to learn of the metadata.
      if (!metadata || (name ?? slug) !== undefined)
        this.access.record('organization_update', before.id, actor, { name, slug });
      return toOrganization(after, actor && !actor.isAdministrator ? own.role : undefined);
    });
  }

  remove(id: unknown, actor?: Actor): Promise<void> {
    return this.access.change(
      id,
      actor,
      this.settings.roles.leastFor('removeOrganization', 'owner'),
      async ({ organization }) => {
        await this.hooks.ask('beforeRemove', actor, () => this.forHook(organization));
        await this.delete(organization, actor);
      },
    );
  }

  /** For a sign-up that is undone: takes back the memberships since then, and the new organizations that would have no owner. */
  undoSince(userId: string, time: number): Promise<void> {
    return this.members.holdAllOf(userId, async (all) => {
      const memberships = all.filter(({ createdAt }) => createdAt >= time);
      const ownerless = await this.store.findAll(await this.members.ownedAlone(userId, memberships));
      const made = ownerless.filter(({ createdAt }) => createdAt >= time);
      // An invitation to them stays good, for their next try.
      await this.invitations.withdrawSentBy(userId, memberships, undefined);
      await this.members.delete(userId, memberships, await this.people.nameOf({ userId, email: undefined }));
      for (const organization of made) await this.delete(organization, undefined);
    });
  }

  private async delete(organization: OrganizationRecord, actor: Actor | undefined): Promise<void> {
    const { id, name } = organization;
    await this.hooks.tell('afterRemove', actor, () => this.forHook(organization));
    // This comes first, so that a store without transactions never has keys without an organization whose admins could remove them.
    await this.core.keyRemoval.removeOf(id, 'organization');
    for (const part of this.access.parts) await part.removeOrganization?.(id);
    await this.store.remove(id);
    await this.access.announce(id);
    await this.core.store.documents.removeOf(holderOf(id));
    this.access.record('organization_remove', id, actor, { name });
  }

  private async forHook(record: OrganizationRecord): Promise<unknown[]> {
    return [await this.metadata.addTo(toOrganization(record))];
  }
}

function lacking(method: string): Error {
  return new Error(`This needs organizations.${method} of AuthStore, which your store does not have. Add it.`);
}

function readSlug(given: unknown): string | undefined {
  const slug = optionalText(given, 'slug');
  if (slug === undefined || (slug.length <= 64 && SLUG.test(slug))) return slug;
  throw invalidField('slug', 'slug must be at most 64 small letters and digits, with single dashes between');
}

/** The name's own, and then some that are most likely free. */
function slugsFor(name: string): string[] {
  const words = name
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .slice(0, 48)
    .match(/[a-z\d]+/g);
  const base = words?.join('-') ?? 'organization';
  return [base, ...[3, 6].map((bytes) => `${base}-${randomBytes(bytes).toString('hex')}`)];
}

function slugTaken(): AuthError {
  return new AuthError('slug_taken', { fields: { slug: ['slug is taken'] } });
}
