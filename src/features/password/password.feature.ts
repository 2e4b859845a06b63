import type { Feature } from '../../accounts/feature.js';

export interface DevUserOptions {
  /** The administrator's name. Default: `admin`. */
  username?: string;
}

interface PasswordTypes {
  accounts: {
    /** Register also signs the new user in, and gives what login does. */
    signInOnRegister?: boolean;
    /** Creates an administrator in an empty store and prints the password once. Never under `NODE_ENV=production`. */
    devUser?: boolean | DevUserOptions;
  };
  endpoints: 'register' | 'login' | 'changePassword' | 'forgotPassword' | 'resetPassword';
}

/** Register and login, and the ways to a new password. */
export const password: Feature<PasswordTypes> = {
  id: 'password',
  options: { accounts: ['signInOnRegister', 'devUser'] },
  texts: () => import('./texts.js'),
  async configure({ accounts, shared }) {
    if (!accounts) return undefined;
    const signsIn = accounts.boolean('signInOnRegister') ?? false;
    const devUser = accounts.optIn<DevUserOptions>('devUser', ['username']);
    if (devUser && shared.users) devUser.problem('is for the built-in users. Remove it, or remove users.');
    const devUsername = devUser && (devUser.text('username') ?? 'admin');
    return {
      endpoints: (await import('./password.endpoints.js')).endpointsOf(signsIn),
      pages: () => import('./password.pages.js'),
      start: async (core) => (await import('./start-password.js')).startPassword(core, signsIn, devUsername),
    };
  },
};
export { ownHandlers } from './own-handlers/own-handlers.feature.js';
