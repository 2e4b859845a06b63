import { randomUUID } from 'node:crypto';
import { types } from 'node:util';
import type { Duration } from '../../core/duration.js';
import { type OptionReader, toText } from '../../core/option-reader.js';
import { InvalidValue } from '../../core/problems.js';
import { asList } from '../../core/values.js';
import { toOrigin } from '../../identity/csrf.js';

export interface CorsOptions {
  /** The origins that may call. Default: `*`. */
  origin?: string | RegExp | readonly (string | RegExp)[] | undefined;
  /** Lets those origins send cookies, and read what they get for them. */
  credentials?: boolean;
  /** The methods that they may use. Default: all the usual ones. */
  methods?: readonly string[];
  /** The headers that they may send. Default: those that the preflight asks for. */
  allowedHeaders?: readonly string[];
  /** Beside those of our refusals and limits. */
  exposedHeaders?: readonly string[];
  /** How long a browser may keep a preflight's answer. Default: 10 minutes. */
  maxAge?: Duration;
}

const KNOWN = ['origin', 'credentials', 'methods', 'allowedHeaders', 'exposedHeaders', 'maxAge'] as const;

/** What Nest's `enableCors` takes, alike on Express and Fastify. */
export function readCorsOption(all: OptionReader<{ cors?: unknown }>): object | undefined {
  const options = all.optIn<CorsOptions>('cors', KNOWN);
  if (!options) return undefined;
  const origins = options.neverUndefined('origin').read('origin', (value) => asList(value).map(toPattern));
  const credentials = options.boolean('credentials') ?? false;
  if (credentials && (origins?.some(isWildcard) ?? !options.names('origin')))
    options.problem(
      "has credentials with a wildcard origin, so any site could read your users' data. List the origins.",
    );
  const allowedHeaders = options.list('allowedHeaders');
  return {
    origin: !origins || origins.includes('*') ? '*' : origins,
    credentials,
    methods: options.list('methods') ?? ['GET', 'HEAD', 'POST', 'PUT', 'PATCH', 'DELETE'],
    ...(allowedHeaders && { allowedHeaders }),
    exposedHeaders: [
      'WWW-Authenticate',
      'Retry-After',
      'RateLimit',
      'RateLimit-Policy',
      ...(options.list('exposedHeaders') ?? []),
    ],
    maxAge: Math.floor(options.seconds('maxAge') ?? 600),
  };
}

function toPattern(value: unknown): string | RegExp {
  if (!types.isRegExp(value)) return value === '*' || value === true ? '*' : toOrigin(toText(value));
  if (!value.global && !value.sticky && value.source.endsWith('$')) return value;
  throw new InvalidValue(
    `${String(value)} must end with $, and have neither g nor y. Else it matches other hosts too.`,
  );
}

function isWildcard(origin: string | RegExp): boolean {
  const strangers = ['null', ...['http', 'https'].map((scheme) => `${scheme}://a${randomUUID().slice(0, 8)}.com`)];
  return typeof origin === 'string' ? origin === '*' : strangers.some((each) => origin.test(each));
}
