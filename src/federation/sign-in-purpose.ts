import { isRecent } from '../access/secured/step-up-checks.js';
import { personsSession, signedIn } from '../accounts/endpoints/callers.js';
import type { TokenCookies } from '../accounts/sessions/token-cookies.js';
import { AuthError } from '../core/auth-error.js';
import type { Clock } from '../core/clock.js';
import { dataReader } from '../core/values.js';
import type { AuthRequest } from '../identity/auth-request.js';
import { callerOf } from '../identity/caller.js';
import { checkOrigin } from '../identity/csrf.js';
import type { AuthorizationRequest } from './authorization-requests.js';

/** What a trip to the provider is for. Without any of these, it is a plain sign-in. */
export type Purpose = Pick<AuthorizationRequest, 'session' | 'freshSince' | 'confirms' | 'isOfApp'>;

/** Tells the purpose from the address that begins a sign-in, and from the session that comes with it. */
export class SignInPurposes {
  constructor(
    private readonly trustedOrigins: readonly string[],
    private readonly linkMaxAgeSeconds: number | undefined,
    private readonly cookies: TokenCookies | undefined,
    private readonly clock: Clock,
  ) {}

  of(request: AuthRequest): Purpose {
    const now = this.clock.now();
    const asks = (name: string, value: string): boolean => dataReader(name)(request.query) === value;
    // An app opens the system's browser, whose own session has nothing to do with it.
    const isOfApp = this.cookies?.allowsBearer === true && Boolean(dataReader('code_challenge')(request.query));
    const session = isOfApp ? undefined : personsSession(callerOf(request));
    if (asks('confirm', 'true')) {
      // Without cookies a browser brings no session. `/reauthenticate` then compares the accounts.
      if (this.cookies && !isOfApp && !session)
        throw new AuthError('sign_in_refused', { message: 'You are not signed in, so there is nothing to confirm.' });
      return { isOfApp, freshSince: now, confirms: { accountId: session?.accountId } };
    }
    if (asks('prompt', 'login')) return { isOfApp, freshSince: now };
    // A link from another site arrives with the session's cookie too, and must link nothing.
    if (!session || !this.isFromOwnPage(request)) return { isOfApp };
    return asks('link', 'false') || !this.mayLink(request, now) ? { freshSince: now } : { session };
  }

  private mayLink(request: AuthRequest, now: number): boolean {
    const seconds = this.linkMaxAgeSeconds;
    return seconds === undefined || isRecent(signedIn(request).principal.claims, seconds, now);
  }

  private isFromOwnPage({ url, headers }: AuthRequest): boolean {
    try {
      checkOrigin({ method: 'POST', url, headers }, this.trustedOrigins);
      return true;
    } catch {
      return false;
    }
  }
}
