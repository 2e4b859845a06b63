import { readCredentials } from '../../../accounts/bodies/credentials.js';
import { deviceOf } from '../../../accounts/endpoints/sign-in-endpoints.js';
import { signInByPassword } from '../../../accounts/passwords/password-sign-in.js';
import { USUAL_FIELDS } from '../../../accounts/users/read-user.js';
import { asClient } from '../../../identity/client-token.js';
import {
  UserGrant,
  audiencesOf,
  requestedAudiences,
  requestedScopes,
  type GrantContext,
  type TokenRequest,
  type TokenResponse,
} from './grant.js';

/** RFC 6749 §4.3, under the limits and the lockout of login. */
export async function password(
  { client, parameters, request }: TokenRequest,
  context: GrantContext,
): Promise<TokenResponse> {
  const { parts, entrance, jwt, revocations } = context;
  const address = await entrance.desk.count('login', request);
  const body = { username: parameters.required('username'), password: parameters.required('password') };
  const credentials = readCredentials({ method: 'POST', url: '', headers: {}, body }, USUAL_FIELDS);
  const audiences = requestedAudiences(parameters, audiencesOf(client, jwt));
  const grant = new UserGrant(client, requestedScopes(parameters, client.scopes), audiences, context);
  const clientVersion = revocations.versionOf(asClient(client.id));
  const { tokens } = await signInByPassword(parts.passwordLogin, parts.sessions, {
    realm: entrance.realm,
    credentials,
    address,
    claims: undefined,
    grant,
    // What the user could grant now is the most that the session will ever have.
    details: async (user) => ({
      ...deviceOf(request),
      clientId: client.id,
      clientVersion,
      scopes: await grant.narrowTo(user),
      ...(parameters.list('resource').length > 0 && { audiences }),
    }),
  });
  return grant.respond(tokens);
}
