import { HttpException } from '@nestjs/common';
import type { AccountCore } from '../accounts/account-core.js';
import type { PagesPort } from '../accounts/ports.js';
import { type Onward, sendOnward } from '../accounts/sign-in/onward.js';
import { withParameter } from '../accounts/sign-in/return-to.js';
import { AuthError } from '../core/auth-error.js';
import type { AuthRequest, Reply } from '../identity/auth-request.js';
import { AuthorizationRequests } from './authorization-requests.js';
import { LastingNames } from './lasting-names.js';
import { LinkedAccounts } from './linked-accounts.js';
import { SignInCodes } from './sign-in-codes.js';
import { SignInEnding } from './sign-in-ending.js';

/** What every sign-in through a provider is made of, whichever feature has begun it. */
export interface Trips {
  readonly requests: AuthorizationRequests;
  readonly accounts: LinkedAccounts;
  readonly codes: SignInCodes;
  readonly ending: SignInEnding;
}

export function tripsOf(core: AccountCore): Trips {
  const codes = new SignInCodes(core, core.store.oneTimeTokens);
  return {
    requests: new AuthorizationRequests(core.store.oneTimeTokens, core.clock),
    accounts: new LinkedAccounts(core, new LastingNames(core.links, core.changes), core.settings.requireVerifiedEmail),
    codes,
    ending: new SignInEnding(core, codes, core.cookies !== undefined),
  };
}

/** Sends a browser to where `work` says. A refusal goes to the page that `pageFor` gives, and without one it is thrown. `name` is for the log. */
export async function redirect(
  { refusals, settings, added: { pages } }: Pick<AccountCore, 'refusals' | 'settings' | 'added'>,
  name: string,
  { request, reply }: { readonly request: AuthRequest; readonly reply: Reply },
  work: () => Promise<Onward | undefined>,
  pageFor: (error: HttpException) => string | undefined,
): Promise<void> {
  // The address of this page holds the provider's code.
  reply.header('Referrer-Policy', 'no-referrer');
  const onward = await work().catch((error: unknown) => {
    const page = error instanceof HttpException ? pageFor(error) : undefined;
    if (page === undefined) throw error;
    refusals.report(error, name, request, reply);
    // Any other is a hook's refusal.
    return withParameter(page, 'error', error instanceof AuthError ? error.errorCode : 'sign_in_refused');
  });
  if (onward === undefined) return;
  // A browser sends no Strict cookie along the redirects that another site has begun. A page of ours in between ends those.
  const stops =
    settings.cookies?.attributes.includes('SameSite=Strict') &&
    pages &&
    typeof onward === 'string' &&
    onward.startsWith('/');
  sendOnward(stops ? { stopBefore: onward } : onward, request, reply, pages);
}

/** The pages begin their trips with a `returnTo` that leads through the login page. Returns where that one leads. */
export function beyondLogin(returnTo: string | undefined, pages: PagesPort): string | undefined {
  const login = pages.address('login');
  return returnTo?.split('?')[0] === login
    ? (new URLSearchParams(returnTo.slice(login.length)).get('returnTo') ?? undefined)
    : returnTo;
}
