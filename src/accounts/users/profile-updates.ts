import { isDeepStrictEqual } from 'node:util';
import { type Fields, isObject } from '../../core/values.js';
import type { AccountEvents } from '../../stores/changes/account-events.js';
import type { Changes } from '../../stores/changes/changes.js';
import type { AccountUpdate } from '../account.js';
import { pickFields } from '../bodies/body-fields.js';
import type { Names } from '../bodies/credentials.js';
import { FieldErrors, invalidField } from '../bodies/field-errors.js';
import { checkText, EMAIL, type Fault, USERNAME } from '../bodies/text-rules.js';
import type { Endings } from '../lifecycle/endings.js';
import type { Outbox } from '../mail/outbox.js';
import { checkProfile, withOwnAddress } from './account-fields.js';
import type { HookContext, HookRunner } from './account-hooks.js';
import { changeEvent } from './change-event.js';
import type { EmailOwnership } from './email-ownership.js';
import type { FormerNames } from './former-names.js';
import { isAddress, loginKey, loginKeysOf, tidyName } from './login-name.js';
import type { OutsideChanges } from './outside-changes.js';
import { existingUser, nameLocks, usableId, type User, type UserEdit, type UserSource } from './user-source.js';

/** Why a change may be made. */
export interface UpdatePreconditions {
  /** Runs under the account's lock, and checks the preconditions again. */
  readonly confirm?: (user: User) => Promise<unknown>;
  /** For a new email: whether its owner is known to be the account's. Default: as `emailVerified`. */
  readonly isOwnAddress?: boolean;
}

/** It is a part of the change that gives an account another address. `before` has the old one. */
export type AddressChangeStep = (before: User) => Promise<void>;

/** Changes the names and the profile of accounts. Its arguments come unchecked. */
export class ProfileUpdates {
  constructor(
    private readonly addressSteps: readonly AddressChangeStep[],
    private readonly users: UserSource,
    private readonly changes: Changes,
    private readonly formerNames: FormerNames,
    private readonly ownership: EmailOwnership,

    private readonly endings: Endings,
    private readonly outsideChanges: OutsideChanges,
    private readonly outbox: Outbox | undefined,
    private readonly hooks: HookRunner,
    private readonly events: AccountEvents,
    private readonly requiresVerifiedEmail: boolean,
  ) {}

  /** The user as they would be after the update. It refuses what `update` would refuse for its form. */
  preview(user: User, update: AccountUpdate): User {
    const { profile, ...names } = this.editOf(user, update);
    const merged = (fields: Fields): Fields =>
      Object.fromEntries(Object.entries({ ...fields, ...profile }).filter(([name]) => profile[name] !== null));
    return { ...user, ...names, ...(user.own ? { own: merged(user.own) } : { profile: merged(user.profile) }) };
  }

  async update(
    id: unknown,
    update: AccountUpdate,
    context: HookContext,
    preconditions: UpdatePreconditions = {},
  ): Promise<User> {
    if (!isObject(update)) throw invalidField('changes', 'the changes must be an object');
    return this.changes.run(usableId(id) ?? '', async () => {
      const before = await existingUser(this.users, id);
      await preconditions.confirm?.(before);
      const edit = this.editOf(before, update);
      const names = (['username', 'email', 'emailVerified'] as const).filter((field) => edit[field] !== before[field]);
      const changed = [...names, ...Object.keys(edit.profile).map((name) => `profile.${name}`)];
      if (changed.length === 0) return before;
      await this.write(before, edit, preconditions.isOwnAddress ?? edit.emailVerified, context);
      const user = await existingUser(this.users, id);
      // The profile's values stay out of the trail, since nothing says how private they are.
      const valuesOf = (state: User | UserEdit): Fields =>
        Object.fromEntries(names.map((name) => [name, state[name] ?? null]));
      const data = { fields: changed, ...(names.length > 0 && { from: valuesOf(before), to: valuesOf(edit) }) };
      this.events.emit(changeEvent('update', user, context, data));
      await this.changes.lastly(() => this.hooks.notify('afterUpdate', user, context));
      return user;
    });
  }

  private editOf(user: User, update: AccountUpdate): UserEdit {
    const errors = new FieldErrors();
    errors.addUnknown(update, ['username', 'email', 'emailVerified', 'profile']);
    const given = pickFields(update, ['username', 'email', 'emailVerified']);
    // A stored name is not checked again: it may be from before today's rules.
    const nameOf = (field: 'username' | 'email', rules: readonly Fault[]): string | undefined => {
      const name = typeof given[field] === 'string' ? tidyName(given[field]) : given[field];
      if (name === undefined || name === user[field]) return user[field];
      return name === null ? undefined : checkText(name, field, rules, errors);
    };
    let names: Names = { username: nameOf('username', USERNAME), email: nameOf('email', EMAIL) };
    const isNewEmail =
      loginKeysOf({ email: names.email }).toSorted().join() !== loginKeysOf({ email: user.email }).toSorted().join();
    // A username that is the old address would keep that address from its next owner.
    if (
      isNewEmail &&
      names.username !== undefined &&
      names.username === user.username &&
      loginKeysOf({ email: user.email }).includes(loginKey(names.username))
    )
      names = { username: names.email, email: names.email };
    if (names.username !== user.username) withOwnAddress(names, this.users, errors);
    if (names.username !== user.username && names.email === undefined && isAddress(names.username ?? ''))
      errors.add('username', "username may be an email address only if it is the account's own");
    if ((names.username ?? names.email) === undefined && (user.username ?? user.email) !== undefined)
      errors.add('username', 'username or email is required');

    const { profile = {}, emailVerified = user.emailVerified && !isNewEmail } = update;
    checkProfile(profile, errors);
    if (typeof emailVerified !== 'boolean') errors.add('emailVerified', 'emailVerified must be true or false');
    errors.throwIfAny();
    return {
      ...names,
      emailVerified,
      profile: Object.fromEntries(Object.entries(profile).filter(([, value]) => value !== undefined)),
    };
  }

  private async write(user: User, edit: UserEdit, isOwnAddress: boolean, context: HookContext): Promise<void> {
    const before = loginKeysOf(user);
    const after = loginKeysOf(edit);
    const added = after.filter((key) => !before.includes(key));
    const isNewEmail =
      !loginKeysOf({ email: user.email }).includes(loginKey(edit.email ?? '')) && edit.email !== user.email;
    // This comes before the write, like the doubt below, so that a store without transactions never has the new state without them.
    await this.formerNames.release(
      user.id,
      before.filter((key) => !after.includes(key)),
    );
    if (isNewEmail) await this.ownership.doubt({ ...user, ...edit });
    await this.changes.run(nameLocks(this.users, added), () => this.users.edit(user, edit));
    await this.formerNames.claim(user.id, added);
    if (!isDeepStrictEqual(before, after)) await this.outsideChanges.acceptNames({ ...user, ...edit });
    if (this.requiresVerifiedEmail && user.emailVerified && !edit.emailVerified)
      await this.endings.after('addressUnconfirmed', user.id);
    if (!isNewEmail) return;
    if (isOwnAddress) await this.ownership.record({ ...user, ...edit });
    for (const step of this.addressSteps) await step(user);
    await this.endings.cancelMailedTokens(user.id);
    this.outbox?.notify('email-changed', user, context);
  }
}
