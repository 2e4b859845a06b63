import { isDeepStrictEqual } from 'node:util';
import type { Changes } from '../../stores/changes/changes.js';
import { type Endings, ORGANIZATION_STEPS } from '../lifecycle/endings.js';
import { hashOfToken } from '../opaque-token.js';
import { AccountDocuments } from './account-documents.js';
import { loginKeysOf } from './login-name.js';
import type { UserId } from './user-provider.js';
import { type User, type UserSource, withHash } from './user-source.js';

/** Reads a user afresh, by whatever found them. */
type Reread = () => Promise<User | undefined>;

/** It is stored as JSON, so its names must never change. */
interface Fingerprint {
  readonly password: string;
  readonly names: readonly string[];
  /** It is 0 where the application's table does not say. */
  readonly createdAt: number;
}

/** Notices that the application has replaced a password in its own table, or has given an id to someone else. */
export class OutsideChanges {
  private readonly fingerprints: AccountDocuments<Fingerprint>;

  constructor(
    private readonly users: UserSource,
    private readonly changes: Changes,
    private readonly endings: Endings,
  ) {
    this.fingerprints = new AccountDocuments(changes.store, 'user-fingerprint');
  }

  /** Takes the account's lock if there is a change. Tells whether the account was signed out. */
  async notice(user: User, reread: Reread = () => this.users.findById(user.id)): Promise<boolean> {
    const seen = await this.fingerprintOf(user);
    if (!seen || isKnown(seen, await this.known(user.id))) return false;

    return this.changes.run(user.id, async () => {
      // The difference may have been a change of our own, which is complete by now.
      const known = await this.known(user.id);
      const now = await this.fingerprintOf(await reread());
      if (!now) return false;
      const event = known && eventBetween(known, now);
      if (event) await this.endings.after(event, user.id);
      await this.fingerprints.replace(user.id, { ...now, createdAt: now.createdAt || seen.createdAt });
      return event !== undefined;
    });
  }

  /**
   * For a user whom the application's table has just made. It may have had another user with this id. `chosen` is the id
   * that the application has asked for.
   */
  async clearId(id: string, chosen: UserId | undefined): Promise<void> {
    // Someone who is moved in under their own id may have joined organizations as an outside issuer's user.
    const brought = chosen !== undefined && String(chosen) === id ? ORGANIZATION_STEPS : [];
    // A revocation is kept for weeks, and most ids have never had a token.
    const without = (await this.hasKnown(id)) ? [] : (['revokeSessionless', ...brought] as const);
    await this.endings.after('idReused', id, { without });
  }

  /** Whether one of the application's users has had this id here. */
  async hasKnown(id: string): Promise<boolean> {
    return (await this.known(id)) !== undefined;
  }

  /** For a hash that this module has written, under the account's lock. */
  async accept(user: User, reread: Reread = () => this.users.findById(user.id)): Promise<void> {
    const now = user.own && (await this.fingerprintOf(await reread()));
    if (now) await this.fingerprints.replace(user.id, now);
  }

  /** For names that this module has written, under the account's lock. */
  async acceptNames(user: User): Promise<void> {
    const known = user.own && (await this.known(user.id));
    if (known) await this.fingerprints.replace(user.id, { ...known, names: loginKeysOf(user) });
  }

  private async known(id: string): Promise<Fingerprint | undefined> {
    const details = await this.fingerprints.find(id);
    // An earlier version stored no time.
    return details && { password: details.password, names: [...details.names], createdAt: details.createdAt || 0 };
  }

  private async fingerprintOf(user: User | undefined): Promise<Fingerprint | undefined> {
    const whole = user?.own && (await withHash(user, this.users));
    // Short, so that it tells two hashes apart and is of no use for cracking one.
    return (
      whole && {
        password: hashOfToken(whole.passwordHash).slice(0, 8),
        names: loginKeysOf(whole),
        createdAt: user.createdAt || whole.createdAt,
      }
    );
  }
}

// One of the application's queries may leave the time out.
function isKnown(seen: Fingerprint, known: Fingerprint | undefined): boolean {
  return isDeepStrictEqual({ ...seen, createdAt: seen.createdAt || known?.createdAt }, known);
}

/** New names alone are a rename. With a new password or another time of creation, they are someone else's. */
function eventBetween(known: Fingerprint, now: Fingerprint): 'idReused' | 'passwordChanged' | undefined {
  const hasOtherPassword = known.password !== now.password;
  const hasOtherTime = known.createdAt > 0 && now.createdAt > 0 && known.createdAt !== now.createdAt;
  const sharesName = known.names.some((name) => now.names.includes(name));
  if (!sharesName && (hasOtherPassword || hasOtherTime)) return 'idReused';
  return hasOtherPassword ? 'passwordChanged' : undefined;
}
