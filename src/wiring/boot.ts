import { HttpException, Inject, Injectable, RequestMethod, type Type } from '@nestjs/common';
import { ApplicationConfig, HttpAdapterHost } from '@nestjs/core';
import { mapToExcludeRoute } from '@nestjs/core/middleware/utils.js';
import { AccessGuard } from '../access/access.guard.js';
import { routeName } from '../access/handler.js';
import { Refusals } from '../access/refusals.js';
import { fromParserError } from '../accounts/bodies/body-errors.js';
import type { Accounts } from '../accounts/create-accounts.js';
import { mountEndpoints } from '../accounts/endpoints/auth.controller.js';
import { JWKS_PATH } from '../accounts/endpoints/endpoints.options.js';
import { placeOwnHandlers } from '../accounts/own-handlers/place-own-handlers.js';
import { isOwnHandler } from '../accounts/own-handlers/read-own-handlers.js';
import { AuthError } from '../core/auth-error.js';
import { Problems } from '../core/problems.js';
import { ProviderFinder } from '../core/provider-finder.js';
import type { AuthContext } from '../identity/auth-context.js';
import { JwtStrategy } from '../identity/jwt.strategy.js';
import { PassportStrategies } from '../identity/passport-strategies.js';
import { toErrorResponse } from '../oauth/server/oauth-error.js';
import { ApplicationRoutes } from '../transports/application-routes.js';
import { HttpPlatform } from '../transports/http/http-platform.js';
import { Transports } from '../transports/transports.js';
import { AUTH_CONTROLLER, OAUTH_CONTROLLER } from './access.providers.js';
import { ACCOUNTS } from './accounts.providers.js';
import { CONTEXT } from './identity.providers.js';
import { Settings } from './settings.js';

/** What has to happen at a particular moment of Nest's start and stop. */
@Injectable()
export class Boot {
  private hasCors = false;

  constructor(
    private readonly settings: Settings,
    private readonly routes: ApplicationRoutes,
    private readonly transports: Transports,
    private readonly guard: AccessGuard,
    private readonly strategies: PassportStrategies,
    private readonly jwtStrategy: JwtStrategy,
    private readonly refusals: Refusals,
    private readonly config: ApplicationConfig,
    private readonly adapterHost: HttpAdapterHost,
    @Inject(CONTEXT.token) private readonly context: AuthContext | null,
    @Inject(ACCOUNTS.token) private readonly accounts: Accounts | null,
    @Inject(AUTH_CONTROLLER.token) private readonly controller: Type,
    @Inject(OAUTH_CONTROLLER.token) private readonly oauthController: Type,
    private readonly providers: ProviderFinder,
  ) {
    // As early as there is an adapter, so that the body parser's refusals carry the headers too.
    if (adapterHost.httpAdapter as unknown) this.enableCors();
    else (adapterHost as Partial<HttpAdapterHost>).init$?.subscribe(() => this.enableCors());
  }

  /** When the prefix, the versioning and the body parser are in place, and the routes are not. */
  beforeRoutes(): void {
    this.settleRoutes();
    this.enableCors();

    const platform = new HttpPlatform(this.adapterHost.httpAdapter);
    const { context } = this;
    if (context)
      platform.aroundRequests((request, next) => {
        context.run(request, next);
      });
    for (const { handler } of this.routes.table.routes) {
      const isOAuth = handler.type === this.oauthController;
      if (handler.verb !== 'POST' || !(isOAuth || handler.type === this.controller || isOwnHandler(handler))) continue;
      for (const path of handler.paths) {
        platform.mapEarlyErrors(path, (error, request, response) => {
          const mapped = fromParserError(error);
          if (mapped === error) return error;
          const refusal = this.refusals.report(mapped, routeName(handler), request, response);
          const speaksOAuth = isOAuth && handler.method in (this.settings.oauth?.paths ?? {});
          return speaksOAuth && mapped instanceof AuthError
            ? new HttpException(toErrorResponse(mapped).body, mapped.getStatus())
            : refusal;
        });
      }
    }
  }

  settleRoutes(): void {
    if (this.settings.endpoints.jwks?.path === JWKS_PATH) this.keepAtRoot(JWKS_PATH);
    for (const path of this.settings.oauthPaths.metadata ?? []) this.keepAtRoot(path);
    this.compile();
  }

  /** An application without HTTP never reaches `beforeRoutes`. */
  onModuleInit(): void {
    this.compile();
  }

  private enableCors(): void {
    const adapter = this.adapterHost.httpAdapter as HttpAdapterHost['httpAdapter'] | null;
    if (!this.settings.cors || !adapter || this.hasCors) return;
    this.hasCors = true;
    adapter.enableCors(this.settings.cors);
  }

  private compile(): void {
    if (this.routes.isCompiled) return;
    const problems = new Problems();
    this.jwtStrategy.yieldToApplication();
    this.strategies.reportUnknown(problems, this.jwtStrategy);
    this.settleEndpoints(problems);
    const { sink } = this.settings.audit;
    if (typeof sink === 'function') problems.attempt('audit.sink', () => this.providers.find(sink, ['write']));
    const routes = this.routes.inspect(problems);
    this.transports.report(routes, problems);
    problems.throwIfAny();
    this.routes.settle(routes);
    this.transports.beforeMounting(routes, this.guard);
  }

  /** Takes down the generated endpoints that the application's providers cannot serve, or that its handlers replace. */
  private settleEndpoints(problems: Problems): void {
    const { ownHandlers, endpoints } = this.settings;
    const handlers = ownHandlers.length > 0 ? this.routes.inspect(new Problems()).map(({ handler }) => handler) : [];
    const gone: string[] = [
      ...(this.accounts?.inspect(problems) ?? []),
      ...placeOwnHandlers(ownHandlers, handlers, problems),
    ];
    mountEndpoints(
      this.controller,
      Object.fromEntries(Object.entries(endpoints).filter(([name]) => !gone.includes(name))),
    );
  }

  // RFC 8615 §3: a well-known path starts at the root, whatever prefix the rest of the API has.
  private keepAtRoot(path: string): void {
    if (this.config.getGlobalPrefix() === '') return;
    const options = this.config.getGlobalPrefixOptions();
    const exclude = [...(options.exclude ?? []), ...mapToExcludeRoute([{ path, method: RequestMethod.GET }])];
    this.config.setGlobalPrefixOptions({ ...options, exclude });
  }
}
