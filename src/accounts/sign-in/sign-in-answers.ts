import type { AuthResponse } from '../../identity/auth-request.js';
import type { Account } from '../account.js';
import type { TokenPair } from '../sessions/session-tokens.js';
import type { TokenCookies } from '../sessions/token-cookies.js';
import type { SignedIn } from './sign-in.js';

/** What refresh answers. With `accounts.cookies` the tokens are in those, and not here. */
export interface TokenAnswer {
  access_token?: string;
  refresh_token?: string;
  token_type?: 'Bearer';
  expires_in: number;
}

/** What login answers. */
export interface LoginAnswer extends TokenAnswer {
  user: Pick<Account, 'id' | 'username' | 'email' | 'roles'> & Partial<Pick<Account, 'profile'>>;
}

/** Hands a session's tokens to the caller: in the body, or in cookies. */
export class SignInAnswers {
  constructor(private readonly cookies: TokenCookies | undefined) {}

  /** Without a response to set cookies on, the tokens stay in the body. */
  tokens(tokens: TokenPair, response: AuthResponse | undefined): TokenAnswer {
    if (!this.cookies || !response) return tokens;
    this.cookies.set(response, tokens);
    return { expires_in: tokens.expires_in };
  }

  login(
    { tokens, user: { id, username, email, roles, profile } }: SignedIn,
    response: AuthResponse | undefined,
  ): LoginAnswer {
    const user = {
      id,
      username,
      email,
      roles: [...roles],
      ...(Object.keys(profile).length > 0 && { profile: { ...profile } }),
    };
    return { ...this.tokens(tokens, response), user };
  }
}
