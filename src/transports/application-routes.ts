import type { ExecutionContext } from '@nestjs/common';
import type { ApplicationConfig, ModulesContainer } from '@nestjs/core';
import type { CompilerEnvironment } from '../access/compiler-environment.js';
import { decoratorOf, effectiveMarks } from '../access/effective-marks.js';
import type { Handler } from '../access/handler.js';
import { attachLateChecks } from '../access/late-checks.interceptor.js';
import { classMarks, methodMarks } from '../access/marks.js';
import { type RouteSource, RouteTable } from '../access/route-table.js';
import { type Route, RuleCompiler, type RuleSettings } from '../access/rule-compiler.js';
import type { Clock } from '../core/clock.js';
import { log } from '../core/log.js';
import { Problems } from '../core/problems.js';
import { ThrottledLog } from '../core/throttled-log.js';
import { type AppClass, appClasses } from './app-classes.js';
import { closeSkippedHandlers, reportUnguardedResolvers } from './closed-transports.js';
import { httpHandlers } from './http-handlers.js';
import { otherHandlers } from './other-handlers.js';

export interface Application {
  readonly modules: ModulesContainer;
  readonly config: ApplicationConfig;
}

/** Finds the application's handlers on every transport, and compiles their rules. */
export class ApplicationRoutes implements RouteSource {
  private compiled: RouteTable | undefined;
  /** Handlers without HTTP. They are known from the start, as a microservice may listen before the application boots. */
  private readonly others: RouteTable;
  private readonly log: ThrottledLog;

  constructor(
    private readonly app: Application,
    private readonly settings: RuleSettings,
    private readonly environment: Omit<CompilerEnvironment, 'problems'>,
    clock: Clock,
  ) {
    this.log = new ThrottledLog(clock);
    // Mistakes are left for compile(), which finds them again once prefixes and providers are known.
    const compiler = new RuleCompiler(settings, { ...environment, problems: new Problems() });
    const handlers = appClasses(app.modules).flatMap((owner) => otherHandlers(owner, app.config));
    this.others = new RouteTable(handlers.map((handler) => compiler.compile(handler)));
  }

  get isCompiled(): boolean {
    return this.compiled !== undefined;
  }

  /** Before the boot has compiled the routes, they are worked out afresh, as a prefix may still be set. */
  get table(): RouteTable {
    if (this.compiled) return this.compiled;
    const problems = new Problems();
    const routes = this.inspect(problems);
    problems.throwIfAny();
    return new RouteTable(routes);
  }

  /** Must run before Nest binds gateways and message handlers. */
  closeOtherTransports(): void {
    closeSkippedHandlers(this.others.routes, (context) => this.admitOther(context));
  }

  /** Must run after the prefix and versioning are set, and before Nest mounts the routes. */
  compile(problems: Problems): void {
    const routes = this.inspect(problems);
    problems.throwIfAny();
    for (const route of routes) if (route.checksLate) attachLateChecks(route.handler);
    this.compiled = new RouteTable(routes);

    const closed = routes.filter(({ access }) => access === 'closed').map(({ handler }) => handler.name);
    if (closed.length > 0) {
      log.warn(
        `Callers are identified on HTTP only, so these refuse everyone unless marked @Public(): ${closed.join(', ')}.`,
      );
    }
  }

  /** Compiles without keeping the result, for the sake of the mistakes. */
  inspect(problems: Problems): Route[] {
    const { modules, config } = this.app;
    const compiler = new RuleCompiler(this.settings, { ...this.environment, problems });
    const classes = appClasses(modules);
    const routes = classes.flatMap((owner) => {
      const handlers = [...httpHandlers(owner, config, modules.applicationId), ...otherHandlers(owner, config)];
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
    reportUnguardedResolvers(routes, modules, problems);
    return routes;
  }

  admitOther(context: ExecutionContext): boolean {
    const [type, implementation] = [context.getClass(), context.getHandler()];
    const route = this.others.find(type, implementation);
    if (route ? route.access !== 'closed' : this.isOpen(type, implementation)) return true;
    const reason =
      context.getType() === 'http'
        ? 'it was not among the routes found at boot'
        : 'callers are identified on HTTP only';
    this.log.write(
      'warn',
      'closed',
      `Refused ${route?.handler.name ?? `${type.name}.${implementation.name}`} (${context.getType()}): ${reason}, and it is not @Public().`,
    );
    return false;
  }

  // For handlers that another library runs through Nest's guards, such as a queue's or a chat bot's.
  private isOpen(type: Handler['type'], implementation: object): boolean {
    const prototype = type.prototype as Record<string, unknown>;
    const { name } = implementation as { name: string };
    if (prototype[name] !== implementation) return false;
    const { opening, restrictions } = effectiveMarks({ type, method: name }, this.settings.configured, new Problems());
    return opening !== undefined && restrictions.length === 0;
  }
}

/** A rule on a method that Nest never calls for a caller would look like protection, and be none. */
function reportIdleRules(
  { type, methods, isController }: AppClass,
  handlers: readonly Handler[],
  problems: Problems,
): void {
  const report = (place: string, marks: ReturnType<typeof classMarks>): void => {
    const mark = marks.find((each) => each.kind !== 'public');
    if (mark)
      problems.add(
        place,
        `${decoratorOf(mark)} protects nothing here, because this is not a handler. Move it to the route that leads here.`,
      );
  };
  if (!isController && handlers.length === 0) report(type.name, classMarks(type));
  for (const method of methods) {
    if (!handlers.some((handler) => handler.method === method))
      report(`${type.name}.${method}`, methodMarks(type.prototype as object, method));
  }
}
