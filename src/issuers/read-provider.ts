import type { Clock } from '../core/clock.js';
import { LONGEST_TIMER_SECONDS } from '../core/duration.js';
import { type OptionReader, toText } from '../core/option-reader.js';
import { InvalidValue } from '../core/problems.js';
import { Discovery } from './discovery.js';
import type { IssuerOptions, KeyPolicyOptions } from './issuer.options.js';
import { ProviderHttp, toSafeUrl } from './provider-http.js';
import type { KeyPolicy } from './published-keys.js';

/** How an entry's provider is reached. */
export interface Provider {
  readonly http: ProviderHttp;
  readonly policy: KeyPolicy;
  toUrl(value: unknown): string;
  /** An endpoint's address from discovery. `instead` names the option that would do without it. */
  discovered(endpoint: Parameters<Discovery['endpoint']>[0], instead: string): () => Promise<string>;
}

export function readProvider(options: OptionReader<IssuerOptions>, alias: string | undefined, clock: Clock): Provider {
  const keys = options.section<KeyPolicyOptions>('keys', ['cooldown', 'refreshEvery', 'maxStale', 'timeout']);
  const policy: KeyPolicy = {
    cooldownMs: (keys.seconds('cooldown') ?? 5) * 1000,
    refreshEveryMs: (keys.seconds('refreshEvery', 0.01, LONGEST_TIMER_SECONDS) ?? 600) * 1000,
    maxStaleMs: (keys.seconds('maxStale', 0.01) ?? 86_400) * 1000,
  };
  const allowHttp = options.boolean('allowHttp') ?? false;
  const http = new ProviderHttp(options.callback('fetch'), (keys.seconds('timeout', 0.01, 300) ?? 5) * 1000);
  const toUrl = (value: unknown): string => toSafeUrl(toText(value), allowHttp);
  const url = options.read('discoveryUrl', toUrl);

  let discovery: Discovery | undefined;
  const discover = (instead: string): Discovery | undefined => {
    if (!options.names('issuer')) options.problem(`needs issuer, for discovery, or ${instead}.`);
    const issuers = options.list('issuer') ?? [];
    const asked = issuers.find((issuer) => /^https?:\/\//i.test(issuer)) ?? issuers[0];
    if (asked === undefined) return undefined;
    if (!options.names('discoveryUrl')) {
      options.read('issuer', () => {
        try {
          return toUrl(asked);
        } catch (error) {
          throw new InvalidValue(
            `${(error as Error).message} It is needed for discovery, unless you set discoveryUrl or ${instead}.`,
          );
        }
      });
    }
    const names = [asked, ...issuers, ...(alias === undefined ? [] : [alias])] as const;
    return new Discovery(
      { place: options.place, issuers: names, url, allowHttp, freshForMs: policy.refreshEveryMs },
      http,
      clock,
    );
  };
  return {
    http,
    policy,
    toUrl,
    discovered(endpoint, instead) {
      const found = (discovery ??= discover(instead));
      return () => found?.endpoint(endpoint) ?? Promise.reject(new Error(`${options.place} has no issuer`));
    },
  };
}
