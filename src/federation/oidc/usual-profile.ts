import { scalarText } from '../../core/values.js';
import type { Claims } from '../../tokens/decode-token.js';
import type { SignInProfile } from '../../accounts/sign-in/sign-in-protocol.js';

/** The claims of OpenID Connect Core §5.1, and `id`, which most other providers have. */
export function usualProfile({ sub, id, email, email_verified: verified, name }: Claims): SignInProfile {
  return {
    subject: (sub ?? id) as string,
    email: email as string,
    emailVerified: scalarText(verified) === 'true',
    name: name as string,
  };
}
