import { aspectDecorator } from '../access/aspect.js';
import type { CallContext } from '../access/condition.js';
import type { RuleDecorator } from '../access/declarations.js';
import type { Duration } from '../core/duration.js';
import type { MaybeAsync } from '../core/maybe-async.js';

export interface RateLimitOptions {
  /** How many requests may come in one `window`. */
  requests: number;
  /** Whole seconds. Default: one minute. */
  window?: Duration;
  /** Another way to give `window`. */
  windowInSeconds?: number;
  /** Counts each user apart, and strangers by their address. Default: by address. */
  perUser?: boolean;
  /** Names what is counted, once the rules have passed. With nothing, the caller's address is. */
  keyGenerator?: (context: CallContext) => MaybeAsync<string | number | undefined>;
}

/**
 * Limits how often a handler is called. On a class, each handler gets its own count. `false` lifts the limit of the
 * class and the global one.
 *
 * @example
 * \@RateLimit({ requests: 10, window: '1m', perUser: true }) @Post('reports')
 */
export function RateLimit(options: RateLimitOptions | false): RuleDecorator {
  return aspectDecorator('@RateLimit', options);
}
