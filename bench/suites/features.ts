import type { AuthOptions } from 'nestjs-secured';
import { PASSWORD, type SignedIn, signUp } from '../support/accounts.js';
import { atLeast } from '../support/figures.js';
import { requestFor } from '../support/load.js';
import { stopServers } from '../support/servers.js';
import { type Contender, sideBySide } from '../support/side-by-side.js';

const ACCOUNTS: AuthOptions = { accounts: true, store: 'sqlite::memory:' };
// They begin as the measured path does, which is the harder case.
const PATHS = Object.fromEntries(
  Array.from({ length: 100 }, (_, index) => [`/${index % 2 === 0 ? 'users/' : ''}area${index}{/*rest}`, 'ADMIN']),
);

/** With other queries, as real requests have, so that nothing gains from seeing one address twice. */
function requestsFor(session: SignedIn, credential: string, scheme?: string): Buffer[] {
  return Array.from({ length: 101 }, (_, page) =>
    requestFor(`/users/${session.user.id}/orders?page=${page}`, credential, scheme),
  );
}

function withToken(setup: Contender['setup']): Contender {
  return {
    setup: { rule: { roles: ['USER'] }, options: ACCOUNTS, ...setup },
    async requests(url) {
      const session = await signUp(url, 'user1');
      return requestsFor(session, session.access_token);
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
      'HTTP Basic': {
        setup: { rule: { roles: ['USER'] }, options: { ...ACCOUNTS, accounts: { basic: true } } },
        requests: async (url) => requestsFor(await signUp(url, 'user1'), btoa(`user1:${PASSWORD}`), 'Basic'),
      },
    });
    atLeast('100 paths', against('100 paths', 'a token'), 0.98);
    atLeast('mfa and maxAge', against('mfa and maxAge', 'a token'), 0.98);
    atLeast('HTTP Basic', against('HTTP Basic', 'a token'), 0.85);
    await stopServers();
  }
}
