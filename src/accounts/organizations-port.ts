import type { MemberAccess, MemberGrants, MembershipSource, MemberRoles } from '../access/member/member-roles.js';
import type { OrganizationDemands } from '../access/member/organization-demands.js';
import { AuthError } from '../core/auth-error.js';
import type { OrganizationAction } from '../core/event-actions.js';
import type { Fields } from '../core/values.js';
import type { AuthRequest } from '../identity/auth-request.js';
import { declarationOf } from '../identity/credential.js';
import type { MemberRecord, OrganizationRecord } from '../stores/organization-store.js';
import { invalidField } from './bodies/field-errors.js';
import { signedIn } from './endpoints/callers.js';
import { usableId } from './users/user-source.js';

/** A caller who changes an organization. The application itself is no actor, and may do anything. */
export interface Actor {
  readonly userId: string;
  readonly request: AuthRequest;
  /** An administrator of the application needs no membership, and may do what an owner may. */
  readonly isAdministrator?: boolean;
}

export function actorOf(request: AuthRequest): Actor {
  const { principal, credential } = signedIn(request);
  if (declarationOf(credential).standsFor === 'organization')
    throw new AuthError('session_required', { detail: "an organization's key changes no organization" });
  return { userId: toUserId(principal.id), request };
}

export function toUserId(value: unknown, field = 'userId'): string {
  const id = usableId(value);
  if (id !== undefined && !/\p{Cs}/u.test(id)) return id;
  throw invalidField(field, `${field} must be the id of a user, of at most 255 characters`);
}

export interface OrganizationMember {
  /** Their `Principal.id`. */
  userId: string;
  role: string;
  username?: string | undefined;
  email?: string | undefined;
  joinedAt: Date;
  /** With `organizations.teams`: the ids of theirs. */
  teams?: readonly string[] | undefined;
  /** With `organizations.customRoles`: the ids of theirs. */
  customRoles?: readonly string[] | undefined;
}

/** What a member has beyond their role. */
export interface Holdings extends MemberGrants {
  readonly customRoles?: readonly string[] | undefined;
}

/** A change that holds the organization's lock. */
export interface OrganizationChange {
  readonly organization: OrganizationRecord;
  readonly actor: Actor | undefined;
  /** What the actor has there now. The application has all. */
  readonly own: MemberAccess;
}

/** What another feature keeps for organizations. Those that write are a part of a change. */
export interface OrganizationPart {
  /** In the order of `members`. They are at most a thousand, and either of one user or of one organization. */
  holdingsOf?(members: readonly MemberRecord[]): Promise<Holdings[]>;
  /** What their organizations ask of these memberships of one user, in their order.  */
  demandsOf?(members: readonly MemberRecord[]): Promise<(OrganizationDemands | undefined)[]>;
  /** Whether the organization's directory has sent the person with this address away. */
  hasDismissed?(organizationId: string, email: string): Promise<boolean>;
  /** Whether a directory keeps this team, which then cannot be deleted by hand. */
  keepsTeam?(teamId: string): Promise<boolean>;
  afterJoin?(member: MemberRecord): Promise<void>;
  /** Gives the member exactly these. */
  setCustomRoles?(change: OrganizationChange, member: MemberRecord, ids: unknown): Promise<void>;
  removeMemberships?(userId: string, organizationIds: readonly string[]): Promise<void>;
  removeOrganization?(id: string): Promise<void>;
}

/** Changes members as the application would. Each is a part of a change that holds the organization's lock. */
export interface MembersPort {
  allOf(userId: string): Promise<MemberRecord[]>;
  /** For one who is no member. The change holds their lock too. `data` goes into the event. */
  admit(member: Omit<MemberRecord, 'createdAt'>, data: Fields): Promise<MemberRecord>;
  setRole(member: MemberRecord, role: string): Promise<unknown>;
  /** The change holds their lock too. */
  remove(member: MemberRecord): Promise<void>;
  invite(organizationId: string, email: string, role: string): Promise<{ id: string }>;
  /** Accepts the organization's open invitation to this address, if there is one. The change holds the user's lock too. */
  acceptInvited(organizationId: string, email: string, actor: Actor): Promise<boolean>;
  /** It does nothing for an invitation that is no longer open. */
  withdraw(organizationId: string, invitationId: string): Promise<void>;
  /** Runs `work` while the user changes no organization. */
  holdUser<T>(userId: string, work: () => Promise<T>): Promise<T>;
  /** Runs `work` as a change, or as a part of one, under the organization's lock and that of this user, who need be no member. */
  hold<T>(
    organizationId: string,
    userId: string | undefined,
    work: (change: OrganizationChange) => Promise<T>,
  ): Promise<T>;
}

/** What the feature `teams` offers. Each is a part of a change that holds the organization's lock. */
export interface TeamsPort {
  create(organizationId: string, name: string): Promise<{ id: string }>;
  rename(organizationId: string, teamId: string, name: string): Promise<unknown>;
  remove(organizationId: string, teamId: string): Promise<void>;
  /** Puts up to a thousand members in, or takes them out. */
  setMembers(organizationId: string, teamId: string, members: readonly MemberRecord[], isIn: boolean): Promise<void>;
}

/** What the feature `sso` offers. */
export interface DomainsPort {
  /** Whether the address is in one of the organization's verified domains. */
  has(organizationId: string, email: string | undefined): Promise<boolean>;
  /** Ends the account's sessions through the organization's connections. The change holds the account's lock. */
  endSessions(organizationId: string, accountId: string): Promise<void>;
}

/** What the feature `organizations` offers the others, which cannot import it. Ids come unchecked. */
export interface OrganizationsPort extends MembershipSource {
  /** From the store, past the cache. */
  readMemberships(userId: string): Promise<(MemberRecord & Holdings)[]>;
  /** It tells `watch`, before it reads an owner, under which targets a change to that owner is announced. */
  hasEnabledOwner(organizationId: string, watch: (targets: readonly string[]) => void): Promise<boolean>;
  /** Whether an invitation to this address could be accepted now. */
  hasInvited(email: string): Promise<boolean>;
  /** The `Principal.id` of an account, and the other way round. */
  userIdOf(accountId: string): string;
  accountIdOf(userId: string): string | undefined;
  readonly members: MembersPort;
  /** Whether this `Principal.id` is, or was, that of one of our own tokens. */
  isOwnUser(userId: string): Promise<boolean>;
  /** Both refuse with `not_found`. */
  existing(id: unknown): Promise<OrganizationRecord>;
  existingMember(organizationId: string, userId: unknown): Promise<MemberRecord>;
  /** Those of these users who are members, in their order. */
  membersAmong(organizationId: string, userIds: readonly string[]): Promise<MemberRecord[]>;
  describeMembers(members: readonly MemberRecord[]): Promise<OrganizationMember[]>;
  /** Runs `work` under the organization's lock, if the actor then has the least role for that endpoint. `about` is a member that it changes. */
  change<T>(
    endpoint: string,
    id: unknown,
    actor: Actor | undefined,
    work: (change: OrganizationChange) => Promise<T>,
    about?: unknown,
  ): Promise<T>;
  /** Adds an event to the change. `about` is whom it concerns, if not the actor. */
  record(action: OrganizationAction, change: OrganizationChange, data: Fields, about?: MemberRecord): Promise<void>;
  /** As `record`, for each of many members, who are named by the address that they have joined with. */
  recordEach(action: OrganizationAction, organizationId: string, data: Fields, members: readonly MemberRecord[]): void;
  /** Has every instance and follower read anew what this member has, or without one what all members have. */
  announce(organizationId: string, userId?: string): Promise<void>;
}

/** The role that a connection or a directory gives by itself. It is never the owner's, nor above that of whoever sets it. */
export function readGivenRole(
  { names, lowest }: MemberRoles,
  given: unknown,
  field: string,
  { role: own }: MemberAccess,
): string {
  const offered = names.slice(Math.max(names.indexOf(own), 1));
  const role = given ?? lowest;
  if (typeof role === 'string' && offered.includes(role)) return role;
  throw invalidField(field, `${field} must be one of ${offered.join(', ')}`);
}
