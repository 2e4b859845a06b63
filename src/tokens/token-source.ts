import type { ClaimPolicy } from './claim-checks.js';
import type { ClaimMapping } from './claim-mapping.js';
import type { KeySet } from './verification-key.js';

/** Someone whose tokens are accepted: this application, or an outside issuer. */
export interface TokenSource extends ClaimPolicy {
  /** The accepted values of `iss`. Without any, the signature alone identifies the source. */
  readonly issuers: readonly string[] | undefined;
  readonly own: boolean;
  readonly idPrefix: string;
  readonly mapping: ClaimMapping;
  readonly keys: KeySet;
}
