import type { Clock } from '../../core/clock.js';
import type { RevocationList } from '../../identity/revocation-list.js';
import type { Quota } from '../../rate-limit/rate-counters.js';
import type { CounterStore } from '../../stores/auth-store.js';
import type { Revoker } from '../sessions/revoker.js';
import { accountKey, loginKeysOf } from '../users/login-name.js';
import type { User } from '../users/user-source.js';
import { Lockout } from './lockout.js';

/**
 * Makes the lockout of each way to sign in, and lifts them all. Guesses are counted per address, and no store can list
 * those counters. So lifting revokes the name, and the name's next guesses are counted under the revocation's version.
 */
export class Lockouts {
  private longestMs = 0;

  constructor(
    private readonly counters: CounterStore,
    private readonly revoker: Revoker,
    private readonly revocations: RevocationList,
    private readonly clock: Clock,
  ) {}

  create(limit: Quota | undefined): Lockout | undefined {
    if (!limit) return undefined;
    this.longestMs = Math.max(this.longestMs, Math.ceil(limit.seconds * 1000));
    const versions = {
      of: (name: string): number => this.revocations.versionOf(subjectOf(name)),
      catchUp: (): Promise<void> => this.revocations.catchUp(),
    };
    return new Lockout(limit, this.counters, versions, this.clock);
  }

  /** For all of the user's names, from all addresses. */
  unlock(user: User): Promise<void> {
    return this.unlockNames(user.id, loginKeysOf(user));
  }

  async unlockNames(accountId: string, loginKeys: readonly string[]): Promise<void> {
    if (this.longestMs > 0)
      await this.revoker.revokeSubjects([...loginKeys, accountKey(accountId)].map(subjectOf), this.longestMs);
  }

  /** For an operator alone. A new password must not give more guesses at the second factor. */
  async unlockCodes({ id }: User): Promise<void> {
    if (this.longestMs > 0) await this.revoker.revokeSubject(subjectOf(codesKey(id)), this.longestMs);
  }
}

/** What an account's wrong codes are counted under. */
export function codesKey(accountId: string): string {
  return `codes${accountKey(accountId)}`;
}

function subjectOf(name: string): string {
  return `lockout:${name}`;
}
