import type { MemberAccess, MemberGrants, MembershipSource } from '../access/member/member-roles.js';
import { AuthError } from '../core/auth-error.js';
import type { OptionReader } from '../core/option-reader.js';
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

/** What another feature keeps for organizations. Each method but the first is a part of a change. */
export interface OrganizationPart {
  /** In the order of `members`. They are at most a thousand, and either of one user or of one organization. */
  holdingsOf?(members: readonly MemberRecord[]): Promise<Holdings[]>;
  /** Gives the member exactly these. */
  setCustomRoles?(change: OrganizationChange, member: MemberRecord, ids: unknown): Promise<void>;
  removeMemberships?(userId: string, organizationIds: readonly string[]): Promise<void>;
  removeOrganization?(id: string): Promise<void>;
}

/** What the feature `organizations` offers the others, which cannot import it. Ids come unchecked. */
export interface OrganizationsPort extends MembershipSource {
  /** From the store, past the cache. */
  readMemberships(userId: string): Promise<(MemberRecord & Holdings)[]>;
  /** It tells `watch`, before it reads an owner, under which targets a change to that owner is announced. */
  hasEnabledOwner(organizationId: string, watch: (targets: readonly string[]) => void): Promise<boolean>;
  /** Whether an invitation to this address could be accepted now. */
  hasInvited(email: string): Promise<boolean>;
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
  record(action: string, change: OrganizationChange, data: Fields, about?: MemberRecord): Promise<void>;
  /** Has every instance and follower read anew what this member has, or without one what all members have. */
  announce(organizationId: string, userId?: string): Promise<void>;
}

/** For a feature that builds on organizations: its option within theirs, and its limit in `max`. Returns undefined when it is off. */
export function limitOfPart(
  earlier: readonly { readonly organizationOptions?: Record<'options' | 'max', OptionReader<Fields>> }[],
  option: string,
  usual: number,
): number | undefined {
  const { options, max } = earlier.find((each) => each.organizationOptions)?.organizationOptions ?? {};
  return options?.boolean(option) ? (max?.integer(option, 1, 1_000) ?? usual) : undefined;
}
