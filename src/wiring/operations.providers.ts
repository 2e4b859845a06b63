import type { Provider } from '@nestjs/common';
import type { AspectCompiler } from '../access/aspect.js';
import { AuditQueue } from '../audit/audit-queue.js';
import { AuditRecorder } from '../audit/audit-recorder.js';
import { AuditTrail } from '../audit/audit-trail.service.js';
import { auditing } from '../audit/auditing.js';
import { destinationOf } from '../audit/destinations.js';
import { EventFeed } from '../audit/event-feed.js';
import { ownEvents } from '../audit/own-events.js';
import { Redactor } from '../audit/redactor.js';
import { type CacheStorage, memoryStorage, redisStorage } from '../cache/cache-storage.js';
import { caching } from '../cache/caching.js';
import { ResponseCache } from '../cache/response-cache.service.js';
import { Clock } from '../core/clock.js';
import { key, provide } from '../core/provide.js';
import { RequestIdentity } from '../identity/request-identity.js';
import { AuthHealth } from '../monitoring/auth-health.service.js';
import { Metrics } from '../monitoring/metrics.js';
import { ProviderFinder } from '../nest/provider-finder.js';
import { OutboundClients } from '../outbound/outbound-clients.service.js';
import { CallerAddresses } from '../rate-limit/caller-addresses.js';
import { RateCounters } from '../rate-limit/rate-counters.js';
import { type LimitServices, rateLimits } from '../rate-limit/rate-limits.js';
import { AccountEvents } from '../stores/changes/account-events.js';
import { TokenSigner } from '../tokens/token-signer.js';
import { type Settings, SETTINGS } from './settings.js';
import { METRICS, REDIS, STORAGE } from './storage.providers.js';

export interface AspectServices extends LimitServices {
  readonly recorder: AuditRecorder;
  readonly cache: () => CacheStorage;
}

export const ASPECTS = key<AspectCompiler[]>('Aspects');

/** Made on first use, so that an application without `@Cached` holds no cache. */
const CACHE = key<() => CacheStorage>('CacheStorage');

/** In the order in which a call meets them. The audit is first, to see the refusals of the others. */
export function aspectsOf(
  { requireHttps, rateLimit, endpoints }: Settings,
  services: AspectServices,
): AspectCompiler[] {
  const limits = rateLimits(rateLimit, services);
  return [
    auditing(services.recorder),
    ...(requireHttps ? [requireHttps] : []),
    (site) => (endpoints[site.handler.endpoint ?? '']?.isUnlimited ? [] : limits(site)),
    caching(services.cache),
  ];
}

export const operationsProviders: Provider[] = [
  CallerAddresses,
  provide(RateCounters, [REDIS, Clock], (redis, clock) => RateCounters.create(redis, clock)),
  provide(CACHE, [SETTINGS, REDIS, Clock], ({ cache }, redis, clock) => {
    let storage: CacheStorage | undefined;
    return () => (storage ??= redis ? redisStorage(redis) : memoryStorage(cache, clock));
  }),
  provide(ResponseCache, [CACHE], (cache) => new ResponseCache(cache)),
  provide(AuditRecorder, [SETTINGS, STORAGE, ProviderFinder, Clock], ({ audit }, storage, providers, clock) => {
    const queue = new AuditQueue(destinationOf(audit, storage?.store.audit, providers), audit.maxQueue);
    const recorder = new AuditRecorder(
      queue,
      new EventFeed(storage?.changes),
      new Redactor(audit.redact, audit.maxCharacters),
      clock,
    );
    storage?.closers.push(() => recorder.close());
    return recorder;
  }),
  provide(
    AuditTrail,
    [SETTINGS, STORAGE],
    ({ audit }, storage) => new AuditTrail(audit.sink === 'store' ? storage?.store.audit : undefined),
  ),
  provide(
    AccountEvents,
    [SETTINGS, AuditRecorder, STORAGE],
    ({ audit }, recorder, storage) =>
      new AccountEvents(storage?.changes, storage ? ownEvents(audit, recorder, storage) : undefined),
  ),
  provide(
    ASPECTS,
    [SETTINGS, RateCounters, CallerAddresses, RequestIdentity, AuditRecorder, CACHE],
    (settings, counters, addresses, identity, recorder, cache) =>
      aspectsOf(settings, { counters, addresses, identity, recorder, cache }),
  ),
  provide(OutboundClients, [SETTINGS, Clock], ({ outbound }, clock) => new OutboundClients(outbound, clock)),
  provide(METRICS, [SETTINGS], ({ metrics }) => (metrics ? Metrics.create(metrics) : null)),
  provide(
    AuthHealth,
    [SETTINGS, TokenSigner, STORAGE, REDIS, AuditRecorder, Clock],
    ({ issuers }, { keys }, storage, redis, { queue }, clock) =>
      new AuthHealth({
        keys,
        issuers: issuers.sources,
        store: storage?.store,
        jobs: storage?.jobs,
        redis: redis ?? undefined,
        audit: queue,
        clock,
      }),
  ),
];
