import type { Duration } from '../core/duration.js';
import type { OptionReader } from '../core/option-reader.js';
import { InvalidValue } from '../core/problems.js';
import { toSecretText } from '../tokens/secret-file.js';

/** For an issuer that uses this module too, and lists this application among its `followers`. */
export interface FollowOptions {
  /** The secret of one of the issuer's `followers`. */
  secret: string | undefined;
  /** Where the issuer is reached, if not under the address that its tokens name. */
  url?: string | undefined;
  /** For how long known callers are admitted on what was last heard, while the issuer is away. Default: not at all. */
  maxStale?: Duration;
}

export interface FollowSettings {
  readonly place: string;
  readonly secret: string;
  readonly url: string;
  readonly maxStaleMs: number;
  readonly fetch: typeof fetch | undefined;
  /** Whether the entry has keys of its own, in place of those that the issuer sends. */
  readonly hasKeys: boolean;
  readonly algorithms: readonly string[] | undefined;
}

const SHORTEST_SECRET = 16;

/** `toUrl` refuses an address that is not safe. */
export function readFollow(
  entry: OptionReader<{ follow?: unknown; issuer?: unknown; algorithms?: unknown; fetch?: typeof fetch }>,
  toUrl: (value: unknown) => string,
  hasKeys: boolean,
): FollowSettings | undefined {
  if (!entry.neverUndefined('follow').has('follow')) return undefined;
  const options = entry
    .section<FollowOptions>('follow', ['secret', 'url', 'maxStale'])
    .required('secret')
    .neverUndefined('url');
  if (!entry.names('issuer'))
    entry.problemWith('issuer', 'is required beside follow. Give the jwt.issuer of that application.');
  const url = options.names('url')
    ? options.read('url', toUrl)
    : entry.read('issuer', () => toUrl(entry.list('issuer')?.[0]));
  return {
    place: options.place,
    secret: options.read('secret', toFollowerSecret) ?? '',
    url: url ?? '',
    maxStaleMs: (options.seconds('maxStale', 0, 86_400) ?? 0) * 1000,
    fetch: entry.callback('fetch'),
    hasKeys,
    algorithms: entry.list('algorithms'),
  };
}

/** It travels in a header. */
export function toFollowerSecret(value: unknown): string {
  const secret = toSecretText(value);
  if (secret.length >= SHORTEST_SECRET && /^[!-~]([ -~]*[!-~])?$/.test(secret)) return secret;
  throw new InvalidValue(`must be at least ${SHORTEST_SECRET} ASCII characters. Make one with: openssl rand -hex 32`);
}
