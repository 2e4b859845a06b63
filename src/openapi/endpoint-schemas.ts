import type { EndpointName } from '../accounts/endpoints/endpoints.options.js';
import type { OAuthEndpoint } from '../oauth/oauth.controller.js';

export interface EndpointSchema {
  readonly summary: string;
  readonly body?: object;
  readonly answer?: object;
  readonly query?: readonly string[];
  /** Where the handler sets it itself. */
  readonly status?: number;
  readonly isForm?: boolean;
  readonly refusals?: readonly number[];
}

const text = { type: 'string' };
const texts = { type: 'array', items: text };
const password = { type: 'string', format: 'password' };
const email = { type: 'string', format: 'email' };
const time = { type: 'string', format: 'date-time' };
const flag = { type: 'boolean' };
const integer = { type: 'integer' };

const object = (required: Record<string, object>, optional: Record<string, object> = {}): object => ({
  type: 'object',
  properties: { ...required, ...optional },
  ...(Object.keys(required).length > 0 && { required: Object.keys(required) }),
});

export const REFUSAL = object(
  { statusCode: integer, error: text, message: text, errorCode: text },
  { fields: { type: 'object', additionalProperties: texts } },
);
export const OAUTH_REFUSAL = object({ error: text, error_description: text, errorCode: text });

const names = { username: text, email };
const caller = object(
  { id: text, roles: texts, permissions: texts, scopes: texts, groups: texts },
  { ...names, issuer: text, clientId: text },
);
const client = { client_id: text, client_secret: password, client_assertion_type: text, client_assertion: text };
const aboutToken = { isForm: true, status: 200, body: object({ token: text }, client), refusals: [400, 401] };
const active = object({ active: flag }, { sub: text, client_id: text, exp: integer });
const userinfo = {
  summary: "The token's user",
  status: 200,
  answer: object({ sub: text }, { preferred_username: text, email, roles: texts }),
  refusals: [401],
};

/** With cookies, the tokens are not in the body. */
export function endpointSchemas(hasCookies: boolean): Record<EndpointName | OAuthEndpoint, EndpointSchema> {
  const tokens = {
    ...(!hasCookies && { access_token: text, refresh_token: text, token_type: text }),
    expires_in: integer,
  };
  const signedIn = object(tokens, { user: object({ id: text, roles: texts }, names) });
  const session = object(
    { id: text, current: flag, createdAt: time, refreshedAt: time, expiresAt: time },
    { address: text, userAgent: text, clientId: text },
  );
  const grant = { grant_type: { ...text, enum: ['client_credentials', 'password', 'refresh_token'] } };
  return {
    register: {
      summary: 'Create an account',
      body: object({ password }, names),
      answer: object({ message: text, userId: text }),
      refusals: [400, 409, 429],
    },
    login: { summary: 'Sign in', body: object({ password }, names), answer: signedIn, refusals: [400, 401, 429] },
    refresh: {
      summary: 'Get new tokens',
      ...(!hasCookies && { body: object({ refresh_token: text }) }),
      answer: object(tokens),
      refusals: [400, 401],
    },
    logout: { summary: 'Sign out', body: object({}, { everywhere: flag, refresh_token: text }) },
    me: { summary: 'The caller', answer: caller },
    validate: { summary: 'Check the token, for a proxy', answer: caller },
    sessions: { summary: "The caller's sessions", answer: { type: 'array', items: session } },
    removeSession: { summary: 'End a session', refusals: [404] },
    changePassword: {
      summary: 'Change the password',
      body: object({ currentPassword: password, newPassword: password }),
      refusals: [400, 429],
    },
    forgotPassword: { summary: 'Ask for a link to reset the password', body: object({ email }), refusals: [400, 429] },
    resetPassword: { summary: 'Reset the password', body: object({ token: text, password }), refusals: [400, 429] },
    verifyEmail: {
      summary: 'Confirm an email address',
      body: object({ token: text }, { password: text }),
      refusals: [400, 429],
    },
    resendVerification: {
      summary: 'Ask for another link to confirm the email',
      body: object({ email }),
      refusals: [400, 429],
    },
    jwks: { summary: 'The public keys', answer: object({ keys: { type: 'array', items: { type: 'object' } } }) },
    token: {
      ...aboutToken,
      summary: 'Get a token',
      body: object(grant, { scope: text, username: text, password, refresh_token: text, ...client }),
      answer: object(
        { access_token: text, token_type: text, expires_in: integer },
        { refresh_token: text, scope: text },
      ),
    },
    introspect: { ...aboutToken, summary: 'Ask about a token', answer: active },
    revoke: { ...aboutToken, summary: 'Revoke a token' },
    userinfo,
    userinfoByPost: userinfo,
    tokenKey: { summary: 'The public key, for Spring', status: 200, answer: object({ alg: text, value: text }) },
    checkToken: { ...aboutToken, summary: 'Ask about a token, for Spring', answer: active },
    checkTokenByGet: { summary: 'Ask about a token, for Spring', status: 200, query: ['token'], answer: active },
    metadata: { summary: "The server's metadata", status: 200, answer: object({ issuer: text, token_endpoint: text }) },
    signIn: { summary: 'Begin a sign-in through a provider', status: 302, query: ['returnTo', 'code_challenge'] },
    callback: { summary: 'Where the provider sends the browser back to', status: 302 },
    callbackByPost: { summary: 'Where the provider has the browser post its answer', status: 303 },
    link: {
      summary: 'Begin to link a provider',
      status: 200,
      body: object({}, { returnTo: text, code_challenge: text }),
      answer: object({ url: text }),
    },
    exchange: {
      summary: 'Exchange the code of a sign-in',
      status: 200,
      body: object({ code: text }, { code_verifier: text }),
      answer: signedIn,
    },
  };
}
