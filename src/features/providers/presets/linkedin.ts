import type { SignInOptions } from '../../../federation/oidc/oidc.options.js';

/**
 * Sign In with LinkedIn using OpenID Connect, which has neither PKCE nor a nonce. Any option may be replaced.
 *
 * @example
 * signIn: { linkedin: linkedin({ clientId, clientSecret }) }
 */
export function linkedin(options: SignInOptions): SignInOptions {
  return { issuer: 'https://www.linkedin.com/oauth', authMethod: 'post', pkce: false, nonce: false, ...options };
}
