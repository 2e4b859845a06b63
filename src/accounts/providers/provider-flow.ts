import { AuthError } from '../../core/auth-error.js';
import type { AuthRequest, AuthResponse } from '../../identity/auth-request.js';
import { originOf } from '../../identity/origin.js';
import { optionalText } from '../bodies/body-fields.js';
import { invalidField } from '../bodies/field-errors.js';
import type { SessionRef } from '../sessions/sessions.js';
import type { AuthorizationRequests } from './authorization-requests.js';
import type { LinkedAccounts } from './linked-accounts.js';
import type { ProviderClient } from './provider-client.js';
import { postsAnswer, type SignInSettings } from './providers.options.js';
import { returnAddress } from './return-to.js';
import type { SignInEnding } from './sign-in-ending.js';

// `user` is Apple's.
const POSTED = ['code', 'state', 'iss', 'error', 'error_description', 'user'];

/** Sign-in through one provider, from the first redirect to the account that it proves. */
export class ProviderFlow {
  constructor(
    readonly settings: SignInSettings,
    private readonly client: ProviderClient,
    private readonly pending: AuthorizationRequests,
    private readonly accounts: LinkedAccounts,
    private readonly ending: SignInEnding,
  ) {}

  /** Gives the provider's address. `input` holds `returnTo` and `code_challenge`. With `session`, the identity is linked to its account. */
  async begin(
    request: AuthRequest,
    response: AuthResponse,
    input: unknown,
    session: SessionRef | undefined,
  ): Promise<string> {
    const { name, redirectUri = callbackOf(request) } = this.settings;
    const [wish, challenge] = ['returnTo', 'code_challenge'].map((field) => optionalText(input, field));
    if (challenge !== undefined && !/^[\w-]{43}$/.test(challenge))
      throw invalidField('code_challenge', 'code_challenge must be of the method S256');
    const pending = {
      provider: name,
      redirectUri,
      returnTo: returnAddress(wish, this.settings.returnTo),
      session,
      challenge,
    };
    const checks = this.pending.newChecks(redirectUri);
    const address = await this.client.authorizationUrl(checks);
    await this.pending.keep(pending, checks, response);
    return address;
  }

  stop(): void {
    this.client.stop();
  }

  /** A POST from another site comes without our cookie. The browser sends it when it is redirected to a GET. */
  async finishPosted(request: AuthRequest, response: AuthResponse): Promise<string> {
    if (!postsAnswer(this.settings))
      throw new AuthError('not_found', { message: 'This provider does not post its answer.' });
    const fields = POSTED.map((name) => [name, optionalText(request.body, name)]);
    const answer = new URLSearchParams(fields.filter((field): field is [string, string] => field[1] !== undefined));
    if (this.pending.hasCookie(answer.get('state') ?? '', request)) return this.finish(request, response, answer);
    const { pathname } = new URL(this.settings.redirectUri ?? originOf(request) + pathOf(request));
    return `${pathname.replace(/^\/+/, '/')}?${answer.toString()}`;
  }

  /** Gives the address to end at. No token is ever in it. */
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
    const identity = await this.client.identify(answer, checks);
    const account = await this.accounts.accountOf(identity, this.settings, pending.session, request);
    return this.ending.end(account, pending, request, response);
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
