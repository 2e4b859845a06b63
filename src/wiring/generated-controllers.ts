import { type DynamicModule, type Type, VersioningType } from '@nestjs/common';
import type { AbstractHttpAdapter, ApplicationConfig } from '@nestjs/core';
import { isGenerated, unmountPaths } from '../access/generated-routes.js';
import type { Handler } from '../access/handler.js';
import type { Route } from '../access/route.js';
import { createAuthController, mountEndpoints } from '../accounts/endpoints/auth.controller.js';
import { type Endpoints, JWKS_PATH } from '../accounts/endpoints/endpoint.js';
import type { RoleModel } from '../identity/role-model.js';
import type { MetricsSettings } from '../monitoring/metrics.options.js';
import { type Application, hostOf } from '../nest/app-classes.js';
import { appendEnhancer } from '../nest/enhancers.js';
import { excludeFromPrefix, ignoreVersions, isRoute, modulePathOf } from '../nest/route-metadata.js';
import { excludedFromOpenApi } from '../nest/swagger.js';
import { createOAuthController, mountOAuthEndpoints, type OAuthPaths } from '../oauth/oauth.controller.js';
import { versionNames } from '../transports/http/http-handlers.js';
import { twinFinder } from '../transports/http/route-precedence.js';
import { StandardErrorsFilter } from '../transports/http/standard-errors.filter.js';
import { createMetricsController, mountMetrics } from './metrics.controller.js';

/** Those whose callers are programs that follow a standard. */
const STANDARD = [
  'jwks',
  'validate',
  'metadata',
  'token',
  'introspect',
  'revoke',
  'userinfo',
  'userinfoByPost',
  'tokenKey',
  'checkToken',
  'checkTokenByGet',
  'metrics',
  'resourceMetadata',
  'device',
  'registerClient',
];

interface MountSettings {
  readonly endpoints: Endpoints;
  readonly oauthPaths: OAuthPaths;
  readonly metrics: MetricsSettings | undefined;
  readonly roles: RoleModel;
}

/**
 * The controllers of the generated endpoints, and where they are mounted. Each module has its own, as routes live on
 * the class.
 */
export class GeneratedControllers {
  readonly auth = createAuthController();
  readonly oauth = createOAuthController();
  /** For the endpoints of accounts that redirect. The access map and OpenAPI know them by this name. */
  readonly redirects = createAuthController('OAuthController');
  /** Pages are for people, and would bury the API in its document. */
  readonly pages = excludedFromOpenApi(createAuthController('PagesController'));
  readonly metrics = createMetricsController();
  /** In a module of their own, which `RouterModule` does not move. */
  private readonly atRoot = { auth: createAuthController(), oauth: createOAuthController() };
  readonly rootModule: DynamicModule = {
    // eslint-disable-next-line @typescript-eslint/no-extraneous-class -- Nest knows a module by its class
    module: class WellKnownModule {},
    controllers: [this.atRoot.auth, this.atRoot.oauth],
  };

  mount({ endpoints, oauthPaths, metrics, roles }: MountSettings, without: readonly string[] = []): void {
    mountMetrics(this.metrics, metrics?.path, roles.admin);
    const mounted = Object.entries(endpoints).filter(([name]) => !without.includes(name));
    for (const name of ['auth', 'redirects', 'pages'] as const)
      mountEndpoints(
        this[name],
        Object.fromEntries(mounted.filter(([, endpoint]) => (endpoint?.controller ?? 'auth') === name)),
      );
    mountOAuthEndpoints(this.oauth, oauthPaths);
  }

  hasRoutes(): boolean {
    const { auth, oauth, redirects, pages, metrics, atRoot } = this;
    return [auth, oauth, redirects, pages, metrics, ...Object.values(atRoot)].some(({ prototype }) =>
      Object.values(Object.getOwnPropertyDescriptors(prototype)).some(
        ({ value }) => isGenerated(value as object) && isRoute(value as object),
      ),
    );
  }

  /** RFC 8615 §3: a well-known path starts at the root, wherever the rest of the API is. */
  keepWellKnownAtRoot({ endpoints, oauthPaths }: MountSettings, { config, modules }: Application): void {
    const jwks = endpoints.jwks?.path === JWKS_PATH ? endpoints.jwks : undefined;
    const { metadata, resourceMetadata } = oauthPaths;
    const host = hostOf(modules, this.auth);
    const modulePath = host && modulePathOf(host, modules.applicationId);
    if (typeof modulePath === 'string' && /[^/]/.test(modulePath)) {
      mountEndpoints(this.atRoot.auth, jwks ? { jwks } : {});
      mountOAuthEndpoints(this.atRoot.oauth, { metadata, resourceMetadata });
    }

    if (config.getGlobalPrefix() === '') return;
    const paths = [...(jwks ? [JWKS_PATH] : []), ...(metadata ?? []), ...(resourceMetadata ?? [])];
    excludeFromPrefix(config, paths);
  }

  /** A browser that follows a redirect, a proxy and an OAuth library send no version. */
  ignoreVersionHeaders(config: ApplicationConfig): void {
    if ((config.getVersioning()?.type ?? VersioningType.URI) === VersioningType.URI) return;
    for (const controller of [this.auth, this.oauth, this.redirects, this.pages]) ignoreVersions(controller);
  }

  /** Takes down what the application has a route of its own for. Gives each endpoint's path, whoever answers there. */
  yieldToTwins(handlers: readonly Handler[], config: ApplicationConfig): Map<string, string> {
    const isTaken = twinFinder(handlers, versionNames(config.getVersioning()?.defaultVersion));
    const roots: Type[] = Object.values(this.atRoot);
    const generated = handlers.filter(({ endpoint }) => endpoint !== undefined);
    for (const handler of generated) unmountPaths(handler, (path) => isTaken(handler.verb, path));
    const rootLast = generated.toSorted((a, b) => Number(roots.includes(a.type)) - Number(roots.includes(b.type)));
    return new Map(rootLast.map(({ method, paths }) => [method, paths[0] ?? '']));
  }

  /** A filter that answers every error with 200 would have a proxy admit anyone. */
  keepStandardErrors(routes: readonly Route[], adapter: AbstractHttpAdapter): void {
    const filter = new StandardErrorsFilter(adapter);
    for (const { handler } of routes.filter((route) => STANDARD.includes(route.handler.endpoint ?? '')))
      for (const target of handler.functions) appendEnhancer('filters', target, filter);
  }
}
