import { withoutLastSlash } from '../discovery.js';
import type { IssuerOptions } from '../issuer.options.js';
import { preset, type PresetOptions, toBaseUrl } from './preset.js';

export type Auth0Options = PresetOptions<{
  /** The tenant's domain, or its custom domain. */
  domain: string | undefined;
  /** The API's identifier. */
  audience: IssuerOptions['audience'];
  /** What an Action puts before `roles`, `groups` and `email`, such as `https://example.com/`. */
  namespace?: string | undefined;
}>;

/**
 * Accepts Auth0's access tokens for one API.
 *
 * @example
 * auth0({ domain: 'shop.eu.auth0.com', audience: 'https://api.example.com', namespace: 'https://example.com/' })
 */
export function auth0(given: Auth0Options): IssuerOptions {
  return preset('auth0', given, ['domain', 'namespace'], (options) => {
    const namespace = options.required('domain', 'audience').text('namespace');
    const named = (claim: string): string[] => [
      ...new Set([`${withoutLastSlash(namespace ?? '')}/${claim}`, `${namespace ?? ''}${claim}`]),
    ];
    return {
      issuer: `${options.read('domain', toBaseUrl) ?? ''}/`,
      audience: undefined,
      claims:
        namespace === undefined
          ? { roles: () => [] }
          : { roles: named('roles'), groups: named('groups'), email: ['email', ...named('email')] },
      profile: {
        hint: (token) =>
          token
            ? undefined
            : "Auth0 gives an opaque or encrypted token to a client that asks for no audience. Have it send the API's identifier as audience",
      },
    };
  });
}
