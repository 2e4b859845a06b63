import type { Duration } from '../core/duration.js';
import type { Algorithm } from '../tokens/algorithms.js';
import type { ClaimMappingOptions } from '../tokens/claim-mapping.js';
import type { KeyInput, SecretInput } from '../tokens/read-key.js';
import type { FollowOptions } from './follow.options.js';
import type { ClaimRequirement } from './requirements.js';

/** An outside source of tokens. */
export interface IssuerOptions {
  /** The expected `iss`, one or several. Alone it is enough: the keys are then discovered. */
  issuer?: string | readonly string[] | undefined;
  /** The expected `aud`, one or several; `false` skips the check on purpose. */
  audience: string | readonly string[] | false | undefined;
  /** Where the discovery document is, for a provider reached under another address than its tokens name. */
  discoveryUrl?: string | undefined;
  /** The address of its key set. Default: from discovery. */
  jwksUri?: string | readonly string[] | undefined;
  /** A key set as an object, as JSON text, or as a file's URL or path. */
  jwks?: { keys: readonly object[] } | string | Uint8Array | URL | undefined;
  /** Its public key, in place of a key set. */
  publicKey?: KeyInput | undefined;
  /** The secret that it signs with, in place of a key set. */
  secret?: SecretInput | undefined;
  /** For an issuer that decodes its secret first. Default: the text as UTF-8. */
  secretEncoding?: 'base64' | 'hex';
  /** The accepted algorithms. Default: those that fit the key's type. */
  algorithms?: readonly Algorithm[];
  /** Where in a token the Principal's fields are. */
  claims?: ClaimMappingOptions;
  /** Claims that every token must have, such as `{ hd: 'example.com' }`. */
  require?: Readonly<Record<string, ClaimRequirement | undefined>>;
  /** Put before the subject to form `Principal.id`. */
  idPrefix?: string;
  /** The leeway on `exp` and `nbf`. Default: 30 seconds. */
  clockSkew?: Duration | undefined;
  /** Whether a token needs `exp`. Default: `true`. */
  requireExpiry?: boolean;
  /** Checks opaque tokens with the provider (RFC 7662). */
  introspection?: IntrospectionOptions;
  /** Adds the claims of the provider's userinfo endpoint, fetched once per token. */
  userinfo?: boolean | { url?: string | undefined };
  /** Opens tokens that are signed and then encrypted: a private key, a secret as a Buffer, or several. */
  decryptionKey?: KeyInput | readonly KeyInput[] | undefined;
  /** For an encrypted `decryptionKey`. */
  passphrase?: string | undefined;
  /** When its key set is fetched, and for how long that serves. */
  keys?: KeyPolicyOptions;
  /** Accepts its tokens that are bound to a key, each with its DPoP proof. */
  dpop?: boolean;
  /** Keeps up with the logouts, memberships and API keys of an issuer that uses this module too. */
  follow?: FollowOptions;
  /** Allows plain `http:` to hosts other than loopback. */
  allowHttp?: boolean;
  /** Makes the requests to this provider, for a proxy or extra headers. */
  fetch?: typeof fetch;
}

export interface IntrospectionOptions {
  /** The endpoint. Default: from discovery. */
  url?: string | undefined;
  /** This application's id at the provider. */
  clientId: string | undefined;
  /** This application's secret at the provider. It is sent by HTTP Basic. */
  clientSecret: string | undefined;
  /** How long an answer is kept, and so how late a revocation is noticed. Default: 1 minute. */
  cacheFor?: Duration;
  /** Accepts an answer with neither `token_type` nor `aud`, which at some providers describes a refresh token. */
  acceptUntyped?: boolean;
}

/** How a published key set is kept fresh. */
export interface KeyPolicyOptions {
  /** The least time between two fetches that tokens cause. Default: 5 seconds. */
  cooldown?: Duration;
  /** How often the set is fetched in the background. Default: 10 minutes. */
  refreshEvery?: Duration;
  /** How long after the last good fetch its keys still count. Default: 24 hours. */
  maxStale?: Duration;
  /** The limit for each request to the provider. Default: 5 seconds. */
  timeout?: Duration;
}

export const KEY_OPTIONS = ['jwksUri', 'jwks', 'publicKey', 'secret'] as const;

export const ISSUER_OPTIONS = [
  'issuer',
  'audience',
  'discoveryUrl',
  ...KEY_OPTIONS,
  'secretEncoding',
  'algorithms',
  'claims',
  'require',
  'idPrefix',
  'clockSkew',
  'requireExpiry',
  'introspection',
  'userinfo',
  'decryptionKey',
  'passphrase',
  'keys',
  'dpop',
  'follow',
  'allowHttp',
  'fetch',
] as const;
