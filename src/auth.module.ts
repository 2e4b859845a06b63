import { type DynamicModule, Inject, Module, type NestModule, Optional, type Provider } from '@nestjs/common';
import { AccessMap } from './access/access-map.js';
import { AccountsService } from './accounts/accounts.service.js';
import { createAuthController } from './accounts/endpoints/auth.controller.js';
import { ENDPOINT_RUNNER } from './accounts/endpoints/endpoint-runner.js';
import { Passwords } from './accounts/passwords/passwords.js';
import { AuditTrail } from './audit/audit-trail.service.js';
import type { AuthAsyncOptions, AuthOptions } from './auth.options.js';
import { ResponseCache } from './cache/response-cache.service.js';
import { Clock } from './core/clock.js';
import { BootError } from './core/problems.js';
import { JwtStrategy } from './identity/jwt.strategy.js';
import { TokenService } from './identity/token.service.js';
import { AuthHealth } from './monitoring/auth-health.service.js';
import { createOAuthController } from './oauth/oauth.controller.js';
import { OutboundClients } from './oauth/outbound/outbound-clients.service.js';
import { OAuthClients } from './oauth/server/oauth-clients.service.js';
import { SigningKeys } from './stores/keys/signing-keys.service.js';
import { accessProviders, AUTH_CONTROLLER, OAUTH_CONTROLLER } from './wiring/access.providers.js';
import { accountsProviders } from './wiring/accounts.providers.js';
import { Boot } from './wiring/boot.js';
import { identityProviders } from './wiring/identity.providers.js';
import { inspectionProviders } from './wiring/inspection.providers.js';
import { oauthProviders } from './wiring/oauth.providers.js';
import { operationsProviders } from './wiring/operations.providers.js';
import { asyncOptionsProviders, GIVEN_OPTIONS } from './wiring/options.providers.js';
import { storageProviders } from './wiring/storage.providers.js';

/**
 * Closes every handler of the application until a decorator opens it. Import it once; it is global.
 *
 * @example
 * \@Module({ imports: [AuthModule.forRoot({ accounts: true })] })
 * export class AppModule {}
 */
@Module({})
export class AuthModule implements NestModule {
  private readonly boot: Boot;

  /** @internal */
  constructor(@Optional() @Inject(Boot) boot?: Boot) {
    if (!boot) {
      throw new BootError([
        'AuthModule: is imported without options. Import AuthModule.forRoot({ … }) once, in the root module; it is global.',
      ]);
    }
    this.boot = boot;
  }

  static forRoot(options: AuthOptions): DynamicModule {
    // A factory, because Nest may serialise a value to tell modules apart, and this one holds keys and classes.
    return moduleWith([{ provide: GIVEN_OPTIONS.token, useFactory: () => options }]);
  }

  static forRootAsync(options: AuthAsyncOptions): DynamicModule {
    return { ...moduleWith(asyncOptionsProviders(options)), imports: options.imports ?? [] };
  }

  configure(): void {
    this.boot.beforeRoutes();
  }
}

function moduleWith(optionsProviders: Provider[]): DynamicModule {
  const [controller, oauthController] = [createAuthController(), createOAuthController()];
  return {
    module: AuthModule,
    global: true,
    controllers: [controller, oauthController],
    providers: [
      ...optionsProviders,
      Clock,
      { provide: AUTH_CONTROLLER.token, useFactory: () => controller },
      { provide: OAUTH_CONTROLLER.token, useFactory: () => oauthController },
      ...storageProviders,
      ...operationsProviders,
      ...oauthProviders,
      ...accountsProviders,
      ...identityProviders,
      ...accessProviders,
      ...inspectionProviders,
      Boot,
    ],
    exports: [
      AccessMap,
      AccountsService,
      AuditTrail,
      AuthHealth,
      Clock,
      JwtStrategy,
      OAuthClients,
      OutboundClients,
      Passwords,
      ResponseCache,
      SigningKeys,
      TokenService,
      ENDPOINT_RUNNER.token,
    ],
  };
}
