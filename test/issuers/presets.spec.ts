import { Controller, Post } from '@nestjs/common';
import { auth0, clerk, cognito, entra, firebase, google, keycloak, okta, supabase } from 'nestjs-secured';
import { bootError, outcome, SECRET, startApp } from '../support/app.js';
import { newKey, signWith } from '../support/provider.js';

const key = newKey('k1', 'RS256');
const [T1, T2, T3, APP] = ['1', '2', 'a', '3'].map((digit) =>
  [8, 4, 4, 4, 12].map((length) => digit.repeat(length)).join('-'),
);
const OPENID = '/.well-known/openid-configuration';
const REJECTED = '401 token_rejected';
const POOL = 'https://cognito-idp.us-gov-west-1.amazonaws.com/us-gov-west-1_Abc';
const v2 = (tenant) => `https://login.microsoftonline.com/${tenant}/v2.0`;

// Each has the claims of a good token, the address it is asked at first, and changes to those claims with their outcome.
const PROVIDERS = {
  keycloak: {
    make: (more) => keycloak({ url: 'sso.example.test/realms/shop/', realm: 'shop', clientId: 'orders.api', ...more }),
    address: `https://sso.example.test/realms/shop${OPENID}`,
    claims: { iss: 'https://sso.example.test/realms/shop', aud: undefined, azp: 'orders.api', typ: 'Bearer', nbf: 0 },
    cases: [
      [
        {
          roles: ['ADMIN'],
          realm_access: { roles: ['a'] },
          resource_access: { 'orders.api': { roles: ['b'] }, crm: { roles: ['ADMIN'] } },
        },
        { roles: ['a', 'b'] },
      ],
      [
        { azp: 'web', aud: ['account', 'orders.api'] },
        { clientId: 'web', roles: [] },
      ],
      [{ azp: 'web', aud: 'account' }, '401 audience_mismatch'],
      [{ typ: 'Refresh' }, REJECTED],
      [{ typ: undefined }, REJECTED],
      [{ iss: 'https://sso.example.test/realms/master' }, '401 issuer_untrusted'],
    ],
  },
  auth0: {
    make: (more) =>
      auth0({
        domain: 'https://shop.auth0.example.test',
        audience: 'orders-api',
        namespace: 'https://example.test',
        ...more,
      }),
    address: `https://shop.auth0.example.test${OPENID}`,
    claims: { iss: 'https://shop.auth0.example.test/' },
    cases: [
      [
        {
          'https://example.test/roles': ['a'],
          'https://other.test/roles': ['ADMIN'],
          roles: ['ADMIN'],
          permissions: ['p'],
        },
        { roles: ['a'], permissions: ['p'] },
      ],
      [
        { sub: 'c1@clients', azp: 'c1' },
        { id: 'c1@clients', clientId: 'c1' },
      ],
      [{ aud: 'c1' }, '401 audience_mismatch'],
    ],
  },
  entra: {
    make: (more) => entra({ tenants: [T1, T3.toUpperCase()], clientId: APP, ...more }),
    address: v2(T1) + OPENID,
    claims: { iss: v2(T1), aud: APP, tid: T1, oid: 'o1' },
    cases: [
      [
        {
          iss: `https://sts.windows.net/${T3}/`,
          tid: T3,
          aud: `api://${APP}`,
          upn: 'u@example.test',
          appid: 'c1',
          scp: 'a b',
        },
        { id: 'o1', username: 'u@example.test', clientId: 'c1', scopes: ['a', 'b'] },
      ],
      [{ iss: v2(T2), tid: T2 }, '401 issuer_untrusted'],
      [{ tid: T2 }, REJECTED],
      [{ tid: T3 }, REJECTED],
      [{ oid: undefined }, REJECTED],
      [{ nonce: 'of an ID token' }, REJECTED],
    ],
  },
  cognito: {
    make: (more) => cognito({ userPoolId: 'us-gov-west-1_Abc', clientId: ['c1', 'c2'], ...more }),
    address: `${POOL}/.well-known/jwks.json`,
    claims: { iss: POOL, aud: undefined, client_id: 'c2', token_use: 'access' },
    cases: [
      [
        { username: 'user1', 'cognito:groups': ['g'] },
        { username: 'user1', roles: ['g'], groups: ['g'] },
      ],
      [{ client_id: 'c3', aud: 'c1' }, '401 audience_mismatch'],
      [{ token_use: 'id' }, REJECTED],
    ],
  },
  'cognito with ID tokens': {
    make: (more) => cognito({ userPoolId: 'us-gov-west-1_Abc', clientId: 'c1', tokenUse: 'id', ...more }),
    address: `${POOL}/.well-known/jwks.json`,
    claims: { iss: POOL, aud: 'c1', token_use: 'id' },
    cases: [
      [
        { 'cognito:username': 'user1', email: 'a@example.test', email_verified: 'true' },
        { username: 'user1', email: 'a@example.test' },
      ],
      [{ token_use: 'access' }, REJECTED],
    ],
  },
  okta: {
    make: (more) => okta({ issuer: 'https://org.example.test/oauth2/default/', clientId: 'c1', ...more }),
    address: `https://org.example.test/oauth2/default${OPENID}`,
    claims: { iss: 'https://org.example.test/oauth2/default', aud: 'api://default', cid: 'c1' },
    cases: [
      [
        { uid: '00u1', sub: 'a@example.test', scp: ['a', 'b'] },
        { id: '00u1', username: 'a@example.test', clientId: 'c1', scopes: ['a', 'b'] },
      ],
      [{ cid: 'c2' }, REJECTED],
      [{ aud: 'c1' }, '401 audience_mismatch'],
    ],
  },
  google: {
    make: (more) => google({ clientId: 'g1', hostedDomain: 'example.test', ...more }),
    address: `https://accounts.google.com${OPENID}`,
    claims: {
      iss: 'https://accounts.google.com',
      aud: 'g1',
      hd: 'example.test',
      email: 'a@example.test',
      email_verified: true,
    },
    cases: [
      [{ iss: 'accounts.google.com' }, { email: 'a@example.test' }],
      [{ email_verified: false }, { id: 'u1', email: undefined }],
      [{ hd: undefined }, REJECTED],
      [{ aud: 'g2' }, '401 audience_mismatch'],
    ],
  },
  firebase: {
    make: (more) => firebase({ projectId: 'shop', ...more }),
    address: 'https://www.googleapis.com/service_accounts/v1/jwk/securetoken@system.gserviceaccount.com',
    claims: { iss: 'https://securetoken.google.com/shop', aud: 'shop', firebase: { sign_in_provider: 'password' } },
    cases: [
      [
        { role: 'editor', email: 'a@example.test', email_verified: false },
        { roles: ['editor'], email: undefined },
      ],
      [{ firebase: { sign_in_provider: 'anonymous' } }, REJECTED],
      [{ iss: 'https://securetoken.google.com/other', aud: 'other' }, '401 issuer_untrusted'],
    ],
  },
  supabase: {
    make: (more) => supabase({ url: 'https://abc.example.test/', ...more }),
    address: 'https://abc.example.test/auth/v1/.well-known/jwks.json',
    claims: {
      iss: 'https://abc.example.test/auth/v1',
      aud: 'authenticated',
      role: 'authenticated',
      is_anonymous: false,
    },
    cases: [
      [{ app_metadata: { role: 'editor' }, user_metadata: { role: 'ADMIN' } }, { roles: ['editor'] }],
      [{ is_anonymous: true }, REJECTED],
      [{ client_id: 'c1' }, REJECTED],
      [{ sub: undefined, client_id: 'c1' }, REJECTED],
    ],
  },
  clerk: {
    make: (more) => clerk({ issuer: 'clerk.example.test', authorizedParties: ['https://app.example.test/'], ...more }),
    address: 'https://clerk.example.test/.well-known/jwks.json',
    claims: { iss: 'https://clerk.example.test', aud: undefined, azp: 'https://app.example.test', sid: 'sess_1' },
    cases: [
      [
        { azp: undefined, o: { rol: 'ADMIN' } },
        { id: 'u1', roles: [] },
      ],
      [{ azp: 'https://app.example.test.other.test' }, REJECTED],
      [{ sts: 'pending' }, REJECTED],
      [{ sid: undefined }, REJECTED],
      [{ client_id: 'third-party', scope: 'profile' }, REJECTED],
      [{ aud: 'third-party', at_hash: 'h' }, REJECTED],
      [{ sub: 'mch_1' }, REJECTED],
    ],
  },
};

/** Stands in for the provider through the entry's fetch, so that no request leaves the machine. */
async function start(name, more, options, setup) {
  const { make, claims } = PROVIDERS[name];
  const urls = [];
  const fetch = async (url) => (
    urls.push(url),
    Response.json({ issuer: claims.iss, jwks_uri: 'https://keys.example.test', keys: [key.jwk] })
  );
  const app = await startApp({ issuers: [make({ fetch, ...more })], ...options }, setup);
  const sign = (change, header) => key.sign({ ...claims, ...change }, header);
  return { app, urls, sign, check: async (change) => outcome(app.get('/whoami', await sign(change))) };
}

describe.each(Object.keys(PROVIDERS))('%s', (name) => {
  const { address, cases } = PROVIDERS[name];

  it("finds the keys, and judges tokens of the provider's shape", async () => {
    const { app, urls, sign, check } = await start(name);
    expect([await check(), urls[0]]).toEqual([200, address]);
    for (const [change, expected] of cases) {
      const response = await app.get('/whoami', await sign(change));
      const result = response.ok
        ? Object.fromEntries(Object.keys(expected).map((field) => [field, response.body[field]]))
        : await outcome(response);
      expect([change, result]).toEqual([change, expected]);
    }
  });

  it('takes keys, claims and requirements from the application, and keeps its own checks', async () => {
    const { app, urls, sign, check } = await start(name, {
      jwks: { keys: [key.jwk] },
      idPrefix: 'x:',
      claims: { id: 'own_id' },
      require: { plan: 'pro' },
    });
    const mine = { own_id: '7', plan: 'pro' };
    expect((await app.get('/whoami', await sign(mine))).body.id).toBe('x:7');
    expect(await check({ ...mine, plan: 'free' })).toBe(REJECTED);
    for (const [change, expected] of cases) {
      const isAboutId = 'oid' in change || ('sub' in change && change.sub === undefined);
      if (typeof expected === 'string' && !isAboutId)
        expect([change, await check({ ...mine, ...change })]).toEqual([change, expected]);
    }
    expect(urls).toEqual([]);
  });
});

describe('what is particular to a provider', () => {
  it.each([
    ['clerk', { audience: 'api' }, { sid: undefined, aud: 'api' }, { sid: undefined, aud: 'other' }],
    ['clerk', { tokenKinds: ['machine'] }, { sid: undefined, sub: 'mch_1' }, {}],
    ['supabase', { clientId: 'c1' }, { client_id: 'c1' }, { client_id: 'c2' }],
    ['firebase', { tenantId: 't1' }, { firebase: { tenant: 't1' } }, { firebase: { tenant: 't2' } }],
  ])('has %s with %j accept what is named, and no more', async (name, more, named, other) => {
    const { check } = await start(name, more);
    expect([await check(named), await check(other)]).toEqual([200, expect.stringMatching(/^401/)]);
  });

  it.each([
    ['cognito', POOL.replace('//', '//issuer-'), {}],
    ['entra', `https://${T1}.ciamlogin.com/${T1}/v2.0`, { tid: T1 }],
  ])("takes %s's other issuer, with the keys of that host alone", async (name, iss, claims) => {
    const other = newKey('k1', 'RS256');
    const fetch = async (url) => {
      const isOther = new URL(url).host === new URL(iss).host;
      const issuer = isOther ? iss : PROVIDERS[name].claims.iss;
      return Response.json({ issuer, jwks_uri: new URL('/keys', url), keys: [(isOther ? other : key).jwk] });
    };
    const { app, check } = await start(name, { fetch });
    const byOther = async (change) =>
      outcome(app.get('/whoami', await other.sign({ ...PROVIDERS[name].claims, ...change })));
    expect([await byOther({ iss, ...claims }), await check()]).toEqual([200, 200]);
    expect([await check({ iss, ...claims }), await byOther({})]).toEqual(Array(2).fill('401 signature_invalid'));
  });

  it.each([
    ['keycloak', { email_verified: false }, false],
    ['keycloak', { email_verified: true }, true],
    ['keycloak', {}, undefined],
    ['entra', { email_verified: true }, false],
    ['entra', { xms_edov: true }, true],
  ])('says whether an email of %s with %j is verified', async (name, claims, emailVerified) => {
    const { app, sign } = await start(name);
    const { body } = await app.get('/whoami', await sign({ email: 'a@example.test', ...claims }));
    expect([body.email, body.emailVerified]).toEqual(['a@example.test', emailVerified]);
  });

  it("admits Keycloak's service accounts without userinfo, and no user", async () => {
    const { iss } = PROVIDERS.keycloak.claims;
    const document = { issuer: iss, jwks_uri: `${iss}/keys`, userinfo_endpoint: `${iss}/me`, keys: [key.jwk] };
    const fetch = async (url) => Response.json(document, { status: url.endsWith('/me') ? 403 : 200 });
    const { check } = await start('keycloak', { userinfo: true, fetch });
    expect(await check({ preferred_username: 'service-account-orders.api' })).toBe(200);
    expect(await check({ preferred_username: 'service-account-of-mine' })).toBe(REJECTED);
  });

  it("refuses the address of Okta's admin console", async () => {
    const issuers = [okta({ issuer: 'https://shop-admin.okta.com/oauth2/default' })];
    expect(await bootError({ issuers })).toContain('Remove -admin');
  });
  it('lets an audience from the application replace the looser check', async () => {
    const strict = await start('keycloak', { audience: 'orders.api' });
    expect([await strict.check(), await strict.check({ aud: 'orders.api' })]).toEqual(['401 audience_mismatch', 200]);
    const bound = await start('cognito', { audience: 'https://api.example.test' });
    const aud = 'https://api.example.test';
    expect([await bound.check(), await bound.check({ aud }), await bound.check({ aud, client_id: 'c3' })]).toEqual([
      '401 audience_mismatch',
      200,
      REJECTED,
    ]);
  });

  it('admits anonymous users on request', async () => {
    expect(await (await start('supabase', { allowAnonymous: true })).check({ is_anonymous: true })).toBe(200);
    expect(
      await (await start('firebase', { allowAnonymous: true })).check({ firebase: { sign_in_provider: 'anonymous' } }),
    ).toBe(200);
  });

  it("takes Supabase's older secret, and refuses the anon key that the same secret signs", async () => {
    const sign = (claims) => signWith(new Uint8Array(Buffer.from(SECRET)), { alg: 'HS256' }, claims);
    const { app } = await start('supabase', { secret: SECRET });
    expect(await outcome(app.get('/whoami', await sign(PROVIDERS.supabase.claims)))).toBe(200);
    expect(
      await outcome(app.get('/whoami', await sign({ iss: 'supabase', role: 'anon', sub: undefined, aud: undefined }))),
    ).toBe('401 issuer_untrusted');
    expect(app.logs.at(-1)).toContain("A Supabase API key is no user's token");

    const without = (await start('supabase')).app;
    await without.get('/whoami', await sign(PROVIDERS.supabase.claims)).expect(401);
    expect(without.logs.at(-1)).toContain('This project signs with its JWT secret');
  });

  it.each([
    ['auth0', 'opaque', 'a client that asks for no audience'],
    [
      'auth0',
      `${Buffer.from('{"alg":"dir","enc":"A256GCM"}').toString('base64url')}..a.b.c`,
      'a client that asks for no audience',
    ],
    ['google', 'ya29.opaque', 'send its ID token'],
  ])('tells the operator of %s why a token cannot be read', async (name, token, hint) => {
    const { app } = await start(name);
    expect(await outcome(app.get('/whoami', token))).toBe('401 token_malformed');
    expect(app.logs.at(-1)).toContain(hint);
  });

  it('recognises a token for Microsoft Graph', async () => {
    const { app } = await start('entra');
    await app.get('/whoami', await newKey('k1', 'RS256').sign(PROVIDERS.entra.claims, { nonce: 'n' })).expect(401);
    expect(app.logs.at(-1)).toContain(`only Graph can verify. Have the client ask for a scope of api://${APP}`);
  });

  it("reads Clerk's cookie, for writes from the authorized parties only", async () => {
    @Controller()
    class Api {
      @Post() write() {}
    }
    const write = async ({ app, sign }, Origin) =>
      outcome(app.post('/').set({ Cookie: `__session=${await sign()}`, Origin }));
    const withCookie = await start('clerk', {}, {}, { controllers: [Api] });
    expect([
      await write(withCookie, 'https://app.example.test'),
      await write(withCookie, 'https://other.example.test'),
    ]).toEqual([201, '403 csrf_failed']);
    expect(
      await write(
        await start('clerk', {}, { token: { cookie: false } }, { controllers: [Api] }),
        'https://app.example.test',
      ),
    ).toBe('401 token_missing');
  });
});

it.each([
  ['issuers[0]: keycloak.url: is undefined. Is an environment variable', 'keycloak', { url: undefined }],
  ["issuers[0]: keycloak.clientID: is not an option. Did you mean 'clientId'?", 'keycloak', { clientID: 'x' }],
  ['is plain http:. Use https:, or set allowHttp: true', 'keycloak', { internalUrl: 'http://keycloak.example.test' }],
  ['issuers[0]: auth0.audience: is undefined', 'auth0', { audience: undefined }],
  ['issuers[0]: entra.tenants: "common" is not a directory\'s id', 'entra', { tenants: ['common'] }],
  ['issuers[0]: cognito.userPoolId: "Abc" is not a user pool\'s id', 'cognito', { userPoolId: 'Abc' }],
  ['is not a custom authorization server. Add /oauth2/default', 'okta', { issuer: 'https://org.example.test' }],
  ['issuers[0]: okta.clientId: is undefined', 'okta', { clientId: undefined }],
  ['issuers[0]: google.hostedDomain: is undefined', 'google', { hostedDomain: undefined }],
  ['issuers[0]: firebase.projectId: must be a non-empty string', 'firebase', { projectId: '' }],
  ['issuers[0].secret: is undefined', 'supabase', { secret: undefined }],
  ['issuers[0]: clerk.authorizedParties: is an empty list', 'clerk', { authorizedParties: [] }],
])('stops the boot with one line: %s', async (text, name, options) => {
  const fetch = () => Promise.reject(new Error('not to be called'));
  const message = await bootError({ issuers: [PROVIDERS[name].make({ fetch, ...options })] });
  expect(message).toContain('1 problem:');
  expect(message).toContain(text);
});
