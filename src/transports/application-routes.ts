import type { ExecutionContext } from '@nestjs/common';
import type { ApplicationConfig, ModulesContainer } from '@nestjs/core';
import { ASPECT_DECORATORS, optionsOnClass, optionsOnMethod } from '../access/aspect.js';
import type { CompilerEnvironment } from '../access/compiler-environment.js';
import { classDeclarations, methodDeclarations } from '../access/declarations.js';
import { decoratorOf, effectiveDeclarations } from '../access/effective-declarations.js';
import type { Handler } from '../access/handler.js';
import { RouteTable, type RouteSource } from '../access/route-table.js';
import type { Route } from '../access/route.js';
import { RuleCompiler, type RuleSettings } from '../access/rule-compiler.js';
import { Problems } from '../core/problems.js';
import { ThrottledLog } from '../core/throttled-log.js';
import { appClasses, type AppClass } from './app-classes.js';
import { resolvers } from './graphql/resolvers.js';
import { hasGlobalInterceptors } from './http/global-interceptors.js';
import { httpHandlers } from './http/http-handlers.js';
import { messageHandlers } from './microservices/message-handlers.js';
import { gatewayHandlers } from './websockets/gateways.js';

export interface Application {
  readonly modules: ModulesContainer;
  readonly config: ApplicationConfig;
}

/** Finds the application's handlers on every transport, and compiles their rules. */
export class ApplicationRoutes implements RouteSource {
  endpointPaths: ReadonlyMap<string, string> = new Map();
  private compiled: RouteTable | undefined;
  private early: { prefix: string; table: RouteTable } | undefined;
  private readonly log: ThrottledLog;

  constructor(
    private readonly app: Application,
    private readonly settings: RuleSettings,
    private readonly environment: Omit<CompilerEnvironment, 'problems' | 'hasGlobalInterceptors'>,
  ) {
    this.log = new ThrottledLog(environment.clock);
  }

  get isCompiled(): boolean {
    return this.compiled !== undefined;
  }

  /** A microservice may listen before the boot. Until then the routes are worked out as they are, prefix or not. */
  get table(): RouteTable {
    const prefix = this.compiled
      ? ''
      : JSON.stringify([this.app.config.getGlobalPrefix(), this.app.config.getVersioning()]);
    const known = this.compiled ?? (this.early?.prefix === prefix ? this.early.table : undefined);
    if (known) return known;
    const problems = new Problems();
    const routes = this.inspect(problems);
    problems.throwIfAny();
    return (this.early = { prefix, table: new RouteTable(routes) }).table;
  }

  get defaultRule(): string {
    return new RuleCompiler(this.settings, { ...this.environment, problems: new Problems() }).defaultRule;
  }

  /** Must run after the prefix and versioning are set. */
  settle(routes: readonly Route[]): void {
    this.compiled = new RouteTable(routes);
  }

  httpHandlers(): Handler[] {
    const { modules, config } = this.app;
    return appClasses(modules).flatMap((owner) => httpHandlers(owner, config, modules.applicationId));
  }

  /** Compiles without keeping the result, for the sake of the mistakes. */
  inspect(problems: Problems): Route[] {
    const { modules, config } = this.app;
    const compiler = new RuleCompiler(this.settings, {
      ...this.environment,
      problems,
      hasGlobalInterceptors: hasGlobalInterceptors(config),
    });
    const classes = appClasses(modules);
    const routes = classes.flatMap((owner) => {
      const handlers = [
        ...httpHandlers(owner, config, modules.applicationId),
        ...resolvers(owner),
        ...gatewayHandlers(owner),
        ...messageHandlers(owner),
      ];
      reportIdleRules(owner, handlers, problems);
      return handlers.map((handler) => compiler.compile(handler));
    });
    for (const type of this.settings.configured.keys()) {
      if (classes.some((owner) => owner.type === type || owner.type.prototype instanceof (type as typeof Object)))
        continue;
      problems.add(
        'controllers',
        `${(type as typeof Object).name} is not part of this application. Import its module, or remove the entry.`,
      );
    }
    return routes;
  }

  admitOther(context: ExecutionContext): boolean {
    const [type, implementation] = [context.getClass(), context.getHandler()];
    if (this.isOpen(type, implementation)) return true;
    this.log.write(
      'warn',
      'closed',
      `Refused ${type.name}.${implementation.name} (${context.getType()}): it was not among the handlers found at boot, and it is not @Public().`,
    );
    return false;
  }

  // For handlers that another library runs through Nest's guards, such as a queue's or a chat bot's.
  private isOpen(type: Handler['type'], implementation: object): boolean {
    const prototype = type.prototype as Record<string, unknown>;
    const { name } = implementation as { name: string };
    if (prototype[name] !== implementation) return false;
    const { opening, restrictions } = effectiveDeclarations(
      { type, method: name },
      this.settings.configured,
      new Problems(),
    );
    return opening !== undefined && restrictions.length === 0;
  }
}

/** A rule on a method that Nest never calls for a caller would look like protection, and be none. */
function reportIdleRules(
  { type, methods, isController }: AppClass,
  handlers: readonly Handler[],
  problems: Problems,
): void {
  const report = (place: string, declarations: ReturnType<typeof classDeclarations>): void => {
    const declaration = declarations.find((each) => each.kind !== 'public');
    if (declaration)
      problems.add(
        place,
        `${decoratorOf(declaration)} protects nothing here, because this is not a handler. Move it to the route that leads here.`,
      );
  };
  const reportAspects = (place: string, find: (decorator: (typeof ASPECT_DECORATORS)[number]) => unknown): void => {
    for (const decorator of ASPECT_DECORATORS.filter(find))
      problems.add(
        place,
        `${decorator} does nothing here, because this is not a handler. Move it to the route that leads here.`,
      );
  };
  if (!isController && handlers.length === 0) {
    report(type.name, classDeclarations(type));
    reportAspects(type.name, (decorator) => optionsOnClass(type, decorator));
  }
  for (const method of methods) {
    if (handlers.some((handler) => handler.method === method)) continue;
    report(`${type.name}.${method}`, methodDeclarations(type.prototype as object, method));
    reportAspects(`${type.name}.${method}`, (decorator) => optionsOnMethod({ type, method }, decorator));
  }
}
