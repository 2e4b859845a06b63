import type { AccountCore } from '../../accounts/account-core.js';
import type { Action } from '../../accounts/endpoints/mounted-endpoint.js';
import type { RunningFeature } from '../../accounts/feature.js';
import { AuthError } from '../../core/auth-error.js';
import type { AuthRequest } from '../../identity/auth-request.js';
import { Authenticator } from '../../identity/authenticator.js';
import { originOf } from '../../identity/origin.js';
import { SourceDirectory } from '../../identity/source-directory.js';
import { TokenVerifier } from '../../identity/token-verifier.js';
import { AuthorizationPages } from './authorization/authorization-pages.js';
import { BackchannelLogout } from './authorization/backchannel-logout.js';
import { IdentityClaims } from './authorization/identity-claims.js';
import { createProvider, startProvider } from './authorization/start-provider.js';
import { ClientAssertions } from './client-assertion.js';
import { ClientAuthentication } from './client-authentication.js';
import { ClientDirectory } from './client-directory.js';
import { beginDeviceFlow } from './grants/device-code.js';
import type { TokenRequest } from './grants/grant.js';
import { IssuedTokens } from './issued-tokens.js';
import { metadataOf, ServerAddresses, tokenKeyOf } from './metadata.js';
import { OAuthError, toErrorResponse } from './oauth-error.js';
import { Parameters } from './parameters.js';
import type { TokenServerActions } from './protocol.endpoints.js';
import { MetadataDocuments } from './registration/metadata-documents.js';
import { PublishedClientKeys } from './registration/published-client-keys.js';
import { RegisteredClients } from './registration/registered-clients.js';
import type { ServerSettings } from './server.options.js';
import { TokenEndpoint } from './token-endpoint.js';
import { UserinfoEndpoint } from './userinfo-endpoint.js';

export function startServer(accounts: AccountCore, settings: ServerSettings): RunningFeature {
  const { jwt, signer, revocations, store, users, refusals, clock } = accounts;
  const { issuer } = jwt;
  const proofs = settings.dpop ? accounts.proofs : undefined;
  // It knows this application's own tokens, of any audience.
  const sources = new SourceDirectory(signer.source ? [{ ...signer.source, audiences: undefined }] : [], []);
  const verifier = new TokenVerifier(accounts.opener, sources, accounts.roles, clock);
  const authenticator = new Authenticator(verifier, undefined, revocations, clock);
  const registration = settings.provider?.registration;
  const registered = registration && new RegisteredClients(accounts, registration);
  const described = registration && new MetadataDocuments(registration, clock);
  const clients = new ClientDirectory(accounts, settings, registered, described);
  const addresses = new ServerAddresses(accounts.routes);
  // Some libraries address an assertion to the endpoint that they call, and not to the token endpoint.
  const audiences = (): string[] =>
    issuer === undefined
      ? []
      : [issuer, ...['token', 'introspect', 'revoke', 'device'].flatMap((name) => addresses.of(issuer, name) ?? [])];
  const assertions = new ClientAssertions(
    store.oneTimeTokens,
    audiences,
    registration && new PublishedClientKeys(registration, clock),
    clock,
  );
  const authentication = new ClientAuthentication(clients, assertions, accounts.passwords.queue, clock);
  const issued = new IssuedTokens(accounts, authenticator);
  const identity = new IdentityClaims(accounts.principals, settings.claims);
  const userinfoEndpoint = new UserinfoEndpoint(authenticator, issued, users, identity, proofs);
  const logouts = settings.provider?.hasBackchannelLogout
    ? new BackchannelLogout(accounts, settings.provider.issuer, (id) => clients.findOwn(id), accounts.egress)
    : undefined;
  const provider = settings.provider && createProvider(settings.provider, identity, logouts, accounts);
  const pages = settings.provider && new AuthorizationPages(settings.provider, accounts.added, addresses, refusals);
  const context = { settings, jwt, signer, revocations, accounts, refresh: accounts.settings.refresh, provider };
  const tokens = new TokenEndpoint(context, proofs);

  const answer =
    (name: string, work: (request: AuthRequest) => unknown, success = 200): Action =>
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
  const forClient = (name: string, work: (request: TokenRequest) => unknown): Action =>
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
  const handlers: TokenServerActions = {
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
  };
  const onApplicationBootstrap = async (): Promise<void> => {
    await clients.configured.reconcile();
    // Another instance that boots now may have been the one to revoke.
    await revocations.catchUp();
  };
  const ofProvider = provider && pages && startProvider(provider, pages, clients, context, accounts);
  // Showing a name is not worth fetching a client's document.
  const clientName = async (id: string): Promise<string | undefined> =>
    id.startsWith('https://') && URL.canParse(id) ? new URL(id).host : (await clients.find(id))?.name;
  return {
    implementation: clients,
    adds: {
      clientName,
      exportParts: provider ? [async ({ id }) => ({ consents: await provider.consents.list(id) })] : [],
    },
    handlers: { ...handlers, ...ofProvider },
    onApplicationBootstrap,
  };
}
