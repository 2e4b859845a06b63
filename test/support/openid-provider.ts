import { jest } from '@jest/globals';
import { newKey, startServer } from './provider.js';

export const API = 'https://api.example.test';

const client = (id) => ({
  client_id: id,
  client_secret: `${id}-secret`,
  grant_types: ['client_credentials'],
  redirect_uris: [],
  response_types: [],
});

/** A real OpenID provider on loopback, with the clients `crm` and `billing`. */
export async function startOpenIdProvider() {
  const { server, url } = await startServer();
  // It warns of Node 20 and of its storage in memory, both of which suit a test.
  const warnings = jest.spyOn(console, 'warn').mockImplementation(() => undefined);
  const { default: Provider } = await import('oidc-provider');
  const provider = new Provider(url, {
    clients: [client('crm'), client('billing')],
    jwks: { keys: [{ ...newKey('k1', 'RS256').privateKey.export({ format: 'jwk' }), kid: 'k1' }] },
    cookies: { keys: ['a cookie key for tests'] },
    ttl: { ClientCredentials: 600 },
    extraTokenClaims: (_, token) => (token.clientId === 'crm' ? { max_contacts: '25' } : undefined),
    features: {
      devInteractions: { enabled: false },
      clientCredentials: { enabled: true },
      resourceIndicators: {
        enabled: true,
        defaultResource: () => API,
        getResourceServerInfo: (_, audience) => ({
          audience,
          scope: 'contacts.read orders.read',
          accessTokenFormat: 'jwt',
        }),
      },
    },
  });
  warnings.mockRestore();
  server.on('request', provider.callback());

  async function token(clientId, parameters) {
    const response = await fetch(`${url}/token`, {
      method: 'POST',
      headers: { authorization: `Basic ${btoa(`${clientId}:${clientId}-secret`)}` },
      body: new URLSearchParams({ grant_type: 'client_credentials', ...parameters }),
    });
    const body = await response.json();
    if (!response.ok) throw new Error(JSON.stringify(body));
    return body.access_token;
  }
  return { url, token };
}
