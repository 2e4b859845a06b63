import type { AuthRequest } from './auth-request.js';

/** Where the caller believes this application is. It is the caller's own word, so it may only be told back to them. */
export function originOf(request: AuthRequest): string {
  // Both platforms follow X-Forwarded-Proto and X-Forwarded-Host only from a proxy that they trust.
  const { protocol = 'http', host = request.headers.host } = request as AuthRequest & {
    protocol?: string;
    host?: string;
  };
  const origin = `${protocol === 'https' ? 'https' : 'http'}://${host ?? ''}`;
  return URL.canParse(origin) ? new URL(origin).origin : 'http://localhost';
}

/** Whether `url` is `base` or below it. */
export function isWithin(url: URL, base: URL): boolean {
  const root = base.pathname.replace(/\/$/, '');
  // Some servers decode a slash, and then go up a level.
  const climbs = /(^|\/|%2f|%5c)(\.|%2e){2}(;|%2f|%5c|\/|$)/i.test(url.pathname);
  const isSameHost =
    url.protocol === base.protocol && url.host === base.host && url.username === '' && url.password === '';
  return isSameHost && !climbs && (url.pathname === root || url.pathname.startsWith(`${root}/`));
}
