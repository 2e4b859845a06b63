import type { EndpointDefinition } from '../endpoints/endpoint.js';
import { FIELD, loginSchema, NAME_FIELDS, objectOf, tokenFields } from '../endpoints/schemas.js';
import type { Feature } from '../feature.js';

export interface PasswordOptions {
  /** Register also signs the new user in, and gives what login does. */
  signInOnRegister?: boolean;
  /** Creates an administrator in an empty store and prints the password once. Never under `NODE_ENV=production`. */
  devUser?: boolean | { username?: string };
}

export type PasswordEndpoint = 'register' | 'login' | 'changePassword' | 'forgotPassword' | 'resetPassword';

function endpointsOf(hasCookies: boolean, signsIn: boolean): Record<PasswordEndpoint, EndpointDefinition> {
  const { text, email, password: secret } = FIELD;
  const credentials = objectOf({ password: secret }, NAME_FIELDS);
  const registered = objectOf({ message: text, userId: text }, signsIn ? tokenFields(hasCookies) : {});
  return {
    register: {
      method: 'POST',
      path: 'register',
      status: 201,
      caller: 'anyone',
      // It counts where a rule leaves sign-ups to some callers.
      credential: 'self',
      schema: { summary: 'Create an account', body: credentials, answer: registered, refusals: [400, 409, 429] },
    },
    login: {
      method: 'POST',
      path: 'login',
      status: 200,
      caller: 'anyone',
      schema: { summary: 'Sign in', body: credentials, answer: loginSchema(hasCookies), refusals: [400, 401, 429] },
    },
    changePassword: {
      method: 'POST',
      path: 'password/change',
      status: 204,
      caller: 'signed in',
      schema: {
        summary: 'Change the password',
        body: objectOf({ currentPassword: secret, newPassword: secret }),
        refusals: [400, 429],
      },
    },
    forgotPassword: {
      method: 'POST',
      path: 'password/forgot',
      status: 202,
      caller: 'anyone',
      needs: 'mailer',
      schema: { summary: 'Ask for a link to reset the password', body: objectOf({ email }), refusals: [400, 429] },
    },
    resetPassword: {
      method: 'POST',
      path: 'password/reset',
      status: 204,
      caller: 'anyone',
      needs: 'mailer',
      schema: {
        summary: 'Reset the password',
        body: objectOf({ token: text, password: secret }),
        refusals: [400, 429],
      },
    },
  };
}

/** Register and login, and the ways to a new password. */
export const password: Feature<PasswordOptions> = {
  options: ['signInOnRegister', 'devUser'],
  configure({ accounts, shared }) {
    if (!accounts) return undefined;
    const signsIn = accounts.boolean('signInOnRegister') ?? false;
    const devUser = accounts.optIn<{ username: string }>('devUser', ['username']);
    if (devUser && shared.users) devUser.problem('is for the built-in users. Remove it, or remove users.');
    const devUsername = devUser && (devUser.text('username') ?? 'admin');
    return {
      endpoints: endpointsOf(shared.cookies !== undefined, signsIn),
      start: async (services, endpoints) =>
        (await import('./start-password.js')).startPassword(services, endpoints, { ...shared, signsIn, devUsername }),
    };
  },
};
