import { createHash } from 'node:crypto';
import type { AccountParts } from '../../accounts/account-parts.js';
import { pickFields } from '../../accounts/bodies/body-fields.js';
import { invalidField } from '../../accounts/bodies/field-errors.js';
import { readTexts } from '../../accounts/bodies/text-rules.js';
import type { Entrance } from '../../accounts/endpoints/actions.js';
import { callersSession } from '../../accounts/endpoints/callers.js';
import { hashOfToken, newOpaqueToken } from '../../accounts/opaque-token.js';
import type { User } from '../../accounts/users/user-source.js';
import { AuthError } from '../../core/auth-error.js';
import type { Clock } from '../../core/clock.js';
import type { AuthRequest, AuthResponse } from '../../identity/auth-request.js';
import { callerOf } from '../../identity/caller.js';
import { checkOrigin } from '../../identity/csrf.js';
import type { AuthStore } from '../../stores/auth-store.js';
import { originOf } from '../origin.js';
import { LinkedAccounts, type LinkingRules } from './linked-accounts.js';
import { type Pending, PendingSignIns } from './pending-sign-ins.js';
import { ProviderClient } from './provider-client.js';
import { returnAddress, withParameter } from './return-to.js';
import type { SignInSettings } from './sign-in.options.js';

const CODE = { purpose: 'sign-in-code', lifetimeMs: 60_000 };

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
    this.client = new ProviderClient(settings);
    this.pending = new PendingSignIns(store.oneTimeTokens, clock);
    this.accounts = new LinkedAccounts(parts.users, store.documents, environment);
  }

  /** Gives the provider's address. `input` holds `returnTo` and `code_challenge`. */
  async begin(
    request: AuthRequest,
    response: AuthResponse,
    input: unknown,
    session = this.sessionToLink(request),
  ): Promise<string> {
    await this.environment.entrance.desk.count('signIn', request);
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

  /** Gives the address to end at. No token is ever in it. */
  async finish(request: AuthRequest, response: AuthResponse): Promise<string> {
    const { entrance, store, hasCookies, clock } = this.environment;
    const answer = new URLSearchParams(request.url.replace(/^[^?]*/, ''));
    const { pending, checks } = await this.pending.take(
      this.settings.name,
      answer.get('state') ?? '',
      request,
      response,
    );
    const identity = await this.client.identify(answer, checks);
    const user = await this.accounts.accountOf(identity, this.settings, await this.stillSignedIn(pending));
    if (user.disabled) throw new AuthError('sign_in_refused', { detail: 'the account is disabled' });
    if (hasCookies) {
      await entrance.signingIn.admit(subjectOf(user.id, this.environment), user, request, response);
      return pending.returnTo;
    }
    const { text, hash } = newOpaqueToken();
    const details = { challenge: pending.challenge };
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

  private async stillSignedIn({ session }: Pending): Promise<User | undefined> {
    if (!session) return undefined;
    const { sessions, users } = this.environment.parts;
    // Not one that an OAuth client holds, whose grant would outlast itself through the link.
    const isAlive = (await sessions.listOf(session.accountId)).some(
      ({ id, details }) => id === session.id && details.clientId === undefined,
    );
    const user = isAlive ? await users.findById(session.accountId) : undefined;
    if (user) return user;
    throw new AuthError('sign_in_refused', {
      message: 'You have been signed out since this began. Start again.',
      detail: 'the linking session has ended',
    });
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
  if (user) return entrance.signingIn.admit(subjectOf(user.id, environment), user, request, response);
  throw new AuthError('credentials_invalid', { message: 'The code is unknown, used or expired. Sign in again.' });
}

function subjectOf(id: string, { parts }: SignInEnvironment): Parameters<Entrance['signingIn']['admit']>[0] {
  return { find: () => parts.users.findById(id), claims: undefined };
}

function optionalText(input: unknown, field: string): string | undefined {
  const value = pickFields(input, [field])[field];
  if (value === undefined || typeof value === 'string') return value === '' ? undefined : value;
  throw invalidField(field, `${field} must be a string`);
}

// The host is the caller's word. That is safe here: a provider sends codes only to addresses that are registered with it.
function callbackOf(request: AuthRequest & { originalUrl?: string }): string {
  const path = (request.originalUrl ?? request.url).replace(/\?.*/s, '').replace(/\/$/, '');
  return `${originOf(request)}${request.method === 'POST' ? path.replace(/\/link$/, '') : path}/callback`;
}
