import { types } from 'node:util';
import { kindOf } from '../../core/quote.js';
import { hasMethods, idText, isRecord, type Fields } from '../../core/values.js';
import { withoutRolePrefix } from '../../identity/role-model.js';
import { splitList } from '../../tokens/claim-mapping.js';
import type { UserFields } from './user-fields.js';
import type { User } from './user-source.js';

const LONGEST_ID = 255;

/**
 * Reads what the application's `method` returned. Throws for what is no user, since guessing could sign in someone
 * else.
 */
export function readUser(row: unknown, fields: UserFields, method: string): User {
  const id = isRecord(row) ? idText(hasMethods(row.id, 'toHexString') ? String(row.id) : row.id) : undefined;
  if (!isRecord(row) || id === undefined || id.length > LONGEST_ID || id.includes('\0')) {
    const found = isRecord(row) ? `an object whose id is ${kindOf(row.id)}` : kindOf(row);
    throw new TypeError(
      `${method} must give a user whose id is a whole number or a text of up to ${LONGEST_ID} characters, but gave ${found}.`,
    );
  }
  const hashFields = [fields.password ?? 'passwordHash', 'passwordHash', 'password'];
  const passwordHash = hashFields.map((name) => textOf(row[name])).find(Boolean) ?? '';
  // Mongoose and Sequelize keep the fields, hash and all, in an inner object.
  const plain = typeof row.toJSON === 'function' ? (row.toJSON as () => Fields).call(row) : row;
  const own = Object.entries(plain).filter(([name, value]) => !hashFields.includes(name) && value !== passwordHash);
  return {
    id,
    username: textOf(row[fields.username]),
    email: textOf(row[fields.email]),
    passwordHash,
    roles: rolesOf(row.roles ?? row.role),
    profile: {},
    disabled: isSet(row.disabled),
    emailVerified: isSet(row.emailVerified),
    createdAt: types.isDate(row.createdAt) ? row.createdAt.getTime() : 0,
    own: { ...Object.fromEntries(own), id: row.id },
  };
}

function textOf(value: unknown): string | undefined {
  return typeof value === 'string' && value !== '' ? value : undefined;
}

function rolesOf(value: unknown): string[] {
  const names = splitList(value ?? [], ',').map((role) => textOf(isRecord(role) ? role.name : role));
  return [...new Set(names.filter((name) => name !== undefined).map(withoutRolePrefix))];
}

// Drivers give a flag as a boolean, a number, a text or, for MySQL's BIT, a Buffer. A date means "since then".
function isSet(value: unknown): boolean {
  if (types.isUint8Array(value)) return value.some(Boolean);
  return typeof value === 'string' ? !/^(0|f|false|n|no|)$/i.test(value) : Boolean(value);
}
