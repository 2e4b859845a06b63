import { Injectable } from '@nestjs/common';
import { APP_GUARD } from '@nestjs/core';
import { AuthGuard, PassportStrategy } from '@nestjs/passport';
import jwksRsa from 'jwks-rsa';
import { ExtractJwt, Strategy } from 'passport-jwt';
import type { Protection } from '../protection.js';
import { AUDIENCE, ISSUER, type Setup } from '../setup.js';

/**
 * Its strategy has a name of its own, because Passport's names are shared with any other application in the process.
 */
export function protect({ jwksUri = '' }: Setup): Protection {
  @Injectable()
  class RecipeStrategy extends PassportStrategy(Strategy, 'recipe') {
    constructor() {
      super({
        secretOrKeyProvider: jwksRsa.passportJwtSecret({
          jwksUri,
          cache: true,
          rateLimit: true,
          jwksRequestsPerMinute: 5,
        }),
        jwtFromRequest: ExtractJwt.fromAuthHeaderAsBearerToken(),
        issuer: ISSUER,
        audience: AUDIENCE,
        algorithms: ['RS256'],
      });
    }

    validate(payload: object): object {
      return payload;
    }
  }
  return { providers: [RecipeStrategy, { provide: APP_GUARD, useClass: AuthGuard('recipe') }] };
}
