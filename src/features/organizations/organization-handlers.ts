import type { AccountCore } from '../../accounts/account-core.js';
import { invalidField } from '../../accounts/bodies/field-errors.js';
import { signedIn } from '../../accounts/endpoints/callers.js';
import { handlersFor } from '../../accounts/endpoints/handlers.js';
import type { Action } from '../../accounts/endpoints/mounted-endpoint.js';
import { type Actor, actorOf } from '../../accounts/organizations-port.js';
import { AuthError } from '../../core/auth-error.js';
import type { AuthRequest } from '../../identity/auth-request.js';
import { declarationOf, sessionRequired } from '../../identity/credential.js';
import type { OrganizationAccess } from './organization-access.js';
import { toOrganization } from './organization.js';
import { ADMIN_ORGANIZATIONS, ORGANIZATIONS, OWN_INVITATIONS } from './organizations.endpoints.js';
import type { OrganizationCalls } from './organizations.service.js';
import type { People } from './people.js';

/**
 * The endpoints. The guard has checked the caller's membership by the cache, and each change checks it again under the
 * lock.
 */
export function organizationHandlers(
  { organizations, members, memberList, invitations }: OrganizationCalls,
  people: People,
  { limiter, endpoints }: Pick<AccountCore, 'limiter' | 'endpoints'>,
): Record<string, Action> {
  const countedActor = async (endpoint: string, request: AuthRequest): Promise<Actor> => {
    const actor = actorOf(request);
    await limiter.count(endpoint, request);
    return actor;
  };
  return handlersFor(
    { ...ORGANIZATIONS, ...OWN_INVITATIONS },
    {
      organizations: ({ request, sent }) => organizations.listOf(signedIn(request).principal.id, sent()),
      async createOrganization({ request, sent }) {
        const actor = await countedActor('createOrganization', request);
        return organizations.create({ ...sent(), ownerId: actor.userId }, actor);
      },
      async organization({ request, params }) {
        const found = await organizations.find(params.id, signedIn(request).principal.id);
        if (found) return found;
        throw new AuthError('not_found', { message: 'There is no organization with this id.' });
      },
      updateOrganization: ({ request, params, sent }) => organizations.update(params.id, sent(), actorOf(request)),
      removeOrganization: ({ request, params }) => organizations.remove(params.id, actorOf(request)),

      members: ({ params, sent }) => memberList.page(params.id, sent()),
      updateMember: ({ request, params, sent }) => members.update(params.id, params.userId, sent(), actorOf(request)),
      removeMember: ({ request, params }) => members.remove(params.id, params.userId, actorOf(request)),

      invitations: ({ params, sent }) => invitations.list(params.id, sent()),
      async invite({ request, params }) {
        const actor = await countedActor('invite', request);
        return invitations.send(params.id, request.body, actor);
      },
      removeInvitation: ({ request, params }) => invitations.withdraw(params.id, params.invitationId, actorOf(request)),
      async acceptInvitation({ request, read }) {
        const actor = await countedActor('acceptInvitation', request);
        const [{ token, id }, caller] = [read(), signedIn(request)];
        if (token !== undefined) return invitations.accept(token, caller, actor);
        if (id === undefined || !endpoints.ownInvitations) throw invalidField('token', 'token is required');
        // The token shows that someone has read the mail. Without it, a program must not join in its user's name.
        if (!declarationOf(caller.credential).isPersonPresent) throw sessionRequired(caller.credential);
        return invitations.acceptOwn(id, caller, actor);
      },
      ownInvitations: async ({ request, sent }) =>
        invitations.listReceived(await people.provedEmailOf(signedIn(request)), sent()),
      declineInvitation: ({ request, params }) => invitations.decline(params.id, signedIn(request), actorOf(request)),
    },
  );
}

/** The endpoints of the application's administrators, who are in no organization for it. */
export function adminHandlers(
  { organizations, members, memberList, metadata }: OrganizationCalls,
  access: OrganizationAccess,
): Record<string, Action> {
  const administrator = (request: AuthRequest): Actor => ({ ...actorOf(request), isAdministrator: true });
  return handlersFor(ADMIN_ORGANIZATIONS, {
    adminOrganizations: ({ sent }) => organizations.list(sent()),
    adminOrganization: async ({ params }) => metadata.addTo(toOrganization(await access.existing(params.id))),
    adminUpdateOrganization: async ({ request, params, sent }) =>
      metadata.addTo(await organizations.update(params.id, sent(), administrator(request))),
    adminRemoveOrganization: ({ request, params }) => organizations.remove(params.id, administrator(request)),
    adminMembers: ({ params, sent }) => memberList.page(params.id, sent()),
    adminUpdateMember: ({ request, params, sent }) =>
      members.update(params.id, params.userId, sent(), administrator(request)),
    adminRemoveMember: ({ request, params }) => members.remove(params.id, params.userId, administrator(request)),
  });
}
