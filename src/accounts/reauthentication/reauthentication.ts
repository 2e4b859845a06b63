import { plainAddress } from '../../core/address.js';
import { failureOf } from '../../core/failure.js';
import { isRecord } from '../../core/values.js';
import type { AuthRequest } from '../../identity/auth-request.js';
import type { AccountEvents } from '../../stores/changes/account-events.js';
import { PASSWORD, readTexts } from '../bodies/text-rules.js';
import type { PasswordCheck, PasswordSource } from '../credentials/password-check.js';
import { callersSession } from '../endpoints/callers.js';
import type { EndpointLimiter } from '../endpoints/endpoint-limiter.js';
import { sessionDetails } from '../sessions/session-details.js';
import type { SessionRenewal } from '../sessions/session-renewal.js';
import type { TokenPair } from '../sessions/session-tokens.js';
import type { Sessions } from '../sessions/sessions.js';
import type { Subjects } from '../sessions/subject.js';
import type { NewProof, Reproof } from '../sign-in/sign-in.js';
import { type User, withHash } from '../users/user-source.js';

export class Reauthentication {
  constructor(
    private readonly limiter: EndpointLimiter,
    private readonly sessions: Sessions,
    private readonly renewal: SessionRenewal,
    private readonly subjects: Subjects,
    private readonly source: PasswordSource,
    private readonly passwordCheck: PasswordCheck,
    private readonly reproofs: readonly Reproof[],
    private readonly events: AccountEvents,
  ) {}

  /** Gives new tokens in the caller's session. */
  async run(request: AuthRequest): Promise<TokenPair> {
    const current = callersSession(request);
    const session = await this.sessions.requireOwn(current);
    const subject = this.subjects.of(session);
    const earlier = sessionDetails(session).amr ?? [];
    const address = await this.limiter.admit('reauthenticate', request);
    const event = { action: 'reauthenticate', userId: current.accountId, address: plainAddress(request.ip) };
    try {
      const user = await this.sessions.activeUser(current, subject, 'credentials_invalid');
      const proof = await this.prove(user, request, address, earlier);
      return await this.renewal.reauthenticate(current, subject, proof, { ...event, outcome: 'success' });
    } catch (error) {
      const { outcome, errorCode } = failureOf(error);
      this.events.emit({ ...event, outcome, errorCode });
      throw error;
    }
  }

  private async prove(
    user: User,
    request: AuthRequest,
    address: string,
    earlier: readonly string[],
  ): Promise<NewProof> {
    const { body } = request;
    // The later feature knows better: a provider takes any `code` for its own.
    const reproof = isRecord(body) ? this.reproofs.findLast((each) => each.isIn(body)) : undefined;
    if (reproof) return reproof.confirm(user, request, earlier);
    const { password } = readTexts(request.body, { password: PASSWORD });
    await this.passwordCheck.confirm(this.source, (await withHash(user, this.source.users)) ?? user, password, address);
    return { amr: ['pwd'] };
  }
}
