import type { ModulesContainer } from '@nestjs/core';
import { PassportStrategy } from '@nestjs/passport';
import passport from 'passport';

import { AuthError } from '../core/auth-error.js';
import { ifLoaded } from '../core/optional-package.js';
import { isProvided } from '../nest/app-classes.js';
import { checkStrategyLookup, registeredStrategy } from '../nest/passport.js';
import type { AuthRequest } from './auth-request.js';
import type { RequestIdentity } from './request-identity.js';

interface StrategyActions {
  success(user: unknown): void;
  fail(reason: unknown): void;
  error(error: unknown): void;
}

// Passport gives a strategy its actions for each request.
class Named {
  readonly name = 'jwt';
}

/** The class of passport-jwt loads a verifier of some eighty files, which is never called here. So it is the base only where it is loaded anyway. */
function inheritFromPassportJwt(): void {
  const { Strategy } = (ifLoaded('passport-jwt') ?? {}) as { Strategy?: { prototype: object } };
  if (Strategy) Object.setPrototypeOf(Named.prototype, Strategy.prototype);
}

// Typed by hand, so that the package's declarations need no types of Passport.
const PassportJwt = PassportStrategy(Named, 'jwt') as unknown as new () => StrategyActions;

/**
 * The Passport strategy named `jwt`. It shares the guard's verdict, so a token is verified once per request.
 *
 * @example
 * \@UseGuards(AuthGuard('jwt'))
 */
export class JwtStrategy extends PassportJwt {
  private readonly displaced: passport.Strategy | undefined;

  /** @internal */
  constructor(
    private readonly identity: RequestIdentity,
    private readonly modules: ModulesContainer,
  ) {
    const displaced = registeredStrategy('jwt');
    inheritFromPassportJwt();
    super();
    this.displaced = displaced;
    checkStrategyLookup('jwt');
  }

  /** An application's own strategy named `jwt` keeps the name, whichever was constructed first. @internal */
  yieldToApplication(): void {
    const { displaced } = this;
    if (displaced && isProvided(this.modules, displaced)) passport.use('jwt', displaced);
  }

  authenticate(request: AuthRequest): void {
    void Promise.resolve(this.identity.identify(request)).then((found) => {
      if (found.principal && found.token !== undefined) {
        this.success(found.user);
        return;
      }
      const refusal = this.identity.refusalOf(found.principal ? { error: undefined } : found, request);
      // fail() lets the next strategy of an AuthGuard try, and becomes a 401, which an outage must not.
      if (refusal instanceof AuthError && refusal.getStatus() === 401) this.fail(refusal);
      else this.error(refusal);
    });
  }
}
