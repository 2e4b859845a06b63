import type { AccountServices } from '../accounts/account-services.js';
import type { RunningFeature } from '../accounts/feature.js';
import { partOf } from '../stores/custom-store.js';
import { Invitations } from './invitations.js';
import { Members } from './members.js';
import { MembershipCache } from './membership-cache.js';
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
  const people = new People(services.users, services.signer.source ? (jwt.idPrefix ?? '') : undefined);
  const cache = new MembershipCache(store, revoker, revocations, clock);
  const access = new OrganizationAccess(store, lock, roles, events);
  const members = new Members(store, access, cache, people, settings, clock);
  const organizations = new Organizations(store, access, members, revoker, settings, clock);
  const invitations = new Invitations(store, access, members, people, services.outbox, settings, clock);

  services.shared.organizations = {
    roles,
    rolesOf: (userId) => cache.rolesOf(userId),
    asManager: (id, request, work) => access.change(id, actorOf(request), roles.manager, (_, role) => work(role)),
  };
  services.editor.removalGuards.push((accountId, _, proceed) =>
    members.unlessLastOwner(people.userIdOf(accountId), proceed),
  );
  revoker.cleanUps.push((accountId) => members.forget(people.userIdOf(accountId)));
  services.signUpSteps.push((body, email) => invitations.atSignUp(body, email));

  const implementation: OrganizationCalls = { organizations, members, invitations };
  return { implementation, actions: organizationActions(implementation, services.limiter) };
}
