import { isDeepStrictEqual } from 'node:util';
import type { Details, DocumentStore } from '../../stores/auth-store.js';
import { hashOfToken } from '../opaque-token.js';
import type { Revoker } from '../sessions/revoker.js';
import { AccountDocuments } from './account-documents.js';
import type { AccountLock } from './account-lock.js';
import type { IdentityLinks } from './identity-links.js';
import { loginKeysOf } from './login-name.js';
import { withHash, type User, type UserSource } from './user-source.js';
/** Reads a user afresh, by whatever found them. */
type Reread = () => Promise<User | undefined>;

interface Fingerprint extends Details {
  readonly password: string;
  readonly names: readonly string[];
}

/** Notices a password that the application has replaced in its own table, and ends what the old one gave access to. */
export class OutsideChanges {
  private readonly fingerprints: AccountDocuments;

  constructor(
    private readonly users: UserSource,
    private readonly lock: AccountLock,
    private readonly revoker: Revoker,
    private readonly links: IdentityLinks,
    documents: DocumentStore,
  ) {
    this.fingerprints = new AccountDocuments(documents, 'user-fingerprint');
  }

  /** Takes the account's lock if there is a change. Tells whether the account was signed out. */
  async notice(user: User, reread: Reread = () => this.users.findById(user.id)): Promise<boolean> {
    const seen = await this.fingerprintOf(user);
    if (!seen || isDeepStrictEqual(seen, await this.known(user))) return false;
    return this.lock.hold(user.id, async () => {
      // The difference may have been a change of our own, which is complete by now.
      const known = await this.known(user);
      const now = await this.fingerprintOf(await reread());
      if (!now) return false;
      const isReplaced = known !== undefined && known.password !== now.password;
      // With other names too, the id has passed to someone else.
      if (isReplaced && !known.names.some((name) => now.names.includes(name))) await this.links.suspendAllOf(user.id);
      if (isReplaced) await this.revoker.signOut(user.id);
      await this.fingerprints.replace(user.id, now);
      return isReplaced;
    });
  }

  /** For a hash that this module has written, under the account's lock. */
  async accept(user: User, reread: Reread = () => this.users.findById(user.id)): Promise<void> {
    const now = user.own && (await this.fingerprintOf(await reread()));
    if (now) await this.fingerprints.replace(user.id, now);
  }

  private async known({ id }: User): Promise<Fingerprint | undefined> {
    const details = (await this.fingerprints.find(id)) as Fingerprint | undefined;
    return details && { password: details.password, names: [...details.names] };
  }

  private async fingerprintOf(user: User | undefined): Promise<Fingerprint | undefined> {
    const whole = user?.own && (await withHash(user, this.users));
    // Short, so that it tells two hashes apart and is of no use for cracking one.
    return whole && { password: hashOfToken(whole.passwordHash).slice(0, 8), names: loginKeysOf(whole) };
  }
}
