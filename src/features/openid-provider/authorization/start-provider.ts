import type { AccountCore } from '../../../accounts/account-core.js';
import type { Action } from '../../../accounts/endpoints/mounted-endpoint.js';
import type { AuthRequest, Reply } from '../../../identity/auth-request.js';
import type { KeyRing } from '../../../tokens/key-ring.js';
import type { ClientDirectory } from '../client-directory.js';
import type { GrantContext } from '../grants/grant.js';
import type { OpenIdActions } from '../protocol.endpoints.js';
import type { OpenIdSettings } from '../provider.options.js';
import { AuthorizationAnswers } from './authorization-answers.js';
import { AuthorizationCodes } from './authorization-codes.js';
import type { AuthorizationPages } from './authorization-pages.js';
import { AuthorizeEndpoint } from './authorize-endpoint.js';
import type { BackchannelLogout } from './backchannel-logout.js';
import { BrowserSessions } from './browser-sessions.js';
import { consentHandlers } from './consent-handlers.js';
import { Consents } from './consents.js';
import { DeviceRequests } from './device-requests.js';
import { EndSessionEndpoint } from './end-session-endpoint.js';
import { OwnIdTokens } from './id-tokens.js';
import type { IdentityClaims } from './identity-claims.js';
import type { OpenIdProvider } from './provider.js';

/** Returns the provider's endpoints that a browser navigates to, and hands those of consent to the accounts. */
export function startProvider(
  provider: OpenIdProvider,
  pages: AuthorizationPages,
  clients: ClientDirectory,
  context: GrantContext,
  accounts: AccountCore,
): OpenIdActions & Record<string, Action> {
  const { sessions, cookies, logout, clock } = accounts;
  const browser = new BrowserSessions(accounts);
  const answers = new AuthorizationAnswers(provider.issuer, pages, accounts);
  const endpoint = new AuthorizeEndpoint(clients, browser, provider, pages, answers, context, clock);

  const ending = new EndSessionEndpoint(clients, browser, provider.idTokens, pages, sessions, logout);
  const ofConsent = consentHandlers(endpoint, provider, browser, clients, accounts);
  const authorize = pages.action('authorize', (query, request) => endpoint.authorize(query, request));
  const endSession = (request: AuthRequest, reply: Reply): Promise<void> =>
    pages.action('endSession', (query) => ending.end(query, request, () => cookies?.clear(reply)))(request, reply);
  return { ...ofConsent, authorize, authorizeByPost: authorize, endSession, endSessionByPost: endSession };
}

export function createProvider(
  { issuer }: OpenIdSettings,
  identity: IdentityClaims,
  logouts: BackchannelLogout | undefined,
  accounts: AccountCore,
): OpenIdProvider {
  const { store, changes, signer, clock } = accounts;
  return {
    issuer,
    logouts,
    codes: new AuthorizationCodes(store.oneTimeTokens, clock),
    devices: new DeviceRequests(changes, clock),
    consents: new Consents(accounts),
    idTokens: new OwnIdTokens(signer.keys as KeyRing, issuer, identity, clock),
  };
}
