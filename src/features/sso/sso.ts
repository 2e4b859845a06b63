export interface Domain {
  id: string;
  domain: string;
  /** The TXT record that proves it. It has to stay. */
  record: { name: string; value: string };
  verified: boolean;
  /** For a verified domain whose record has gone: when it will no longer count. */
  lapsesAt?: Date | undefined;
}

/** An organization's own OpenID or SAML provider. It never has the client's secret. */
export interface Connection {
  id: string;
  type: 'oidc' | 'saml';
  enabled: boolean;
  /** This and `entityId` are for the provider. `entityId` is also the address of our SAML metadata. */
  redirectUri: string;
  entityId: string;
  /** Where the provider's own tile should lead. */
  signInUrl: string;
  defaultRole: string;
  trustMfa: boolean;
  /** The provider's name for itself. A draft has none. */
  issuer?: string | undefined;
  clientId?: string | undefined;
  metadataUrl?: string | undefined;
  /** When the last of a SAML provider's certificates expires. */
  certificateExpiresAt?: Date | undefined;
  /** When a test last succeeded with these settings. */
  testedAt?: Date | undefined;
  createdAt: Date;
}

/** OpenID Connect needs `issuer`, `clientId` and `clientSecret`. SAML needs `metadata` or `metadataUrl`. */
export interface ConnectionInput {
  issuer?: string;
  clientId?: string;
  clientSecret?: string;
  /** The XML, or its file in base64. */
  metadata?: string;
  metadataUrl?: string;
  /** The role of someone who joins by their first sign-in. Default: the lowest. */
  defaultRole?: string;
  /** Whether a sign-in through it meets the organization's `requireMfa`. */
  trustMfa?: boolean;
}

/** What an organization asks of its members' sign-ins. */
export interface SecurityDemands {
  requireSso: boolean;
  requireMfa: boolean;
  /** In seconds. */
  maxAge: number | null;
}
