import { Resolver } from 'node:dns/promises';
import { writeFileSync } from 'node:fs';
import { OrganizationsService, SsoService } from 'nestjs-secured';
import { onCleanup, PASSWORD, temporaryFolder } from '../support/app.js';
import { openBrowser } from '../support/browser.js';
import { freePort } from '../support/free-port.js';
import { startOpenIdProvider } from '../support/openid-provider.js';
import { agentAt, linkOf, openTab, startSite, wordsOf } from '../support/pages.js';
import { newCertificate, startProgram } from '../support/programs.js';
import { describeWith, SERVICES, throwawayDatabase } from '../support/services.js';
import { startSimpleSaml } from '../support/simple-saml.js';
import { startIdp } from '../support/sso.js';

const PHONE = { viewport: { width: 360, height: 740 } };

/** A real name server, which is started anew for each record. */
async function startDns() {
  const [port, resolver, records] = [await freePort(), new Resolver(), []];
  resolver.setServers([`127.0.0.1:${port}`]);
  let server;
  async function publish(...record) {
    if (record.length > 0) records.push(`--txt-record=${record.join()}`);
    await server?.stop();
    const words = `-d -C /dev/null --no-resolv --no-hosts --local=/test/ --bind-interfaces -a 127.0.0.1 -p ${port}`;
    server = await startProgram(SERVICES.dnsmasq, [...words.split(' '), ...records], port);
  }
  await publish();
  onCleanup(() => server.stop());
  return { publish, resolveTxt: (name) => resolver.resolveTxt(name) };
}

async function start(sso, setup) {
  const { url: store } = await throwawayDatabase('sqlite');
  const site = await startSite(
    () => ({
      store,
      accounts: { mfa: true, selfService: true, emailCode: true },
      organizations: { sso, scim: true, teams: true, audit: true },
      audit: { sink: 'store' },
      egress: { allowHosts: ['127.0.0.1'] },
    }),
    setup,
  );
  async function customer(name) {
    const owner = await site.person(name.toLowerCase());
    const { id } = await site.nest.get(OrganizationsService).create({ name, ownerId: owner.id });
    return { id, address: `${site.ui}/organizations?id=${id}` };
  }
  return { ...site, customer };
}

const valuesOn = (page) => page.locator('.secret').allInnerTexts();

describeWith(['chromium', 'dnsmasq', 'openssl', 'php', 'simpleSamlPhp'], 'two customers, on two instances,', () => {
  it('each set up their own provider alone, which then signs their people in', async () => {
    const dns = await startDns();
    const site = await start({ resolveTxt: dns.resolveTxt }, { instances: 2 });

    /** The owner's tab, once they have verified the domain and begun a connection. */
    async function begin(name, protocol, screen) {
      const [customer, domain] = [await site.customer(name), `${name.toLowerCase()}.test`];
      const page = await openTab(await openBrowser(screen));
      await page.goto(customer.address);
      await page.signIn(name.toLowerCase());
      await page.follow('Single sign-on');
      await page.send('Add', { domain });
      await page.push('Check the record');
      expect(await page.text()).toContain('The TXT record was not found.');
      await page.seen(name);
      await dns.publish(...(await valuesOn(page)));
      await page.push('Check the record');
      expect(await page.text('.notice')).toBe(`The domain ${domain} is verified.`);
      await page.push(`Connect by ${protocol}`);
      return { ...customer, page };
    }
    const backAt = (page) => page.waitForURL((url) => url.href.startsWith(site.ui));

    const acme = await begin('Acme', 'OpenID Connect', PHONE);
    const [redirectUri] = await valuesOn(acme.page);
    const client = { client_id: 'documents', client_secret: 'the right secret', redirect_uris: [redirectUri] };
    const provider = await startOpenIdProvider({}, { clients: [client] });
    async function atProvider(page, name, choice = 'agree') {
      await page.fill('[name=name]', name);
      await page.click(`[value=${choice}]`);
      await backAt(page);
    }
    await acme.page.unfold('How to do it in Okta');
    await acme.page.seen('Acme');
    await acme.page.send('Save', { issuer: provider.url, clientId: 'documents', clientSecret: 'wrong' });
    await acme.page.push('Run a test');
    await atProvider(acme.page, 'ann@acme.test', 'refuse');
    expect(await acme.page.text()).toContain('The provider did not let this user in.');
    await acme.page.push('Run a test');
    await atProvider(acme.page, 'ann@acme.test');
    expect(await acme.page.text()).toContain('does not accept the client ID or the client secret');
    await acme.page.seen('Acme');
    await acme.page.send('Save', { clientSecret: client.client_secret });
    await acme.page.push('Run a test');
    expect([await acme.page.text(), await site.accounts.find('ann@acme.test')]).toEqual([
      expect.stringMatching(/It works\s+ann@acme.test/),
      undefined,
    ]);
    await acme.page.push('Switch on');
    await acme.page.seen('Acme');

    const beta = await begin('Beta', 'SAML', {});
    const folder = temporaryFolder();
    const hosted = {
      NameIDFormat: 'urn:oasis:names:tc:SAML:1.1:nameid-format:emailAddress',
      'simplesaml.nameidattribute': 'mail',
    };
    const saml = await startSimpleSaml(
      newCertificate(folder, 'idp'),
      { bob: { mail: ['bob@beta.test'] }, spy: { mail: ['ann@acme.test'] } },
      { host: '127.0.0.1', hosted },
    );
    const [, entityId] = await valuesOn(beta.page);
    await saml.trust(entityId);
    async function atSaml(page, name) {
      await page.fill('#username', name);
      await page.fill('#password', PASSWORD);
      await page.press('#password', 'Enter');
      await backAt(page);
    }
    writeFileSync(
      `${folder}/metadata.xml`,
      Buffer.from(`\ufeff${await (await fetch(saml.metadataUrl)).text()}`, 'utf16le'),
    );
    await beta.page.setInputFiles('[type=file]', `${folder}/metadata.xml`);
    await beta.page.waitForFunction('document.querySelector("textarea").value');
    await beta.page.push('Save');
    expect(await beta.page.text('.warning')).toContain('Renew the certificate');
    await beta.page.push('Run a test');
    await atSaml(beta.page, 'bob');
    await beta.page.unfold('What the provider said');
    expect(await beta.page.text()).toMatch(/It works\s+bob@beta.test/);
    await beta.page.seen('Beta');
    await beta.page.push('Switch on');
    await beta.page.follow('Back to single sign-on');
    await beta.page.check('[name=requireSso]');
    await beta.page.push('Save');
    await beta.page.seen('Beta');

    const ann = await openTab(await openBrowser(PHONE));
    await ann.goto(acme.address);
    await ann.seen('Sign in');
    await ann.send('Sign in', { username: 'ann@acme.test' });
    await atProvider(ann, 'ann@acme.test');
    await ann.seen('Acme');

    // He has a password from before, which no longer opens the organization.
    const { id } = await site.person('bob', { email: 'bob@beta.test' });
    await site.nest.get(OrganizationsService).addMember(beta.id, id);
    const bob = await openTab(await openBrowser(PHONE));
    await bob.goto(beta.address);
    await bob.send('Sign in', { username: 'bob@beta.test', password: PASSWORD });
    await bob.seen('Single sign-on');
    await bob.follow('Continue');
    await atSaml(bob, 'bob');
    await bob.seen('Beta');

    // A tile at the provider begins this one.
    const spy = await openTab(await openBrowser(PHONE));
    await spy.goto(`${saml.base}/saml2/idp/SSOService.php?spentityid=${encodeURIComponent(entityId)}`);
    await atSaml(spy, 'spy');
    expect(await spy.text()).toContain('The provider has named no address at a verified domain');
    await spy.seen('Single sign-on');
  }, 240_000);
});

describeWith(['chromium'], 'on a phone, an owner', () =>
  it('adds a directory, and sees its requests, its errors and its groups', async () => {
    const site = await start(true);
    const page = await openTab(await openBrowser(PHONE));
    await page.goto((await site.customer('Acme')).address);
    await page.signIn('acme');
    await page.follow('Directory');
    await page.push('Add a directory');
    await page.seen('Give these to your directory');
    const [url, token] = await valuesOn(page);
    for (const [path, body] of [
      ['Groups', { displayName: '<img src=x onerror=alert(1)>' }],
      ['Users', { userName: 'ann', active: 'perhaps' }],
    ])
      await fetch(`${url}/${path}`, {
        method: 'POST',
        headers: { authorization: `Bearer ${token}` },
        body: JSON.stringify(body),
      });
    await page.follow('Done');
    expect(await page.text()).toMatch(/Last errors\s+POST \/Users\s+400\s.*ann · active must be true or false/s);
    await page.unfold('Change');
    await page.selectOption('[name=role]', 'admin');
    await page.push('Save');
    expect(await page.text('.notice')).toBe('The changes to <img src=x onerror=alert(1)> are saved.');
    await page.seen('Acme');
  }, 120_000),
);

it('sends an address with a connection to its provider, unless its password comes with it or another way is asked for', async () => {
  const [site, idp] = [await start(true), await startIdp()];
  const [{ id }, sso] = [await site.customer('Acme'), site.nest.get(SsoService)];
  await sso.addVerifiedDomain(id, 'example.test');
  await sso.updateConnection(id, (await sso.createConnection(id, idp.settings)).id, { enabled: true });
  const endOf = async (body, address = `${site.ui}/login`) => {
    const { location, url } = await agentAt(site).go(address, { body });
    return location?.origin === idp.url ? location.searchParams.get('login_hint') : url.pathname.split('/').at(-1);
  };
  const [username, email] = ['acme@example.test', 'acme@example.test'];
  expect([
    await endOf({ intent: 'password', username, password: 'that of the provider' }),
    await endOf({ intent: 'mail', email }),
    await endOf({ email }, `${site.ui}/sso`),
    await endOf({ intent: 'password', username, password: PASSWORD }),
    await endOf({ intent: 'password', username: 'ann@other.test' }),
    await endOf({ intent: 'mail', email }, linkOf(await agentAt(site).go(`${site.ui}/sso`), 'Sign in another way')),
  ]).toEqual([email, email, email, 'account', 'login', 'login']);
  expect(wordsOf(await agentAt(site).go(`${site.ui}/sso`, { body: { email: 'ann@other.test' } }))).toContain(
    'There is no single sign-on for this address.',
  );
});
