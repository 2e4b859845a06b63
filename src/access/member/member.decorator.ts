import { createParamDecorator, type Abstract } from '@nestjs/common';
import { isRecord } from '../../core/values.js';
import { declaring, type RuleDecorator } from '../declarations.js';
import { ownedEntity } from '../owner/owned-entity.js';

/** The caller's place in the organization that the request names. */
export interface Membership {
  readonly organizationId: string;
  /** Absent for an administrator who has passed by `adminBypass`, and is no member. */
  readonly role: string | undefined;
  /** Those that `organizations.permissions` gives the role and the roles below it, and those of their custom roles. */
  readonly permissions: readonly string[];
  /** With `organizations.teams`: the ids of the caller's teams there. */
  readonly teams?: readonly string[];
}

/** Needs one of `field`, `header` and `entity`. */
export interface MemberOptions<Service = unknown> {
  /** The path parameter, query parameter or body field that names the organization; with `entity`, the entity's id. */
  field?: string;
  header?: string;
  /** As for `@Owner`: a provider, a TypeORM entity class or a Mongoose model. */
  entity?: Abstract<Service>;
  /** A dotted path to the organization's id in the entity. */
  entityField?: string;
  /** Default: `service.findOne(id)`. */
  find?: (service: Service, id: string) => unknown;
  /** The caller has one of these roles in the organization, or a higher one. */
  roles?: string | readonly string[];
  /** The caller's role there, or one of their custom roles, grants one of these. */
  permissions?: string | readonly string[];
  /** Whether the application's `roles.admin` passes without being a member. Default: `false`. */
  adminBypass?: boolean;
}

/**
 * Requires the caller to be in the organization that the request names. Needs the option `organizations`, or an issuer to `follow`.
 *
 * @example
 * \@Member('orgId', 'admin') @Delete('orgs/:orgId/projects/:id')
 * \@Member({ entity: ProjectsService, entityField: 'orgId' }) @Get('projects/:id')
 */
export function Member(field: string, ...roles: string[]): RuleDecorator;
export function Member<Service = unknown>(options: MemberOptions<Service>): RuleDecorator;
export function Member(given: unknown, ...roles: unknown[]): RuleDecorator {
  const options = isRecord(given) ? given : { field: given };
  return declaring({ kind: 'member', options: roles.length > 0 ? { ...options, roles: roles.flat() } : options });
}

/** The data of a `@CurrentMembership()` parameter, by which the compiler knows it. */
export const MEMBERSHIP = 'nestjs-secured:membership';

const membership = createParamDecorator((_: unknown, context) => ownedEntity(context, MEMBERSHIP));

/**
 * Injects the `Membership` that `@Member` has found.
 *
 * @example
 * list(@CurrentMembership() { organizationId }: Membership) {}
 */
export function CurrentMembership(): ParameterDecorator {
  return membership(MEMBERSHIP);
}
