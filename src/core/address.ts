import { isIP, isIPv4, isIPv6 } from 'node:net';

/** What a caller is counted by. One IPv6 subscriber holds a whole /64, and could otherwise change address at will. */
export function addressKey(ip: string | undefined): string {
  const address = withoutPort(ip).replace(/%.*/, '');
  if (isIPv4(address)) return address;
  if (!isIPv6(address)) return 'unknown';

  const [head = [], tail = []] = new URL(`http://[${address}]`).hostname
    .slice(1, -1)
    .split('::')
    .map((part) => part.split(':').filter(Boolean));
  const groups = [...head, ...Array<string>(8 - head.length - tail.length).fill('0'), ...tail];
  // RFC 4291 §2.5.5.2: a dual-stack socket reports IPv4 callers as ::ffff:a.b.c.d.
  if (groups.slice(0, 6).join(':') !== '0:0:0:0:0:ffff') return `${groups.slice(0, 4).join(':')}::/64`;
  return groups
    .slice(6)
    .flatMap((group) => [parseInt(group, 16) >> 8, parseInt(group, 16) & 0xff])
    .join('.');
}

/** The address as people read it. Returns undefined for text that is none. */
export function plainAddress(ip: string | undefined): string | undefined {
  const address = withoutPort(ip);
  return isIP(address) ? address.replace(/^::ffff:(?=\d+\.)/, '') : undefined;
}

// Some proxies write the port into X-Forwarded-For, and it differs for each connection.
function withoutPort(ip = ''): string {
  return ip.replace(/^\[(.*)\](:\d+)?$|^([\d.]+):\d+$/, '$1$3');
}

/** `hostname` is that of a `URL`. */
export function isLoopback(hostname: string): boolean {
  return hostname === 'localhost' || hostname === '[::1]' || /^127(\.\d+){3}$/.test(hostname);
}
