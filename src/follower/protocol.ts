import type { Credential } from '../identity/credential.js';
import type { MemberGrants, StatedMembership } from '../access/member/member-roles.js';
import type { AuthErrorCode } from '../core/auth-error.js';
import type { Revocation } from '../core/revocation.js';
import type { Provenance } from '../identity/provenance.js';
import type { Claims } from '../tokens/decode-token.js';

// What an issuer and its followers say to each other. They are upgraded apart, so a name never changes and a new field is optional.

export const FOLLOW_PATH = '.well-known/nestjs-secured';

/** The facts that seldom change. */
export interface IssuerFacts {
  readonly issuer: string;
  readonly idPrefix: string;
  readonly keys: readonly object[];
  /** Its `jwt.audience`, and the ids of its resources. */
  readonly audiences: readonly string[] | undefined;
  readonly resources: readonly string[];
  /** It is undefined without `apiKeys`. */
  readonly keyPrefix: string | undefined;
  /** From the highest. It is undefined without `organizations`. */
  readonly roles: readonly { readonly name: string; readonly permissions: readonly string[] }[] | undefined;
  readonly hasTeams: boolean;
}

/** The answer to `GET changes?after=<revision>&digest=<digest>`. */
export interface IssuerChanges {
  readonly revision: number;
  /** Those after the revision that was asked for. Among them are the announcements of changed memberships and keys. */
  readonly revocations: readonly Revocation[];
  /** Of the facts, which come along only if the follower has other ones. */
  readonly digest: string;
  readonly facts?: IssuerFacts;
}

/** The answer to `POST memberships` with `{ userId }`, which is a `Principal.id` at the issuer. */
export interface IssuerMemberships {
  readonly memberships: readonly (MemberGrants & { readonly organizationId: string; readonly role: string })[];
}

/** The answer to `POST key` with `{ key }`. */
export type IssuerKey =
  | { readonly refusal: { readonly errorCode: AuthErrorCode; readonly message: string } }
  | {
      readonly claims: Claims;
      readonly credential: Pick<Credential, 'kind' | 'keyId' | 'makerId'>;
      /** For an organization's key. */
      readonly membership: StatedMembership | undefined;
      readonly provenance?: Provenance | undefined;
      readonly expiresAt: number;
      /** A change to the key is announced under one of these. */
      readonly targets: readonly string[];
    };
