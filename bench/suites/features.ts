import type { AuthOptions } from 'nestjs-secured';
import { PASSWORD, signUp } from '../support/accounts.js';
import { atLeast } from '../support/figures.js';

import { stopServers } from '../support/servers.js';
import { type Contender, ordersOf, sideBySide } from '../support/side-by-side.js';

const ACCOUNTS: AuthOptions = { accounts: true, store: 'sqlite::memory:' };
// They begin as the measured path does, which is the harder case.
const PATHS = Object.fromEntries(
  Array.from({ length: 100 }, (_, index) => [`/${index % 2 === 0 ? 'users/' : ''}area${index}{/*rest}`, 'ADMIN']),
);

function withToken(setup: Contender['setup']): Contender {
  return {
    setup: { rule: { roles: ['USER'] }, options: ACCOUNTS, ...setup },
    async requests(url) {
      const session = await signUp(url, 'user1');
      return ordersOf(session.user.id, session.access_token);
    },
  };
}

/** What each feature costs a request, against a repeated token on a route with a role. */
export async function features(): Promise<void> {
  for (const platform of ['Express', 'Fastify'] as const) {
    const against = await sideBySide('one repeated credential', platform, {
      'a token': withToken({}),
      'the same again': withToken({}),
      '100 paths': withToken({ options: { ...ACCOUNTS, paths: PATHS } }),
      'mfa and maxAge': withToken({ rule: { roles: ['USER'], mfa: true, maxAge: '1h' }, amr: ['pwd', 'otp', 'mfa'] }),
      'DPoP off': withToken({ options: { ...ACCOUNTS, oauth: { dpop: false } } }),
      'DPoP on': withToken({ options: { ...ACCOUNTS, oauth: true } }),
      'HTTP Basic': {
        setup: { rule: { roles: ['USER'] }, options: { ...ACCOUNTS, accounts: { basic: true } } },
        requests: async (url) => ordersOf((await signUp(url, 'user1')).user.id, btoa(`user1:${PASSWORD}`), 'Basic'),
      },
    });
    atLeast('100 paths', against('100 paths', 'a token'), 0.98);
    atLeast('mfa and maxAge', against('mfa and maxAge', 'a token'), 0.98);
    atLeast('DPoP on, of off', against('DPoP on', 'DPoP off'), 0.99);
    atLeast('HTTP Basic', against('HTTP Basic', 'a token'), 0.85);
    await stopServers();
  }
}
