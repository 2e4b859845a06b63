import { github, microsoft, saml } from 'nestjs-secured';
import { outcome, startAccounts, temporaryFolder } from '../support/app.js';
import { project } from '../support/cli.js';
import { agentAt, startSite } from '../support/pages.js';
import { newCertificate, sharedFolder } from '../support/programs.js';
import { ISSUER, newKey } from '../support/provider.js';
import { metadataOf, responseTo, signInBySaml, SP } from '../support/saml.js';
import { describeWith, SERVICES } from '../support/services.js';
import { startWorld, tokensIn } from '../support/world.js';

const folder = sharedFolder();
let idp;
beforeAll(() => {
  if (SERVICES.openssl) idp = newCertificate(folder, 'idp');
});

const DAY = 86_400_000;
const OBJECT_ID = 'http://schemas.microsoft.com/identity/claims/objectidentifier';
const cookieOf = ({ headers }) => headers['set-cookie'][0].split(';')[0];

/** The caller that a callback has signed in, or its refusal. */
async function arrived(app, answer) {
  if (!answer.redirect) return { refusal: await outcome(answer) };
  const tokens = tokensIn(answer);
  const caller = app.as(tokens.access_token);
  return { ...tokens, ...caller, id: (await caller.call('GET /whoami').expect(200)).body.id };
}

describeWith(['openssl'], 'a sign-in through SAML', () => {
  async function start(options, more) {
    const app = await startWorld({
      signIn: { corp: saml({ entityId: SP, metadata: metadataOf(idp), ...options }) },
      ...more,
    });
    async function signIn(who, { change = (xml) => xml, ...begun } = {}) {
      const { request, answer } = await signInBySaml(app, idp, (each) => change(responseTo(each, who)), begun);
      return { request: request.xml, ...(await arrived(app, answer)) };
    }
    return { ...app, signIn };
  }

  const entra = (name, id, attribute = OBJECT_ID) => ({
    nameId: `${name}@example.test`,
    format: 'emailAddress',
    attributes: id ? { [attribute]: id } : {},
  });

  it.each([OBJECT_ID, 'urn:oasis:names:tc:SAML:attribute:subject-id', 'urn:oasis:names:tc:SAML:attribute:pairwise-id'])(
    'follows %s when a NameID changes hands',
    async (attribute) => {
      for (const options of [{}, { allowedDomains: ['example.test'] }]) {
        const app = await start(options);
        const { id } = await app.signIn(entra('first', '1', attribute));
        expect((await app.signIn(entra('renamed', '1', attribute))).id).toBe(id);
        expect((await app.signIn(entra('first', '2', attribute))).refusal).toBe('409 account_exists');
      }
    },
  );

  it('moves a link that was made by the NameID, which then opens nothing', async () => {
    const app = await start({ allowedDomains: ['example.test'] });
    const { id } = await app.signIn(entra('first'));
    const moved = await app.signIn(entra('first', '1'));
    expect(moved.id).toBe(id);
    expect((await moved.call('GET /auth/identities')).body).toHaveLength(1);
    expect((await app.signIn(entra('first', '2'))).refusal).toBe('409 account_exists');
    expect((await app.signIn(entra('renamed', '1'))).id).toBe(id);
  });

  it('keeps a moved account from the next holder of its address, also after an export and an import', async () => {
    const { run, folder } = project();
    const [from, to] = ['from', 'to'].map((name) => `sqlite:${folder}/${name}.db`);
    const allowed = { allowedDomains: ['example.test'] };
    await (await start(allowed, { store: from })).signIn(entra('first', '1'));
    for (const line of [`user export users.jsonl --store ${from}`, `user import users.jsonl --store ${to}`])
      expect((await run(line)).code).toBe(0);

    const app = await start(allowed, { store: to });
    expect((await app.signIn(entra('first', '2'))).refusal).toBe('409 account_exists');
    expect((await app.signIn(entra('first', '1'))).refusal).toBeUndefined();
  });

  it('leaves a suspended link suspended when it moves it', async () => {
    const app = await start();
    await app.signIn(entra('first'));
    await app.reset('first@example.test');
    expect((await app.signIn(entra('first', '1'))).refusal).toBe('409 account_exists');
  });

  it("takes no NameID for another's permanent id, and leaves the subject to profile", async () => {
    const app = await start();
    const { id } = await app.signIn({ nameId: 'a', attributes: { [OBJECT_ID]: '1' } });
    expect((await app.signIn({ nameId: '1' })).id).not.toBe(id);

    const own = await start({ profile: ({ badge }) => ({ subject: badge }) });
    const byBadge = async (objectId) => (await own.signIn({ attributes: { badge: '7', [OBJECT_ID]: objectId } })).id;
    expect(await byBadge('1')).toBe(await byBadge('2'));
  });

  it('warns once of an email as the subject', async () => {
    const app = await start();
    const warnings = () => app.logs.filter((line) => /^warn: signIn.corp: .*email address as the subject/.test(line));
    await app.signIn(entra('first', '1'));
    expect(warnings()).toHaveLength(0);
    for (const name of ['second', 'third']) await app.signIn(entra(name));
    expect(warnings()).toHaveLength(1);
  });

  const statement = (attributes) => ({
    change: (xml) => xml.replace(/<AuthnStatement [^>]*\/>/, `<AuthnStatement ${attributes}/>`),
  });
  const at = (ms) => new Date(Date.now() + ms).toISOString();

  it('is as old as the provider says, and never in the future', async () => {
    const app = await start();
    const old = await app.signIn({}, statement(`AuthnInstant="${at(-30 * DAY)}"`));
    expect(await old.tries('GET /recent')).toBe('401 step_up_required');
    const ahead = await app.signIn({}, statement(`AuthnInstant="${at(DAY)}"`));
    expect(await ahead.tries('GET /recent')).toBe(200);
    app.clock.advance(360);
    expect(await ahead.tries('GET /recent')).toBe('401 step_up_required');
  });

  it.each(['AuthnInstant="soon"', `AuthnInstant="${at(0)}" SessionNotOnOrAfter="${at(-DAY)}"`])(
    'is refused with %s',
    async (attributes) => {
      expect((await (await start()).signIn({}, statement(attributes))).refusal).toBe('403 sign_in_refused');
    },
  );

  it('ends at SessionNotOnOrAfter, with what came from it', async () => {
    const app = await start();
    const user = await app.signIn({}, statement(`AuthnInstant="${at(0)}" SessionNotOnOrAfter="${at(300_000)}"`));
    const client = await user.approve('own');
    app.clock.advance(360);
    expect(await user.tries('GET /whoami')).toBe('401 token_expired');
    expect(await outcome(app.post('/auth/refresh', { refresh_token: user.refresh_token }))).toBe('401 refresh_invalid');
    expect(await outcome(app.renew('own', client))).toBe('400 refresh_invalid');
  });

  it('asks for ForceAuthn in a step-up, and not otherwise', async () => {
    const app = await start();
    const { request, token } = await app.signIn({});
    expect(request).not.toContain('ForceAuthn');
    for (const step of [{ query: '?confirm=true', token }, { query: '?prompt=login' }, { query: '?link=false', token }])
      expect((await app.signIn({}, step)).request).toContain('ForceAuthn="true"');
  });
});

/** An OpenID provider behind the entry's fetch. `answer` gives the callback's query for these claims. */
function openIdProvider() {
  const key = newKey('k1', 'ES256');
  const codes = [];
  const fetch = async (url, { body }) => {
    if (url.includes('.well-known'))
      return Response.json({
        issuer: ISSUER,
        authorization_endpoint: `${ISSUER}/authorize`,
        token_endpoint: `${ISSUER}/token`,
        jwks_uri: `${ISSUER}/keys`,
      });
    if (url.endsWith('/keys')) return Response.json({ keys: [key.jwk] });
    const claims = { aud: 'site', iat: Math.floor(Date.now() / 1000), ...codes[body.get('code')] };
    return Response.json({ access_token: 'a', token_type: 'Bearer', id_token: await key.sign(claims) });
  };
  const answer = (location, claims) => {
    const { searchParams } = new URL(location);
    return `code=${codes.push({ nonce: searchParams.get('nonce'), email: `${claims.sub}@example.test`, email_verified: true, ...claims }) - 1}&state=${searchParams.get('state')}`;
  };
  return { entry: { issuer: ISSUER, clientId: 'site', clientSecret: 'site-secret', fetch }, answer };
}

describe('a sign-in through OpenID Connect', () => {
  const secondsAgo = (seconds) => Math.floor(Date.now() / 1000) - seconds;

  async function start(options, more) {
    const { entry, answer } = openIdProvider();
    const app = await startWorld({ signIn: { corp: { ...entry, ...options } }, ...more });
    const callback = async (claims, query = '', token = undefined) => {
      const begun = await app.get(`/auth/sign-in/corp${query}`, token).expect(302);
      return app
        .get(`/auth/sign-in/corp/callback?${answer(begun.headers.location, claims)}`)
        .set('Cookie', cookieOf(begun));
    };
    return { ...app, callback, signIn: async (...args) => arrived(app, await callback(...args)) };
  }

  it('keeps auth_time through a refresh, and is as of now without one', async () => {
    const app = await start();
    const old = await app.signIn({ sub: 'one', auth_time: secondsAgo(3_600) });
    const renewed = app.as(
      tokensIn(await app.post('/auth/refresh', { refresh_token: old.refresh_token })).access_token,
    );
    for (const caller of [old, renewed]) expect(await caller.tries('GET /recent')).toBe('401 step_up_required');
    expect(await (await app.signIn({ sub: 'one' })).tries('GET /recent')).toBe(200);
  });

  it('is no step-up when the provider ignores max_age', async () => {
    const app = await start();
    const stale = { sub: 'one', auth_time: secondsAgo(3_600) };
    const { token } = await app.signIn(stale);
    expect(await (await app.signIn(stale, '?confirm=true', token)).tries('GET /recent')).toBe('401 step_up_required');
  });

  it('without cookies, keeps the time through the code, and confirms with no other account', async () => {
    const { entry, answer } = openIdProvider();
    const app = await startAccounts({ selfService: true }, { signIn: { corp: entry } });
    const callback = async (claims, query = '') => {
      const begun = await app.get(`/auth/sign-in/corp${query}`).expect(302);
      return app
        .get(`/auth/sign-in/corp/callback?${answer(begun.headers.location, claims)}`)
        .set('Cookie', cookieOf(begun));
    };
    const codeFor = async (...args) => ({ code: (await callback(...args)).headers.location.split('code=')[1] });
    const stale = { sub: 'one', auth_time: secondsAgo(3_600) };
    const { access_token: token } = (await app.post('/auth/sign-in/exchange', await codeFor(stale))).body;

    expect(await outcome(app.call('delete', '/auth/account', token))).toBe('401 step_up_required');
    expect(await outcome(app.post('/auth/reauthenticate', await codeFor(stale), token))).toBe('401 step_up_required');
    expect(await outcome(callback({ sub: 'two' }, '?confirm=true'))).toBe('403 sign_in_refused');
    const fresh = await app.post(
      '/auth/reauthenticate',
      await codeFor({ sub: 'one', auth_time: secondsAgo(1) }, '?confirm=true'),
      token,
    );
    expect(await outcome(app.call('delete', '/auth/account', fresh.body.access_token))).toBe(204);
  });

  it.each([
    ['has no account here', false],
    ['has an account here', true],
  ])('on the page "Confirm that it is you" is refused for another user who %s', async (_, hasAccount) => {
    const { entry, answer } = openIdProvider();
    const site = await startSite(() => ({ accounts: { selfService: true }, signIn: { corp: entry } }));
    async function through(agent, page, claims) {
      const [, address] = /href="([^"]*sign-in\/corp[^"]*)"/.exec(page.text);
      const { location } = await agent.go(address.replaceAll('&amp;', '&').replaceAll('&#38;', '&'));
      const ended = await agent.go(`${site.base}/auth/sign-in/corp/callback?${answer(location, claims)}`);
      return { ...ended, maxAge: location.searchParams.get('max_age') };
    }
    const [agent, other] = [agentAt(site), agentAt(site)];
    if (hasAccount) await through(other, await other.go(`${site.ui}/login`), { sub: 'two' });
    const first = await through(agent, await agent.go(`${site.base}/billing`), {
      sub: 'one',
      auth_time: secondsAgo(3_600),
    });
    expect([first.maxAge, first.url.pathname]).toEqual([null, '/api/auth/ui/confirm']);

    const refused = await through(agent, first, { sub: 'two', auth_time: secondsAgo(0) });
    expect([refused.maxAge, refused.url.pathname]).toEqual(['0', '/api/auth/ui/confirm']);
    expect(refused.text).toContain('That is another account.');
    expect((await site.accounts.list()).items).toHaveLength(hasAccount ? 2 : 1);
    expect((await agent.go(`${site.base}/orders`)).text).toContain('one@example.test');
    expect((await through(agent, refused, { sub: 'one', auth_time: secondsAgo(0) })).text).toBe('billing');
  });

  it('opens no account by its email with linkByEmail: false', async () => {
    const store = `sqlite:${temporaryFolder()}/auth.db`;
    const app = await start({ linkByEmail: false }, { store });
    const { id } = await app.person('one');
    expect((await app.signIn({ sub: 'one' })).refusal).toBe('409 account_exists');
    expect((await (await start({}, { store })).signIn({ sub: 'one' })).id).toBe(id);
  });

  const client = { clientId: 'site', clientSecret: 'site-secret' };
  const company = { ...client, issuer: ISSUER };
  it.each([
    ['two companies', { a: company, b: { ...client, issuer: `${ISSUER}/b` } }, ['a', 'b']],
    ['a company beside Google', { a: company, b: { ...client, issuer: 'https://accounts.google.com' } }, ['a']],
    [
      'companies that are limited or decided',
      { a: { ...company, allowedDomains: ['example.test'] }, b: { ...company, linkByEmail: true } },
      [],
    ],
    ['public providers', { a: github(client), b: microsoft(client) }, []],
    ['the only way in', { a: company }, []],
  ])('warns at boot of linking by email, for %s', async (_, signIn, warned) => {
    const { logs } = await startAccounts({ endpoints: { register: false } }, { signIn });
    expect(logs.flatMap((line) => /^warn: signIn\.(\w+): .*allowedDomains.*linkByEmail/.exec(line)?.[1] ?? [])).toEqual(
      warned,
    );
  });
});
