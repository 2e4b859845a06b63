import type { SignInOptions } from '../../../federation/oidc/oidc.options.js';
import { restricted } from './restricted.js';

export interface GoogleSignInOptions extends SignInOptions {
  /** The Workspace domain, or several. Default: any Google account. */
  hostedDomain?: string | readonly string[] | undefined;
}

/**
 * Sign in with Google. `clientId` is that of a web client. Any option may be replaced.
 *
 * @example
 * signIn: { google: googleSignIn({ clientId, clientSecret, hostedDomain: 'example.com' }) }
 */
export function googleSignIn(options: GoogleSignInOptions): SignInOptions {
  // Google knows no scope `offline_access`, and gives a refresh token only with a consent.
  const parameters: Record<string, string> = options.keepTokens ? { access_type: 'offline', prompt: 'consent' } : {};
  // A private account can have an address at any domain. Only `hd` shows that the domain manages it.
  const restriction = { preset: 'googleSignIn', option: 'hostedDomain', claim: 'hd', hint: 'hd' };
  return restricted({ issuer: 'https://accounts.google.com', parameters }, options, restriction);
}
