import type { EndpointDefinition } from '../endpoints/endpoint.js';
import { FIELD, listOf, NAME_FIELDS, objectOf, tokenFields } from '../endpoints/schemas.js';
import type { Feature } from '../feature.js';
import type { DescribeCaller } from './caller-endpoints.js';
import { refreshTokenInBody } from '../endpoints/refresh-token-in-body.js';

export interface SessionEndpointsOptions {
  /** What `GET /auth/me` answers to a caller who has an account here. `user` is what `@CurrentUser()` holds. */
  me?: DescribeCaller;
}

/** `sessions` stands for both the list and the removal. */
export type SessionEndpoint = 'refresh' | 'logout' | 'me' | 'validate' | 'sessions';

function endpointsOf(
  hasCookies: boolean,
  hasOwnMe: boolean,
): Record<SessionEndpoint | 'removeSession', EndpointDefinition> {
  const { text, texts, time, flag } = FIELD;
  const caller = objectOf(
    { id: text, roles: texts, permissions: texts, scopes: texts, groups: texts },
    { ...NAME_FIELDS, issuer: text, clientId: text },
  );
  const session = objectOf(
    { id: text, current: flag, createdAt: time, refreshedAt: time, expiresAt: time },
    { address: text, userAgent: text, clientId: text },
  );
  return {
    refresh: {
      method: 'POST',
      path: 'refresh',
      status: 200,
      caller: 'anyone',
      schema: {
        summary: 'Get new tokens',
        ...(!hasCookies && { body: objectOf({ refresh_token: text }) }),
        answer: objectOf(tokenFields(hasCookies)),
        refusals: [400, 401],
      },
    },
    logout: {
      method: 'POST',
      path: 'logout',
      status: 204,
      // A page cannot delete an HttpOnly cookie, so signing out must work after the access token has expired.
      caller: hasCookies ? 'optional' : 'signed in',
      hasOtherCredential: (request) => refreshTokenInBody(request) !== undefined,
      schema: { summary: 'Sign out', body: objectOf({}, { everywhere: flag, refresh_token: text }) },
    },
    me: {
      method: 'GET',
      path: 'me',
      status: 200,
      caller: 'signed in',
      schema: { summary: 'The caller', answer: hasOwnMe ? { type: 'object' } : caller },
    },
    validate: {
      method: 'GET',
      path: 'validate',
      status: 200,
      caller: 'signed in',
      schema: { summary: 'Check the token, for a proxy', answer: caller },
    },
    sessions: {
      method: 'GET',
      path: 'sessions',
      status: 200,
      caller: 'signed in',
      schema: {
        summary: "The caller's sessions. With limit or cursor, a page of them",
        query: ['limit', 'cursor'],
        answer: listOf(session),
      },
    },
    removeSession: {
      method: 'DELETE',
      path: ':id',
      follows: 'sessions',
      status: 204,
      caller: 'signed in',
      schema: { summary: 'End a session', refusals: [404] },
    },
  };
}

/** What a caller can do with their sessions, however they signed in. */
export const sessionEndpoints: Feature<SessionEndpointsOptions> = {
  options: ['me'],
  configure({ accounts, shared }) {
    if (!accounts) return undefined;
    const describe = accounts.neverUndefined('me').callback('me');
    return {
      endpoints: endpointsOf(shared.cookies !== undefined, describe !== undefined),
      start: async (services) =>
        (await import('./start-session-endpoints.js')).startSessionEndpoints(services, shared, describe),
    };
  },
};
