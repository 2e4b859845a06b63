import type { AuthRequest } from './auth-request.js';
import type { Principal } from './principal.js';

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

export interface IdentifiedRequest extends AuthRequest {
  [IDENTIFICATION]?: Identification;
}

export function callerOf(request: IdentifiedRequest | undefined): Caller | undefined {
  const identification = request?.[IDENTIFICATION];
  return identification?.principal && identification;
}
