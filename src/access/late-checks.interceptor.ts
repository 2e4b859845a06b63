import type { CallHandler, ExecutionContext, NestInterceptor } from '@nestjs/common';
import { INTERCEPTORS_METADATA } from '@nestjs/common/constants.js';
import { catchError, concatMap, type Observable } from 'rxjs';
import { type Call, type Check, firstRefusal } from './check.js';
import type { Handler } from './handler.js';

/** What the guard leaves for the interceptor. */
export interface LateChecks {
  readonly call: Call;
  readonly checks: readonly Check[];
  /** Reports a refusal, and gives what to throw. */
  refuse(error: unknown): unknown;
}

const pending = new WeakMap<object, LateChecks>();

export function deferChecks(late: LateChecks): void {
  pending.set(late.call.request, late);
}

/** Runs the checks that need more than a guard can see. It holds no state, so applications can share it. */
const interceptor: NestInterceptor = {
  intercept(context: ExecutionContext, next: CallHandler): Observable<unknown> {
    const late = pending.get(context.getArgByIndex<object>(0));
    if (!late) return next.handle();
    const { call, checks } = late;
    for (const check of checks) {
      const refusal = check.retest?.(call);
      if (refusal) throw late.refuse(refusal);
    }
    return next.handle().pipe(
      catchError((error: unknown) => {
        const mapped = checks.reduce((each, check) => check.mapError?.(each) ?? each, error);
        throw mapped === error ? error : late.refuse(mapped);
      }),
      concatMap(async (result: unknown) => {
        const refusal = await firstRefusal(checks, (check) => check.testResult?.(call, result));
        if (refusal) throw late.refuse(refusal);
        return result;
      }),
    );
  },
};

/** Puts the interceptor innermost, where it sees the handler's own result. Only handlers that need it pay for it. */
export function attachLateChecks({ functions }: Handler): void {
  for (const target of functions) {
    if (!interceptorsOf(target).includes(interceptor)) {
      Reflect.defineMetadata(INTERCEPTORS_METADATA, [...interceptorsOf(target), interceptor], target);
    }
  }
}

export function hasInterceptors({ type, functions }: Handler): boolean {
  return [type, ...functions].some((target) => interceptorsOf(target).length > 0);
}

function interceptorsOf(target: object): unknown[] {
  return (Reflect.getMetadata(INTERCEPTORS_METADATA, target) ?? []) as unknown[];
}
