import { randomUUID } from 'node:crypto';
import type { DocumentStore } from '../../stores/auth-store.js';
import { AccountDocuments } from './account-documents.js';

/** What carries the stamp: a sign-in that has no session yet, a reset token, or the link to a provider. */
type Scope = 'sign-in' | 'recovery' | 'links';

/**
 * A random value per account, which a proof carries from the moment that it is checked to the moment that it is used.
 * Rotating the stamp voids all such proofs, also those that a request holds just now.
 */
export class SecurityStamps {
  private readonly stamps: AccountDocuments;

  constructor(documents: DocumentStore, scope: Scope) {
    this.stamps = new AccountDocuments(documents, `${scope}-stamp`);
  }

  async current(accountId: string): Promise<string> {
    for (;;) {
      const known = (await this.stamps.find(accountId))?.value;
      if (typeof known === 'string') return known;
      const value = randomUUID();
      if (await this.stamps.insert(accountId, { value })) return value;
    }
  }

  /** A proof without a stamp is from a release that had none, and holds. */
  async holds(accountId: string, stamp: unknown): Promise<boolean> {
    return stamp === undefined || (await this.stamps.find(accountId))?.value === stamp;
  }

  rotate(accountId: string): Promise<void> {
    return this.stamps.remove(accountId);
  }
}
