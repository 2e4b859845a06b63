import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { AccessMap, googleSignIn } from 'nestjs-secured';
import { createClient } from 'nestjs-secured/client';
import { ROUTES } from '../../src/client/endpoints.js';
import { eventually, PASSWORD } from '../support/app.js';
import { addAuthenticator, openBrowser } from '../support/browser.js';
import { codeAt } from '../support/factors.js';
import { startSite } from '../support/pages.js';
import { startServer } from '../support/provider.js';
import { describeWith } from '../support/services.js';
import { startGitHub } from '../support/sign-in.js';

const built = () => readFileSync(new URL('../../dist/esm/client/index.js', import.meta.url), 'utf8');
const CREDENTIALS = { email: 'one@example.test', password: PASSWORD };

it('is one file of under 5 KiB gzipped, which imports nothing', () => {
  expect(gzipSync(built()).length).toBeLessThan(5 * 1024);
  expect(built()).not.toMatch(/^import |import\(|require\(/m);
});

it('has a method for each endpoint, at its path', async () => {
  const signIn = {
    github: (await startGitHub()).entry,
    google: googleSignIn({ clientId: 'web', nativeClientIds: ['app'] }),
  };
  const site = await startSite((_, origin) => ({
    ...{ signIn, apiKeys: true, oauth: true, audit: { sink: 'store' }, webhooks: { organizations: true } },
    organizations: {
      teams: true,
      customRoles: true,
      permissions: { admin: ['bill'] },
      audit: true,
      ownInvitations: true,
      sso: true,
      scim: true,
    },
    accounts: {
      selfService: { export: true },
      mfa: true,
      emailCode: true,
      passkeys: { origin },
      admin: { impersonation: true, organizations: true },
    },
  }));
  const mounted = site.nest
    .get(AccessMap)
    .routes()
    .filter(({ path }) => /^\/api\/auth\/(?!ui\/|scim\/)/.test(path));
  const known = Object.entries(ROUTES).map(([name, route]) => `${name} ${route}`);
  const all = mounted.map(
    ({ handler, method, path }) => `${handler.split('.')[1]} ${method} ${path.slice(10).replace(/:\w+/g, '*')}`,
  );
  expect(known.filter((each) => !all.includes(each))).toEqual([]);
  // Those that are written out, and those for a proxy or a browser's navigation.
  expect(
    all
      .filter((each) => !known.includes(each))
      .map((each) => each.split(' ')[0])
      .sort()
      .join(),
  ).toBe('callback,signIn,sso,ssoCallback,ssoCallbackByPost,ssoMetadata,validate');
});

it('in Node, pauses for a second factor, names refusals, and gives the token to baseUrl alone', async () => {
  const site = await startSite(() => ({
    organizations: true,
    accounts: { cookies: false, pages: false, mfa: true, admin: { impersonation: true } },
  }));
  const [, other] = [await site.person('one', { roles: ['ADMIN'] }), await site.person('two')];
  const sent = [];
  const client = createClient({
    baseUrl: site.base,
    fetch: (request) => (sent.push(request.headers.has('authorization')), fetch(request)),
  });
  const changes = [];
  client.subscribe(() => changes.push(client.user?.email));
  await expect(client.register({ username: 'x', password: 'x' })).rejects.toMatchObject({
    statusCode: 400,
    errorCode: 'validation_failed',
    fields: { password: [expect.any(String)] },
  });
  await client.login(CREDENTIALS);
  const { secret } = await client.beginTotp();
  await client.confirmTotp({ code: codeAt(secret) });
  await client.logout();
  const { errorCode, mfa_token } = await client.login(CREDENTIALS).catch((error) => error);
  expect([errorCode, client.user]).toEqual(['mfa_required', null]);
  site.clock.advance(30);
  await client.verifyMfa({ mfa_token, code: codeAt(secret, site.clock.now()) });

  const { user } = client;
  site.clock.advance(3_600);
  const { id } = await client.createOrganization({ name: 'Team' });
  await client.impersonate(other.id);
  expect([
    (await client.members(id, { limit: 1 })).items[0].role,
    (await (await client.fetch('/orders')).json()).orders,
  ]).toEqual(['owner', user.email]);
  await expect(client.removeMember(id, '..')).rejects.toThrow(TypeError);
  await expect(client.changePassword({ currentPassword: 'wrong', newPassword: PASSWORD })).rejects.toMatchObject({
    errorCode: 'credentials_invalid',
  });
  expect(client.user).toBe(user);

  const { url } = await startServer((_, response) => response.writeHead(401).end());
  sent.length = 0;
  for (const address of [url, `${site.base}x/orders`, '/../orders', new Request(`${site.origin}/?${site.base}/`)])
    await client.fetch(address);
  expect(sent).toEqual([false, false, false, false]);

  await site.accounts.revokeSessions(user.id);
  expect((await client.fetch('/orders')).status).toBe(401);
  expect(changes).toEqual([user.email, undefined, user.email, undefined]);
});

describeWith(['chromium'], 'in two tabs', () => {
  it.each([
    ['cookies', true],
    ['bearer tokens', false],
  ])('with %s, refreshes once, outlasts an outage and signs out together', async (_, cookies) => {
    const refreshes = { count: 0, answer: undefined };
    const configure = (nest) => {
      nest.use('/blank', (_, response) => response.type('html').send('<title>Blank</title>'));
      nest.use('/client.js', (_, response) => response.type('js').send(built()));
      nest.use(
        '/api/auth/refresh',
        (request, response, next) => (
          (refreshes.count += 1),
          refreshes.answer ? refreshes.answer(request, response) : next()
        ),
      );
    };
    const site = await startSite(
      (_, origin) => ({ accounts: { cookies, pages: false, refresh: { grace: 0 }, passkeys: { origin } } }),
      { configure },
    );
    await site.person();
    const browser = await openBrowser();
    const tabs = [await browser.newPage(), await browser.newPage()];
    const inBoth = (script) => Promise.all(tabs.map((tab) => tab.evaluate(script)));
    for (const tab of tabs) await tab.goto(`${site.origin}/blank`);
    await inBoth(`import('/client.js').then(({ createClient }) => {
      window.client = createClient({ baseUrl: '/api' });
      client.subscribe(() => (window.heard = client.user?.email ?? 'nobody'));
    })`);
    const heard = (name) => eventually(async () => expect(await inBoth('window.heard')).toEqual([name, name]));
    await tabs[0].evaluate(`client.login(${JSON.stringify(CREDENTIALS)})`);
    await heard(CREDENTIALS.email);
    expect(/eyJ/.test(await tabs[0].evaluate('JSON.stringify(localStorage)'))).toBe(!cookies);

    const burst = `Promise.all(Array.from({ length: 25 }, () => client.fetch('/orders').then(({ status }) => status, (error) => error.name)))`;
    for (const round of [1, 2, 3]) {
      site.clock.advance(3_600);
      expect([(await inBoth(burst)).flat(), refreshes.count]).toEqual([Array(50).fill(200), round]);
    }

    site.clock.advance(3_600);
    for (const [answer, name] of [
      [(_, response) => response.sendStatus(503), 'Refusal'],
      [(request) => request.socket.destroy(), 'TypeError'],
    ]) {
      refreshes.answer = answer;
      expect(await tabs[1].evaluate(`client.fetch('/orders').catch((error) => error.name)`)).toBe(name);
    }
    refreshes.answer = undefined;
    expect(await inBoth('client.me().then(({ email }) => email)')).toEqual([CREDENTIALS.email, CREDENTIALS.email]);

    await addAuthenticator(tabs[1]);
    await tabs[1].evaluate(
      `client.reauthenticate({ password: '${PASSWORD}' }).then(() => client.addPasskey({ name: 'Laptop' }))`,
    );
    await tabs[0].evaluate('client.logout()');
    await heard('nobody');
    expect(await tabs[1].evaluate(`client.fetch('/orders').then(({ status }) => status)`)).toBe(401);
    await tabs[1].evaluate('client.loginWithPasskey().then(() => client.reauthenticateWithPasskey())');
    await heard(CREDENTIALS.email);
  });
});
