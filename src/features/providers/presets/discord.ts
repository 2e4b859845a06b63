import type { SignInOptions } from '../../../federation/oidc/oidc.options.js';
import { usualProfile } from '../../../federation/oidc/usual-profile.js';

/**
 * Sign-in with Discord. Any option may be replaced.
 *
 * @example
 * signIn: { discord: discord({ clientId, clientSecret }) }
 */
export function discord(options: SignInOptions): SignInOptions {
  return {
    authorizationUrl: 'https://discord.com/oauth2/authorize',
    tokenUrl: 'https://discord.com/api/oauth2/token',
    userinfoUrl: 'https://discord.com/api/users/@me',
    scopes: ['identify', 'email'],
    profile: ({ id, email, verified, global_name: name, username }) =>
      usualProfile({ id, email, email_verified: verified, name: name ?? username }),
    ...options,
  };
}
