import type { SignInOptions } from '../../../federation/oidc/oidc.options.js';

/**
 * Facebook Login. Facebook does not say whether an email is verified, so it does not count as such. Any option may be replaced.
 *
 * @example
 * signIn: { facebook: facebook({ clientId, clientSecret }) }
 */
export function facebook(options: SignInOptions): SignInOptions {
  return {
    authorizationUrl: 'https://www.facebook.com/dialog/oauth',
    tokenUrl: 'https://graph.facebook.com/oauth/access_token',
    userinfoUrl: 'https://graph.facebook.com/me?fields=id,name,email',
    scopes: ['public_profile', 'email'],
    ...options,
  };
}
