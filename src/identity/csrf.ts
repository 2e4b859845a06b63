import { AuthError } from '../core/auth-error.js';
import { InvalidValue } from '../core/problems.js';
import { quote } from '../core/quote.js';
import type { AuthRequest } from './auth-request.js';

const SAFE_METHODS = new Set(['GET', 'HEAD', 'OPTIONS']);

/** A browser attaches cookies to requests that other sites make, so a write must show that it is not one of those. */
export function checkOrigin({ method, headers }: AuthRequest, trustedOrigins: readonly string[]): void {
  if (SAFE_METHODS.has(method)) return;
  const { origin, host, 'sec-fetch-site': site } = headers;
  if (origin !== undefined && trustedOrigins.includes(origin)) return;
  // Browsers send Sec-Fetch-Site to secure origins and Origin with every write. A request with neither is no browser's.
  const sameOrigin =
    site === undefined
      ? origin === undefined || (URL.canParse(origin) && new URL(origin).host === host)
      : site === 'same-origin' || site === 'none';
  if (sameOrigin) return;
  throw new AuthError('csrf_failed', {
    detail: `expected a request from ${quote(host)}, received one from ${quote(origin ?? site)}. If that is your front end, add it to token.trustedOrigins`,
  });
}

export function toOrigin(text: string): string {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  // Apps and extensions send origins such as capacitor://localhost, for which URL has none.
  const origin = url?.origin === 'null' && url.host !== '' ? `${url.protocol}//${url.host}` : url?.origin;
  if (origin === text && !text.includes('*')) return text;
  throw new InvalidValue(
    `${quote(text)} is not an origin. Write scheme, host and port only, as in 'https://app.example.com'.`,
  );
}
