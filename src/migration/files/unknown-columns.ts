import type { Fields } from '../../core/values.js';
import { isStateWord, present } from './cell-values.js';
import { folded } from './cells.js';
import type { UserColumns } from './user-columns.js';

const STATE =
  /\b(ban(ned)?|block(ed)?|lock(ed|out)?|suspen\w+|disabled?|enabled?|(de|in)?activ(e|ated?)|delet\w+|removed|discarded|archived|trashed|frozen|closed|terminated|revoked|restricted|approved|expir\w+|valid until)\b/;
// These speak of something else than whether the account may be used.
const HARMLESS =
  /\b(last|token|code|otp|totp|mfa|2fa|factor|reason|by|count|attempts|password|credentials|reset|session|trial|plan|subscription|notifications?|newsletter|lockout enabled)\b/;

/** Watches the rows go by, for the columns that the import does not read. */
export class UnreadColumns {
  private readonly seen = new Map<
    string,
    { isRead: boolean; doubt: (value: unknown) => boolean; isDoubtful: boolean }
  >();

  constructor(private readonly columns: Pick<UserColumns, 'isRead' | 'isUnknown'>) {}

  has(name: string): boolean {
    return [...this.seen.keys()].some((each) => folded(each) === folded(name));
  }

  see(fields: Fields): void {
    const { columns, seen } = this;
    for (const name in fields) {
      const column = seen.get(name) ?? {
        isRead: columns.isRead(name),
        doubt: columns.isUnknown(name) ? doubtOf(name) : () => false,
        isDoubtful: false,
      };
      if (!seen.has(name)) seen.set(name, column);
      if (!column.isRead)
        column.isDoubtful ||= present(fields[name]) !== undefined && column.doubt(present(fields[name]));
    }
  }

  /** Their names. It throws for one on which it may depend who can sign in. */
  check(): string[] {
    const { seen } = this;
    const doubtful = [...seen].filter(([, { isDoubtful }]) => isDoubtful).map(([name]) => name);
    const [first] = doubtful;
    if (first === undefined)
      return [...seen].filter(([name, { isRead }]) => name !== '' && !isRead).map(([name]) => name);
    throw new Error(
      `${doubtful.join(', ')} may say who can sign in, and ${doubtful.length > 1 ? 'are' : 'is'} not known. Give the meaning, as in --column "${first}=disabled" (or enabled, disabled_until, password_hash), or leave it out with --ignore "${first}". Nothing was imported.`,
    );
  }
}

/** Which values make a column of this name doubtful. */
function doubtOf(name: string): (value: unknown) => boolean {
  const words = name
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .replace(/[\W_]+/g, ' ')
    .toLowerCase();
  if (STATE.test(words) && !HARMLESS.test(words)) return () => true;
  if (/^(user )?(pw|pwd|passwd|pass)( hash)?$/.test(words)) return () => true;
  // "state" may be part of an address, and WordPress has a user_status that is always 0.
  if (/^((user|account) )?(state|status)$/.test(words))
    return (value) => isStateWord(value) || /^[1-9]$/.test(String(value));
  return () => false;
}
