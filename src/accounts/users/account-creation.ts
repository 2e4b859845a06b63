import type { Type } from '@nestjs/common';
import type { AccountEvents } from '../../core/events.js';
import { log } from '../../core/log.js';
import { causeOf } from '../../core/outage.js';
import { quote, reasonOf } from '../../core/quote.js';
import { type Fields, isObject, isRecord } from '../../core/values.js';
import { type NewAccount, withOwnFields } from '../account.js';
import { readNames, readNewPassword } from '../bodies/credentials.js';
import { FieldErrors, invalidField } from '../bodies/field-errors.js';
import type { FailureTime } from '../credentials/failure-time.js';
import { readHash } from '../credentials/hashes/formats.js';
import type { PasswordPolicy } from '../credentials/password-policy.js';
import type { Passwords } from '../credentials/passwords.js';
import type { Endings } from '../lifecycle/endings.js';
import { checkId, checkProfile, toRoles, withOwnAddress } from './account-fields.js';
import { type AccountDraft, addressOf, BY_IMPORT, type HookContext, type HookRunner } from './account-hooks.js';
import type { EmailOwnership } from './email-ownership.js';
import type { FormerNames } from './former-names.js';
import { loginKeysOf } from './login-name.js';
import type { OutsideChanges } from './outside-changes.js';
import { type UserFields, USUAL_FIELDS } from './user-fields.js';
import type { User, UserDraft, UserSource } from './user-source.js';

/** Where a new account goes, if not among the users of `accounts`. */
export interface Destination {
  readonly users: UserSource;
  readonly fields: UserFields;
}

export interface CreationSettings {
  readonly defaultRoles: readonly string[];
  /**
   * The application's provider whose users have sessions here. It may delete one before it tells us, and reuse the id.
   */
  readonly ownUsers: Type | undefined;
}

const DRAFT_FIELDS = ['username', 'email', 'emailVerified', 'roles', 'profile'];

/** Makes accounts, for every way to sign up. */
export class AccountCreation {
  private readonly usual: Destination;

  constructor(
    users: UserSource,
    private readonly passwords: Passwords,
    private readonly failureTime: FailureTime,
    private readonly policy: PasswordPolicy,
    private readonly hooks: HookRunner,
    private readonly endings: Endings,
    private readonly outsideChanges: OutsideChanges,
    private readonly ownership: EmailOwnership,
    private readonly formerNames: FormerNames,
    private readonly events: AccountEvents,
    private readonly settings: CreationSettings,
  ) {
    this.usual = { users, fields: USUAL_FIELDS };
  }

  /** `input` comes unchecked. */
  async create(input: NewAccount, context: HookContext, destination = this.usual): Promise<User> {
    if (!isObject(input)) throw invalidField('account', 'the account must be an object');
    const errors = new FieldErrors();
    const { id, passwordHash } = input;
    let draft = this.readDraft(input, destination, errors);
    // A key that is there and undefined is more likely a field that a form left out than a wish for no password.
    const needsPassword = passwordHash === undefined && ('password' in input || 'passwordHash' in input);
    const password = needsPassword ? readNewPassword(input, this.policy.rulesFor(draft), errors) : undefined;
    if (passwordHash !== undefined && input.password !== undefined)
      errors.add('passwordHash', 'give password or passwordHash, not both');
    if (passwordHash !== undefined && !(await this.passwords.canVerify(passwordHash)))
      errors.add('passwordHash', 'passwordHash is not in a format that the hasher can verify');
    if (id !== undefined) checkId(id, errors);
    errors.throwIfAny();
    const foreign =
      passwordHash !== undefined && (await this.passwords.needsRehash(passwordHash)) && readHash(passwordHash);
    if (foreign) await this.failureTime.expect(foreign);

    const changes = await this.hooks.run('beforeRegister', structuredDraft(draft), context);
    if (isRecord(changes)) draft = this.changedDraft(draft, changes, input, destination);
    const hash = passwordHash ?? (password === undefined ? '' : await this.passwords.hash(password));
    return this.store({ ...draft, id, passwordHash: hash }, context, destination);
  }

  private readDraft(input: NewAccount, { users, fields }: Destination, errors: FieldErrors): Draft {
    const { profile = {}, emailVerified = false } = input;
    const names = readNames(input, errors);
    checkProfile(profile, errors);
    if (typeof emailVerified !== 'boolean') errors.add('emailVerified', 'emailVerified must be true or false');
    return {
      // An account from another system keeps the names that it had there.
      ...(input.passwordHash === undefined ? withOwnAddress(names, users, errors, fields) : names),
      emailVerified,
      roles: toRoles(input.roles ?? this.settings.defaultRoles),
      profile,
    };
  }

  /** For a proof that may give no name at all, and whose fields have been checked. */
  async createProved(
    proved: Omit<Draft, 'roles'>,
    context: HookContext,
    roles = this.settings.defaultRoles,
  ): Promise<User> {
    let draft: Draft = { ...proved, roles: toRoles(roles) };
    const changes = await this.hooks.run('beforeRegister', structuredDraft(draft), context);
    if (isRecord(changes)) draft = this.changedDraft(draft, changes, {}, this.usual);
    return this.store({ ...draft, passwordHash: '' }, context, this.usual);
  }

  private changedDraft(draft: Draft, changes: Fields, { passwordHash }: NewAccount, destination: Destination): Draft {
    const errors = new FieldErrors();
    errors.addUnknown(changes, DRAFT_FIELDS);
    // What was proved about one address says nothing about another.
    const emailVerified = draft.emailVerified && (changes.email ?? draft.email) === draft.email;
    const merged = { ...draft, emailVerified, ...changes, passwordHash };
    const all = new FieldErrors();
    try {
      const changed = this.readDraft(merged, destination, all);
      // A name may be missing where the way in gave none.
      errors.addFrom(
        all,
        DRAFT_FIELDS.filter((field) => changes[field] !== draft[field as keyof Draft] && field in changes),
      );
      errors.throwIfAny();
      return changed;
    } catch (error) {
      throw new TypeError(`accounts.hooks.beforeRegister gave changes that cannot be stored: ${reasonOf(error)}`, {
        cause: error,
      });
    }
  }

  private async store(draft: UserDraft, context: HookContext, { users, fields }: Destination): Promise<User> {
    const user = await users.create(draft, fields);
    const hasSessionsHere = users.provider === undefined || users.provider === this.settings.ownUsers;
    try {
      if (users.provider && hasSessionsHere) await this.outsideChanges.clearId(user.id, draft.id);
      if (hasSessionsHere && context !== BY_IMPORT) await this.formerNames.claim(user.id, loginKeysOf(user));
      // An administrator's word for the address says nothing about who has the password.
      if (draft.emailVerified && context.method !== 'admin') await this.ownership.record(user);
      // Whoever has come by that proof may have named another's address.
      else if (draft.email !== undefined && (context.method === 'provider' || context.method === 'credentials'))
        await this.ownership.doubt(user);
      await this.hooks.run('afterRegister', withOwnFields(user), context);
    } catch (error) {
      await this.undo(user, users, hasSessionsHere);
      throw error;
    }
    this.events.emit({
      action: 'register',
      outcome: 'success',
      userId: user.id,
      address: addressOf(context),
      data: { roles: draft.roles },
    });
    // The hook may have changed the account.
    return (this.hooks.isSet && users === this.usual.users && (await users.findById(user.id))) || user;
  }

  private async undo(user: User, users: UserSource, hasSessionsHere: boolean): Promise<void> {
    try {
      await users.remove(user, () => Promise.resolve());
      // Someone may have signed in while the hook ran.
      if (hasSessionsHere) await this.endings.after('removed', user.id);
    } catch (error) {
      log.error(
        `The account ${quote(user.id)} could not be completed, and could not be removed again: ${causeOf(error)}`,
      );
    }
  }
}

type Draft = Omit<UserDraft, 'passwordHash' | 'id'>;

/** A copy, so that only what a hook returns counts. */
function structuredDraft({ roles, profile, ...rest }: Draft): AccountDraft {
  return { ...rest, roles: [...roles], profile: { ...profile } };
}
