import type { Provider, Type } from '@nestjs/common';
import { ModuleRef } from '@nestjs/core';
import { AccessDecider } from '../access/access-decider.js';
import type { Handler } from '../access/handler.js';
import { Refusals } from '../access/refusals.js';
import { ROUTES, type RouteSource } from '../access/route-table.js';
import type { ModuleServices } from '../accounts/account-core.js';
import { AccountsService } from '../accounts/accounts.service.js';
import type { Accounts } from '../accounts/create-accounts.js';
import { argon2Hasher } from '../accounts/credentials/argon2-hasher.js';
import { hashingLimits, HashingQueue } from '../accounts/credentials/hashing-queue.js';
import { type PasswordHasher, Passwords } from '../accounts/credentials/passwords.js';
import { ENDPOINT_RUNNER, EndpointRunner } from '../accounts/endpoints/endpoint-runner.js';
import type { Action } from '../accounts/endpoints/mounted-endpoint.js';
import { AuditRecorder } from '../audit/audit-recorder.js';
import { AuditTrail } from '../audit/audit-trail.service.js';
import { Clock } from '../core/clock.js';
import { key, provide, provideWith } from '../core/provide.js';
import { RequestIdentity } from '../identity/request-identity.js';
import { sendResourceMetadata } from '../identity/resources.js';
import { RevocationList } from '../identity/revocation-list.js';
import { ProviderFinder } from '../nest/provider-finder.js';
import { CallerAddresses } from '../rate-limit/caller-addresses.js';
import { RateCounters } from '../rate-limit/rate-counters.js';
import { AccountEvents } from '../stores/changes/account-events.js';
import { SecretBox } from '../stores/keys/secret-box.js';
import { TokenOpener } from '../tokens/token-opener.js';
import { TokenSigner } from '../tokens/token-signer.js';
import { DPOP } from './dpop.providers.js';
import { FEATURES } from './feature-list.js';
import { SETTINGS } from './settings.js';
import { REDIS, STORAGE } from './storage.providers.js';

/** `null` when the application has no accounts. */
export const ACCOUNTS = key<Accounts | null>('Accounts');

export const accountsProviders: Provider[] = [
  provide(Passwords, [SETTINGS, ProviderFinder], ({ accounts }, providers) => {
    const hasher = accounts?.shared.hasher ?? argon2Hasher;
    return new Passwords(
      () => (typeof hasher === 'function' ? (providers.find(hasher, [])() as unknown as PasswordHasher) : hasher),
      new HashingQueue(accounts?.shared.hashing ?? hashingLimits()),
    );
  }),
  provideWith(
    ACCOUNTS,
    {
      settings: SETTINGS,
      storage: STORAGE,
      redis: REDIS,
      proofs: DPOP,
      trail: AuditTrail,
      recorder: AuditRecorder,
      moduleRef: ModuleRef,
      signer: TokenSigner,
      opener: TokenOpener,
      revocations: RevocationList,
      identity: RequestIdentity,
      passwords: Passwords,
      providers: ProviderFinder,
      counters: RateCounters,
      addresses: CallerAddresses,
      refusals: Refusals,
      events: AccountEvents,
      secrets: SecretBox,
      decider: AccessDecider,
      clock: Clock,
    },
    async ({ settings, storage, redis, proofs, trail, moduleRef, ...services }) => {
      const { accounts, jwt, roles, tokenReader, outsidePrefixes, resources, audit } = settings;
      if (!accounts || !storage) return null;
      const { createAccounts } = await import('../accounts/create-accounts.js');
      const module: ModuleServices = {
        ...services,
        jwt,
        roles,
        outsidePrefixes,
        resources,
        storage,
        trustedOrigins: tokenReader?.trustedOrigins ?? [],
        redis: redis ?? undefined,
        proofs: proofs ?? undefined,
        auditTrail: audit.sink === 'store' ? trail : undefined,
        // They are not injected, because they are compiled with what the accounts know of memberships.
        routes: () => moduleRef.get<RouteSource>(ROUTES.token),
      };
      return storage.duringBoot(() => createAccounts(accounts, module));
    },
  ),
  provide(AccountsService, [ACCOUNTS], (accounts) => new AccountsService(accounts?.calls)),
  ...FEATURES.flatMap(({ id, service }) =>
    service
      ? provide(service as Type<object>, [ACCOUNTS], (accounts) => new service(accounts?.implementationOf(id) as never))
      : [],
  ),
  provide(
    ENDPOINT_RUNNER,
    [SETTINGS, ACCOUNTS, ROUTES, Refusals],
    ({ resources, endpoints }, accounts, routes, refusals) => {
      const ofResources: Action = (request, reply) => sendResourceMetadata(resources, request, reply);
      const actionOf = (handler: Handler): Action | undefined =>
        handler.endpoint === 'resourceMetadata' ? ofResources : accounts?.actionOf(handler);
      return new EndpointRunner(endpoints, actionOf, routes, refusals);
    },
  ),
];
