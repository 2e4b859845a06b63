import { randomUUID } from 'node:crypto';
import type { AccountCore } from '../../../accounts/account-core.js';
import { hashOfToken } from '../../../accounts/opaque-token.js';
import { AuthError } from '../../../core/auth-error.js';
import { quote } from '../../../core/quote.js';
import type { Egress } from '../../../egress/egress.js';
import { FinalFailure } from '../../../stores/jobs/job.js';
import { OneTimeTokens } from '../../../stores/one-time-tokens.js';
import type { KeyRing } from '../../../tokens/key-ring.js';
import type { Client } from '../client.js';

/** That a client has got an ID token from a session. It is stored as JSON, so its names must never change. */
interface ClientSignIn {
  readonly clientId: string;
  readonly instance?: string | undefined;
}

type Logout = ClientSignIn & { readonly accountId: string; readonly sid: string };

const EVENT = 'http://schemas.openid.net/event/backchannel-logout';
const TOKEN_SECONDS = 120;
const TIMEOUT_MS = 10_000;

/** The `sid` that clients know a session by. It is not the session's own id, which the person's tokens have. */
export function publicSessionId(sessionId: string): string {
  return hashOfToken(`sid ${sessionId}`).slice(0, 32);
}

/** OpenID Connect Back-Channel Logout 1.0: tells each client when the session ends from which it has got an ID token. */
export class BackchannelLogout {
  private readonly signIns: OneTimeTokens<{ readonly clients: readonly ClientSignIn[] }>;
  private readonly enqueue: (key: string, logout: Logout) => void;

  constructor(
    private readonly core: Pick<
      AccountCore,
      'store' | 'changes' | 'storage' | 'signer' | 'revoker' | 'settings' | 'clock'
    >,
    private readonly issuer: string,
    private readonly findClient: (id: string) => Promise<Client | undefined>,
    private readonly egress: Egress,
  ) {
    this.signIns = new OneTimeTokens(core.store.oneTimeTokens, 'client-sign-in', core.clock);
    this.enqueue = core.storage.jobs.defineGroup<Logout>('logout', {
      describe: ({ clientId }) => `The client ${quote(clientId)} was not told of a logout`,
      run: (logout) => this.send(logout),
    });
    core.revoker.afterEnd.push((ids) => this.announce(ids));
  }

  /** It is a part of the change that starts the client's session, and holds the account's lock. */
  async note(sessionId: string, accountId: string, { id: clientId, instance }: Client): Promise<void> {
    const hash = hashOf(sessionId);
    // A logout takes no account's lock, and may have come since the person approved.
    await this.core.changes.lock(hash);
    if (!(await this.core.store.sessions.listOf(accountId)).some(({ id }) => id === sessionId))
      throw new AuthError('credentials_invalid', { detail: 'the person has signed out since they approved' });
    const others = (await this.signIns.take(hash))?.details.clients.filter((each) => each.clientId !== clientId) ?? [];
    const { maxAgeMs } = this.core.settings.refresh;
    await this.signIns.keep(
      { hash, accountId, details: { clients: [...others, { clientId, instance }] } },
      Math.min(maxAgeMs, 400 * 86_400_000),
    );
  }

  /** It is a part of the change that ends these sessions. */
  private async announce(sessionIds: readonly string[]): Promise<void> {
    await this.core.changes.lock(sessionIds.map(hashOf));
    for (const id of sessionIds) {
      const { accountId = '', details } = (await this.signIns.take(hashOf(id))) ?? {};
      for (const client of details?.clients ?? [])
        this.enqueue(hashOfToken(client.clientId).slice(0, 32), { ...client, accountId, sid: publicSessionId(id) });
    }
  }

  /** §2.4 and §2.5. Each try has a token of its own. */
  private async send({ clientId, instance, accountId, sid }: Logout): Promise<void> {
    const client = await this.findClient(clientId);
    if (client?.backchannelLogoutUri === undefined || client.instance !== instance) return;
    const iat = Math.floor(this.core.clock.now() / 1000);
    const claims = {
      iss: this.issuer,
      aud: clientId,
      sub: accountId,
      sid,
      iat,
      exp: iat + TOKEN_SECONDS,
      jti: randomUUID(),
      events: { [EVENT]: {} },
    };
    const key = await (this.core.signer.keys as KeyRing).signingKey(claims.exp * 1000);
    const { status } = await this.egress.send(client.backchannelLogoutUri, {
      method: 'POST',
      headers: { 'content-type': 'application/x-www-form-urlencoded' },
      body: new URLSearchParams({ logout_token: await key.sign(claims, { typ: 'logout+jwt' }) }).toString(),
      // Only the application registers such an address. A client that registers itself gets none.
      isTrusted: true,
      timeoutMs: TIMEOUT_MS,
      mostBytes: 16_384,
    });
    // §2.8: 400 says that the client has refused the token, which another try would not change.
    if (status !== 200 && status !== 204) throw new (status === 400 ? FinalFailure : Error)(`it answered ${status}`);
  }
}

function hashOf(sessionId: string): string {
  return hashOfToken(`client sign-ins ${sessionId}`);
}
