import { keycloak } from 'nestjs-secured';
import { eventually, outcome, startApp } from '../support/app.js';
import { AUDIENCE, newKey, sendJson, startServer } from '../support/provider.js';

const key = newKey();
const OPENID = '/.well-known/openid-configuration';
const OAUTH = '/.well-known/oauth-authorization-server';

/** Serves `pages`, a map from path to JSON that a test fills in, and 404 elsewhere. */
async function startSite() {
  const site = { pages: { '/keys': { keys: [key.jwk] } }, requests: [], down: false };
  const { url } = await startServer((request, response) => {
    site.requests.push(request.url);
    sendJson(response, site.pages[request.url] ?? {}, site.down ? 503 : site.pages[request.url] ? 200 : 404);
  });
  return Object.assign(site, { url });
}

async function start(entry) {
  const app = await startApp({ issuers: [{ audience: AUDIENCE, ...entry }] });
  return { ...app, check: async (claims, signer = key) => outcome(app.get('/whoami', await signer.sign(claims))) };
}

describe('discovery', () => {
  it.each([
    ['', OPENID],
    ['/', OPENID],
    ['/t1', `/t1${OPENID}`],
    ['/t1/', `/t1${OPENID}`],
    ['', OAUTH],
    ['/t1', `${OAUTH}/t1`],
    ['/t1', `/t1${OAUTH}`],
  ])('finds the issuer with the path "%s" at %s', async (path, location) => {
    const site = await startSite();
    const issuer = site.url + path;
    site.pages[location] = { issuer, jwks_uri: `${site.url}/keys` };
    expect(await (await start({ issuer })).check({ iss: issuer })).toBe(200);
  });

  it('refuses a document that names another issuer, and says so at boot', async () => {
    const site = await startSite();
    site.pages[OPENID] = { issuer: `${site.url}/`, jwks_uri: `${site.url}/keys` };
    const app = await start({ issuer: site.url });
    await eventually(() =>
      expect(app.logs.join()).toContain(
        `to name the issuer "${site.url}", received "${site.url}/". Check issuers[0].issuer`,
      ),
    );
    expect([await app.check({ iss: site.url }), await app.check({ iss: `${site.url}/` })]).toEqual([
      '503 issuer_unavailable',
      '401 issuer_untrusted',
    ]);
    expect(site.requests).not.toContain('/keys');
  });

  it.each([
    ['has no jwks_uri', undefined],
    ['is not an https: URL', 'file:///keys.json'],
    ['is not an https: URL', 'http://127.0.0.1/keys'],
  ])('fetches nothing more when the document %s (%s)', async (reason, jwks_uri) => {
    const issuer = 'https://id.example.test';
    const urls = new Set();
    const app = await start({ issuer, fetch: async (url) => (urls.add(url), Response.json({ issuer, jwks_uri })) });
    expect(await app.check()).toBe('503 issuer_unavailable');
    expect(app.logs.at(-1)).toContain(reason);
    expect([...urls]).toEqual([issuer + OPENID]);
  });

  it('boots while the provider is down, recovers by itself, and then outlasts another outage', async () => {
    const site = await startSite();
    const claims = { iss: site.url };
    site.pages[OPENID] = { issuer: site.url, jwks_uri: `${site.url}/keys` };
    site.down = true;
    const app = await start({ issuer: site.url });
    for (let count = 0; count < 10; count++) expect(await app.check(claims)).toBe('503 issuer_unavailable');
    expect(site.requests.length).toBeLessThanOrEqual(2);
    site.down = false;
    app.clock.advance(5);
    expect(await app.check(claims)).toBe(200);
    site.down = true;
    app.clock.advance(3600);
    expect([await app.check(claims, newKey('k2')), await app.check(claims)]).toEqual(['503 issuer_unavailable', 200]);
  });

  it('follows a jwks_uri that moves', async () => {
    const site = await startSite();
    site.pages[OPENID] = { issuer: site.url, jwks_uri: `${site.url}/keys` };
    const app = await start({ issuer: site.url, keys: { refreshEvery: '30ms' } });
    expect(await app.check({ iss: site.url })).toBe(200);
    const next = newKey('k2');
    site.pages = { [OPENID]: { issuer: site.url, jwks_uri: `${site.url}/moved` }, '/moved': { keys: [next.jwk] } };
    await eventually(async () => expect(await app.check({ iss: site.url }, next)).toBe(200));
  });
});

describe('a provider reached under another address', () => {
  const issuer = 'https://sso.example.test/auth/realms/shop';

  /** The public address does not exist, so a request to it fails here instead of leaving the machine. */
  const onlyTo = (site) => (url, init) =>
    url.startsWith(site.url) ? fetch(url, init) : Promise.reject(new Error('unreachable'));

  it('is asked at discoveryUrl for its keys too', async () => {
    const site = await startSite();
    site.pages = { [`/inner${OPENID}`]: { issuer, jwks_uri: `${issuer}/certs` }, '/inner/certs': { keys: [key.jwk] } };
    const app = await start({ issuer, discoveryUrl: `${site.url}/inner${OPENID}`, fetch: onlyTo(site) });
    expect([await app.check({ iss: issuer }), await app.check({ iss: `${site.url}/inner` })]).toEqual([
      200,
      '401 issuer_untrusted',
    ]);
  });

  it.each(['its public address', 'the address it is asked at'])(
    "works through Keycloak's internalUrl when Keycloak calls itself by %s",
    async (naming) => {
      const site = await startSite();
      const internal = `${site.url}/realms/shop`;
      const name = naming === 'its public address' ? issuer : internal;
      site.pages = {
        [`/realms/shop${OPENID}`]: { issuer: name, jwks_uri: `${name}/certs` },
        '/realms/shop/certs': { keys: [key.jwk] },
      };
      const app = await start(
        keycloak({
          url: 'https://sso.example.test/auth/',
          realm: 'shop',
          clientId: AUDIENCE,
          internalUrl: site.url,
          fetch: onlyTo(site),
        }),
      );
      expect([
        await app.check({ iss: issuer, typ: 'Bearer' }),
        await app.check({ iss: internal, typ: 'Bearer' }),
      ]).toEqual([200, '401 issuer_untrusted']);
    },
  );
});
