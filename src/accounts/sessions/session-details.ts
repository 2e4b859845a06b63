import type { SessionRecord } from '../../stores/auth-store.js';

/** The customer's connection that a sign-in has come through. It is stored as JSON, so its names must never change. */
export interface SessionConnection {
  readonly id: string;
  /** The session ends when the connection's rises. */
  readonly generation: number;
  /** When the provider last saw the user's credentials. */
  readonly authTime: number;
}

/** What a session keeps. It is stored as JSON, and earlier releases have stored less. So its names must never change. */
export interface SessionDetails {
  readonly address?: string | undefined;
  readonly userAgent?: string | undefined;
  /** How the user has last proved who they are, and when. */
  readonly amr?: readonly string[];
  readonly authTime?: number | undefined;
  /** When a provider wants the session to end. */
  readonly endsAt?: number | undefined;

  readonly connection?: SessionConnection | undefined;
  /** For a handler with `@Login`: its name, and the name that finds a user who cannot be found by id. */
  readonly handler?: string | undefined;
  readonly login?: string | undefined;

  /** This and the rest are of a session that an OAuth client holds. */
  readonly clientId?: string;
  readonly clientVersion?: number;
  readonly scopes?: readonly string[];
  readonly audiences?: readonly string[] | undefined;
  readonly dpopKey?: string | undefined;
  /** The session in which the user has approved it, and when that began. */
  readonly parent?: string;
  readonly signedInAt?: number | undefined;
}

export function sessionDetails({ details }: Pick<SessionRecord, 'details'>): SessionDetails {
  return details;
}
