import { Clock } from '../core/clock.js';
import { andThen } from '../core/maybe-async.js';
import { key, provide } from '../core/provide.js';
import { DpopProofs, type ProofLedger } from '../identity/dpop.js';
import { RateCounters } from '../rate-limit/rate-counters.js';
import { Settings } from './settings.js';
import { REDIS, STORAGE } from './storage.providers.js';

/** `null` where no source binds its tokens to keys. */
export const DPOP = key<DpopProofs | null>('DpopProofs');

export const dpopProvider = provide(
  DPOP,
  [Settings, STORAGE, REDIS, RateCounters, Clock],
  ({ hasDpop, jwt, resources }, storage, redis, counters, clock) => {
    // An application that only verifies tokens may have no store. It then counts in Redis, or by itself.
    const ledger: ProofLedger = storage
      ? (hash, expiresAt) => {
          const inStore = (): Promise<boolean> =>
            storage.store.oneTimeTokens.insert({ hash, purpose: 'dpop-proof', accountId: '', details: {}, expiresAt });
          const lifetimeMs = Math.ceil(expiresAt - clock.now());
          return redis
            ? redis.run(
                async (client) =>
                  (await client.set(`${redis.prefix}dpop:${hash}`, '', 'PX', lifetimeMs, 'NX')) !== null,
                inStore,
              )
            : inStore();
        }
      : (hash, expiresAt) =>
          andThen(
            counters.take(hash, { count: 1, seconds: (expiresAt - clock.now()) / 1000 }),
            ({ used }) => used === 1,
          );
    const origins = [jwt.issuer ?? '', ...resources.map(({ id }) => id)]
      .filter((address) => /^https?:/.test(address) && URL.canParse(address))
      .flatMap((address) => [new URL(address).origin, ...(address === jwt.issuer ? [address.replace(/\/$/, '')] : [])]);
    return hasDpop ? new DpopProofs(ledger, origins, clock) : null;
  },
);
