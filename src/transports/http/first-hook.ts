import type { AbstractHttpAdapter } from '@nestjs/core';
import { isAsync, type MaybeAsync } from '../../core/maybe-async.js';
import type { AuthRequest, Reply } from '../../identity/auth-request.js';
import { expressServer } from '../../nest/express.js';
import { fastifyServer } from '../../nest/fastify.js';
import type { HttpServer } from '../../nest/http-server.js';

/** Throws to refuse. */
export type Admit = (request: AuthRequest, reply: Reply) => MaybeAsync<unknown>;

export type Server = HttpServer<AuthRequest, Reply>;

export function serverOf(adapter: AbstractHttpAdapter): Server {
  return adapter.getType() === 'fastify' ? fastifyServer(adapter) : expressServer(adapter);
}

/**
 * Puts `admit` before all else that the server does with a request. A refusal passes the application's CORS handler,
 * which answers a preflight and lets a page read the refusal.
 */
export function admitFirst(server: Server, admit: Admit): void {
  server.prepend((request, reply, next) => {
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
          const cors = server.corsHandler();
          if (cors) cors(request, reply, () => server.fail(error, request, reply, next));
          else server.fail(error, request, reply, next);
        },
      );
    };
    const cors =
      request.method === 'OPTIONS' && 'access-control-request-method' in request.headers && server.corsHandler();
    if (cors) cors(request, reply, judge);
    else judge();
  });
}
