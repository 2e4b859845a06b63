import type { AccountCore } from '../accounts/account-core.js';
import { withParameter } from '../accounts/sign-in/return-to.js';
import type { LoginAnswer } from '../accounts/sign-in/sign-in-answers.js';
import { isPause, type NewProof } from '../accounts/sign-in/sign-in.js';
import type { User } from '../accounts/users/user-source.js';
import { AuthError } from '../core/auth-error.js';
import type { AuthRequest, AuthResponse } from '../identity/auth-request.js';
import type { AuthorizationRequest } from './authorization-requests.js';
import type { ProvedAccount } from './linked-accounts.js';
import type { ProviderTimes, SignInCodes } from './sign-in-codes.js';

// The provider's clock is not ours, and counts whole seconds.
const SKEW_MS = 60_000;

// The default of `accounts.recentSignIn`. A route that wants less still goes by the time itself.
const RECENT_MS = 5 * 60_000;

/** From an account that a provider has proved to a session: at once with cookies, and else by way of a code. */
export class SignInEnding {
  constructor(
    private readonly core: Pick<AccountCore, 'pipeline' | 'answers' | 'limiter' | 'clock'>,
    private readonly codes: SignInCodes,
    private readonly hasCookies: boolean,
  ) {}

  /** Returns the address to end at. No token is ever in it. */
  async end(
    account: ProvedAccount,
    stated: ProviderTimes,
    { provider, returnTo, challenge, freshSince, isOfApp }: AuthorizationRequest,
    request: AuthRequest,
    response: AuthResponse,
  ): Promise<string> {
    const times = this.timesOf(stated, freshSince);
    try {
      if (this.hasCookies && !isOfApp) {
        this.core.answers.login(
          await this.core.pipeline.run(this.codes.signInOf(account, provider, times, request)),
          response,
        );
        return returnTo;
      }
    } catch (error) {
      // A redirect cannot ask for a second factor. The exchange of the code will.
      if (!isPause(error)) throw error;
    }
    return withParameter(returnTo, 'code', await this.codes.issue(account, provider, times, challenge));
  }

  /** Leaves out the time of a sign-in that has just been made, which is then as of the session's start. */
  private timesOf({ authTime, endsAt, connection }: ProviderTimes, freshSince: number | undefined): ProviderTimes {
    const asOfNow = freshSince === undefined ? this.core.clock.now() : freshSince - SKEW_MS;
    const earlier = authTime !== undefined && authTime < asOfNow ? authTime : undefined;
    return {
      ...(earlier !== undefined && { authTime: earlier }),
      ...(endsAt !== undefined && { endsAt }),
      ...(connection && { connection: { ...connection, authTime: earlier ?? connection.authTime } }),
    };
  }

  /** Answers as login does. */
  exchange(request: AuthRequest, response: AuthResponse): Promise<LoginAnswer> {
    const { limiter, answers, pipeline } = this.core;
    return limiter.admitAttempt('exchange', request, async () =>
      answers.login(await pipeline.run(await this.codes.check(request)), response),
    );
  }

  /** For a user who is signed in, and has been to their provider again. */
  async confirm(user: User, request: AuthRequest): Promise<NewProof> {
    const { user: proved, amr, details, spend } = await this.codes.check(request);
    if (proved.id !== user.id)
      throw new AuthError('credentials_invalid', { message: 'The code is of another account.' });
    const { authTime, connection }: ProviderTimes = details ?? {};
    if (authTime === undefined || this.core.clock.now() - authTime < RECENT_MS)
      return { amr, authTime, connection, spend };
    throw new AuthError('step_up_required', {
      message: 'The provider has not asked for your credentials. Begin the sign-in with confirm=true.',
    });
  }
}
