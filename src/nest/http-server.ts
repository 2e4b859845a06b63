import { expectInternals, requireInternals } from './changed-internals.js';

export type Next = (error?: unknown) => void;

export type Middleware<Request, Response> = (request: Request, response: Response, next: Next) => void;

type Routes = readonly { readonly verb: string; readonly paths: readonly string[] }[];

/** What the module needs of Express and of Fastify, and neither of them offers in public. */
export interface HttpServer<Request, Response> {
  /** Puts `hook` before all else that the server does with a request, whenever that was or will be added. */
  prepend(hook: Middleware<Request, Response>): void;
  /** The handler that `enableCors` has added. */
  corsHandler(): Middleware<Request, Response> | undefined;
  /** Hands an error to Nest's filters. */
  fail(error: unknown, request: Request, response: Response, next: Next): void;
  /** Whether this route is on the server, be it Nest's or one such as Swagger UI's. */
  hasRoute(method: string, path: string): boolean;
  /** Runs `work` once the server has loaded its plugins. */
  whenReady(work: () => void): void;
}

/** Another application may share the server, and have some of the same routes. */
export function checkUnmounted(server: Pick<HttpServer<never, never>, 'hasRoute'>, routes: Routes): void {
  // The routers rewrite patterns, so only paths without one are looked up.
  const plain = routes.flatMap(({ verb, paths }) =>
    paths.filter((path) => verb !== 'ALL' && /^[\w/.-]+$/.test(path)).map((path) => ({ verb, path })),
  );
  requireInternals(
    'Nest',
    'the routes were mounted before their rules were added',
    () => plain.length === 0 || !plain.every(({ verb, path }) => server.hasRoute(verb, path)),
  );
}

/** Call it when the option `cors` has been applied. */
export function checkCorsHandler(server: Pick<HttpServer<never, never>, 'corsHandler' | 'whenReady'>): void {
  server.whenReady(() =>
    expectInternals('Nest', 'the refusals of paths have no CORS headers', () => server.corsHandler() !== undefined),
  );
}
