import type { AccountServices } from '../accounts/account-services.js';
import type { RunningFeature } from '../accounts/feature.js';
import type { EndingOptions } from '../accounts/lifecycle/endings.js';
import { bulkAccountsOf } from '../accounts/users/user-source.js';
import { rowSetsOf } from '../stores/bulk-store.js';
import { partOf } from '../stores/custom-store.js';
import type { MemberRecord } from '../stores/organization-store.js';
import { InvitationMails } from './invitation-mails.js';
import { Invitations } from './invitations.js';
import { Members } from './members.js';
import { MembershipCache } from './membership-cache.js';
import { OpenInvitations, organizationsOf } from './open-invitations.js';
import { actorOf, OrganizationAccess } from './organization-access.js';
import { organizationActions } from './organization-actions.js';
import { Organizations } from './organizations.js';
import type { OrganizationSettings } from './organizations.options.js';
import type { OrganizationCalls } from './organizations.service.js';
import { People } from './people.js';

export function startOrganizations(services: AccountServices, settings: OrganizationSettings): RunningFeature {
  const { revoker, revocations, changes, events, jwt, clock } = services;
  const store = partOf(services.store, 'organizations');
  const { roles } = settings;
  const idPrefix = services.signer.source ? (jwt.idPrefix ?? '') : undefined;
  const bulk = bulkAccountsOf(services);
  const people = new People(
    services.users,
    idPrefix,
    services.outsidePrefixes,
    services.outsideChanges,
    services.removal,
    bulk,
  );
  const open = new OpenInvitations(services.store, people, roles, clock);
  const cache = new MembershipCache(store, revoker, revocations, clock);
  const access = new OrganizationAccess(store, changes, revoker, roles, events);
  const members = new Members(store, rowSetsOf(services.store), access, cache, open, people, settings, clock);
  const organizations = new Organizations(store, access, members, open, revoker, settings, clock);
  const { oneTimeTokens } = services.store;
  const mails = new InvitationMails(store, oneTimeTokens, access, open, services.outbox, settings.invitationUrl, clock);
  const invitations = new Invitations(store, access, open, members, people, mails, settings, clock);

  services.shared.organizations = {
    roles,
    rolesOf: (userId) => cache.rolesOf(userId),
    hasEnabledOwner: (id, watch) => members.hasEnabledOwner(id, watch),
    isOwnUser: (userId) => people.isOwnUser(userId),
    asManager: (id, request, work) => access.change(id, actorOf(request), roles.manager, (_, role) => work(role)),
  };
  services.removal.checks.push(({ id }) => members.requireNoLastOwner(people.userIdOf(id)));
  services.signUpUndo.steps.push((id, since) => organizations.undoSince(people.userIdOf(id), since));
  const inAll =
    (work: (userId: string, memberships: MemberRecord[], options: EndingOptions) => Promise<void>) =>
    (accountId: string, options: EndingOptions): Promise<void> => {
      const userId = people.userIdOf(accountId);
      return access.hold([userId], [], async () => work(userId, await store.membershipsOf(userId), options));
    };
  services.endings.ofOrganizations = {
    deleteOrganizationKeys: inAll((userId, all) => revoker.removeApiKeysMadeBy(userId, organizationsOf(all))),
    deleteSentInvitations: inAll((userId, all) => open.withdrawSentBy(userId, all, undefined)),
    deleteReceivedInvitations: inAll((userId, all, { address }) => open.withdrawSentTo(userId, all, address)),
    deleteMemberships: inAll((userId, all) => members.delete(userId, all)),
  };
  services.signUpSteps.push((body, email) => invitations.atSignUp(body, email));

  const implementation: OrganizationCalls = { organizations, members, invitations };
  return { implementation, actions: organizationActions(implementation, services.limiter) };
}
