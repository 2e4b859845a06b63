import type { AuthRequest } from '../../identity/auth-request.js';
import type { AccountDirectory } from '../account-directory.js';
import type { AccountsSettings } from '../accounts.options.js';
import { readNames, readNewPassword } from '../bodies/credentials.js';
import { FieldErrors } from '../bodies/field-errors.js';
import type { ProfileReader } from '../bodies/register-dto.js';
import type { Outbox } from '../mail/outbox.js';
import type { Lockout } from '../passwords/lockout.js';
import { loginKeysOf } from '../users/login-name.js';
import type { UserFields } from '../users/read-user.js';
import type { UserSource } from '../users/user-source.js';
import type { FrontDesk } from './front-desk.js';

/** One way to register: the generated endpoint, or a handler with `@Register`. */
export interface Registration {
  readonly users: UserSource;
  readonly fields: UserFields;
  readonly readProfile: ProfileReader | undefined;
  /** Nothing when no mail confirms these users' addresses. */
  readonly outbox: Outbox | undefined;
}

export class RegisterEndpoint {
  constructor(
    private readonly desk: FrontDesk,
    private readonly directory: AccountDirectory,
    private readonly lockout: Lockout | undefined,
    private readonly settings: AccountsSettings,
  ) {}

  async register({ users, fields, readProfile, outbox }: Registration, request: AuthRequest): Promise<object> {
    const address = await this.desk.admit('register', request);
    const { body } = request;
    const errors = new FieldErrors();
    const { username, email } = readNames(body, errors, fields);
    if (this.settings.requireVerifiedEmail && email === undefined)
      errors.add(fields.email, `${fields.email} is required`);
    const password = readNewPassword(body, this.settings.minPasswordLength, errors, fields);
    const profile = (await readProfile?.(body, errors)) ?? {};
    errors.throwIfAny();

    const user = await this.directory.create({ username, email, password, profile }, users, address, fields);
    // Someone who has no account yet often tries to sign in first.
    for (const key of loginKeysOf(user)) await this.lockout?.lift(key, address).catch(() => undefined);
    if (user.email !== undefined) outbox?.post('email-verification', user);
    return { message: 'The account was created.', userId: user.id };
  }
}
