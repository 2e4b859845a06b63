import { AuthError } from '../core/auth-error.js';
import { toText, toTextList, type OptionReader } from '../core/option-reader.js';
import { InvalidValue } from '../core/problems.js';
import { kindOf, quote } from '../core/quote.js';
import { dataReader } from '../core/values.js';
import type { ProviderProfile } from '../issuers/provider-profile.js';
import type { AsyncTokenCodec } from '../tokens/codecs.js';
import type { AuthRequest } from './auth-request.js';
import { readCookies } from './cookie.js';
import { checkOrigin, toOrigin } from './csrf.js';

/** Where a token is looked for: in the header, then the cookie, then the query. */
export interface TokenOptions {
  /** The header that holds the token. Default: `Authorization`. `false` reads no header. */
  header?: string | false;
  /** What precedes the token there. Default: `Bearer`, in any letter case. May be `''`. */
  prefix?: string;
  /** The name of a cookie that holds it. `false` turns off the cookie that a preset reads. */
  cookie?: string | false;
  /** The name of a query parameter that holds it. Addresses end up in logs and browser histories; prefer the header. */
  query?: string;
  /** Other origins whose pages may send writes that the cookie authenticates. */
  trustedOrigins?: readonly string[];
  /** Applied in order to the tokens this application signs, and undone on reading. */
  codecs?: readonly AsyncTokenCodec[];
}

export const TOKEN_OPTIONS = ['header', 'prefix', 'cookie', 'query', 'trustedOrigins', 'codecs'] as const;

/** The scheme that a challenge names. */
export function schemeOf(reader: TokenReader | undefined): string {
  const scheme = reader?.header === 'authorization' ? reader.prefix.trim() : '';
  return /^[\w-]+$/.test(scheme) && scheme.toLowerCase() !== 'bearer' ? scheme : 'Bearer';
}

export class TokenReader {
  readonly header: string | undefined;
  /** Ends with its space, unless it is empty. */
  readonly prefix: string;
  readonly cookies: readonly string[];
  readonly query: string | undefined;
  readonly trustedOrigins: readonly string[];

  constructor(
    options: OptionReader<TokenOptions>,
    browser: ProviderProfile['browser'],
    accountsCookie: string | undefined,
  ) {
    this.header =
      options.raw('header') === false
        ? undefined
        : (options.read('header', toFieldName) ?? 'Authorization').toLowerCase();
    this.prefix = `${options.textOrEmpty('prefix')?.trim() ?? 'Bearer'} `.trimStart();
    const cookie =
      options.raw('cookie') === false ? undefined : (options.read('cookie', toFieldName) ?? browser?.cookie);
    this.cookies = [accountsCookie, cookie].filter((name) => name !== undefined);
    this.query = options.text('query');
    this.trustedOrigins =
      options.read('trustedOrigins', (value) => toTextList(value).map(toOrigin)) ?? browser?.trustedOrigins ?? [];
    if (!this.header && this.cookies.length === 0 && !this.query) {
      options.problem('has header: false, and no cookie or query to read a token from.');
    }
  }

  /** A list when several cookies of one name came. */
  read(request: AuthRequest, presented?: unknown): string | string[] | undefined {
    if (presented !== undefined && presented !== null && presented !== '') return toToken(presented);
    return this.fromHeader(request) ?? this.fromCookie(request) ?? this.fromQuery(request);
  }

  /** For the log, when no token came. */
  describeAbsence(request: AuthRequest): string {
    const places = [
      this.header && `the header ${this.header}${this.prefix && ` after ${quote(this.prefix)}`}`,
      ...this.cookies.map((name) => `the cookie ${name}`),
      this.query && `the query parameter ${this.query}`,
    ];
    const otherScheme = this.header !== undefined && request.headers[this.header] !== undefined;
    return `expected a token in ${places.filter(Boolean).join(' or ')}${otherScheme ? '; the header came without that prefix or without a token' : ''}`;
  }

  /** The header that is looked at first, with its prefix. */
  headerOf({ headers }: AuthRequest): string | undefined {
    const value = this.header === undefined ? undefined : headers[this.header];
    return typeof value === 'string' ? value : undefined;
  }

  private fromHeader(request: AuthRequest): string | undefined {
    const value = this.headerOf(request);
    if (value === undefined) return undefined;
    const { prefix } = this;
    // RFC 9110 §11.1: the scheme is case-insensitive.
    if (!value.startsWith(prefix) && value.slice(0, prefix.length).toLowerCase() !== prefix.toLowerCase())
      return undefined;
    return value.slice(prefix.length).trim() || undefined;
  }

  private fromCookie(request: AuthRequest): string | string[] | undefined {
    for (const name of this.cookies) {
      const tokens = readCookies(request.headers.cookie, name);
      if (tokens.length === 0) continue;
      checkOrigin(request, this.trustedOrigins);
      return tokens.length === 1 ? tokens[0] : tokens;
    }
    return undefined;
  }

  private fromQuery(request: AuthRequest): string | undefined {
    if (this.query === undefined) return undefined;
    const value = dataReader(this.query)(request.query);
    if (value === undefined || value === '') return undefined;
    if (typeof value === 'string') return value;
    throw new AuthError('token_malformed', { detail: `expected one token in the query, received ${kindOf(value)}` });
  }
}

function toToken(presented: unknown): string {
  if (typeof presented === 'string') return presented.replace(/^\s*bearer\s+/i, '').trim();
  throw new AuthError('token_malformed', { detail: `expected a token as text, received ${kindOf(presented)}` });
}

// RFC 9110 §5.6.2
export function toFieldName(value: unknown): string {
  const name = toText(value);
  if (/^[\w!#$%&'*+.^`|~-]+$/.test(name)) return name;
  throw new InvalidValue(`${quote(name)} is not a valid name. Leave out spaces, colons and other separators.`);
}
