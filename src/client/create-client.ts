import { browser } from './browser.js';
import { Connection, queryOf } from './connection.js';
import { Refusal } from './refusal.js';
import { ROUTES } from './routes.js';
import type { Client, ClientOptions, Endpoints, User } from './types.js';

/**
 * Calls the module's endpoints, and the application's own, with one session for all tabs.
 *
 * @example
 * const auth = createClient({ baseUrl: '/api' });
 * await auth.login({ username, password });
 * const notes = await auth.fetch('/notes');
 */
export function createClient(options: ClientOptions): Client {
  const connection = new Connection(options);
  const { session } = connection;
  const post = <Body>(path: string, body: object = {}): Promise<Body> => connection.call('POST', path, body);
  const usePasskey = async (): Promise<object> => {
    const publicKey = browser.PublicKeyCredential.parseRequestOptionsFromJSON(await post('passkeys/login/options'));
    return (await credentials().get({ publicKey })).toJSON();
  };
  const endpoints: Record<string, unknown> = {};
  for (const [method, routes] of Object.entries(ROUTES))
    for (const [name, route] of Object.entries(routes))
      endpoints[name] = async (...given: unknown[]): Promise<unknown> => {
        const path = route.replace(/\*/g, () => segment(given.shift()));
        const answer = await connection.call(
          method,
          path,
          (given[0] as object | undefined) ?? (method === 'POST' ? {} : undefined),
        );
        if (name === 'removeAccount') connection.keep();
        return answer;
      };
  return {
    ...(endpoints as unknown as Endpoints),
    get user() {
      return session.read().user ?? null;
    },
    subscribe(listener) {
      session.listeners.add(listener);
      return () => void session.listeners.delete(listener);
    },
    fetch: (input, init) => connection.fetch(input, init),
    async me() {
      const before = session.read().user;
      const user = await connection.call<User>('GET', 'me');
      if (session.read().user === before) session.write({ ...session.read(), user });
      return user;
    },
    refresh: () => connection.refresh(session.read().stamp),
    async logout({ everywhere } = {}) {
      await post('logout', { everywhere, refresh_token: session.read().refresh }).catch((error: unknown) => {
        if (everywhere === true || !(error instanceof Refusal && error.statusCode === 401)) throw error;
      });
      connection.keep();
    },
    async addPasskey({ name, mfa_token } = {}) {
      const publicKey = browser.PublicKeyCredential.parseCreationOptionsFromJSON(
        await post('passkeys/options', { mfa_token }),
      );
      return post('passkeys', { ...(await credentials().create({ publicKey })).toJSON(), name, mfa_token });
    },
    async loginWithPasskey({ mfa_token } = {}) {
      const passkey = await usePasskey();
      return mfa_token ? post('mfa/verify', { mfa_token, passkey }) : post('passkeys/login', passkey);
    },
    reauthenticateWithPasskey: async () => post('reauthenticate', { passkey: await usePasskey() }),
    signInUrl: (provider, query) => `${connection.api}sign-in/${segment(provider)}${queryOf(query)}`,
  };
}

// An empty id, or one of dots, would lead to another endpoint.
function segment(id: unknown): string {
  if (typeof id === 'string' && !/^\.{0,2}$/.test(id)) return encodeURIComponent(id);
  throw new TypeError('An id must be text, and more than dots.');
}

function credentials(): NonNullable<typeof browser.navigator>['credentials'] {
  if (browser.navigator) return browser.navigator.credentials;
  throw new TypeError('Passkeys need a browser.');
}
