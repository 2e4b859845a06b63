import type { AccountCore } from '../../accounts/account-core.js';
import { invalidField } from '../../accounts/bodies/field-errors.js';
import { hashOfToken, newOpaqueToken } from '../../accounts/opaque-token.js';
import type { Onward } from '../../accounts/sign-in/onward.js';
import type { Identity, SignInProtocol } from '../../accounts/sign-in/sign-in-protocol.js';
import { AuthError } from '../../core/auth-error.js';
import { isStoreFailure } from '../../core/failure.js';
import { type Fields, scalarText } from '../../core/values.js';
import type { AuthorizationRequests } from '../../federation/authorization-requests.js';
import type { AuthRequest, Reply } from '../../identity/auth-request.js';
import { OneTimeTokens } from '../../stores/one-time-tokens.js';
import { type ConnectionAccounts, NotVouchedFor } from './connection-accounts.js';
import type { ConnectionClients } from './connection-clients.js';
import { addressesOf, versionOf } from './connection-rows.js';
import type { Connections } from './connections.js';
import type { ConnectionRow } from './sso-tables.js';
import type { TestResult } from './sso.endpoints.js';

const STEP_MS = 10 * 60_000;
const RESULT_MS = 3_600_000;
const MOST_CLAIMS = 40;
// They are about the token, and not about the person.
const PROTOCOL_CLAIMS = /^(aud|exp|iat|nbf|jti|nonce|at_hash|c_hash|sid|rh|uti|aio)$/;

interface Test {
  readonly connectionId: string;
  /** Without it, the browser is shown the result as JSON. */
  readonly returnTo: string | undefined;
}

/** Where the browser goes next, or what it is shown. */
export type TestStep = { readonly onward: Onward } | { readonly result: TestResult };

/** Lets an owner try a connection, also one that is off. It touches no account, link or session. */
export class ConnectionTests {
  private readonly tickets: OneTimeTokens<Test>;
  /** By their state. A SAML answer comes without any cookie. */
  private readonly running: OneTimeTokens<Test & { readonly provider: string | null }>;
  private readonly results: OneTimeTokens<TestResult>;

  constructor(
    private readonly core: Pick<AccountCore, 'store' | 'changes' | 'clock'>,
    private readonly connections: Connections,
    private readonly clients: ConnectionClients,
    private readonly accounts: ConnectionAccounts,
    private readonly requests: AuthorizationRequests,
  ) {
    const {
      store: { oneTimeTokens },
      clock,
    } = core;
    this.tickets = new OneTimeTokens(oneTimeTokens, 'sso-test-ticket', clock);
    this.running = new OneTimeTokens(oneTimeTokens, 'sso-test', clock);
    this.results = new OneTimeTokens(oneTimeTokens, 'sso-test-result', clock);
  }

  /** Returns an address that works once, in any browser. */
  async prepare(row: ConnectionRow, returnTo: string | undefined): Promise<string> {
    if (row.provider === null)
      throw invalidField('connectionId', 'connectionId is that of a draft. Give it its settings first');
    const { text, hash } = newOpaqueToken();
    await this.tickets.keep({ hash, details: { connectionId: row.id, returnTo } }, STEP_MS);
    return `${row.base_url}?test=${text}`;
  }

  /** One that was made with other settings does not count. */
  async resultOf(row: ConnectionRow): Promise<TestResult | undefined> {
    return (await this.results.find(resultHash(row)))?.details;
  }

  async begin(ticket: string, reply: Reply): Promise<TestStep> {
    const test = (await this.tickets.take(hashOfToken(ticket)))?.details;
    const row = await this.connections.find(test?.connectionId);
    if (!test || !row)
      throw new AuthError('not_found', { message: 'This test has been used or has expired. Begin another.' });
    const checks = this.requests.newChecks(addressesOf(row).redirectUri);
    try {
      const onward = await this.clients.withNew(row, undefined, (client) => client.authorizationRequest(checks));
      // Under this name, the state can finish no real sign-in.
      await this.requests.keep(
        { provider: testNameOf(row), redirectUri: checks.redirectUri, returnTo: '', challenge: undefined },
        checks,
        reply,
      );
      await this.running.keep(
        { hash: runningHash(row, checks.state), details: { ...test, provider: row.provider } },
        STEP_MS,
      );
      return { onward };
    } catch (error) {
      return this.conclude(row, test, failureIn(error), {});
    }
  }

  /** Returns undefined unless `state` is that of a test of this connection. */
  async finish(row: ConnectionRow, state: string, request: AuthRequest, reply: Reply): Promise<TestStep | undefined> {
    const hash = runningHash(row, state);
    const test = (await this.running.find(hash)) && (await this.running.take(hash))?.details;
    if (!test) return undefined;
    let said: Fields = {};
    let person: Pick<TestResult, 'email' | 'name' | 'subject'> = {};
    try {
      const identity = await this.clients.withNew(
        row,
        (claims) => (said = claims),
        (client) => this.identify(client, row, state, request, reply),
      );
      person = {
        email: shortened(identity.email),
        name: shortened(identity.name),
        subject: shortened(identity.subject),
      };
      await this.accounts.vouchedAddress(row, identity);
    } catch (error) {
      return this.conclude(row, test, { ...person, ...failureIn(error) }, said);
    }
    await this.connections.table.set(
      { id: row.id, provider: test.provider },
      { tested_at: Math.floor(this.core.clock.now()) },
    );
    return this.conclude(row, test, person, said);
  }

  private async identify(
    client: SignInProtocol,
    row: ConnectionRow,
    state: string,
    request: AuthRequest,
    reply: Reply,
  ): Promise<Identity> {
    const { redirectUri } = addressesOf(row);
    if (row.type === 'saml')
      return client.identify(await client.receive(request.body, redirectUri), {
        state,
        redirectUri,
        nonce: '',
        verifier: '',
      });
    const { checks } = await this.requests.take(testNameOf(row), state, request, reply);
    return client.identify(new URLSearchParams(request.url.replace(/^[^?]*/, '')), checks);
  }

  private async conclude(
    row: ConnectionRow,
    { returnTo }: Test,
    outcome: Partial<TestResult>,
    said: Fields,
  ): Promise<TestStep> {
    const claims = Object.entries(said)
      .filter(([name, value]) => value !== undefined && !PROTOCOL_CLAIMS.test(name))
      .slice(0, MOST_CLAIMS)
      .map(([name, value]): [string, string] => [
        name.slice(0, 100),
        shortened(scalarText(value) ?? JSON.stringify(value)) ?? '',
      ]);
    const result = {
      succeeded: outcome.problem === undefined,
      time: new Date(this.core.clock.now()).toISOString(),
      ...outcome,
      claims: Object.fromEntries(claims),
    };
    const hash = resultHash(row);
    await this.core.changes.run(hash, async () => {
      await this.results.take(hash);
      await this.results.keep({ hash, details: result }, RESULT_MS);
    });
    return returnTo === undefined ? { result } : { onward: returnTo };
  }
}

const testNameOf = ({ id }: ConnectionRow): string => `sso-test:${id}`;
const runningHash = ({ id }: ConnectionRow, state: string): string => hashOfToken(`sso test ${id} ${state}`);
const resultHash = (row: ConnectionRow): string => hashOfToken(`sso test result ${row.id} ${versionOf(row)}`);

function shortened(text: unknown): string | undefined {
  return scalarText(text)?.slice(0, 200);
}

/** What is wrong with the provider or its settings. A failure of our own is thrown again. */
function failureIn(error: unknown): Pick<TestResult, 'problem' | 'detail'> {
  if (error instanceof NotVouchedFor) return { problem: error.problem };
  if (!(error instanceof AuthError) || isStoreFailure(error)) throw error;
  // The advice at its end is about options that only the application has.
  const detail = (error.detail ?? error.message)
    .replace(/^the connection \S+ /, '')
    .replace(/\. (Check|Give|If this provider|Use https)\b.*/s, '')
    .slice(0, 600);
  if (error.errorCode === 'issuer_unavailable') return { problem: 'unreachable', detail };
  if (/invalid_client|unauthorized_client|answered 401/.test(detail)) return { problem: 'client_rejected', detail };
  return {
    problem: /^the (provider answered|response has the status)/.test(detail) ? 'denied' : 'answer_invalid',
    detail,
  };
}
