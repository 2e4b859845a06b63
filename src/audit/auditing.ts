import type { ServerResponse } from 'node:http';
import { defer, type Observable, tap } from 'rxjs';
import { type AspectCompiler, written } from '../access/aspect.js';
import { callContextOf } from '../access/condition.js';
import { CONNECT, type Handler, routeName } from '../access/handler.js';
import { organizationOfCall } from '../access/member/call-organization.js';
import type { Aspect, Invocation } from '../access/route.js';
import { plainAddress } from '../core/address.js';
import { events, type Outcome } from '../core/events.js';
import { type Failure, failureOf, isDenial } from '../core/failure.js';
import { log } from '../core/log.js';
import { isAsync } from '../core/maybe-async.js';
import { OptionReader } from '../core/option-reader.js';
import { callerOf } from '../identity/caller.js';
import { LEVELS } from './audit-event.js';
import type { AuditRecorder } from './audit-recorder.js';
import type { AuditedOptions } from './audit.decorator.js';

type Settings = { [Name in keyof AuditedOptions]: AuditedOptions[Name] | undefined };

const KNOWN = [
  'action',
  'level',
  'resourceType',
  'includeRequest',
  'includeResponse',
  'dataExtractor',
  'metrics',
] as const;

/** Compiles `@Audit`. */
export function auditing(recorder: AuditRecorder): AspectCompiler {
  return ({ handler, problems }) => {
    const { all, place } = written(handler, '@Audit');
    if (all.length > 1) problems.add(place, 'is there twice. Remove one.');
    if (all.length === 0 || all[0] === false) return [];
    const options = new OptionReader<AuditedOptions>(all[0], KNOWN, place, problems);
    const settings = {
      action: options.text('action'),
      level: options.oneOf('level', LEVELS),
      resourceType: options.text('resourceType'),
      includeRequest: options.boolean('includeRequest'),
      includeResponse: options.boolean('includeResponse'),
      dataExtractor: options.callback('dataExtractor'),
      metrics: options.boolean('metrics'),
    };
    return [new HandlerAudit(handler, settings, recorder)];
  };
}

/** Records each call of one handler, once. */
class HandlerAudit implements Aspect {
  readonly description: string;
  private readonly action: string;
  /** The calls that have not been recorded yet. */
  private readonly open = new WeakMap<Invocation, { start: number; request?: unknown; isRunning?: boolean }>();
  private hasWarned = false;

  constructor(
    private readonly handler: Handler,
    private readonly settings: Settings,
    private readonly recorder: AuditRecorder,
  ) {
    this.action = settings.action ?? handler.name;
    this.description = `audited as ${this.action}`;
  }

  before(invocation: Invocation): undefined {
    this.open.set(invocation, { start: performance.now() });
    // The application's own guard or interceptor may answer in the handler's place.
    responseOf(invocation)?.once('finish', () => {
      if (!this.open.get(invocation)?.isRunning) this.finish(invocation, failureByStatus(invocation));
    });
  }

  admitted(invocation: Invocation): undefined {
    if (this.handler.verb === CONNECT) this.finish(invocation, undefined);
  }

  refused(invocation: Invocation, error: unknown): void {
    this.finish(invocation, failureOf(error));
  }

  outer(invocation: Invocation, next: () => Observable<unknown>): Observable<unknown> {
    // It is copied now, before the handler changes what was sent.
    Object.assign(this.open.get(invocation) ?? {}, { isRunning: true, request: this.requestOf(invocation) });
    let last: { result: unknown } | undefined;
    return defer(next).pipe(
      tap({
        next: (result) => (last = { result }),
        error: (error: unknown) => this.refused(invocation, error),
        complete: () => this.finish(invocation, failureByStatus(invocation), last?.result),
        // The caller has left, and whether the handler gets done is not known. 499 is nginx's number for that.
        unsubscribe: () =>
          this.finish(
            invocation,
            last || this.handler.streams ? undefined : { outcome: 'error', statusCode: 499, errorCode: undefined },
            last?.result,
          ),
      }),
    );
  }

  private finish(invocation: Invocation, failure: Failure | undefined, result?: unknown): void {
    const call = this.open.get(invocation);
    if (!call) return;
    this.open.delete(invocation);
    const { action, settings, recorder } = this;
    const outcome = failure?.outcome ?? 'success';
    const durationMs = Math.round((performance.now() - call.start) * 100) / 100;
    if (settings.metrics) events.audited.publish({ action, outcome, durationMs });
    const caller = callerOf(invocation.request);
    const organizationId = organizationOfCall(invocation.context);
    recorder.record({
      action,
      level: settings.level ?? 'info',
      ...failure,
      outcome,
      userId: caller?.principal.id,
      userName: organizationId && (caller?.principal.username ?? caller?.principal.email),
      actorId: caller?.credential.actorId,
      organizationId,
      address: plainAddress(invocation.request.ip),
      route: routeName(this.handler),
      durationMs,
      resourceType: settings.resourceType,
      request: call.request ?? this.requestOf(invocation),
      response: settings.includeResponse ? recorder.redactor.clean(result) : undefined,
      data: this.dataOf(invocation, outcome, result),
    });
  }

  private requestOf({ input: { params, query, body } }: Invocation): unknown {
    return this.settings.includeRequest ? this.recorder.redactor.clean({ params, query, body }) : undefined;
  }

  private dataOf(invocation: Invocation, outcome: Outcome, result: unknown): unknown {
    try {
      const data = this.settings.dataExtractor?.({
        ...callContextOf(invocation, callerOf(invocation.request)),
        outcome,
        result,
      });
      if (!isAsync(data)) return this.recorder.redactor.clean(data);
      data.then(undefined, () => undefined);
      this.warn('returned a promise');
      return;
    } catch (error) {
      // Its message may quote the request.
      this.warn(`threw ${error instanceof Error ? error.name : 'something'} on the outcome ${outcome}`);
      return;
    }
  }

  private warn(fault: string): undefined {
    if (!this.hasWarned)
      log.warn(`${this.handler.name}: the dataExtractor of @Audit ${fault}, so the event has no data.`);
    this.hasWarned = true;
  }
}

function responseOf({ route, context }: Invocation): ServerResponse | undefined {
  if (route.handler.transport !== 'http') return undefined;
  const response = context.getArgByIndex<ServerResponse & { raw?: ServerResponse }>(1);
  return response.raw ?? response;
}

function failureByStatus(invocation: Invocation): Failure | undefined {
  const statusCode = responseOf(invocation)?.statusCode ?? 200;
  return statusCode < 400
    ? undefined
    : { outcome: isDenial(statusCode) ? 'denied' : 'error', statusCode, errorCode: undefined };
}
