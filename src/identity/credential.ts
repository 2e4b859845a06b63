import { AuthError } from '../core/auth-error.js';

/** A limit on where a credential works. With `scopes` the route must name a scope, and with `resource` be part of one. */
export type Ceiling = 'scopes' | 'resource';

/** What a kind of credential may do. */
export interface KindDeclaration {
  /** For the log and the manual. */
  readonly name: string;
  /** Who answers for what is done with it. */
  readonly standsFor: 'user' | 'administrator' | 'organization' | 'client';
  /** Whether it shows that the person is there, and is not something that they have left to a program or to staff. */
  readonly isPersonPresent: boolean;
  readonly ceilings: readonly Ceiling[];
}

const KINDS = {
  session: { name: 'a session', standsFor: 'user', isPersonPresent: true, ceilings: [] },
  basic: { name: 'HTTP Basic', standsFor: 'user', isPersonPresent: true, ceilings: [] },
  signedToken: { name: 'a token from TokenService.sign', standsFor: 'user', isPersonPresent: true, ceilings: [] },
  outsideToken: { name: "an outside issuer's token", standsFor: 'user', isPersonPresent: true, ceilings: [] },
  vouchedUser: { name: 'a Passport strategy or Auth.runAs', standsFor: 'user', isPersonPresent: true, ceilings: [] },
  ownKey: { name: "a user's key", standsFor: 'user', isPersonPresent: false, ceilings: [] },
  scopedKey: { name: "a user's key with scopes", standsFor: 'user', isPersonPresent: false, ceilings: ['scopes'] },
  organizationKey: { name: "an organization's key", standsFor: 'organization', isPersonPresent: false, ceilings: [] },
  scopedOrganizationKey: {
    name: "an organization's key with scopes",
    standsFor: 'organization',
    isPersonPresent: false,
    ceilings: ['scopes'],
  },
  clientToken: { name: "a client's token by consent", standsFor: 'user', isPersonPresent: false, ceilings: ['scopes'] },
  firstPartyToken: {
    name: "a client's token as firstParty or by password",
    standsFor: 'user',
    isPersonPresent: false,
    ceilings: [],
  },
  serviceToken: { name: "a client's token for itself", standsFor: 'client', isPersonPresent: false, ceilings: [] },
  resourceToken: { name: 'a token for a resource', standsFor: 'user', isPersonPresent: false, ceilings: ['resource'] },
  scopedResourceToken: {
    name: 'a token for a resource by consent',
    standsFor: 'user',
    isPersonPresent: false,
    ceilings: ['resource', 'scopes'],
  },
  impersonation: { name: 'an impersonation', standsFor: 'administrator', isPersonPresent: false, ceilings: [] },
} as const satisfies Record<string, KindDeclaration>;

export type CredentialKind = keyof typeof KINDS;

/** Every kind of credential. A new one also needs its row in the table of what ends what, or that does not compile. */
export const CREDENTIAL_KINDS: Readonly<Record<CredentialKind, KindDeclaration>> = KINDS;

/** What a caller has come with. */
export interface Credential {
  readonly kind: CredentialKind;
  /** The account here that it acts for. An outside issuer's user, a client and an organization have none. */
  readonly accountId?: string | undefined;
  /** The session here that it belongs to, which may be a client's. */
  readonly sessionId?: string | undefined;
  readonly keyId?: string | undefined;
  /** The `Principal.id` of the administrator behind an impersonation. */
  readonly actorId?: string | undefined;
  /** The `Principal.id` of whoever has made an organization's key. */
  readonly makerId?: string | undefined;
}

export function declarationOf({ kind }: Credential): KindDeclaration {
  return CREDENTIAL_KINDS[kind];
}

/** The refusal of a credential that is not enough for what it has asked. */
export function sessionRequired(credential: Credential): AuthError {
  return new AuthError('session_required', { detail: `the caller came by ${declarationOf(credential).name}` });
}

export function hasCeiling(credential: Credential): boolean {
  return declarationOf(credential).ceilings.length > 0;
}
