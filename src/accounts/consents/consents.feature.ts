import { dataReader } from '../../core/values.js';
import type { Action, EndpointDefinitions } from '../endpoints/endpoint.js';
import { FIELD, listOf, objectOf } from '../endpoints/schemas.js';
import type { Feature } from '../feature.js';

const { text, texts, flag, time } = FIELD;
const asked = objectOf(
  {
    client: objectOf({ id: text, name: text, verified: flag }, { logo: text, host: text }),
    scopes: texts,
    resources: texts,
  },
  { destination: text },
);
const decision = { ...text, enum: ['allow', 'deny'] };
const common = { caller: 'signed in', isFixed: true, credential: 'person', status: 200 } as const;

const ENDPOINTS: EndpointDefinitions = {
  consents: {
    ...common,
    method: 'GET',
    path: 'consents',
    schema: {
      summary: 'The clients that the caller has given access',
      answer: listOf(objectOf({ clientId: text, name: text, scopes: texts, grantedAt: time })),
    },
  },
  removeConsent: {
    ...common,
    method: 'DELETE',
    path: 'consents/:clientId',
    status: 204,
    schema: { summary: "Withdraw a consent, and end that client's tokens", refusals: [404] },
  },
  consentRequest: {
    ...common,
    method: 'GET',
    path: 'consents/request',
    schema: { summary: 'What a client asks for', query: ['request'], answer: asked, refusals: [400] },
  },
  decideConsent: {
    ...common,
    method: 'POST',
    path: 'consents/request',
    schema: {
      summary: 'Allow or deny it',
      body: objectOf({ request: text, decision }),
      answer: objectOf({ url: text }),
      refusals: [400, 409, 429],
    },
  },
  deviceRequest: {
    ...common,
    method: 'GET',
    path: 'consents/device',
    schema: { summary: 'What a device asks for', query: ['user_code'], answer: asked, refusals: [404, 429] },
  },
  decideDevice: {
    ...common,
    method: 'POST',
    path: 'consents/device',
    status: 204,
    schema: {
      summary: 'Allow or deny it',
      body: objectOf({ user_code: text, decision }),
      refusals: [400, 404, 409, 429],
    },
  },
};

/** The user's side of the OpenID provider. The token server, which starts later, supplies the actions. */
export const consents: Feature = {
  configure({ accounts, root }) {
    if (!accounts || !root.raw('oauth') || !(accounts.raw('pages') || dataReader('loginUrl')(root.raw('oauth'))))
      return undefined;
    return {
      endpoints: ENDPOINTS,
      needs: [{ option: 'oauth', part: 'management' }],
      start({ shared }) {
        const actions = Object.keys(ENDPOINTS).map((name): [string, Action] => [
          name,
          (request, reply) => shared.consentActions?.[name]?.(request, reply),
        ]);
        return Promise.resolve({ actions: Object.fromEntries(actions) });
      },
    };
  },
};
