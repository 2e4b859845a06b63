import { OWNER } from '../access/member/member-roles.js';
import type { EndpointDefinition, EndpointDefinitions } from '../accounts/endpoints/endpoint.js';
import { type EndpointSchema, FIELD, NAME_FIELDS, objectOf, pageSchema } from '../accounts/endpoints/schemas.js';
import type { Feature } from '../accounts/feature.js';
import { type OrganizationSettings, readOrganizations } from './organizations.options.js';
import { OrganizationsService } from './organizations.service.js';

function endpointsOf({ roles, creators }: OrganizationSettings): EndpointDefinitions {
  const { text, email, time } = FIELD;
  const organization = objectOf({ id: text, name: text, slug: text, createdAt: time }, { role: text });
  const member = objectOf({ userId: text, role: text, joinedAt: time }, NAME_FIELDS);
  const invitation = objectOf({ id: text, email, role: text, expiresAt: time }, { invitedBy: text, token: text });
  const below = (
    method: EndpointDefinition['method'],
    path: string,
    least: string,
    schema: EndpointSchema,
  ): EndpointDefinition => ({
    follows: 'organizations',
    method,
    path: `:id${path}`,
    caller: 'signed in',
    // All that writes, apart from a new name, hands out access or destroys something.
    ...(method !== 'GET' && !(method === 'PATCH' && path === '') && { credential: 'self' }),
    member: least,
    schema,
    status: { GET: 200, POST: 201, PATCH: 200, DELETE: 204 }[method],
  });
  const paged = (summary: string, item: object): EndpointSchema => ({
    summary,
    query: ['limit', 'cursor'],
    answer: pageSchema(item),
  });
  const { lowest, manager } = roles;
  return {
    organizations: {
      method: 'GET',
      path: 'organizations',
      status: 200,
      caller: 'signed in',
      schema: paged("The caller's organizations", organization),
    },
    ...(creators !== false && {
      createOrganization: {
        follows: 'organizations',
        method: 'POST',
        path: '',
        status: 201,
        caller: 'signed in',
        rule: creators,
        schema: {
          summary: 'Make an organization',
          body: objectOf({ name: text }, { slug: text }),
          answer: organization,
          refusals: [400, 409, 429],
        },
      },
    }),
    organization: below('GET', '', lowest, { summary: 'An organization', answer: organization }),
    updateOrganization: below('PATCH', '', manager, {
      summary: 'Rename it',
      body: objectOf({}, { name: text, slug: text }),
      answer: organization,
      refusals: [400, 409],
    }),
    removeOrganization: below('DELETE', '', OWNER, { summary: 'Delete it', refusals: [409] }),
    members: below('GET', '/members', lowest, paged('Its members', member)),
    updateMember: below('PATCH', '/members/:userId', manager, {
      summary: "Change a member's role",
      body: objectOf({ role: text }),
      answer: member,
      refusals: [400, 404, 409],
    }),
    removeMember: below('DELETE', '/members/:userId', lowest, {
      summary: 'Remove a member, or leave',
      refusals: [404, 409],
    }),
    invitations: below('GET', '/invitations', manager, paged('Its open invitations', invitation)),
    invite: below('POST', '/invitations', manager, {
      summary: 'Invite an address',
      body: objectOf({ email }, { role: text }),
      answer: invitation,
      refusals: [400, 409, 429],
    }),
    removeInvitation: below('DELETE', '/invitations/:invitationId', manager, {
      summary: 'Withdraw an invitation',
      refusals: [404],
    }),
    acceptInvitation: {
      method: 'POST',
      path: 'invitations/accept',
      status: 200,
      caller: 'signed in',
      credential: 'self',
      schema: {
        summary: 'Accept an invitation',
        body: objectOf({ token: text }),
        answer: objectOf({ organizationId: text, role: text }),
        refusals: [400, 403, 409, 429],
      },
    },
  };
}

/** Organizations, their members and invitations. It needs no `accounts`: a member may be any issuer's user. */
export const organizations: Feature = {
  service: OrganizationsService,
  configure({ root }) {
    const settings = readOrganizations(root);
    return (
      settings && {
        endpoints: endpointsOf(settings),
        memberRoles: settings.roles,
        needs: [{ option: 'organizations', part: 'organizations' }],
        secretFields: ['invitation'],
        start: async (services) => (await import('./start-organizations.js')).startOrganizations(services, settings),
      }
    );
  },
};
