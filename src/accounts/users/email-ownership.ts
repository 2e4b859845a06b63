import type { DocumentStore } from '../../stores/auth-store.js';
import { AccountDocuments } from './account-documents.js';
import { loginKey } from './login-name.js';
import type { User } from './user-source.js';

/**
 * Knows for which accounts the password and the mailbox are one person's. A confirmed email does not say so: anyone can
 * register another's address, and its owner may well open the mail.
 */
export class EmailOwnership {
  private readonly proofs: AccountDocuments;

  constructor(documents: DocumentStore) {
    this.proofs = new AccountDocuments(documents, 'email-ownership');
  }

  async record({ id, email }: User): Promise<void> {
    if (email !== undefined) await this.proofs.replace(id, { email: loginKey(email) });
  }

  async isProved({ id, email }: User): Promise<boolean> {
    return email !== undefined && (await this.proofs.find(id))?.email === loginKey(email);
  }
}
