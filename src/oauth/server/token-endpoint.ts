import type { GrantType } from './client.js';
import { clientCredentials } from './grants/client-credentials.js';
import type { GrantContext, TokenRequest, TokenResponse } from './grants/grant.js';
import { password } from './grants/password.js';
import { refreshToken } from './grants/refresh-token.js';
import { OAuthError } from './oauth-error.js';

const HANDLERS = { client_credentials: clientCredentials, password, refresh_token: refreshToken };

export function issueToken(request: TokenRequest, context: GrantContext): Promise<TokenResponse> {
  const type = request.parameters.required('grant_type');
  if (!Object.hasOwn(HANDLERS, type) || (type !== 'client_credentials' && !context.settings.hasUsers))
    throw new OAuthError('unsupported_grant_type', 'This server does not offer that grant.');
  if (!request.client.grants.includes(type as GrantType))
    throw new OAuthError('unauthorized_client', `This client may not use the grant ${type}.`);
  return HANDLERS[type as GrantType](request, context);
}
