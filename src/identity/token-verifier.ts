import { AuthError } from '../core/auth-error.js';
import type { Clock } from '../core/clock.js';
import { andThen, type MaybeAsync, orElse } from '../core/maybe-async.js';
import { quote, reasonOf } from '../core/quote.js';
import { asList, deepFreeze, isRecord } from '../core/values.js';
import { checkClaims, checkRequirements, checkType } from '../tokens/claim-checks.js';
import { splitList } from '../tokens/claim-mapping.js';
import type { Claims, DecodedToken } from '../tokens/decode-token.js';
import { isTokenFor, type ProtectedResource } from '../tokens/protected-resource.js';
import { malformed, type OpenedToken, type TokenOpener } from '../tokens/token-opener.js';
import type { TokenSource } from '../tokens/token-source.js';
import { type Principal, toPrincipal } from './principal.js';
import { provenanceIn, stateProvenance } from './provenance.js';
import type { RoleModel } from './role-model.js';
import type { SourceDirectory } from './source-directory.js';
import type { VerifiedToken } from './token-cache.js';
import { credentialOfToken, isOfUserGrant, isOfThisModule } from './token-credential.js';

// RFC 6750 §2.1
const BEARER_SYNTAX = /^[\w.~+/-]+=*$/;

/** Claims that are a source's own word. */
interface Proven {
  readonly claims: Claims;
  readonly proof: VerifiedToken['proof'];
  readonly requireExpiry: boolean;
}

/** Runs every check on a token that the cache does not know. With the key in hand, it makes no promise. */
export class TokenVerifier {
  constructor(
    private readonly opener: TokenOpener,
    private readonly sources: SourceDirectory,
    private readonly roles: RoleModel,
    private readonly clock: Clock,
    private readonly resources: readonly ProtectedResource[] = [],
  ) {}

  verify(sent: string): VerifiedToken | Promise<VerifiedToken> {
    return andThen(this.opener.open(sent), (opened) =>
      orElse(
        () => (opened.jwt ? this.verifySigned(opened, opened.jwt) : this.verifyOpaque(opened)),
        (error) => {
          throw error instanceof AuthError ? this.sources.explained(error, opened.jwt) : error;
        },
      ),
    );
  }

  private verifyOpaque(opened: OpenedToken): MaybeAsync<VerifiedToken> {
    const source = this.sources.introspecting;
    if (!source || !BEARER_SYNTAX.test(opened.issued)) throw malformed(opened);
    return this.verifyWith(source, opened);
  }

  private verifySigned(opened: OpenedToken, { claims: { iss } }: DecodedToken): MaybeAsync<VerifiedToken> {
    return andThen(this.sources.named(iss), (named) => {
      const tryNext = (refusals: readonly AuthError[]): MaybeAsync<VerifiedToken> => {
        const source = (named ?? this.sources.unnamed)[refusals.length];
        if (!source) throw this.refusalAmong(refusals, named !== undefined, iss);
        return orElse(
          () => this.verifyWith(source, opened),
          (error) => {
            if (error instanceof AuthError) return tryNext([...refusals, error]);
            throw error;
          },
        );
      };
      return tryNext([]);
    });
  }

  private refusalAmong(refusals: readonly AuthError[], isNamed: boolean, iss: unknown): AuthError {
    // A source whose key matched knows more about the token than those whose keys did not.
    const informed = refusals.find(({ errorCode }) => errorCode !== 'signature_invalid');
    const namesStranger = !isNamed && iss !== undefined && this.sources.hasNames;
    return informed ?? (namesStranger ? undefined : refusals[0]) ?? this.sources.untrusted(iss);
  }

  private verifyWith(source: TokenSource, opened: OpenedToken): MaybeAsync<VerifiedToken> {
    return andThen(this.prove(source, opened), ({ claims: stated, proof, requireExpiry }) => {
      const isForResource = this.isOnlyForResource(stated, source);
      const validUntil = checkClaims(
        stated,
        isForResource ? { ...source, audiences: undefined } : source,
        requireExpiry,
        this.clock.now(),
      );
      if (!isForResource) source.followed?.checkAudience(stated);
      return andThen(source.enrich?.(opened.issued, stated, validUntil) ?? stated, (claims) => {
        const dpopKey = source.takesDpop ? dpopKeyIn(claims) : undefined;
        checkRequirements(deepFreeze(claims), source, dpopKey !== undefined);
        const token = { claims, type: opened.jwt?.header.typ, source, isForResource };
        const principal = this.principalOf(claims, source);
        if (isOfThisModule(source)) stateProvenance(claims, provenanceIn(claims));
        return {
          principal: isOfUserGrant(token) ? withGrantedScopes(principal) : principal,
          own: source.own,
          followed: source.followed,
          place: source.place,
          expiresAt: Math.min(validUntil, source.approvedUntil ?? Infinity),
          proof,
          credential: credentialOfToken(token),
          dpopKey,
          isQuick: source.keys !== undefined && source.enrich === undefined && opened.issued === opened.jwt?.raw,
          passed: [],
        };
      });
    });
  }

  private isOnlyForResource(claims: Claims, { audiences }: TokenSource): boolean {
    if (!this.resources.some((resource) => isTokenFor(resource, claims))) return false;
    const isOfAll = (aud: unknown): boolean =>
      audiences?.includes(aud as string) ?? !this.resources.some(({ id }) => id === aud);
    return !asList(claims.aud).some(isOfAll);
  }

  private prove(source: TokenSource, opened: OpenedToken): MaybeAsync<Proven> {
    const { jwt, issued, lacksCodecs } = opened;
    if (jwt) checkType(jwt.header.typ);
    if (jwt && source.keys) {
      return andThen(source.keys.signerOf(jwt), (proof) => {
        if (source.own && lacksCodecs)
          throw new AuthError('token_malformed', { detail: 'one of our own tokens came without token.codecs applied' });
        return { claims: jwt.claims, proof, requireExpiry: source.requireExpiry };
      });
    }
    if (!source.introspect) throw malformed(opened);
    // RFC 7662 §2.2: `exp` is optional there, and the answer is asked for again anyway.
    return source
      .introspect(issued)
      .then(({ claims, trustedUntil }) => ({ claims, proof: { trustedUntil }, requireExpiry: false }));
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

/** The grant is in `scope`. Any other claim that would give scopes has come from the application, and not from the user. */
function withGrantedScopes(principal: Principal): Principal {
  const granted = splitList(principal.claims.scope, ' ');
  return { ...principal, scopes: principal.scopes.filter((scope) => granted.includes(scope)) };
}

// RFC 9449 §6.1. Any other binding is not checked here, and so is refused.
function dpopKeyIn({ cnf }: Claims): string | undefined {
  return isRecord(cnf) && Object.keys(cnf).length === 1 && typeof cnf.jkt === 'string' ? cnf.jkt : undefined;
}
