import { isDeepStrictEqual } from 'node:util';
import type { EventAction } from '../../core/event-actions.js';
import type { Fields } from '../../core/values.js';
import type { AccountEvents } from '../../stores/changes/account-events.js';
import type { Changes } from '../../stores/changes/changes.js';
import type { Lockouts } from '../credentials/lockouts.js';
import type { Endings } from '../lifecycle/endings.js';
import { toRoles } from './account-fields.js';
import type { HookContext, HookRunner } from './account-hooks.js';
import { changeEvent } from './change-event.js';
import { existingUser, usableId, type User, type UserSource } from './user-source.js';

/** Changes the roles and the state of accounts, and revokes what a change outdates. Its arguments come unchecked. */
export class AccountAdministration {
  constructor(
    private readonly users: UserSource,
    private readonly changes: Changes,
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

  /** For roles that another system states at each sign-in. Returns the user as they are then. */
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
    await this.locked(id, async (user) => {
      await this.lockouts.unlock(user);
      await this.lockouts.unlockCodes(user);
      this.emit('unlock', user, context);
    });
  }

  async revokeSessions(id: unknown): Promise<void> {
    const accountId = (this.hasOwnUsers ? usableId(id) : undefined) ?? (await existingUser(this.users, id)).id;
    await this.changes.run(accountId, async () => {
      await this.endings.after('sessionsRevoked', accountId);
      if (this.users.provider && !(await this.users.findById(accountId)))
        await this.endings.after('removed', accountId);
    });
  }

  revokeAllSessions(): Promise<void> {
    return this.endings.signEveryoneOut(() => this.events.emit({ action: 'logout_all', outcome: 'success' }));
  }

  private async change(id: unknown, context: HookContext, work: (user: User) => Promise<void>): Promise<void> {
    await this.hooks.notifyOfUpdate(this.users, (await this.locked(id, work)).id, context);
  }

  private locked(id: unknown, work: (user: User) => Promise<void>): Promise<User> {
    return this.changes.run(usableId(id) ?? '', async () => {
      const user = await existingUser(this.users, id);
      await work(user);
      return user;
    });
  }

  private emit(action: EventAction, user: User, context: HookContext, data?: Fields): void {
    this.events.emit(changeEvent(action, user, context, data));
  }
}
