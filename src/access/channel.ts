import type { ExecutionContext } from '@nestjs/common';
import type { Observable } from 'rxjs';
import type { MaybeAsync } from '../core/maybe-async.js';
import type { Caller } from '../identity/caller.js';
import type { Invocation, Route } from './route.js';

/** What the guard needs to know of one transport. */
export interface Channel<V extends Invocation = Invocation> {
  invocationOf(route: Route, context: ExecutionContext): MaybeAsync<V>;
  admitted?(invocation: V, caller: Caller | undefined): void;
  /** Reports a refusal, and gives what to throw. */
  refuse(invocation: V, error: unknown): unknown;
  /** Ends an answer that goes on, when the caller's token ends. */
  follow?(invocation: V, caller: Caller, answer: Observable<unknown>): Observable<unknown>;
}
