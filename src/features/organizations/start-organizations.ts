import { OWNER } from '../../access/member/member-roles.js';
import { MembershipCache } from '../../access/member/membership-cache.js';
import type { AccountCore } from '../../accounts/account-core.js';
import type { RunningFeature } from '../../accounts/feature.js';
import type { EndingOptions } from '../../accounts/lifecycle/endings.js';
import type { OrganizationsPort } from '../../accounts/organizations-port.js';
import { type User } from '../../accounts/users/user-source.js';
import { BootError } from '../../core/problems.js';
import type { Fields } from '../../core/values.js';
import { CATCH_UP_MS } from '../../identity/revocation-list.js';
import { rowSetsOf } from '../../stores/bulk-store.js';
import { partOf } from '../../stores/custom-store.js';
import type { MemberRecord, OrganizationStore } from '../../stores/organization-store.js';
import { bypassRecorder } from './bypass-record.js';
import { HookCalls } from './hook-calls.js';
import { InvitationMails } from './invitation-mails.js';
import { Invitations } from './invitations.js';
import { MemberCounts } from './member-counts.js';
import { MemberList } from './member-list.js';
import { Members } from './members.js';
import { Metadata } from './metadata.js';
import { OpenInvitations, organizationsOf } from './open-invitations.js';
import { OrganizationAccess } from './organization-access.js';
import { adminHandlers, organizationHandlers } from './organization-handlers.js';
import { Organizations } from './organizations.js';
import type { OrganizationSettings } from './organizations.options.js';
import type { OrganizationCalls } from './organizations.service.js';
import { People } from './people.js';

export function startOrganizations(core: AccountCore, settings: OrganizationSettings): RunningFeature {
  const { keyRemoval, jwt, clock } = core;
  const store = partOf(core.store, 'organizations');
  requireMethods(core, store);
  const { roles } = settings;
  const people = new People(core, core.signer.source ? (jwt.idPrefix ?? '') : undefined, core.outsidePrefixes);
  const open = new OpenInvitations(core.store, people, roles, clock);
  const access = new OrganizationAccess(core, store, roles);
  const hooks = new HookCalls(settings.hooks, core.providers, core.changes);
  const metadata = new Metadata(core.store);
  const memberList = new MemberList(store, access, people);
  const members = new Members(
    store,
    rowSetsOf(core.store),
    new MemberCounts(store, core.store, settings.max.members),
    access,
    memberList,
    hooks,
    metadata,
    open,
    people,
    settings,
    clock,
  );
  const organizations = new Organizations(core, store, access, members, open, people, hooks, metadata, settings);
  const { oneTimeTokens } = core.store;
  const mails = new InvitationMails(
    store,
    oneTimeTokens,
    access,
    open,
    people,
    core.outbox,
    settings.invitationUrl,
    clock,
  );
  const invitations = new Invitations(store, access, open, members, people, mails, hooks, metadata, settings, clock);

  const readMemberships: OrganizationsPort['readMemberships'] = (userId) => access.membershipsOf(userId);
  const cache = new MembershipCache(
    async (userId) =>
      new Map((await readMemberships(userId)).map((each) => [each.organizationId, roles.accessOf(each.role, each)])),
    core.revocations,
    clock,
  );
  const port: OrganizationsPort = {
    roles,
    readMemberships,
    membershipsOf(userId) {
      const { source } = core.revocations;
      return source?.isBehind ? source.catchUp(CATCH_UP_MS).then(() => cache.find(userId)) : cache.find(userId);
    },
    hasEnabledOwner: (id, watch) => members.hasEnabledOwner(id, watch),
    hasInvited: async (email) => (await invitations.receivedBy(email)).length > 0,
    noteBypass: bypassRecorder(access, clock),
    userIdOf: (accountId) => people.userIdOf(accountId),
    accountIdOf: (userId) => people.accountIdOf(userId),
    members: {
      allOf: (userId) => store.membershipsOf(userId),
      admit: (member, data) => members.admit(member, undefined, undefined, data),
      setRole: (member, role) => members.change(member, role, undefined),
      remove: (member) => members.drop(member, undefined),
      invite: (id, email, role) => invitations.send(id, { email, role }),
      acceptInvited: (id, email, actor) => invitations.acceptVouched(id, email, actor),
      holdUser: (userId, work) => access.hold([userId], [], work),
      hold: (id, userId, work) => access.change(id, undefined, OWNER, work, userId),
      async withdraw(id, invitationId) {
        if ((await open.of(id)).some((each) => each.id === invitationId)) await invitations.withdraw(id, invitationId);
      },
    },
    recordEach(action, id, data, all) {
      for (const { userId, email } of all) access.record(action, id, undefined, data, { userId, name: email });
    },
    isOwnUser: (userId) => people.isOwnUser(userId),
    existing: (id) => access.existing(id),
    existingMember: (id, userId) => access.existingMember(id, userId),
    membersAmong: (id, userIds) => memberList.among(id, userIds),
    describeMembers: (all) => memberList.describe(all),
    change: (endpoint, id, actor, work, about) =>
      access.change(id, actor, core.endpoints[endpoint]?.memberRole ?? roles.leastFor(endpoint), work, about),
    record: async (action, { organization, actor }, data, about) =>
      about ? members.record(action, about, actor, data) : access.record(action, organization.id, actor, data),
    announce: (id, userId) => access.announce(id, userId),
  };

  const inAll =
    (work: (userId: string, memberships: MemberRecord[], options: EndingOptions) => Promise<void>) =>
    (accountId: string, options: EndingOptions): Promise<void> => {
      const userId = people.userIdOf(accountId);
      return access.hold([userId], [], async () => work(userId, await store.membershipsOf(userId), options));
    };
  const organizationSteps = {
    deleteOrganizationKeys: inAll((userId, all) => keyRemoval.removeMadeBy(userId, organizationsOf(all))),
    deleteSentInvitations: inAll((userId, all) => open.withdrawSentBy(userId, all, undefined)),
    deleteReceivedInvitations: inAll((userId, all, { address }) => open.withdrawSentTo(userId, all, address)),
    deleteMemberships: inAll((userId, all, { name }) => members.delete(userId, all, name)),
  };

  const exportPart = async ({ id }: User): Promise<Fields> => {
    const all = await readMemberships(people.userIdOf(id));
    const names = new Map((await store.findAll(organizationsOf(all))).map((each) => [each.id, each.name]));
    return {
      organizations: all.map(({ organizationId, role, teams, customRoles, createdAt }) => ({
        id: organizationId,
        name: names.get(organizationId),
        role,
        teams,
        customRoles,
        joinedAt: new Date(createdAt),
      })),
    };
  };

  const implementation: OrganizationCalls = { organizations, members, memberList, invitations, metadata };
  return {
    implementation,
    handlers: { ...organizationHandlers(implementation, people, core), ...adminHandlers(implementation, access) },
    adds: {
      organizations: port,
      organizationSteps,
      exportParts: [exportPart],
      linkPreviewers: [{ kind: 'invitation', preview: (token, request) => invitations.preview(token, request) }],
      removalChecks: [({ id }) => members.requireNoLastOwner(people.userIdOf(id))],
      signUpSteps: [(body, email) => invitations.atSignUp(body, email)],
      signUpUndoSteps: [(id, since) => organizations.undoSince(people.userIdOf(id), since)],
    },
    inspect(problems) {
      hooks.inspect(problems);
      return [];
    },
  };
}

/** For a store of the application's own, which may be older than these options. */
function requireMethods({ settings, endpoints }: AccountCore, store: OrganizationStore): void {
  const lacking = [
    settings.signUp === 'invited' && !store.invitationsTo && ['invitationsTo(emails)', "accounts.signUp: 'invited'"],
    endpoints.ownInvitations && !store.invitationsTo && ['invitationsTo(emails)', 'organizations.ownInvitations'],
    endpoints.adminOrganizations && !store.list && ['list(after, limit, search)', 'accounts.admin.organizations'],
  ].filter((each) => Array.isArray(each));
  if (lacking.length > 0)
    throw new BootError(
      lacking.map(
        ([method = '', option = '']) =>
          `store: its part organizations has no ${method}, which ${option} needs. Add it.`,
      ),
    );
}
