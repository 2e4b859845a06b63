/** Stops some of this application's own access tokens before they expire. */
export interface Revocation {
  /** `session` covers the tokens of one session; `subject` covers an account's tokens that have no session. */
  readonly kind: 'session' | 'subject';
  readonly target: string;
  /** Covered are tokens with a lower `gen` (session) or `iat` (subject). Later ones work. */
  readonly below: number;
  /** When the last covered token has expired by itself, in milliseconds. */
  readonly expiresAt: number;
}

/** The `below` of a session that has ended. */
export const EVERY_GENERATION = 2 ** 31 - 1;

/** Two revocations of one target as one, so that the order in which they arrive does not matter. */
export function merged(revocation: Revocation, other: Pick<Revocation, 'below' | 'expiresAt'> | undefined): Revocation {
  return {
    ...revocation,
    below: Math.max(revocation.below, other?.below ?? 0),
    expiresAt: Math.max(revocation.expiresAt, other?.expiresAt ?? 0),
  };
}

/** The longest that an instance may believe what it has cached, in case the announcement of a change is lost. */
export const CACHED_MS = 60_000;
