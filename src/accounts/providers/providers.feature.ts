import type { EndpointDefinitions } from '../endpoints/endpoint.js';
import { FIELD, loginSchema, objectOf } from '../endpoints/schemas.js';
import type { Feature } from '../feature.js';
import type { ConfiguredProtocol } from '../sign-in/sign-in-protocol.js';
import { ProviderTokens } from './provider-tokens.service.js';
import { readSignIn } from './sign-in-entries.js';
import { warnOfLinksByEmail, warnOfOpenSignUps } from './sign-up-warnings.js';

function endpointsOf(hasCookies: boolean, protocols: readonly ConfiguredProtocol[]): EndpointDefinitions {
  const { text } = FIELD;
  const callback = { path: 'sign-in/:provider/callback', caller: 'anyone', isFixed: true } as const;
  const endpoints: EndpointDefinitions = {
    signIn: {
      method: 'GET',
      path: 'sign-in/:provider',
      caller: 'optional',
      isFixed: true,
      schema: {
        summary: 'Begin a sign-in through a provider',
        status: 302,
        query: ['returnTo', 'code_challenge', 'link', 'prompt', 'confirm'],
      },
    },
    callback: {
      ...callback,
      method: 'GET',
      schema: { summary: 'Where the provider sends the browser back to', status: 302 },
    },
    ...(protocols.some(({ hasMetadata }) => hasMetadata) && {
      signInMetadata: {
        ...callback,
        method: 'GET',
        path: 'sign-in/:provider/metadata',
        schema: { summary: 'What a SAML provider needs to know of this application', status: 200 },
      },
    }),
    ...(protocols.some(({ postsAnswer }) => postsAnswer) && {
      callbackByPost: {
        ...callback,
        method: 'POST',
        schema: { summary: 'Where the provider has the browser post its answer', status: 303 },
      },
    }),
    // Or whoever has stolen a session could link an identity of their own, and so get a recent sign-in.
    link: {
      method: 'POST',
      path: 'sign-in/:provider/link',
      caller: 'recent if any',
      isFixed: true,
      schema: {
        summary: 'Begin to link a provider',
        status: 200,
        body: objectOf({}, { returnTo: text, code_challenge: text }),
        answer: objectOf({ url: text }),
      },
    },
    exchange: {
      method: 'POST',
      path: 'sign-in/exchange',
      caller: 'anyone',
      isFixed: true,
      schema: {
        summary: 'Exchange the code of a sign-in',
        status: 200,
        body: objectOf({ code: text }, { code_verifier: text }),
        answer: loginSchema(hasCookies),
      },
    },
  };
  return Object.fromEntries(
    Object.entries(endpoints).map(([name, endpoint]) => [name, { ...endpoint, controller: 'redirects' }]),
  );
}

/** Sign-in through an OpenID, OAuth 2 or SAML provider: the option `signIn`. */
export const providers: Feature = {
  service: ProviderTokens,
  configure({ accounts, root, shared, clock }) {
    const entries = readSignIn(root, clock);
    if (entries.length === 0) return undefined;
    if (!accounts) root.problemWith('signIn', 'ends in an account. Set accounts.');
    const keeping = entries
      .filter(({ protocol }) => protocol.keepsTokens)
      .map(({ name }) => `signIn.${name}.keepTokens`);
    return {
      endpoints: endpointsOf(
        shared.cookies !== undefined,
        entries.map(({ protocol }) => protocol),
      ),
      needs: keeping.map((option) => ({ option, part: 'management' })),
      sealsSecrets: keeping[0],
      secretFields: ['SAMLResponse'],
      check(endpoints, features) {
        if (!accounts) return;
        const hasOwnRegister = features.some(({ signsUp }) => signsUp);
        warnOfOpenSignUps(entries, endpoints, hasOwnRegister, root.problems);
        warnOfLinksByEmail(entries, hasOwnRegister || endpoints.register !== undefined, root.problems);
      },
      start: async (services, endpoints) =>
        (await import('./provider-endpoints.js')).startProviders(entries, services, endpoints, shared),
    };
  },
};
