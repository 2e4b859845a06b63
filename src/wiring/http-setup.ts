import { Inject, Injectable } from '@nestjs/common';
import { ApplicationConfig, HttpAdapterHost } from '@nestjs/core';
import { attachBrowserAnswerFilter } from '../access/browser-answer.js';
import { FormatErrorsInterceptor } from '../access/format-errors.interceptor.js';
import { type Handler, routeName } from '../access/handler.js';
import { Refusals } from '../access/refusals.js';
import { fromParserError } from '../accounts/bodies/body-errors.js';
import type { Accounts } from '../accounts/create-accounts.js';
import { AuthError } from '../core/auth-error.js';
import { log } from '../core/log.js';
import type { AuthContext } from '../identity/auth-context.js';
import { forbidShortCircuits } from '../nest/global-interceptors.js';
import { checkCorsHandler } from '../nest/http-server.js';
import { ProviderFinder } from '../nest/provider-finder.js';
import { ApplicationRoutes } from '../transports/application-routes.js';
import { openToAnyOrigin } from '../transports/http/any-origin.js';
import { admitFirst, serverOf } from '../transports/http/first-hook.js';
import { HttpPlatform } from '../transports/http/http-platform.js';
import { type LargeForm, largeFormAt, readLargeForms } from '../transports/http/large-forms.js';
import { PathGate } from '../transports/http/path-gate.js';
import { orderExpressRoutes, refuseShadowedRoutes } from '../transports/http/route-precedence.js';
import { needsHandler } from '../transports/http/shared-answers.js';
import { ACCOUNTS } from './accounts.providers.js';
import { GeneratedControllers } from './generated-controllers.js';
import { CONTEXT } from './identity.providers.js';
import { SETTINGS, type Settings } from './settings.js';

/** Prepares the HTTP adapter: CORS, the rules of `paths`, the context of a request, and the filters of generated routes. */
@Injectable()
export class HttpSetup {
  private hasAdapter = false;
  private adapterFailure: Error | undefined;
  /** The paths of the endpoints that any origin may call. They are known only when the routes are. */
  private readonly openPaths = new Set<string>();
  private readonly largeForms: LargeForm[] = [];
  /** It is undefined in an application without HTTP. */
  private platform: HttpPlatform | undefined;

  constructor(
    @Inject(SETTINGS.token) private readonly settings: Settings,
    @Inject(CONTEXT.token) private readonly context: AuthContext | null,
    @Inject(ACCOUNTS.token) private readonly accounts: Accounts | null,
    private readonly routes: ApplicationRoutes,
    private readonly refusals: Refusals,
    private readonly config: ApplicationConfig,
    private readonly adapterHost: HttpAdapterHost,
    private readonly controllers: GeneratedControllers,
    private readonly providers: ProviderFinder,
    private readonly gate: PathGate,
  ) {
    // This is as early as there is an adapter, so that the body parser's refusals carry the headers too.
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
  beforeRoutes(settleRoutes: () => void): void {
    if (this.adapterFailure) throw this.adapterFailure;
    settleRoutes();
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
    for (const { handler } of table.routes) {
      this.guardBodyParser(handler, platform);
      if (this.settings.endpoints[handler.endpoint ?? '']?.isForAnyOrigin)
        for (const path of handler.paths) this.openPaths.add(path);
    }
    this.platform = platform;
    this.controllers.keepStandardErrors(this.settings, table.routes, this.adapterHost.httpAdapter);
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

  /** Returns `false` in an application without HTTP. */
  afterRoutes(): boolean {
    if (!this.platform) return false;
    const adapter = this.adapterHost.httpAdapter;
    this.leadToPages();
    this.platform.afterRoutes();
    if (adapter.getType() === 'express' && !orderExpressRoutes(adapter)) refuseShadowedRoutes(this.routes.table.routes);
    return true;
  }

  /** It is no route of Nest's, so that no `access.lock` changes for a redirect which shows nothing. */
  private leadToPages(): void {
    const entrance = this.accounts?.core.added.pages?.entrance();
    if (!entrance) return;
    const adapter = this.adapterHost.httpAdapter;
    const redirect = (_: unknown, response: unknown): void => void adapter.redirect(response, 302, entrance.location);
    for (const path of [entrance.path, `${entrance.path}/`])
      if (!serverOf(adapter).hasRoute('GET', path)) adapter.get(path, redirect);
  }

  private guardBodyParser(handler: Handler, platform: HttpPlatform): void {
    if (
      handler.transport !== 'http' ||
      handler.verb === 'GET' ||
      (handler.endpoint === undefined && !this.accounts?.actionOf(handler))
    )
      return;
    const { parserRefusal, largestForm, readsOwnBody } = this.settings.endpoints[handler.endpoint ?? ''] ?? {};
    for (const path of handler.paths) {
      if (readsOwnBody) {
        platform.leaveBodyUnread(handler.verb, path);
        this.largeForms.push(largeFormAt(path, undefined));
        continue;
      }
      platform.allowEmptyBody(handler.verb, path);
      if (handler.verb !== 'POST') continue;
      if (largestForm !== undefined) {
        platform.setBodyLimit(path, largestForm);
        this.largeForms.push(largeFormAt(path, largestForm));
      }
      platform.mapEarlyErrors(path, (error, request, reply) => {
        const mapped = fromParserError(error);
        if (mapped === error) return error;
        const refusal = this.refusals.report(mapped, routeName(handler), request, reply);
        if (!parserRefusal || !(mapped instanceof AuthError)) return refusal;
        reply.status(mapped.getStatus()).send(parserRefusal(mapped));
        return undefined;
      });
    }
  }

  private prepareAdapter(): void {
    const adapter = this.adapterHost.httpAdapter as HttpAdapterHost['httpAdapter'] | null;
    if (!adapter || this.hasAdapter) return;
    this.hasAdapter = true;
    const { cors, rules, endpoints } = this.settings;
    if (cors) adapter.enableCors(cors);
    // Each of these hooks goes in front of the one before it.
    if (
      adapter.getType() === 'express' &&
      Object.values(endpoints).some((each) => each?.largestForm ?? each?.readsOwnBody)
    )
      readLargeForms(serverOf(adapter), this.largeForms);
    if (rules.paths.some(({ rule }) => rule)) {
      const server = serverOf(adapter);
      admitFirst(server, (request, reply) => this.gate.admit(request, reply));
      if (cors) checkCorsHandler(server);
    }
    // The key set alone has no callers in a browser, and is not worth a hook on every request.
    if (Object.entries(endpoints).some(([name, each]) => each?.isForAnyOrigin && name !== 'jwks'))
      openToAnyOrigin(serverOf(adapter), this.openPaths);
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
}
