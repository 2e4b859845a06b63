import type { ExecutionContext } from '@nestjs/common';
import type { Observable } from 'rxjs';
import type { MaybeAsync } from '../core/maybe-async.js';
import type { Caller, IdentifiedRequest } from '../identity/caller.js';
import type { Check, Input, Verdict } from './check.js';
import type { Need, SecuredDeclaration } from './declarations.js';
import type { Handler } from './handler.js';
import type { Recheck } from './late-checks.js';

/** As much of a route as decides whether a credential is meant for it. */
export type RouteDemands = Pick<Route, 'needs' | 'checks'>;

/** A handler with everything that the guard needs to decide on it. */
export interface Route {
  readonly handler: Handler;
  readonly access: 'public' | 'checked' | 'inherited';
  /** For a public route: what becomes of credentials. */
  readonly credentials?: 'ignore' | 'accept' | 'rejectInvalid' | undefined;
  readonly hasOtherCredential?: SecuredDeclaration['hasOtherCredential'];
  readonly needs?: Need | undefined;
  readonly checks: readonly Check[];
  /** Whether some of `checks` also run around the handler. */
  readonly checksLate: boolean;
  readonly description: string;
  readonly aspects: readonly Aspect[];
  /** Whether anything has to run around the handler. */
  readonly isWrapped: boolean;
}

/** One call of a handler, as its transport describes it. */
export interface Invocation {
  readonly route: Route;
  /** What identifies the caller. For a credential with a ceiling, the decider may replace it by a view. */
  request: IdentifiedRequest;
  /** For an entry of `paths`: all that the request has to pass. Default: the route. */
  readonly demands?: RouteDemands | undefined;
  readonly input: Input;
  readonly context: ExecutionContext;
  /** Where the guard leaves the checks that must be asked again after the interceptors. */
  readonly rechecks?: Recheck[] | undefined;
}

/** What runs around a handler without being a rule: a limit, a cache, an audit. */
export interface Aspect {
  /** For the access map. */
  readonly description: string;
  /** Whether it comes from the module's options, and so is on every route. */
  readonly isGlobal?: boolean;
  /** Before the caller is known. */
  before?(invocation: Invocation): MaybeAsync<Verdict>;
  /** After the rules have passed. */
  admitted?(invocation: Invocation, caller: Caller | undefined): MaybeAsync<Verdict>;
  refused?(invocation: Invocation, error: unknown): void;
  /** Around the checks on the handler's result. */
  outer?(invocation: Invocation, next: () => Observable<unknown>): Observable<unknown>;
  /** Within them, right around the handler. */
  inner?(invocation: Invocation, caller: Caller | undefined, next: () => Observable<unknown>): Observable<unknown>;
}
