import { OptionReader } from '../core/option-reader.js';
import type { Problems } from '../core/problems.js';
import type { Quota } from './rate-counters.js';
import type { RateLimitOptions } from './rate-limit.decorator.js';

export interface Limit extends Quota {
  readonly perUser: boolean;
  readonly keyGenerator: RateLimitOptions['keyGenerator'];
}

const KNOWN = ['requests', 'window', 'windowInSeconds', 'perUser', 'keyGenerator'] as const;

export function readLimit(given: unknown, place: string, problems: Problems): Limit {
  const options = new OptionReader<RateLimitOptions>(given, KNOWN, place, problems);
  options.required('requests').neverUndefined('window', 'windowInSeconds', 'keyGenerator');
  if (options.has('window') && options.has('windowInSeconds'))
    options.problem('has window and windowInSeconds. Keep one.');
  const seconds = options.seconds('window', 1) ?? options.integer('windowInSeconds', 1) ?? 60;
  if (!Number.isInteger(seconds)) options.problemWith('window', 'must be whole seconds.');
  return {
    count: options.integer('requests', 1) ?? 1,
    seconds,
    perUser: options.boolean('perUser') ?? false,
    keyGenerator: options.callback('keyGenerator'),
  };
}
