import { randomUUID } from 'node:crypto';
import type { DocumentStore } from '../../stores/auth-store.js';
import { AccountDocuments } from './account-documents.js';

/** What carries the stamp: a sign-in that has no session yet, a reset token, the link to a provider, or a passkey. */
type Scope = 'sign-in' | 'recovery' | 'links' | 'passkeys';

const SHARED = 'sign-in-stamp-of-all';

/**
 * A random value per account, which a proof carries from the moment that it is checked to the moment that it is used.
 * Rotating the stamp voids all such proofs, also those that a request holds just now.
 */
export class SecurityStamps {
  private readonly stamps: AccountDocuments;

  constructor(
    private readonly documents: DocumentStore,
    private readonly scope: Scope,
  ) {
    this.stamps = new AccountDocuments(documents, `${scope}-stamp`);
  }

  async current(accountId: string): Promise<string> {
    return (await this.shared()) + (await this.own(accountId));
  }

  /** For all accounts at once. Only sign-ins have such a stamp. */
  async rotateAll(): Promise<void> {
    // Added and not replaced, so that no moment has an earlier value again.
    const earlier = await this.documents.list(SHARED);
    await this.documents.insert({ kind: SHARED, name: randomUUID(), accountId: undefined, details: {} });
    for (const { name } of earlier) await this.documents.remove(SHARED, name);
  }

  private async shared(): Promise<string> {
    return this.scope === 'sign-in' ? (await this.documents.list(SHARED)).map(({ name }) => name).join() : '';
  }

  private async own(accountId: string): Promise<string> {
    for (;;) {
      const known = (await this.stamps.find(accountId))?.value;
      if (typeof known === 'string') return known;
      const value = randomUUID();
      if (await this.stamps.insert(accountId, { value })) return value;
    }
  }

  /** A proof without a stamp is from a release that had none, and holds. */
  async holds(accountId: string, stamp: unknown): Promise<boolean> {
    if (stamp === undefined) return true;
    const own = (await this.stamps.find(accountId))?.value;
    return typeof own === 'string' && (await this.shared()) + own === stamp;
  }

  rotate(accountId: string): Promise<void> {
    return this.stamps.remove(accountId);
  }
}
