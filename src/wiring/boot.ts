import { Inject, Injectable, RequestMethod } from '@nestjs/common';
import { ApplicationConfig, HttpAdapterHost } from '@nestjs/core';
import { mapToExcludeRoute } from '@nestjs/core/middleware/utils.js';
import { routeName } from '../access/handler.js';
import { Refusals } from '../access/refusals.js';
import { JWKS_PATH } from '../accounts/accounts.options.js';
import { isAuthController } from '../accounts/endpoints/auth.controller.js';
import { fromParserError } from '../accounts/bodies/body-errors.js';
import { Problems } from '../core/problems.js';
import { ProviderFinder } from '../core/provider-finder.js';
import type { AuthContext } from '../identity/auth-context.js';
import { JwtStrategy } from '../identity/jwt.strategy.js';
import { PassportStrategies } from '../identity/passport-strategies.js';
import type { AuthStore } from '../stores/auth-store.js';
import { ApplicationRoutes } from '../transports/application-routes.js';
import { HttpPlatform } from '../transports/http-platform.js';
import { HASHER_METHODS, STORE } from './accounts.providers.js';
import { CONTEXT } from './identity.providers.js';
import { Settings } from './settings.js';

/** What has to happen at a particular moment of Nest's start and stop. */
@Injectable()
export class Boot {
  constructor(
    private readonly settings: Settings,
    private readonly routes: ApplicationRoutes,
    private readonly strategies: PassportStrategies,
    private readonly jwtStrategy: JwtStrategy,
    private readonly providers: ProviderFinder,
    private readonly refusals: Refusals,
    private readonly config: ApplicationConfig,
    private readonly adapterHost: HttpAdapterHost,
    @Inject(CONTEXT.token) private readonly context: AuthContext | null,
    @Inject(STORE.token) private readonly store: AuthStore | null,
  ) {}

  /** When the prefix, the versioning and the body parser are in place, and the routes are not. */
  beforeRoutes(): void {
    if (this.settings.endpoints.jwks?.path === JWKS_PATH) this.keepAtRoot(JWKS_PATH);
    this.compile();

    const platform = new HttpPlatform(this.adapterHost.httpAdapter);
    const { context } = this;
    if (context)
      platform.aroundRequests((request, next) => {
        context.run(request, next);
      });
    for (const { handler } of this.routes.table.routes) {
      if (!isAuthController(handler.type) || handler.verb !== 'POST') continue;
      for (const path of handler.paths) {
        platform.mapEarlyErrors(path, (error, request, response) => {
          const mapped = fromParserError(error);
          return mapped === error ? error : this.refusals.report(mapped, routeName(handler), request, response);
        });
      }
    }
  }

  /** An application without HTTP never reaches `beforeRoutes`. */
  onModuleInit(): void {
    this.compile();
  }

  async onApplicationShutdown(): Promise<void> {
    await this.store?.close();
  }

  private compile(): void {
    if (this.routes.isCompiled) return;
    const problems = new Problems();
    this.jwtStrategy.yieldToApplication();
    this.strategies.reportUnknown(problems, this.jwtStrategy);
    const hasher = this.settings.accounts?.hasher;
    if (typeof hasher === 'function')
      problems.attempt('accounts.password.hasher', () => this.providers.find(hasher, HASHER_METHODS));
    this.routes.compile(problems);
  }

  // RFC 8615 §3: a well-known path starts at the root, whatever prefix the rest of the API has.
  private keepAtRoot(path: string): void {
    if (this.config.getGlobalPrefix() === '') return;
    const options = this.config.getGlobalPrefixOptions();
    const exclude = [...(options.exclude ?? []), ...mapToExcludeRoute([{ path, method: RequestMethod.GET }])];
    this.config.setGlobalPrefixOptions({ ...options, exclude });
  }
}
