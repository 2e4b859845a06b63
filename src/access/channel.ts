import type { ExecutionContext } from '@nestjs/common';
import type { Observable } from 'rxjs';
import type { MaybeAsync } from '../core/maybe-async.js';
import type { Caller } from '../identity/caller.js';
import type { Visit } from './gatekeeper.js';
import type { Route } from './rule-compiler.js';

/** What the guard needs to know of one transport. */
export interface Channel<V extends Visit = Visit> {
  visit(route: Route, context: ExecutionContext): MaybeAsync<V>;
  admitted?(visit: V): void;
  /** Reports a refusal, and gives what to throw. */
  refuse(visit: V, error: unknown): unknown;
  /** Ends an answer that goes on, when the caller's token ends. */
  follow?(visit: V, caller: Caller, answer: Observable<unknown>): Observable<unknown>;
}
