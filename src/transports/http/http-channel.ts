import { type ExecutionContext, HttpException } from '@nestjs/common';
import { type Observable, of, throwError } from 'rxjs';
import type { Channel } from '../../access/channel.js';
import { routeName } from '../../access/handler.js';
import type { Refusals } from '../../access/refusals.js';
import type { Invocation, Route } from '../../access/route.js';
import type { AuthRequest, AuthResponse } from '../../identity/auth-request.js';
import type { Caller } from '../../identity/caller.js';
import { standingOf, type TokenWatch } from '../../identity/token-watch.js';
import { untilEnded } from '../until-ended.js';

export class HttpChannel implements Channel {
  constructor(
    private readonly refusals: Refusals,
    private readonly watch: TokenWatch,
  ) {}

  invocationOf(route: Route, context: ExecutionContext): Invocation {
    const request = context.getArgByIndex<AuthRequest>(0);
    return { route, request, input: request, context, rechecks: route.checksLate ? [] : undefined };
  }

  refuse({ route, request, context }: Invocation, error: unknown): unknown {
    // Once a stream has begun, it is too late for headers.
    const response = context.getArgByIndex<AuthResponse & { headersSent?: boolean }>(1);
    return this.refusals.reportHttp(error, route, request, response.headersSent ? undefined : response);
  }

  follow({ route, request }: Invocation, caller: Caller, answer: Observable<unknown>): Observable<unknown> {
    if (!route.handler.streams) return answer;
    return untilEnded(
      answer,
      (end) => this.watch.hold(caller, end, standingOf(request)),
      (reason) => {
        const refusal = this.refusals.report(reason, routeName(route.handler), request);
        // Nest's own error event would carry the message alone, without the code.
        return refusal instanceof HttpException
          ? of({ type: 'error', data: refusal.getResponse() })
          : throwError(() => refusal);
      },
    );
  }
}
