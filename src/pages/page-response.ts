import type { HttpException } from '@nestjs/common';
import { addCookie } from '../accounts/sessions/token-cookies.js';
import type { Content } from '../core/html.js';
import type { Reply } from '../identity/auth-request.js';
import { FormProblem } from './form-problem.js';
import type { PageRequest } from './page-request.js';
import type { Answer, View } from './page.js';
import { documentOf } from './view/layout.js';
import { buttonLink, type Link } from './view/parts.js';

export interface PageResponse {
  readonly status: number;
  readonly headers: Readonly<Record<string, string>>;
  readonly cookies: readonly string[];
  readonly body: string;
}

/** Only a page with a captcha may load anything from another host. */
function policyOf({ hasCaptcha, hasWayOut, site }: PageRequest, { leadsOut }: View): string {
  const service = hasCaptcha ? site.lookups.captcha?.sources : undefined;
  const sources = service === undefined ? "'self'" : `'self' ${service}`;
  return [
    `default-src 'none'; style-src ${sources}; script-src ${sources}; img-src 'self' data:; font-src 'self'; connect-src ${sources}`,
    service && `frame-src ${service}`,
    "base-uri 'none'; frame-ancestors 'none'",
    !leadsOut && !hasWayOut && "form-action 'self'",
  ]
    .filter(Boolean)
    .join('; ');
}

const HEADERS = {
  'Cache-Control': 'no-store',
  // An address may hold a mailed token. Under `no-referrer`, forms would come with `Origin: null`.
  'Referrer-Policy': 'strict-origin',
  'X-Content-Type-Options': 'nosniff',
  'X-Frame-Options': 'DENY',
};

export function toResponse(page: PageRequest, answer: Answer, links: readonly Link[]): PageResponse {
  const { cookies, request, problem } = page;
  if ('location' in answer) {
    if (page.notice && page.site.addresses.isPage(answer.location)) page.kept.set('notice', page.notice);
    const status = answer.status ?? (request.method === 'POST' ? 303 : 302);
    return { status, headers: { ...HEADERS, Location: answer.location }, cookies, body: '' };
  }
  if ('json' in answer)
    return {
      status: 200,
      headers: { ...HEADERS, 'Content-Type': 'application/json' },
      cookies,
      body: JSON.stringify(answer.json),
    };
  const headers = {
    ...HEADERS,
    ...problem?.headers,
    'Content-Type': 'text/html; charset=utf-8',
    'Content-Security-Policy': policyOf(page, answer),
  };
  return { status: problem?.status ?? 200, headers, cookies, body: documentOf(page, answer, links) };
}

export function sendResponse(reply: Reply, { status, headers, cookies, body }: PageResponse): void {
  for (const [name, value] of Object.entries(headers)) reply.header(name, value);
  for (const cookie of cookies) addCookie(reply, cookie);
  reply.status(status).send(body);
}

/** For a refusal that leaves nothing else to show. */
export function failureView(page: PageRequest, error: HttpException): View {
  page.problem = new FormProblem(error, page.texts);
  const { t, user, site } = page;
  if (error.getStatus() !== 403 || page.request.method === 'POST' || !user)
    return { title: t('That did not work'), body: buttonLink(site.addresses.home, t('Continue'), 'plain') };
  const anew = page.link('login', { returnTo: site.addresses.of(page.request), prompt: 'login' });
  return {
    title: t('You cannot open this page'),
    lead: t('You are signed in as {name}.', { name: user.email ?? user.username ?? '' }),
    body: [buttonLink(page.link('account'), t('Your account')), buttonLink(anew, t('Use another account'), 'plain')],
  };
}

/** For a mailed link that cannot be used any more. `ways` lead on from there. */
export function deadLinkView(page: PageRequest, advice: string, ...ways: Content[]): View {
  const { t } = page;
  // A refusal of the link's form would only say the same.
  page.problem?.take('token', '');
  return {
    title: t('This link no longer works'),
    lead: `${t('It has been used or withdrawn, or has expired.')} ${advice}`,
    body: ways,
  };
}
