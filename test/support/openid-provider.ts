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
 * `resourceServer` changes the form of its access tokens, and `more.clients` join the others.
 */
export async function startOpenIdProvider(resourceServer = {}, more = {}) {
  const { server, url } = await startServer();
  // It warns of Node 20 and of its storage in memory, both of which suit a test.
  const warnings = jest.spyOn(console, 'warn').mockImplementation(() => undefined);
  const { default: Provider } = await import('oidc-provider');
  const provider = new Provider(url, {
    clients: [
      client('crm'),
      client('billing'),
      { ...client(API_CLIENT.clientId), client_secret: API_CLIENT.clientSecret },
      ...(more.clients ?? []),
    ],
    jwks: { keys: [{ ...newKey('k1', 'RS256').privateKey.export({ format: 'jwk' }), kid: 'k1' }] },
    cookies: { keys: ['a cookie key for tests'] },
    ttl: {
      ClientCredentials: 600,
      AccessToken: 600,
      RefreshToken: 600,
      Grant: 600,
      Session: 600,
      Interaction: 600,
      IdToken: 600,
    },
    claims: { email: ['email', 'email_verified'] },
    findAccount: (_, sub) => ({
      accountId: sub,
      claims: () => ({
        sub,
        email: sub.includes('@') ? sub : `${sub}@example.test`,
        email_verified: !sub.startsWith('unverified'),
      }),
    }),
    extraTokenClaims: (_, token) => (token.clientId === 'crm' ? { max_contacts: '25' } : undefined),
    features: {
      devInteractions: { enabled: false },
      clientCredentials: { enabled: true },
      encryption: { enabled: true },
      introspection: { enabled: true, allowedPolicy: () => true },
      revocation: { enabled: true, allowedPolicy: () => true },
      resourceIndicators: {
        enabled: true,
        defaultResource: (context) => (context.oidc.route === 'token' ? API : undefined),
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
  const [callback, state] = [provider.callback(), { down: false }];
  server.on('request', (request, response) => {
    if (state.down) response.writeHead(502).end('Bad gateway');
    else if (request.url.startsWith('/interaction/')) void interact(provider, request, response);
    else void callback(request, response);
  });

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
    state,
    provider,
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

/** The provider's one page, on which a user gives a name and agrees, or does not. */
async function interact(provider, request, response) {
  const { params } = await provider.interactionDetails(request, response);
  const answer = new URL(request.url, 'http://localhost').searchParams;
  if (!answer.has('choice')) {
    const buttons = ['agree', 'refuse'].map((each) => `<button name="choice" value="${each}">${each}</button>`);
    response.setHeader('Content-Type', 'text/html').end(`<form><input name="name">${buttons.join('')}</form>`);
    return;
  }
  const accountId = answer.get('name');
  const grant = new provider.Grant({ accountId, clientId: params.client_id });
  grant.addOIDCScope(params.scope);
  const agreed = answer.get('choice') === 'agree' && { login: { accountId }, consent: { grantId: await grant.save() } };
  await provider.interactionFinished(request, response, agreed || { error: 'access_denied' });
}
