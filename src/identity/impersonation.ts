import { idText, isRecord, type Fields } from '../core/values.js';
import type { Claims } from '../tokens/decode-token.js';
import type { Delegation } from './token-cache.js';

/** RFC 8693 §4.1: who acts in the name of the token's subject. */
export function actingSubjectOf({ act }: Claims): string | undefined {
  return isRecord(act) ? idText(act.sub) : undefined;
}

/** For one of our own tokens. A session's `act` is the application's own claim, and means nothing here. */
export function impersonationIn(claims: Claims, idPrefix: string): Delegation | undefined {
  const actor = claims.sid === undefined ? actingSubjectOf(claims) : undefined;
  if (actor === undefined) return undefined;
  // An actor from another issuer is named by their whole id.
  return {
    kind: 'impersonation',
    isScoped: false,
    actorId: (claims.act as Fields).iss === undefined ? idPrefix + actor : actor,
  };
}
