import { RateLimiterMemory, RateLimiterRes } from 'rate-limiter-flexible';
import { AuthError } from '../../core/auth-error.js';
import type { Limit } from '../accounts.options.js';

/** Counts events per key within a window, and refuses those over the limit. */
export class Counter {
  private readonly limiter: RateLimiterMemory;

  constructor(
    private readonly limit: Limit,
    private readonly errorCode: 'rate_limited' | 'account_locked',
  ) {
    this.limiter = new RateLimiterMemory({ points: limit.count, duration: limit.seconds });
  }

  /** Counts one event, and tells whether it was the last that the limit allows. `subject` is for the log. */
  async take(key: string, subject: string): Promise<boolean> {
    try {
      return (await this.limiter.consume(key)).remainingPoints === 0;
    } catch (refusal) {
      if (!(refusal instanceof RateLimiterRes)) throw refusal;
      await this.giveBack(key);
      throw new AuthError(this.errorCode, {
        detail: `${subject} reached the limit of ${this.limit.count} in ${this.limit.seconds} s`,
        headers: { 'Retry-After': String(Math.max(1, Math.ceil(refusal.msBeforeNext / 1000))) },
      });
    }
  }

  async giveBack(key: string): Promise<void> {
    // If the window has ended meanwhile, a reward would open the next one with a credit.
    if ((await this.limiter.reward(key)).consumedPoints <= 0) await this.reset(key);
  }

  /** Refuses the key for a whole window from now. */
  async block(key: string): Promise<void> {
    await this.limiter.block(key, this.limit.seconds);
  }

  async reset(key: string): Promise<void> {
    await this.limiter.delete(key);
  }
}
