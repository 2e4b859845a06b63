import { outcome } from '../support/app.js';
import { newCertificate, sharedFolder } from '../support/programs.js';
import { startServer } from '../support/provider.js';
import { IDP, metadataOf, requestIn, responseTo, signed, SP } from '../support/saml.js';
import { describeWith, SERVICES } from '../support/services.js';
import { startSso } from '../support/sso.js';

const folder = sharedFolder();
let [idp, evil] = [];
beforeAll(() => {
  if (SERVICES.openssl) [idp, evil] = ['idp', 'evil'].map((name) => newCertificate(folder, name));
});

const bySaml = (certificate) => ({ settings: { type: 'saml', metadata: metadataOf(certificate) } });
const post = (app, { connection }, xml, RelayState) =>
  app
    .call('post', new URL(connection.redirectUri).pathname)
    .type('form')
    .send({ SAMLResponse: Buffer.from(xml).toString('base64'), RelayState });
const responseFor = ({ connection }, request, signer, email, nameId = 'one') =>
  signed(responseTo(request, { nameId, attributes: { email } }).replace(SP, connection.entityId), signer);

/** The account's id, or the refusal. Like a browser, it sends its cookie only once it has been redirected. */
async function signIn(app, customer, signer, email, { postedAt = customer, madeFor = customer } = {}) {
  const { headers } = await customer.begin().expect(302);
  const request = { ...requestIn(headers.location), callback: madeFor.connection.redirectUri };
  const posted = await post(app, postedAt, responseFor(madeFor, request, signer, email), request.state);
  const answer = posted.redirect
    ? await app.get(posted.headers.location).set('Cookie', headers['set-cookie'][0].split(';')[0])
    : posted;
  return answer.redirect ? (await app.accounts.find(email)).id : outcome(answer);
}

describeWith(['openssl'], 'a SAML connection', () => {
  it("gets nothing of another's by its entityID, its address or its state", async () => {
    const app = await startSso();
    const [acme, rival] = [
      await app.customer('acme.test', bySaml(idp)),
      await app.customer('rival.test', bySaml(evil)),
    ];
    expect([acme.connection.issuer, rival.connection.issuer]).toEqual([IDP, IDP]);
    const ann = await signIn(app, acme, idp, 'ann@acme.test');
    expect([
      await signIn(app, rival, evil, 'ann@acme.test'),
      await signIn(app, acme, evil, 'ann@acme.test'),
      await signIn(app, acme, evil, 'ann@acme.test', { postedAt: rival, madeFor: rival }),
      await signIn(app, acme, idp, 'ann@acme.test', { madeFor: rival }),
    ]).toEqual(['403 sign_in_refused', '403 sign_in_refused', '403 csrf_failed', '403 sign_in_refused']);
    expect(
      [await signIn(app, rival, evil, 'eve@rival.test'), await signIn(app, acme, idp, 'ann@acme.test')].map(
        (id) => id === ann,
      ),
    ).toEqual([false, true]);
  });

  it('answers a sign-in that the provider has begun by beginning its own', async () => {
    const app = await startSso();
    const acme = await app.customer('acme.test', bySaml(idp));
    const unasked = responseFor(acme, { id: '', callback: acme.connection.redirectUri }, idp, 'ann@acme.test');
    const { headers } = await post(app, acme, unasked, 'https://elsewhere.test').expect(303);
    expect([headers.location, headers['set-cookie'], await app.accounts.find('ann@acme.test')]).toEqual([
      acme.connection.signInUrl,
      undefined,
      undefined,
    ]);
    expect(await outcome(post(app, acme, unasked, requestIn((await acme.begin()).headers.location).state))).toBe(
      '403 sign_in_refused',
    );
  });

  it('takes its metadata however it was saved, and tells when its certificate expires', async () => {
    const app = await startSso();
    const acme = await app.customer('acme.test', bySaml(idp));
    const xml = metadataOf(evil);
    const wide = Buffer.from(`\ufeff${xml}`, 'utf16le');
    const { url } = await startServer((request, response) =>
      response.end(request.url === '/page' ? '<html></html>' : wide),
    );
    const save = (body) => acme.owner.call(`PATCH ${acme.connectionPath}`, body);
    const texts = [
      `\ufeff${xml.replaceAll('\n', '\r\n')}`,
      wide.toString(),
      wide.toString('latin1'),
      wide.toString('base64'),
      `This XML file does not appear to have any style information.\n${xml}\n\n`,
      xml.replaceAll(' ', '\u00a0'),
    ];
    for (const body of [...texts.map((metadata) => ({ metadata })), { metadataUrl: url }]) {
      await save(bySaml(idp).settings).expect(200);
      const { certificateExpiresAt } = (await save(body).expect(200)).body;
      expect([
        Math.round((Date.parse(certificateExpiresAt) - Date.now()) / 86_400_000),
        await signIn(app, acme, evil, 'ann@acme.test'),
      ]).toEqual([2, expect.stringMatching(/^[\da-f]{8}-/)]);
    }
    for (const body of [
      { metadata: 'hello' },
      { metadata: xml.slice(0, 900) },
      { metadata: `<!DOCTYPE a>${xml}` },
      { metadataUrl: `${url}/page` },
      { metadata: xml, metadataUrl: url },
    ])
      expect([body, await outcome(save(body))]).toEqual([body, '400 validation_failed']);
  });

  it('tells the provider of us as a draft, and shows a failed test without any cookie', async () => {
    const app = await startSso();
    const { owner, path, make } = await app.customer('acme.test');
    const connection = await make('connections', { type: 'saml', draft: true });
    const at = `${path}/connections/${connection.id}`;
    expect(await (await fetch(connection.entityId)).text()).toMatch(
      new RegExp(`entityID="${connection.entityId}"[^]*Location="${connection.redirectUri}"`),
    );
    expect([
      await owner.tries(`PATCH ${at}`, { enabled: true }),
      await owner.tries(`POST ${at}/test`),
      await outcome(post(app, { connection }, '<a/>', 'x')),
    ]).toEqual(['400 validation_failed', '400 validation_failed', '403 sign_in_refused']);
    await owner.call(`PATCH ${at}`, bySaml(idp).settings).expect(200);
    const results = [];
    for (const signer of [evil, idp]) {
      const request = requestIn(
        (await app.get((await owner.call(`POST ${at}/test`)).body.url.slice(app.url.length))).headers.location,
      );
      results.push(
        (await post(app, { connection }, responseFor({ connection }, request, signer, 'ann@acme.test'), request.state))
          .body,
      );
    }
    expect(results).toMatchObject([
      { problem: 'answer_invalid', detail: expect.stringContaining('Invalid signature') },
      { succeeded: true, claims: { NameID: 'one', email: 'ann@acme.test' } },
    ]);
    expect(await app.accounts.find('ann@acme.test')).toBeUndefined();
  });
});
