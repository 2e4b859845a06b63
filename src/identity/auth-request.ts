import type { IncomingHttpHeaders } from 'node:http';

/** What Express's and Fastify's requests have in common. Cast it to your platform's type for more. */
export interface AuthRequest {
  method: string;
  url: string;
  headers: IncomingHttpHeaders;
  ip?: string | undefined;
  params?: unknown;
  query?: unknown;
  body?: unknown;
  user?: unknown;
}

export interface AuthResponse {
  header(name: string, value: string): unknown;
}

/** What Express's and Fastify's responses have in common. */
export interface Reply extends AuthResponse {
  status(code: number): Reply;
  send(body?: unknown): unknown;
}
