import { isRecord, type Fields } from '../../core/values.js';
import type { AuthRequest } from '../../identity/auth-request.js';
import { toAccount, type Account } from '../account.js';
import { pickFields } from '../bodies/body-fields.js';
import { FieldErrors, invalidField } from '../bodies/field-errors.js';
import type { AccountCreation } from '../users/account-creation.js';
import type { AccountEditor } from '../users/account-editor.js';
import { toRoles } from '../users/account-fields.js';
import type { HookContext } from '../users/account-hooks.js';
import { readAccountQuery, type Page } from '../users/account-query.js';
import type { AccountUpdates } from '../users/account-updates.js';
import type { User, UserSource } from '../users/user-source.js';
import type { Administrators } from './administrators.js';

const NEW_FIELDS = ['username', 'email', 'password', 'roles', 'profile', 'emailVerified'];
const EDITS = ['username', 'email', 'emailVerified', 'profile'];

/** Makes, changes and deletes accounts for an administrator. */
export class UserAdmin {
  constructor(
    private readonly users: UserSource,
    private readonly administrators: Administrators,
    private readonly creation: AccountCreation,
    private readonly updates: AccountUpdates,
    private readonly editor: AccountEditor,
  ) {}

  async list({ query }: AuthRequest): Promise<Page<Account>> {
    const { items, nextCursor } = await this.users.list(
      readAccountQuery(pickFields(query, ['search', 'role', 'disabled', 'limit', 'cursor'])),
    );
    return { items: items.map(toAccount), nextCursor };
  }

  async create(request: AuthRequest): Promise<User> {
    const fields = knownFields(request.body, NEW_FIELDS);
    if (fields.roles !== undefined) this.administrators.requireRank(request, toRoles(fields.roles));
    return this.creation.create(fields, adminContext(request));
  }

  /** Gives the fields that were sent. All of them are checked before any is written. */
  async update(user: User, request: AuthRequest): Promise<Fields> {
    const fields = knownFields(request.body, [...EDITS, 'roles', 'disabled']);
    const { roles: given, disabled, ...edits } = fields;
    const roles = given === undefined ? undefined : toRoles(given);
    if (disabled !== undefined && typeof disabled !== 'boolean')
      throw invalidField('disabled', 'disabled must be true or false');
    this.administrators.requireRank(request, roles ?? []);
    const context = adminContext(request);
    const change = async (): Promise<void> => {
      if (Object.keys(edits).length > 0) await this.updates.update(user.id, edits, context);
      if (roles) await this.editor.setRoles(user.id, roles, context);
      if (disabled !== undefined) await this.editor.setDisabled(user.id, disabled, context);
    };
    await ((roles ?? disabled)
      ? this.administrators.keepingOne(user.id, (now) => (disabled ? [] : (roles ?? now.roles)), change)
      : change());
    return fields;
  }
}

export function adminContext(request: AuthRequest): HookContext {
  return { method: 'admin', request };
}

/** A misspelt field must not be dropped. */
function knownFields(body: unknown, known: readonly string[]): Fields {
  const fields = pickFields(body, known);
  const errors = new FieldErrors();
  errors.addUnknown(isRecord(body) ? body : {}, known);
  errors.throwIfAny();
  return fields;
}
