import { AuthError } from '../core/auth-error.js';
import { quote } from '../core/quote.js';
import type { TenantResolver } from '../issuers/tenant-resolver.js';
import type { DecodedToken } from '../tokens/decode-token.js';
import type { TokenSource } from '../tokens/token-source.js';

/** Knows which sources a token may come from. */
export class SourceDirectory {
  /** Those without an `issuer`. They are tried only for a token that names no other source. */
  readonly unnamed: readonly TokenSource[];
  /** The one that opaque tokens go to. */
  readonly introspecting: TokenSource | undefined;
  private readonly byIssuer = new Map<unknown, TokenSource[]>();

  constructor(
    private readonly sources: readonly TokenSource[],
    private readonly resolvers: readonly TenantResolver[],
  ) {
    for (const source of sources) {
      for (const issuer of source.issuers ?? [])
        this.byIssuer.set(issuer, [...(this.byIssuer.get(issuer) ?? []), source]);
    }
    // One without keys asks its provider, which must not be sent the signed tokens of others.
    this.unnamed = sources.filter(
      (source) => !source.issuers && (source.keys ?? sources.length + resolvers.length === 1),
    );
    this.introspecting = sources.find((source) => source.introspect);
  }

  /** Whether any source goes by a name, so that a token can be said to name a stranger. */
  get hasNames(): boolean {
    return this.byIssuer.size + this.resolvers.length > 0;
  }

  onModuleInit(): void {
    for (const source of this.sources) source.start?.();
  }

  onApplicationShutdown(): void {
    for (const each of [...this.sources, ...this.resolvers]) each.stop?.();
  }

  /** The sources that hold this name. No other is tried for it, so that no source can speak for another. */
  named(iss: unknown): readonly TokenSource[] | Promise<readonly TokenSource[] | undefined> | undefined {
    return (
      this.byIssuer.get(iss) ?? (typeof iss === 'string' && this.resolvers.length > 0 ? this.resolve(iss) : undefined)
    );
  }

  untrusted(iss: unknown): AuthError {
    const known = [...this.byIssuer.keys()] as string[];
    const near = known.find((each) => typeof iss === 'string' && loosely(each) === loosely(iss));
    if (near !== undefined) {
      return new AuthError('issuer_untrusted', {
        detail: `expected the issuer ${quote(near)}, received ${quote(iss)}, which differs only in its scheme, letter case or last slash. Check ${issuerOption(this.byIssuer.get(near) ?? [])}`,
      });
    }
    const expected = this.resolvers.map(({ place }) => `an issuer that ${place}.resolve approves`);
    if (known.length > 0) expected.unshift(`an issuer of ${quote(known)}`);
    const option = issuerOption(this.sources.filter(({ issuers }) => issuers));
    return new AuthError('issuer_untrusted', {
      detail: `expected ${expected.join(' or ') || 'an opaque token'}, received ${quote(iss)}. Check ${option}`,
    });
  }

  /** Adds to a refusal what the presets know about its likely cause. */
  explained(error: AuthError, token: DecodedToken | undefined): AuthError {
    const suspects = this.byIssuer.get(token?.claims.iss) ?? (token && this.sources.length > 1 ? [] : this.sources);
    const hints = new Set(suspects.flatMap((source) => source.hint?.(token) ?? []));
    return hints.size === 0 || error.getStatus() !== 401
      ? error
      : new AuthError(error.errorCode, { detail: [error.detail, ...hints].join('. ') });
  }

  private async resolve(iss: string): Promise<readonly TokenSource[] | undefined> {
    for (const resolver of this.resolvers) {
      const source = await resolver.sourceFor(iss);
      if (source) return [source];
    }
    return undefined;
  }
}

/** The option to check: the one source's own, or the whole list. */
function issuerOption([only, ...others]: readonly TokenSource[]): string {
  return only && others.length === 0 ? `${only.place}.issuer` : 'issuers';
}

function loosely(issuer: string): string {
  return issuer
    .trim()
    .toLowerCase()
    .replace(/^https?:\/\/|\/$/g, '');
}
