import { type OptionReader, toText } from '../core/option-reader.js';
import { InvalidValue } from '../core/problems.js';
import { hasMethods } from '../core/values.js';

export interface MetricsOptions {
  /** A `Registry` of prom-client. Default: its global one. */
  registry?: { registerMetric(metric: never): void };
  /** Default: `auth_`. */
  prefix?: string;
}

export interface MetricsSettings {
  readonly registry: object | undefined;
  readonly prefix: string;
}

export function readMetricsOption(all: OptionReader<{ metrics?: unknown }>): MetricsSettings | undefined {
  const options = all.optIn<MetricsOptions>('metrics', ['registry', 'prefix']);
  return (
    options && { registry: options.read('registry', toRegistry), prefix: options.read('prefix', toPrefix) ?? 'auth_' }
  );
}

function toRegistry(value: unknown): object {
  if (hasMethods(value, 'registerMetric', 'removeSingleMetric')) return value as object;
  throw new InvalidValue('is not a Registry of prom-client.');
}

function toPrefix(value: unknown): string {
  if (/^[a-z_]\w*$/i.test(toText(value))) return value as string;
  throw new InvalidValue('must be letters, digits and underscores.');
}
