import { randomUUID } from 'node:crypto';
import { CLIENT_MARK } from '../../../identity/client-token.js';
import {
  ACCESS_TOKEN_HEADER,
  audiencesOf,
  authoritiesOf,
  clientClaims,
  requestedAudiences,
  requestedScopes,
  scopeText,
  type GrantContext,
  type TokenRequest,
  type TokenResponse,
} from './grant.js';

/** RFC 6749 §4.4. There is no refresh token (§4.4.3). */
export async function clientCredentials(
  { client, parameters }: TokenRequest,
  { settings, jwt, signer }: GrantContext,
): Promise<TokenResponse> {
  const scopes = requestedScopes(parameters, client.scopes);
  const expiresIn = client.lifetimeSeconds ?? jwt.expiresInSeconds;
  const claims = {
    roles: [...client.roles],
    ...(settings.legacyClaims && { authorities: authoritiesOf(client.roles) }),
  };
  const audiences = requestedAudiences(parameters, audiencesOf(client, jwt));
  const fixed = { sub: client.id, jti: randomUUID(), ...CLIENT_MARK, ...clientClaims(client, scopes, audiences) };
  const token = await signer.sign(claims, { header: ACCESS_TOKEN_HEADER, expiresIn }, fixed);
  return { access_token: token, token_type: 'Bearer', expires_in: expiresIn, scope: scopeText(scopes) };
}
