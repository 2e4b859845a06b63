import type { MaybeAsync } from '../../core/maybe-async.js';
import type { AuthRequest } from '../../identity/auth-request.js';
import type { Principal } from '../../identity/principal.js';
import type { OrganizationDemands } from './organization-demands.js';

export const OWNER = 'owner';

export const DEFAULT_MEMBER_ROLES = [OWNER, 'admin', 'member'];

/** What a member has beyond their role. Followers get it as JSON, so its names must never change. */
export interface MemberGrants {
  /** The ids of their teams. It is undefined without `organizations.teams`. */
  readonly teams?: readonly string[] | undefined;
  /** Those of their custom roles. */
  readonly permissions?: readonly string[] | undefined;
  readonly demands?: OrganizationDemands | undefined;
}

/** All that a member has in one organization. */
export interface MemberAccess {
  readonly role: string;
  /** Their role and those below it. It is empty for a stored role that the options no longer have. */
  readonly ranks: ReadonlySet<string>;
  readonly permissions: readonly string[];
  readonly teams: readonly string[] | undefined;
  /** None of it counts for a sign-in that does not meet these. */
  readonly demands: OrganizationDemands | undefined;
}

/** By the organization's id. */
export type Memberships = ReadonlyMap<string, MemberAccess>;

/** What the options add to the roles. */
interface RoleExtensions {
  /** The option `organizations.least`. */
  readonly least?: ReadonlyMap<string, string>;
  readonly hasTeams?: boolean;
  readonly hasCustomRoles?: boolean;
  readonly hasDemands?: boolean;
}

const NONE: readonly string[] = Object.freeze([]);

/** The roles within an organization. Each includes those after it. */
export class MemberRoles {
  /** Members who have nothing but a role share these. */
  private readonly plain = new Map<string, MemberAccess>();

  /** `names` begin with the highest. */
  constructor(
    readonly names: readonly string[],
    permissions: ReadonlyMap<string, readonly string[]>,
    readonly extensions: RoleExtensions = {},
  ) {
    for (const [index, role] of names.entries()) {
      const ranks = names.slice(index);
      this.plain.set(role, {
        role,
        ranks: new Set(ranks),
        permissions: Object.freeze([...new Set(ranks.flatMap((each) => permissions.get(each) ?? []))]),
        teams: extensions.hasTeams ? NONE : undefined,
        demands: undefined,
      });
    }
  }

  get lowest(): string {
    return this.names.at(-1) ?? OWNER;
  }

  /** The least role that manages members, invitations and keys, unless `least` says otherwise. */
  get manager(): string {
    return this.names.includes('admin') ? 'admin' : OWNER;
  }

  /** The least role for the endpoint of this name. */
  leastFor(endpoint: string, usual: 'lowest' | 'manager' | 'owner' = 'manager'): string {
    return this.extensions.least?.get(endpoint) ?? (usual === 'owner' ? OWNER : this[usual]);
  }

  /** A stored role that the options no longer have includes none, and is included by all. */
  includes(held: string, wanted: string): boolean {
    const ours = this.names.indexOf(held);
    const theirs = this.names.indexOf(wanted);
    return ours !== -1 && (theirs === -1 || ours <= theirs);
  }

  permissionsOf(role: string | undefined): readonly string[] {
    return this.plain.get(role ?? '')?.permissions ?? NONE;
  }

  /** A granted permission counts only while the options have it. */
  accessOf(role: string, { teams = NONE, permissions = NONE, demands }: MemberGrants = {}): MemberAccess {
    const plain = this.plain.get(role);
    if (!plain) return { role, ranks: new Set(), permissions: NONE, teams: undefined, demands };
    if (teams.length + permissions.length === 0) return demands ? { ...plain, demands } : plain;
    const granted = permissions.filter((each) => this.permissionsOf(OWNER).includes(each));
    return {
      ...plain,
      permissions: Object.freeze([...new Set([...plain.permissions, ...granted])]),
      teams: teams.length > 0 ? Object.freeze([...teams]) : plain.teams,
      demands,
    };
  }
}

/** Knows who is in which organization. */
export interface MembershipSource {
  /** On a follower they are the issuer's, as far as it has heard of them. */
  readonly roles: MemberRoles;
  /** For a user seen before it makes no promise. */
  membershipsOf(userId: string): MaybeAsync<Memberships>;
  /** Records that an owner has got in without the organization's provider. */
  noteBypass?(organizationId: string, request: AuthRequest): Promise<void>;
}

/** Where rules find memberships. */
export interface MembershipEnvironment {
  /** It is undefined on a follower, which does not know the issuer's roles at boot. */
  readonly roles: MemberRoles | undefined;
  /** It may be called only after the boot. */
  readonly source: () => MembershipSource;
}

/** The one membership of an organization's key or of a made-up caller, which no store has. */
export interface StatedMembership extends MemberGrants {
  /** `true` stands for whichever the request names, and `false` for another. */
  readonly organization: string | boolean;
  readonly role: string;
}

// Kept by the claims, which each copy of a Principal shares and no token can pose as. The testing kit may be of the other build.
const STATED = Symbol.for('nestjs-secured:stated-memberships');
const stated = ((globalThis as { [STATED]?: WeakMap<object, StatedMembership & { id: string }> })[STATED] ??=
  new WeakMap());

export function stateMembership({ id, claims }: Principal, membership: StatedMembership): void {
  stated.set(claims, { ...membership, id });
}

export function statedMembership({ id, claims }: Principal): StatedMembership | undefined {
  const membership = stated.get(claims);
  return membership?.id === id ? membership : undefined;
}
