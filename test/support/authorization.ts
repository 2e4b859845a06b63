import { createHash, randomUUID } from 'node:crypto';
import { SignJWT } from 'jose';
import { agentAt, startSite } from './pages.js';
import { newKey } from './provider.js';

export const CALLBACK = 'https://client.example.test/cb';
export const VERIFIER = 'v'.repeat(43);
export const s256 = (text) => createHash('sha256').update(text).digest('base64url');

const common = {
  grants: ['authorization_code', 'refresh_token', 'device_code'],
  redirectUris: [CALLBACK],
  postLogoutRedirectUris: [`${CALLBACK}/out`],
  scopes: ['read', 'write'],
};
export const CLIENTS = [
  { ...common, id: 'partner', secret: 'partner-secret', name: '"><script>alert(1)</script>' },
  { ...common, id: 'own', secret: 'own-secret', firstParty: true },
  { ...common, id: 'cli', redirectUris: [CALLBACK, 'http://127.0.0.1/cb'] },
  { id: 'job', secret: 'job-secret', scopes: ['read'] },
];

/** An OpenID provider, and a browser in which its one user has signed in. */
export async function startProvider({ oauth, ...more } = {}, setup = {}) {
  const site = await startSite(
    () => ({ oauth: { clients: CLIENTS, resources: [{ path: '/mcp', scopes: ['read'] }], ...oauth }, ...more }),
    setup,
  );
  const [user, agent] = [await site.person('one', { username: 'one', profile: { name: 'User One' } }), agentAt(site)];
  await agent.send(`${site.base}/auth/login`, { body: { username: 'one', password: 'correct horse battery' } });
  const given = (parameters) =>
    new URLSearchParams(Object.entries(parameters).filter(([, value]) => value !== undefined));
  const addressOf = (parameters) =>
    `${site.base}/oauth/authorize?${given({ response_type: 'code', client_id: 'partner', redirect_uri: CALLBACK, scope: 'openid read', state: 's', code_challenge: s256(VERIFIER), code_challenge_method: 'S256', ...parameters })}`;
  async function call(path, init) {
    const response = await fetch(site.base + path, init);
    const body = await response.json().catch(() => ({}));
    return {
      ...body,
      status: response.status,
      challenge: response.headers.get('www-authenticate'),
      outcome: body.errorCode
        ? `${response.status} ${path.startsWith('/oauth') ? body.error : body.errorCode}`
        : response.status,
    };
  }
  const post = (path, { client_id = 'partner', ...parameters }, headers) =>
    call(`/oauth/${path}`, {
      method: 'POST',
      headers,
      body: given({ client_id, client_secret: CLIENTS.find(({ id }) => id === client_id)?.secret, ...parameters }),
    });
  /** Where the browser ends, after allowing what it is asked. */
  async function approve(address, decision = 'allow', by = agent) {
    const answer = await by.go(address);
    return /\/ui\/(consent|device)$/.test(answer.url.pathname) ? by.go(answer.url, { body: { decision } }) : answer;
  }
  const code = async (parameters) => (await approve(addressOf(parameters))).location.searchParams.get('code');
  const exchange = (text, more, headers) =>
    post(
      'token',
      { grant_type: 'authorization_code', code: text, redirect_uri: CALLBACK, code_verifier: VERIFIER, ...more },
      headers,
    );
  return {
    ...{ ...site, user, agent, addressOf, approve, code, exchange, call, oauth: post },
    tokens: async (parameters = {}) => exchange(await code(parameters), { client_id: parameters.client_id }),
    refresh: (token, more, headers) =>
      post('token', { grant_type: 'refresh_token', refresh_token: token, ...more }, headers),
    use: (path, token) => call(path, { headers: { authorization: `Bearer ${token}` } }),
  };
}

/** Makes DPoP proofs with one key. */
export function newProver(clock) {
  const { privateKey, publicKey } = newKey();
  const jwk = publicKey.export({ format: 'jwk' });
  const prove = (htm, htu, token, claims, header) =>
    new SignJWT({
      jti: randomUUID(),
      iat: Math.floor(clock.now() / 1000),
      htm,
      htu,
      ath: token && s256(token),
      ...claims,
    })
      .setProtectedHeader({ typ: 'dpop+jwt', alg: 'ES256', jwk, ...header })
      .sign(privateKey);
  return Object.assign(prove, {
    privateKey,
    jkt: s256(JSON.stringify({ crv: jwk.crv, kty: jwk.kty, x: jwk.x, y: jwk.y })),
  });
}
