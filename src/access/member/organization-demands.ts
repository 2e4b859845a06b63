import { AuthError } from '../../core/auth-error.js';
import type { Clock } from '../../core/clock.js';
import { quote } from '../../core/quote.js';
import type { Principal } from '../../identity/principal.js';
import { type Provenance, provenanceOf } from '../../identity/provenance.js';
import { hasSecondFactor, isRecent } from '../secured/step-up-checks.js';

/** What an organization asks of one member's sign-in. Followers get it as JSON, so its names must never change. */
export interface OrganizationDemands {
  /** With `requireSso`, for a member whom that binds: the connections that count, and where a sign-in through one begins. */
  readonly sso?: { readonly connections: readonly string[]; readonly url: string } | undefined;
  /** With `requireMfa`: the connections whose provider is trusted to ask for a second factor. */
  readonly mfa?: { readonly connections: readonly string[] } | undefined;
  /** In seconds. */
  readonly maxAge?: number | undefined;
}

/** The provider, a second factor, or a new sign-in. */
export type Demand = 'sso' | 'mfa' | 'recent';

/** The first demand that the caller's sign-in does not meet.  */
export function unmetDemand(
  { sso, mfa, maxAge }: OrganizationDemands,
  { claims }: Principal,
  clock: Clock,
): Demand | undefined {
  const { connection = '', connectedAt, hadFactor } = provenanceOf(claims) ?? NO_PROVENANCE;
  if (sso && !sso.connections.includes(connection)) return 'sso';
  if (mfa && !hadFactor && !mfa.connections.includes(connection) && !hasSecondFactor(claims)) return 'mfa';
  // A password or a code must not prolong what only the provider may grant.
  return maxAge === undefined || isRecent(sso ? { auth_time: connectedAt } : claims, maxAge, clock.now())
    ? undefined
    : 'recent';
}

const NO_PROVENANCE: Provenance = {};

const ADVICE = {
  sso: 'This organization needs a sign-in through its own provider.',
  mfa: 'This organization needs a sign-in with a second factor.',
  recent: 'This organization needs a recent sign-in. Sign in again.',
};

/** The refusal of a member whose sign-in is not what their organization asks for. */
export class UnmetDemand extends AuthError {
  /** Where to sign in, if only the organization's provider can mend it. */
  readonly url: string | undefined;

  constructor(
    readonly demand: Demand,
    readonly organizationId: string,
    { sso, maxAge }: OrganizationDemands,
  ) {
    const url = demand === 'mfa' || !sso ? undefined : sso.url + (demand === 'recent' ? '&prompt=login' : '');
    const age = maxAge === undefined ? '' : `, max_age="${maxAge}"`;
    super(demand === 'sso' ? 'sso_required' : 'step_up_required', {
      message: ADVICE[demand],
      detail: `the organization ${quote(organizationId)} has ${{ sso: 'requireSso', mfa: 'requireMfa', recent: 'maxAge' }[demand]}`,
      ...(url !== undefined && { body: { url } }),
      // RFC 9470 §3
      headers: { 'WWW-Authenticate': `Bearer error="insufficient_user_authentication"${age}` },
    });
    this.url = url;
  }
}
