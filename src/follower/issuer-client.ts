import { setMaxListeners } from 'node:events';
import { AuthError } from '../core/auth-error.js';
import { withDeadline } from '../core/deadline.js';
import { reasonOf } from '../core/quote.js';
import { type Fields, isRecord, parseJson } from '../core/values.js';
import { withoutLastSlash } from '../issuers/discovery.js';
import type { FollowSettings } from '../issuers/follow.options.js';
import { FOLLOW_PATH, type IssuerChanges, type IssuerKey, type IssuerMemberships } from './protocol.js';

const TIMEOUT_MS = 5_000;
// The first answer has every revocation that still counts.
const FIRST_TIMEOUT_MS = 60_000;

/** Makes a follower's requests to its issuer. */
export class IssuerClient {
  private readonly closing = new AbortController();
  /** The issuer's path is either one that a proxy takes off, or its global prefix, which these endpoints are outside of. */
  private readonly bases: string[];

  constructor(private readonly settings: FollowSettings) {
    // Each request that is under way listens to it.
    setMaxListeners(0, this.closing.signal);
    const { url } = settings;
    this.bases = URL.canParse(url) ? [...new Set([withoutLastSlash(url), new URL(url).origin])] : [];
  }

  changes(after: number, digest: string): Promise<IssuerChanges> {
    return this.ask(`changes?after=${after}&digest=${digest}`, undefined, after === 0 ? FIRST_TIMEOUT_MS : TIMEOUT_MS);
  }

  memberships(userId: string): Promise<IssuerMemberships> {
    return this.ask('memberships', { userId }, TIMEOUT_MS);
  }

  key(key: string): Promise<IssuerKey> {
    return this.ask('key', { key }, TIMEOUT_MS);
  }

  close(): void {
    this.closing.abort();
  }

  private async ask<Answer>(path: string, body: object | undefined, timeoutMs: number): Promise<Answer> {
    const controller = new AbortController();
    const abort = (): void => controller.abort();
    this.closing.signal.addEventListener('abort', abort);
    try {
      return (await withDeadline(this.request(path, body, controller.signal), timeoutMs, 'the issuer')) as Answer;
    } catch (error) {
      abort();
      throw new AuthError('issuer_unavailable', { detail: `${this.settings.place}: ${reasonOf(error)}` });
    } finally {
      this.closing.signal.removeEventListener('abort', abort);
    }
  }

  private async request(path: string, body: object | undefined, signal: AbortSignal): Promise<Fields> {
    const { secret, fetch: send = fetch } = this.settings;
    for (const base of [...this.bases]) {
      const response = await send(`${base}/${FOLLOW_PATH}/${path}`, {
        method: body ? 'POST' : 'GET',
        headers: { 'follower-secret': secret, ...(body && { 'content-type': 'application/json' }) },
        ...(body && { body: JSON.stringify(body) }),
        redirect: 'manual',
        signal,
      });
      const answer = parseJson(await response.text());
      if (response.status === 200 && isRecord(answer)) {
        this.bases.sort((a, b) => Number(b === base) - Number(a === base));
        return answer;
      }
      if (response.status === 401)
        throw new Error("the issuer has refused the secret. Compare it with the issuer's followers");
      if (response.status >= 429) throw new Error(`the issuer answered ${response.status}`);
    }
    throw new Error(`no issuer with the option followers answers at ${this.bases.join(' or ')}`);
  }
}
