import type { AccountServices } from '../../../accounts/account-services.js';
import { LogoutEndpoint } from '../../../accounts/endpoints/logout-endpoint.js';
import type { AuthRequest, Reply } from '../../../identity/auth-request.js';
import type { KeyRing } from '../../../tokens/key-ring.js';
import type { OAuthActions } from '../../oauth.controller.js';
import type { ClientDirectory } from '../client-directory.js';
import type { GrantContext } from '../grants/grant.js';
import type { ProviderSettings } from '../provider.options.js';
import { AuthorizationCodes } from './authorization-codes.js';
import { AuthorizeEndpoint } from './authorize-endpoint.js';
import { BrowserSessions } from './browser-sessions.js';
import { consentActions } from './consent-actions.js';
import { Consents } from './consents.js';
import { DeviceRequests } from './device-requests.js';
import { EndSessionEndpoint } from './end-session-endpoint.js';
import { OwnIdTokens } from './id-tokens.js';
import type { ProviderPages } from './provider-pages.js';
import type { Provider } from './provider.js';

/** Gives the provider's endpoints that a browser navigates to, and hands those of consent to the accounts. */
export function startProvider(
  provider: Provider,
  pages: ProviderPages,
  clients: ClientDirectory,
  context: GrantContext,
  accounts: AccountServices,
): OAuthActions {
  const { sessions, cookies, revoker, clock } = accounts;
  const browser = new BrowserSessions(sessions, accounts.renewal, cookies, revoker.signInStamps);
  const endpoint = new AuthorizeEndpoint(clients, browser, provider, pages, context, clock);
  const logout = new LogoutEndpoint(
    accounts.changes,
    accounts.limiter,
    sessions,
    revoker,
    accounts.endings,
    cookies,
    accounts.events,
  );
  const ending = new EndSessionEndpoint(clients, browser, provider.idTokens, pages, sessions, logout);
  accounts.shared.consentActions = consentActions(endpoint, provider, browser, clients, accounts);
  const authorize = pages.action('authorize', (query, request) => endpoint.authorize(query, request));
  const endSession = (request: AuthRequest, reply: Reply): Promise<void> =>
    pages.action('endSession', (query) => ending.end(query, request, () => cookies?.clear(reply)))(request, reply);
  return { authorize, authorizeByPost: authorize, endSession, endSessionByPost: endSession };
}

export function createProvider(
  { issuer }: ProviderSettings,
  { store, changes, sessions, revoker, events, signer, clock }: AccountServices,
): Provider {
  return {
    issuer,
    codes: new AuthorizationCodes(store.oneTimeTokens, clock),
    devices: new DeviceRequests(changes, clock),
    consents: new Consents(changes, sessions, revoker, events, clock),
    idTokens: new OwnIdTokens(signer.keys as KeyRing, issuer, clock),
  };
}
