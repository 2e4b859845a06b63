import type { Clock } from '../core/clock.js';
import type { Duration } from '../core/duration.js';
import { type OptionReader, toText } from '../core/option-reader.js';
import { Discovery } from './discovery.js';
import { ProviderHttp, toSafeUrl } from './provider-http.js';

/** How this application, as a client, reaches a provider. */
export interface ProviderEndpointsOptions {
  /** Its endpoints are found by discovery. */
  issuer?: string | undefined;
  /** Where the discovery document is, if not under `issuer`. */
  discoveryUrl?: string | undefined;
  /** The provider's token endpoint, in place of `issuer`. */
  tokenUrl?: string | undefined;
  /** Allows plain `http:` beyond loopback. */
  allowHttp?: boolean;
  /** How long to wait for the provider. Default: 5 seconds. */
  timeout?: Duration;
  /** Makes the requests to this provider, for a proxy or extra headers. */
  fetch?: typeof fetch;
}

export const PROVIDER_OPTIONS = ['issuer', 'discoveryUrl', 'tokenUrl', 'allowHttp', 'timeout', 'fetch'] as const;

export interface ProviderEndpoints {
  readonly issuer: string | undefined;
  readonly tokenUrl: string | undefined;
  readonly discovery: Discovery | undefined;
  readonly http: ProviderHttp;

  readonly toUrl: (value: unknown) => string;
}

export function readProviderEndpoints(
  options: OptionReader<ProviderEndpointsOptions>,
  clock: Clock,
  aliasesOf: (issuer: string) => string[] = () => [],
): ProviderEndpoints {
  options.neverUndefined('issuer', 'discoveryUrl', 'tokenUrl');
  const allowHttp = options.boolean('allowHttp') ?? false;
  const toUrl = (value: unknown): string => toSafeUrl(toText(value), allowHttp);
  const timeoutSeconds = options.seconds('timeout', 0.01, 300) ?? 5;
  const http = new ProviderHttp(options.callback('fetch'), timeoutSeconds * 1000);
  const issuer = options.read('issuer', toUrl);
  const url = options.read('discoveryUrl', toUrl);
  const discovery =
    issuer === undefined
      ? undefined
      : new Discovery(
          { place: options.place, issuers: [issuer, ...aliasesOf(issuer)], url, allowHttp, freshForMs: 600_000 },
          http,
          clock,
        );
  return { issuer, tokenUrl: options.read('tokenUrl', toUrl), discovery, http, toUrl };
}
