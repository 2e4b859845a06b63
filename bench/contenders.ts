import { Controller, Get, Injectable, Module, Param, type Type } from '@nestjs/common';
import { APP_GUARD } from '@nestjs/core';
import { AuthGuard, PassportStrategy } from '@nestjs/passport';
import jwksRsa from 'jwks-rsa';
import { AuthModule, Owner, Secured } from 'nestjs-secured';
import { ExtractJwt, Strategy } from 'passport-jwt';

export const ISSUER = 'https://id.example.test';
export const AUDIENCE = 'bench';

function ordersController(...rules: MethodDecorator[]): Type {
  @Controller()
  class OrdersController {
    @Get('users/:userId/orders')
    list(@Param('userId') userId: string): object {
      return { userId, orders: [] };
    }
  }
  Reflect.decorate(
    rules,
    OrdersController.prototype,
    'list',
    Object.getOwnPropertyDescriptor(OrdersController.prototype, 'list'),
  );
  return OrdersController;
}

function moduleOf(metadata: Parameters<typeof Module>[0]): Type {
  @Module(metadata)
  class AppModule {}
  return AppModule;
}

function recipe(jwksUri: string): Type {
  @Injectable()
  class RecipeStrategy extends PassportStrategy(Strategy) {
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
  return moduleOf({
    controllers: [ordersController()],
    providers: [RecipeStrategy, { provide: APP_GUARD, useClass: AuthGuard('jwt') }],
  });
}

/** The same route behind each kind of protection. The first is the baseline. */
export const CONTENDERS: Record<string, (jwksUri: string) => Type> = {
  'no auth': () => moduleOf({ controllers: [ordersController()] }),
  'passport-jwt + jwks-rsa': recipe,
  'nestjs-secured': (jwksUri) =>
    moduleOf({
      imports: [AuthModule.forRoot({ issuers: [{ issuer: ISSUER, audience: AUDIENCE, jwksUri }] })],
      controllers: [ordersController(Secured('USER'), Owner('userId'))],
    }),
};
