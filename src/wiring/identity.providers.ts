import type { Provider } from '@nestjs/common';
import { ModulesContainer } from '@nestjs/core';
import { Clock } from '../core/clock.js';
import { key, provide } from '../core/provide.js';
import { AuthContext } from '../identity/auth-context.js';
import { Authenticator } from '../identity/authenticator.js';
import { JwtStrategy } from '../identity/jwt.strategy.js';
import { PassportStrategies } from '../identity/passport-strategies.js';
import { RequestIdentity } from '../identity/request-identity.js';
import { RevocationList } from '../identity/revocation-list.js';
import { SourceDirectory } from '../identity/source-directory.js';
import { TokenCache } from '../identity/token-cache.js';
import { TokenVerifier } from '../identity/token-verifier.js';
import { TokenWatch } from '../identity/token-watch.js';
import { TokenService } from '../identity/token.service.js';
import { TokenOpener } from '../tokens/token-opener.js';
import { TokenSigner } from '../tokens/token-signer.js';
import { DPOP } from './dpop.providers.js';
import { SETTINGS } from './settings.js';

/** `null` without `context: true`. */
export const CONTEXT = key<AuthContext | null>('AuthContext');

export const identityProviders: Provider[] = [
  RevocationList,
  provide(
    TokenOpener,
    [SETTINGS],
    ({ codecs, jwt, issuers }) =>
      new TokenOpener(
        codecs,
        [jwt, ...issuers.sources].flatMap(({ decryptionKeys }) => decryptionKeys),
      ),
  ),
  provide(
    SourceDirectory,
    [SETTINGS, TokenSigner],
    ({ issuers }, { source }) =>
      new SourceDirectory([...(source ? [source] : []), ...issuers.sources], issuers.resolvers),
  ),
  provide(
    TokenVerifier,
    [SETTINGS, TokenOpener, SourceDirectory, Clock],
    ({ roles, resources }, opener, sources, clock) => new TokenVerifier(opener, sources, roles, clock, resources),
  ),
  provide(
    Authenticator,
    [SETTINGS, TokenVerifier, RevocationList, Clock],
    ({ cachedTokens, follower, tokenReader }, verifier, revocations, clock) => {
      const authenticator = new Authenticator(
        verifier,
        cachedTokens > 0 ? new TokenCache(cachedTokens, tokenReader?.prefix ?? '') : undefined,
        revocations,
        clock,
      );
      authenticator.keys = follower?.apiKeys;
      return authenticator;
    },
  ),
  provide(
    TokenService,
    [TokenSigner, TokenOpener, Authenticator, Clock],
    (signer, opener, authenticator, clock) => new TokenService(signer, opener, authenticator, clock),
  ),
  provide(
    TokenWatch,
    [Authenticator, RevocationList, Clock],
    (authenticator, revocations, clock) => new TokenWatch(authenticator, revocations, clock),
  ),
  provide(PassportStrategies, [SETTINGS], ({ strategies, roles }) => new PassportStrategies(strategies, roles)),
  provide(
    RequestIdentity,
    [SETTINGS, PassportStrategies, Authenticator, TokenOpener, DPOP],
    (settings, strategies, authenticator, opener, proofs) =>
      new RequestIdentity(
        {
          reader: settings.tokenReader,
          strategies: settings.strategies.length > 0 ? strategies : undefined,
          proofs: proofs ?? undefined,
          toUser: settings.toUser,
          onAuthenticated: settings.hooks.onAuthenticated,
        },
        authenticator,
        opener,
      ),
  ),
  provide(JwtStrategy, [RequestIdentity, ModulesContainer], (identity, modules) => new JwtStrategy(identity, modules)),
  provide(CONTEXT, [SETTINGS], ({ context, roles }) => (context ? new AuthContext(roles) : null)),
];
