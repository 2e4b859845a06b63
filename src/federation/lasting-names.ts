import type { Changes } from '../stores/changes/changes.js';
import type { Identity } from '../accounts/sign-in/sign-in-protocol.js';
import { AccountDocuments } from '../accounts/users/account-documents.js';
import { identityKey, type IdentityLinks } from '../accounts/users/identity-links.js';

/**
 * For a provider that has several names for a user, of which some may pass to someone else. A SAML NameID is often the
 * user's address.
 */
export class LastingNames {
  /** For each such provider, the key of the identity for which it opens the account. */
  private readonly holders: AccountDocuments<Readonly<Record<string, string>>>;

  constructor(
    private readonly links: IdentityLinks,
    private readonly changes: Changes,
  ) {
    this.holders = new AccountDocuments(changes.store, 'lasting-identities');
  }

  /** Moves a link that is stored under one of the identity's other names. */
  async moveLink(
    identity: Identity,
    afterMove: (key: string, accountId: string) => Promise<void> | undefined,
  ): Promise<void> {
    const key = identityKey(identity);
    for (const former of (identity.otherNames ?? []).map(identityKey)) {
      const accountId = await this.links.accountIdOf(former);
      if (accountId === undefined) continue;
      await this.changes.run(accountId, async () => {
        // A link to another account is that of the name's former holder. One to the same is left from a failure.
        const isOwn = accountId === ((await this.links.accountIdOf(key)) ?? accountId);
        if (!isOwn || (await this.isHeldByAnother(accountId, identity))) return;
        await this.note(accountId, identity);
        await this.links.move(former, key);
        await afterMove(key, accountId);
      });
    }
  }

  /** Records that the identity is the one for which its provider opens the account. It runs under the account's lock. */
  async note(accountId: string, identity: Identity): Promise<void> {
    if (identity.lastsAt === undefined) return;
    const known = await this.holders.find(accountId);
    await this.holders.replace(accountId, { ...known, [identity.lastsAt]: identityKey(identity) });
  }

  /** Whether the same provider has linked the account to another person. This one has then only inherited an address. */
  async isHeldByAnother(accountId: string, identity: Identity): Promise<boolean> {
    const holder = identity.lastsAt && (await this.holders.find(accountId))?.[identity.lastsAt];
    if (typeof holder !== 'string') return false;
    const isOwn = [identity, ...(identity.otherNames ?? [])].some((each) => identityKey(each) === holder);
    return !isOwn && (await this.links.accountIdOf(holder)) === accountId;
  }
}
