import { hashOfToken } from '../../accounts/opaque-token.js';
import { messageOf } from '../failure.js';
import type { ImportedUser, UserColumns } from './user-columns.js';
import type { Row, Rows } from './user-file.js';

/** A user, or why the row cannot be read. */
export interface Entry {
  readonly place: string;
  readonly user: ImportedUser | string;
}

export interface Entries extends AsyncIterable<Entry> {
  readonly count: number;
}

/** Reads each row. A join with the table of roles repeats a user for each role, and gives one user with all of them. */
export async function toEntries(rows: Rows, columns: UserColumns): Promise<Entries> {
  const [seen, repeats] = [new Set<string>(), new Set<string>()];
  const later = new Map<string, Pick<ImportedUser, 'disabled'> & { roles: string[] }>();
  let count = 0;
  for await (const { place, fields } of rows()) {
    const user = readUser(fields, columns);
    const key = keyOf(user);
    if (key === undefined || typeof user === 'string' || !seen.has(key)) {
      count++;
      if (key !== undefined) seen.add(key);
      continue;
    }
    const { roles = [], disabled = false } = later.get(key) ?? {};
    later.set(key, { roles: [...roles, ...(user.account.roles ?? [])], disabled: disabled || user.disabled });
    repeats.add(place);
  }

  return {
    count,
    async *[Symbol.asyncIterator]() {
      for await (const { place, fields } of rows()) {
        if (repeats.has(place)) continue;
        const user = readUser(fields, columns);
        const more = later.size > 0 ? later.get(keyOf(user) ?? '') : undefined;
        if (!more || typeof user === 'string') yield { place, user };
        else {
          const account = { ...user.account, roles: [...(user.account.roles ?? []), ...more.roles] };
          yield { place, user: { ...user, account, disabled: user.disabled || more.disabled } };
        }
      }
    },
  };
}

/** Equal for rows that differ in their roles alone. */
function keyOf(user: ImportedUser | string): string | undefined {
  if (typeof user === 'string' || !user.account.roles) return undefined;
  const { username, email, passwordHash } = user.account;
  return hashOfToken(JSON.stringify([username, email, passwordHash, user.formerId]));
}

function readUser(fields: Row['fields'], columns: UserColumns): ImportedUser | string {
  try {
    return typeof fields === 'string' ? fields : columns.toUser(fields);
  } catch (error) {
    return messageOf(error);
  }
}
