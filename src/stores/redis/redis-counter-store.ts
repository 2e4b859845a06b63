import type { Count, CounterStore } from '../auth-store.js';
import type { RedisConnection } from './redis-connection.js';

// A counter is a hash of `count` and `until`. Scripts run whole, so parallel events cannot pass the limit.
// Times stay text, because Lua would write a long number with an exponent.
const TAKE = `
local limit, window, now, ends = tonumber(ARGV[1]), ARGV[2], tonumber(ARGV[3]), ARGV[4]
local stored = redis.call('hmget', KEYS[1], 'count', 'until')
if not stored[2] or tonumber(stored[2]) <= now then
  redis.call('hset', KEYS[1], 'count', 1, 'until', ends)
  redis.call('pexpire', KEYS[1], window)
  return {1, 1, ends}
end
if tonumber(stored[1]) >= limit then return {0, tonumber(stored[1]), stored[2]} end
return {1, redis.call('hincrby', KEYS[1], 'count', 1), stored[2]}`;

const GIVE_BACK = `if redis.call('hincrby', KEYS[1], 'count', -1) <= 0 then redis.call('del', KEYS[1]) end`;

const PROLONG = `if redis.call('pexpire', KEYS[1], ARGV[1]) == 1 then redis.call('hset', KEYS[1], 'until', ARGV[2]) end`;

/** Counts in Redis, and in `fallback` while Redis is away. */
export class RedisCounterStore implements CounterStore {
  constructor(
    private readonly redis: RedisConnection,
    private readonly fallback: CounterStore,
  ) {}

  take(name: string, limit: number, windowMs: number, now: number): Promise<Count> {
    return this.redis.run(
      async (client) => {
        const answer = await client.eval(TAKE, 1, this.key(name), limit, windowMs, now, now + windowMs);
        const [taken, count = limit, expiresAt = now] = (answer as unknown[]).map(Number);
        return { taken: taken === 1, count, expiresAt };
      },
      () => this.fallback.take(name, limit, windowMs, now),
    );
  }

  async giveBack(name: string): Promise<void> {
    await this.redis.run(
      (client) => client.eval(GIVE_BACK, 1, this.key(name)),
      () => this.fallback.giveBack(name),
    );
  }

  async prolong(name: string, windowMs: number, now: number): Promise<void> {
    await this.redis.run(
      (client) => client.eval(PROLONG, 1, this.key(name), windowMs, now + windowMs),
      () => this.fallback.prolong(name, windowMs, now),
    );
  }

  async reset(name: string): Promise<void> {
    await this.redis.run<unknown>(
      (client) => client.del(this.key(name)),
      () => this.fallback.reset(name),
    );
  }

  private key(name: string): string {
    return `${this.redis.prefix}count:${name}`;
  }
}
