import { defineEndpoint, type Endpoint } from '../../accounts/endpoints/endpoint.js';
import { inClient } from '../../accounts/endpoints/in-client.js';
import { FIELD, objectOf, SIGNED_IN } from '../../accounts/endpoints/schemas.js';
import type { ConfiguredProtocol } from '../../accounts/sign-in/sign-in-protocol.js';

const { text } = FIELD;
const common = { caller: 'anyone', isFixed: true, writesResponse: true, controller: 'oauth' } as const;
const beginning = { returnTo: text, code_challenge: text };

export const PROVIDERS = inClient({
  link: defineEndpoint({
    ...common,
    method: 'POST',
    path: 'sign-in/:provider/link',
    caller: 'signed in',
    // Otherwise whoever has stolen a session could link an identity of their own, and so get a recent sign-in.
    isRecentIfAny: true,
    summary: 'Begin to link a provider',
    input: objectOf({}, beginning),
    output: objectOf({ url: text }),
  }),
  signInWithToken: defineEndpoint({
    ...common,
    method: 'POST',
    path: 'sign-in/:provider/token',
    summary: "Sign in with the ID token that a provider's SDK has given an app",
    input: objectOf({ id_token: text, nonce: text }, { name: text }),
    output: SIGNED_IN,
    refusals: [400, 401, 403, 404, 409, 429],
  }),
});

const callback = { ...common, method: 'GET', path: 'sign-in/:provider/callback', status: 302 } as const;

/** A browser navigates to these, or a provider fetches them. */
export const REDIRECTS = {
  signIn: defineEndpoint({
    ...callback,
    path: 'sign-in/:provider',
    caller: 'optional',
    summary: 'Begin a sign-in through a provider',
    input: objectOf({}, { ...beginning, link: text, prompt: text, confirm: text }),
  }),
  callback: defineEndpoint({ ...callback, summary: 'Where the provider sends the browser back to' }),
  signInMetadata: defineEndpoint({
    ...callback,
    path: 'sign-in/:provider/metadata',
    status: 200,
    summary: 'What a SAML provider needs to know of this application',
  }),
  callbackByPost: defineEndpoint({
    ...callback,
    method: 'POST',
    status: 303,
    summary: 'Where the provider has the browser post its answer',
  }),
};

export function endpointsOf(protocols: readonly ConfiguredProtocol[]): Record<string, Endpoint> {
  const { signInMetadata, callbackByPost, ...always } = REDIRECTS;
  const { signInWithToken, ...calls } = PROVIDERS;
  const largestForm = Math.max(...protocols.map(({ largestAnswer = 0 }) => largestAnswer)) || undefined;
  return {
    ...always,
    ...(protocols.some(({ hasMetadata }) => hasMetadata) && { signInMetadata }),
    ...(protocols.some(({ postsAnswer }) => postsAnswer) && { callbackByPost: { ...callbackByPost, largestForm } }),
    ...(protocols.some(({ servesApps }) => servesApps) && { signInWithToken }),
    ...calls,
  };
}
