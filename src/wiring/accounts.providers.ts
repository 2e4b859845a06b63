import type { Provider } from '@nestjs/common';
import { Refusals } from '../access/refusals.js';
import { ROUTES } from '../access/route-table.js';
import { AccountsService } from '../accounts/accounts.service.js';
import type { Accounts } from '../accounts/create-accounts.js';
import { ENDPOINT_RUNNER, EndpointRunner } from '../accounts/endpoints/endpoint-runner.js';
import { argon2Hasher } from '../accounts/passwords/argon2-hasher.js';
import { hashingLimits, HashingQueue } from '../accounts/passwords/hashing-queue.js';
import { Passwords, type PasswordHasher } from '../accounts/passwords/passwords.js';
import { Clock } from '../core/clock.js';
import { AccountEvents } from '../core/events.js';
import { key, provide } from '../core/provide.js';
import { ProviderFinder } from '../core/provider-finder.js';
import { RequestIdentity } from '../identity/request-identity.js';
import { RevocationList } from '../identity/revocation-list.js';
import { CallerAddresses } from '../rate-limit/caller-addresses.js';
import { RateCounters } from '../rate-limit/rate-counters.js';
import { TokenSigner } from '../tokens/token-signer.js';
import { Settings } from './settings.js';
import { REDIS, STORAGE } from './storage.providers.js';

/** `null` when the application has no accounts. */
export const ACCOUNTS = key<Accounts | null>('Accounts');

export const accountsProviders: Provider[] = [
  provide(Passwords, [Settings, ProviderFinder], ({ accounts }, providers) => {
    const hasher = accounts?.hasher ?? argon2Hasher;
    return new Passwords(
      () => (typeof hasher === 'function' ? (providers.find(hasher, [])() as unknown as PasswordHasher) : hasher),
      new HashingQueue(accounts?.hashing ?? hashingLimits()),
    );
  }),
  provide(
    ACCOUNTS,
    [
      Settings,
      STORAGE,
      REDIS,
      TokenSigner,
      RevocationList,
      RequestIdentity,
      Passwords,
      ProviderFinder,
      RateCounters,
      CallerAddresses,
      AccountEvents,
      Clock,
    ],
    async (
      all,
      storage,
      redis,
      signer,
      revocations,
      identity,
      passwords,
      providers,
      counters,
      addresses,
      events,
      clock,
    ) => {
      const { accounts: settings, ownHandlers, jwt, roles, tokenReader } = all;
      if (!settings || !storage) return null;
      const { createAccounts } = await import('../accounts/create-accounts.js');
      const options = { settings, ownHandlers, jwt, roles, trustedOrigins: tokenReader?.trustedOrigins ?? [] };
      const services = {
        storage,
        redis: redis ?? undefined,
        signer,
        revocations,
        identity,
        passwords,
        providers,
        clock,
      };
      return storage.duringBoot(() => createAccounts({ ...options, ...services, counters, addresses, events }));
    },
  ),
  provide(AccountsService, [ACCOUNTS], (accounts) => new AccountsService(accounts?.parts.directory)),
  provide(
    ENDPOINT_RUNNER,
    [ACCOUNTS, ROUTES, Refusals],
    (accounts, routes, refusals) => new EndpointRunner(accounts, routes, refusals),
  ),
];
