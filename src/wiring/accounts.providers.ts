import type { Provider, Type } from '@nestjs/common';
import { ModuleRef } from '@nestjs/core';
import { AccessDecider } from '../access/access-decider.js';
import { Refusals } from '../access/refusals.js';
import { ROUTES, type RouteSource } from '../access/route-table.js';
import { AccountsService } from '../accounts/accounts.service.js';
import type { Accounts } from '../accounts/create-accounts.js';
import { argon2Hasher } from '../accounts/credentials/argon2-hasher.js';
import { hashingLimits, HashingQueue } from '../accounts/credentials/hashing-queue.js';
import { type PasswordHasher, Passwords } from '../accounts/credentials/passwords.js';
import { ENDPOINT_RUNNER, EndpointRunner } from '../accounts/endpoints/endpoint-runner.js';
import { FEATURE_SERVICES } from '../accounts/features.js';
import { AuditTrail } from '../audit/audit-trail.service.js';
import { Clock } from '../core/clock.js';
import { key, provide } from '../core/provide.js';
import { RequestIdentity } from '../identity/request-identity.js';
import { RevocationList } from '../identity/revocation-list.js';
import { ProviderFinder } from '../nest/provider-finder.js';
import { CallerAddresses } from '../rate-limit/caller-addresses.js';
import { RateCounters } from '../rate-limit/rate-counters.js';
import { AccountEvents } from '../stores/changes/account-events.js';
import { SecretBox } from '../stores/keys/secret-box.js';
import { TokenSigner } from '../tokens/token-signer.js';
import { Settings } from './settings.js';
import { REDIS, STORAGE } from './storage.providers.js';

/** `null` when the application has no accounts. */
export const ACCOUNTS = key<Accounts | null>('Accounts');

export const accountsProviders: Provider[] = [
  provide(Passwords, [Settings, ProviderFinder], ({ accounts }, providers) => {
    const hasher = accounts?.shared.hasher ?? argon2Hasher;
    return new Passwords(
      () => (typeof hasher === 'function' ? (providers.find(hasher, [])() as unknown as PasswordHasher) : hasher),
      new HashingQueue(accounts?.shared.hashing ?? hashingLimits()),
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
      Refusals,
      AccountEvents,
      SecretBox,
      AuditTrail,
      AccessDecider,
      ModuleRef,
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
      refusals,
      events,
      secrets,
      trail,
      decider,
      moduleRef,
      clock,
    ) => {
      const { accounts, jwt, roles, tokenReader } = all;
      if (!accounts || !storage) return null;
      const { createAccounts } = await import('../accounts/create-accounts.js');
      const module = {
        jwt,
        roles,
        outsidePrefixes: all.outsidePrefixes,
        trustedOrigins: tokenReader?.trustedOrigins ?? [],
        storage,
        redis: redis ?? undefined,
        signer,
        revocations,
        identity,
        passwords,
        providers,
        counters,
        addresses,
        refusals,
        events,
        secrets,
        clock,
      };
      const auditTrail = all.audit.sink === 'store' ? trail : undefined;
      // Not injected, because the routes are compiled with what the accounts know of memberships.
      const routes = (): RouteSource => moduleRef.get<RouteSource>(ROUTES.token);
      return storage.duringBoot(() => createAccounts(accounts, { ...module, auditTrail, decider, routes }));
    },
  ),
  provide(AccountsService, [ACCOUNTS], (accounts) => new AccountsService(accounts?.calls)),
  ...FEATURE_SERVICES.map((service) =>
    provide(
      service as Type<object>,
      [ACCOUNTS],
      (accounts) => new service(accounts?.implementationOf(service) as never),
    ),
  ),
  provide(
    ENDPOINT_RUNNER,
    [ACCOUNTS, ROUTES, Refusals],
    (accounts, routes, refusals) => new EndpointRunner((handler) => accounts?.actionOf(handler), routes, refusals),
  ),
];
