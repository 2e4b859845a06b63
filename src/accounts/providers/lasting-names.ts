import type { DocumentStore } from '../../stores/auth-store.js';
import type { Identity } from '../sign-in/sign-in-protocol.js';
import { identityKey, type IdentityLinks } from '../users/identity-links.js';

// It is stored, so it must never change.
const KIND = 'lasting-identity';

/**
 * For a provider that has several names for a user, of which all but one may pass to someone else. A SAML NameID is often
 * the user's address.
 */
export class LastingNames {
  constructor(
    private readonly links: IdentityLinks,
    private readonly documents: DocumentStore,
  ) {}

  /** Moves a link that is stored under one of the identity's other names. It runs under the identity's lock. */
  async moveLink(identity: Identity): Promise<void> {
    const key = identityKey(identity);
    for (const name of identity.otherNames ?? []) {
      const accountId = await this.links.accountIdOf(identityKey(name));
      if (accountId === undefined || (await this.isHeldByAnother(accountId, identity))) continue;
      // Where the lasting name has a link, this one is that of the name's former holder, or is left from a failure.
      if (accountId !== ((await this.links.accountIdOf(key)) ?? accountId)) continue;
      await this.note(accountId, identity);
      await this.links.move(identityKey(name), key);
    }
  }

  /** Records that the identity is the one for which its provider opens the account. */
  async note(accountId: string, identity: Identity): Promise<void> {
    const name = nameOf(accountId, identity);
    if (name === undefined) return;
    const document = { kind: KIND, name, accountId, details: { identity: identityKey(identity) } };
    while (!(await this.documents.insert(document))) await this.documents.remove(KIND, name);
  }

  /** Whether the same provider has linked the account to another person. This one has then only inherited an address. */
  async isHeldByAnother(accountId: string, identity: Identity): Promise<boolean> {
    const name = nameOf(accountId, identity);
    const holder = name && (await this.documents.find(KIND, name))?.details.identity;
    if (typeof holder !== 'string') return false;
    const isOwn = [identity, ...(identity.otherNames ?? [])].some((each) => identityKey(each) === holder);
    return !isOwn && (await this.links.accountIdOf(holder)) === accountId;
  }
}

function nameOf(accountId: string, { lastsAt }: Identity): string | undefined {
  return lastsAt && identityKey({ source: lastsAt, subject: accountId });
}
