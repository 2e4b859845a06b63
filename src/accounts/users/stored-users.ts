import { randomUUID } from 'node:crypto';
import type { Clock } from '../../core/clock.js';
import { foldName } from '../../core/fold-name.js';
import { idText } from '../../core/values.js';
import type { AccountChanges, AccountStore, AuthStore, Details } from '../../stores/auth-store.js';
import { managementOf } from '../../stores/custom-store.js';
import { invalidField } from '../bodies/field-errors.js';
import { LARGEST_PROFILE } from '../bodies/register-dto.js';
import type { CheckedQuery, Page } from './account-query.js';
import { loginKeysOf } from './login-name.js';
import { USUAL_FIELDS, type UserFields } from './user-fields.js';
import { accountExists, type User, type UserDraft, type UserEdit, type UserSource } from './user-source.js';

/** Users in the module's own tables. */
export class StoredUsers implements UserSource {
  readonly canUpdate = true;
  readonly canRemove = true;
  readonly keepsProfile = true;
  readonly provider = undefined;
  readonly place = undefined;

  private readonly accounts: AccountStore;

  constructor(
    private readonly store: AuthStore,
    private readonly clock: Clock,
  ) {
    this.accounts = store.accounts;
  }

  // It is looked up as typed first: an older store may hold an account for each spelling of an address.
  async findByLogin(login: string): Promise<User | undefined> {
    for (const key of loginKeysOf({ username: login })) {
      const user = await this.accounts.findByLoginKey(key);
      if (user) return user;
    }
    return undefined;
  }

  findById(id: string): Promise<User | undefined> {
    return this.accounts.findById(id);
  }

  async find(idOrLogin: string): Promise<User | undefined> {
    return (await this.findById(idOrLogin)) ?? this.findByLogin(idOrLogin);
  }

  async create({ newId = randomUUID(), ...draft }: UserDraft, fields = USUAL_FIELDS): Promise<User> {
    const profile = JSON.parse(JSON.stringify(draft.profile)) as User['profile'];
    const user: User = {
      ...draft,
      id: idText(draft.id) ?? newId,
      profile,
      disabled: false,
      createdAt: this.clock.now(),
    };
    // find() takes an id or a name, so a name must never be another account's id.
    if (user.username !== undefined && (await this.findById(user.username))) throw accountExists([fields.username]);
    if (draft.id !== undefined && (await this.find(user.id))) throw accountExists(['id']);
    if (await this.accounts.insert(user, loginKeysOf(user))) return user;
    throw accountExists(await this.takenNames(user, fields));
  }

  async edit(user: User, edit: UserEdit): Promise<void> {
    const { username = user.id } = edit;
    if (username !== user.id && username !== user.username && (await this.findById(username)))
      throw accountExists(['username']);
    const before = loginKeysOf(user);
    const after = loginKeysOf(edit);
    const isStored = await managementOf(this.store).editAccount(user.id, {
      ...edit,
      profile: mergedProfile(user.profile, edit.profile),
      addedKeys: after.filter((key) => !before.includes(key)),
      removedKeys: before.filter((key) => !after.includes(key)),
    });
    if (!isStored) throw accountExists(await this.takenNames({ ...user, ...edit }, USUAL_FIELDS));
  }

  async list({ search, role, disabled, limit, cursor, isNewestFirst }: CheckedQuery): Promise<Page<User>> {
    const after = cursor && Buffer.from(cursor, 'base64url').toString();
    const page = await managementOf(this.store).listAccounts({
      search: search && foldName(search),
      role,
      disabled,
      limit,
      after,
      ...(isNewestFirst && { isNewestFirst }),
    });
    if (!page) throw invalidField('cursor', 'cursor is not the nextCursor of this query');
    return { items: page.accounts, nextCursor: page.next && Buffer.from(page.next).toString('base64url') };
  }

  private async takenNames(user: User, fields: UserFields): Promise<string[]> {
    const taken: string[] = [];
    for (const field of ['username', 'email'] as const) {
      const name = user[field];
      const holder = name === undefined ? undefined : await this.findByLogin(name);
      if (holder && holder.id !== user.id) taken.push(fields[field]);
    }
    return taken;
  }

  update({ id }: User, changes: AccountChanges): Promise<void> {
    return this.accounts.update(id, changes);
  }

  async replaceHash(user: User, _: string, passwordHash: string): Promise<boolean> {
    await this.accounts.update(user.id, { passwordHash }, user.passwordHash);
    return (await this.findById(user.id))?.passwordHash === passwordHash;
  }

  requireRemovable(): void {
    // The store can always remove them.
  }

  remove({ id }: User): Promise<void> {
    return this.accounts.remove(id);
  }
}

function mergedProfile(profile: Details, changes: Details): Details {
  const stated = JSON.parse(JSON.stringify(changes)) as Details;
  const merged = Object.fromEntries(
    Object.entries({ ...profile, ...stated }).filter(([name]) => stated[name] !== null),
  );
  const size = (each: Details): number => Buffer.byteLength(JSON.stringify(each));
  if (size(merged) > Math.max(LARGEST_PROFILE, size(profile)))
    throw invalidField('profile', 'profile must take at most 16 KiB');
  return merged;
}
