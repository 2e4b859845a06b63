import { randomUUID } from 'node:crypto';
import type { Type } from '@nestjs/common';
import type { Clock } from '../../core/clock.js';
import type { MaybeAsync } from '../../core/maybe-async.js';
import { reasonOf } from '../../core/quote.js';
import { type Fields, isObject, isRecord } from '../../core/values.js';
import type { AccountEvents } from '../../stores/changes/account-events.js';
import type { Changes } from '../../stores/changes/changes.js';
import { type NewAccount, withOwnFields } from '../account.js';
import { readNames, readNewPassword } from '../bodies/credentials.js';
import { FieldErrors, invalidField } from '../bodies/field-errors.js';
import type { FailureTime } from '../credentials/failure-time.js';
import { readHash } from '../credentials/hashes/formats.js';
import type { PasswordPolicy } from '../credentials/password-policy.js';
import type { Passwords } from '../credentials/passwords.js';
import { checkId, checkProfile, toRoles, withOwnAddress } from './account-fields.js';
import { type AccountDraft, BY_IMPORT, type HookContext, type HookRunner } from './account-hooks.js';
import { changeEvent } from './change-event.js';
import type { EmailOwnership } from './email-ownership.js';
import type { FormerNames } from './former-names.js';
import { loginKeysOf } from './login-name.js';
import type { OutsideChanges } from './outside-changes.js';
import type { SignUpGate } from './sign-up-gate.js';
import type { SignUpUndo } from './sign-up-undo.js';
import { type UserFields, USUAL_FIELDS } from './user-fields.js';
import { nameLocks, type User, type UserDraft, type UserSource } from './user-source.js';

/** Where a new account goes, if not among the users of `accounts`. */
export interface Destination {
  readonly users: UserSource;
  readonly fields: UserFields;
}

export interface CreationOptions {
  readonly destination?: Destination;
  /** Those that `complete` takes. Asked for early, they are waited for without a connection. */
  readonly locks?: readonly string[];
  /** What else belongs to the sign-up. It is a part of the last change, and if it fails there is no account. */
  readonly complete?: (user: User) => MaybeAsync<void>;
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
    private readonly gate: SignUpGate,
    private readonly hooks: HookRunner,
    private readonly changes: Changes,
    private readonly undo: SignUpUndo,
    private readonly outsideChanges: OutsideChanges,
    private readonly ownership: EmailOwnership,
    private readonly formerNames: FormerNames,
    private readonly events: AccountEvents,
    private readonly settings: CreationSettings,
    private readonly clock: Clock,
  ) {
    this.usual = { users, fields: USUAL_FIELDS };
  }

  /** `input` comes unchecked. */
  async create(input: NewAccount, context: HookContext, options: CreationOptions = {}): Promise<User> {
    const { destination = this.usual } = options;
    if (!isObject(input)) throw invalidField('account', 'the account must be an object');
    const errors = new FieldErrors();
    const { id, passwordHash } = input;
    let draft = this.readDraft(input, destination, errors);
    // A key that is there and undefined is more likely a field that a form left out than a request for an account without a password.
    const needsPassword = passwordHash === undefined && ('password' in input || 'passwordHash' in input);
    const password = needsPassword ? readNewPassword(input, this.policy.rulesFor(draft), errors) : undefined;
    if (passwordHash !== undefined && input.password !== undefined)
      errors.add('passwordHash', 'give password or passwordHash, not both');
    if (passwordHash !== undefined && !(await this.passwords.canVerify(passwordHash)))
      errors.add('passwordHash', 'passwordHash is not in a format that the hasher can verify');
    if (id !== undefined) checkId(id, errors);
    errors.throwIfAny();
    if (password !== undefined && context !== BY_IMPORT)
      await this.policy.requireUnbreached(password, destination.fields.password);
    const foreign =
      passwordHash !== undefined && (await this.passwords.needsRehash(passwordHash)) && readHash(passwordHash);
    if (foreign) await this.failureTime.expect(foreign);

    const changes = await this.hooks.run('beforeRegister', structuredDraft(draft), context);
    if (isRecord(changes)) draft = this.changedDraft(draft, changes, input, destination);
    const hash = passwordHash ?? (password === undefined ? '' : await this.passwords.hash(password));
    return this.store({ ...draft, id, passwordHash: hash }, context, options);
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
    options: Pick<CreationOptions, 'complete'> & { readonly isInvited?: boolean } = {},
  ): Promise<User> {
    if (options.isInvited) this.gate.requireByToken(true);
    else await this.gate.requireByAddress(proved.emailVerified ? proved.email : undefined);
    let draft: Draft = { ...proved, roles: toRoles(roles) };
    const changes = await this.hooks.run('beforeRegister', structuredDraft(draft), context);
    if (isRecord(changes)) draft = this.changedDraft(draft, changes, {}, this.usual);
    return this.store({ ...draft, passwordHash: '' }, context, options);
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

  /** It is one change, unless `afterRegister` has to run. Then a job would undo the first, and the second deletes that job. */
  private async store(draft: UserDraft, context: HookContext, options: CreationOptions): Promise<User> {
    const { destination: { users, fields } = this.usual, locks = [] } = options;
    const hasSessionsHere = users.provider === undefined || users.provider === this.settings.ownUsers;
    const hasHook = await this.hooks.has('afterRegister', context);
    const complete = async (user: User): Promise<void> => {
      this.events.emit(changeEvent('register', user, context, { roles: draft.roles }));
      await options.complete?.(user);
    };

    // Locks that are taken before the application is called stay reserved while it answers.
    const first = [...nameLocks(users, loginKeysOf(draft)), ...(hasHook || users.provider ? [] : locks)];
    // The change may run again, and a hook that it has asked meanwhile has been told this id.
    const newId = randomUUID();
    const { user, job } = await this.changes.run(first, async () => {
      const user = await users.create({ ...draft, newId }, fields);
      await this.record(user, draft, context, hasSessionsHere);
      if (!hasHook) return complete(user).then(() => ({ user, job: undefined }));
      const { id, username, email } = user;
      const beganAt = Math.floor(this.clock.now());
      const pending = {
        id,
        place: users.place,
        login: username ?? email,
        method: context.method,
        hasSessionsHere,
        beganAt,
      };
      return { user, job: await this.undo.prepare(pending) };
    });
    if (!job) return user;

    try {
      await this.hooks.run('afterRegister', withOwnFields(user), context);
      // The hook may have changed the account.
      const changed = (users === this.usual.users && (await users.findById(user.id))) || user;
      await job.finish([user.id, ...locks], async () => {
        if (!hasSessionsHere || (await this.undo.keep(user.id))) await complete(changed);
      });
      return changed;
    } catch (error) {
      await job.abandon();
      throw error;
    }
  }

  private async record(user: User, draft: UserDraft, context: HookContext, hasSessionsHere: boolean): Promise<void> {
    if (user.own && hasSessionsHere) await this.outsideChanges.clearId(user.id, draft.id);
    if (hasSessionsHere && context !== BY_IMPORT) await this.formerNames.claim(user.id, loginKeysOf(user));
    // An administrator's word for the address says nothing about who has the password.
    if (draft.emailVerified && context.method !== 'admin') await this.ownership.record(user);
    // Whoever has come by that proof may have named another's address.
    else if (draft.email !== undefined && (context.method === 'provider' || context.method === 'credentials'))
      await this.ownership.doubt(user);
  }
}

type Draft = Omit<UserDraft, 'passwordHash' | 'id'>;

/** A copy, so that only what a hook returns counts. */
function structuredDraft({ roles, profile, ...rest }: Draft): AccountDraft {
  return { ...rest, roles: [...roles], profile: { ...profile } };
}
