import type { AccountServices } from '../../../accounts/account-services.js';
import { withOwnFields } from '../../../accounts/account.js';
import type { RefreshRules } from '../../../accounts/sessions/session-renewal.js';
import type { TokenPair } from '../../../accounts/sessions/session-tokens.js';
import type { Grant } from '../../../accounts/sessions/subject.js';
import type { User } from '../../../accounts/users/user-source.js';
import { quote } from '../../../core/quote.js';
import { isList } from '../../../core/values.js';
import type { AuthRequest } from '../../../identity/auth-request.js';
import type { RevocationList } from '../../../identity/revocation-list.js';
import type { Claims } from '../../../tokens/decode-token.js';
import type { JwtSettings } from '../../../tokens/jwt.options.js';
import { splitScopes } from '../../../tokens/scopes.js';
import type { TokenSigner } from '../../../tokens/token-signer.js';
import type { Client } from '../client.js';
import { OAuthError } from '../oauth-error.js';
import type { Parameters } from '../parameters.js';
import type { ServerSettings } from '../server.options.js';

export interface GrantContext {
  readonly settings: ServerSettings;
  readonly jwt: JwtSettings;
  readonly refresh: Pick<RefreshRules, 'rotate' | 'maxCount'>;
  readonly signer: TokenSigner;
  readonly revocations: RevocationList;
  readonly accounts: Pick<AccountServices, 'limiter' | 'passwordSignIn' | 'renewal' | 'users'>;
}

export interface TokenRequest {
  readonly client: Client;
  readonly parameters: Parameters;
  readonly request: AuthRequest;
}

/** RFC 6749 §5.1 */
export type TokenResponse = Omit<TokenPair, 'refresh_token'> & {
  refresh_token?: string | undefined;
  scope: string | undefined;
};

// RFC 9068 §2.1
export const ACCESS_TOKEN_HEADER = { typ: 'at+jwt' };

/** RFC 6749 §3.3: those asked for, or without a wish all of `allowed`. */
export function requestedScopes(parameters: Parameters, allowed: readonly string[]): string[] {
  const wish = parameters.optional('scope');
  const scopes = wish === undefined ? [...allowed] : splitScopes(wish);
  if (scopes.every((scope) => allowed.includes(scope))) return scopes;
  throw new OAuthError(
    'invalid_scope',
    'A scope is not one that can be granted here.',
    `expected scopes among ${quote(allowed)}, received ${quote(scopes)}`,
  );
}

export function scopeText(scopes: readonly string[]): string | undefined {
  return scopes.length > 0 ? scopes.join(' ') : undefined;
}

export function audiencesOf({ audiences }: Client, jwt: JwtSettings): readonly string[] {
  return audiences ?? jwt.audiences ?? (jwt.issuer === undefined ? [] : [jwt.issuer]);
}

/** RFC 8707 §2: the resources asked for, or without a wish all of `allowed`. */
export function requestedAudiences(parameters: Parameters, allowed: readonly string[]): readonly string[] {
  const wish = parameters.list('resource');
  // A client that parses the address adds a slash to an empty path.
  const find = (resource: string): string | undefined =>
    allowed.find((each) => each === resource || (URL.canParse(each) && new URL(each).href === resource));
  const found = wish.flatMap((resource) => find(resource) ?? []);
  if (found.length === wish.length) return wish.length === 0 ? allowed : [...new Set(found)];
  throw new OAuthError(
    'invalid_target',
    'A resource is not one that this client can get a token for.',
    `expected resources among ${quote(allowed)}, received ${quote(wish)}`,
  );
}

/** RFC 9068 §2.2 */
export function clientClaims({ id }: Client, scopes: readonly string[], audience: readonly string[]): Claims {
  return { client_id: id, scope: scopeText(scopes), aud: audience.length > 1 ? [...audience] : audience[0] };
}

/** Spring's hasRole('A') looks for the authority ROLE_A. */
export function authoritiesOf(roles: readonly string[]): string[] {
  return roles.map((role) => `ROLE_${role}`);
}

/** A user's grant to a client. `scopes` shrinks to what the user may grant. */
export class UserGrant implements Grant {
  readonly header = ACCESS_TOKEN_HEADER;
  readonly lifetimeSeconds: number;
  readonly refreshable: boolean;
  private readonly hasWish: boolean;

  constructor(
    private readonly client: Client,
    private scopes: readonly string[],
    private readonly audiences: readonly string[],
    private readonly context: GrantContext,
  ) {
    this.lifetimeSeconds = client.lifetimeSeconds ?? context.jwt.expiresInSeconds;
    this.hasWish = scopes.length > 0;
    this.refreshable = client.grants.includes('refresh_token');
  }

  async narrowTo(user: User): Promise<string[]> {
    const { userScopes } = this.context.settings;
    const scopes = [...this.scopes];
    const allowed: unknown = userScopes
      ? await userScopes(withOwnFields(user), { clientId: this.client.id, scopes })
      : scopes;
    if (!isList(allowed)) throw new TypeError('oauth.userScopes must return a list of scopes.');
    return [...(this.scopes = this.scopes.filter((scope) => allowed.includes(scope)))];
  }

  async claims(user: User): Promise<Claims> {
    const { settings } = this.context;
    const legacy = settings.legacyClaims && {
      user_name: user.username ?? user.email,
      authorities: authoritiesOf(settings.userRoles ? user.roles : []),
    };
    const claims = clientClaims(this.client, await this.narrowTo(user), this.audiences);
    return { ...claims, ...legacy, ...(!settings.userRoles && { roles: [] }) };
  }

  respond(tokens: TokenPair): TokenResponse {
    return {
      ...tokens,
      refresh_token: this.refreshable ? tokens.refresh_token : undefined,
      // RFC 6749 §3.3: a client that hears nothing takes its wish for granted.
      scope: scopeText(this.scopes) ?? (this.hasWish ? '' : undefined),
    };
  }
}
