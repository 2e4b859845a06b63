import { jest } from '@jest/globals';
import { newKey, startServer } from './provider.js';

export const API = 'https://api.example.test';
export const API_CLIENT = { clientId: 'api:1', clientSecret: 'a secret: 100% +odd' };

const client = (id) => ({
  client_id: id,
  client_secret: `${id}-secret`,
  grant_types: ['client_credentials'],
  redirect_uris: [],
  response_types: [],
});

/**
 * A real OpenID provider on loopback, with the clients `crm`, `billing` and `API_CLIENT`.
 * `resourceServer` changes the form of its access tokens.
 */
export async function startOpenIdProvider(resourceServer = {}) {
  const { server, url } = await startServer();
  // It warns of Node 20 and of its storage in memory, both of which suit a test.
  const warnings = jest.spyOn(console, 'warn').mockImplementation(() => undefined);
  const { default: Provider } = await import('oidc-provider');
  const provider = new Provider(url, {
    clients: [
      client('crm'),
      client('billing'),
      { ...client(API_CLIENT.clientId), client_secret: API_CLIENT.clientSecret },
    ],
    jwks: { keys: [{ ...newKey('k1', 'RS256').privateKey.export({ format: 'jwk' }), kid: 'k1' }] },
    cookies: { keys: ['a cookie key for tests'] },
    ttl: { ClientCredentials: 600, AccessToken: 600, RefreshToken: 600, Grant: 600 },
    claims: { email: ['email'] },
    findAccount: (_, sub) => ({ accountId: sub, claims: () => ({ sub, email: `${sub}@example.test` }) }),
    extraTokenClaims: (_, token) => (token.clientId === 'crm' ? { max_contacts: '25' } : undefined),
    features: {
      devInteractions: { enabled: false },
      clientCredentials: { enabled: true },
      encryption: { enabled: true },
      introspection: { enabled: true, allowedPolicy: () => true },
      revocation: { enabled: true, allowedPolicy: () => true },
      resourceIndicators: {
        enabled: true,
        defaultResource: () => API,
        getResourceServerInfo: (_, audience) => ({
          audience,
          scope: 'contacts.read orders.read',
          accessTokenFormat: 'jwt',
          ...resourceServer,
        }),
      },
    },
  });
  warnings.mockRestore();
  const requests = [];
  server.on('request', (request) => requests.push(request.url));
  server.on('request', provider.callback());

  async function post(path, clientId, parameters) {
    const response = await fetch(url + path, {
      method: 'POST',
      headers: { authorization: `Basic ${btoa(`${clientId}:${clientId}-secret`)}` },
      body: new URLSearchParams(parameters),
    });
    if (!response.ok) throw new Error(await response.text());
    return response;
  }

  return {
    url,
    count: (path) => requests.filter((each) => each === path).length,
    token: async (clientId, parameters) =>
      (await (await post('/token', clientId, { grant_type: 'client_credentials', ...parameters })).json()).access_token,
    revoke: (clientId, token) => post('/token/revocation', clientId, { token }),
    /** What a user's consent to `crm` leaves behind, without the pages in between. */
    async userTokens(accountId, scope) {
      const grant = new provider.Grant({ accountId, clientId: 'crm' });
      grant.addOIDCScope(scope);
      const fields = { accountId, scope, grantId: await grant.save(), client: await provider.Client.find('crm') };
      return {
        access: await new provider.AccessToken(fields).save(),
        refresh: await new provider.RefreshToken(fields).save(),
      };
    },
  };
}
