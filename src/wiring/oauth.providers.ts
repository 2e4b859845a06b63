import type { Provider } from '@nestjs/common';
import { Refusals } from '../access/refusals.js';
import { ROUTES } from '../access/route-table.js';
import { Clock } from '../core/clock.js';
import { AccountEvents } from '../core/events.js';
import { key, provide } from '../core/provide.js';
import { Authenticator } from '../identity/authenticator.js';
import { RevocationList } from '../identity/revocation-list.js';
import { SourceDirectory } from '../identity/source-directory.js';
import { TokenVerifier } from '../identity/token-verifier.js';
import { OAUTH_ACTIONS } from '../oauth/oauth.controller.js';
import { OutboundClients } from '../oauth/outbound/outbound-clients.service.js';
import type { TokenServer } from '../oauth/server/create-server.js';
import { OAuthClients } from '../oauth/server/oauth-clients.service.js';
import { TokenOpener } from '../tokens/token-opener.js';
import { TokenSigner } from '../tokens/token-signer.js';
import { ACCOUNTS } from './accounts.providers.js';
import { Settings } from './settings.js';
import { STORAGE } from './storage.providers.js';

/** `null` without `oauth`. */
const SERVER = key<TokenServer | null>('TokenServer');

export const oauthProviders: Provider[] = [
  provide(
    SERVER,
    [Settings, ACCOUNTS, STORAGE, TokenSigner, TokenOpener, RevocationList, ROUTES, Refusals, Clock],
    async (all, accounts, storage, signer, opener, revocations, routes, refusals, clock) => {
      const { oauth: settings, jwt, roles } = all;
      if (!settings || !all.accounts || !accounts || !storage || !signer.source) return null;
      const sources = new SourceDirectory([{ ...signer.source, audiences: undefined }], []);
      const authenticator = new Authenticator(
        new TokenVerifier(opener, sources, roles, clock),
        undefined,
        revocations,
        clock,
      );
      const { createServer } = await import('../oauth/server/create-server.js');
      const { parts, entrance } = accounts;
      const services = {
        signer,
        revocations,
        parts,
        entrance,
        store: storage.store,
        authenticator,
        routes,
        refusals,
        clock,
      };
      return createServer({ settings, jwt, refresh: all.accounts.refresh, ...services });
    },
  ),
  provide(
    OAUTH_ACTIONS,
    [Settings, SERVER, ACCOUNTS, STORAGE, Refusals, AccountEvents, Clock],
    async (all, server, accounts, storage, refusals, events, clock) => {
      if (all.signIn.length === 0 || !all.accounts || !accounts || !storage) return server?.actions ?? {};
      const { createSignIn } = await import('../oauth/sign-in/create-sign-in.js');
      const { cookies, requireVerifiedEmail } = all.accounts;
      const options = {
        requireVerifiedEmail,
        hasCookies: cookies !== undefined,
        defaultRoles: all.roles.defaults,
        trustedOrigins: all.tokenReader?.trustedOrigins ?? [],
      };
      const services = { parts: accounts.parts, entrance: accounts.entrance, store: storage.store, events, clock };
      return { ...server?.actions, ...createSignIn(all.signIn, { ...options, ...services }, refusals) };
    },
  ),
  provide(OAuthClients, [SERVER], (server) => new OAuthClients(server?.clients)),
  provide(OutboundClients, [Settings, Clock], ({ outbound }, clock) => new OutboundClients(outbound, clock)),
];
