import type { ExecutionContext } from '@nestjs/common';
import type { AuthError } from '../core/auth-error.js';
import type { MaybeAsync } from '../core/maybe-async.js';
import type { AuthRequest } from './auth-request.js';
import type { Principal } from './principal.js';
import type { VerifiedToken } from './token-cache.js';

/** Who is behind a request. */
export interface Caller {
  /** What the rules judge. Never handed to the application, which gets a copy. */
  readonly principal: Principal;
  /** What `@CurrentUser()` and `request.user` hold. */
  readonly user: unknown;
  /** Nothing for the user of a Passport strategy. */
  readonly token: string | undefined;
  /** Whether this application signed the token. */
  readonly own: boolean;
  /** Where the token's source is configured, for the log. */
  readonly place: string;
  /** Until when, and on whose word, the token holds. */
  readonly verified: VerifiedToken | undefined;
  /** For a credential that is no token: checks it again, for a connection that outlasts `verified`. */
  readonly renew?: () => MaybeAsync<VerifiedToken>;
}

/** The caller, or why there is none. */
export type Identification = Caller | Anonymous;

export interface Anonymous {
  readonly principal?: undefined;
  /** What went wrong. Nothing when no token came. */
  readonly error: unknown;
}

// Registered, so that the ESM and CommonJS builds agree when one process loads both.
export const IDENTIFICATION: unique symbol = Symbol.for('nestjs-secured:identification');

/**
 * A token that came in the transport's own place for one, such as `auth.token` of Socket.IO. Not checked in any way.
 */
export const PRESENTED = Symbol('presented token');

/** Where this transport expects a token, for the log. */
export const EXPECTED = Symbol('expected token');

/**
 * What a rule has found true, and must stay true while a socket or a stream is open. Each gives the refusal once it is
 * not.
 */
export type Standing = Map<string, () => MaybeAsync<AuthError | undefined>>;

export const STANDING = Symbol('standing');

export interface IdentifiedRequest extends AuthRequest {
  [STANDING]?: Standing;
  [IDENTIFICATION]?: Identification;
  [PRESENTED]?: unknown;
  [EXPECTED]?: string;
}

export function callerOf(request: IdentifiedRequest | undefined): Caller | undefined {
  const identification = request?.[IDENTIFICATION];
  return identification?.principal && identification;
}

const REQUEST = Symbol.for('nestjs-secured:request');

/** The request behind a call on any transport. Only the guard can have put it there, never the sender's own data. */
export function requestOf(context: ExecutionContext): IdentifiedRequest | undefined {
  if (context.getType() === 'http') return context.getArgByIndex<IdentifiedRequest>(0);
  return (carrierOf(context) as { [REQUEST]?: IdentifiedRequest } | undefined)?.[REQUEST];
}

export function keepRequest(context: ExecutionContext, request: IdentifiedRequest): void {
  const carrier = carrierOf(context);
  if (carrier) Object.defineProperty(carrier, REQUEST, { value: request, configurable: true });
}

/** The argument that stands for the caller: the socket, the GraphQL context, or the message's context. */
export function carrierOf(context: ExecutionContext): object | undefined {
  const args = context.getArgs<unknown[]>();
  const type = context.getType<string>();
  // A reference resolver has no arguments, and a raw gRPC stream no metadata beside it.
  const index = type === 'graphql' ? args.length - 2 : type === 'rpc' && typeof args[1] === 'object' ? 1 : 0;
  const carrier = args[index];
  return typeof carrier === 'object' && carrier !== null ? carrier : undefined;
}
