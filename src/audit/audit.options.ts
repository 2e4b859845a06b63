import type { Type } from '@nestjs/common';
import type { Duration } from '../core/duration.js';
import { OptionReader } from '../core/option-reader.js';
import { InvalidValue } from '../core/problems.js';
import { hasMethods } from '../core/values.js';
import type { AuditSink } from './audit-event.js';

export interface AuditOptions {
  /** A class is taken from the application's providers. Default: `log`. */
  sink?: 'log' | 'store' | AuditSink | Type<AuditSink>;
  /** More keys whose values are never recorded. Each matches any key that contains it. */
  redact?: readonly string[];
  /** About the most that each of `request`, `response` and `data` takes. Default: 8,192. */
  maxCharacters?: number;
  /** Events that may wait for the sink. Default: 10,000. */
  maxQueue?: number;
  /** How long the store keeps an event. Default: for ever. */
  retention?: Duration;
}

export interface AuditSettings {
  /** Whether the module's own events are recorded too. */
  readonly ownEvents: boolean;
  readonly sink: NonNullable<AuditOptions['sink']>;
  readonly redact: readonly string[];
  readonly maxCharacters: number;
  readonly maxQueue: number;
  readonly retentionMs: number | undefined;
}

/** `secretKeys` are the application's own names for passwords and tokens. */
export function readAuditOption(all: OptionReader<{ audit?: unknown }>, secretKeys: readonly string[]): AuditSettings {
  const given = all.optIn<AuditOptions>('audit', ['sink', 'redact', 'maxCharacters', 'maxQueue', 'retention']);
  const options = given ?? new OptionReader<AuditOptions>({}, [], 'audit', all.problems);
  const sink = options.neverUndefined('sink', 'redact').read('sink', toSink) ?? 'log';
  const retention = options.seconds('retention', 1);
  if (retention !== undefined && sink !== 'store')
    options.problemWith('retention', "is for the sink 'store'. Remove it.");
  return {
    ownEvents: given !== undefined,
    sink,
    redact: [...(options.list('redact') ?? []), ...secretKeys],
    maxCharacters: options.integer('maxCharacters', 100, 1_000_000) ?? 8_192,
    maxQueue: options.integer('maxQueue', 1) ?? 10_000,
    retentionMs: retention && Math.round(retention * 1000),
  };
}

function toSink(value: unknown): AuditSettings['sink'] {
  if (value === 'log' || value === 'store' || typeof value === 'function' || hasMethods(value, 'write'))
    return value as AuditSettings['sink'];
  throw new InvalidValue("must be 'log', 'store', or an object or a provider with write(event).");
}
