import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { toText } from '../core/option-reader.js';
import { InvalidValue } from '../core/problems.js';

export const IN_MEMORY = ':memory:';
export const DEFAULT_STORE = 'sqlite:./.auth/auth.db';

/** The absolute path of the SQLite file that a store URL names, or `IN_MEMORY`. */
export function toSqlitePath(value: unknown): string {
  const url = toText(value).trim();
  // Only the scheme is ever repeated: the rest of a database URL may hold a password.
  const [, scheme, location = ''] = /^([a-z][a-z\d+]+):(.*)$/is.exec(url) ?? [];
  if (scheme?.toLowerCase() !== 'sqlite' || location === '') {
    const found = scheme && location ? `has the scheme ${scheme}:, which is not supported` : 'is not a store URL';
    throw new InvalidValue(`${found}. Use 'sqlite:./path/to/file.db' or 'sqlite::memory:'.`);
  }
  const path = location.startsWith('///') ? fileURLToPath(`file:${location}`) : location.replace(/^\/\//, '');
  return path === IN_MEMORY ? path : resolve(path);
}
