import type { Feature } from '../../accounts/feature.js';
import { ProviderTokens } from './provider-tokens.service.js';
import type { SignInOptions } from '../../federation/oidc/oidc.options.js';
import { readSignIn } from './sign-in-entries.js';
import { warnOfLinksByEmail, warnOfOpenSignUps } from './sign-up-warnings.js';

/** Sign-in through an OpenID, OAuth 2 or SAML provider: the option `signIn`. */
export const providers: Feature<{ signIn: SignInOptions }> = {
  id: 'providers',
  options: { root: ['signIn'] },
  service: ProviderTokens,
  texts: () => import('./texts.js'),
  async configure({ accounts, root, shared, clock }) {
    const entries = readSignIn(root, clock);
    if (entries.length === 0) return undefined;
    if (!accounts) root.problemWith('signIn', 'ends in an account. Set accounts.');
    const keeping = entries
      .filter(({ protocol }) => protocol.keepsTokens)
      .map(({ name }) => `signIn.${name}.keepTokens`);
    return {
      endpoints: (await import('./providers.endpoints.js')).endpointsOf(entries.map(({ protocol }) => protocol)),
      pages: () => import('./providers.pages.js'),
      needs: keeping.map((option) => ({ option, part: 'management' })),
      sealsSecrets: keeping[0],
      issuesCodes: true,
      secretFields: ['SAMLResponse', 'nonce'],
      check(endpoints, features) {
        if (!accounts) return;
        const hasOwnRegister = features.some(({ signsUp }) => signsUp);
        if (shared.signUp === 'open') warnOfOpenSignUps(entries, endpoints, hasOwnRegister, root.problems);
        warnOfLinksByEmail(entries, hasOwnRegister || endpoints.register !== undefined, root.problems);
      },
      start: async (core) => (await import('./start-providers.js')).startProviders(core, entries),
    };
  },
};
