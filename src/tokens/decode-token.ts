import { createDecoder } from 'fast-jwt';
import { AuthError } from '../core/auth-error.js';
import type { Fields } from '../core/values.js';

/** The payload of a token. */
export type Claims = Readonly<Fields>;

/** A token taken apart. Nothing in it is trusted until a key has verified it. */
export interface DecodedToken {
  readonly raw: string;
  readonly header: Readonly<Fields>;
  readonly claims: Claims;
  readonly signature: string;
}

export const LONGEST_TOKEN = 16 * 1024;

const decode = createDecoder({ complete: true });

export function decodeToken(raw: string): DecodedToken {
  if (raw.length > LONGEST_TOKEN) {
    throw new AuthError('token_malformed', {
      detail: `expected at most ${LONGEST_TOKEN} characters, received ${raw.length}`,
    });
  }
  try {
    const { header, payload, signature } = decode(raw) as { header: Fields; payload: Fields; signature: string };
    return { raw, header, claims: payload, signature };
  } catch {
    throw new AuthError('token_malformed', { detail: `expected a signed JWT, received ${describe(raw)}` });
  }
}

function describe(raw: string): string {
  if (raw === 'undefined' || raw === 'null') return `the word ${raw}: the client has no token to send`;
  if (/^bearer\s/i.test(raw)) return 'a token that still has the prefix Bearer';
  if (/^["']/.test(raw)) return 'text in quotes';
  const parts = raw.split('.').length;
  return parts === 3 ? 'three parts that are not base64url JSON' : `${raw.length} characters in ${parts} part(s)`;
}
