import { optionalText, pickFields } from '../../accounts/bodies/body-fields.js';
import { readEmail } from '../../accounts/bodies/credentials.js';
import { invalidField } from '../../accounts/bodies/field-errors.js';
import { signedIn } from '../../accounts/endpoints/callers.js';
import { newOpaqueToken } from '../../accounts/opaque-token.js';
import type { Actor } from '../../accounts/organizations-port.js';
import type { LinkPreview, SignUpStep } from '../../accounts/ports.js';
import type { Page } from '../../accounts/users/account-query.js';
import { isSameAddress, loginKey, spellingsOf } from '../../accounts/users/login-name.js';
import { pageOf } from '../../accounts/users/paging.js';
import { AuthError } from '../../core/auth-error.js';
import type { Clock } from '../../core/clock.js';
import type { Fields } from '../../core/values.js';
import type { AuthRequest } from '../../identity/auth-request.js';
import { type Caller, callerOf } from '../../identity/caller.js';
import type { InvitationRecord, OrganizationStore } from '../../stores/organization-store.js';
import { collect } from '../../stores/row-sets.js';
import type { HookCalls } from './hook-calls.js';
import type { InvitationMails } from './invitation-mails.js';
import type { Members } from './members.js';
import type { Metadata } from './metadata.js';
import { maySend, newInvitationId, type OpenInvitations } from './open-invitations.js';
import { locksOf, type OrganizationAccess } from './organization-access.js';
import { type Invitation, type ReceivedInvitation, toOrganization } from './organization.js';
import type { OrganizationSettings } from './organizations.options.js';
import type { People } from './people.js';

/**
 * Invites addresses. An invitation works once, for its address alone, and only while its sender could send it again.
 */
export class Invitations {
  constructor(
    private readonly store: OrganizationStore,
    private readonly access: OrganizationAccess,
    private readonly open: OpenInvitations,
    private readonly members: Members,
    private readonly people: People,
    private readonly mails: InvitationMails,
    private readonly hooks: HookCalls,
    private readonly metadata: Metadata,
    private readonly settings: OrganizationSettings,
    private readonly clock: Clock,
  ) {}

  async list(id: unknown, query: unknown): Promise<Page<Invitation>> {
    const { items, ...rest } = pageOf(
      await this.open.of((await this.access.existing(id)).id),
      query,
      (each) => each.id,
    );
    return { items: items.map(describe), ...rest };
  }

  /** It takes the place of an earlier one to that address. */
  async send(id: unknown, given: unknown, actor?: Actor): Promise<Invitation> {
    const { roles, max, invitationMs } = this.settings;
    const email = readEmail(given);
    const role = this.access.readRole(pickFields(given, ['role']).role ?? roles.lowest);
    return this.access.change(id, actor, roles.leastFor('invite'), async ({ organization, own }) => {
      const open = await this.open.of(organization.id);
      const earlier = open.filter((each) => isSameAddress(each.email, email));
      for (const each of [role, ...earlier.map((invitation) => invitation.role)])
        this.access.requireRole(own.role, each);
      if (open.length - earlier.length >= max.invitations)
        throw new AuthError('limit_reached', {
          message: `An organization can have ${max.invitations} open invitations. Withdraw one first.`,
        });

      if (this.hooks.has('beforeInvite'))
        await this.hooks.ask(
          'beforeInvite',
          actor,
          async () => [await this.metadata.addTo(toOrganization(organization)), { email, role }],
          {
            memberCount: await this.store.countMembers(organization.id),
          },
        );
      const ticket = await this.mails.outbox?.reserve('invitation', `address ${loginKey(email)} of ${organization.id}`);
      const { text: token, hash } = newOpaqueToken();
      const createdAt = Math.floor(this.clock.now());
      const record = {
        id: newInvitationId(actor && signedIn(actor.request).credential.keyId),
        hash,
        organizationId: organization.id,
        email,
        role,
        invitedBy: actor?.userId,
        isMailed: ticket !== undefined,
        createdAt,
        expiresAt: createdAt + invitationMs,
      };
      await this.store.insertInvitation(record);

      for (const each of earlier) await this.store.removeInvitation(each.id);
      this.access.record('invite', organization.id, actor, { email, role });
      const invitation = describe(record);
      if (!ticket) return { ...invitation, token };
      this.mails.post?.(
        { ticket, to: email, data: { id: record.id, organizationId: organization.id, invitedBy: actor?.userId } },
        actor?.request,
      );
      return invitation;
    });
  }

  withdraw(id: unknown, invitationId: unknown, actor?: Actor): Promise<void> {
    return this.access.change(
      id,
      actor,
      this.settings.roles.leastFor('removeInvitation'),
      async ({ organization, own }) => {
        const invitation = (await this.open.of(organization.id)).find((each) => each.id === invitationId);
        if (!invitation)
          throw new AuthError('not_found', { message: 'The organization has no open invitation with this id.' });
        this.access.requireRole(own.role, invitation.role);
        await this.store.removeInvitation(invitation.id);
        this.access.record('invite_withdraw', organization.id, actor, { email: invitation.email });
      },
    );
  }

  async accept(token: string, caller: Caller, actor: Actor): Promise<{ organizationId: string; role: string }> {
    const invitation = await this.find(token, 'token');
    if (isSameAddress(invitation.email, await this.people.emailOf(caller)))
      return this.access.hold([actor.userId], [invitation.organizationId], async () => {
        await this.access.requireUnrevoked(actor);
        return this.join(await this.find(token, 'token'), 'token', actor);
      });
    throw new AuthError('not_owner', {
      message: 'This invitation is for another email address. Sign in with that one.',
      detail: "the caller's email is not the invitation's",
    });
  }

  /** Those to this address that could be accepted now. */
  async receivedBy(email: string | undefined): Promise<InvitationRecord[]> {
    if (email === undefined) return [];
    const found = (await this.store.invitationsTo?.(spellingsOf(email))) ?? [];
    const open = await this.open.openAmong(found.filter((each) => isSameAddress(each.email, email)));
    return collect(open, async (invitation) => ((await this.hasSender(invitation)) ? [invitation] : []));
  }

  async listReceived(email: string | undefined, query: unknown): Promise<Page<ReceivedInvitation>> {
    const { items, ...rest } = pageOf(await this.receivedBy(email), query, (each) => each.id);
    const organizations = await this.store.findAll(items.map(({ organizationId }) => organizationId));
    const toReceived = ({ id, organizationId, role, expiresAt }: InvitationRecord): ReceivedInvitation => ({
      id,
      organization: { id: organizationId, name: organizations.find((each) => each.id === organizationId)?.name ?? '' },
      role,
      expiresAt: new Date(expiresAt),
    });
    return { items: items.map(toReceived), ...rest };
  }

  acceptOwn(id: string, caller: Caller, actor: Actor): Promise<{ organizationId: string; role: string }> {
    return this.withOwn(id, caller, actor, (invitation) => this.join(invitation, 'id', actor));
  }

  /** For an address that the organization's own provider has vouched for. The change holds the user's lock and the organization's. */
  async acceptVouched(organizationId: string, email: string, actor: Actor): Promise<boolean> {
    const invitation = (await this.open.of(organizationId)).find((each) => isSameAddress(each.email, email));
    if (!invitation || !(await this.hasSender(invitation)) || (await this.open.isClosedTo(actor.userId, invitation)))
      return false;
    await this.join(invitation, 'email', actor);
    return true;
  }

  decline(id: string, caller: Caller, actor: Actor): Promise<void> {
    return this.withOwn(id, caller, actor, async ({ organizationId, email }) => {
      await this.store.removeInvitation(id);
      // They are no member, so the organization learns nothing about them but the address that it has invited.
      this.access.record('invite_decline', organizationId, undefined, { email });
    });
  }

  async preview(token: string, request: AuthRequest): Promise<LinkPreview | undefined> {
    const invitation = await this.findOpen(token);
    const organization = invitation && (await this.access.find(invitation.organizationId));
    if (!organization) return undefined;
    const { email, organizationId, role, invitedBy } = invitation;
    const caller = callerOf(request);
    const ownRole = caller && (await this.access.memberOf(organizationId, caller.principal.id))?.role;
    const sender = await this.people.senderName(invitedBy);
    return { email, invitation: { organizationId, organization: organization.name, role, sender, ownRole } };
  }

  /** For the field `invitation` of register. */
  async atSignUp(body: Fields, email: string | undefined): ReturnType<SignUpStep> {
    const field = 'invitation';
    const token = optionalText(body, field);
    if (token === undefined) return undefined;
    const invitation = await this.find(token, field);
    if (!isSameAddress(invitation.email, email)) throw invalidField(field, 'invitation is for another email address');
    return {
      field,
      provesEmail: invitation.isMailed,
      isInvitation: true,
      locks: locksOf([], [invitation.organizationId]),
      finish: async (user, request) => {
        const userId = this.people.userIdOf(user.id);
        await this.access.hold([userId], [invitation.organizationId], async () =>
          this.join(await this.find(token, field), field, { userId, request }),
        );
      },
    };
  }

  private async withOwn<T>(
    id: string,
    caller: Caller,
    actor: Actor,
    work: (invitation: InvitationRecord) => Promise<T>,
  ): Promise<T> {
    const email = await this.people.provedEmailOf(caller);
    const find = async (): Promise<InvitationRecord> => {
      const invitation = (await this.receivedBy(email)).find((each) => each.id === id);
      if (invitation) return invitation;
      throw new AuthError('not_found', { message: 'You have no open invitation with this id.' });
    };
    return this.access.hold([actor.userId], [(await find()).organizationId], async () => {
      await this.access.requireUnrevoked(actor);
      return work(await find());
    });
  }

  /** The change holds the user's lock and the organization's, and has read the invitation under them. */
  private async join(
    invitation: InvitationRecord,
    field: string,
    actor: Actor,
  ): Promise<{ organizationId: string; role: string }> {
    const { userId } = actor;
    if (await this.open.isClosedTo(userId, invitation)) throw unknownInvitation(field);
    const { id, organizationId, role, email } = invitation;
    const spend = async (): Promise<void> => {
      if (!(await this.store.removeInvitation(id))) throw unknownInvitation(field);
    };
    const known = await this.access.memberOf(organizationId, userId);
    // A member keeps their role, or an admin could demote an owner by inviting them.
    if (known) await spend();
    else await this.members.admit({ organizationId, userId, role, email }, actor, spend);
    return { organizationId, role: known?.role ?? role };
  }

  private async find(token: string, field: string): Promise<InvitationRecord> {
    const invitation = await this.findOpen(token);
    if (invitation) return invitation;
    throw unknownInvitation(field);
  }

  private async findOpen(token: string): Promise<InvitationRecord | undefined> {
    const found = await this.mails.find(token);
    const [invitation] = await this.open.openAmong(found ? [found] : []);
    return invitation && (await this.hasSender(invitation)) ? invitation : undefined;
  }

  private async hasSender(invitation: InvitationRecord): Promise<boolean> {
    const { organizationId, invitedBy } = invitation;
    if (invitedBy === undefined) return true;
    const sender = await this.access.memberOf(organizationId, invitedBy);
    return maySend(this.settings.roles, sender?.role, invitation) && (await this.people.isEnabled(invitedBy));
  }
}

function describe({ id, email, role, invitedBy, expiresAt }: InvitationRecord): Invitation {
  return { id, email, role, invitedBy, expiresAt: new Date(expiresAt) };
}

function unknownInvitation(field: string): AuthError {
  return invalidField(field, `${field} is unknown, used, withdrawn or expired. Ask for a new invitation`);
}
