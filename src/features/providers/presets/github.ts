import { log } from '../../../core/log.js';
import { isList, isRecord } from '../../../core/values.js';
import { isStatus } from '../../../issuers/provider-http.js';
import type { SignInOptions } from '../../../federation/oidc/oidc.options.js';

/**
 * Sign-in with GitHub, which speaks OAuth 2 without OpenID Connect. Any option may be replaced.
 *
 * @example
 * signIn: { github: github({ clientId, clientSecret }) }
 */
export function github(options: SignInOptions): SignInOptions {
  const { userinfoUrl = 'https://api.github.com/user' } = options;
  return {
    authorizationUrl: 'https://github.com/login/oauth/authorize',
    tokenUrl: 'https://github.com/login/oauth/access_token',
    userinfoUrl,
    scopes: ['read:user', 'user:email'],
    // The profile's own email is whatever the user chose to show. Only this list says which are verified.
    async profile({ id, name }, get) {
      const emails = await get(`${userinfoUrl}/emails`).catch((error: unknown) => {
        if (!isStatus(error, 403, 404)) throw error;
        log.warn(
          "GitHub keeps a user's emails back. Ask for the scope user:email, or give the GitHub App the permission to read email addresses.",
        );
      });
      const primary = (isList(emails) ? emails : []).filter(isRecord).find((each) => each.primary === true);
      return {
        subject: id as number,
        name: name as string,
        email: primary?.email as string,
        emailVerified: primary?.verified === true,
      };
    },
    ...options,
  };
}
