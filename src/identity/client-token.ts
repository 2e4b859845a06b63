import type { Claims } from '../tokens/decode-token.js';

/** What our token server writes into a client's own token, whose `sub` is the client's id (RFC 9068 §2.2). */
export const CLIENT_MARK = { sub_type: 'client' } as const;

/** What it writes into a token of the password grant, whose `typ` `jwt.beforeSign` could replace. */
export const PASSWORD_MARK = { gty: 'password' } as const;

export function isClientToken(claims: Claims): boolean {
  return claims.sub_type === CLIENT_MARK.sub_type;
}

/** RFC 9700 §4.15: a client whose id is 42 must never pass for the user 42. */
export function asClient(id: string): string {
  return `client:${id}`;
}
