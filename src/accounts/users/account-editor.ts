import { isDeepStrictEqual } from 'node:util';
import type { AccountEvents } from '../../core/events.js';
import type { Fields } from '../../core/values.js';
import { withOwnFields } from '../account.js';
import type { Lockouts } from '../credentials/lockouts.js';
import type { Endings } from '../lifecycle/endings.js';
import { toRoles } from './account-fields.js';
import { addressOf, type HookContext, type HookRunner } from './account-hooks.js';
import type { AccountLock } from './account-lock.js';
import { existingUser, usableId, type User, type UserSource } from './user-source.js';

export type RemovalGuard = (accountId: string, context: HookContext, proceed: () => Promise<User>) => Promise<User>;

/** Changes the roles and the state of accounts, and revokes what a change outdates. Its arguments come unchecked. */
export class AccountEditor {
  /** Features add to it. Each runs around a removal, and may refuse it. */
  readonly removalGuards: RemovalGuard[] = [];
  constructor(
    private readonly users: UserSource,
    private readonly lock: AccountLock,
    private readonly endings: Endings,
    private readonly lockouts: Lockouts,
    private readonly hooks: HookRunner,
    private readonly events: AccountEvents,
    /** Whether the application's own users have sessions here. It may delete one before it tells us. */
    private readonly hasOwnUsers: boolean,
  ) {}

  async setRoles(id: unknown, given: unknown, context: HookContext): Promise<void> {
    const roles = toRoles(given);
    await this.change(id, context, async (user) => {
      await this.users.update(user, { roles });
      this.emit('role_change', user, context, { from: user.roles, to: roles });
      await this.endings.after('rolesChanged', user.id);
    });
  }

  /** For roles that another system states at each sign-in. Gives the user as they are then. */
  async adoptRoles(user: User, given: readonly string[] | undefined, context: HookContext): Promise<User> {
    const roles = given && toRoles(given);
    if (!roles || isDeepStrictEqual(new Set(roles), new Set(user.roles))) return user;
    await this.setRoles(user.id, roles, context);
    return { ...user, roles };
  }

  setEmailVerified(id: unknown, context: HookContext): Promise<void> {
    return this.change(id, context, async (user) => {
      await this.users.update(user, { emailVerified: true });
      this.emit('email_verify', user, context);
    });
  }

  setDisabled(id: unknown, disabled: boolean, context: HookContext): Promise<void> {
    return this.change(id, context, async (user) => {
      await this.users.update(user, { disabled });
      this.emit(disabled ? 'disable' : 'enable', user, context);
      if (disabled) await this.endings.after('disabled', user.id);
    });
  }

  async unlock(id: unknown, context: HookContext): Promise<void> {
    const user = await existingUser(this.users, id);
    await this.lockouts.unlock(user);
    await this.lockouts.unlockCodes(user);
    this.emit('unlock', user, context);
  }

  /** `confirm` runs under the account's lock, and checks the caller's grounds again. */
  async remove(id: unknown, context: HookContext, confirm?: () => Promise<unknown>): Promise<void> {
    if (this.hooks.isSet)
      await this.hooks.run('beforeRemove', withOwnFields(await existingUser(this.users, id)), context);
    const remove = (): Promise<User> =>
      this.locked(id, async (user) => {
        await confirm?.();
        await this.users.remove(user, async () => {
          await this.endings.after('removed', user.id);
          await this.lockouts.unlock(user);
        });
        this.emit('remove', user, context);
        // For a sign-in in between, where the user could not be disabled first.
        await this.endings.after('removed', user.id);
      });
    const guarded = this.removalGuards.reduce<() => Promise<User>>(
      (proceed, guard) => () => guard(usableId(id) ?? '', context, proceed),
      remove,
    );
    await this.hooks.notify('afterRemove', await guarded(), context);
  }

  async revokeSessions(id: unknown): Promise<void> {
    const accountId = (this.hasOwnUsers ? usableId(id) : undefined) ?? (await existingUser(this.users, id)).id;
    await this.lock.hold(accountId, async () => {
      await this.endings.after('sessionsRevoked', accountId);
      if (this.users.provider && !(await this.users.findById(accountId)))
        await this.endings.after('removed', accountId);
    });
  }

  async revokeAllSessions(): Promise<void> {
    await this.endings.signEveryoneOut();
    this.events.emit({ action: 'logout_all', outcome: 'success' });
  }

  private async change(id: unknown, context: HookContext, work: (user: User) => Promise<void>): Promise<void> {
    await this.hooks.notifyOfUpdate(this.users, (await this.locked(id, work)).id, context);
  }

  private locked(id: unknown, work: (user: User) => Promise<void>): Promise<User> {
    return this.lock.hold(usableId(id) ?? '', async () => {
      const user = await existingUser(this.users, id);
      await work(user);
      return user;
    });
  }

  private emit(action: string, { id }: User, context: HookContext, data?: Fields): void {
    this.events.emit({ action, outcome: 'success', userId: id, address: addressOf(context), ...(data && { data }) });
  }
}
