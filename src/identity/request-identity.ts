import { AuthError } from '../core/auth-error.js';
import { andThen, isAsync, type MaybeAsync } from '../core/maybe-async.js';
import { quote } from '../core/quote.js';
import type { AuthRequest } from './auth-request.js';
import type { Authenticator } from './authenticator.js';
import { type Anonymous, type Caller, IDENTIFICATION, type Identification, type IdentifiedRequest } from './caller.js';
import type { PassportStrategies } from './passport-strategies.js';
import { copyOf, type Principal } from './principal.js';
import type { TokenReader } from './token-reader.js';

export interface IdentitySettings {
  /** Nothing when no token source is configured: a Bearer header is then a strategy's business. */
  readonly reader: TokenReader | undefined;
  readonly strategies: PassportStrategies | undefined;
  readonly toUser: ((principal: Principal) => unknown) | undefined;
  readonly onAuthenticated: ((principal: Principal, request: AuthRequest) => unknown) | undefined;
}

const NO_TOKEN: Anonymous = { error: undefined };

/** Works out who sent a request, once, however many guards and strategies ask. */
export class RequestIdentity {
  constructor(
    private readonly settings: IdentitySettings,
    private readonly authenticator: Authenticator,
  ) {}

  /** Never throws: whether a failure matters depends on the route. */
  identify(request: IdentifiedRequest): Identification | Promise<Identification> {
    const known = request[IDENTIFICATION];
    if (known) return known;
    try {
      const found = this.find(request);
      if (!isAsync(found)) return remember(request, found);
      return Promise.resolve(found).then(
        (caller) => remember(request, caller),
        (error: unknown) => remember(request, { error }),
      );
    } catch (error) {
      return remember(request, { error });
    }
  }

  /** What to throw where a caller is needed. */
  refusalOf({ error }: Anonymous, request: AuthRequest): unknown {
    return error ?? new AuthError('token_missing', { detail: this.settings.reader?.describeAbsence(request) });
  }

  private find(request: AuthRequest): MaybeAsync<Identification> {
    const { reader, strategies } = this.settings;
    const token = reader?.read(request);
    if (token !== undefined) {
      return andThen(this.authenticator.authenticate(token), (verified) => this.admit(request, verified, token));
    }
    return (
      strategies
        ?.identify(request)
        .then((principal) => this.admit(request, { principal, own: false, place: 'strategies' }, undefined)) ?? NO_TOKEN
    );
  }

  private admit(
    request: AuthRequest,
    { principal, own, place }: Omit<Caller, 'user' | 'token'>,
    token: string | undefined,
  ): MaybeAsync<Caller> {
    const { toUser, onAuthenticated } = this.settings;
    const copy = copyOf(principal);
    if (!toUser && !onAuthenticated) return { principal, user: copy, token, own, place };
    return andThen(toUser ? toUser(copy) : copy, (user) => {
      if (!user)
        throw new AuthError('token_rejected', { detail: `toUser returned no user for ${quote(principal.id)}` });
      return andThen(onAuthenticated?.(copy, request), () => ({ principal, user, token, own, place }));
    });
  }
}

function remember(request: IdentifiedRequest, identification: Identification): Identification {
  request[IDENTIFICATION] = identification;
  if (identification.principal) request.user = identification.user;
  return identification;
}
