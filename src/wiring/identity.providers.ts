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
import { TokenCache } from '../identity/token-cache.js';
import { TokenVerifier } from '../identity/token-verifier.js';
import { TokenService } from '../identity/token.service.js';
import { SIGNER } from '../tokens/token-signer.js';
import { Settings } from './settings.js';

/** `null` without `context: true`. */
export const CONTEXT = key<AuthContext | null>('AuthContext');

export const identityProviders: Provider[] = [
  RevocationList,
  provide(
    TokenVerifier,
    [Settings, SIGNER, Clock],
    ({ issuers, roles }, signer, clock) =>
      new TokenVerifier([...(signer ? [signer.source] : []), ...issuers], roles, clock),
  ),
  provide(
    Authenticator,
    [Settings, TokenVerifier, RevocationList, Clock],
    ({ cachedTokens }, verifier, revocations, clock) =>
      new Authenticator(verifier, cachedTokens > 0 ? new TokenCache(cachedTokens) : undefined, revocations, clock),
  ),
  provide(
    TokenService,
    [SIGNER, Authenticator, Clock],
    (signer, authenticator, clock) => new TokenService(signer, authenticator, clock),
  ),
  provide(PassportStrategies, [Settings], ({ strategies, roles }) => new PassportStrategies(strategies, roles)),
  provide(
    RequestIdentity,
    [Settings, PassportStrategies, Authenticator],
    (settings, strategies, authenticator) =>
      new RequestIdentity(
        {
          reader: settings.tokenReader,
          strategies: settings.strategies.length > 0 ? strategies : undefined,
          toUser: settings.toUser,
          onAuthenticated: settings.hooks.onAuthenticated,
        },
        authenticator,
      ),
  ),
  provide(JwtStrategy, [RequestIdentity, ModulesContainer], (identity, modules) => new JwtStrategy(identity, modules)),
  provide(CONTEXT, [Settings], ({ context, roles }) => (context ? new AuthContext(roles) : null)),
];
