import { Inject, Injectable } from '@nestjs/common';
import { ApplicationConfig, HttpAdapterHost, ModulesContainer } from '@nestjs/core';
import { AccessGuard } from '../access/access.guard.js';
import { attachBrowserAnswerFilter } from '../access/browser-answer.js';
import { FormatErrorsInterceptor } from '../access/format-errors.interceptor.js';
import { type Handler, routeName } from '../access/handler.js';
import { Refusals } from '../access/refusals.js';
import { Route } from '../access/route.js';
import { guardMethod } from '../access/services/guard-method.js';
import { ServiceCalls } from '../access/services/service-calls.js';
import { fromParserError } from '../accounts/bodies/body-errors.js';
import type { Accounts } from '../accounts/create-accounts.js';
import { AuthError } from '../core/auth-error.js';
import { log } from '../core/log.js';
import { Problems } from '../core/problems.js';
import type { AuthContext } from '../identity/auth-context.js';
import { JwtStrategy } from '../identity/jwt.strategy.js';
import { PassportStrategies } from '../identity/passport-strategies.js';
import { forbidShortCircuits } from '../nest/global-interceptors.js';
import { checkGlobalGuard } from '../nest/guards.js';
import { checkCorsHandler, checkUnmounted } from '../nest/http-server.js';
import { ProviderFinder } from '../nest/provider-finder.js';
import { toErrorResponse } from '../oauth/server/oauth-error.js';
import { resourceAt } from '../tokens/protected-resource.js';
import { ApplicationRoutes } from '../transports/application-routes.js';
import { admitFirst, serverOf } from '../transports/http/first-hook.js';
import { HttpPlatform } from '../transports/http/http-platform.js';
import { PathGate } from '../transports/http/path-gate.js';
import { orderExpressRoutes, refuseShadowedRoutes } from '../transports/http/route-precedence.js';
import { needsHandler, reportSharedAnswers } from '../transports/http/shared-answers.js';
import { Transports } from '../transports/transports.js';
import { ACCOUNTS } from './accounts.providers.js';
import { GeneratedControllers } from './generated-controllers.js';
import { CONTEXT } from './identity.providers.js';
import { Settings } from './settings.js';

/** What has to happen at a particular moment of Nest's start and stop. */
@Injectable()
export class Boot {
  private hasAdapter = false;
  private adapterFailure: Error | undefined;
  /** Nothing in an application without HTTP. */
  private platform: HttpPlatform | undefined;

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
    private readonly controllers: GeneratedControllers,
    private readonly modules: ModulesContainer,
    private readonly providers: ProviderFinder,
    private readonly gate: PathGate,
    private readonly serviceCalls: ServiceCalls,
  ) {
    // Now, for a standalone application whose own hooks run before ours.
    this.guardServices();
    // As early as there is an adapter, so that the body parser's refusals carry the headers too.
    if (adapterHost.httpAdapter as unknown) this.prepareAdapter();
    else (adapterHost as Partial<HttpAdapterHost>).init$?.subscribe(() => this.prepareLateAdapter());
  }

  /** What a subscriber throws would end the process, so it is kept for `beforeRoutes`. */
  private prepareLateAdapter(): void {
    try {
      this.prepareAdapter();
    } catch (error) {
      this.adapterFailure = error as Error;
    }
  }

  /** When the prefix, the versioning and the body parser are in place, and the routes are not. */
  beforeRoutes(): void {
    if (this.adapterFailure) throw this.adapterFailure;
    this.settleRoutes();
    this.prepareAdapter();
    this.warnOfOpenDocuments();

    const platform = new HttpPlatform(this.adapterHost.httpAdapter);
    const { context } = this;
    if (context)
      platform.aroundRequests((request, next) => {
        context.run({ request }, next);
      });
    if (this.accounts?.needsRequest()) platform.aroundRequests((request, next) => this.providers.during(request, next));

    const { table } = this.routes;
    for (const { handler } of table.routes) this.guardBodyParser(handler, platform);
    this.platform = platform;
    this.controllers.keepStandardErrors(table.routes, this.adapterHost.httpAdapter);
    if (this.refusals.navigation)
      for (const { handler, access } of table.routes)
        if (handler.transport === 'http' && access === 'checked') attachBrowserAnswerFilter(handler);
    if (table.routes.some(needsHandler)) {
      forbidShortCircuits(this.config, (call) => {
        const route = table.find(call.getType(), call.getClass(), call.getHandler());
        return route !== undefined && needsHandler(route);
      });
    }
    if (this.settings.hooks.formatError) this.config.addGlobalInterceptor(new FormatErrorsInterceptor(this.refusals));
  }

  settleRoutes(): void {
    this.controllers.keepWellKnownAtRoot(this.settings, { config: this.config, modules: this.modules });
    this.controllers.ignoreVersionHeaders(this.config);
    this.compile();
  }

  /** The routes are mounted by now. An application without HTTP never reaches `beforeRoutes`. */
  onModuleInit(): Promise<void> {
    this.compile();
    const adapter = this.adapterHost.httpAdapter;
    this.platform?.afterRoutes();
    if (this.platform && adapter.getType() === 'express' && !orderExpressRoutes(adapter))
      refuseShadowedRoutes(this.routes.table.routes);
    return this.transports.checkServers(this.platform !== undefined);
  }

  /** The GraphQL schemas are built by now. */
  onApplicationBootstrap(): void {
    this.transports.checkSchemas();
  }

  private guardBodyParser(handler: Handler, platform: HttpPlatform): void {
    if (
      handler.transport !== 'http' ||
      handler.verb === 'GET' ||
      (handler.endpoint === undefined && !this.accounts?.actionOf(handler))
    )
      return;
    const speaksOAuth = handler.type === this.controllers.oauth && handler.method in this.settings.oauthPaths;
    for (const path of handler.paths) {
      platform.allowEmptyBody(handler.verb, path);
      if (handler.verb !== 'POST') continue;
      platform.mapEarlyErrors(path, (error, request, reply) => {
        const mapped = fromParserError(error);
        if (mapped === error) return error;
        const refusal = this.refusals.report(mapped, routeName(handler), request, reply);
        if (!speaksOAuth || !(mapped instanceof AuthError)) return refusal;
        reply.status(mapped.getStatus()).send(toErrorResponse(mapped).body);
        return undefined;
      });
    }
  }

  private prepareAdapter(): void {
    const adapter = this.adapterHost.httpAdapter as HttpAdapterHost['httpAdapter'] | null;
    if (!adapter || this.hasAdapter) return;
    this.hasAdapter = true;
    const { cors, rules } = this.settings;
    if (cors) adapter.enableCors(cors);
    if (!rules.paths.some(({ rule }) => rule)) return;
    const server = serverOf(adapter);
    admitFirst(server, (request, reply) => this.gate.admit(request, reply));
    if (cors) checkCorsHandler(server);
  }

  /** Swagger UI serves its document beside its own path, and not below it. */
  private warnOfOpenDocuments(): void {
    const { paths } = this.routes.table;
    for (const { pattern, route } of paths.closed) {
      const documents = pattern.shapes.flatMap(({ text }) => [`${text}-json`, `${text}-yaml`]);
      const open = documents.filter(
        (url) => paths.matching('GET', url).length === 0 && serverOf(this.adapterHost.httpAdapter).hasRoute('GET', url),
      );
      if (open.length > 0)
        log.warn(
          `${route.handler.name}: leaves ${open.join(' and ')} open. Add entries for them, or end the pattern in {*rest}.`,
        );
    }
  }

  private guardServices(): void {
    const { context, serviceCalls } = this;
    if (context)
      for (const { handler, instance } of this.routes.services()) guardMethod(handler, instance, context, serviceCalls);
  }

  private compile(): void {
    if (this.routes.isCompiled) return;
    const problems = new Problems();
    this.jwtStrategy.yieldToApplication();
    this.strategies.reportUnknown(problems, this.jwtStrategy);
    this.settleEndpoints(problems);
    const { sink } = this.settings.audit;
    if (typeof sink === 'function') problems.attempt('audit.sink', () => this.providers.find(sink, ['write']));
    const table = this.routes.inspect(problems);
    const { routes } = table;
    this.transports.report(routes, problems);
    reportSharedAnswers(routes, this.config, problems);
    for (const resource of this.settings.resources)
      if (
        !table.all.some(
          ({ handler, access }) => access === 'checked' && handler.paths.some((path) => resourceAt([resource], path)),
        )
      )
        problems.warn(
          'resources',
          `no closed route is at ${resource.paths[0] ?? ''}. Give the path with its global prefix, or close it in paths.`,
        );
    problems.throwIfAny();
    for (const warning of new Set(problems.warnings)) log.warn(warning);
    this.checkNest(routes);
    this.routes.settle(table);
    this.guardServices();
    this.transports.beforeMounting(routes, this.guard);
  }

  /** The checks of results and the limits are added to the handlers next, and Nest reads those when it mounts them. */
  private checkNest(routes: readonly Route[]): void {
    checkGlobalGuard({ modules: this.modules, config: this.config }, this.guard);
    const adapter = this.adapterHost.httpAdapter as HttpAdapterHost['httpAdapter'] | null;
    if (adapter)
      checkUnmounted(
        serverOf(adapter),
        routes.map(({ handler }) => handler).filter(({ transport }) => transport === 'http'),
      );
  }

  /** Takes down the generated endpoints that the application's providers cannot serve, or that its handlers replace. */
  private settleEndpoints(problems: Problems): void {
    const { settings, controllers, routes } = this;
    controllers.mount(settings, this.accounts?.inspect(problems, routes.httpHandlers()));
    if (controllers.hasRoutes()) routes.endpointPaths = controllers.yieldToTwins(routes.httpHandlers(), this.config);
  }
}
