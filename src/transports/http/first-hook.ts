import type { AbstractHttpAdapter } from '@nestjs/core';
import { isAsync, type MaybeAsync } from '../../core/maybe-async.js';
import { BootError } from '../../core/problems.js';
import type { AuthRequest, Reply } from '../../identity/auth-request.js';

type Next = (error?: unknown) => void;
type Middleware = (request: AuthRequest, reply: Reply, next: Next) => void;

/** Throws to refuse. */
export type Admit = (request: AuthRequest, reply: Reply) => MaybeAsync<unknown>;

interface Express {
  use(middleware: Middleware): void;
  router: { stack: { handle: Middleware; route?: { path: unknown } }[] };
}

interface Fastify {
  errorHandler(error: unknown, request: AuthRequest, reply: Reply): void;
  hasRoute(route: { method: string; url: string }): boolean;
}

/** Puts `admit` before all else that the server does with a request, whenever that was or will be added. */
export function admitFirst(adapter: AbstractHttpAdapter, admit: Admit): void {
  if (adapter.getType() === 'fastify') {
    const fastify = adapter.getInstance<Fastify>();
    // Nest 12 runs the hook of @fastify/cors itself, and Nest 11 leaves it among Fastify's.
    const cors = (): Middleware | undefined =>
      (Reflect.get(adapter, 'corsHook') as Middleware | undefined) ??
      hooksOf(fastify).find(({ name }) => name === 'handleCors');
    // The root's handler, because a route that is older than Nest's has Fastify's own.
    prependHook(
      fastify,
      refusing(admit, cors, (error, request, reply) => fastify.errorHandler(error, request, reply)),
    );
    return;
  }
  const express = adapter.getInstance<Express>();
  const { stack } = express.router;
  const cors = (): Middleware | undefined => stack.find(({ handle }) => handle.name === 'corsMiddleware')?.handle;
  express.use(refusing(admit, cors, (error, _request, _reply, next) => next(error)));
  stack.unshift(...stack.splice(-1));
}

/** Whether a GET route has been put on the server itself, as Swagger UI's are. */
export function hasOwnRoute(adapter: AbstractHttpAdapter, url: string): boolean {
  return adapter.getType() === 'fastify'
    ? adapter.getInstance<Fastify>().hasRoute({ method: 'GET', url })
    : adapter.getInstance<Express>().router.stack.some(({ route }) => route?.path === url);
}

/** A refusal passes the application's CORS handler, which answers a preflight and lets a page read the refusal. */
function refusing(
  admit: Admit,
  corsHandler: () => Middleware | undefined,
  fail: (error: unknown, request: AuthRequest, reply: Reply, next: Next) => void,
): Middleware {
  return (request, reply, next) => {
    const judge = (): void => {
      const admission = admit(request, reply);
      if (!isAsync(admission)) {
        next();
        return;
      }
      admission.then(
        () => next(),
        (reason: unknown) => {
          // To Express, nothing and the words "route" and "router" mean that the request goes on.
          const error = reason instanceof Error ? reason : new Error('A rule of paths failed.', { cause: reason });
          const cors = corsHandler();
          if (cors) cors(request, reply, () => fail(error, request, reply, next));
          else fail(error, request, reply, next);
        },
      );
    };
    const cors = request.method === 'OPTIONS' && 'access-control-request-method' in request.headers && corsHandler();
    if (cors) cors(request, reply, judge);
    else judge();
  };
}

// Fastify can only append hooks, and the one that runs middleware is there before any module.
function prependHook(fastify: object, hook: Middleware): void {
  hooksOf(fastify).unshift(hook);
  for (const child of internalOf(fastify, 'fastify.children') as object[]) prependHook(child, hook);
}

function hooksOf(fastify: object): Middleware[] {
  return (internalOf(fastify, 'fastify.hooks') as { onRequest: Middleware[] }).onRequest;
}

function internalOf(fastify: object, name: string): unknown {
  const key = Object.getOwnPropertySymbols(fastify).find(({ description }) => description === name);
  if (key) return Reflect.get(fastify, key);
  throw new BootError(["paths: cannot come before this Fastify version's middleware. Use Fastify 5, or remove paths."]);
}
