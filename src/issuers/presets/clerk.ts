import type { IssuerOptions } from '../issuer.options.js';
import { withoutLastSlash } from '../discovery.js';
import { preset, type PresetOptions, toBaseUrl } from './preset.js';

export type ClerkOptions = PresetOptions<{
  /** The instance's Frontend API address. */
  issuer: string | undefined;
  /** The origins of your front ends. */
  authorizedParties: readonly string[] | undefined;
}>;

/**
 * Accepts Clerk's session tokens, from the header or the `__session` cookie.
 *
 * @example
 * clerk({ issuer: 'https://clerk.example.com', authorizedParties: ['https://app.example.com'] })
 */
export function clerk(given: ClerkOptions): IssuerOptions {
  return preset('clerk', given, ['issuer', 'authorizedParties'], (options) => {
    const issuer = options.required('issuer', 'authorizedParties').read('issuer', toBaseUrl) ?? '';
    const parties = options.list('authorizedParties')?.map(withoutLastSlash) ?? [];
    return {
      issuer,
      audience: false,
      jwksUri: `${issuer}/.well-known/jwks.json`,
      require: {
        // Native applications send no origin, so their tokens have no `azp`.
        azp: function isInAuthorizedParties(party) {
          return party === undefined || parties.includes(party as string);
        },
        sts: function isNotPending(status) {
          return status !== 'pending';
        },
      },
      profile: { browser: { cookie: '__session', trustedOrigins: parties } },
    };
  });
}
