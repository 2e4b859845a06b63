import { defineEndpoint, type Endpoint } from '../../accounts/endpoints/endpoint.js';
import { inClient } from '../../accounts/endpoints/in-client.js';
import { FIELD, MEMBER, objectOf, pageSchema, PAGING, titled } from '../../accounts/endpoints/schemas.js';
import type { OrganizationSettings } from './organizations.options.js';

const { text, texts, email, time, record } = FIELD;
const organization = titled(
  'Organization',
  objectOf({ id: text, name: text, slug: text, createdAt: time }, { role: text }),
);
const managed = titled('ManagedOrganization', objectOf(organization.entries, { metadata: record }));
const invitation = titled(
  'Invitation',
  objectOf({ id: text, email, role: text, expiresAt: time }, { invitedBy: text, token: text }),
);
const paging = objectOf({}, PAGING);

const searching = objectOf({}, { ...PAGING, search: text });
const reads = { follows: 'organizations', method: 'GET', caller: 'signed in', member: 'lowest' } as const;
// All that writes, apart from a new name, hands out access or destroys something.
const writes = { ...reads, method: 'DELETE', credential: 'self', member: 'manager' } as const;

export const ORGANIZATIONS = inClient({
  organizations: defineEndpoint({
    method: 'GET',
    path: 'organizations',
    caller: 'signed in',
    summary: "The caller's organizations",
    input: paging,
    output: pageSchema(organization),
  }),
  createOrganization: defineEndpoint({
    follows: 'organizations',
    method: 'POST',
    path: '',
    status: 201,
    caller: 'signed in',
    summary: 'Make an organization',
    input: objectOf({ name: text }, { slug: text }),
    output: organization,
    refusals: [400, 409, 429],
  }),
  organization: defineEndpoint({ ...reads, path: ':id', summary: 'An organization', output: organization }),
  updateOrganization: defineEndpoint({
    ...reads,
    method: 'PATCH',
    path: ':id',
    member: 'manager',
    summary: 'Rename it',
    input: objectOf({}, { name: text, slug: text }),
    output: organization,
    refusals: [400, 409],
  }),
  removeOrganization: defineEndpoint({
    ...writes,
    path: ':id',
    member: 'owner',
    summary: 'Delete it',
    refusals: [409],
  }),
  members: defineEndpoint({
    ...reads,
    path: ':id/members',
    summary: 'Its members',
    input: searching,
    output: pageSchema(MEMBER),
  }),
  updateMember: defineEndpoint({
    ...writes,
    method: 'PATCH',
    path: ':id/members/:userId',
    summary: "Change a member's role, or their custom roles",
    input: objectOf({}, { role: text, customRoles: texts }),
    output: MEMBER,
    refusals: [400, 404, 409],
  }),
  removeMember: defineEndpoint({
    ...writes,
    path: ':id/members/:userId',
    member: 'any',
    summary: 'Remove a member, or leave',
    refusals: [404, 409],
  }),
  invitations: defineEndpoint({
    ...reads,
    path: ':id/invitations',
    member: 'manager',
    summary: 'Its open invitations',
    input: paging,
    output: pageSchema(invitation),
  }),
  invite: defineEndpoint({
    ...writes,
    method: 'POST',
    path: ':id/invitations',
    status: 201,
    summary: 'Invite an address',
    input: objectOf({ email }, { role: text }),
    output: invitation,
    refusals: [400, 409, 429],
  }),
  removeInvitation: defineEndpoint({
    ...writes,
    path: ':id/invitations/:invitationId',
    summary: 'Withdraw an invitation',
    refusals: [404],
  }),
  acceptInvitation: defineEndpoint({
    method: 'POST',
    path: 'invitations/accept',
    caller: 'signed in',
    credential: 'self',
    summary: "Accept an invitation, by its token or by its id among the caller's own",
    input: objectOf({}, { token: text, id: text }),
    output: objectOf({ organizationId: text, role: text }),
    refusals: [400, 403, 409, 429],
  }),
});

const own = {
  caller: 'signed in',
  credential: 'person',
  isFixed: true,
  serves: ORGANIZATIONS.acceptInvitation,
  sharesRule: true,
} as const;

export const OWN_INVITATIONS = inClient({
  ownInvitations: defineEndpoint({
    ...own,
    method: 'GET',
    path: 'invitations',
    summary: "The open invitations to the caller's address",
    input: paging,
    output: pageSchema(
      titled(
        'ReceivedInvitation',
        objectOf({ id: text, organization: objectOf({ id: text, name: text }), role: text, expiresAt: time }),
      ),
    ),
  }),
  declineInvitation: defineEndpoint({
    ...own,
    method: 'DELETE',
    path: 'invitations/:id',
    summary: 'Decline one',
    refusals: [404],
  }),
});

const adminReads = {
  method: 'GET',
  caller: 'signed in',
  credential: 'self',
  isFixed: true,
  serves: 'adminUsers',
  sharesRule: true,
  refusals: [400, 404],
} as const;
const adminWrites = { ...adminReads, method: 'DELETE', credential: 'person', refusals: [400, 404, 409] } as const;

export const ADMIN_ORGANIZATIONS = inClient({
  adminOrganizations: defineEndpoint({
    ...adminReads,
    path: 'admin/organizations',
    summary: 'All organizations',
    input: searching,
    output: pageSchema(organization),
  }),
  adminOrganization: defineEndpoint({
    ...adminReads,
    path: 'admin/organizations/:id',
    summary: 'An organization, with its metadata',
    output: managed,
  }),
  adminUpdateOrganization: defineEndpoint({
    ...adminWrites,
    method: 'PATCH',
    path: 'admin/organizations/:id',
    summary: 'Rename it, or change its metadata',
    input: objectOf({}, { name: text, slug: text, metadata: record }),
    output: managed,
  }),
  adminRemoveOrganization: defineEndpoint({ ...adminWrites, path: 'admin/organizations/:id', summary: 'Delete it' }),
  adminMembers: defineEndpoint({
    ...adminReads,
    path: 'admin/organizations/:id/members',
    summary: 'Its members',
    input: searching,
    output: pageSchema(MEMBER),
  }),
  adminUpdateMember: defineEndpoint({
    ...adminWrites,
    method: 'PATCH',
    path: 'admin/organizations/:id/members/:userId',
    summary: "Change a member's role",
    input: objectOf({ role: text }),
    output: MEMBER,
  }),
  adminRemoveMember: defineEndpoint({
    ...adminWrites,
    path: 'admin/organizations/:id/members/:userId',
    summary: 'Remove a member',
  }),
});

export function endpointsOf(
  { creators, hasOwnInvitations }: OrganizationSettings,
  isAdministered: boolean,
): Record<string, Endpoint> {
  const { createOrganization, ...others } = ORGANIZATIONS;
  return {
    ...(creators === false
      ? others
      : { ...ORGANIZATIONS, createOrganization: { ...createOrganization, rule: creators } }),
    ...(hasOwnInvitations && OWN_INVITATIONS),
    ...(isAdministered && ADMIN_ORGANIZATIONS),
  };
}
