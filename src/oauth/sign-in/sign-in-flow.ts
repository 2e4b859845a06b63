import { createHash } from 'node:crypto';
import type { AccountParts } from '../../accounts/account-parts.js';
import { pickFields } from '../../accounts/bodies/body-fields.js';
import { invalidField } from '../../accounts/bodies/field-errors.js';
import { readTexts } from '../../accounts/bodies/text-rules.js';
import type { Entrance } from '../../accounts/endpoints/actions.js';
import { callersSession } from '../../accounts/endpoints/callers.js';
import { hashOfToken, newOpaqueToken } from '../../accounts/opaque-token.js';
import { SIGN_IN_CODE } from '../../accounts/sessions/revoker.js';
import type { Subject } from '../../accounts/sessions/sessions.js';
import { AuthError } from '../../core/auth-error.js';
import type { Clock } from '../../core/clock.js';
import type { AuthRequest, AuthResponse } from '../../identity/auth-request.js';
import { callerOf } from '../../identity/caller.js';
import { checkOrigin } from '../../identity/csrf.js';
import type { AuthStore } from '../../stores/auth-store.js';
import { originOf } from '../origin.js';
import { LinkedAccounts, type LinkingRules } from './linked-accounts.js';
import { PendingSignIns, type Pending } from './pending-sign-ins.js';
import { ProviderClient } from './provider-client.js';
import { returnAddress, withParameter } from './return-to.js';
import { postsAnswer, type SignInSettings } from './sign-in.options.js';

const CODE = { purpose: SIGN_IN_CODE, lifetimeMs: 60_000 };

// `user` is Apple's.
const POSTED = ['code', 'state', 'iss', 'error', 'error_description', 'user'];

export interface SignInEnvironment extends LinkingRules {
  readonly parts: AccountParts;
  readonly entrance: Entrance;
  readonly store: AuthStore;
  readonly hasCookies: boolean;
  readonly trustedOrigins: readonly string[];
  readonly clock: Clock;
}

/** Sign-in through one provider, from the first redirect to a session of our own. */
export class SignInFlow {
  private readonly client: ProviderClient;
  private readonly pending: PendingSignIns;
  private readonly accounts: LinkedAccounts;

  constructor(
    readonly settings: SignInSettings,
    private readonly environment: SignInEnvironment,
  ) {
    const { store, parts, clock } = environment;
    this.client = new ProviderClient(settings, clock);
    this.pending = new PendingSignIns(store.oneTimeTokens, clock);
    this.accounts = new LinkedAccounts(parts, environment);
  }

  /** Gives the provider's address. `input` holds `returnTo` and `code_challenge`. */
  async begin(
    request: AuthRequest,
    response: AuthResponse,
    input: unknown,
    session = this.sessionToLink(request),
  ): Promise<string> {
    await this.environment.entrance.desk.count('signIn', request);
    if (session) await this.environment.parts.sessions.requireOwn(session);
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
    const { entrance, store, hasCookies, clock } = this.environment;
    const { pending, checks } = await this.pending.take(
      this.settings.name,
      answer.get('state') ?? '',
      request,
      response,
    );
    const identity = await this.client.identify(answer, checks);
    const { user, stamp } = await this.accounts.accountOf(identity, this.settings, pending.session);
    if (hasCookies) {
      await entrance.signingIn.admit(subjectOf(user.id, stamp, this.environment), user, request, response);
      return pending.returnTo;
    }
    const { text, hash } = newOpaqueToken();
    const details = { challenge: pending.challenge, stamp };
    await store.oneTimeTokens.insert({
      hash,
      purpose: CODE.purpose,
      accountId: user.id,
      details,
      expiresAt: clock.now() + CODE.lifetimeMs,
    });
    return withParameter(pending.returnTo, 'code', text);
  }

  // A link from another site arrives with the session's cookie too, and must link nothing.
  private sessionToLink(request: AuthRequest): Pending['session'] {
    try {
      checkOrigin({ method: 'POST', url: request.url, headers: request.headers }, this.environment.trustedOrigins);
      return callerOf(request) && callersSession(request);
    } catch {
      return undefined;
    }
  }
}

/** Answers as login does, for the code that a sign-in ended with. */
export async function exchangeCode(
  request: AuthRequest,
  response: AuthResponse,
  environment: SignInEnvironment,
): Promise<object> {
  const { entrance, store, parts, clock } = environment;
  await entrance.desk.admit('exchange', request);
  const verifier = optionalText(request.body, 'code_verifier');
  const record = await store.oneTimeTokens.take(hashOfToken(readTexts(request.body, { code: [] }).code), CODE.purpose);
  // Also a verifier without a challenge, or another's code could be slipped to a front end that uses one (RFC 9700 §4.8.2).
  const challenge = verifier === undefined ? undefined : createHash('sha256').update(verifier).digest('base64url');
  const isGood = record && clock.now() < record.expiresAt && record.details.challenge === challenge;
  const user = isGood ? await parts.users.findById(record.accountId) : undefined;
  if (user)
    return entrance.signingIn.admit(subjectOf(user.id, record?.details.stamp, environment), user, request, response);
  throw new AuthError('credentials_invalid', { message: 'The code is unknown, used or expired. Sign in again.' });
}

function subjectOf(id: string, stamp: unknown, { parts: { users, revoker } }: SignInEnvironment): Subject {
  return {
    find: async () => ((await revoker.signInStamps.holds(id, stamp)) ? users.findById(id) : undefined),
    claims: undefined,
  };
}

function optionalText(input: unknown, field: string): string | undefined {
  const value = pickFields(input, [field])[field];
  if (value === undefined || typeof value === 'string') return value === '' ? undefined : value;
  throw invalidField(field, `${field} must be a string`);
}

// The host is the caller's word. That is safe here: a provider sends codes only to addresses that are registered with it.
function callbackOf(request: AuthRequest): string {
  const path = pathOf(request);
  return `${originOf(request)}${request.method === 'POST' ? path.replace(/\/link$/, '') : path}/callback`;
}

function pathOf(request: AuthRequest & { originalUrl?: string }): string {
  return (request.originalUrl ?? request.url).replace(/\?.*/s, '').replace(/\/$/, '');
}
