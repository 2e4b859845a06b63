import { RateLimiterMemory, RateLimiterRedis, RateLimiterRes } from 'rate-limiter-flexible';
import { AuthError, retryAfter } from '../../core/auth-error.js';
import type { RedisLink } from '../../stores/redis/redis-link.js';
import type { Limit } from '../accounts.options.js';

/** Limits requests per endpoint and address: in Redis for all instances, else in each. It is there to spare the store. */
export class RequestLimit {
  private readonly consume: (key: string) => Promise<RateLimiterRes>;

  constructor(
    private readonly limit: Limit,
    redis: RedisLink | undefined,
  ) {
    const options = { points: limit.count, duration: limit.seconds };
    const local = new RateLimiterMemory(options);
    const inProcess = (key: string): Promise<RateLimiterRes> => local.consume(key).catch(asResult);
    const shared =
      redis && new RateLimiterRedis({ ...options, storeClient: redis.client, keyPrefix: `${redis.prefix}requests` });
    this.consume = shared
      ? (key) =>
          redis.run(
            () => shared.consume(key).catch(asResult),
            () => inProcess(key),
          )
      : inProcess;
  }

  async take(endpoint: string, address: string): Promise<void> {
    const { count, seconds } = this.limit;
    const { consumedPoints, msBeforeNext } = await this.consume(`${endpoint} ${address}`);
    if (consumedPoints <= count) return;
    throw new AuthError('rate_limited', {
      detail: `requests from ${address} reached the limit of ${count} in ${seconds} s`,
      headers: retryAfter(msBeforeNext),
    });
  }
}

// The library rejects with its result when the limit is passed.
function asResult(refusal: unknown): RateLimiterRes {
  if (refusal instanceof RateLimiterRes) return refusal;
  throw refusal;
}
