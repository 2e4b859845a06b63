import { toText, type OptionReader } from '../core/option-reader.js';
import { InvalidValue } from '../core/problems.js';
import { toPath } from '../core/url-path.js';
import { hasMethods } from '../core/values.js';

export interface MetricsOptions {
  /** A `Registry` of prom-client. Default: its global one. */
  registry?: { registerMetric(metric: never): void };
  /** What the name of each metric begins with. Default: `auth_`. */
  prefix?: string;
  /** Serves the registry there, to `roles.admin` unless an entry of `paths` says otherwise. Default: nowhere. */
  path?: string;
}

export interface MetricsSettings {
  readonly registry: object | undefined;
  readonly prefix: string;
  readonly path: string | undefined;
}

export function readMetricsOption(all: OptionReader<{ metrics?: unknown }>): MetricsSettings | undefined {
  const options = all.optIn<MetricsOptions>('metrics', ['registry', 'prefix', 'path']);
  return (
    options && {
      registry: options.read('registry', toRegistry),
      prefix: options.read('prefix', toPrefix) ?? 'auth_',
      path: options.read('path', toPath),
    }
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
