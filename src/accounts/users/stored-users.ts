import { randomUUID } from 'node:crypto';
import type { Clock } from '../../core/clock.js';
import type { AccountChanges, AccountStore } from '../../stores/auth-store.js';
import { loginKeysOf } from './login-name.js';
import { USUAL_FIELDS } from './read-user.js';
import { accountExists, type User, type UserDraft, type UserSource } from './user-source.js';

/** Users in the module's own tables. */
export class StoredUsers implements UserSource {
  readonly canUpdate = true;
  readonly keepsProfile = true;
  readonly provider = undefined;

  constructor(
    private readonly accounts: AccountStore,
    private readonly clock: Clock,
  ) {}

  // As typed first: an older store may hold an account for each spelling of an address.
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

  async create(draft: UserDraft, fields = USUAL_FIELDS): Promise<User> {
    const profile = JSON.parse(JSON.stringify(draft.profile)) as User['profile'];
    const user: User = { ...draft, id: randomUUID(), profile, disabled: false, createdAt: this.clock.now() };
    // find() takes an id or a name, so a name must never be another account's id.
    if (user.username !== undefined && (await this.findById(user.username))) throw accountExists([fields.username]);
    if (await this.accounts.insert(user, loginKeysOf(user))) return user;

    const taken: string[] = [];
    for (const field of ['username', 'email'] as const) {
      const name = user[field];
      if (name !== undefined && (await this.findByLogin(name))) taken.push(fields[field]);
    }
    throw accountExists(taken);
  }

  update({ id }: User, changes: AccountChanges): Promise<void> {
    return this.accounts.update(id, changes);
  }

  async replaceHash(user: User, _: string, passwordHash: string): Promise<boolean> {
    await this.accounts.update(user.id, { passwordHash }, user.passwordHash);
    return (await this.findById(user.id))?.passwordHash === passwordHash;
  }

  async remove({ id }: User, prepare: () => Promise<void>): Promise<void> {
    // Disabled first: if the store fails half way, the account is still there and the call can be repeated.
    await this.accounts.update(id, { disabled: true });
    await prepare();
    await this.accounts.remove(id);
  }
}
