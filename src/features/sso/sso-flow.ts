import { HttpException } from '@nestjs/common';
import type { AccountCore } from '../../accounts/account-core.js';
import { optionalText } from '../../accounts/bodies/body-fields.js';
import { usableName } from '../../accounts/bodies/credentials.js';
import { invalidField } from '../../accounts/bodies/field-errors.js';
import type { Onward } from '../../accounts/sign-in/onward.js';
import { isSameAddress } from '../../accounts/users/login-name.js';
import { mailAddressOf, usableId } from '../../accounts/users/user-source.js';
import { AuthError } from '../../core/auth-error.js';
import { type AuthorizationRequest, readWayBack } from '../../federation/authorization-requests.js';
import { UnaskedResponse } from '../../federation/saml/response-checks.js';
import type { Purpose } from '../../federation/sign-in-purpose.js';
import type { Trips } from '../../federation/trips.js';
import type { AuthRequest, Reply } from '../../identity/auth-request.js';
import type { ConnectionAccounts } from './connection-accounts.js';
import type { ConnectionClients } from './connection-clients.js';
import { addressesOf, enabledAmong, providerNameOf } from './connection-rows.js';
import type { Connections } from './connections.js';
import type { Domains } from './domains.js';
import type { ConnectionRow } from './sso-tables.js';

/** Our own parameter of the address that begins a sign-in. It has the state of one that has been begun already. */
export const RESUME = 'resume';

/** The sign-in that a refusal has ended, where that is known. */
export const REFUSED_TRIPS = new WeakMap<object, AuthorizationRequest>();

/** Sign-in through a customer's connection, from the first redirect to the session. */
export class SsoFlow {
  constructor(
    private readonly core: Pick<AccountCore, 'users' | 'sessions' | 'clock'>,
    private readonly trips: Trips,
    private readonly domains: Domains,
    private readonly connections: Connections,
    private readonly clients: ConnectionClients,
    private readonly accounts: ConnectionAccounts,
  ) {}

  /** The enabled connection that `connection`, `organization` or `email` leads to. */
  async find({
    connection,
    organization,
    email,
  }: Partial<Record<'connection' | 'organization' | 'email', string | undefined>>): Promise<ConnectionRow | undefined> {
    if (connection !== undefined) return enabledAmong([(await this.connections.find(connection)) ?? []].flat())[0];
    const id =
      organization === undefined ? (await this.domains.of(email?.trim()))?.organization_id : usableId(organization);
    return id === undefined ? undefined : enabledAmong(await this.connections.of(id))[0];
  }

  /** `input` names the connection as for `find`, and holds `returnTo` and `code_challenge`. `allowed` are the places to end at. */
  async begin(
    input: unknown,
    purpose: Purpose,
    allowed: readonly string[],
    reply: Reply,
  ): Promise<{ onward: Onward; address: string }> {
    const [connection, organization, typed] = ['connection', 'organization', 'email'].map((name) =>
      optionalText(input, name),
    );
    const way = readWayBack(input, allowed, purpose.isOfApp);
    const accountId = purpose.session?.accountId ?? purpose.confirms?.accountId;
    const user = accountId === undefined ? undefined : await this.core.users.findById(accountId);
    const own = user && mailAddressOf(user);
    const email = typed?.trim() ?? own;
    if ((connection ?? organization ?? email) === undefined) throw invalidField('email', 'email is required');
    const row = await this.find({ connection, organization, email });
    if (!row) throw new AuthError('not_found', { message: 'There is no single sign-on for this address.' });

    const isInDomains = await this.domains.has(row.organization_id, email);
    // Whoever is signed in and names another address wants that other account, and links nothing.
    const session = isInDomains && isSameAddress(own, email) ? purpose.session : undefined;
    if (session) await this.core.sessions.requireOwn(session);
    const { redirectUri, signInUrl } = addressesOf(row);
    const pending = {
      provider: providerNameOf(row),
      generation: row.generation,
      redirectUri,
      ...way,
      ...purpose,
      session,
    };
    const checks = this.trips.requests.newChecks(redirectUri);
    const loginHint = isInDomains ? usableName('email', email) : undefined;
    const onward = await this.clients
      .of(row)
      .authorizationRequest({ ...checks, loginHint, isFresh: purpose.freshSince !== undefined });
    await this.trips.requests.keep(pending, checks, reply);
    return { onward, address: typeof onward === 'string' ? onward : `${signInUrl}&${RESUME}=${checks.state}` };
  }

  /** For a caller that can only send the browser to an address, while the provider takes a form. */
  async resume(row: ConnectionRow, state: string, request: AuthRequest): Promise<Onward> {
    const { pending, checks } = await this.trips.requests.take(providerNameOf(row), state, request, undefined);
    requireUnchanged(row, pending.generation);
    return this.clients.of(row).authorizationRequest({ ...checks, isFresh: pending.freshSince !== undefined });
  }

  /** A POST from another site comes without our cookie. The browser sends it when it is redirected to a GET. */
  async finishPosted(row: ConnectionRow, request: AuthRequest, reply: Reply): Promise<string> {
    requireUnchanged(row, row.generation);
    const { redirectUri, signInUrl } = addressesOf(row);
    // Okta's tile can post an ID token that nobody has asked for.
    if (row.type === 'oidc') return signInUrl;
    try {
      const answer = await this.clients.of(row).receive(request.body, redirectUri);
      if (this.trips.requests.hasCookie(answer.get('state') ?? '', request))
        return await this.finish(row, answer, request, reply);
      return `${new URL(redirectUri).pathname}?${answer.toString()}`;
    } catch (error) {
      // A provider that answers even our own request in this way would send the browser round in a circle.
      const isOurState = /^[\w-]{43}$/.test(optionalText(request.body, 'RelayState') ?? '');
      if ((error as Error).cause instanceof UnaskedResponse && !isOurState) return signInUrl;
      throw error;
    }
  }

  /** Returns the address to end at. The state must be of the connection whose address this is, and whose keys check the answer. */
  async finish(row: ConnectionRow, answer: URLSearchParams, request: AuthRequest, reply: Reply): Promise<string> {
    if (row.enabled_at !== null && !['state', 'code', 'error'].some((name) => answer.has(name)))
      return addressesOf(row).signInUrl;
    const { pending, checks } = await this.trips.requests.take(
      providerNameOf(row),
      answer.get('state') ?? '',
      request,
      reply,
    );
    try {
      requireUnchanged(row, pending.generation);
      const identity = await this.clients.of(row).identify(answer, checks);
      // The provider may have taken its time.
      requireUnchanged(await this.connections.find(row.id), pending.generation);
      const account = await this.accounts.accountOf(row, identity, pending, request);
      const connection = { id: row.id, generation: row.generation, authTime: Math.floor(this.core.clock.now()) };
      return await this.trips.ending.end(
        account,
        { authTime: identity.authTime, endsAt: identity.endsAt, connection },
        pending,
        request,
        reply,
      );
    } catch (error) {
      if (error instanceof HttpException) REFUSED_TRIPS.set(error, pending);
      throw error;
    }
  }
}

function requireUnchanged(row: ConnectionRow | undefined, generation: number | undefined): void {
  if (!row || row.enabled_at === null || row.generation !== generation)
    throw new AuthError('sign_in_refused', {
      message: 'This connection is off, or has just been changed.',
      detail: 'the connection is off, or was changed during the sign-in',
    });
}
