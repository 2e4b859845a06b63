import { isEmail } from 'class-validator';
import { isList, isRecord } from '../../core/values.js';
import { withoutRolePrefix } from '../../identity/role-model.js';
import type { Names } from '../bodies/credentials.js';
import { type FieldErrors, invalidField } from '../bodies/field-errors.js';
import { isAddress, loginKey, loginKeysOf } from './login-name.js';
import { USUAL_FIELDS } from './user-fields.js';
import { usableId, type UserSource } from './user-source.js';

/** A list of role names, as it is stored. */
export function toRoles(roles: unknown): string[] {
  const isName = (role: unknown): role is string => typeof role === 'string' && withoutRolePrefix(role).trim() !== '';
  if (isList(roles) && roles.every(isName)) return [...new Set(roles.map(withoutRolePrefix))];
  throw invalidField('roles', 'roles must be a list of names');
}

export function checkProfile(profile: unknown, errors: FieldErrors): void {
  try {
    if (!isRecord(profile) || !JSON.stringify(profile)) errors.add('profile', 'profile must be an object');
  } catch {
    errors.add('profile', 'profile must hold only what JSON can');
  }
}

/** Login takes either name, so a username that is another's address would shut its owner out. */
export function withOwnAddress(
  { username, email }: Names,
  users: UserSource,
  errors: FieldErrors,
  fields = USUAL_FIELDS,
): Names {
  if (username === undefined || !isAddress(username) || loginKeysOf({ email }).includes(loginKey(username)))
    return { username, email };
  // An application's table may have no column for it.
  if (email === undefined && isEmail(username)) return { username, email: users.provider ? undefined : username };
  errors.add(fields.username, `${fields.username} may be an email address only if it is the account's own`);
  return { username, email };
}

export function checkId(id: unknown, errors: FieldErrors): void {
  // The prefixes are those of subjects that are no account.
  if (!/^(?!(?:client|lockout|member|organization|api-key):)[^\p{C}\s]+$/u.test(usableId(id) ?? ''))
    errors.add(
      'id',
      'id must have 1 to 255 printable characters, no space, and not start with client:, lockout:, member:, organization: or api-key:',
    );
}
