import { randomUUID } from 'node:crypto';
import { AuthError } from '../../core/auth-error.js';
import type { Clock } from '../../core/clock.js';
import type { AccountChanges, AccountStore } from '../../stores/auth-store.js';
import { loginKey, loginKeysOf } from './login-name.js';
import type { User, UserDraft, UserSource } from './user-source.js';

/** Users in the module's own tables. */
export class StoredUsers implements UserSource {
  readonly canUpdate = true;
  readonly keepsProfile = true;

  constructor(
    private readonly accounts: AccountStore,
    private readonly clock: Clock,
  ) {}

  findByLogin(login: string): Promise<User | undefined> {
    return this.accounts.findByLoginKey(loginKey(login));
  }

  findById(id: string): Promise<User | undefined> {
    return this.accounts.findById(id);
  }

  async find(idOrLogin: string): Promise<User | undefined> {
    return (await this.findById(idOrLogin)) ?? this.findByLogin(idOrLogin);
  }

  async create(draft: UserDraft): Promise<User> {
    const profile = JSON.parse(JSON.stringify(draft.profile)) as User['profile'];
    const user: User = { ...draft, id: randomUUID(), profile, disabled: false, createdAt: this.clock.now() };
    // find() takes an id or a name, so a name must never be another account's id.
    const shadowsId = user.username !== undefined && (await this.findById(user.username)) !== undefined;
    if (shadowsId || !(await this.accounts.insert(user, loginKeysOf(user)))) throw new AuthError('account_exists');
    return user;
  }

  update({ id }: User, changes: AccountChanges): Promise<void> {
    return this.accounts.update(id, changes);
  }

  replaceHash(user: User, _: string, passwordHash: string): Promise<void> {
    return this.accounts.update(user.id, { passwordHash }, user.passwordHash);
  }

  async remove({ id }: User, prepare: () => Promise<void>): Promise<void> {
    // Disabled first: if the store fails half way, the account is still there and the call can be repeated.
    await this.accounts.update(id, { disabled: true });
    await prepare();
    await this.accounts.remove(id);
  }
}
