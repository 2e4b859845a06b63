import { AuthError } from '../core/auth-error.js';
import { quote } from '../core/quote.js';
import { asList, idText } from '../core/values.js';
import type { Claims } from './decode-token.js';
import { TOKEN_USE } from './token-use.js';

/** What a source's tokens must satisfy besides their signature. */
export interface ClaimPolicy {
  /** Where the source is configured, for the log. */
  readonly place: string;
  readonly audiences: readonly string[] | undefined;
  /** The claims of which one must hold an audience. */
  readonly audienceClaims: readonly string[];
  readonly clockSkewMs: number;
  readonly requireExpiry: boolean;
  readonly requirements: readonly Requirement[];
}

export interface Requirement {
  readonly claim: string;
  readonly expected: string;
  read(claims: Claims): unknown;
  accepts(value: unknown, claims: Claims): boolean;
}

/** Throws the refusal, or returns the time in milliseconds at which the token stops being valid. */
export function checkClaims(claims: Claims, policy: ClaimPolicy, requireExpiry: boolean, now: number): number {
  if (claims.exp === undefined && requireExpiry) {
    throw new AuthError('token_rejected', { detail: `the token has no exp, which ${policy.place} requires` });
  }
  const expiresAt = checkTimes(claims, policy, now);
  checkAudience(claims, policy);
  return expiresAt;
}

/** A time claim in milliseconds, or `NaN`. Some issuers write fractions, some write strings. */
export function timeOf(value: unknown): number {
  const seconds = typeof value === 'string' && /^\d+(\.\d+)?$/.test(value) ? Number(value) : value;
  return Number.isFinite(seconds) ? (seconds as number) * 1000 : NaN;
}

// RFC 8725 §3.11: logout tokens, DPoP proofs and the like declare their kind, and the same keys sign them.
export function checkType(type: unknown): void {
  if (typeof type === 'string' && /\+jwt$/i.test(type) && !/^(application\/)?at\+jwt$/i.test(type)) {
    throw new AuthError('token_rejected', { detail: `expected an access token, received the type ${quote(type)}` });
  }
}

// RFC 7519 §4.1.4 and §4.1.5
export function checkTimes(claims: Claims, { place, clockSkewMs }: ClaimPolicy, now: number): number {
  const expiry = claims.exp === undefined ? Infinity : timeOf(claims.exp);
  const start = claims.nbf === undefined ? -Infinity : timeOf(claims.nbf);
  if (Number.isNaN(expiry) || Number.isNaN(start)) {
    const detail = `expected times in seconds, received exp ${quote(claims.exp)} and nbf ${quote(claims.nbf)}`;
    throw new AuthError('token_rejected', { detail });
  }
  if (now >= expiry + clockSkewMs) {
    throw new AuthError('token_expired', { detail: `it expired ${Math.round((now - expiry) / 1000)} s ago` });
  }
  if (now < start - clockSkewMs) {
    const detail = `it starts in ${Math.round((start - now) / 1000)} s. Check the clocks, or raise ${place}.clockSkew`;
    throw new AuthError('token_not_yet_valid', { detail });
  }
  return expiry + clockSkewMs;
}

// RFC 7519 §4.1.3
export function checkAudience(claims: Claims, { place, audiences, audienceClaims }: ClaimPolicy): void {
  if (!audiences) return;
  const isOurs = (audience: unknown): boolean => audiences.includes(idText(audience) ?? '');
  if (audienceClaims.some((claim) => asList(claims[claim]).some(isOurs))) return;
  const received = audienceClaims.map((claim) => `${quote(claims[claim])}${claim === 'aud' ? '' : ` in ${claim}`}`);
  throw new AuthError('audience_mismatch', {
    detail: `expected the audience ${audiences.map(quote).join(' or ')}, received ${received.join(' and ')}. Check ${place}.audience`,
  });
}

export function checkRequirements(claims: Claims, { place, requirements }: ClaimPolicy, isProofChecked = false): void {
  if (claims.token_use === TOKEN_USE.id)
    throw new AuthError('token_rejected', { detail: 'expected an access token, received an ID token' });
  // RFC 9449 §7.2, RFC 8705 §3: its issuer counts on a stolen one being useless, and nothing here asks for the proof.
  if (
    !isProofChecked &&
    claims.cnf !== undefined &&
    claims.cnf !== null &&
    !requirements.some(({ claim }) => /^cnf(\.|$)/.test(claim))
  ) {
    throw new AuthError('token_rejected', {
      detail: `the token is bound to a key (cnf). Set the issuer's dpop to true. If a gateway checks the proof, name cnf in the issuer's require. Check ${place}`,
    });
  }
  for (const requirement of requirements) {
    const value = requirement.read(claims);
    if (requirement.accepts(value, claims)) continue;
    throw new AuthError('token_rejected', {
      detail: `expected ${requirement.claim} to ${requirement.expected}, received ${quote(value)}. Check ${place}.require`,
    });
  }
}
