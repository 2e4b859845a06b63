import type { EventEmitter } from 'node:events';
import type { ExecutionContext } from '@nestjs/common';
import { type Observable, throwError } from 'rxjs';
import type { Channel } from '../../access/channel.js';
import type { Refusals } from '../../access/refusals.js';
import type { Invocation, Route } from '../../access/route.js';
import { hasMethods, isRecord } from '../../core/values.js';
import { type Caller, EXPECTED, type IdentifiedRequest, PRESENTED } from '../../identity/caller.js';
import { carrierOf } from '../../identity/kept-requests.js';
import { standingOf, type TokenWatch } from '../../identity/token-watch.js';
import { type Refused, toRefused } from '../refused.js';
import { untilEnded } from '../until-ended.js';
import { headersOf, isGrpc } from './message-headers.js';
import { RabbitDeliveries } from './rabbit-deliveries.js';
import { grpcStatus, unanswered } from './rpc-refusal.js';

const IN_A_MESSAGE = "expected a token as authorization in the message's headers, its metadata or its payload";

export class RpcChannel implements Channel {
  readonly deliveries = new RabbitDeliveries();
  /** One event reaches several handlers. */
  private readonly requests = new WeakMap<object, IdentifiedRequest>();

  constructor(
    private readonly refusals: Refusals,
    private readonly watch: TokenWatch,
  ) {}

  invocationOf(route: Route, context: ExecutionContext): Invocation {
    const body = context.getArgByIndex<unknown>(0);
    const carrier = carrierOf(context) ?? {};
    const request =
      this.requests.get(carrier) ?? requestFor(route, carrier === body && !isRawCall(body) ? {} : carrier, body);
    this.requests.set(carrier, request);
    return { route, context, request, input: { body } };
  }

  refuse(invocation: Invocation, error: unknown): Refused {
    const refused = toRefused(this.refusals, invocation, error);
    const isEvent = invocation.route.handler.verb === 'EVENT';
    if (isEvent) unanswered.add(refused);
    this.deliveries.reject(invocation.context.getArgByIndex(1), isEvent && refused.status >= 500);
    return refused;
  }

  follow(invocation: Invocation, caller: Caller, answer: Observable<unknown>): Observable<unknown> {
    if (invocation.route.handler.verb === 'EVENT') return answer;
    const [first, , call] = invocation.context.getArgs<unknown[]>();
    const hold = (end: (reason: unknown) => void): (() => void) =>
      this.watch.hold(caller, end, standingOf(invocation.request));
    const ending = (reason: unknown): Refused => toRefused(this.refusals, invocation, reason);
    if (!isRawCall(first))
      return untilEnded(answer, hold, (reason) => throwError(() => ending(reason)), !isRawCall(call));

    // The handler has returned long before a raw stream ends.
    const release = hold((reason) =>
      failRawCall(first, invocation.context.getArgByIndex(1), grpcStatus(ending(reason))),
    );
    for (const event of ['cancelled', 'close']) first.once(event, release);
    return answer;
  }
}

function requestFor({ handler }: Route, context: object, payload: unknown): IdentifiedRequest {
  const headers = headersOf(context);
  const token = headers.authorization ?? (isGrpc(context) ? undefined : takeFromPayload(payload));
  // Another scheme, such as Basic, is for a Passport strategy.
  const isOtherScheme = typeof token === 'string' && /^(?!bearer )\w+ /i.test(token);
  const url = handler.paths[0] ?? '';
  return {
    method: handler.verb,
    url,
    headers,
    [PRESENTED]: isOtherScheme ? undefined : token,
    [EXPECTED]: IN_A_MESSAGE,
  };
}

// Taken out, so that no handler stores or logs it, and no pipe trips over it. Other values may be the application's own data.
function takeFromPayload(payload: unknown): unknown {
  if (!isRecord(payload)) return undefined;
  const { authorization } = payload;
  if (typeof authorization === 'string' && /^([Bb]earer |eyJ)/.test(authorization)) delete payload.authorization;
  return authorization;
}

/** A gRPC call that streams in either direction. */
function isRawCall(value: unknown): value is EventEmitter {
  return isGrpc(value) && hasMethods(value, 'pipe');
}

// With one answer it has a callback. Unread requests are dropped, so that the handler hears no more of them.
function failRawCall(call: EventEmitter, callback: unknown, status: object): void {
  call.removeAllListeners('data');
  if (typeof callback === 'function') (callback as (error: object) => void)(status);
  else call.emit('error', status);
}
