import { plainAddress } from '../../../core/address.js';
import { AuthError } from '../../../core/auth-error.js';
import { quote } from '../../../core/quote.js';
import {
  UserGrant,
  audiencesOf,
  requestedAudiences,
  requestedScopes,
  type GrantContext,
  type TokenRequest,
  type TokenResponse,
} from './grant.js';

/** RFC 6749 §6. A narrower scope holds for the new access token; the refresh token keeps what it had. */
export async function refreshToken(
  { client, parameters, request }: TokenRequest,
  context: GrantContext,
): Promise<TokenResponse> {
  const { renewal, users } = context.accounts;
  let grant = new UserGrant(client, [], [], context);
  const tokens = await renewal.refresh(parameters.required('refresh_token'), {
    address: plainAddress(request.ip),
    maxCount: context.refresh.maxCount,
    // RFC 9700 §4.14.2: nothing but rotation shows that a public client's token was stolen.
    rotate: context.refresh.rotate || client.isPublic,
    subjectOf({ accountId, details }) {
      if (details.clientId !== client.id)
        throw new AuthError('refresh_invalid', {
          detail: `${quote(client.id)} sent a token of ${quote(details.clientId ?? 'login')}`,
        });
      const held = (details.scopes as string[]).filter((scope) => client.scopes.includes(scope));
      const granted = details.audiences as string[] | undefined;
      const audiences = audiencesOf(client, context.jwt).filter((each) => granted?.includes(each) ?? true);
      if (granted && audiences.length === 0)
        throw new AuthError('refresh_invalid', { detail: 'the client has lost the audiences of this grant' });
      grant = new UserGrant(
        client,
        requestedScopes(parameters, held),
        requestedAudiences(parameters, audiences),
        context,
      );
      return { find: () => users.findById(accountId), claims: undefined, grant };
    },
  });
  return grant.respond(tokens);
}
