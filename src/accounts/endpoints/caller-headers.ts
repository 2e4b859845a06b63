import type { Principal } from '../../identity/principal.js';

/** The caller, for a proxy's forward-auth to pass on. Every header is always set, so none that the client sent survives. */
export function callerHeaders({ id, username, email, roles }: Principal): Record<string, string> {
  return {
    'X-User-Id': encode(id),
    'X-User-Name': encode(username ?? ''),
    'X-User-Email': encode(email ?? ''),
    'X-User-Roles': roles.map(encode).join(','),
  };
}

/** Percent-encodes, as UTF-8, the comma, the percent sign and all that is not visible ASCII. */
function encode(text: string): string {
  return text.replace(/[^!-$&-+\--~]+/g, (run) => Buffer.from(run).toString('hex').toUpperCase().replace(/../g, '%$&'));
}
