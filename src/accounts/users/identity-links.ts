import type { AuthStore, DocumentStore } from '../../stores/auth-store.js';
import { managementOf } from '../../stores/custom-store.js';
import { replaceDocument } from '../../stores/replace-document.js';
import { hashOfToken } from '../opaque-token.js';
import { AccountDocuments } from './account-documents.js';
import { SecurityStamps } from './security-stamps.js';

const KIND = 'identity';

/** What an identity's link is stored under, so it must never change. */
export function identityKey({ source, subject }: { source: string; subject: string }): string {
  return hashOfToken(JSON.stringify([source, subject]));
}

export interface IdentityLink {
  readonly accountId: string;
  /** A suspended link signs nobody in. It remains so that its owner is told, and gets no second account. */
  readonly isSuspended: boolean;
}

/** Which account each identity at a provider belongs to. */
export class IdentityLinks {
  private readonly stamps: SecurityStamps;
  /** For links that are older than stamps. */
  private readonly suspensions: AccountDocuments;

  private readonly documents: DocumentStore;

  constructor(private readonly store: AuthStore) {
    const documents = (this.documents = store.documents);
    this.stamps = new SecurityStamps(documents, 'links');
    this.suspensions = new AccountDocuments(documents, 'links-suspended');
  }

  async accountIdOf(identity: string): Promise<string | undefined> {
    return (await this.documents.find(KIND, identity))?.accountId;
  }

  async find(identity: string): Promise<IdentityLink | undefined> {
    const { accountId, details: { stamp } = {} } = (await this.documents.find(KIND, identity)) ?? {};
    if (accountId === undefined) return undefined;
    return { accountId, isSuspended: !(await this.isLive(accountId, stamp)) };
  }

  async listOf(accountId: string): Promise<(IdentityLink & { identity: string; provider: string })[]> {
    const links = await managementOf(this.store).documentsOf(accountId, KIND);
    return Promise.all(
      links.map(async ({ name, details }) => ({
        accountId,
        identity: name,
        provider: String(details.provider),
        isSuspended: !(await this.isLive(accountId, details.stamp)),
      })),
    );
  }

  private async isLive(accountId: string, stamp: unknown): Promise<boolean> {
    return stamp === undefined ? !(await this.suspensions.find(accountId)) : this.stamps.holds(accountId, stamp);
  }

  /** Replaces the link that the identity had. */
  async save(identity: string, accountId: string, provider: string): Promise<void> {
    const details = { provider, stamp: await this.stamps.current(accountId) };
    await replaceDocument(this.documents, { kind: KIND, name: identity, accountId, details });
  }

  /** Keeps the link as it is, suspended or not. One that `to` has already stays. */
  async move(from: string, to: string): Promise<void> {
    const link = await this.documents.find(KIND, from);
    if (link) await this.documents.insert({ ...link, name: to });
    await this.remove(from);
  }

  async remove(identity: string): Promise<void> {
    await this.documents.remove(KIND, identity);
  }

  async suspendAllOf(accountId: string): Promise<void> {
    await this.suspensions.insert(accountId, {});
    await this.stamps.rotate(accountId);
  }
}
