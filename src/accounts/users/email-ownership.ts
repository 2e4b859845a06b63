import type { AuthStore, DocumentRecord } from '../../stores/auth-store.js';
import { AccountDocuments } from './account-documents.js';
import { accountKey, loginKey } from './login-name.js';
import type { User } from './user-source.js';

const PROOF = 'email-ownership';

/** What `record` stores, for an import that writes many at once. */
export function ownershipProof(accountId: string, email: string): DocumentRecord {
  return { kind: PROOF, name: accountKey(accountId), accountId, details: { email: loginKey(email) } };
}

/**
 * Knows for which accounts the password and the mailbox are one person's. A confirmed email does not say so: anyone can
 * register another's address, and its owner may well open the mail.
 */
export class EmailOwnership {
  private readonly proofs: AccountDocuments<{ readonly email: string }>;
  private readonly doubts: AccountDocuments;

  constructor(store: AuthStore) {
    this.proofs = new AccountDocuments(store, PROOF);
    this.doubts = new AccountDocuments(store, 'email-doubt');
  }

  async record({ id, email }: User): Promise<void> {
    if (email !== undefined) await this.proofs.replace(id, { email: loginKey(email) });
  }

  /** For an address that the account did not begin with. Whoever can sign in may have put in another's. */
  async doubt({ id }: User): Promise<void> {
    await this.doubts.insert(id, {});
  }

  async isDoubted({ id }: User): Promise<boolean> {
    return (await this.doubts.find(id)) !== undefined;
  }

  async isProved({ id, email }: User): Promise<boolean> {
    return email !== undefined && (await this.proofs.find(id))?.email === loginKey(email);
  }
}
