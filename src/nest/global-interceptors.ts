import type { CallHandler, ExecutionContext, NestInterceptor } from '@nestjs/common';
import type { ApplicationConfig } from '@nestjs/core';
import { from, isObservable, mergeAll, mergeMap, type Observable, of } from 'rxjs';
import { isRecord } from '../core/values.js';
import { requireInternals } from './changed-internals.js';

export function hasGlobalInterceptors(config: ApplicationConfig): boolean {
  return config.getGlobalInterceptors().length + config.getGlobalRequestInterceptors().length > 0;
}

/**
 * Keeps the application's global interceptors, such as a cache, from answering in place of the handlers for which `mustRun`
 * holds. They still see those calls, and may change the answers. Must run before Nest mounts the routes.
 */
export function forbidShortCircuits(config: ApplicationConfig, mustRun: (context: ExecutionContext) => boolean): void {
  const wrap = (interceptor: NestInterceptor): NestInterceptor =>
    Object.assign(Object.create(interceptor) as object, {
      intercept: (context: ExecutionContext, next: CallHandler) =>
        mustRun(context) ? throughHandler(interceptor, context, next) : interceptor.intercept(context, next),
    });

  const singletons = config.getGlobalInterceptors();
  const wrapped = singletons.map(wrap);
  singletons.splice(0, Infinity, ...wrapped);

  const scoped = config.getGlobalRequestInterceptors();
  for (const [index, wrapper] of scoped.entries()) {
    const getInstanceByContextId: typeof wrapper.getInstanceByContextId = (...args) => {
      const host = wrapper.getInstanceByContextId(...args);
      return isRecord(host.instance) ? { ...host, instance: wrap(host.instance) } : host;
    };
    scoped[index] = Object.assign(Object.create(wrapper) as typeof wrapper, { getInstanceByContextId });
  }

  requireInternals(
    'Nest',
    "a global interceptor could answer in place of a handler whose answer is the caller's own",
    () =>
      config.getGlobalInterceptors().every((each) => wrapped.includes(each)) &&
      config.getGlobalRequestInterceptors().every((each) => Object.hasOwn(each, 'getInstanceByContextId')),
  );
}

function throughHandler(
  interceptor: NestInterceptor,
  context: ExecutionContext,
  next: CallHandler,
): Observable<unknown> {
  let hasRun = false;
  const handle = (): Observable<unknown> => {
    hasRun = true;
    return next.handle();
  };
  const answer: Observable<unknown> | Promise<Observable<unknown>> = interceptor.intercept(context, { handle });
  return (isObservable(answer) ? answer : from(answer).pipe(mergeAll())).pipe(
    mergeMap((value: unknown) => (hasRun ? of(value) : next.handle())),
  );
}

/** Nest's `CacheInterceptor` keys answers by their address alone, unless a subclass says otherwise. */
export function cachesByAddress(interceptor: unknown): boolean {
  const owner = prototypesOf(interceptor).find((each) => Object.hasOwn(each, 'trackBy'));
  return owner?.constructor.name === 'CacheInterceptor';
}

export function isCacheInterceptor(interceptor: unknown): boolean {
  return prototypesOf(interceptor).some((each) => each.constructor.name === 'CacheInterceptor');
}

function prototypesOf(enhancer: unknown): object[] {
  const first = (typeof enhancer === 'function' ? enhancer.prototype : Object.getPrototypeOf(enhancer)) as
    | object
    | null;
  return first ? [first, ...prototypesOf(first)] : [];
}

export function hasGlobalInterceptor(config: ApplicationConfig, test: (interceptor: unknown) => boolean): boolean {
  return config.getGlobalInterceptors().some(test);
}
