import { pickFields } from '../accounts/bodies/body-fields.js';
import { readTexts } from '../accounts/bodies/text-rules.js';
import { signedIn } from '../accounts/endpoints/callers.js';
import type { EndpointLimiter } from '../accounts/endpoints/endpoint-limiter.js';
import type { Action } from '../accounts/endpoints/endpoint.js';
import { dataReader } from '../core/values.js';
import type { AuthRequest } from '../identity/auth-request.js';
import { actorOf } from './organization-access.js';
import type { OrganizationCalls } from './organizations.service.js';

/**
 * The endpoints. The guard has checked the caller's membership by the cache, and each change checks it again under the
 * lock.
 */
export function organizationActions(
  { organizations, members, invitations }: OrganizationCalls,
  limiter: EndpointLimiter,
): Record<string, Action> {
  const param = ({ params }: AuthRequest, name = 'id'): unknown => dataReader(name)(params);
  return {
    organizations: (request) => organizations.listOf(signedIn(request).principal.id, request.query),
    async createOrganization(request) {
      const actor = actorOf(request);
      await limiter.count('createOrganization', request);
      return organizations.create({ ...pickFields(request.body, ['name', 'slug']), ownerId: actor.userId }, actor);
    },
    organization: (request) => organizations.find(param(request), signedIn(request).principal.id),
    updateOrganization: (request) =>
      organizations.update(param(request), pickFields(request.body, ['name', 'slug']), actorOf(request)),
    removeOrganization: (request) => organizations.remove(param(request), actorOf(request)),
    members: (request) => members.list(param(request), request.query),
    updateMember: (request) =>
      members.setRole(
        param(request),
        param(request, 'userId'),
        pickFields(request.body, ['role']).role,
        actorOf(request),
      ),
    removeMember: (request) => members.remove(param(request), param(request, 'userId'), actorOf(request)),
    invitations: (request) => invitations.list(param(request), request.query),
    async invite(request) {
      const actor = actorOf(request);
      await limiter.count('invite', request);
      return invitations.send(param(request), request.body, actor);
    },
    removeInvitation: (request) =>
      invitations.withdraw(param(request), param(request, 'invitationId'), actorOf(request)),
    async acceptInvitation(request) {
      const actor = actorOf(request);
      await limiter.count('acceptInvitation', request);
      return invitations.accept(readTexts(request.body, { token: [] }).token, signedIn(request), actor);
    },
  };
}
