import type { Clock } from '../../core/clock.js';
import type { OneTimeTokenStore } from '../../stores/auth-store.js';
import { hashOfToken } from '../opaque-token.js';
import type { Revoker } from '../sessions/revoker.js';

const PURPOSE = 'former-name';

/**
 * A rename leaves the old name in access tokens until they are refreshed. That does no harm until someone else takes the
 * name, since a rule may go by it. Then those tokens are revoked.
 */
export class FormerNames {
  constructor(
    private readonly store: OneTimeTokenStore,
    private readonly revoker: Revoker,
    private readonly clock: Clock,
  ) {}

  async release(accountId: string, keys: readonly string[]): Promise<void> {
    const expiresAt = Math.ceil(this.clock.now() + this.revoker.subjectLifetimeMs);
    await this.claim(accountId, keys);
    for (const key of keys)
      await this.store.insert({
        hash: hashOfToken(PURPOSE + key),
        purpose: PURPOSE,
        accountId,
        details: {},
        expiresAt,
      });
  }

  async claim(accountId: string, keys: readonly string[]): Promise<void> {
    for (const key of keys) {
      const former = await this.store.take(hashOfToken(PURPOSE + key), PURPOSE);
      if (!former || former.accountId === accountId) continue;
      await this.revoker.supersedeSessionsOf(former.accountId);
      await this.revoker.revokeSubject(former.accountId);
    }
  }
}
