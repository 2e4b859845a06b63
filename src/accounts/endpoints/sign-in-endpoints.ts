import { plainAddress } from '../../core/address.js';
import { AuthError } from '../../core/auth-error.js';
import { isRecord } from '../../core/values.js';
import type { AuthRequest, AuthResponse } from '../../identity/auth-request.js';
import type { Details, SessionRecord } from '../../stores/auth-store.js';
import { readCredentials } from '../bodies/credentials.js';
import { readTexts } from '../bodies/text-rules.js';
import type { PasswordLogin, Realm } from '../passwords/password-login.js';
import { signInByPassword } from '../passwords/password-sign-in.js';
import type { RefreshRules, Sessions, Subject, TokenPair } from '../sessions/sessions.js';
import type { UserFields } from '../users/read-user.js';
import type { User } from '../users/user-source.js';
import type { FrontDesk } from './front-desk.js';
import type { TokenCookies } from './token-cookies.js';

/** One way to sign in: the generated endpoint, or a handler with `@Login`. */
export interface Login extends Realm {
  /** The handler's name, which its sessions keep. Nothing for the generated endpoint. */
  readonly name: string | undefined;
  /** Whether its users can be found by id. If not, the session keeps the name that found them. */
  readonly findsById: boolean;
  readonly fields: UserFields;
  readonly claims: Subject['claims'];
  readonly includeUser: boolean;
}

/** One way to refresh. */
export interface Refresh extends Pick<RefreshRules, 'rotate' | 'maxCount'> {
  readonly field: string;
}

export class SignInEndpoints {
  /** `logins` starts with the generated endpoint's. */
  constructor(
    private readonly desk: FrontDesk,
    private readonly passwordLogin: PasswordLogin,
    private readonly sessions: Sessions,
    private readonly cookies: TokenCookies | undefined,
    private readonly logins: readonly Login[],
  ) {}

  async login(way: Login, request: AuthRequest, response: AuthResponse): Promise<object> {
    const address = await this.desk.admit('login', request);
    const credentials = readCredentials(request, way.fields);
    const details = { ...deviceOf(request), handler: way.name, login: way.findsById ? undefined : credentials.login };
    const attempt = { realm: way, credentials, address, details: () => details, claims: way.claims };
    const { tokens, user } = await signInByPassword(this.passwordLogin, this.sessions, attempt);
    return { ...this.deliver(tokens, response), ...(way.includeUser && { user: describe(user) }) };
  }

  /** Answers as login does, for a user who has proved in another way who they are. */
  async admit(subject: Subject, known: User, request: AuthRequest, response: AuthResponse): Promise<object> {
    const { tokens, user } = await this.sessions.start(known, subject, deviceOf(request));
    return { ...this.deliver(tokens, response), user: describe(user) };
  }

  async refresh({ field, ...rules }: Refresh, request: AuthRequest, response: AuthResponse): Promise<object> {
    this.desk.checkOrigin(request);
    const { body } = request;
    const fromCookie = this.cookies && !(isRecord(body) && field in body);
    const token = fromCookie
      ? await this.refreshCookie(this.cookies.refreshTokens(request))
      : readTexts(body, { [field]: [] })[field];
    if (token === undefined) throw new AuthError('refresh_invalid', { detail: 'the request has no refresh cookie' });
    const tokens = await this.sessions.refresh(token, {
      ...rules,
      address: plainAddress(request.ip),
      subjectOf: (session) => this.subjectOf(session),
    });
    return this.deliver(tokens, response);
  }

  /** A browser may hold one for the host and one for its parent domain, of which one is stale. */
  private async refreshCookie(tokens: readonly string[]): Promise<string | undefined> {
    if (tokens.length < 2) return tokens[0];
    const found = await Promise.all(tokens.map((token) => this.sessions.findByToken(token)));
    if (new Set(found.flatMap((each) => each?.session.accountId ?? [])).size > 1)
      throw new AuthError('refresh_invalid', { detail: 'the refresh cookies of the request are of different users' });
    return tokens.find((_, at) => found[at]?.isFresh) ?? tokens.find((_, at) => found[at]) ?? tokens[0];
  }

  private deliver(tokens: TokenPair, response: AuthResponse): object {
    if (!this.cookies) return tokens;
    this.cookies.set(response, tokens);
    return { expires_in: tokens.expires_in };
  }

  private subjectOf({ accountId, details: { handler, login, clientId } }: SessionRecord): Subject {
    // Here it would need no client secret, and would lose its scopes.
    if (clientId !== undefined)
      throw new AuthError('refresh_invalid', { detail: "the token is an OAuth client's, for the token endpoint" });
    const alike = this.logins.filter(({ findsById }) => findsById === (login === undefined));
    // The handler may have been renamed since. Its sessions go on where only one other could be meant.
    const others = alike.filter(({ name }) => name !== undefined);
    const way = alike.find(({ name }) => name === handler) ?? (others.length === 1 ? others[0] : undefined);
    const users = (way ?? alike[0])?.users;
    return {
      find: async () => (typeof login === 'string' ? users?.findByLogin(login) : users?.findById(accountId)),
      claims: way?.claims,
    };
  }
}

function describe({ id, username, email, roles, profile }: User): object {
  return { id, username, email, roles, ...(Object.keys(profile).length > 0 && { profile }) };
}

/** What lets users recognise their sessions. */
export function deviceOf({ ip, headers }: AuthRequest): Details {
  return {
    address: plainAddress(ip),
    userAgent: headers['user-agent']?.slice(0, 256),
  };
}
