import type { Duration } from '../core/duration.js';
import type { Algorithm } from '../tokens/algorithms.js';
import type { ClaimMappingOptions } from '../tokens/claim-mapping.js';
import type { KeyInput, SecretInput } from '../tokens/read-key.js';
import type { ClaimRequirement } from './requirements.js';

/** An outside source of tokens. */
export interface IssuerOptions {
  /** The expected `iss`, one or several. */
  issuer?: string | readonly string[] | undefined;
  /** The expected `aud`, one or several; `false` skips the check on purpose. */
  audience: string | readonly string[] | false | undefined;
  jwksUri?: string | readonly string[] | undefined;
  /** A key set as an object, as JSON text, or as a file's URL or path. */
  jwks?: { keys: readonly object[] } | string | Uint8Array | URL | undefined;
  publicKey?: KeyInput | undefined;
  secret?: SecretInput | undefined;
  secretEncoding?: 'base64' | 'hex';
  /** Default: those that fit the key's type. */
  algorithms?: readonly Algorithm[];
  claims?: ClaimMappingOptions;
  /** Claims that every token must have, such as `{ hd: 'example.com' }`. */
  require?: Readonly<Record<string, ClaimRequirement | undefined>>;
  /** Put before the subject to form `Principal.id`. */
  idPrefix?: string;
  /** Default: 30 seconds. */
  clockSkew?: Duration | undefined;
  /** Default: `true`. */
  requireExpiry?: boolean;
  keys?: KeyPolicyOptions;
  /** Allows plain `http:` to hosts other than loopback. */
  allowHttp?: boolean;
  /** Makes the requests to this provider, for a proxy or extra headers. */
  fetch?: typeof fetch;
}

/** How a published key set is kept fresh. */
export interface KeyPolicyOptions {
  /** The least time between two fetches that tokens cause. Default: 5 seconds. */
  cooldown?: Duration;
  /** Default: 10 minutes. */
  refreshEvery?: Duration;
  /** How long after the last good fetch its keys still count. Default: 24 hours. */
  maxStale?: Duration;
  /** The limit for each request to the provider. Default: 5 seconds. */
  timeout?: Duration;
}

export const ISSUER_OPTIONS = [
  'issuer',
  'audience',
  'jwksUri',
  'jwks',
  'publicKey',
  'secret',
  'secretEncoding',
  'algorithms',
  'claims',
  'require',
  'idPrefix',
  'clockSkew',
  'requireExpiry',
  'keys',
  'allowHttp',
  'fetch',
] as const;
