import type { EndpointDefinition } from '../endpoints/endpoint.js';
import { FIELD, objectOf } from '../endpoints/schemas.js';
import type { Feature } from '../feature.js';

export type VerificationEndpoint = 'verifyEmail' | 'resendVerification';

const { text, email, password: secret } = FIELD;

const ENDPOINTS: Record<VerificationEndpoint, EndpointDefinition> = {
  verifyEmail: {
    method: 'POST',
    path: 'email/verify',
    status: 204,
    caller: 'anyone',
    needs: 'mailer',
    schema: {
      summary: 'Confirm an email address',
      body: objectOf({ token: text }, { password: secret }),
      refusals: [400, 429],
    },
  },
  resendVerification: {
    method: 'POST',
    path: 'email/resend',
    status: 202,
    caller: 'anyone',
    needs: 'mailer',
    schema: { summary: 'Ask for another link to confirm the email', body: objectOf({ email }), refusals: [400, 429] },
  },
};

/** Confirms that an account's address is its owner's. */
export const emailVerification: Feature = {
  configure: ({ accounts }) =>
    accounts && {
      endpoints: ENDPOINTS,
      start: async (services) => (await import('./verify-email.js')).startVerification(services),
    },
};
