import { Catch, ForbiddenException } from '@nestjs/common';
import { AccessMap } from 'nestjs-secured';
import { z } from 'zod';
import { readableOn, textOn } from '../../src/pages/view/colors.js';
import { bootError, PASSWORD, PLATFORMS, startAccounts } from '../support/app.js';
import { codeAt } from '../support/factors.js';
import { agentAt, startSite } from '../support/pages.js';
import { throwawayDatabase } from '../support/services.js';
import { startGitHub } from '../support/sign-in.js';
import { Users } from '../support/users.js';

const FORM = 'a form id of sixteen characters';
const pagesOf = (app) => [
  ...new Set(
    app.nest
      .get(AccessMap)
      .routes()
      .flatMap(({ path }) => /\/ui\/(\w+)$/.exec(path)?.[1] ?? []),
  ),
];

@Catch()
class Envelope {
  catch(_, host) {
    host.switchToHttp().getResponse().status(200).send({ failed: true });
  }
}

it.each(PLATFORMS)(
  'on %s, sends a browser to sign in and back, renews it unseen, and refuses other callers as before',
  async (platform) => {
    const site = await startSite(() => ({ accounts: { mfa: true }, paths: { '/files{/*rest}': { roles: 'USER' } } }), {
      platform,
    });
    await site.person();
    const agent = agentAt(site);
    for (const headers of [
      { accept: 'application/json' },
      { 'sec-fetch-dest': 'empty' },
      { authorization: 'Bearer x' },
    ])
      expect((await agent.send('/api/orders', { headers })).status).toBe(401);
    expect((await agent.send('/api/auth/validate')).status).toBe(401);
    expect((await agent.send('/files/a')).location.search).toBe('?returnTo=%2Ffiles%2Fa');
    const { url } = await agent.go('/api/orders?a=1');
    expect(await agent.signIn('one', url)).toMatchObject({ status: 200, text: '{"orders":"one@example.test"}' });

    site.clock.advance(3_600);
    expect((await agent.go('/api/orders')).text).toContain('one@example.test');
    site.clock.advance(3_600);
    expect((await agent.go('/api/orders', { body: { item: 'kept' } })).text).toBe('{"item":"kept"}');
    const confirm = await agent.go('/api/billing');
    expect((await agent.go(confirm.url, { body: { password: 'wrong' } })).status).toBe(401);
    expect((await agent.go(confirm.url, { body: { password: PASSWORD } })).text).toBe('billing');
    expect((await agent.go('/api/vault')).text).toContain('Add a second factor');
    expect((await agent.go('/api/gold')).text).toContain('step_up_required');
  },
);

it("redirects past an application's filter that answers everything with 200", async () => {
  const site = await startSite(undefined, { configure: (nest) => nest.useGlobalFilters(new Envelope()) });
  expect((await agentAt(site).send('/api/orders')).status).toBe(302);
});

it('lets no returnTo leave the allowed places', async () => {
  const site = await startSite(() => ({ accounts: { pages: { returnTo: ['/home', 'https://app.example.test/in'] } } }));
  await site.person();
  const agent = agentAt(site);
  await agent.signIn();
  const endOf = async (page, wish, options) =>
    (await agent.send(`${site.ui}/${page}?returnTo=${encodeURIComponent(wish)}`, options)).headers.get('location');
  for (const wish of [
    '//evil.test',
    '/\\evil.test',
    '/.//evil.test',
    '/\t/evil.test',
    'https://evil.test',
    'javascript:alert(1)',
    'https://app.example.test/inside',
    'https://app.example.test/in/../out',
    'https://app.example.test@evil.test/in',
  ]) {
    expect([wish, await endOf('login', wish)]).toEqual([wish, '/home']);
    expect(await endOf('renew', wish, { body: {} })).toMatch(/^\/api\/auth\/ui\/login\?notice/);
  }
  for (const wish of ['/any?a=1', 'https://app.example.test/in/deep']) expect(await endOf('login', wish)).toBe(wish);
  expect(await endOf('renew', 'https://app.example.test/in', { body: {} })).toMatch(/^\/api\/auth\/ui\/login/);
});

it('links mails to the configured address, never to the host of the request', async () => {
  const urlOf = async (accounts, more) => {
    const site = await startSite(() => ({ accounts, ...more }));
    await site.person();
    await site
      .post('/api/auth/ui/forgot', { email: 'one@example.test' })
      .set('Host', 'evil.test')
      .set('X-Forwarded-Host', 'evil.test')
      .expect(303);
    return [
      (await site.mailer.take('password-reset')).url?.split('?')[0],
      site.logs.join().includes('accounts.pages.url: is not set'),
    ];
  };
  expect(await urlOf({ pages: { url: 'https://example.test/behind' } })).toEqual([
    'https://example.test/behind/api/auth/ui/reset',
    false,
  ]);
  expect(await urlOf({ mail: { resetUrl: 'https://example.test/own' } })).toEqual(['https://example.test/own', false]);
  expect(await urlOf({}, { jwt: {} })).toEqual([undefined, true]);
});

it('serves only what is turned on, and nothing unless asked', async () => {
  expect(pagesOf(await startAccounts({ cookies: true }))).toEqual([]);
  const app = await startAccounts({ cookies: true, pages: true, endpoints: { register: false } });
  expect(pagesOf(app)).toEqual(['account', 'confirm', 'login', 'logout', 'renew']);
  expect((await app.get('/auth/ui/login')).text).not.toMatch(/Create an account|Forgot|passkey|by mail/);
  expect((await app.get('/auth/ui/style.css')).text.length).toBeLessThan(8_000);
  await app.post('/auth/ui/login', { intent: 'mail', email: 'one@example.test' }).expect(404);
  await app.post('/auth/ui/login', { intent: 'constructor' }).expect(404);
});

it('stops the boot for options that cannot work', async () => {
  const pages = {
    logo: 'https://cdn.example.test/a.png',
    stylesheet: '//cdn.example.test',
    color: 'red;}',
    url: 'example.test',
  };
  const message = await bootError({ accounts: { pages, endpoints: { refresh: false } } });
  for (const part of [
    'needs accounts.cookies',
    'pages.logo',
    'pages.stylesheet',
    'pages.color',
    'pages.url',
    'needs the endpoint refresh',
  ])
    expect(message).toContain(part);
});

it("holds a form to its endpoint's rule, limit, lockout and hooks", async () => {
  const hooks = {
    beforeSignIn: ({ email }) => email.startsWith('two') && Promise.reject(new ForbiddenException('<i>Not today</i>')),
  };
  const site = await startSite(() => ({
    accounts: {
      rateLimit: { requests: 4 },
      lockout: { attempts: 2 },
      endpoints: { register: { roles: 'ADMIN' } },
      hooks,
    },
  }));
  await Promise.all([site.person(), site.person('two')]);
  const agent = agentAt(site);
  await agent.go(`${site.ui}/register`, { body: { username: 'new', password: PASSWORD } });
  expect(await site.accounts.find('new')).toBeUndefined();
  expect(await agent.signIn('two')).toMatchObject({
    status: 403,
    text: expect.stringContaining('&#60;i&#62;Not today'),
  });
  await site.post('/api/auth/login', { username: 'one@example.test', password: 'wrong' }).expect(401);
  await agent.go(`${site.ui}/login`, { body: { username: 'one@example.test', password: 'wrong' } });
  expect((await agent.signIn()).text).toContain('Too many failed sign-ins');
  expect((await agent.signIn()).text).toContain('Too many requests');
});

it('makes one key of a form that is sent twice, to two instances, and none for a form of another account', async () => {
  const { url: store } = await throwawayDatabase('sqlite');
  const site = await startSite(() => ({ store, apiKeys: true, accounts: { users: Users } }), {
    instances: 2,
    providers: [{ provide: Users, useValue: new Users() }],
  });
  await site.person();
  const agent = agentAt(site);
  await agent.signIn();
  const create = (more) =>
    agent.go(`${site.ui}/account?tab=keys`, { body: { intent: 'createKey', name: 'ci', _form: FORM, ...more } });
  const answers = await Promise.all([create(), create()]);
  expect(answers.map(({ text }) => /Your new key|sent already/.exec(text)[0]).sort()).toEqual([
    'Your new key',
    'sent already',
  ]);
  expect((await create({ name: 'other', _user: 'another' })).text).toContain('nothing was changed');
  expect(JSON.parse((await agent.go('/api/auth/api-keys')).text).items).toHaveLength(1);
});

it('signs in through a provider, sets up a required factor on the way, and links only when asked', async () => {
  const { entry, stepsAt } = await startGitHub({ returnTo: '/only' });
  const site = await startSite(
    () => ({ signIn: { github: entry }, accounts: { selfService: true, mfa: { required: true } } }),
    { prefix: '' },
  );
  const [steps, agent] = [stepsAt(site), agentAt(site)];
  const [, href] = /href="([^"]*sign-in[^"]*)"/.exec((await agent.go('/orders')).text);
  const begin = () =>
    site.get(href.replaceAll('&#38;', '&')).set('Cookie', [...agent.jar].map((pair) => pair.join('=')).join('; '));
  const paused = await agent.go((await steps.callbackAfter(await begin())).headers.location);
  const [, secret] = /class="secret">(\w+)/.exec((await agent.go(paused.url, { body: { intent: 'beginTotp' } })).text);
  const done = await agent.go(paused.url, { body: { intent: 'confirmTotp', code: codeAt(secret) } });
  expect(done.text).toMatch(/recovery codes[^]*href="\/orders"/);

  Object.assign(steps.hub, { user: { id: 8 }, email: { email: 'user8@example.test', verified: true } });
  await steps.callbackAfter(await begin());
  expect((await site.accounts.list()).items).toHaveLength(2);
  const failed = await site.get('/auth/sign-in/github/callback?state=x').expect(302);
  expect((await agent.go(failed.headers.location)).text).toContain('did not succeed');
  expect(
    (await agent.go(`${site.ui}/account?tab=security`, { body: { intent: 'unlink', item: 'github' } })).text,
  ).toContain('only way to sign in');
});

it('spends a mailed link on its button, not on opening it', async () => {
  const site = await startSite(() => ({ accounts: { emailCode: { register: true } } }));
  await site.post('/api/auth/email/code', { email: 'new@example.test' }).expect(202);
  const [agent, { url, token }] = [agentAt(site), await site.mailer.take('sign-in')];
  expect([(await agent.go(url)).status, agent.jar.size]).toEqual([200, 0]);
  expect((await agent.go(`${site.ui}/login`, { body: { intent: 'link', token } })).text).toContain('new@example.test');
});

it('takes its texts, looks and layout from the options, and its fields from a schema', async () => {
  const german = {
    lang: 'de',
    'Create an account': 'Konto <anlegen>',
    seats: 'Plätze',
    'validation_failed.password': 'Zu kurz.',
  };
  const pages = {
    ...{ logo: '/logo.svg', stylesheet: '/own.css', color: '#ff0' },
    texts: ({ headers }) => (headers['accept-language'] === 'de' ? german : undefined),
    layout: ({ name, attributes, head, header, main }) =>
      `<html ${attributes}>${head}<body id="${name}">${header}${main}`,
  };
  const app = await startAccounts({
    cookies: true,
    pages,
    registerDto: z.object({ seats: z.number(), terms: z.literal(true), size: z.enum(['s', 'l']).optional() }),
  });
  const register = (body) =>
    app.post('/auth/ui/register', { username: 'one', seats: '3', terms: 'true', size: '', ...body }).type('form');
  const { text } = await register({ password: 'x' }).set('Accept-Language', 'de').expect(400);
  for (const part of [
    'lang="de"',
    'Konto &#60;anlegen&#62;',
    'Plätze',
    'Zu kurz.',
    '/own.css',
    'src="/logo.svg"',
    'id="register"',
    'type="checkbox"',
    '<select',
  ])
    expect(text).toContain(part);
  await register({ password: PASSWORD }).expect(303);
  expect((await app.get('/auth/ui/style.css')).text).toContain('--accent:#ff0;--on-accent:#000;--link:#707000');
  expect([readableOn('#fff', '#000'), textOn('#00f')]).toEqual(['#000000', '#fff']);
});

it('answers odd input on every page without an error of its own', async () => {
  const site = await startSite(() => ({
    organizations: true,
    apiKeys: true,
    oauth: true,
    audit: { sink: 'store' },
    accounts: { selfService: true, mfa: true, emailCode: true, admin: true },
  }));
  await site.person('one', { roles: ['ADMIN'] });
  const agent = agentAt(site);
  await agent.signIn();
  const odd = ['id', 'cursor', 'token', 'request', 'user_code', 'notice', 'search', 'sessions', 'keys']
    .map((name) => `${name}=%00%22`)
    .join('&');
  for (const page of pagesOf(site).filter((name) => name !== 'logout' && name !== 'renew'))
    for (const query of [
      odd,
      `${odd}&${odd}`,
      'notice=constructor&tab=__proto__',
      'tab=audit&cursor=!',
      'tab=keys&keys=!',
    ])
      for (const body of [undefined, { 'username[a]': '1', 'intent[]': 'x', password: '\0' }])
        expect([page, query, (await agent.send(`${site.ui}/${page}?${query}`, { body })).status < 500]).toEqual([
          page,
          query,
          true,
        ]);
});
