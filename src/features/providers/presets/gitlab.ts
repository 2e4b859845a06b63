import type { SignInOptions } from '../../../federation/oidc/oidc.options.js';
import { usualProfile } from '../../../federation/oidc/usual-profile.js';

/**
 * Sign-in with GitLab. For an instance of your own, give its address as `issuer`. Any option may be replaced.
 *
 * @example
 * signIn: { gitlab: gitlab({ clientId, clientSecret }) }
 */
export function gitlab(options: SignInOptions): SignInOptions {
  return {
    issuer: 'https://gitlab.com',
    // Without the scope `email`, it gives the address that the user has chosen to show.
    scopes: ['profile', 'email'],
    profile: (claims) => usualProfile({ ...claims, name: claims.name ?? claims.nickname }),
    ...options,
  };
}
