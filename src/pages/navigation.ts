import { BrowserAnswer, type Navigation } from '../access/browser-answer.js';
import { UnmetDemand } from '../access/member/organization-demands.js';
import { failureOf } from '../core/failure.js';
import type { AuthRequest } from '../identity/auth-request.js';
import { callerOf } from '../identity/caller.js';
import { readCookie } from '../identity/cookie.js';
import { pageForDemand } from './detours.js';
import { PageRequest, type Site } from './page-request.js';
import { failureView, toResponse } from './page-response.js';

/** Whether a refresh could mend what is wrong with the request's access cookie. */
export function isRenewable(error: unknown, request: AuthRequest, { cookies }: Site): boolean {
  const code = error === undefined ? 'token_missing' : failureOf(error).errorCode;
  return (
    (code === 'token_missing' || code === 'token_expired' || code === 'token_revoked') &&
    request.headers.authorization === undefined &&
    readCookie(request.headers.cookie, cookies.refreshName) !== undefined
  );
}

/** Sends a browser that the guard has refused to the page which mends that. Other callers get the refusal. */
export function navigation(site: Site): Navigation {
  const { addresses } = site;
  return (refusal, route, request, response) => {
    const { endpoint } = route.handler;
    const [, own] = /^(.*)(Page|Form)$/.exec(endpoint ?? '') ?? [];
    // A generated endpoint answers programs, such as a proxy that passes a browser's headers on.
    if (own === undefined && (endpoint !== undefined || !isNavigation(request))) return undefined;
    const redirect = (status: number, location: string): BrowserAnswer => {
      response.header('Location', location);
      response.header('Cache-Control', 'no-store');
      return new BrowserAnswer(status, '', refusal);
    };
    const isRead = request.method === 'GET' || request.method === 'HEAD';
    const here = addresses.of(request);
    const returnTo = isRead || own !== undefined ? here : undefined;
    const caller = callerOf(request);
    // A rule of `paths` may close the login page itself.
    if (!caller && refusal.getStatus() === 401 && !here.startsWith(addresses.page('login'))) {
      // 307 has the browser send its form again, with the new cookie.
      if (!isRead && isRenewable(refusal, request, site))
        return redirect(307, addresses.endpoint('renewForm', { returnTo: here }));
      return redirect(
        isRead ? 302 : 303,
        addresses.page('login', { returnTo, notice: isRead ? undefined : 'expired' }),
      );
    }
    if (refusal instanceof UnmetDemand && caller?.own)
      return redirect(isRead ? 302 : 303, pageForDemand(refusal, addresses, returnTo));
    const demands = route.checks.flatMap(({ stepUp = [] }) => stepUp);
    // No sign-in here gives an `acr`.
    if (refusal.errorCode === 'step_up_required' && caller?.own && !demands.includes('acr'))
      return redirect(
        isRead ? 302 : 303,
        addresses.page('confirm', { returnTo, need: demands.includes('amr') ? 'mfa' : undefined }),
      );
    if (own === undefined && refusal.getStatus() !== 403) return undefined;
    const page = new PageRequest(own ?? 'account', request, site);
    const { status, headers, body } = toResponse(page, failureView(page, refusal), []);
    for (const [name, value] of Object.entries(headers)) response.header(name, value);
    return new BrowserAnswer(status, body, refusal);
  };
}

function isNavigation({ headers }: AuthRequest): boolean {
  return (
    headers.accept?.includes('text/html') === true &&
    (headers['sec-fetch-dest'] ?? 'document') === 'document' &&
    headers.authorization === undefined
  );
}
