import type { CallHandler, ExecutionContext, NestInterceptor } from '@nestjs/common';
import type { Observable } from 'rxjs';
import { appendEnhancer, enhancersOf } from '../nest/enhancers.js';
import type { Handler } from './handler.js';

/** Runs in place of a handler, which `next` calls. */
export type HandlerWrapper = (next: () => Observable<unknown>) => Observable<unknown>;

const pending = new WeakMap<object, HandlerWrapper>();

// What the guard and the interceptor of one call both see. On HTTP, Nest gives each its own list of arguments.
const keyOf = (context: ExecutionContext): object =>
  context.getType() === 'http' ? context.getArgByIndex<object>(0) : context.getArgs();

export function wrapWith(context: ExecutionContext, wrapper: HandlerWrapper): void {
  pending.set(keyOf(context), wrapper);
}

/** Runs what the guard left for it. It holds no state, so applications can share it. */
const interceptor: NestInterceptor = {
  intercept: (context: ExecutionContext, next: CallHandler) =>
    pending.get(keyOf(context))?.(() => next.handle()) ?? next.handle(),
};

/** Puts the interceptor innermost, where it sees the handler's own result. Only handlers that need it pay for it. */
export function attachWrapper({ functions }: Handler): void {
  for (const target of functions) appendEnhancer('interceptors', target, interceptor);
}

export function hasInterceptors({ type, functions }: Handler): boolean {
  return [type, ...functions].some((target) =>
    enhancersOf('interceptors', target).some((each) => each !== interceptor),
  );
}
