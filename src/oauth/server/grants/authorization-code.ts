import { createHash } from 'node:crypto';
import { sessionIdFor } from '../authorization/authorization-codes.js';
import { OAuthError } from '../oauth-error.js';
import { startApproved } from './approved.js';
import type { TokenRequest, TokenResponse } from './grant.js';
import { providerOf, type UserGrantContext } from './user-grant.js';

/** RFC 6749 §4.1.3 */
export async function authorizationCode(request: TokenRequest, context: UserGrantContext): Promise<TokenResponse> {
  const { client, parameters } = request;
  const provider = providerOf(context);
  const code = parameters.required('code');
  const verifier = parameters.optional('code_verifier');
  const redirectUri = parameters.optional('redirect_uri');
  const approval = await provider.codes.take(client, code);
  if (!approval) {
    // §4.1.2, RFC 9700 §4.5: one of the two who had this code stole it.
    await context.accounts.revoker.endSession(sessionIdFor(client, code));
    throw new OAuthError('invalid_grant', 'The code is unknown, used or expired.');
  }
  if (redirectUri !== approval.redirectUri && (approval.namesRedirect || redirectUri !== undefined))
    throw new OAuthError('invalid_grant', 'The redirect_uri is not that of the authorization request.');
  // RFC 7636 §4.1 and §4.6. Also a verifier without a challenge, which would be a downgrade (RFC 9700 §4.8.2).
  const challenge = verifier === undefined ? undefined : createHash('sha256').update(verifier).digest('base64url');
  if (challenge !== approval.challenge || (verifier !== undefined && !/^[\w.~-]{43,128}$/.test(verifier)))
    throw new OAuthError('invalid_grant', 'The code_verifier does not match the code_challenge.');
  // RFC 9449 §10
  if (approval.dpopKey !== undefined && approval.dpopKey !== request.dpopKey)
    throw new OAuthError('invalid_grant', 'The code is bound to another DPoP key.');
  return startApproved(request, approval, sessionIdFor(client, code), provider, context);
}
