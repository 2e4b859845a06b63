import { type Fields, idText } from '../core/values.js';
import type { Claims } from '../tokens/decode-token.js';
import type { TokenSource } from '../tokens/token-source.js';
import { TOKEN_USE } from '../tokens/token-use.js';
import { isClientToken, PASSWORD_MARK } from './client-token.js';
import type { Credential, CredentialKind } from './credential.js';
import { actingSubjectOf, sessionOf } from './revocation-list.js';

/** RFC 9068 §2.1 */
const CLIENT_TOKEN_TYPE = 'at+jwt';

/** What the verifier has found out about a token. */
interface Verified {
  readonly claims: Claims;
  /** The header's `typ`. */
  readonly type: unknown;
  readonly source: Pick<TokenSource, 'own' | 'followed' | 'idPrefix'>;
  /** Whether its only audience here is a protected resource. */
  readonly isForResource: boolean;
}

/** Tells which kind of credential a token is, and for whom it acts. */
export function credentialOfToken(token: Verified): Credential {
  const { claims, source } = token;
  if (!isOfThisModule(source)) return { kind: kindOfToken(token, undefined) };
  const actorId = actorIn(claims, source.idPrefix);
  // The account and the session are the issuer's, and mean nothing here.
  if (!source.own) return { kind: kindOfToken(token, actorId), actorId };
  return {
    kind: kindOfToken(token, actorId),
    accountId: claims.sub_type === undefined ? idText(claims.sub) : undefined,
    sessionId: sessionOf(claims),
    actorId,
  };
}

function kindOfToken(token: Verified, actorId: string | undefined): CredentialKind {
  const { claims, source, isForResource } = token;
  // Another application that uses this module may have issued it.
  const isByConsent = claims.token_use === TOKEN_USE.delegated;
  if (isForResource) return isByConsent ? 'scopedResourceToken' : 'resourceToken';
  if (isByConsent) return 'clientToken';
  if (!isOfThisModule(source)) return 'outsideToken';
  if (actorId !== undefined) return 'impersonation';
  if (isClientToken(claims)) return 'serviceToken';
  if (sessionOf(claims) === undefined) return claims.client_id === undefined ? 'signedToken' : 'firstPartyToken';
  return isOfUserGrant(token) ? 'firstPartyToken' : 'session';
}

/** Whether a user has granted it to a client. `client_id` does not tell, because `jwt.claims` may give one to a session. */
export function isOfUserGrant({ claims, type, source }: Verified): boolean {
  if (claims.token_use === TOKEN_USE.delegated || claims.token_use === TOKEN_USE.firstParty) return true;
  if (!isOfThisModule(source) || claims.client_id === undefined || sessionOf(claims) === undefined) return false;
  return claims.gty === PASSWORD_MARK.gty || type === CLIENT_TOKEN_TYPE;
}

export function isOfThisModule({ own, followed }: Verified['source']): boolean {
  return own || followed !== undefined;
}

/** A session's `act` is the application's own claim, and means nothing here. */
function actorIn(claims: Claims, idPrefix: string): string | undefined {
  const actor = claims.sid === undefined ? actingSubjectOf(claims) : undefined;
  // An actor from another issuer is named by their whole id.
  return actor === undefined || (claims.act as Fields).iss !== undefined ? actor : idPrefix + actor;
}
