import type { Refusals } from '../../access/refusals.js';
import type { RouteSource } from '../../access/route-table.js';
import type { AccountServices } from '../../accounts/account-services.js';
import { AuthError } from '../../core/auth-error.js';
import type { Clock } from '../../core/clock.js';
import type { AuthRequest, Reply } from '../../identity/auth-request.js';
import type { Authenticator } from '../../identity/authenticator.js';
import type { DpopProofs } from '../../identity/dpop.js';
import { originOf } from '../../identity/origin.js';
import type { OAuthActions } from '../oauth.controller.js';
import { ProviderPages } from './authorization/provider-pages.js';
import { createProvider, startProvider } from './authorization/start-provider.js';
import { ClientAuthentication } from './client-authentication.js';
import { ClientDirectory } from './client-directory.js';
import { beginDeviceFlow } from './grants/device-code.js';
import type { GrantContext, TokenRequest } from './grants/grant.js';
import { IssuedTokens } from './issued-tokens.js';
import { metadataOf, ServerAddresses, tokenKeyOf } from './metadata.js';
import { OAuthError, toErrorResponse } from './oauth-error.js';
import { Parameters } from './parameters.js';
import { MetadataDocuments } from './registration/metadata-documents.js';
import { RegisteredClients } from './registration/registered-clients.js';
import { TokenEndpoint } from './token-endpoint.js';
import { UserinfoEndpoint } from './userinfo-endpoint.js';

export interface ServerEnvironment extends GrantContext {
  readonly accounts: AccountServices;
  /** For this application's own tokens, of any audience. */
  readonly authenticator: Authenticator;
  readonly proofs: DpopProofs | undefined;
  readonly routes: RouteSource;
  readonly refusals: Refusals;
  readonly clock: Clock;
}

export interface TokenServer {
  readonly clients: ClientDirectory;
  readonly actions: OAuthActions;
  onApplicationBootstrap(): Promise<void>;
}

type Answering = (request: AuthRequest, reply: Reply) => Promise<void>;

/** Loaded on demand. */
export function createServer(environment: ServerEnvironment): TokenServer {
  const { settings, jwt, signer, accounts, authenticator, proofs, routes, refusals, clock } = environment;
  const { store, revoker, users } = accounts;
  const { issuer } = jwt;
  const registration = settings.provider?.registration;
  const registered = registration && new RegisteredClients(registration, accounts.changes, accounts.events, clock);
  const described = registration && new MetadataDocuments(registration, clock);
  const clients = new ClientDirectory(
    settings,
    jwt,

    revoker,
    environment.revocations,
    registered,
    described,
    accounts.changes,
  );
  const addresses = new ServerAddresses(routes);
  const audiences = (): string[] => (issuer === undefined ? [] : [issuer, addresses.of(issuer, 'token') ?? issuer]);
  const authentication = new ClientAuthentication(
    clients,
    store.oneTimeTokens,
    audiences,
    accounts.passwords.queue,
    clock,
  );
  const issued = new IssuedTokens(authenticator, accounts.sessions, revoker, users, accounts.outsideChanges);
  const userinfoEndpoint = new UserinfoEndpoint(authenticator, issued, users, proofs);
  const provider = settings.provider && createProvider(settings.provider, accounts);
  const pages = settings.provider && new ProviderPages(settings.provider, accounts.shared.pages, addresses, refusals);
  const context = { ...environment, provider };
  const tokens = new TokenEndpoint(context, proofs);

  const answer =
    (name: string, work: (request: AuthRequest) => unknown, success = 200): Answering =>
    async (request, reply) => {
      reply.header('Pragma', 'no-cache');
      try {
        const body = await work(request);
        reply.status(success).send(body);
      } catch (error) {
        if (!(error instanceof AuthError)) throw error;
        if (!(error instanceof OAuthError && error.isRoutine)) refusals.report(error, `the ${name} endpoint`, request);
        const { status, headers, body } = toErrorResponse(error);
        for (const [header, value] of Object.entries(headers)) reply.header(header, value);
        reply.status(status).send(body);
      }
    };
  const forClient = (name: string, work: (request: TokenRequest) => unknown): Answering =>
    answer(name, async (request) => {
      const parameters = new Parameters(request, name === 'check_token');
      return work({ request, parameters, client: await authentication.authenticate(request, parameters) });
    });
  const userinfo = answer('userinfo', (request) => userinfoEndpoint.answer(request));
  const checkToken = forClient('check_token', (request) => issued.check(request));
  const devicePage = (code?: string): string =>
    new URL(pages?.address('device', { user_code: code }) ?? '', issuer).href;
  const register = async (request: AuthRequest): Promise<unknown> => {
    await accounts.limiter.count('registerClient', request);
    return registered?.register(request);
  };
  const actions: OAuthActions = {
    token: forClient('token', (request) => clients.whileRegistered(request.client, () => tokens.issue(request))),
    introspect: forClient('introspection', (request) => issued.introspect(request)),
    revoke: forClient('revocation', (request) => issued.revoke(request)),
    userinfo,
    userinfoByPost: userinfo,
    tokenKey: answer('token_key', () => tokenKeyOf(signer.keys)),
    checkToken,
    checkTokenByGet: checkToken,
    metadata: answer('metadata', (request) =>
      metadataOf(issuer ?? originOf(request), addresses, settings, signer.keys),
    ),
    device: forClient('device', (request) => beginDeviceFlow(request, context, devicePage)),
    registerClient: answer('registration', register, 201),
    ...(provider && pages && startProvider(provider, pages, clients, context, accounts)),
  };
  const onApplicationBootstrap = async (): Promise<void> => {
    await clients.configured.reconcile();
    // Another instance that boots now may have been the one to revoke.
    await environment.revocations.catchUp();
  };
  return { clients, actions, onApplicationBootstrap };
}
