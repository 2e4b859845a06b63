import { AuthError } from '../../core/auth-error.js';
import type { AuthRequest, AuthResponse } from '../../identity/auth-request.js';
import type { EndpointLimiter } from '../endpoints/endpoint-limiter.js';
import { withParameter } from '../sign-in/return-to.js';
import type { SignInAnswers } from '../sign-in/sign-in-answers.js';
import type { SignInPipeline } from '../sign-in/sign-in-pipeline.js';
import { isPause } from '../sign-in/sign-in.js';
import type { User } from '../users/user-source.js';
import type { AuthorizationRequest } from './authorization-requests.js';
import type { ProvedAccount } from './linked-accounts.js';
import type { SignInCodes } from './sign-in-codes.js';

/** From an account that a provider has proved to a session: at once with cookies, and else by way of a code. */
export class SignInEnding {
  constructor(
    private readonly codes: SignInCodes,
    private readonly pipeline: SignInPipeline,
    private readonly answers: SignInAnswers,
    private readonly limiter: EndpointLimiter,
    private readonly hasCookies: boolean,
  ) {}

  /** Gives the address to end at. No token is ever in it. */
  async end(
    account: ProvedAccount,
    { provider, returnTo, challenge }: AuthorizationRequest,
    request: AuthRequest,
    response: AuthResponse,
  ): Promise<string> {
    try {
      if (this.hasCookies) {
        this.answers.login(await this.pipeline.run(this.codes.signInOf(account, provider, request)), response);
        return returnTo;
      }
    } catch (error) {
      // A redirect cannot ask for a second factor. The exchange of the code will.
      if (!isPause(error)) throw error;
    }
    return withParameter(returnTo, 'code', await this.codes.issue(account, provider, challenge));
  }

  /** Answers as login does. */
  async exchange(request: AuthRequest, response: AuthResponse): Promise<object> {
    await this.limiter.admit('exchange', request);
    return this.answers.login(await this.pipeline.run(await this.codes.take(request)), response);
  }

  /** For a user who is signed in, and has been to their provider again. */
  async confirm(user: User, request: AuthRequest): Promise<readonly string[]> {
    const signIn = await this.codes.take(request);
    if (signIn.user.id === user.id) return signIn.amr;
    throw new AuthError('credentials_invalid', { message: 'The code is of another account.' });
  }
}
