import type { EndpointDefinitions } from '../endpoints/endpoint.js';
import { FIELD, loginSchema, objectOf } from '../endpoints/schemas.js';
import type { Feature } from '../feature.js';
import { postsAnswer, readSignIn } from './providers.options.js';
import { warnOfOpenSignUps } from './sign-up-warnings.js';

function endpointsOf(hasCookies: boolean, hasPostedAnswers: boolean): EndpointDefinitions {
  const { text } = FIELD;
  const callback = { path: 'sign-in/:provider/callback', caller: 'anyone', isFixed: true } as const;
  return {
    signIn: {
      method: 'GET',
      path: 'sign-in/:provider',
      caller: 'optional',
      isFixed: true,
      schema: { summary: 'Begin a sign-in through a provider', status: 302, query: ['returnTo', 'code_challenge'] },
    },
    callback: {
      ...callback,
      method: 'GET',
      schema: { summary: 'Where the provider sends the browser back to', status: 302 },
    },
    ...(hasPostedAnswers && {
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
}

/** Sign-in through an OpenID or OAuth 2 provider: the option `signIn`. */
export const providers: Feature = {
  configure({ accounts, root, shared, clock }) {
    const entries = readSignIn(root, clock);
    if (entries.length === 0) return undefined;
    if (!accounts) root.problemWith('signIn', 'ends in an account. Set accounts.');
    return {
      endpoints: endpointsOf(shared.cookies !== undefined, entries.some(postsAnswer)),
      check(endpoints, features) {
        if (accounts)
          warnOfOpenSignUps(
            entries,
            endpoints,
            features.some(({ signsUp }) => signsUp),
            root.problems,
          );
      },
      start: async (services, endpoints) =>
        (await import('./provider-endpoints.js')).startProviders(entries, services, endpoints, shared),
    };
  },
};
