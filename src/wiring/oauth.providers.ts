import type { Provider } from '@nestjs/common';
import { Refusals } from '../access/refusals.js';
import { ROUTES } from '../access/route-table.js';
import { Clock } from '../core/clock.js';
import { key, provide } from '../core/provide.js';
import { Authenticator } from '../identity/authenticator.js';
import { RevocationList } from '../identity/revocation-list.js';
import { SourceDirectory } from '../identity/source-directory.js';
import { TokenVerifier } from '../identity/token-verifier.js';
import { OAUTH_ACTIONS, type OAuthActions } from '../oauth/oauth.controller.js';
import { OutboundClients } from '../oauth/outbound/outbound-clients.service.js';
import { sendResourceMetadata } from '../oauth/resources.js';
import type { TokenServer } from '../oauth/server/create-server.js';
import { OAuthClients } from '../oauth/server/oauth-clients.service.js';
import { TokenOpener } from '../tokens/token-opener.js';
import { TokenSigner } from '../tokens/token-signer.js';
import { ACCOUNTS } from './accounts.providers.js';
import { DPOP } from './dpop.providers.js';
import { Settings } from './settings.js';

/** `null` without `oauth`. */
const SERVER = key<TokenServer | null>('TokenServer');

export const oauthProviders: Provider[] = [
  provide(
    SERVER,
    [Settings, ACCOUNTS, TokenSigner, TokenOpener, RevocationList, ROUTES, Refusals, DPOP, Clock],
    async (all, accounts, signer, opener, revocations, routes, refusals, dpop, clock) => {
      const { oauth: settings, jwt, roles } = all;
      if (!settings || !all.accounts || !accounts || !signer.source) return null;
      const sources = new SourceDirectory([{ ...signer.source, audiences: undefined }], []);
      const authenticator = new Authenticator(
        new TokenVerifier(opener, sources, roles, clock),
        undefined,
        revocations,
        clock,
      );
      const { createServer } = await import('../oauth/server/create-server.js');
      const services = { signer, revocations, accounts: accounts.services, authenticator, routes, refusals, clock };
      return createServer({
        settings,
        jwt,
        refresh: all.accounts.shared.refresh,
        proofs: (settings.dpop && dpop) || undefined,
        ...services,
      });
    },
  ),
  provide(OAUTH_ACTIONS, [SERVER, Settings], (server, { resources }): OAuthActions => ({
    ...server?.actions,
    resourceMetadata: (request, reply) => sendResourceMetadata(resources, request, reply),
  })),
  provide(OAuthClients, [SERVER], (server) => new OAuthClients(server?.clients)),
  provide(OutboundClients, [Settings, Clock], ({ outbound }, clock) => new OutboundClients(outbound, clock)),
];
