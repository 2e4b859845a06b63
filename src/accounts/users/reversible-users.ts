import type { Type } from '@nestjs/common';
import { idText } from '../../core/values.js';
import type { AccountChanges } from '../../stores/auth-store.js';
import type { UndoWriter } from '../../stores/changes/change.js';
import type { Changes } from '../../stores/changes/changes.js';
import type { CheckedQuery, Page } from './account-query.js';
import type { OwnUsers } from './own-users.js';
import { type User, type UserDraft, type UserEdit, type UserSource, withHash } from './user-source.js';
import type { UndoStep } from './user-undo.js';

/** The application's users, as a change uses them: with no transaction open, and with each write undone if the change fails. */
export class ReversibleUsers implements UserSource {
  readonly keepsProfile = false;
  readonly provider: Type;

  constructor(
    readonly place: string,
    readonly own: OwnUsers,
    private readonly changes: Changes,
    private readonly writeUndo: UndoWriter<UndoStep>,
  ) {
    this.provider = own.provider;
  }

  get canUpdate(): boolean {
    return this.own.canUpdate;
  }

  get canRemove(): boolean {
    return this.own.canRemove;
  }

  findByLogin(login: string): Promise<User | undefined> {
    return this.read(['findByLogin', login], () => this.own.findByLogin(login));
  }

  findById(id: string): Promise<User | undefined> {
    return this.read(['findById', id], () => this.own.findById(id));
  }

  find(idOrLogin: string): Promise<User | undefined> {
    return this.read(['find', idOrLogin], () => this.own.find(idOrLogin));
  }

  list(query: CheckedQuery): Promise<Page<User>> {
    return this.read(['list', query], () => this.own.list(query));
  }

  async create(draft: UserDraft): Promise<User> {
    const { username, email, passwordHash } = draft;
    const id = idText(draft.id);
    await this.read(['requireFree', username, email, id], () => this.own.requireFree(draft));
    const step = { place: this.place, kind: 'create', login: username ?? email ?? '', passwordHash } as const;
    return this.write(step, () => this.own.create(draft));
  }

  async update(user: User, after: AccountChanges): Promise<void> {
    const whole = after.passwordHash === undefined ? user : await withHash(user, this);
    const fields = Object.keys(after) as (keyof AccountChanges)[];
    const before = Object.fromEntries(fields.flatMap((field) => (whole ? [[field, whole[field]]] : [])));
    await this.write({ place: this.place, kind: 'update', id: user.id, before, after }, () =>
      this.own.update(user, after),
    );
  }

  edit(user: User, after: UserEdit): Promise<void> {
    const { id, username, email, emailVerified, own } = user;
    const profile = Object.fromEntries(Object.keys(after.profile).map((name) => [name, own?.[name] ?? null]));
    const before = { username, email, emailVerified, profile };
    return this.write({ place: this.place, kind: 'edit', id, before, after }, () => this.own.edit(user, after));
  }

  replaceHash(user: User, login: string, passwordHash: string): Promise<boolean> {
    const [before, after] = [{ passwordHash: user.passwordHash }, { passwordHash }];
    return this.write({ place: this.place, kind: 'update', id: user.id, login, before, after }, () =>
      this.own.replaceHash(user, login, passwordHash),
    );
  }

  requireRemovable(): void {
    this.own.requireRemovable();
  }

  remove(user: User): Promise<void> {
    return this.write({ place: this.place, kind: 'remove' }, () => this.own.remove(user));
  }

  private read<T>(question: readonly unknown[], call: () => Promise<T>): Promise<T> {
    return this.changes.outside(JSON.stringify([this.place, ...question]), call);
  }

  private write<T>(step: UndoStep, call: () => Promise<T>): Promise<T> {
    return this.changes.writeOutside(call, step, this.writeUndo);
  }
}
