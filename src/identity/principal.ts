import type { ClaimMapping } from '../tokens/claim-mapping.js';
import type { Claims } from '../tokens/decode-token.js';
import { asClient, isClientToken } from './client-token.js';
import type { RoleModel } from './role-model.js';

/**
 * The caller, whoever issued their token. Add the fields that `toUser` supplies by module augmentation.
 *
 * @example
 * declare module 'nestjs-secured' {
 *   interface Principal { tenantId?: string }
 * }
 */
export interface Principal {
  id: string;
  username?: string;
  email?: string;
  /**
   * `true` if the issuer has proved that `email` is the caller's. Absent where the token does not say, which proves
   * nothing.
   */
  emailVerified?: boolean;
  issuer?: string;
  clientId?: string;
  /** Without the prefix `ROLE_`, and with those that `roles.hierarchy` implies. */
  roles: string[];
  /** With those that `roles.permissions` implies. */
  permissions: string[];
  scopes: string[];
  groups: string[];
  /** Frozen, because every request with the same token shares them. */
  claims: Claims;
}

/** Returns undefined when the claims name no subject. */
export function toPrincipal(
  claims: Claims,
  mapping: ClaimMapping,
  roleModel: RoleModel,
  idPrefix = '',
): Principal | undefined {
  const subject = mapping.text('id', claims);
  if (subject === undefined) return undefined;
  const roles = roleModel.expand(mapping.list('roles', claims));
  const principal: Principal = {
    id: idPrefix + (isClientToken(claims) ? asClient(subject) : subject),
    roles,
    permissions: roleModel.permissionsOf(roles, mapping.list('permissions', claims)),
    scopes: mapping.list('scopes', claims),
    groups: mapping.list('groups', claims),
    claims,
  };
  for (const field of ['username', 'email', 'clientId'] as const) {
    const value = mapping.text(field, claims);
    if (value !== undefined) principal[field] = value;
  }
  const emailVerified = principal.email === undefined ? undefined : mapping.isVerified(principal.email, claims);
  if (emailVerified !== undefined) principal.emailVerified = emailVerified;
  if (typeof claims.iss === 'string') principal.issuer = claims.iss;
  return principal;
}

/** The application gets a copy, so that nothing it changes reaches the rules or another request. */
export function copyOf(principal: Principal): Principal {
  return {
    ...principal,
    roles: copyList(principal.roles),
    permissions: copyList(principal.permissions),
    scopes: copyList(principal.scopes),
    groups: copyList(principal.groups),
  };
}

// Most are empty, and this runs for each request.
function copyList(list: readonly string[]): string[] {
  return list.length === 0 ? [] : [...list];
}
