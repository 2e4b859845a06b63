import type { AbstractHttpAdapter } from '@nestjs/core';
import { asList } from '../../core/values.js';
import type { AuthRequest, Reply } from '../../identity/auth-request.js';
import { hideBody } from './large-forms.js';

type Next = (error?: unknown) => void;

interface FastifyRoute {
  url: string;
  method: string | string[];
  onRequest?: unknown;
  bodyLimit?: number;
  errorHandler?: (error: unknown, request: AuthRequest, reply: Reply) => void;
}

interface Fastify {
  addHook(name: 'preHandler', hook: (request: AuthRequest, reply: unknown, done: Next) => void): void;
  addHook(name: 'onRoute', hook: (route: FastifyRoute) => void): void;
}

/** What Nest offers no common way to do on Express and Fastify. All but `afterRoutes` must precede the routes. */
export class HttpPlatform {
  /** Express matches every request against each of these that comes before its route. */
  private readonly errorMiddleware: [path: string, middleware: unknown][] = [];

  constructor(private readonly adapter: AbstractHttpAdapter) {}

  /** Runs after the body is parsed, because a body parser's callbacks can lose the asynchronous context. */
  aroundRequests(wrap: (request: AuthRequest, next: Next) => void): void {
    const hook = (request: AuthRequest, _: unknown, next: Next): void => {
      wrap(request, next);
    };
    if (this.isFastify()) this.adapter.getInstance<Fastify>().addHook('preHandler', hook);
    else this.adapter.use(hook);
  }

  /**
   * Fastify refuses a request that names a content type and has no body. Many clients send that type with every
   * request.
   */
  allowEmptyBody(method: string, path: string): void {
    if (!this.isFastify()) return;
    const dropType = ({ headers }: AuthRequest, _: unknown, done: Next): void => {
      if ((headers['content-length'] ?? '0') === '0' && !('transfer-encoding' in headers))
        delete headers['content-type'];
      done();
    };
    this.adapter.getInstance<Fastify>().addHook('onRoute', (route) => {
      if (route.url === path && route.method === method) route.onRequest = [...asList(route.onRequest ?? []), dropType];
    });
  }

  /**
   * Replaces the errors that arise before a POST route's guards, chiefly the body parser's. `map` returns undefined once it
   * has answered.
   */
  mapEarlyErrors(path: string, map: (error: unknown, request: AuthRequest, reply: Reply) => unknown): void {
    if (!this.isFastify()) {
      const middleware = (error: unknown, request: AuthRequest, reply: Reply, next: Next): void => {
        // Express matches a middleware's path as a prefix, and leaves the rest in url.
        const mapped = request.method === 'POST' && /^\/?(\?|$)/.test(request.url) ? map(error, request, reply) : error;
        if (mapped !== undefined) next(mapped);
      };
      this.errorMiddleware.push([path, middleware]);
      return;
    }
    const fastify = this.adapter.getInstance<Fastify & { errorHandler: NonNullable<FastifyRoute['errorHandler']> }>();
    fastify.addHook('onRoute', (route) => {
      if (route.url !== path || route.method !== 'POST') return;
      route.errorHandler = (error, request, reply): void => {
        const mapped = map(error, request, reply);
        if (mapped !== undefined) fastify.errorHandler(mapped, request, reply);
      };
    });
  }

  /** Keeps Fastify from parsing a route's body. On Express, `readLargeForms` does that. */
  leaveBodyUnread(method: string, path: string): void {
    if (!this.isFastify()) return;
    const hide = (request: AuthRequest, _: unknown, done: Next): void => {
      hideBody(request);
      done();
    };
    this.adapter.getInstance<Fastify>().addHook('onRoute', (route) => {
      if (route.url === path && route.method === method) route.onRequest = [...asList(route.onRequest ?? []), hide];
    });
  }

  /** Does nothing on Express, which has no limit for one route. */
  setBodyLimit(path: string, bytes: number): void {
    if (!this.isFastify()) return;
    this.adapter.getInstance<Fastify>().addHook('onRoute', (route) => {
      if (route.url === path && route.method === 'POST') route.bodyLimit = bytes;
    });
  }

  afterRoutes(): void {
    for (const [path, middleware] of this.errorMiddleware.splice(0)) this.adapter.use(path, middleware);
  }

  private isFastify(): boolean {
    return this.adapter.getType() === 'fastify';
  }
}
