import type { AbstractHttpAdapter } from '@nestjs/core';
import type { AuthRequest, AuthResponse } from '../../identity/auth-request.js';

type Next = (error?: unknown) => void;

interface FastifyRoute {
  url: string;
  method: string | string[];
  errorHandler?: (error: unknown, request: AuthRequest, reply: AuthResponse) => void;
}

interface Fastify {
  addHook(name: 'preHandler', hook: (request: AuthRequest, reply: unknown, done: Next) => void): void;
  addHook(name: 'onRoute', hook: (route: FastifyRoute) => void): void;
}

/** The two things that Nest offers no common way to do on Express and Fastify. Both must precede the routes. */
export class HttpPlatform {
  constructor(private readonly adapter: AbstractHttpAdapter) {}

  /** Runs after the body is parsed, because a body parser's callbacks can lose the asynchronous context. */
  aroundRequests(wrap: (request: AuthRequest, next: Next) => void): void {
    const hook = (request: AuthRequest, _: unknown, next: Next): void => {
      wrap(request, next);
    };
    if (this.isFastify()) this.adapter.getInstance<Fastify>().addHook('preHandler', hook);
    else this.adapter.use(hook);
  }

  /** Replaces the errors that arise before a POST route's guards, which are chiefly the body parser's. */
  mapEarlyErrors(path: string, map: (error: unknown, request: AuthRequest, response: AuthResponse) => unknown): void {
    if (!this.isFastify()) {
      this.adapter.use(path, (error: unknown, request: AuthRequest, response: AuthResponse, next: Next) => {
        // Express matches a middleware's path as a prefix, and leaves the rest in url.
        next(request.method === 'POST' && /^\/?(\?|$)/.test(request.url) ? map(error, request, response) : error);
      });
      return;
    }
    const fastify = this.adapter.getInstance<Fastify & { errorHandler: NonNullable<FastifyRoute['errorHandler']> }>();
    fastify.addHook('onRoute', (route) => {
      if (route.url !== path || route.method !== 'POST') return;
      route.errorHandler = (error, request, reply): void => {
        fastify.errorHandler(map(error, request, reply), request, reply);
      };
    });
  }

  private isFastify(): boolean {
    return this.adapter.getType() === 'fastify';
  }
}
