import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { AccountsService, saml } from 'nestjs-secured';
import { bootError, outcome, PASSWORD, PLATFORMS, SECRET, startAccounts } from '../support/app.js';
import { openBrowser } from '../support/browser.js';

import { newCertificate, sharedFolder } from '../support/programs.js';
import { startFrontDoor, startServer } from '../support/provider.js';
import { encrypted, IDP, metadataOf, requestIn, responseTo, signed, SP, SSO } from '../support/saml.js';
import { startSimpleSaml } from '../support/simple-saml.js';
import { describeWith, SERVICES, throwawayDatabase } from '../support/services.js';

const folder = sharedFolder();
let [idp, next, own] = [];
beforeAll(() => {
  if (SERVICES.openssl) [idp, next, own] = ['idp', 'next', 'own'].map((name) => newCertificate(folder, name));
});

async function start(options = {}, accounts = true, setup = {}) {
  const corp = saml({ entityId: SP, ...(!options.metadataUrl && { metadata: metadataOf(idp) }), ...options });
  const app = await startAccounts(accounts, { signIn: { corp } }, setup);
  async function begin() {
    const { headers } = await app.get('/auth/sign-in/corp').expect(302);
    return {
      ...requestIn(headers.location),
      location: headers.location,
      cookie: headers['set-cookie'][0].split(';')[0],
    };
  }
  const post = ({ state }, xml) =>
    app
      .call('post', '/auth/sign-in/corp/callback')
      .type('form')
      .send({ SAMLResponse: Buffer.from(xml).toString('base64'), RelayState: state });
  /** The user, or the refusal. Like a browser, it sends its cookie only once it has been redirected. */
  async function signIn(make = (request) => signed(responseTo(request), idp)) {
    const request = await begin();
    let answer = await post(request, make(request));
    if (answer.status === 303) answer = await app.get(answer.headers.location).set('Cookie', request.cookie);
    if (answer.status !== 302) return outcome(answer);
    return (await app.post('/auth/sign-in/exchange', { code: answer.headers.location.split('code=')[1] }).expect(200))
      .body.user;
  }
  return { ...app, begin, postResponse: post, signIn, accounts: app.nest.get(AccountsService) };
}

const about = (who, signer) => (request) => signed(responseTo(request, who), signer ?? idp);

describeWith(['openssl'], 'saml()', () => {
  it.each(PLATFORMS)('signs in on %s by a signed assertion or a signed response, with roles', async (platform) => {
    let seen;
    const app = await start(
      { roles: ({ groups = [] }) => [groups].flat(), profile: (...given) => void (seen = given) },
      true,
      { platform },
    );
    const user = await app.signIn(
      about({ attributes: { email: 'zoe@example.test', displayName: 'Zoë &amp; Co', groups: ['A', 'B'] } }),
    );
    expect(user).toMatchObject({ email: 'zoe@example.test', roles: ['A', 'B'], profile: { name: 'Zoë & Co' } });
    expect(seen).toMatchObject([
      { groups: ['A', 'B'] },
      { nameId: 'subject-1', issuer: IDP, response: expect.stringContaining('<p:Response') },
    ]);
    expect(await app.signIn((request) => signed(responseTo(request), idp, 'Response'))).toMatchObject({
      id: user.id,
      roles: [],
    });
    const { location, xml } = await app.begin();
    expect([location.startsWith(`${SSO}&`), xml.includes('RequestedAuthnContext')]).toEqual([true, false]);
    const { text } = await app.get('/auth/sign-in/corp/metadata').buffer().expect(200);
    expect(text).toMatch(new RegExp(`entityID="${SP}"[^]*Location="${app.url}/auth/sign-in/corp/callback"`));
  });

  it('refuses what is altered, misaddressed, unsigned or oversized, and logs the cause', async () => {
    const app = await start();
    const before = (from, to) => (request) => signed(responseTo(request).replace(from, to), idp);
    const after = (from, to) => (request) => signed(responseTo(request), idp).replace(from, to);
    const forged = (request) => /<Assertion.*<\/Assertion>/.exec(responseTo(request, { nameId: 'admin' }))[0];
    const cases = [
      [after('subject-1', 'subject-2'), 'Invalid signature'],
      [(request) => responseTo(request), 'Invalid signature'],
      [about({}, next), 'Invalid signature'],
      [
        (request) => signed(responseTo(request), idp).replace('<Assertion', `${forged(request)}<Assertion`),
        'multiple assertions',
      ],
      [
        (request) =>
          signed(responseTo(request), idp).replace(
            /<Assertion.*<\/Assertion>/s,
            `<p:Extensions>$&</p:Extensions>${forged(request)}`,
          ),
        'Invalid signature',
      ],
      [before(/Recipient=".*?"/, 'Recipient="https://other.test/acs"'), 'should have the Recipient'],
      [before(/Destination=".*?"/, 'Destination="https://other.test/acs"'), 'should have the Destination'],
      [before(`>${SP}<`, '>https://other.test<'), 'audience mismatch'],
      [before(/<Conditions.*<\/Conditions>/, ''), 'is not accepted'],
      [before(/<Issuer>[^<]*<\/Issuer><Subject/, '<Issuer>https://other.test</Issuer><Subject'), 'Unknown SAML issuer'],
      [before(/Data InResponseTo=".*?"/, 'Data InResponseTo="_other"'), 'should have the InResponseTo'],
      [before(/Data InResponseTo=".*?"/, 'Data'), 'should have the InResponseTo'],
      [before(/ InResponseTo=".*?"/g, ''), 'answers no request'],
      [before(':cm:bearer', ':cm:holder-of-key'), 'has no bearer confirmation'],
      [about({ minutes: -2 }), 'holds from'],
      [before(/NotBefore=".*?"/, 'NotBefore="2999-01-01T00:00:00Z"'), 'holds from'],
      [about({ format: 'transient' }), 'its NameID is transient or missing'],
      [
        before('status:Success"/>', 'status:Responder"/><p:StatusMessage>Not assigned</p:StatusMessage>'),
        '["Responder"]: "Not assigned"',
      ],
      [(request) => signed(responseTo(request), idp, 'Assertion', true), 'which is broken'],
      [after(/^/, '<!DOCTYPE r [<!ENTITY a "aaaa"><!ENTITY b "&a;&a;">]>'), 'has a DTD'],
      [after('<p:Status>', `${'<a/>'.repeat(11_000)}$&`), 'more than 10000 tags'],
      [after('<p:Status>', `${'<a>'.repeat(3_000)}${'</a>'.repeat(3_000)}$&`), 'levels deep'],
      [after(/<Transform .*?>/, '$&'.repeat(50)), 'more references and transforms'],
      [after('</p:Response>', '<a b="'), 'not well-formed'],
      [() => 'hello', 'the response is not'],
    ];
    for (const [make, cause] of cases) {
      app.logs.length = 0;
      app.clock.offset = cases.findIndex(([each]) => each === make) < 15 ? 0 : 11_000;
      expect([await app.signIn(make), app.logs.join()]).toEqual([
        '403 sign_in_refused',
        expect.stringContaining(cause),
      ]);
    }
    expect(await app.signIn(after('<p:Status>', `${' '.repeat(300_000)}$&`))).toBe('413 validation_failed');
    expect((await app.accounts.list()).items).toEqual([]);
  });

  it("links a provider that takes only the POST binding, as JumpCloud's metadata has it", async () => {
    const app = await start({ metadata: metadataOf(idp).replace(/<[^<]*HTTP-Redirect[^>]*>/, '') });
    const { access_token: token, user } = await app.signUp();
    const begun = await app.post('/auth/sign-in/corp/link', {}, token).expect(200);
    const [path, Cookie] = [begun.body.url.slice(app.url.length), begun.headers['set-cookie'][0].split(';')[0]];
    expect(await outcome(app.get(path))).toBe('403 csrf_failed');
    const { text } = await app.get(path).set({ Cookie }).expect(200);
    const [, action, encoded, state] = /action="(.*?)".*"SAMLRequest" value="(.*?)".*"RelayState" value="(.*?)"/.exec(
      text,
    );
    const request = {
      id: / ID="(.*?)"/.exec(atob(encoded))[1],
      callback: /ServiceURL="(.*?)"/.exec(atob(encoded))[1],
      state,
    };
    const { headers } = await app.postResponse(request, about()(request)).set({ Cookie }).expect(303);
    const { body } = await app.post('/auth/sign-in/exchange', { code: headers.location.split('code=')[1] });
    expect([action, body.user.id]).toEqual(['https://idp.example.test/post', user.id]);
  });

  it.each([
    ['unspecified', 'zoe@example.test', 'zoe@example.test'],
    ['unspecified', 'zoe', undefined],
    ['persistent', 'a1b2@example.test', undefined],
  ])('takes a NameID of the format %s, %s, for the email %s', async (format, nameId, email) => {
    expect((await (await start()).signIn(about({ format, nameId }))).email).toBe(email);
  });

  it.each(PLATFORMS)("takes 600 groups on %s, beyond the application's limit for bodies", async (platform) => {
    const app = await start({ roles: ({ groups }) => [`IN_${groups.length}`] }, true, { platform });
    const groups = Array.from(
      { length: 600 },
      (_, index) => `CN=Group ${index},OU=${'Department,OU='.repeat(8)}Groups,DC=example,DC=test`,
    );
    expect((await app.signIn(about({ attributes: { groups } }))).roles).toEqual(['IN_600']);
    await app.postResponse({ state: 's' }, 'x'.repeat(700_000)).expect(413);
    await app
      .call('post', '/auth/login')
      .type('form')
      .send({ username: 'x'.repeat(200_000) })
      .expect(413);
  });

  describe("Entra's groups", () => {
    const [GROUPS, LINK] = ['ws/2008/06/identity/claims/groups', 'claims/groups.link'].map(
      (name) => `http://schemas.microsoft.com/${name}`,
    );
    const overflow = about({ attributes: { [LINK]: 'https://graph.example.test/groups', role: 'READER' } });

    it.each([
      ['its short name', ({ groups = [] }) => groups],
      ['its long name', (attributes) => attributes[GROUPS] ?? []],
      ['a function that throws without them', ({ groups }) => groups.slice()],
    ])('are read by %s, and where there are too many the roles stay', async (_, roles) => {
      const app = await start({ roles });
      expect((await app.signIn(about({ attributes: { [GROUPS]: ['ADMIN', 'B'] } }))).roles).toEqual(['ADMIN', 'B']);
      expect((await app.signIn(overflow)).roles).toEqual(['ADMIN', 'B']);
      expect(app.logs.join()).toContain('has too many groups');
    });

    it.each([
      ['needs no groups', ({ role }) => [role]],
      ['follows the link itself', (attributes) => attributes.groups ?? (attributes[LINK] && ['READER'])],
    ])('leave the roles to a function that %s', async (_, roles) => {
      const app = await start({ roles });
      await app.signIn(about({ attributes: { [GROUPS]: ['ADMIN', 'B'], role: 'ADMIN' } }));
      expect((await app.signIn(overflow)).roles).toEqual(['READER']);
    });
  });

  describe('a key that is encrypted by xmlenc11#rsa-oaep', () => {
    const startWithKey = () => start({ privateKey: own.key, certificate: own.cert });

    it.each(['sha1', 'sha256'])('is read with %s, whether or not the response is signed too', async (hash) => {
      const app = await startWithKey();
      const sealed = (request) => encrypted(about()(request), own, hash);
      for (const make of [sealed, (request) => signed(sealed(request), idp, 'Response')])
        expect(await app.signIn(make)).toHaveProperty('id');
    });

    it.each([
      [
        'an assertion that nobody has signed',
        (request) => encrypted(responseTo(request), own, 'sha256'),
        'the assertion itself must be signed',
      ],
      ["another's signature", (request) => encrypted(about({}, next)(request), own, 'sha256'), 'Invalid signature'],
      [
        'two hashes',
        (request) => encrypted(about()(request), own, 'sha256').replace('mgf1sha256', 'mgf1sha1'),
        'SHA-256 for both',
      ],
    ])('is refused with %s', async (_, make, cause) => {
      const app = await startWithKey();
      expect([await app.signIn(make), app.logs.join()]).toEqual([
        '403 sign_in_refused',
        expect.stringContaining(cause),
      ]);
    });
  });

  it('reads a NameID past a comment, and takes a response once, in the browser that began', async () => {
    const app = await start();
    const victim = await app.signIn();
    const commented = await app.signIn((request) =>
      signed(responseTo(request, { nameId: 'subject-1.evil' }), idp).replace('.evil', '<!---->.evil'),
    );
    expect(commented.id).toEqual(expect.not.stringContaining(victim.id));

    const [request, other] = [await app.begin(), await app.begin()];
    const xml = signed(responseTo(request), idp);
    expect(await outcome(app.postResponse(other, xml).set('Cookie', other.cookie))).toBe('403 sign_in_refused');
    const answers = await Promise.all(Array.from({ length: 5 }, () => app.postResponse(request, xml)));
    expect(answers.map(({ status }) => status).sort()).toEqual([303, 403, 403, 403, 403]);
    expect(app.logs.join()).toContain('is a replay');
    const { location } = answers.find(({ status }) => status === 303).headers;
    expect(await outcome(app.get(location).set('Cookie', other.cookie))).toBe('403 csrf_failed');
    await app.get(location).set('Cookie', request.cookie).expect(302);
    await app.get(location).set('Cookie', request.cookie).expect(403);
  });

  it("links to an account by its email only where the options say that the domain is the provider's", async () => {
    const who = (email) => about({ nameId: email, attributes: { mail: email } });
    const [doubting, trusting] = [await start(), await start({ allowedDomains: ['example.test'] })];
    const make = (app) => app.accounts.create({ email: 'a@example.test', password: PASSWORD, emailVerified: true });
    const [, { id }] = [await make(doubting), await make(trusting)];
    expect(await doubting.signIn(who('a@example.test'))).toBe('409 account_exists');
    expect(await doubting.accounts.find((await doubting.signIn(who('b@example.test'))).id)).toMatchObject({
      emailVerified: false,
    });
    expect([(await trusting.signIn(who('a@example.test'))).id, await trusting.signIn(who('a@other.test'))]).toEqual([
      id,
      '403 sign_in_refused',
    ]);
    await trusting.accounts.disable(id);
    expect(await trusting.signIn(who('a@example.test'))).toBe('403 sign_in_refused');
  });

  it('reads metadata however it was written and saved', async () => {
    const plain = metadataOf(next, idp);
    // No prefix, and a role for WS-Federation with a certificate of its own before the one for SAML.
    const entra = plain
      .replace(/\b(md|ds):|:(md|ds)\b/g, '')
      .replace(
        '<IDPSSO',
        `<RoleDescriptor>${/<KeyDescriptor.*?<\/KeyDescriptor>/s.exec(metadataOf(own).replace(/\b(md|ds):|:(md|ds)\b/g, ''))[0]}</RoleDescriptor>$&`,
      );
    const utf16 = Buffer.from(`\uFEFF${entra.replace('UTF-8', 'UTF-16')}`, 'utf16le');
    const file = join(folder, 'metadata.xml');
    writeFileSync(file, utf16);
    const several = `<EntitiesDescriptor xmlns="urn:oasis:names:tc:SAML:2.0:metadata">${[metadataOf(own).replace(IDP, 'other'), plain].join('').replace(/<\?.*?\?>/g, '')}</EntitiesDescriptor>`;
    const forms = [
      `\uFEFF${entra}`,
      `\n${plain.replaceAll('\n', '\r\n')}`,
      plain.replaceAll('\n', '\r').replaceAll(' use="signing"', ''),
      utf16,
      Buffer.from(utf16).swap16(),
      file,
    ];
    for (const options of [...forms.map((metadata) => ({ metadata })), { metadata: several, issuer: IDP }]) {
      const app = await start(options);
      expect([(await app.signIn()).roles, await app.signIn(about({}, own))]).toEqual([['USER'], '403 sign_in_refused']);
    }
    const wrong = [
      [several, 'Name one of them as issuer'],
      [plain.slice(0, -60), 'not well-formed'],
      [utf16.toString(), 'UTF-16 that was read as UTF-8'],
      [plain.replaceAll('IDPSSO', 'SPSSO'), 'describes no SAML 2.0 identity provider'],
      [plain.replaceAll('"signing"', '"encryption"'), 'has no signing certificate'],
      [plain.replace('MII', ''), 'damaged or cut short'],
      [plain.replace(SSO, 'javascript:alert(1)'), 'is not an https: URL'],
      ['https://idp.example.test/metadata', 'Give it as metadataUrl'],
    ];
    for (const [metadata, message] of wrong)
      expect(
        await bootError({
          accounts: true,
          store: 'sqlite::memory:',
          jwt: { secret: SECRET },
          signIn: { corp: saml({ entityId: SP, metadata }) },
        }),
      ).toContain(message);
  });

  it('follows a rollover at metadataUrl without letting strangers flood it, and rides out an outage', async () => {
    const provider = { xml: metadataOf(idp), fetches: 0 };
    const { url } = await startServer(
      (_, response) => (provider.fetches++, response.writeHead(provider.xml ? 200 : 500).end(provider.xml)),
    );
    const app = await start({ metadataUrl: url });
    const signIn = async (signer) => (await app.signIn(about({ minutes: 2000 }, signer))).roles ?? 'refused';
    expect([await signIn(idp), await signIn(own), await signIn(own), provider.fetches]).toEqual([
      ['USER'],
      'refused',
      'refused',
      1,
    ]);
    provider.xml = metadataOf(next);
    app.clock.advance(31);
    expect([await signIn(next), await signIn(idp), provider.fetches]).toEqual([['USER'], 'refused', 2]);
    provider.xml = undefined;
    app.clock.advance(7200);
    expect(await signIn(next)).toEqual(['USER']);
    app.clock.advance(86_400);
    expect(await outcome(app.get('/auth/sign-in/corp'))).toBe('503 issuer_unavailable');
  });
});

describeWith(['openssl', 'php', 'simpleSamlPhp', 'chromium'], 'saml() with SimpleSAMLphp', () => {
  it.each([
    ['plain', 'Redirect', false],
    ['encrypted', 'Redirect', true],
    ['encrypted', 'POST', true],
  ])(
    'signs in in Chromium across two instances, with a %s assertion, by the %s binding',
    async (_, binding, encrypts) => {
      const door = await startFrontDoor();
      const people = { user1: { uid: ['u-1'], mail: ['user1@example.test'], groups: ['A', 'B'] } };
      const { base, metadataUrl, server, trust } = await startSimpleSaml(idp, people, { binding, encrypts });

      const { url: store } = await throwawayDatabase('sqlite');
      const corp = saml({
        ...{ entityId: SP, metadataUrl, returnTo: '/whoami' },
        ...(encrypts && { privateKey: own.key, certificate: own.cert }),
        profile: ({ uid }) => ({ subject: uid }),
        roles: ({ groups }) => groups,
      });
      for (const platform of ['express', 'express'])
        door.apps.push(await startAccounts({ cookies: { secure: false } }, { store, signIn: { corp } }, { platform }));
      await trust(`${door.url}/auth/sign-in/corp/metadata`);

      const page = await (await openBrowser()).newPage();
      const posted = page.waitForRequest(
        (request) => request.method() === 'POST' && request.url().endsWith('/callback'),
      );
      posted.catch(() => undefined);
      const asked = page.waitForRequest('**/SSOService.php*');
      await page.goto(`${door.url}/auth/sign-in/corp`, { waitUntil: 'commit' });
      expect((await asked).method()).toBe(binding === 'POST' ? 'POST' : 'GET');
      await page.waitForURL(`${base}/**`);
      expect(
        (await page.locator('#username').count()) || server.output() + door.apps.flatMap(({ logs }) => logs).join('\n'),
      ).toBe(1);
      await page.fill('#username', 'user1');
      await page.fill('#password', PASSWORD);
      await page.press('#password', 'Enter');
      await page.waitForURL(`${door.url}/**`);
      expect([
        JSON.parse(await page.innerText('pre')),
        door.apps.flatMap(({ logs }) =>
          logs.filter((line) => line.includes('Refused GET /auth') || line.includes('Refused POST')),
        ),
      ]).toMatchObject([{ email: 'user1@example.test', roles: ['A', 'B'], claims: { amr: ['fed'] } }, []]);
      const body = new URLSearchParams((await posted).postData());
      expect(atob(body.get('SAMLResponse')).includes('EncryptedAssertion')).toBe(encrypts);
      expect(
        (await fetch(`${door.url}/auth/sign-in/corp/callback`, { method: 'POST', body, redirect: 'manual' })).status,
      ).toBe(403);
    },
  );
});
