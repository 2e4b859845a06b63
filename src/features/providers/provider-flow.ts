import { HttpException } from '@nestjs/common';
import type { Onward } from '../../accounts/sign-in/onward.js';
import type { SignInProtocol } from '../../accounts/sign-in/sign-in-protocol.js';
import { identityKey } from '../../accounts/users/identity-links.js';
import { AuthError } from '../../core/auth-error.js';
import type { AuthRequest, AuthResponse } from '../../identity/auth-request.js';
import { originOf } from '../../identity/origin.js';
import { type AuthorizationRequests, readWayBack } from '../../federation/authorization-requests.js';
import { FAILED_TRIPS } from './failed-trips.js';
import type { KeptTokens } from './kept-tokens.js';
import type { LinkedAccounts } from '../../federation/linked-accounts.js';
import type { SignInEnding } from '../../federation/sign-in-ending.js';
import type { SignInEntry } from './sign-in-entries.js';
import type { Purpose } from '../../federation/sign-in-purpose.js';

/** It is our own parameter of the address that begins a sign-in. It has the state of one that has been begun already. */
export const RESUME = 'resume';

/** Sign-in through one provider, from the first redirect to the account that it proves. */
export class ProviderFlow {
  constructor(
    readonly settings: SignInEntry,
    readonly protocol: SignInProtocol,
    private readonly pending: AuthorizationRequests,
    private readonly accounts: LinkedAccounts,
    private readonly ending: SignInEnding,
    private readonly kept: KeptTokens,
  ) {}

  /** Returns the way to the provider. `input` holds `returnTo` and `code_challenge`. */
  async begin(
    request: AuthRequest,
    response: AuthResponse,
    input: unknown,
    purpose: Purpose,
    loginPage: string | undefined,
  ): Promise<{ onward: Onward; address: string }> {
    const { name, redirectUri = callbackOf(request) } = this.settings;
    const allowed = [...this.settings.returnTo, ...(loginPage === undefined ? [] : [loginPage])];
    const pending = { provider: name, redirectUri, ...readWayBack(input, allowed, purpose.isOfApp), ...purpose };
    const checks = this.pending.newChecks(redirectUri);
    const onward = await this.protocol.authorizationRequest({ ...checks, isFresh: purpose.freshSince !== undefined });
    await this.pending.keep(pending, checks, response);
    const resumption = `${redirectUri.replace(/\/callback\/?$/, '')}?${RESUME}=${checks.state}`;
    return { onward, address: typeof onward === 'string' ? onward : resumption };
  }

  /** For a caller that can only send the browser to an address, while the provider takes a form. */
  async resume(state: string, request: AuthRequest): Promise<Onward> {
    const { pending, checks } = await this.pending.take(this.settings.name, state, request, undefined);
    return this.protocol.authorizationRequest({ ...checks, isFresh: pending.freshSince !== undefined });
  }

  stop(): void {
    this.protocol.stop();
  }

  metadata(request: AuthRequest): string {
    const xml = this.protocol.metadata?.(
      this.settings.redirectUri ?? originOf(request) + pathOf(request).replace(/metadata$/i, 'callback'),
    );
    if (xml === undefined) throw new AuthError('not_found', { message: 'This provider needs no metadata.' });
    return xml;
  }

  /** A POST from another site comes without our cookie. The browser sends it when it is redirected to a GET. */
  async finishPosted(request: AuthRequest, response: AuthResponse): Promise<string> {
    if (!this.settings.protocol.postsAnswer)
      throw new AuthError('not_found', { message: 'This provider does not post its answer.' });
    const callback = this.settings.redirectUri ?? originOf(request) + pathOf(request);
    const answer = await this.protocol.receive(request.body, callback);
    if (this.pending.hasCookie(answer.get('state') ?? '', request)) return this.finish(request, response, answer);
    const { pathname } = new URL(callback);
    return `${pathname.replace(/^\/+/, '/')}?${answer.toString()}`;
  }

  /** Returns the address to end at. No token is ever in it. */
  async finish(
    request: AuthRequest,
    response: AuthResponse,
    answer = new URLSearchParams(request.url.replace(/^[^?]*/, '')),
  ): Promise<string> {
    const { pending, checks } = await this.pending.take(
      this.settings.name,
      answer.get('state') ?? '',
      request,
      response,
    );
    try {
      const identity = await this.protocol.identify(answer, checks);
      const account = await this.accounts.accountOf(identity, this.settings, pending, request);
      if (identity.tokens)
        await this.kept.keep(account.user.id, this.settings.name, identityKey(identity), identity.tokens);
      return await this.ending.end(account, identity, pending, request, response);
    } catch (error) {
      const isCancelled = ['access_denied', 'user_cancelled_authorize'].includes(answer.get('error') ?? '');
      if (error instanceof HttpException) FAILED_TRIPS.set(error, { pending, isCancelled });
      throw error;
    }
  }
}

// The host is the caller's word. That is safe here: a provider sends codes only to addresses that are registered with it.
function callbackOf(request: AuthRequest): string {
  const path = pathOf(request);
  return `${originOf(request)}${request.method === 'POST' ? path.replace(/\/link$/, '') : path}/callback`;
}

function pathOf(request: AuthRequest & { originalUrl?: string }): string {
  return (request.originalUrl ?? request.url).replace(/\?.*/s, '').replace(/\/$/, '');
}
