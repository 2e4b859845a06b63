import type { Provider } from '@nestjs/common';
import { ApplicationConfig, ModuleRef, ModulesContainer } from '@nestjs/core';
import { AccessDecider } from '../access/access-decider.js';
import { AccessMap } from '../access/access-map.js';
import { AccessGuard } from '../access/access.guard.js';
import type { AspectCompiler } from '../access/aspect.js';
import type { MembershipSource } from '../access/member/member-roles.js';
import type { Providers } from '../access/owner/orm-loaders.js';
import { Refusals } from '../access/refusals.js';
import { ROUTES } from '../access/route-table.js';
import type { Route } from '../access/route.js';
import { ServiceCalls } from '../access/services/service-calls.js';
import type { EndpointSchema } from '../accounts/endpoints/endpoint-schema.js';
import { Clock } from '../core/clock.js';
import { log } from '../core/log.js';
import { Problems } from '../core/problems.js';
import { provide } from '../core/provide.js';
import { RequestIdentity } from '../identity/request-identity.js';
import { RevocationList } from '../identity/revocation-list.js';
import { schemeOf } from '../identity/token-reader.js';
import { TokenWatch } from '../identity/token-watch.js';
import { appClasses, type Application, controllersOf, instancesOf } from '../nest/app-classes.js';
import { checkNest } from '../nest/check-nest.js';
import { addFirstGlobalGuard } from '../nest/guards.js';
import { ProviderFinder } from '../nest/provider-finder.js';
import { beforeDocument } from '../nest/swagger.js';
import { describeOperations } from '../openapi/describe-operations.js';
import type { PolicyEngine } from '../policy/policy-engine.js';
import { ApplicationRoutes } from '../transports/application-routes.js';
import { PathGate } from '../transports/http/path-gate.js';
import { Transports } from '../transports/transports.js';
import { ACCOUNTS } from './accounts.providers.js';
import { GeneratedControllers } from './generated-controllers.js';
import { CONTEXT } from './identity.providers.js';
import { ASPECTS, type AspectServices, aspectsOf } from './operations.providers.js';
import { GIVEN_OPTIONS } from './options.providers.js';
import { POLICY_ENGINE, policyCompiler } from './policy.providers.js';
import { membershipsOf, readSettings, type Settings, SETTINGS } from './settings.js';

/** For compiling before the application's providers exist. */
const NO_PROVIDERS: Providers = { find: () => () => ({}), isProvider: () => true, instances: () => [] };

/** Reads the options, which decide the routes of the generated endpoints. */
const settingsProvider = provide(
  SETTINGS,
  [GIVEN_OPTIONS, GeneratedControllers, ModulesContainer, ApplicationConfig, Clock],
  async (given, controllers, modules, config, clock) => {
    checkNest({ modules, config }, controllers.auth, RevocationList);
    const problems = new Problems();
    const sites = appClasses(modules).flatMap(({ type, methods }) => methods.map((method) => ({ type, method })));
    const settings = await readSettings(given, sites, problems, clock);
    if (instancesOf(modules, SETTINGS.token).length > 1) {
      problems.add(
        'AuthModule',
        'is set up twice. Call forRoot or forRootAsync once, in the root module; it is global.',
      );
    }
    controllers.mount(settings);
    // The boot ends here, so the decorators are judged now, as far as they can be before providers exist.
    if (problems.any) {
      const aspects = aspectsOf(settings, {} as AspectServices);
      routesOf({ modules, config }, settings, NO_PROVIDERS, aspects, clock).inspect(problems);
    }
    problems.throwIfAny();
    for (const warning of problems.warnings) log.warn(warning);
    const { openApi, accounts, endpoints } = settings;
    const describe = openApi && accounts && (await import('../accounts/endpoints/json-schema.js')).describeEndpoint;
    const schemaOf = ({ handler }: Route): EndpointSchema | undefined => {
      const endpoint = endpoints[handler.endpoint ?? ''];
      return endpoint && describe ? describe(endpoint, accounts.shared.cookies !== undefined) : endpoint;
    };
    // The routes are compiled apart, because an application makes its document before it is initialised.
    if (openApi)
      beforeDocument(controllersOf(modules), () =>
        describeOperations(
          routesOf({ modules, config }, settings, NO_PROVIDERS, [], clock).inspect(new Problems()).routes,
          openApi,
          schemaOf,
        ),
      );
    return settings;
  },
);

export const accessProviders: Provider[] = [
  settingsProvider,
  provide(
    ProviderFinder,
    [ModulesContainer, ModuleRef],
    (modules, moduleRef) => new ProviderFinder(modules, moduleRef),
  ),
  provide(
    Refusals,
    [SETTINGS, Clock],
    ({ hooks, tokenReader, resources }, clock) => new Refusals(hooks, clock, schemeOf(tokenReader), resources),
  ),
  provide(
    ApplicationRoutes,
    [SETTINGS, ModulesContainer, ApplicationConfig, ProviderFinder, ASPECTS, Clock, ACCOUNTS, POLICY_ENGINE],
    (settings, modules, config, providers, aspects, clock, accounts, engine) =>
      routesOf({ modules, config }, settings, providers, aspects, clock, accounts?.core.added.organizations, engine),
  ),
  { provide: ROUTES.token, useExisting: ApplicationRoutes },
  provide(AccessMap, [ApplicationRoutes], (routes) => new AccessMap(routes)),
  provide(AccessDecider, [RequestIdentity, Refusals], (identity, refusals) => new AccessDecider(identity, refusals)),
  provide(
    Transports,
    [
      CONTEXT,
      ModulesContainer,
      ApplicationConfig,
      ApplicationRoutes,
      RequestIdentity,
      AccessDecider,
      TokenWatch,
      Refusals,
    ],
    (scope, modules, config, routes, identity, decider, watch, refusals) =>
      new Transports({ modules, config }, routes, { identity, decider, watch, refusals }, scope),
  ),
  provide(
    PathGate,
    [ApplicationRoutes, AccessDecider, Refusals],
    (routes, decider, refusals) => new PathGate(routes, decider, refusals),
  ),
  provide(ServiceCalls, [ApplicationRoutes, Refusals], (routes, refusals) => new ServiceCalls(routes, refusals)),
  provide(
    AccessGuard,
    [ApplicationRoutes, AccessDecider, Transports, CONTEXT, ModulesContainer, ApplicationConfig, Refusals],
    (routes, decider, transports, scope, modules, config, refusals) => {
      const guard = new AccessGuard(routes, decider, transports.channels, scope, refusals);
      transports.beforeBinding(guard);
      addFirstGlobalGuard({ modules, config }, guard);
      return guard;
    },
  ),
];

function routesOf(
  app: Application,
  settings: Settings,
  providers: Providers,
  aspects: readonly AspectCompiler[],
  clock: Clock,
  source?: MembershipSource,
  engine: PolicyEngine | null = null,
): ApplicationRoutes {
  return new ApplicationRoutes(app, settings.rules, {
    adminRole: settings.roles.admin,
    issuers: settings.issuerNames,
    resources: settings.resources,
    memberships: membershipsOf(settings, source),
    policies: policyCompiler(settings, engine),
    providers,
    aspects,
    clock,
  });
}
