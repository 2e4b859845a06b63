import type { OrganizationMember } from '../../accounts/organizations-port.js';
import type { AuthRequest } from '../../identity/auth-request.js';
import type { Organization } from './organization.js';

/** Who makes a change to an organization. Both are absent where the application itself does. */
export interface OrganizationHookContext {
  readonly actorId?: string | undefined;
  readonly request?: AuthRequest | undefined;
}

type HookMember = Pick<OrganizationMember, 'userId' | 'role' | 'email'>;

/** `memberCount` is how many members there are before the change. It still holds when the change is made, or the hook is asked again. */
type SeatContext = OrganizationHookContext & { readonly memberCount: number };

/**
 * Runs on every way in which organizations change, as `organizations.hooks`. One whose name begins with `before` refuses by
 * throwing an `HttpException`, and may be asked twice. A failure of any other is only logged.
 *
 * @example
 * beforeAddMember({ metadata }, member, { memberCount }) { if (memberCount >= metadata.seats) throw new ForbiddenException(); }
 */
export interface OrganizationHooks {
  /** May refuse a new organization. */
  beforeCreate?(draft: { name: string; ownerId: string }, context: OrganizationHookContext): unknown;
  /** Follows a new organization. */
  afterCreate?(organization: Organization, context: OrganizationHookContext & { readonly ownerId: string }): unknown;
  /** May refuse an invitation. */
  beforeInvite?(organization: Organization, invitation: { email: string; role: string }, context: SeatContext): unknown;
  /** May refuse a new member. It does not run for the first owner. */
  beforeAddMember?(organization: Organization, member: HookMember, context: SeatContext): unknown;
  /** Follows a new member. */
  afterAddMember?(organization: Organization, member: HookMember, context: OrganizationHookContext): unknown;
  /** Follows a member's removal. It also runs for each membership of an account that is removed. */
  afterRemoveMember?(organization: Organization, member: HookMember, context: OrganizationHookContext): unknown;
  /** May refuse the removal of an organization. */
  beforeRemove?(organization: Organization, context: OrganizationHookContext): unknown;
  /** Follows the removal of an organization. */
  afterRemove?(organization: Organization, context: OrganizationHookContext): unknown;
}

export const ORGANIZATION_HOOKS = [
  ...(['beforeCreate', 'afterCreate', 'beforeInvite', 'beforeAddMember'] as const),
  ...(['afterAddMember', 'afterRemoveMember', 'beforeRemove', 'afterRemove'] as const),
];
