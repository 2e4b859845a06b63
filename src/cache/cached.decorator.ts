import { aspectDecorator } from '../access/aspect.js';
import type { RuleDecorator } from '../access/declarations.js';
import type { Duration } from '../core/duration.js';

export interface CachedOptions<Result = unknown> {
  /** Default: one minute. */
  ttl?: Duration;
  /** Such as `product-{category}`: the inputs that the answer depends on, and its name for `ResponseCache.evict`. */
  key?: string;
  /** `false` gives all who pass the rules the same answer. Default: `true`. */
  perUser?: boolean;
  /** Only a result for which this returns `true` is kept. */
  condition?: (result: Result) => boolean;
}

/**
 * Keeps a read's result. The rules run on every call, hit or not. On a class it covers the reads; `false` exempts one.
 *
 * @example
 * \@Cached({ ttl: '5m', key: 'product-{category}', perUser: false }) @Get('products/:category')
 */
export function Cached<Result = unknown>(options: CachedOptions<Result> | false = {}): RuleDecorator {
  return aspectDecorator('@Cached', options);
}
