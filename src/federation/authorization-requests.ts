import { optionalText } from '../accounts/bodies/body-fields.js';
import { invalidField } from '../accounts/bodies/field-errors.js';
import { returnAddress } from '../accounts/sign-in/return-to.js';
import { AuthError } from '../core/auth-error.js';
import type { Clock } from '../core/clock.js';
import type { AuthRequest, AuthResponse } from '../identity/auth-request.js';
import { readCookie } from '../identity/cookie.js';
import type { OneTimeTokenStore } from '../stores/auth-store.js';
import { OneTimeTokens } from '../stores/one-time-tokens.js';
import { hashOfToken, newOpaqueToken } from '../accounts/opaque-token.js';
import type { SessionRef } from '../accounts/sessions/sessions.js';
import { addCookie } from '../accounts/sessions/token-cookies.js';
import type { Checks } from '../accounts/sign-in/sign-in-protocol.js';

const LIFETIME_SECONDS = 600;

export interface AuthorizationRequest {
  readonly provider: string;
  readonly redirectUri: string;
  readonly returnTo: string;
  /** For a customer's connection: its generation then. */
  readonly generation?: number | undefined;
  /** The session from which an identity is being linked. */
  readonly session?: SessionRef | undefined;
  /** Whether an app has begun it beside `accounts.cookies`, and so is to get a code. */
  readonly isOfApp?: boolean | undefined;
  /** The front end's own PKCE challenge, for the code that it will get. */
  readonly challenge: string | undefined;
  /** When the provider was asked for a new sign-in, if it was. */
  readonly freshSince?: number | undefined;
  /** Only an identity that is linked will do, and with `accountId` only one of that account. */
  readonly confirms?: { readonly accountId?: string | undefined } | undefined;
}

/** The front end's own PKCE challenge, and where the sign-in is to end. `input` holds `code_challenge` and `returnTo`. */
export function readWayBack(
  input: unknown,
  allowed: readonly string[],
  isOfApp: boolean | undefined,
): Pick<AuthorizationRequest, 'challenge' | 'returnTo'> {
  const [requested, challenge] = ['returnTo', 'code_challenge'].map((field) => optionalText(input, field));
  if (challenge !== undefined && !/^[\w-]{43}$/.test(challenge))
    throw invalidField('code_challenge', 'code_challenge must be of the method S256');
  const returnTo = returnAddress(requested, allowed);
  // A script on one of our own pages could read the code there, and so get the tokens that cookies keep from it.
  if (isOfApp && returnTo.startsWith('/'))
    throw invalidField('returnTo', 'returnTo must be the whole address of an app, since there is a code_challenge');
  return { returnTo, challenge };
}

/**
 * Sign-ins that wait for the provider. They are in the store, so that any instance can finish one. The PKCE verifier is
 * in a cookie, so that only the browser that began one can (RFC 9700 §4.7).
 */
export class AuthorizationRequests {
  private readonly waiting: OneTimeTokens<AuthorizationRequest & Pick<Checks, 'nonce'>>;

  constructor(store: OneTimeTokenStore, clock: Clock) {
    this.waiting = new OneTimeTokens(store, 'sign-in', clock);
  }

  newChecks(redirectUri: string): Checks {
    return { state: newOpaqueToken().text, nonce: newOpaqueToken().text, verifier: newOpaqueToken().text, redirectUri };
  }

  async keep(pending: AuthorizationRequest, { state, nonce, verifier }: Checks, response: AuthResponse): Promise<void> {
    const token = { hash: hashOfToken(`${state} ${verifier}`), details: { ...pending, nonce } };
    await this.waiting.keep(token, LIFETIME_SECONDS * 1000);
    setCookie(response, state, pending, verifier, LIFETIME_SECONDS);
  }

  hasCookie(state: string, { headers }: AuthRequest): boolean {
    return [true, false].some((secure) => readCookie(headers.cookie, cookieName(state, secure)) !== undefined);
  }

  /** Without a response on which to clear its cookie, the sign-in goes on waiting. */
  async take(
    provider: string,
    state: string,
    request: AuthRequest,
    response: AuthResponse | undefined,
  ): Promise<{ pending: AuthorizationRequest; checks: Checks }> {
    for (const secure of [true, false]) {
      const verifier = readCookie(request.headers.cookie, cookieName(state, secure));
      if (verifier === undefined) continue;
      const hash = hashOfToken(`${state} ${verifier}`);
      const pending = (await (response ? this.waiting.take(hash) : this.waiting.find(hash)))?.details;
      if (!pending) continue;
      if (response) setCookie(response, state, pending, '', 0);
      // A subdomain could plant the cookie without its prefix.
      if (pending.provider === provider && isSecure(pending) === secure)
        return { pending, checks: { state, verifier, nonce: pending.nonce, redirectUri: pending.redirectUri } };
    }
    throw new AuthError('csrf_failed', {
      message: 'This sign-in has expired, was finished already, or began in another browser. Start again.',
      detail: 'the state is unknown or old, or its cookie did not come',
    });
  }
}

const isSecure = ({ redirectUri }: AuthorizationRequest): boolean => redirectUri.startsWith('https:');

// One for each sign-in, so that two tabs do not spoil each other's.
function cookieName(state: string, secure: boolean): string {
  return `${secure ? '__Host-' : ''}sign_in_${hashOfToken(state).slice(0, 12)}`;
}

// The cookie is Lax, because the browser comes back from another site.
function setCookie(
  response: AuthResponse,
  state: string,
  pending: AuthorizationRequest,
  value: string,
  seconds: number,
): void {
  const secure = isSecure(pending);
  addCookie(
    response,
    `${cookieName(state, secure)}=${value}; Max-Age=${seconds}; Path=/; HttpOnly; SameSite=Lax${secure ? '; Secure' : ''}`,
  );
}
