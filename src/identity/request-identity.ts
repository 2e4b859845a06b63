import { AuthError } from '../core/auth-error.js';
import { andThen, isAsync, type MaybeAsync } from '../core/maybe-async.js';
import { quote } from '../core/quote.js';
import type { TokenOpener } from '../tokens/token-opener.js';
import type { AuthRequest } from './auth-request.js';
import type { Authenticator } from './authenticator.js';
import {
  type Anonymous,
  type Caller,
  EXPECTED,
  type Identification,
  IDENTIFICATION,
  type IdentifiedRequest,
  PRESENTED,
  remember,
  vouchedCaller,
} from './caller.js';
import type { CredentialScheme, KeyVerifier } from './credential-scheme.js';
import { type DpopProofs, dpopTokenIn } from './dpop.js';
import type { PassportStrategies } from './passport-strategies.js';
import { copyOf, type Principal } from './principal.js';
import type { VerifiedToken } from './token-cache.js';
import type { TokenReader } from './token-reader.js';
import { pickCookie } from './twin-cookies.js';

export interface IdentitySettings {
  /** It is undefined when no token source is configured: a Bearer header is then a strategy's business. */
  readonly reader: TokenReader | undefined;
  readonly strategies: PassportStrategies | undefined;
  readonly proofs: DpopProofs | undefined;
  readonly toUser: ((principal: Principal) => unknown) | undefined;
  readonly onAuthenticated: ((principal: Principal, request: AuthRequest) => unknown) | undefined;
}

const NO_TOKEN: Anonymous = { error: undefined };

/** Works out who sent a request, once, however many guards and strategies ask. */
export class RequestIdentity {
  /** A request's header comes before its cookie, so these are asked first. */
  private schemes: readonly CredentialScheme[] = [];
  /** The fields of one GraphQL operation ask at the same time. */
  private readonly pending = new WeakMap<object, Promise<Identification>>();

  constructor(
    private readonly settings: IdentitySettings,
    private readonly authenticator: Authenticator,
    private readonly opener: TokenOpener,
  ) {}

  /** Never throws: whether a failure matters depends on the route. */
  identify(request: IdentifiedRequest): Identification | Promise<Identification> {
    const known = request[IDENTIFICATION] ?? this.pending.get(request);
    if (known) return known;
    try {
      const found = this.find(request);
      if ('principal' in found || !isAsync(found)) return remember(request, found);
      const settled = Promise.resolve(found).then(
        (caller) => remember(request, caller),
        (error: unknown) => remember(request, { error }),
      );
      this.pending.set(request, settled);
      return settled;
    } catch (error) {
      return remember(request, { error });
    }
  }

  /** Takes the kinds of credential that the features add. */
  accept(schemes: readonly CredentialScheme[], keys: KeyVerifier | undefined): void {
    this.schemes = schemes;
    if (keys) this.authenticator.keys = keys;
  }

  /** What `@CurrentUser()` would hold for this principal. It runs no hook. */
  userOf(principal: Principal): unknown {
    const copy = copyOf(principal);
    return this.settings.toUser ? this.settings.toUser(copy) : copy;
  }

  isKey(text: string): boolean {
    return this.authenticator.keys?.owns(text) ?? false;
  }

  /** What to throw where a caller is needed. */
  refusalOf({ error }: Anonymous, request: IdentifiedRequest): unknown {
    if (error !== undefined && error !== null) return error;
    const challenge = this.schemes.map((scheme) => scheme.challenge?.(request)).find(Boolean);
    return new AuthError('token_missing', {
      detail: request[EXPECTED] ?? this.settings.reader?.describeAbsence(request),
      ...(challenge !== undefined && { headers: { 'WWW-Authenticate': challenge } }),
    });
  }

  private find(request: IdentifiedRequest): MaybeAsync<Identification> {
    const { reader, strategies, proofs } = this.settings;
    for (const scheme of this.schemes) {
      const found = request[PRESENTED] ? undefined : scheme.authenticate(request);
      if (found) return andThen(found, (verified) => this.admitBy(scheme, request, verified));
    }
    const bound = proofs && dpopTokenIn(request);
    if (proofs && bound !== undefined)
      return this.authenticator
        .authenticateBound(bound, request, proofs)
        .then((verified) => this.admit(request, verified, bound, verified));
    const key = this.keyIn(request);
    const header = key === undefined && request[PRESENTED] === undefined ? reader?.headerOf(request) : undefined;
    const seen = header !== undefined && this.authenticator.recogniseHeader(header);
    if (seen) return this.admit(request, seen.verified, seen.token, seen.verified);
    const token = key ?? reader?.read(request, request[PRESENTED]);
    if (typeof token === 'object') {
      return pickCookie(token, this.authenticator, this.opener).then((picked) =>
        this.admit(request, picked.verified, picked.token, picked.verified),
      );
    }
    if (token !== undefined) {
      const known = this.authenticator.recognise(token);
      if (known) return this.admit(request, known, token, known);
      return andThen(this.authenticator.authenticate(token), (verified) =>
        this.admit(request, verified, token, verified),
      );
    }
    return (
      strategies?.identify(request).then((principal) => this.admit(request, vouchedCaller(principal, 'strategies'))) ??
      NO_TOKEN
    );
  }

  /**
   * The header may be meant for something else, such as a gateway in front. A token that is sent outright comes first.
   */
  private keyIn(request: IdentifiedRequest): string | undefined {
    const { keys } = this.authenticator;
    const text = keys && request.headers[keys.header];
    return typeof text === 'string' && keys?.owns(text) && !request[PRESENTED] && !request.headers.authorization
      ? text
      : undefined;
  }

  private admitBy(scheme: CredentialScheme, request: AuthRequest, verified: VerifiedToken): MaybeAsync<Caller> {
    const renew = (): MaybeAsync<VerifiedToken> =>
      scheme.authenticate(request) ?? Promise.reject(new AuthError('token_missing'));
    return andThen(this.admit(request, verified, undefined, verified), (caller) => Object.assign(caller, { renew }));
  }

  private admit(
    request: AuthRequest,
    { principal, credential, own, place }: Pick<Caller, 'principal' | 'credential' | 'own' | 'place'>,
    token?: string,
    verified?: VerifiedToken,
  ): MaybeAsync<Caller> {
    const { toUser, onAuthenticated } = this.settings;
    const copy = copyOf(principal);
    if (!toUser && !onAuthenticated) return { principal, user: copy, credential, token, own, place, verified };
    return andThen(toUser ? toUser(copy) : copy, (user) => {
      if (!user)
        throw new AuthError('token_rejected', { detail: `toUser returned no user for ${quote(principal.id)}` });
      return andThen(onAuthenticated?.(copy, request), () => ({
        principal,
        user,
        credential,
        token,
        own,
        place,
        verified,
      }));
    });
  }
}
