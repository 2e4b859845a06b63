import type { Changes } from '../../stores/changes/changes.js';
import { Documents } from '../../stores/documents.js';
import { hashOfToken } from '../opaque-token.js';
import { AccountDocuments } from './account-documents.js';
import { SecurityStamps } from './security-stamps.js';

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

  private readonly links: Documents<{ readonly provider: string; readonly stamp?: string }>;

  constructor(changes: Changes) {
    this.links = new Documents(changes.store, 'identity');
    this.stamps = new SecurityStamps(changes, 'links');
    this.suspensions = new AccountDocuments(changes.store, 'links-suspended');
  }

  async accountIdOf(identity: string): Promise<string | undefined> {
    return (await this.links.find(identity))?.accountId;
  }

  async find(identity: string): Promise<IdentityLink | undefined> {
    const { accountId, details } = (await this.links.find(identity)) ?? {};
    if (accountId === undefined) return undefined;
    return { accountId, isSuspended: !(await this.isLive(accountId, details?.stamp)) };
  }

  async listOf(accountId: string): Promise<(IdentityLink & { identity: string; provider: string })[]> {
    const links = await this.links.listOf(accountId);
    return Promise.all(
      links.map(async ({ name, details }) => ({
        accountId,
        identity: name,
        provider: details.provider,
        isSuspended: !(await this.isLive(accountId, details.stamp)),
      })),
    );
  }

  private async isLive(accountId: string, stamp: string | undefined): Promise<boolean> {
    return stamp === undefined ? !(await this.suspensions.find(accountId)) : this.stamps.holds(accountId, stamp);
  }

  /** Replaces the link that the identity had. */
  async save(identity: string, accountId: string, provider: string): Promise<void> {
    const details = { provider, stamp: await this.stamps.current(accountId) };
    await this.links.replace(identity, details, accountId);
  }

  /** Keeps the link as it is, suspended or not. One that `to` has already stays. */
  async move(from: string, to: string): Promise<void> {
    const link = await this.links.find(from);
    if (link) await this.links.insert(to, link.details, link.accountId);
    await this.remove(from);
  }

  async remove(identity: string): Promise<void> {
    await this.links.remove(identity);
  }

  removeAll(identities: readonly string[]): Promise<void> {
    return this.links.removeAll(identities);
  }

  async suspendAllOf(accountId: string): Promise<void> {
    await this.suspensions.insert(accountId, {});
    await this.stamps.rotate(accountId);
  }
}
