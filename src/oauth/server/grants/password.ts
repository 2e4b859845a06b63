import { HttpException } from '@nestjs/common';
import { readCredentials } from '../../../accounts/bodies/credentials.js';
import { USUAL_FIELDS } from '../../../accounts/users/user-fields.js';
import { AuthError } from '../../../core/auth-error.js';
import { asClient } from '../../../identity/client-token.js';
import {
  audiencesOf,
  requestedAudiences,
  requestedScopes,
  UserGrant,
  type GrantContext,
  type TokenRequest,
  type TokenResponse,
} from './grant.js';

/** RFC 6749 §4.3, under the limits and the lockout of login. */
export async function password(
  { client, parameters, request }: TokenRequest,
  context: GrantContext,
): Promise<TokenResponse> {
  const { accounts, jwt, revocations } = context;
  await accounts.limiter.count('login', request);
  const body = { username: parameters.required('username'), password: parameters.required('password') };
  const credentials = readCredentials({ method: 'POST', url: '', headers: {}, body }, USUAL_FIELDS);
  const audiences = requestedAudiences(parameters, audiencesOf(client, jwt));
  const grant = new UserGrant(client, requestedScopes(parameters, client.scopes), audiences, context);
  const clientVersion = revocations.versionOf(asClient(client.id));
  const signingIn = accounts.passwordSignIn.run({
    credentials,
    request,
    grant,
    // What the user could grant now is the most that the session will ever have.
    details: async (user) => ({
      clientId: client.id,
      clientVersion,
      scopes: await grant.narrowTo(user),
      ...(parameters.list('resource').length > 0 && { audiences }),
    }),
  });
  const { tokens } = await signingIn.catch((error: unknown) => {
    // A hook's refusal, which the client must hear in the form of §5.2.
    const isHooks = error instanceof HttpException && !(error instanceof AuthError) && error.getStatus() < 500;
    throw isHooks
      ? new AuthError('sign_in_refused', { message: error.message, detail: 'accounts.hooks refused' })
      : error;
  });
  return grant.respond(tokens);
}
