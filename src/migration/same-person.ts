import { hashOfToken } from '../accounts/opaque-token.js';
import { accountKey, isSameAddress } from '../accounts/users/login-name.js';
import type { AccountRecord, DocumentRecord, DocumentStore } from '../stores/auth-store.js';

// It is stored, so it must never change.
const KIND = 'import-origin';

/** What a file says of a user, as far as it can tell them from a stranger. */
export interface Evidence {
  readonly account: AccountRecord;
  /** What stands for its row, where the id does not. */
  readonly origin: string | undefined;
  /** Its `createdAt`, if that is the file's. */
  readonly statedCreation: number | undefined;
}

/** Lets a later run know the account again, whatever its user has changed. */
export function originMark(accountId: string, origin: string): DocumentRecord {
  return { kind: KIND, name: accountKey(accountId), accountId, details: { origin } };
}

/** Stands for a row of a file whose ids are not kept. */
export function originOfRow(formerId: string | undefined, loginKeys: readonly string[]): string {
  return hashOfToken(JSON.stringify([formerId, loginKeys]));
}

/** Whether the account that has a row's names is that row's user. Anyone may have registered those names before the import. */
export async function isSamePerson(
  { account, origin, statedCreation }: Evidence,
  known: AccountRecord,
  documents: DocumentStore,
): Promise<boolean> {
  if (account.passwordHash !== '' && known.passwordHash === account.passwordHash) return true;
  if (statedCreation !== undefined && known.createdAt === statedCreation) return true;
  if (known.emailVerified && isSameAddress(known.email, account.email)) return true;
  return origin !== undefined && (await documents.find(KIND, accountKey(known.id)))?.details.origin === origin;
}
