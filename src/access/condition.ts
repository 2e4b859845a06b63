import { HttpException } from '@nestjs/common';
import { AuthError } from '../core/auth-error.js';
import { isAsync, type MaybeAsync } from '../core/maybe-async.js';
import { kindOf, reasonOf } from '../core/quote.js';
import type { Fields } from '../core/values.js';
import type { AuthRequest } from '../identity/auth-request.js';
import type { Caller } from '../identity/caller.js';
import { copyOf, type Principal } from '../identity/principal.js';
import type { Call, Verdict } from './check.js';

/** What a condition or an evaluator decides on. Pipes have not run yet, so the request's values are unchecked. */
export interface AccessContext {
  /** What `@CurrentUser()` holds. */
  readonly user: Principal;
  /** The caller as the token describes them, before `toUser`. */
  readonly principal: Principal;
  readonly params: Readonly<Record<string, string | undefined>>;
  readonly query: Readonly<Fields>;
  /** Also a message's payload, and a resolver's arguments. */
  readonly body: Readonly<Fields>;
  /** For a GraphQL field resolver: the object whose field it resolves. */
  readonly parent?: unknown;
  /** Without HTTP, it has only the headers of the handshake or the message. */
  readonly request: AuthRequest;
}

/** A provider that decides for `@Secured({ evaluator })`. Only `true` passes. */
export interface AccessEvaluator {
  canAccess(context: AccessContext): MaybeAsync<boolean>;
}

/** As `AccessContext`, where the caller may be a stranger. */
export interface CallContext extends Omit<AccessContext, 'user' | 'principal'> {
  readonly user: Principal | undefined;
}

export function accessContextOf<Extra extends object>(call: Call, extra?: Extra): AccessContext & Extra {
  const { caller, noteBodyRead } = call;
  const context = {
    ...callContextOf(call, caller),
    user: caller.user as Principal,
    principal: copyOf(caller.principal),
    ...(extra as Extra),
  };
  if (!noteBodyRead) return context;
  return new Proxy(context, {
    get(target, name): unknown {
      if (name === 'body' || name === 'request') noteBodyRead();
      return Reflect.get(target, name);
    },
  });
}

export function callContextOf(
  { request, input }: Pick<Call, 'request' | 'input'>,
  caller: Caller | undefined,
): CallContext {
  return {
    user: caller?.user as Principal | undefined,
    params: (input.params ?? {}) as AccessContext['params'],
    query: (input.query ?? {}) as Fields,
    body: (input.body ?? {}) as Fields,
    // On HTTP the input is the request, whose other members are the application's.
    ...(input !== request && { parent: input.parent }),
    request,
  };
}

/** Asks the application's own code. Only `true` passes; an `HttpException` from it is its own answer to the caller. */
export function ask(name: string, decide: () => unknown, message?: string): MaybeAsync<Verdict> {
  const refuse = (detail: string): AuthError =>
    new AuthError('condition_failed', { message, detail: `${name} ${detail}` });
  const judge = (answer: unknown): Verdict =>
    answer === true ? undefined : refuse(`returned ${answer === false ? 'false' : kindOf(answer)}`);
  const fail = (error: unknown): Verdict => {
    if (error instanceof HttpException) throw error;
    return refuse(`threw: ${reasonOf(error)}`);
  };
  try {
    const answer = decide();
    return isAsync(answer) ? answer.then(judge, fail) : judge(answer);
  } catch (error) {
    return fail(error);
  }
}
