import { createHash, randomBytes } from 'node:crypto';
import { LRUCache } from 'lru-cache';
import { AuthError } from '../../core/auth-error.js';
import type { Clock } from '../../core/clock.js';
import { failureOf } from '../../core/failure.js';
import type { MaybeAsync } from '../../core/maybe-async.js';
import { causeOf } from '../../core/outage.js';
import { reasonOf } from '../../core/quote.js';
import type { AuthRequest } from '../../identity/auth-request.js';
import type { CredentialScheme } from '../../identity/credential-scheme.js';
import { checkOrigin } from '../../identity/csrf.js';
import type { RevocationList } from '../../identity/revocation-list.js';
import type { VerifiedToken } from '../../identity/token-cache.js';
import { readCredentials } from '../bodies/credentials.js';
import type { Credentials } from '../credentials/external-passwords.js';
import { USUAL_FIELDS } from '../users/user-fields.js';
import type { BasicCheck } from './basic-check.js';

const CHALLENGE = 'Basic realm="api", charset="UTF-8"';
const MOST_CALLERS = 10_000;

interface Entry {
  /** Of the whole header, so that no password stays in memory. */
  readonly digest: string;
  outcome: VerifiedToken | Promise<VerifiedToken>;
}

/** Knows callers by HTTP Basic. A header that was right a moment ago costs one digest, and no password hash. */
export class BasicScheme implements CredentialScheme {
  /** By name and address, as the lockout counts. */
  private readonly entries = new LRUCache<string, Entry>({ max: MOST_CALLERS });
  private readonly salt = randomBytes(16).toString('hex');

  constructor(
    private readonly check: BasicCheck,
    private readonly revocations: RevocationList,
    private readonly trustedOrigins: readonly string[],
    private readonly clock: Clock,
  ) {}

  challenge({ headers }: AuthRequest): string | undefined {
    // A browser would put up its own dialog over a page's fetch. And it reads only the first challenge of a header.
    if (headers['sec-fetch-mode'] === 'navigate') return CHALLENGE;
    return 'sec-fetch-site' in headers || 'x-requested-with' in headers
      ? undefined
      : `Bearer realm="api", ${CHALLENGE}`;
  }

  authenticate(request: AuthRequest): MaybeAsync<VerifiedToken> | undefined {
    const header = request.headers.authorization;
    if (header === undefined || !/^basic /i.test(header)) return undefined;
    // A browser attaches it to other sites' requests, as it does a cookie.
    checkOrigin(request, this.trustedOrigins);
    const { source } = this.revocations;
    return source?.isBehind
      ? this.revocations.catchUp().then(() => this.find(header, request))
      : this.find(header, request);
  }

  private find(header: string, request: AuthRequest): MaybeAsync<VerifiedToken> {
    const text = Buffer.from(header.slice('basic '.length), 'base64').toString();
    const key = `${request.ip ?? ''} ${text.slice(0, Math.min(text.indexOf(':') + 1, 1024))}`;
    const digest = createHash('sha256')
      .update(this.salt + header)
      .digest('base64');
    const known = this.entries.get(key);
    if (known?.digest === digest && this.holds(known.outcome)) return known.outcome;

    // Any other password takes the entry's place. Or the right one could be guessed here, past the lockout.
    const entry: Entry = { digest, outcome: this.verify(header, request) };
    const stored = Buffer.from(key).toString();
    this.entries.set(stored, entry);
    (entry.outcome as Promise<VerifiedToken>).then(
      (verified) => (entry.outcome = verified),
      () => this.entries.peek(stored) === entry && this.entries.delete(stored),
    );
    return entry.outcome;
  }

  private holds(outcome: Entry['outcome']): boolean {
    return (
      outcome instanceof Promise ||
      (this.clock.now() < outcome.expiresAt && !this.revocations.covers(outcome.principal.claims))
    );
  }

  private async verify(header: string, request: AuthRequest): Promise<VerifiedToken> {
    try {
      return await this.check.run(credentialsIn(header), request);
    } catch (error) {
      const challenge = failureOf(error).errorCode === 'credentials_invalid' ? this.challenge(request) : undefined;
      if (challenge === undefined) throw error;
      throw new AuthError('credentials_invalid', {
        detail: causeOf(error),
        headers: { 'WWW-Authenticate': challenge },
      });
    }
  }
}

function credentialsIn(authorization: string): Credentials {
  try {
    return readCredentials({ method: 'GET', url: '', headers: { authorization } }, USUAL_FIELDS);
  } catch (error) {
    throw new AuthError('credentials_invalid', { detail: `the Basic header is malformed: ${reasonOf(error)}` });
  }
}
