import type { ModulesContainer } from '@nestjs/core';
import { PassportStrategy } from '@nestjs/passport';
import passport from 'passport';
import { Strategy } from 'passport-jwt';
import { AuthError } from '../core/auth-error.js';
import { isProvided } from '../nest/app-classes.js';
import { checkStrategyLookup, registeredStrategy } from '../nest/passport.js';
import type { AuthRequest } from './auth-request.js';
import type { RequestIdentity } from './request-identity.js';

interface StrategyActions {
  success(user: unknown): void;
  fail(reason: unknown): void;
  error(error: unknown): void;
}

// Typed by hand, so that the package's declarations need no @types/passport-jwt.
const PassportJwt = PassportStrategy(Strategy, 'jwt') as unknown as new (options: object) => StrategyActions;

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
    // passport-jwt insists on both, though only the authenticate() replaced below would call them.
    super({ jwtFromRequest: () => null, secretOrKeyProvider: () => undefined });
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
