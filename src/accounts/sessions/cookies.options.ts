import { type OptionReader, toText } from '../../core/option-reader.js';
import { InvalidValue } from '../../core/problems.js';
import { quote } from '../../core/quote.js';
import { toFieldName } from '../../identity/token-reader.js';

export interface CookieOptions {
  /** Whether requests from other sites carry them. Default: `lax`. `none` is for a front end on another site. */
  sameSite?: 'strict' | 'lax' | 'none';
  /** Sends the cookies to every subdomain of this. Default: to this host only. */
  domain?: string | undefined;
  /** `false` lets them travel over plain HTTP. Default: `true`. */
  secure?: boolean;
  /** The name of the access token's cookie. Default: `access_token`, after the strictest of the prefixes `__Host-` and `__Secure-` that fits. */
  accessName?: string;
  /** The name of the refresh token's cookie. Default: `refresh_token`, after the same prefix. */
  refreshName?: string;
  /** Lets an app on the same back end have its tokens in the body, by the header `Prefer: tokens=body`. */
  bearer?: boolean;
}

export interface CookieSettings {
  readonly accessName: string;
  readonly refreshName: string;
  /** All but the value and Max-Age. */
  readonly attributes: string;
  readonly allowsBearer: boolean;
}

export const COOKIE_OPTIONS = ['sameSite', 'domain', 'secure', 'accessName', 'refreshName', 'bearer'] as const;

export function readCookieOptions(options: OptionReader<CookieOptions>): CookieSettings {
  const secure = options.boolean('secure') ?? true;
  const sameSite = options.oneOf('sameSite', ['strict', 'lax', 'none']) ?? 'lax';
  const domain = options.read('domain', toDomain);
  if (sameSite === 'none' && !secure) options.problem("has sameSite: 'none' and secure: false, which browsers refuse.");

  // A browser takes a __Host- cookie from this host only, so no subdomain can plant a session of its own.
  const prefix = !secure ? '' : domain ? '__Secure-' : '__Host-';
  const toName = (value: unknown): string => {
    const name = toFieldName(value);
    const [demanded] = /^__(Host|Secure)-/i.exec(name) ?? [];
    if (!demanded || prefix === '__Host-' || demanded.toLowerCase() === prefix.toLowerCase()) return name;
    throw new InvalidValue(
      `starts with ${demanded}, which browsers refuse beside ${secure ? 'a domain' : 'secure: false'}.`,
    );
  };
  const accessName = options.read('accessName', toName) ?? `${prefix}access_token`;
  const refreshName = options.read('refreshName', toName) ?? `${prefix}refresh_token`;
  if (accessName === refreshName) options.problem('has one name for both cookies. Change one.');

  const site = { strict: 'Strict', lax: 'Lax', none: 'None' }[sameSite];
  const attributes = ['Path=/', domain && `Domain=${domain}`, 'HttpOnly', secure && 'Secure', `SameSite=${site}`];
  return {
    accessName,
    refreshName,
    attributes: attributes.filter(Boolean).join('; '),
    allowsBearer: options.boolean('bearer') ?? false,
  };
}

function toDomain(value: unknown): string {
  const domain = toText(value);
  if (/^\.?[a-z\d-]+(\.[a-z\d-]+)*$/i.test(domain)) return domain;
  throw new InvalidValue(`${quote(domain)} is not a domain. Leave out the scheme and the port, as in 'example.com'.`);
}
