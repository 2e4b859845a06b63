import { AuthError } from '../../core/auth-error.js';
import type { AuthRequest } from '../../identity/auth-request.js';
import { callerOf } from '../../identity/caller.js';
import type { RevocationList } from '../../identity/revocation-list.js';
import type { RoleModel } from '../../identity/role-model.js';
import { requireUnrevoked } from '../endpoints/callers.js';
import type { AccountLock } from '../users/account-lock.js';
import { existingUser, type User, type UserSource } from '../users/user-source.js';
import type { AdminRule } from './admin-rule.js';

/** Knows who is an administrator, and keeps the last one. */
export class Administrators {
  constructor(
    private readonly users: UserSource,
    private readonly lock: AccountLock,
    private readonly roles: RoleModel,
    private readonly rule: AdminRule,
    private readonly revocations: RevocationList,
  ) {}

  /** Whether the user has `roles.admin`, or can open the administration API. */
  async include(user: User, request: AuthRequest): Promise<boolean> {
    return this.hasAdminRole(user.roles) || this.isCounted(user) || this.rule.admits(user, request);
  }

  /** Runs a change that would leave the account as `after` gives it, unless that takes away the last administrator. */
  keepingOne<T>(
    accountId: string,
    request: AuthRequest,
    after: (user: User) => User | undefined,
    change: () => Promise<T>,
  ): Promise<T> {
    return this.lock.hold('administrators', async () => {
      const user = await existingUser(this.users, accountId);
      const next = after(user);
      const remaining = next?.disabled ? undefined : next;
      for (const counts of [
        (roles: readonly string[]) => this.hasAdminRole(roles),
        (roles: readonly string[]) => this.rule.listsAreMetBy(roles),
      ])
        if (
          !user.disabled &&
          counts(user.roles) &&
          !counts(remaining?.roles ?? []) &&
          !(await this.hasOther(user, counts))
        )
          throw new AuthError('last_admin');

      // Whoever changes another is an administrator who remains, unless the other has just removed them.
      if (callerOf(request)?.credential.accountId === user.id) await this.requireCountable(user, remaining, request);
      else await requireUnrevoked(request, this.revocations);
      return change();
    });
  }

  /** No query finds those whom a group, a claim or a condition makes administrators. So none of them steps down alone. */
  private async requireCountable(user: User, remaining: User | undefined, request: AuthRequest): Promise<void> {
    if (this.isCounted(user) || !(await this.rule.admits(user, request))) return;
    if (remaining && (await this.rule.admits(remaining, request))) return;
    throw new AuthError('last_admin', {
      message: 'You may be the last administrator. Have another one make this change.',
      detail: 'the stored roles do not say who passes accounts.admin, so the administrators cannot be counted',
    });
  }

  private isCounted({ roles }: User): boolean {
    return this.rule.isCountable && (this.hasAdminRole(roles) || this.rule.listsAreMetBy(roles));
  }

  private hasAdminRole(roles: readonly string[]): boolean {
    return this.roles.expand(roles).includes(this.roles.admin);
  }

  private async hasOther({ id, roles: own }: User, counts: (roles: readonly string[]) => boolean): Promise<boolean> {
    const { admin, included, granted } = this.roles;
    const enough = [admin, ...this.rule.namedRoles, ...included.keys(), ...granted.keys()].filter((role) =>
      counts([role]),
    );
    // Where it takes several roles together, the others may have the same as this one.
    for (const role of new Set(enough.length > 0 ? enough : own)) {
      const { items } = await this.users.list({ role, disabled: false, limit: 100 });
      // An application's list may pass over a filter that it does not know.
      if (items.some((other) => other.id !== id && !other.disabled && counts(other.roles))) return true;
    }
    return false;
  }
}
