import { createDecoder } from 'fast-jwt';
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

/** Nothing for text that is not a JWT. */
export function decodeToken(raw: string): DecodedToken | undefined {
  try {
    const { header, payload, signature } = decode(raw) as { header: Fields; payload: Fields; signature: string };
    return { raw, header, claims: payload, signature };
  } catch {
    return undefined;
  }
}
