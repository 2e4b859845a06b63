import type { Claims } from '../tokens/decode-token.js';
import { sessionOf } from './revocation-list.js';

/** How a credential came about, as only this module or an issuer that it follows can say. */
export interface Provenance {
  /** The id of the organization's connection through which the person has signed in. */
  readonly connection?: string | undefined;
  /** When that provider last saw their credentials, in seconds. */
  readonly connectedAt?: number | undefined;
  /** For an API key: whether the session that made it had a second factor. */
  readonly hadFactor?: boolean | undefined;
}

// Kept by the claims, which each copy of a Principal shares and no token can pose as. The testing kit may be of the other build.
const KNOWN = Symbol.for('nestjs-secured:provenance');
const known = ((globalThis as { [KNOWN]?: WeakMap<object, Provenance> })[KNOWN] ??= new WeakMap());

export function stateProvenance(claims: Claims, provenance: Provenance | undefined): void {
  if (provenance) known.set(claims, provenance);
}

export function provenanceOf(claims: Claims): Provenance | undefined {
  return known.get(claims);
}

/** For a token of this module. `jwt.claims` cannot set `idp_gen`, without which `idp` means nothing. */
export function provenanceIn(claims: Claims): Provenance | undefined {
  const { idp, idp_gen: generation, idp_time: time } = claims;
  return typeof idp === 'string' && typeof generation === 'number' && sessionOf(claims) !== undefined
    ? { connection: idp, connectedAt: Number(time) }
    : undefined;
}
