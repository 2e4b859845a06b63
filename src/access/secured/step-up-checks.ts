import { AuthError } from '../../core/auth-error.js';
import type { Clock } from '../../core/clock.js';
import { quote } from '../../core/quote.js';
import type { Caller } from '../../identity/caller.js';
import { timeOf } from '../../tokens/claim-checks.js';
import type { Claims } from '../../tokens/decode-token.js';
import type { Check } from '../check.js';

/** Whether the person behind a token has signed in within the last `seconds`. */
export function isRecent({ auth_time: time }: Claims, seconds: number, now: number): boolean {
  // The claim counts whole seconds.
  return now < timeOf(time) + (seconds + 1) * 1000;
}

export function signedInWithin(seconds: number, message: string | undefined, clock: Clock): Check {
  const description = `signed in within ${seconds} s`;
  const passes = ({ principal }: Caller): boolean => isRecent(principal.claims, seconds, clock.now());
  // RFC 9470 §3
  const headers = {
    'WWW-Authenticate': `Bearer error="insufficient_user_authentication", max_age="${Math.floor(seconds)}"`,
  };
  return {
    description,
    foresee: passes,
    observe: ({ principal }) => principal.claims.auth_time,
    test({ caller }) {
      if (passes(caller)) return undefined;
      return new AuthError('step_up_required', {
        message: message ?? 'This needs a recent sign-in. Sign in again.',
        detail: `expected an auth_time within ${seconds} s, received ${quote(caller.principal.claims.auth_time)}`,
        headers,
      });
    },
  };
}
