import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { Body, Controller, Get, Post } from '@nestjs/common';
import { AccountsService, CurrentUser, Public, Secured } from 'nestjs-secured';
import { PASSWORD, startApp } from './app.js';
import { Postbox } from './postbox.js';
import { startFrontDoor } from './provider.js';

@Controller()
export class Shop {
  @Get('orders') orders(@CurrentUser() user) {
    return { orders: user.email };
  }
  @Post('orders') order(@Body() body) {
    return body;
  }
  @Secured({ maxAge: '5m' }) @Get('billing') billing() {
    return 'billing';
  }
  @Secured({ mfa: true }) @Get('vault') vault() {
    return 'vault';
  }
  @Secured({ acr: 'gold' }) @Get('gold') gold() {}
  @Secured({ scopes: 'read' }) @Get('read') read(@CurrentUser('id') id) {
    return { id };
  }
  @Secured({ scopes: 'read', roles: 'STAFF' }) @Get('staff') staff() {}
  @Secured({ scopes: 'read' }) @Get('mcp') mcp() {}
  @Public() @Get('open') open(@CurrentUser('id') id) {
    return { id };
  }
}

/** An application with pages under the prefix `api`, at an address that its options may need. `instances` take turns. */
export async function startSite(optionsFor = () => ({}), { instances = 1, prefix = '/api', ...setup } = {}) {
  const door = await startFrontDoor();
  const [origin, mailer] = [door.url.replace('127.0.0.1', 'localhost'), new Postbox()];
  const { accounts, ...more } = optionsFor(origin + prefix, origin);
  const options = {
    ...{ jwt: { issuer: origin + prefix }, store: 'sqlite::memory:', ...more },
    accounts: { cookies: true, pages: true, mailer, rateLimit: false, ...accounts },
  };
  const configure = async (nest) => (nest.setGlobalPrefix(prefix), setup.configure?.(nest));
  while (door.apps.length < instances)
    door.apps.push(await startApp(options, { controllers: [Shop], ...setup, clock: door.apps[0]?.clock, configure }));
  const [app] = door.apps;
  const service = app.nest.get(AccountsService);
  return {
    ...{
      ...app,
      apps: door.apps,
      origin,
      base: origin + prefix,
      ui: `${origin}${prefix}/auth/ui`,
      mailer,
      accounts: service,
    },
    person: (name = 'one', more = {}) =>
      service.create({ email: `${name}@example.test`, emailVerified: true, password: PASSWORD, ...more }),
  };
}

/** A browser without a window: it keeps cookies, and follows redirects within the site. */
export function agentAt({ origin, ui }) {
  const jar = new Map();
  async function send(address, { body, headers, method = body ? 'POST' : 'GET' } = {}) {
    const url = new URL(address, origin);
    const cookie = [...jar].map((pair) => pair.join('=')).join('; ');
    const response = await fetch(url, {
      method,
      body: body && new URLSearchParams(body),
      redirect: 'manual',
      headers: { accept: 'text/html', cookie, ...headers },
    });
    for (const [, name, value] of response.headers.getSetCookie().map((line) => /^([^=]+)=([^;]*)/.exec(line)))
      if (value) jar.set(name, value);
      else jar.delete(name);
    const location = response.headers.has('location') ? new URL(response.headers.get('location'), url) : undefined;
    return { url, status: response.status, headers: response.headers, location, text: await response.text() };
  }
  async function go(address, options) {
    const answer = await send(address, options);
    return answer.location?.origin === origin
      ? go(answer.location, answer.status === 307 ? options : undefined)
      : answer;
  }
  const signIn = (name = 'one', address = `${ui}/login`) =>
    go(address, { body: { username: `${name}@example.test`, password: PASSWORD } });
  return { jar, send, go, signIn };
}

const AXE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');

const SMALL_TARGETS = `[...document.querySelectorAll('a, button, summary, select, input:not([type=checkbox]), .check')]
  .filter((each) => each.checkVisibility() && Math.min(each.offsetWidth, each.offsetHeight) < 44)
  .map((each) => each.outerHTML)`;

/** A tab that is used by keyboard alone. `seen` checks what must hold of every page. */
export async function openTab(context, { hasScripts = true } = {}) {
  const page = await context.newPage();
  const faults = [];
  let document;
  page.on('console', (message) => /Content Security Policy/.test(message.text()) && faults.push(message.text()));
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('dialog', (dialog) => (faults.push('a script ran'), dialog.dismiss()));
  page.on(
    'request',
    (request) => /token=|code=/.test(request.headers().referer ?? '') && faults.push(request.headers().referer),
  );
  page.on('response', (response) => response.request().isNavigationRequest() && (document = response));
  const press = (target, key = 'Enter') => Promise.all([page.waitForEvent('load'), target.press(key)]);
  const named = (role, name, within = page) => within.getByRole(role, { name, exact: true }).first();
  return Object.assign(page, {
    follow: (name) => press(named('link', name)),
    push: (name, within) => press(named('button', name, within)),
    unfold: (name) => page.locator('summary').getByText(name, { exact: true }).first().press('Enter'),
    /** Types into the fields of the button's form, by their names. */
    async send(name, fields = {}) {
      const form = page.locator('form', { has: named('button', name) }).first();
      for (const [field, value] of Object.entries(fields)) await form.locator(`[name=${field}]`).fill(value);
      await press(named('button', name));
    },
    signIn: (name = 'one') => page.send('Sign in', { username: `${name}@example.test`, password: PASSWORD }),
    text: (selector = 'main') => page.locator(selector).first().innerText(),
    async seen(title) {
      expect([await page.text('h1'), faults]).toEqual([title, []]);
      if (process.env.SCREENSHOTS)
        await page.screenshot({ path: `${process.env.SCREENSHOTS}/${Date.now()}.png`, fullPage: true });
      const [headers, body] = [document.headers(), await document.text()];
      expect(headers).toMatchObject({
        'cache-control': 'no-store',
        'content-security-policy': expect.stringMatching(/default-src 'none'.*frame-ancestors 'none'/),
      });
      expect(body).not.toMatch(/<script>|<img src=x/);
      // What is left of 30 kB beside the stylesheet, whose size has a test of its own.
      expect(Buffer.byteLength(body)).toBeLessThan(22_000);
      expect(await page.evaluate('document.documentElement.scrollWidth <= innerWidth')).toBe(true);
      expect(await page.text('body')).not.toMatch(/\btokens?\b|undefined|\{\w+\}/i);
      expect(await page.evaluate(SMALL_TARGETS)).toEqual([]);
      if (!hasScripts) return;
      const violations = await page.evaluate(
        `${AXE}; axe.run({ resultTypes: ['violations'] }).then((result) => result.violations)`,
      );
      expect(violations.map(({ id, nodes }) => [id, nodes[0].html])).toEqual([]);
    },
  });
}

/** The text of a page, or of its elements with this class, as a person reads it. */
export function wordsOf({ text }, className) {
  const markup = className
    ? [...text.matchAll(new RegExp(`<p class="${className}[^>]*>(.*?)</p>`, 'gs'))].map(([, inner]) => inner).join(' ')
    : text.replace(/<head>.*<\/head>/s, '');
  return markup
    .replace(/<[^>]+>/g, ' ')
    .replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code))
    .replace(/\s+/g, ' ')
    .trim();
}

/** The address of the link with this text. */
export function linkOf({ text }, name) {
  const [, href] = new RegExp(`href="([^"]*)"[^>]*>\\s*${name}\\s*</a>`).exec(text) ?? [];
  if (href === undefined) throw new Error(`There is no link "${name}" on: ${wordsOf({ text })}`);
  return href.replaceAll('&#38;', '&');
}

/** The value of the first field with this name. */
export function valueOf({ text }, name) {
  const [tag = ''] = new RegExp(`<input[^>]* name="${name}"[^>]*>`).exec(text) ?? [];
  return /value="([^"]*)"/.exec(tag)?.[1].replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code));
}
