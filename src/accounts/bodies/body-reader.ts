import { validateSync } from 'class-validator';
import { type Fields, isRecord } from '../../core/values.js';
import type { AuthRequest } from '../../identity/auth-request.js';
import type { NewAccount } from '../account.js';
import { LoginBody, LogoutBody, NamesBody, newPasswordBody, RefreshBody } from './bodies.js';
import { pickFields } from './body-fields.js';
import { FieldErrors, invalidField } from './field-errors.js';
import { tidyName } from '../users/login-name.js';
import type { ProfileReader } from './register-dto.js';

/**
 * Checks the bodies of the generated endpoints. They take the raw request, so that an application's global
 * ValidationPipe neither is needed nor gets in the way.
 */
export class BodyReader {
  private readonly NewPasswordBody: new () => { password: string };

  constructor(
    minPasswordLength: number,
    private readonly readProfile: ProfileReader | undefined,
  ) {
    this.NewPasswordBody = newPasswordBody(minPasswordLength);
  }

  async registration(body: unknown): Promise<NewAccount> {
    const errors = new FieldErrors();
    const names = this.names(body, errors);
    const password = this.newPassword(body, errors);
    const profile = (await this.readProfile?.(body, errors)) ?? {};
    errors.throwIfAny();
    return { username: names.username, email: names.email, password, profile };
  }

  names(body: unknown, errors: FieldErrors): NamesBody {
    return check(NamesBody, pickNames(body, errors), errors);
  }

  newPassword(body: unknown, errors: FieldErrors): string {
    return check(this.NewPasswordBody, pickFields(body, ['password']), errors).password;
  }

  login({ body, headers }: AuthRequest): { login: string; password: string } {
    const source = (isRecord(body) && 'password' in body ? undefined : basicCredentials(headers.authorization)) ?? body;
    const errors = new FieldErrors();
    const { username, email, password } = check(
      LoginBody,
      { ...pickNames(source, errors), ...pickFields(source, ['password']) },
      errors,
    );
    errors.throwIfAny();
    return { login: username ?? email ?? '', password };
  }

  refreshToken(body: unknown): string {
    return checkOrThrow(RefreshBody, pickFields(body, ['refresh_token'])).refresh_token;
  }

  logoutEverywhere(body: unknown): boolean {
    const { everywhere } = pickFields(body, ['everywhere']);
    const fromForm = everywhere === 'true' || everywhere === 'false';
    return checkOrThrow(LogoutBody, { everywhere: fromForm ? everywhere === 'true' : everywhere }).everywhere === true;
  }
}

function check<T extends object>(Body: new () => T, fields: Fields, errors: FieldErrors): T {
  const body = Object.assign(new Body(), fields);
  errors.addAll(validateSync(body));
  return body;
}

function checkOrThrow<T extends object>(Body: new () => T, fields: Fields): T {
  const errors = new FieldErrors();
  const body = check(Body, fields, errors);
  errors.throwIfAny();
  return body;
}

// A form sends an empty string for the field that the user left blank.
function pickNames(body: unknown, errors: FieldErrors): Fields {
  const given = Object.entries(pickFields(body, ['username', 'email']))
    .map(([name, value]) => [name, typeof value === 'string' ? tidyName(value) : value] as const)
    .filter(([, value]) => value !== '' && value !== null && value !== undefined);
  if (given.length === 0) for (const name of ['username', 'email']) errors.add(name, 'username or email is required');
  return Object.fromEntries(given);
}

// RFC 7617 §2: the name ends at the first colon, and the password may hold more of them.
function basicCredentials(header: string | undefined): Fields | undefined {
  if (header === undefined || !/^basic /i.test(header)) return undefined;
  const encoded = header.slice('basic '.length).trim();
  const text = /^[A-Za-z\d+/]+={0,2}$/.test(encoded) ? Buffer.from(encoded, 'base64').toString() : '';
  const colon = text.indexOf(':');
  if (colon === -1) throw invalidField('authorization', 'the Basic header must be base64 of name:password');
  return { username: text.slice(0, colon), password: text.slice(colon + 1) };
}
