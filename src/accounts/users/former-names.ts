import type { Clock } from '../../core/clock.js';
import type { Changes } from '../../stores/changes/changes.js';
import { OneTimeTokens } from '../../stores/one-time-tokens.js';
import { hashOfToken } from '../opaque-token.js';
import type { Revoker } from '../sessions/revoker.js';

const PURPOSE = 'former-name';

/**
 * A rename leaves the old name in access tokens until they are refreshed. That does no harm until someone else takes the
 * name, since a rule may go by it. Then those tokens are revoked.
 */
export class FormerNames {
  private readonly released: OneTimeTokens;

  constructor(
    private readonly changes: Changes,
    private readonly revoker: Revoker,
    clock: Clock,
  ) {
    this.released = new OneTimeTokens(changes.store.oneTimeTokens, PURPOSE, clock);
  }

  async release(accountId: string, keys: readonly string[]): Promise<void> {
    await this.claim(accountId, keys);
    for (const key of keys)
      await this.released.keep(
        { hash: hashOfToken(PURPOSE + key), accountId, details: {} },
        this.revoker.subjectLifetimeMs,
      );
  }

  async claim(accountId: string, keys: readonly string[]): Promise<void> {
    for (const key of keys) {
      const former = await this.released.take(hashOfToken(PURPOSE + key));
      if (!former || former.accountId === accountId) continue;
      await this.changes.lock(former.accountId);
      await this.revoker.supersedeSessionsOf(former.accountId);
      await this.revoker.revokeSubject(former.accountId);
    }
  }
}
