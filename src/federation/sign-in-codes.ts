import { createHash } from 'node:crypto';
import type { AccountCore } from '../accounts/account-core.js';
import { optionalText } from '../accounts/bodies/body-fields.js';
import { readTexts } from '../accounts/bodies/text-rules.js';
import { hashOfToken, newOpaqueToken } from '../accounts/opaque-token.js';
import type { SessionDetails } from '../accounts/sessions/session-details.js';
import { whileStamped } from '../accounts/sign-in/paused-sign-ins.js';
import type { SignIn } from '../accounts/sign-in/sign-in.js';
import { AuthError } from '../core/auth-error.js';
import type { AuthRequest } from '../identity/auth-request.js';
import type { OneTimeTokenStore } from '../stores/auth-store.js';
import { OneTimeTokens } from '../stores/one-time-tokens.js';
import type { ProvedAccount } from './linked-accounts.js';

const LIFETIME_MS = 60_000;
// RFC 8176 has no word for a sign-in at another party. This one is in wide use.
const AMR = ['fed'];

/** What the provider has said of its own session, as ours keeps it. */
export type ProviderTimes = Pick<SessionDetails, 'authTime' | 'endsAt' | 'connection'>;

interface Kept {
  readonly challenge: string | undefined;
  readonly stamp: string;
  readonly provider: string;
  readonly times?: ProviderTimes;
}

/** The one-time codes that a sign-in through a provider ends with, where there are no cookies. */
export class SignInCodes {
  private readonly codes: OneTimeTokens<Kept>;

  constructor(
    private readonly core: Pick<AccountCore, 'users' | 'stamps' | 'clock'>,
    store: OneTimeTokenStore,
  ) {
    this.codes = new OneTimeTokens(store, 'sign-in-code', core.clock);
  }

  /** `challenge` is the front end's own, of PKCE. */
  async issue(
    { user, stamp }: ProvedAccount,
    provider: string,
    times: ProviderTimes,
    challenge: string | undefined,
  ): Promise<string> {
    const { text, hash } = newOpaqueToken();
    await this.codes.keep({ hash, accountId: user.id, details: { challenge, stamp, provider, times } }, LIFETIME_MS);
    return text;
  }

  /** Checks the `code` of a body, which is spent with the sign-in. */
  async check(request: AuthRequest): Promise<SignIn> {
    const verifier = optionalText(request.body, 'code_verifier');
    const record = await this.codes.find(hashOfToken(readTexts(request.body, { code: [] }).code));
    // Also a verifier without a challenge, or another's code could be slipped to a front end that uses one (RFC 9700 §4.8.2).
    const challenge = verifier === undefined ? undefined : createHash('sha256').update(verifier).digest('base64url');
    const isGood = record && record.details.challenge === challenge;
    const user =
      isGood &&
      (await this.core.stamps.signIn.holds(record.accountId, record.details.stamp)) &&
      (await this.core.users.findById(record.accountId));
    const refusal = (): AuthError =>
      new AuthError('credentials_invalid', { message: 'The code is unknown, used or expired. Sign in again.' });
    if (!user) {
      if (record) await this.codes.take(record.hash);
      throw refusal();
    }
    const spend = async (): Promise<void> => {
      if (!(await this.codes.take(record.hash))) throw refusal();
    };
    const { stamp, provider, times = {} } = record.details;
    return { ...this.signInOf({ user, stamp }, provider, times, request), spend };
  }

  signInOf({ user, stamp }: ProvedAccount, provider: string, times: ProviderTimes, request: AuthRequest): SignIn {
    const subject = whileStamped(
      { find: () => this.core.users.findById(user.id) },
      this.core.stamps.signIn,
      user.id,
      stamp,
    );
    return { user, subject, amr: AMR, details: times, context: { method: 'provider', provider, request } };
  }
}
