import { type OptionReader, toText } from '../../core/option-reader.js';
import { InvalidValue } from '../../core/problems.js';
import { hasMethods, isRecord } from '../../core/values.js';

/** A client of `ioredis`. It stays the application's, which closes it. */
export interface RedisClient {
  readonly status: string;
  duplicate(): unknown;
}

/** Needs `url` or `client`. */
export interface RedisOptions {
  /** The server's address. */
  url?: string | undefined;
  /** An ioredis client, in place of `url`. Sentinel and Cluster need one. */
  client?: RedisClient;
  /** Begins every key and channel. Applications that share a Redis each need their own. Default: `auth:`. */
  prefix?: string | undefined;
}

export interface RedisSettings {
  readonly target: string | RedisClient;
  readonly prefix: string;
}

const DEFAULT_PREFIX = 'auth:';

export function readRedisOption(options: OptionReader<{ redis?: unknown }>): RedisSettings | undefined {
  const given = options.warnIfUndefined('redis', 'each instance limits requests on its own').raw('redis');
  if (!isRecord(given) || 'duplicate' in given) {
    const target = options.read('redis', (value) => (isRecord(value) ? toClient(value) : toUrl(value)));
    return target === undefined ? undefined : { target, prefix: DEFAULT_PREFIX };
  }
  const redis = options.section<RedisOptions>('redis', ['url', 'client', 'prefix']);
  redis.neverUndefined('url', 'client', 'prefix');
  if (redis.names('url') === redis.names('client')) redis.problem('needs exactly one of url and client.');
  const target = redis.read('url', toUrl) ?? redis.read('client', toClient);
  const prefix = redis.text('prefix') ?? DEFAULT_PREFIX;
  return target === undefined ? undefined : { target, prefix };
}

function toUrl(value: unknown): string {
  const url = toText(value).trim();
  if (/^redis:.*[?&]ssl\w*=(?!false|0|none|disable)/i.test(url))
    throw new InvalidValue('asks for TLS by a parameter, which ioredis does not read. Begin the URL with rediss://.');
  if (/^rediss?:\/\/./.test(url) && URL.canParse(url)) return url;
  throw new InvalidValue(
    "is not a Redis URL. Use 'redis://host:6379' or 'rediss://…', with a password percent-encoded.",
  );
}

function toClient(value: unknown): RedisClient {
  if (hasMethods(value, 'duplicate', 'defineCommand')) return value as RedisClient;
  throw new InvalidValue('is not a client of ioredis. Give one, or a URL.');
}
