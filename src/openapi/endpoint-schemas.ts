import { type EndpointSchema, FIELD, objectOf } from '../accounts/endpoints/schemas.js';
import type { OAuthEndpoint } from '../oauth/oauth.controller.js';

const { text, texts, email, password, flag, integer } = FIELD;

export const REFUSAL = objectOf(
  { statusCode: integer, error: text, message: text, errorCode: text },
  { fields: { type: 'object', additionalProperties: texts } },
);
export const OAUTH_REFUSAL = objectOf({ error: text, error_description: text, errorCode: text });

const client = { client_id: text, client_secret: password, client_assertion_type: text, client_assertion: text };
const aboutToken = { isForm: true, status: 200, body: objectOf({ token: text }, client), refusals: [400, 401] };
const active = objectOf({ active: flag }, { sub: text, client_id: text, exp: integer });
const grant = {
  grant_type: {
    ...text,
    enum: [
      'client_credentials',
      'password',
      'refresh_token',
      'authorization_code',
      'urn:ietf:params:oauth:grant-type:device_code',
    ],
  },
};
const authorize = [
  'response_type',
  'client_id',
  'redirect_uri',
  'scope',
  'state',
  'code_challenge',
  'code_challenge_method',
  'nonce',
  'prompt',
  'max_age',
  'login_hint',
  'resource',
];
const userinfo = {
  summary: "The token's user",
  status: 200,
  answer: objectOf({ sub: text }, { preferred_username: text, email, roles: texts }),
  refusals: [401],
};

/** Of the token server. Those of accounts are with their features. */
export const OAUTH_SCHEMAS: Partial<Record<string, EndpointSchema>> = {
  token: {
    ...aboutToken,
    summary: 'Get a token',
    body: objectOf(grant, {
      scope: text,
      username: text,
      password,
      refresh_token: text,
      code: text,
      code_verifier: text,
      redirect_uri: text,
      device_code: text,
      ...client,
    }),
    answer: objectOf(
      { access_token: text, token_type: text, expires_in: integer },
      { refresh_token: text, scope: text, id_token: text },
    ),
  },
  introspect: { ...aboutToken, summary: 'Ask about a token', answer: active },
  revoke: { ...aboutToken, summary: 'Revoke a token' },
  userinfo,
  userinfoByPost: userinfo,
  tokenKey: { summary: 'The public key, for Spring', status: 200, answer: objectOf({ alg: text, value: text }) },
  checkToken: { ...aboutToken, summary: 'Ask about a token, for Spring', answer: active },
  checkTokenByGet: { summary: 'Ask about a token, for Spring', status: 200, query: ['token'], answer: active },
  metadata: { summary: "The server's metadata", status: 200, answer: objectOf({ issuer: text, token_endpoint: text }) },
  resourceMetadata: {
    summary: "A protected resource's metadata",
    status: 200,
    answer: objectOf({ resource: text, authorization_servers: texts }),
  },
  authorize: { summary: 'Ask a user for access', status: 302, query: authorize },
  authorizeByPost: { summary: 'Ask a user for access, by a form', status: 303 },
  endSession: {
    summary: 'Sign the browser out',
    status: 302,
    query: ['id_token_hint', 'client_id', 'post_logout_redirect_uri', 'state'],
  },
  endSessionByPost: { summary: 'Sign the browser out, by a form', status: 303 },
  device: {
    ...aboutToken,
    summary: 'Begin the device flow',
    body: objectOf({}, { scope: text, ...client }),
    answer: objectOf({
      device_code: text,
      user_code: text,
      verification_uri: text,
      verification_uri_complete: text,
      expires_in: integer,
      interval: integer,
    }),
  },
  registerClient: {
    summary: 'Register a client',
    status: 201,
    body: objectOf(
      {},
      { client_name: text, redirect_uris: texts, grant_types: texts, token_endpoint_auth_method: text },
    ),
    answer: objectOf({ client_id: text }, { client_secret: text }),
  },
} satisfies Record<OAuthEndpoint, EndpointSchema>;
