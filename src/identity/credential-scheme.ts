import type { MaybeAsync } from '../core/maybe-async.js';
import type { AuthRequest } from './auth-request.js';
import type { VerifiedToken } from './token-cache.js';

/** A way beside a token in which a request proves who sends it, such as HTTP Basic. */
export interface CredentialScheme {
  /** Returns undefined for a request without such a credential. Throws the refusal of a bad one. */
  authenticate(request: AuthRequest): MaybeAsync<VerifiedToken> | undefined;
  /** The `WWW-Authenticate` header for a request that has sent nothing. */
  challenge?(request: AuthRequest): string | undefined;
}

/** Checks the keys that come where a token does, and in a header of their own. */
export interface KeyVerifier {
  /** In lower case. */
  readonly header: string;
  /** Whether the text is meant for one of its keys. */
  owns(text: string): boolean;
  verify(key: string): MaybeAsync<VerifiedToken>;
}

/** A token that a codec has given the same prefix has dots, or is far longer. */
export function looksLikeKey(text: string, prefix: string): boolean {
  return text.startsWith(`${prefix}_`) && /^[\w-]{0,100}$/.test(text);
}
