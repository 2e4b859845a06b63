import type { AuthRequest, AuthResponse } from '../../identity/auth-request.js';
import { readCredentials } from '../bodies/credentials.js';
import type { PasswordSource } from '../credentials/password-check.js';
import type { EndpointLimiter } from '../endpoints/endpoint-limiter.js';
import type { LoginHandler } from '../sessions/subject.js';
import type { PasswordSignIn } from '../sign-in/password-sign-in.js';
import type { SignInAnswers } from '../sign-in/sign-in-answers.js';
import type { UserFields } from '../users/user-fields.js';

/** One way to sign in: the generated endpoint, or a handler with `@Login`. */
export interface LoginRoute {
  readonly source: PasswordSource;
  readonly fields: UserFields;
  readonly includeUser: boolean;
  readonly handler?: LoginHandler;
}

export class LoginEndpoint {
  constructor(
    private readonly limiter: EndpointLimiter,
    private readonly signIn: PasswordSignIn,
    private readonly answers: SignInAnswers,
  ) {}

  async login(
    { source, fields, includeUser, handler }: LoginRoute,
    request: AuthRequest,
    response: AuthResponse,
  ): Promise<object> {
    await this.limiter.admit('login', request);
    const credentials = readCredentials(request, fields);
    const signedIn = await this.signIn.run({
      source,
      credentials,
      request,
      claims: handler?.claims,
      details: () => ({ handler: handler?.name, login: handler?.findsById === false ? credentials.login : undefined }),
    });
    return includeUser ? this.answers.login(signedIn, response) : this.answers.tokens(signedIn.tokens, response);
  }
}
