import type { Duration } from '../core/duration.js';
import type { Role } from '../identity/role-model.js';
import type { Claims } from '../tokens/decode-token.js';

/** A made-up caller. What `roles.hierarchy` and `roles.permissions` imply is added. */
export interface Persona {
  /** Default: `test-user`. */
  id?: string | number;
  username?: string;
  email?: string;
  issuer?: string;
  roles?: readonly Role[];
  permissions?: readonly string[];
  scopes?: readonly string[];
  groups?: readonly string[];
  /** Whether they have signed in with a second factor. */
  mfa?: boolean;
  acr?: string;
  /** How long ago they have signed in. Default: it is not known, which passes no `maxAge`. */
  signedInAgo?: Duration;
  /**
   * Their role in the organization that the request names, or with `of: 'another'` in another one. Default: `testToken`
   * asks the store. A policy needs the organization's `id`.
   */
  member?: {
    role?: string;
    of?: 'this' | 'another';
    id?: string;
    /** The ids of their teams there. */
    teams?: readonly string[];
    /** Those that custom roles give them there. */
    permissions?: readonly string[];
  };
  claims?: Claims;
}

export type Reach = 'allowed' | 'refused' | 'depends on the request';
