import type { IssuerOptions } from '../issuer.options.js';
import { preset, type PresetOptions, verifiedEmail } from './preset.js';

export type GoogleOptions = PresetOptions<{
  /** The OAuth client, or several. */
  clientId: string | readonly string[] | undefined;
  /** The Workspace domain, or several. Default: any Google account. */
  hostedDomain?: string | readonly string[] | undefined;
}>;

/**
 * Accepts Google's ID tokens.
 *
 * @example
 * google({ clientId: process.env.GOOGLE_CLIENT_ID, hostedDomain: 'example.com' })
 */
export function google(given: GoogleOptions): IssuerOptions {
  return preset('google', given, ['clientId', 'hostedDomain'], (options) => {
    const domains = options.required('clientId').neverUndefined('hostedDomain').list('hostedDomain');
    return {
      issuer: ['https://accounts.google.com', 'accounts.google.com'],
      audience: options.list('clientId'),
      // A private account can have an address at any domain. Only `hd` shows that the domain manages it.
      require: domains ? { hd: domains.map((domain) => domain.toLowerCase()) } : {},
      claims: { email: verifiedEmail },
      profile: {
        hint: (token) => (token ? undefined : "Google's access tokens are opaque. Have the client send its ID token"),
      },
    };
  });
}
