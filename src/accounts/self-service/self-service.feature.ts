import type { EndpointDefinition } from '../endpoints/endpoint.js';
import { FIELD, listOf, NAME_FIELDS, objectOf } from '../endpoints/schemas.js';
import type { Feature } from '../feature.js';

export interface SelfServiceOptions {
  /** Mounts the endpoints with which users see, change and delete their own account. */
  selfService?: boolean;
}

/** `identities` stands for both the list and the removal. */
export type SelfServiceEndpoint =
  | 'account'
  | 'updateAccount'
  | 'removeAccount'
  | 'changeEmail'
  | 'setPassword'
  | 'identities';

const { text, texts, email, flag, time, password: secret } = FIELD;
const account = objectOf(
  { id: text, roles: texts, profile: { type: 'object' }, hasPassword: flag, createdAt: time },
  { ...NAME_FIELDS, emailVerified: flag },
);

const ENDPOINTS: Record<SelfServiceEndpoint | 'removeIdentity', EndpointDefinition> = {
  account: {
    method: 'GET',
    path: 'account',
    status: 200,
    caller: 'signed in',
    schema: { summary: "The caller's account", answer: account },
  },
  updateAccount: {
    method: 'PATCH',
    path: 'account',
    status: 200,
    caller: 'signed in',
    schema: {
      summary: 'Change the username or the profile',
      body: objectOf({}, { username: text }),
      answer: account,
      refusals: [400, 409, 429],
    },
  },
  removeAccount: {
    method: 'DELETE',
    path: 'account',
    status: 204,
    caller: 'recent',
    schema: { summary: 'Delete the account', refusals: [409] },
  },
  changeEmail: {
    method: 'POST',
    path: 'email/change',
    status: 202,
    caller: 'recent',
    needs: 'mailer',
    schema: { summary: 'Ask for a link that changes the email', body: objectOf({ email }), refusals: [400, 429] },
  },
  setPassword: {
    method: 'POST',
    path: 'password/set',
    status: 204,
    caller: 'recent',
    schema: {
      summary: 'Give a password to an account that has none',
      body: objectOf({ password: secret }),
      refusals: [400, 429],
    },
  },
  identities: {
    method: 'GET',
    path: 'identities',
    status: 200,
    caller: 'signed in',
    schema: { summary: 'The linked providers', answer: listOf(objectOf({ provider: text, suspended: flag })) },
  },
  removeIdentity: {
    method: 'DELETE',
    path: ':provider',
    follows: 'identities',
    status: 204,
    caller: 'recent',
    schema: { summary: 'Unlink a provider', refusals: [404, 409] },
  },
};

/** Users see, change and delete their own account. */
export const selfService: Feature<SelfServiceOptions> = {
  options: ['selfService'],
  configure({ accounts, shared }) {
    if (!accounts?.boolean('selfService')) return undefined;
    return {
      endpoints: ENDPOINTS,
      needs: [{ option: 'accounts.selfService', part: 'management' }],
      check(endpoints) {
        if (endpoints.changeEmail && !endpoints.verifyEmail)
          accounts.problemWith(
            'selfService',
            'changes an email at the endpoint verifyEmail, which is off. Turn it on, or changeEmail off.',
          );
      },
      start: async (services, endpoints) =>
        (await import('./start-self-service.js')).startSelfService(services, endpoints, shared),
    };
  },
};
