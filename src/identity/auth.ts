import { types } from 'node:util';
import { isAsync } from '../core/maybe-async.js';
import { idText } from '../core/values.js';
import { currentScope, runInScope } from './auth-context.js';
import { vouchedCaller } from './caller.js';
import type { Principal } from './principal.js';
import { type Role, withoutRolePrefix } from './role-model.js';

function principal(): Principal | undefined {
  return currentScope().caller()?.principal;
}

/**
 * The caller of the current request, for code that has no parameter to receive it. Needs `context: true`.
 *
 * @example
 * if (!Auth.isAdminOrOwner(order.userId)) throw new ForbiddenException();
 */
export const Auth = {
  /** What `@CurrentUser()` would inject. */
  user(): Principal | undefined {
    return currentScope().caller()?.user as Principal | undefined;
  },

  userId(): string | undefined {
    return principal()?.id;
  },

  username(): string | undefined {
    return principal()?.username;
  },

  isAuthenticated(): boolean {
    return principal() !== undefined;
  },

  hasRole(role: Role): boolean {
    return Auth.hasAnyRole(role);
  },

  hasAnyRole(...roles: (Role | readonly Role[])[]): boolean {
    const held = principal()?.roles ?? [];
    return roles.flat().some((role) => held.includes(withoutRolePrefix(role)));
  },

  hasPermission(permission: string): boolean {
    return principal()?.permissions.includes(permission) ?? false;
  },

  hasScope(scope: string): boolean {
    return principal()?.scopes.includes(scope) ?? false;
  },

  /** Whether `ownerId` is the caller's id. A missing owner never matches. */
  isOwner(ownerId: unknown): boolean {
    const id = Auth.userId();
    return id !== undefined && id === idText(ownerId);
  },

  isAdminOrOwner(ownerId: unknown): boolean {
    return Auth.hasRole(currentScope().roles.admin) || Auth.isOwner(ownerId);
  },

  /** Runs `work` for a signed-in caller, and returns its result. */
  ifAuthenticated<T>(work: (user: Principal) => T): T | undefined {
    const user = Auth.user();
    return user && work(user);
  },

  ifRole<T>(role: Role, work: (user: Principal) => T): T | undefined {
    return Auth.hasRole(role) ? Auth.ifAuthenticated(work) : undefined;
  },

  /** Runs `work` as `user`, for jobs and tests. `Auth` and the rules on providers' methods then see that user. */
  runAs<T>(user: Partial<Principal> & Pick<Principal, 'id'>, work: () => T): T {
    const scope = currentScope();
    const model = scope.roles;
    const id = idText(user.id);
    if (id === undefined) throw new TypeError('Auth.runAs needs a user with an id.');
    const roles = model.expand(user.roles ?? []);
    const permissions = model.permissionsOf(roles, user.permissions ?? []);
    const acting = {
      ...user,
      id,
      roles,
      permissions,
      scopes: user.scopes ?? [],
      groups: user.groups ?? [],
      claims: user.claims ?? {},
    };
    const caller = vouchedCaller(acting, 'Auth.runAs');
    return runInScope({ ...scope, caller: () => caller }, () => {
      const result = work();
      // A query of Prisma or Mongoose starts only when it is awaited, which would be outside.
      const isLazy = isAsync(result) && !types.isPromise(result);
      return isLazy ? (new Promise((resolve, reject) => void result.then(resolve, reject)) as T) : result;
    });
  },
};
