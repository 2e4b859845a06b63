import type { User } from '../../../accounts/users/user-source.js';
import { failureOf } from '../../../core/failure.js';
import { asClient } from '../../../identity/client-token.js';
import type { FoundApproval } from '../authorization/approval.js';
import type { OpenIdProvider } from '../authorization/provider.js';
import { OAuthError } from '../oauth-error.js';
import { grantedAudiences } from './audiences.js';
import { asGrantRefusal, boundKey, type TokenRequest, type TokenResponse } from './grant.js';
import { heldScopes, UserGrant, type UserGrantContext } from './user-grant.js';

/** A code has one try. Only a failure on our side leaves it for another. */
export async function spentIfRefused<T>({ spend }: FoundApproval, exchange: () => Promise<T>): Promise<T> {
  try {
    return await exchange();
  } catch (error) {
    if (failureOf(error).statusCode < 500) await spend();
    throw error;
  }
}

/** Starts the session that a user has approved. */
export async function startApproved(
  { client, parameters, request, dpopKey }: TokenRequest,
  approval: FoundApproval & { nonce?: string | undefined },
  sessionId: string | undefined,
  provider: OpenIdProvider,
  context: UserGrantContext,
): Promise<TokenResponse> {
  const { accountId, amr, authTime, parent, signedInAt, endsAt, nonce, namesAudiences } = approval;
  const { users, pipeline, stamps } = context.accounts;
  // RFC 8707 §2.2: no more than the user has approved.
  const grant = new UserGrant(
    client,
    heldScopes(client, approval.scopes, true),
    grantedAudiences(parameters, client, approval, context),
    context,
    { isApproved: true, dpopKey },
  );
  const isConsented = async (): Promise<boolean> =>
    client.isFirstParty || (await provider.consents.find(accountId, client))?.id === (approval.consent ?? '');
  const find = async (): Promise<User | undefined> =>
    (await stamps.signIn.holds(accountId, approval.stamp)) && (await isConsented())
      ? users.findById(accountId)
      : undefined;
  const user = approval.instance === client.instance ? await users.findById(accountId) : undefined;
  if (!user) throw new OAuthError('invalid_grant', 'The user or the client of this grant has been removed.');
  const details = {
    clientId: client.id,
    clientVersion: context.revocations.versionOf(asClient(client.id)),
    authTime,
    parent,
    signedInAt,
    endsAt,
    connection: approval.connection,
    scopes: await grant.narrowTo(user),
    audiences: namesAudiences ? approval.audiences : undefined,
    dpopKey: boundKey(client, dpopKey),
  };
  const { stamp } = approval;
  const isTold = client.backchannelLogoutUri !== undefined && details.scopes.includes('openid');
  const spend = async (): Promise<void> => {
    await approval.spend();
    if (isTold) await provider.logouts?.note(parent, accountId, client);
  };
  const signIn = {
    user,
    amr,
    details,
    sessionId,
    spend,
    subject: { find, stamp, grant },
    context: { method: 'oauth', request },
  };
  const { tokens } = await asGrantRefusal(pipeline.delegate(signIn));
  return grant.respond(tokens, { amr, authTime, nonce, parent });
}
