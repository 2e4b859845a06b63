import type { Problems } from '../core/problems.js';
import type { TokenSource } from '../tokens/token-source.js';
import type { IssuerOptions } from './issuer.options.js';

/** What a preset knows of its provider beyond the public fields of an entry. */
export interface ProviderProfile {
  /** The claims that may hold the audience, if not `aud` alone. */
  readonly audienceClaims?: readonly string[];
  /** What the discovery document may call itself besides the issuer. */
  readonly discoveryAlias?: string;
  /** Other names of the same provider, whose keys are at `jwksUri` or are discovered there. */
  readonly otherIssuers?: readonly Pick<IssuerOptions, 'jwksUri' | 'issuer'>[];
  /** The cookie in which browsers send the token, and the pages that may write with it. */
  readonly browser?: { readonly cookie: string; readonly trustedOrigins: readonly string[] };
  readonly hint?: TokenSource['hint'];
}

export interface PresetRecord extends ProviderProfile {
  /** The preset's own `issuer` and `jwksUri`, by which to tell whether the application has replaced them. */
  readonly defaults?: Pick<IssuerOptions, 'jwksUri' | 'issuer'>;
  /** A preset runs before its place in `issuers` is known, so it reports its options' mistakes later, through this. */
  check(place: string, problems: Problems): void;
}

/** A symbol survives `{ ...preset(), idPrefix }` and is no option. Registered, for a process that loads both builds. */
export const PRESET: unique symbol = Symbol.for('nestjs-secured:preset');

export function presetOf(entry: unknown): PresetRecord | undefined {
  return (entry as { [PRESET]?: PresetRecord } | null | undefined)?.[PRESET];
}
