import { FIELD, objectOf, type EndpointSchema } from '../accounts/endpoints/schemas.js';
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
const grant = { grant_type: { ...text, enum: ['client_credentials', 'password', 'refresh_token'] } };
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
    body: objectOf(grant, { scope: text, username: text, password, refresh_token: text, ...client }),
    answer: objectOf(
      { access_token: text, token_type: text, expires_in: integer },
      { refresh_token: text, scope: text },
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
} satisfies Record<OAuthEndpoint, EndpointSchema>;
