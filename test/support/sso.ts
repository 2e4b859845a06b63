import { text } from 'node:stream/consumers';
import { outcome } from './app.js';
import { newKey, sendJson, startServer } from './provider.js';
import { s256 } from './sign-in.js';
import { startWorld, tokensIn } from './world.js';

/** The options that turn it all on, and the TXT records that they find. */
export function ssoOptions(more = {}) {
  const records = new Map();
  const resolveTxt = async (name) => {
    if (typeof records.get(name) === 'function') return records.get(name)();
    return records.has(name)
      ? [[records.get(name)]]
      : Promise.reject(Object.assign(new Error(), { code: 'ENOTFOUND' }));
  };
  return {
    records,
    options: {
      organizations: { sso: { resolveTxt }, scim: true, teams: true, ...more },
      egress: { allowHosts: ['127.0.0.1'], resolve: (name) => [name.startsWith('inner') ? '10.0.0.1' : []].flat() },
    },
  };
}

/** An OpenID provider that says whatever it is told to. `answer` may take a request in its place. */
export async function startIdp() {
  const [key, grants] = [newKey(), []];
  const idp = { grants, requests: [], answer: undefined };
  const { url } = await startServer(async (request, response) => {
    const body = new URLSearchParams(await text(request));
    idp.requests.push(request.url);
    if (idp.answer?.(request, response)) return;
    const endpoints = {
      authorization_endpoint: `${url}/authorize`,
      token_endpoint: `${url}/token`,
      jwks_uri: `${url}/keys`,
    };
    if (request.url.startsWith('/.well-known'))
      return sendJson(response, {
        issuer: url,
        ...endpoints,
        token_endpoint_auth_methods_supported: ['client_secret_post'],
      });
    if (request.url === '/keys') return sendJson(response, { keys: [key.jwk] });
    if (body.get('client_secret') !== 'the secret of the client')
      return sendJson(response, { error: 'invalid_client' }, 401);
    const { challenge, claims } = grants[body.get('code')] ?? {};
    if (challenge !== s256(body.get('code_verifier'))) return sendJson(response, { error: 'invalid_grant' }, 400);
    sendJson(response, {
      access_token: 'a',
      id_token: await key.sign({ iss: url, aud: 'app', iat: Math.floor(Date.now() / 1000), ...claims }),
    });
  });
  return Object.assign(idp, {
    url,
    settings: { type: 'oidc', issuer: url, clientId: 'app', clientSecret: 'the secret of the client' },
  });
}

/** The request with which the browser comes back, once `idp` has said these claims. */
export function comeBack(app, idp, begun, claims, path) {
  const { searchParams } = new URL(begun.headers.location ?? begun.body.url);
  const code =
    idp.grants.push({
      challenge: searchParams.get('code_challenge'),
      claims: { sub: claims.email, nonce: searchParams.get('nonce'), ...claims },
    }) - 1;
  return app
    .get(
      `${path ?? new URL(searchParams.get('redirect_uri')).pathname}?code=${code}&state=${searchParams.get('state')}`,
    )
    .set('Cookie', begun.headers['set-cookie'][0].split(';')[0]);
}

/** Adds `customer`, which sets an organization up with a verified domain, a connection and a directory. */
export function withCustomers(app, records, sharedIdp) {
  async function customer(domain, { settings, owner: given, enabled = true } = {}) {
    const [owner, idp] = [given ?? (await app.person(`owner-of-${domain}`)), sharedIdp ?? (await startIdp())];
    const id = await owner.organization();
    const path = `/auth/organizations/${id}`;
    const make = async (kind, body) => (await owner.call(`POST ${path}/${kind}`, body).expect(201)).body;
    async function verify(name) {
      const added = await make('domains', { domain: name });
      records.set(added.record.name, added.record.value);
      await owner.call(`POST ${path}/domains/${added.id}/verify`).expect(200);
      return added;
    }
    const [proved, connection, directory] = [
      await verify(domain),
      await make('connections', settings ?? idp.settings),
      await make('directories', {}),
    ];
    const connectionPath = `${path}/connections/${connection.id}`;
    if (enabled) await owner.call(`PATCH ${connectionPath}`, { enabled }).expect(200);
    const begin = (at = app, token = undefined) => at.get(`/auth/sso?connection=${connection.id}`, token);

    /** A caller, or the refusal. `who` is a name at the domain, or claims. */
    async function signIn(who, at = app, begun = undefined) {
      const claims = typeof who === 'string' ? { email: `${who}@${domain}` } : who;
      const first = await (begun ?? begin(at));
      const back = first.status >= 400 ? first : await comeBack(at, idp, first, claims);
      const code = back.redirect && new URL(back.headers.location, at.url).searchParams.get('code');
      const answer = code ? await at.post('/auth/sign-in/exchange', { code }) : back;
      if (answer.status >= 400) return outcome(answer);
      const { access_token, refresh_token } = answer.body.access_token ? answer.body : tokensIn(answer);
      const stated = JSON.parse(Buffer.from(access_token.split('.')[1], 'base64url'));
      return { id: stated.sub, email: claims.email, claims: stated, refresh_token, ...at.as(access_token) };
    }

    const scim = (line, body, { at = app, token = directory.token } = {}) => {
      const [, method, address] = /^(\S+) (.*)$/s.exec(line);
      const request = at.call(method.toLowerCase(), new URL(directory.url).pathname + address, token);
      return body === undefined
        ? request
        : request.type('application/scim+json').send(typeof body === 'string' ? body : JSON.stringify(body));
    };
    const provision = async (name, more) =>
      (await scim('POST /Users', { userName: name.includes('@') ? name : `${name}@${domain}`, ...more }).expect(201))
        .body;
    const patch = (address, ...Operations) => scim(`PATCH ${address}`, { Operations });
    const demand = (security) => owner.call(`PATCH ${path}/security`, security).expect(200);
    const roleOf = async (email) => app.organizations.roleOf(id, (await app.accounts.find(email))?.id ?? 'nobody');
    return {
      id,
      path,
      domain,
      owner,
      idp,
      proved,
      connection,
      connectionPath,
      directory,
      directoryPath: `${path}/directories/${directory.id}`,
      make,
      verify,
      begin,
      signIn,
      scim,
      provision,
      patch,
      demand,
      roleOf,
    };
  }
  return { ...app, records, customer };
}

/** An application with every kind of credential, whose organizations have their own sign-in.  */
export async function startSso({ organizations, accounts, ...options } = {}, setup = {}) {
  const { records, options: own } = ssoOptions(organizations);
  const app = await startWorld(
    { ...own, accounts: { mfa: true, recentSignIn: '30d', ...accounts }, audit: { sink: 'store' }, ...options },
    setup,
  );
  return withCustomers(app, records);
}
