import { AuthError } from '../core/auth-error.js';
import type { Clock } from '../core/clock.js';
import { quote, reasonOf } from '../core/quote.js';
import { deepFreeze } from '../core/values.js';
import { checkClaims } from '../tokens/claim-checks.js';
import { type Claims, type DecodedToken, decodeToken } from '../tokens/decode-token.js';
import type { TokenSource } from '../tokens/token-source.js';
import { type Principal, toPrincipal } from './principal.js';
import type { RoleModel } from './role-model.js';
import type { VerifiedToken } from './token-cache.js';

/** Finds the source that a token comes from, and runs that source's checks. */
export class TokenVerifier {
  private readonly byIssuer = new Map<unknown, TokenSource[]>();
  private readonly unnamed: readonly TokenSource[];

  constructor(
    private readonly sources: readonly TokenSource[],
    private readonly roles: RoleModel,
    private readonly clock: Clock,
  ) {
    for (const source of sources) {
      for (const issuer of source.issuers ?? [])
        this.byIssuer.set(issuer, [...(this.byIssuer.get(issuer) ?? []), source]);
    }
    this.unnamed = sources.filter((source) => !source.issuers);
  }

  onModuleInit(): void {
    for (const source of this.sources) source.keys.start?.();
  }

  onApplicationShutdown(): void {
    for (const source of this.sources) source.keys.stop?.();
  }

  async verify(raw: string): Promise<VerifiedToken> {
    const token = decodeToken(raw);
    const { iss } = token.claims;
    // A name that one source holds is never tried against another, so no source can speak for another.
    const named = this.byIssuer.get(iss);
    const refusals: AuthError[] = [];
    for (const source of named ?? this.unnamed) {
      try {
        return await this.verifyWith(source, token);
      } catch (error) {
        if (!(error instanceof AuthError)) throw error;
        refusals.push(error);
      }
    }
    // A source whose key matched knows more about the token than those whose keys did not.
    const informed = refusals.find(({ errorCode }) => errorCode !== 'signature_invalid');
    const namesStranger = !named && iss !== undefined && this.byIssuer.size > 0;
    throw informed ?? (namesStranger ? undefined : refusals[0]) ?? this.untrusted(iss);
  }

  private async verifyWith(source: TokenSource, token: DecodedToken): Promise<VerifiedToken> {
    const proof = await source.keys.signerOf(token);
    const claims = deepFreeze(token.claims);
    const expiresAt = checkClaims(token, source, this.clock.now());
    return { principal: this.principalOf(claims, source), own: source.own, expiresAt, proof };
  }

  private principalOf(claims: Claims, source: TokenSource): Principal {
    let principal: Principal | undefined;
    try {
      principal = toPrincipal(claims, source.mapping, this.roles, source.idPrefix);
    } catch (error) {
      throw new AuthError('token_rejected', {
        detail: `a function in ${source.place}.claims threw: ${reasonOf(error)}`,
      });
    }
    if (!principal) {
      const fix = source.own ? 'Sign it with a sub' : `Name the claim in ${source.place}.claims.id`;
      throw new AuthError('token_rejected', {
        detail: `found no subject among the claims ${quote(Object.keys(claims))}. ${fix}`,
      });
    }
    return principal;
  }

  private untrusted(issuer: unknown): AuthError {
    const known = [...this.byIssuer.keys()];
    const near = known.find((each) => typeof issuer === 'string' && loosely(each as string) === loosely(issuer));
    const detail = near
      ? `expected the issuer ${quote(near)}, received ${quote(issuer)}, which differs only in its scheme, letter case or last slash. Check ${this.byIssuer.get(near)?.[0]?.place ?? ''}.issuer`
      : `expected an issuer of ${quote(known)}, received ${quote(issuer)}. Check ${this.sources.length === 1 ? `${this.sources[0]?.place ?? ''}.issuer` : 'issuers'}`;
    return new AuthError('issuer_untrusted', { detail });
  }
}

function loosely(issuer: string): string {
  return issuer
    .trim()
    .toLowerCase()
    .replace(/^https?:\/\/|\/$/g, '');
}
