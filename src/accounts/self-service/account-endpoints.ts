import type { Fields } from '../../core/values.js';
import type { AuthRequest, AuthResponse } from '../../identity/auth-request.js';
import { toAccount } from '../account.js';
import { pickFields } from '../bodies/body-fields.js';
import { FieldErrors } from '../bodies/field-errors.js';
import type { OwnAccounts } from '../endpoints/own-accounts.js';
import type { TokenCookies } from '../sessions/token-cookies.js';
import type { AccountRemoval } from '../users/account-removal.js';
import type { AccountUpdates } from '../users/account-updates.js';
import type { User } from '../users/user-source.js';
import type { ProfileFields } from './profile-fields.js';

/** Shows, changes and deletes the caller's account. */
export class AccountEndpoints {
  constructor(
    private readonly callers: OwnAccounts,
    private readonly fields: ProfileFields,
    private readonly updates: AccountUpdates,
    private readonly removal: AccountRemoval,
    private readonly cookies: TokenCookies | undefined,
  ) {}

  async show(request: AuthRequest): Promise<object> {
    const { user } = await this.callers.of(request);
    return this.describe(user, user.passwordHash !== '');
  }

  async update(request: AuthRequest): Promise<object> {
    const { user, context, confirm } = await this.callers.of(request, 'updateAccount');
    const errors = new FieldErrors();
    // Other fields are dropped, as at register. These two would look as if they had been changed.
    const { email = user.email, password } = pickFields(request.body, ['email', 'password']);
    if (email !== user.email)
      errors.add('email', 'email is changed at an endpoint of its own, which confirms the address');
    if (password !== undefined) errors.add('password', 'password is changed at an endpoint of its own');

    const sent = pickFields(request.body, ['username', ...this.fields.names]);
    const profile = await this.fields.read(
      sent,
      { username: user.username, email: user.email, ...this.profileOf(user) },
      errors,
    );
    errors.throwIfAny();
    const changes = { username: sent.username as string | undefined, profile };
    return this.describe(await this.updates.update(user.id, changes, context, { confirm }), user.passwordHash !== '');
  }

  async remove(request: AuthRequest, response: AuthResponse): Promise<void> {
    const { user, context, confirm } = await this.callers.of(request);
    await this.removal.remove(user.id, context, { confirm });
    this.cookies?.clear(response);
  }

  private describe(user: User, hasPassword: boolean): object {
    return { ...toAccount(user), profile: this.profileOf(user), hasPassword };
  }

  // The other columns of the application's table are not its users' to see.
  private profileOf({ own, profile }: User): Fields {
    return own
      ? Object.fromEntries(this.fields.names.flatMap((name) => (own[name] === null ? [] : [[name, own[name]]])))
      : profile;
  }
}
