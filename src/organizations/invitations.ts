import { optionalText, pickFields } from '../accounts/bodies/body-fields.js';
import { readEmail } from '../accounts/bodies/credentials.js';
import { invalidField } from '../accounts/bodies/field-errors.js';
import { signedIn, undoIfRevoked } from '../accounts/endpoints/callers.js';
import { linkTo } from '../accounts/mail/mail.options.js';
import type { Outbox } from '../accounts/mail/outbox.js';
import { hashOfToken, newOpaqueToken } from '../accounts/opaque-token.js';
import type { Page } from '../accounts/users/account-query.js';
import { isSameAddress, loginKey } from '../accounts/users/login-name.js';
import { pageOf } from '../accounts/users/paging.js';
import type { SignUpStep } from '../accounts/users/shared-by-features.js';
import { AuthError } from '../core/auth-error.js';
import type { Clock } from '../core/clock.js';
import { log } from '../core/log.js';
import { causeOf } from '../core/outage.js';
import { quote } from '../core/quote.js';
import type { Fields } from '../core/values.js';
import type { Caller } from '../identity/caller.js';
import type { RevocationList } from '../identity/revocation-list.js';
import type { InvitationRecord, MemberRecord, OrganizationStore } from '../stores/organization-store.js';
import type { Members } from './members.js';
import { maySend, newInvitationId, type OpenInvitations } from './open-invitations.js';
import type { Actor, OrganizationAccess } from './organization-access.js';
import type { Invitation } from './organization.js';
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
    private readonly revocations: RevocationList,
    private readonly outbox: Outbox | undefined,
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
    const { roles, max, invitationMs, invitationUrl } = this.settings;
    const email = readEmail(given);
    const role = this.access.readRole(pickFields(given, ['role']).role ?? roles.lowest);
    return this.access.change(id, actor, roles.manager, async (organization, own) => {
      const open = await this.open.of(organization.id);
      const earlier = open.filter((each) => isSameAddress(each.email, email));
      for (const each of [role, ...earlier.map((invitation) => invitation.role)]) this.access.requireRole(own, each);
      if (open.length - earlier.length >= max.invitations)
        throw new AuthError('limit_reached', {
          message: `An organization can have ${max.invitations} open invitations. Withdraw one first.`,
        });

      const recipient = await this.outbox?.reserve('invitation', {
        id: `address ${loginKey(email)} of ${organization.id}`,
      });
      const { text: token, hash } = newOpaqueToken();
      const createdAt = Math.floor(this.clock.now());
      const record = {
        id: newInvitationId(actor && signedIn(actor.request).credential.keyId),
        hash,
        organizationId: organization.id,
        email,
        role,
        invitedBy: actor?.userId,
        isMailed: this.outbox !== undefined,
        createdAt,
        expiresAt: createdAt + invitationMs,
      };
      await this.store.insertInvitation(record);
      if (actor) await undoIfRevoked(actor.request, this.revocations, () => this.store.removeInvitation(record.id));
      for (const each of earlier) await this.store.removeInvitation(each.id);
      this.access.record('invite', organization.id, actor, { email, role });
      const invitation = describe(record);
      if (!recipient) return { ...invitation, token };
      this.outbox?.queue('invitation', recipient, email, () => ({
        token,
        url: invitationUrl && linkTo(invitationUrl, token),
        expiresAt: invitation.expiresAt,
        organization: { id: organization.id, name: organization.name },
        role,
      }));
      return invitation;
    });
  }

  withdraw(id: unknown, invitationId: unknown, actor?: Actor): Promise<void> {
    return this.access.change(id, actor, this.settings.roles.manager, async (organization, own) => {
      const invitation = (await this.open.of(organization.id)).find((each) => each.id === invitationId);
      if (!invitation)
        throw new AuthError('not_found', { message: 'The organization has no open invitation with this id.' });
      this.access.requireRole(own, invitation.role);
      await this.store.removeInvitation(invitation.id);
      this.access.record('invite_withdraw', organization.id, actor, { email: invitation.email });
    });
  }

  async accept(token: string, caller: Caller, actor: Actor): Promise<{ organizationId: string; role: string }> {
    const invitation = await this.find(token, 'token');
    if (isSameAddress(invitation.email, await this.people.emailOf(caller))) return this.join(token, 'token', actor);
    throw new AuthError('not_owner', {
      message: 'This invitation is for another email address. Sign in with that one.',
      detail: "the caller's email is not the invitation's",
    });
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
      finish: async (user, request) => {
        // The account is there by now, and stays. Its list of organizations shows whether it has joined.
        await this.join(token, field, { userId: this.people.userIdOf(user.id), request }).catch((error: unknown) =>
          log.warn(`The new account ${quote(user.id)} could not accept its invitation: ${causeOf(error)}`),
        );
      },
    };
  }

  private async join(token: string, field: string, actor: Actor): Promise<{ organizationId: string; role: string }> {
    const { organizationId } = await this.find(token, field);
    const { userId } = actor;
    const join = async (): Promise<MemberRecord> => {
      const invitation = await this.find(token, field);
      if (await this.open.isClosedTo(userId, invitation)) throw unknownInvitation(field);
      const { id, role, email } = invitation;
      const spend = async (): Promise<void> => {
        if (!(await this.store.removeInvitation(id))) throw unknownInvitation(field);
      };
      const known = await this.access.memberOf(organizationId, userId);
      // A member keeps their role, or an admin could demote an owner by inviting them.
      return known
        ? spend().then(() => known)
        : this.members.admit({ organizationId, userId, role, email }, actor, spend);
    };
    const { role } = await this.access.holdUser(userId, () => this.access.holdOrganizations([organizationId], join));
    return { organizationId, role };
  }

  private async find(token: string, field: string): Promise<InvitationRecord> {
    const found = await this.store.findInvitation(hashOfToken(token));
    const [invitation] = await this.open.openAmong(found ? [found] : []);
    if (invitation && (await this.hasSender(invitation))) return invitation;
    throw unknownInvitation(field);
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
