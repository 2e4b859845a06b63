import type { ClaimPolicy } from './claim-checks.js';
import type { ClaimMapping } from './claim-mapping.js';
import type { Claims, DecodedToken } from './decode-token.js';
import type { KeySet } from './verification-key.js';

/** What the check of a token needs of an issuer that is followed. */
export interface FollowedIssuer {
  /** Whether the issuer has revoked the token. */
  covers(claims: Claims): boolean;
  /** Throws for an audience that the issuer would not accept for all of its routes, unless this application has named it. */
  checkAudience(claims: Claims): void;
}

/** Someone whose tokens are accepted: this application, or an outside issuer. */
export interface TokenSource extends ClaimPolicy {
  /** The accepted values of `iss`. Without any, the signature alone identifies the source. */
  readonly issuers: readonly string[] | undefined;
  readonly own: boolean;
  /** For an issuer that this application follows. Its tokens mean what our own do, and it tells which are revoked. */
  readonly followed?: FollowedIssuer;
  /** Whether the guard checks the proofs of its tokens that are bound to a key. */
  readonly takesDpop: boolean;
  readonly idPrefix: string;
  readonly mapping: ClaimMapping;
  /** It is undefined when only `introspect` can tell a good token. */
  readonly keys: KeySet | undefined;
  /** Asks the issuer about a token. The answer holds until `trustedUntil`. */
  readonly introspect?: (token: string) => Promise<{ claims: Claims; trustedUntil: number }>;
  /** Returns `claims` with more from the issuer. */
  readonly enrich?: (token: string, claims: Claims, expiresAt: number) => Promise<Claims>;
  /** A likely cause of a refusal, for the log. `token` is missing when it could not be read. */
  readonly hint?: (token: DecodedToken | undefined) => string | undefined;
  /** When the application has to be asked again whether it trusts this source. */
  readonly approvedUntil?: number;
  /** Begins the work in the background. */
  readonly start?: () => void;
  readonly stop?: () => void;
}
