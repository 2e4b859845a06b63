import type { SecuredRule } from '../../access/secured/secured-rule.js';
import { AuthError } from '../../core/auth-error.js';
import { quote } from '../../core/quote.js';
import type { AuthRequest } from '../../identity/auth-request.js';
import type { RoleModel } from '../../identity/role-model.js';
import { signedIn } from '../endpoints/callers.js';
import type { AccountLock } from '../users/account-lock.js';
import { existingUser, type User, type UserSource } from '../users/user-source.js';

/** Knows who is an administrator, keeps the last one, and keeps a lesser one from rising. */
export class Administrators {
  constructor(
    private readonly users: UserSource,
    private readonly lock: AccountLock,
    private readonly roles: RoleModel,
    private readonly rule: SecuredRule,
  ) {}

  /** Whether these roles are `roles.admin`, or open the administration API. */
  include(given: readonly string[]): boolean {
    return this.roles.expand(given).includes(this.roles.admin) || this.pass(given);
  }

  /** Whoever is not `roles.admin` manages only roles that they have themselves, and those of a new account. */
  requireRank(request: AuthRequest, roles: readonly string[]): void {
    const held = signedIn(request).principal.roles;
    const above = held.includes(this.roles.admin)
      ? undefined
      : this.roles
          .expand(roles)
          .find((role) => !held.includes(role) && !this.roles.expand(this.roles.defaults).includes(role));
    if (above !== undefined)
      throw new AuthError('role_missing', {
        message: `This needs the role ${above} or ${this.roles.admin}.`,
        detail: `the caller lacks ${quote(above)}, and cannot manage it`,
      });
  }

  /** Runs a change that would leave the account with `after`, unless that takes away the last administrator. */
  keepingOne<T>(accountId: string, after: (user: User) => readonly string[], change: () => Promise<T>): Promise<T> {
    return this.lock.hold('administrators', async () => {
      const user = await existingUser(this.users, accountId);
      for (const counts of [
        (roles: readonly string[]) => this.roles.expand(roles).includes(this.roles.admin),
        (roles: readonly string[]) => this.pass(roles),
      ])
        if (!user.disabled && counts(user.roles) && !counts(after(user)) && !(await this.hasOther(user, counts)))
          throw new AuthError('last_admin');
      return change();
    });
  }

  private pass(given: readonly string[]): boolean {
    const roles = this.roles.expand(given);
    const held = { roles, permissions: this.roles.permissionsOf(roles, []) };
    const lists = this.rule.lists.flatMap(({ field, names, all }) =>
      field === 'roles' || field === 'permissions'
        ? [names[all ? 'every' : 'some']((name) => held[field].includes(name))]
        : [],
    );
    return lists.length > 0 && lists.every(Boolean);
  }

  private async hasOther({ id, roles: own }: User, counts: (roles: readonly string[]) => boolean): Promise<boolean> {
    const { admin, included, granted } = this.roles;
    const named = this.rule.lists.flatMap(({ field, names }) => (field === 'roles' ? names : []));
    const enough = [admin, ...named, ...included.keys(), ...granted.keys()].filter((role) => counts([role]));
    // Where it takes several roles together, the others may have the same as this one.
    for (const role of new Set(enough.length > 0 ? enough : own)) {
      const { items } = await this.users.list({ role, disabled: false, limit: 100 });
      // An application's list may pass over a filter that it does not know.
      if (items.some((other) => other.id !== id && !other.disabled && counts(other.roles))) return true;
    }
    return false;
  }
}
