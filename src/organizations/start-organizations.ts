import type { AccountServices } from '../accounts/account-services.js';
import type { RunningFeature } from '../accounts/feature.js';
import { bulkAccountsOf } from '../accounts/users/user-source.js';
import { partOf } from '../stores/custom-store.js';
import type { MemberRecord } from '../stores/organization-store.js';
import { Invitations } from './invitations.js';
import { Members } from './members.js';
import { MembershipCache } from './membership-cache.js';
import { OpenInvitations } from './open-invitations.js';
import { actorOf, OrganizationAccess } from './organization-access.js';
import { organizationActions } from './organization-actions.js';
import { Organizations } from './organizations.js';
import type { OrganizationSettings } from './organizations.options.js';
import type { OrganizationCalls } from './organizations.service.js';
import { People } from './people.js';

export function startOrganizations(services: AccountServices, settings: OrganizationSettings): RunningFeature {
  const { revoker, revocations, lock, events, jwt, clock } = services;
  const store = partOf(services.store, 'organizations');
  const { roles } = settings;
  const idPrefix = services.signer.source ? (jwt.idPrefix ?? '') : undefined;
  const bulk = bulkAccountsOf(services);
  const people = new People(services.users, idPrefix, services.outsidePrefixes, services.outsideChanges, bulk);
  const { documents, apiKeys } = services.store;
  const open = new OpenInvitations(store, documents, apiKeys, people, roles, clock);
  const cache = new MembershipCache(store, revoker, revocations, clock);
  const access = new OrganizationAccess(store, lock, roles, events);
  const members = new Members(store, access, cache, open, people, settings, clock);
  const organizations = new Organizations(store, access, members, open, revoker, settings, clock);
  const invitations = new Invitations(
    store,
    access,
    open,
    members,
    people,
    revocations,
    services.outbox,
    settings,
    clock,
  );

  services.shared.organizations = {
    roles,
    rolesOf: (userId) => cache.rolesOf(userId),
    hasEnabledOwner: (id, watch) => members.hasEnabledOwner(id, watch),
    isOwnUser: (userId) => people.isOwnUser(userId),
    asManager: (id, request, work) => access.change(id, actorOf(request), roles.manager, (_, role) => work(role)),
  };
  services.editor.removalGuards.push((accountId, _, proceed) =>
    members.unlessLastOwner(people.userIdOf(accountId), proceed),
  );
  const inEach =
    (work: (member: MemberRecord) => Promise<void>) =>
    async (accountId: string): Promise<void> => {
      for (const member of await store.membershipsOf(people.userIdOf(accountId))) await work(member);
    };
  services.endings.ofOrganizations = {
    deleteOrganizationKeys: inEach(({ organizationId, userId }) => revoker.removeApiKeysMadeBy(userId, organizationId)),
    deleteSentInvitations: inEach((member) => open.withdrawSentBy(member, undefined)),
    deleteReceivedInvitations: inEach((member) => open.withdrawSentTo(member)),
    deleteMemberships: inEach((member) => members.delete(member)),
  };
  services.signUpSteps.push((body, email) => invitations.atSignUp(body, email));

  const implementation: OrganizationCalls = { organizations, members, invitations };
  return { implementation, actions: organizationActions(implementation, services.limiter) };
}
