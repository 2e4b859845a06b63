import { addressKey } from '../../core/address.js';
import { AuthError } from '../../core/auth-error.js';
import type { AuthRequest, AuthResponse } from '../../identity/auth-request.js';
import { type Caller, callerOf } from '../../identity/caller.js';
import { sessionOf } from '../../identity/revocation-list.js';
import type { AccountDirectory } from '../account-directory.js';
import type { Limit } from '../accounts.options.js';
import type { BodyReader } from '../bodies/body-reader.js';
import { callerHeaders } from './caller-headers.js';
import { Counter } from './counter.js';
import type { PasswordLogin } from '../passwords/password-login.js';
import type { Revoker } from '../sessions/revoker.js';
import type { Sessions, TokenPair } from '../sessions/sessions.js';

/** What the generated endpoints do. */
export class AccountEndpoints {
  private readonly requests: Counter | undefined;

  constructor(
    private readonly bodies: BodyReader,
    private readonly directory: AccountDirectory,
    private readonly passwordLogin: PasswordLogin,
    private readonly sessions: Sessions,
    private readonly revoker: Revoker,
    rateLimit: Limit | undefined,
  ) {
    this.requests = rateLimit && new Counter(rateLimit, 'rate_limited');
  }

  async register(request: AuthRequest): Promise<object> {
    await this.limit('register', request);
    const { id } = await this.directory.create(await this.bodies.registration(request.body));
    return { message: 'The account was created.', userId: id };
  }

  async login(request: AuthRequest): Promise<TokenPair & { user: object }> {
    await this.limit('login', request);
    const { login, password } = this.bodies.login(request);
    const { id } = await this.passwordLogin.check(login, password, addressKey(request.ip));
    const { tokens, account } = await this.sessions.start(id);
    const { username, email, roles, profile } = account;
    return { ...tokens, user: { id, username, email, roles, ...(Object.keys(profile).length > 0 && { profile }) } };
  }

  refresh(request: AuthRequest): Promise<TokenPair> {
    return this.sessions.refresh(this.bodies.refreshToken(request.body));
  }

  async logout(request: AuthRequest): Promise<void> {
    const everywhere = this.bodies.logoutEverywhere(request.body);
    const { own, principal } = signedIn(request);
    // An outside token may have a sid and a sub too, and they mean nothing in our store.
    const session = own ? sessionOf(principal.claims) : undefined;
    if (session === undefined) {
      throw new AuthError('token_rejected', {
        message: 'Only a token from login has a session to end.',
        detail: 'the caller has no session here',
      });
    }
    await (everywhere ? this.revoker.endSessionsOf(principal.claims.sub as string) : this.revoker.endSession(session));
  }

  // Without the claims: for the user of a Passport strategy they are the application's own record, hash and all.
  me(request: AuthRequest): object {
    const { id, username, email, issuer, clientId, roles, permissions, scopes, groups } = signedIn(request).principal;
    return { id, username, email, issuer, clientId, roles, permissions, scopes, groups };
  }

  validate(request: AuthRequest, response: AuthResponse): object {
    for (const [name, value] of Object.entries(callerHeaders(signedIn(request).principal)))
      response.header(name, value);
    return this.me(request);
  }

  private async limit(endpoint: string, request: AuthRequest): Promise<void> {
    const address = addressKey(request.ip);
    await this.requests?.take(`${endpoint} ${address}`, `requests from ${address}`);
  }
}

function signedIn(request: AuthRequest): Caller {
  const caller = callerOf(request);
  if (caller) return caller;
  throw new AuthError('token_missing');
}
