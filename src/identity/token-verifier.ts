import { AuthError } from '../core/auth-error.js';
import type { Clock } from '../core/clock.js';
import { isAsync } from '../core/maybe-async.js';
import { quote, reasonOf } from '../core/quote.js';
import { deepFreeze } from '../core/values.js';
import { checkClaims, checkRequirements, checkType } from '../tokens/claim-checks.js';
import type { Claims, DecodedToken } from '../tokens/decode-token.js';
import { malformed, type OpenedToken, type TokenOpener } from '../tokens/token-opener.js';
import type { TokenSource } from '../tokens/token-source.js';
import { type Principal, toPrincipal } from './principal.js';
import type { RoleModel } from './role-model.js';
import type { SourceDirectory } from './source-directory.js';
import type { VerifiedToken } from './token-cache.js';

// RFC 6750 §2.1
const BEARER_SYNTAX = /^[\w.~+/-]+=*$/;

/** Runs every check on a token that the cache does not know. */
export class TokenVerifier {
  constructor(
    private readonly opener: TokenOpener,
    private readonly sources: SourceDirectory,
    private readonly roles: RoleModel,
    private readonly clock: Clock,
  ) {}

  async verify(sent: string): Promise<VerifiedToken> {
    const opening = this.opener.open(sent);
    const opened = isAsync(opening) ? await opening : opening;
    try {
      return await (opened.jwt ? this.verifySigned(opened, opened.jwt) : this.verifyOpaque(opened));
    } catch (error) {
      throw error instanceof AuthError ? this.sources.explained(error, opened.jwt) : error;
    }
  }

  private verifyOpaque(opened: OpenedToken): Promise<VerifiedToken> {
    const source = this.sources.introspecting;
    if (!source || !BEARER_SYNTAX.test(opened.issued)) throw malformed(opened);
    return this.verifyWith(source, opened);
  }

  private async verifySigned(opened: OpenedToken, { claims: { iss } }: DecodedToken): Promise<VerifiedToken> {
    const named = await this.sources.named(iss);
    const refusals: AuthError[] = [];
    for (const source of named ?? this.sources.unnamed) {
      try {
        return await this.verifyWith(source, opened);
      } catch (error) {
        if (!(error instanceof AuthError)) throw error;
        refusals.push(error);
      }
    }
    // A source whose key matched knows more about the token than those whose keys did not.
    const informed = refusals.find(({ errorCode }) => errorCode !== 'signature_invalid');
    const namesStranger = !named && iss !== undefined && this.sources.hasNames;
    throw informed ?? (namesStranger ? undefined : refusals[0]) ?? this.sources.untrusted(iss);
  }

  private async verifyWith(source: TokenSource, opened: OpenedToken): Promise<VerifiedToken> {
    const { claims: stated, proof, requireExpiry } = await this.prove(source, opened);
    const validUntil = checkClaims(stated, source, requireExpiry, this.clock.now());
    const claims = deepFreeze(source.enrich ? await source.enrich(opened.issued, stated, validUntil) : stated);
    checkRequirements(claims, source);
    return {
      principal: this.principalOf(claims, source),
      own: source.own,
      place: source.place,
      expiresAt: Math.min(validUntil, source.approvedUntil ?? Infinity),
      proof,
    };
  }

  /** Establishes that the claims are the source's own word. */
  private async prove(
    source: TokenSource,
    opened: OpenedToken,
  ): Promise<{ claims: Claims; proof: VerifiedToken['proof']; requireExpiry: boolean }> {
    const { jwt, issued, lacksCodecs } = opened;
    if (jwt) checkType(jwt.header.typ);
    if (jwt && source.keys) {
      const proof = await source.keys.signerOf(jwt);
      if (source.own && lacksCodecs)
        throw new AuthError('token_malformed', { detail: 'one of our own tokens came without token.codecs applied' });
      return { claims: jwt.claims, proof, requireExpiry: source.requireExpiry };
    }
    if (!source.introspect) throw malformed(opened);
    const { claims, trustedUntil } = await source.introspect(issued);
    // RFC 7662 §2.2: `exp` is optional there, and the answer is asked for again anyway.
    return { claims, proof: { trustedUntil }, requireExpiry: false };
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
    if (principal) return principal;
    const fix = source.own ? 'Sign it with a sub' : `Name the claim in ${source.place}.claims.id`;
    throw new AuthError('token_rejected', {
      detail: `found no subject among the claims ${quote(Object.keys(claims))}. ${fix}`,
    });
  }
}
