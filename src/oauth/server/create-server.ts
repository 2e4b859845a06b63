import type { Refusals } from '../../access/refusals.js';
import type { RouteSource } from '../../access/route-table.js';
import type { AccountServices } from '../../accounts/account-services.js';
import { AuthError } from '../../core/auth-error.js';
import type { Clock } from '../../core/clock.js';
import type { AuthRequest, Reply } from '../../identity/auth-request.js';
import type { Authenticator } from '../../identity/authenticator.js';
import { originOf } from '../../identity/origin.js';
import type { OAuthActions } from '../oauth.controller.js';
import { ClientAuthentication } from './client-authentication.js';
import { ClientDirectory } from './client-directory.js';
import type { GrantContext, TokenRequest } from './grants/grant.js';
import { IssuedTokens } from './issued-tokens.js';
import { metadataOf, ServerAddresses, tokenKeyOf } from './metadata.js';
import { toErrorResponse } from './oauth-error.js';
import { Parameters } from './parameters.js';
import { issueToken } from './token-endpoint.js';

export interface ServerEnvironment extends GrantContext {
  readonly accounts: AccountServices;
  /** For this application's own tokens, of any audience. */
  readonly authenticator: Authenticator;
  readonly routes: RouteSource;
  readonly refusals: Refusals;
  readonly clock: Clock;
}

export interface TokenServer {
  readonly clients: ClientDirectory;
  readonly actions: OAuthActions;
}

/** Loaded on demand. */
export function createServer(environment: ServerEnvironment): TokenServer {
  const { settings, jwt, signer, accounts, routes, refusals, clock } = environment;
  const { store, revoker } = accounts;
  const clients = new ClientDirectory(settings, jwt, store.documents, revoker, environment.revocations);
  const addresses = new ServerAddresses(routes);
  const { issuer } = jwt;
  const audiences = (): string[] => (issuer === undefined ? [] : [issuer, addresses.of(issuer, 'token') ?? issuer]);
  const authentication = new ClientAuthentication(
    clients,
    store.oneTimeTokens,
    audiences,
    accounts.passwords.queue,
    clock,
  );
  const issued = new IssuedTokens(
    environment.authenticator,
    accounts.sessions,
    revoker,
    accounts.users,
    accounts.outsideChanges,
  );

  const answer =
    (name: string, work: (request: AuthRequest) => unknown) => async (request: AuthRequest, reply: Reply) => {
      reply.header('Pragma', 'no-cache');
      try {
        const body = await work(request);
        reply.status(200).send(body);
      } catch (error) {
        if (!(error instanceof AuthError)) throw error;
        refusals.report(error, `the ${name} endpoint`, request);
        const { status, headers, body } = toErrorResponse(error);
        for (const [header, value] of Object.entries(headers)) reply.header(header, value);
        reply.status(status).send(body);
      }
    };
  const forClient = (name: string, work: (request: TokenRequest) => unknown): ReturnType<typeof answer> =>
    answer(name, async (request) => {
      const parameters = new Parameters(request, name === 'check_token');
      return work({ request, parameters, client: await authentication.authenticate(request, parameters) });
    });

  const userinfo = answer('userinfo', (request) => issued.userinfo(request));
  const checkToken = forClient('check_token', (request) => issued.check(request));
  const actions: OAuthActions = {
    token: forClient('token', (request) =>
      clients.whileRegistered(request.client, () => issueToken(request, environment)),
    ),
    introspect: forClient('introspection', (request) => issued.introspect(request)),
    revoke: forClient('revocation', (request) => issued.revoke(request)),
    userinfo,
    userinfoByPost: userinfo,
    tokenKey: answer('token_key', () => tokenKeyOf(signer.keys)),
    checkToken,
    checkTokenByGet: checkToken,
    metadata: answer('metadata', (request) => metadataOf(issuer ?? originOf(request), addresses, settings)),
  };
  return { clients, actions };
}
