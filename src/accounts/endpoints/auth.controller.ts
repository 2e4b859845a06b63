import { Controller, HttpCode, Inject, Res, type Type } from '@nestjs/common';
import { defineHandler, mountHandler } from '../../access/generated-routes.js';
import type { Mark } from '../../access/marks.js';
import { readSecuredRule } from '../../access/secured-rule.js';
import type { AuthRequest, AuthResponse } from '../../identity/auth-request.js';
import { KEYS_MAX_AGE_SECONDS } from '../../tokens/key-ring.js';
import { TokenSigner } from '../../tokens/token-signer.js';
import { ENDPOINT_RUNNER, type EndpointRunner } from './endpoint-runner.js';
import { type Endpoint, type EndpointName, ENDPOINTS, type Endpoints, JWKS_PATH, SHAPES } from './endpoints.options.js';

const controllers = new WeakSet<Type>();

/** A controller without routes, which `mountEndpoints` adds. Each module gets its own class, as routes live on the class. */
export function createAuthController(): Type {
  @Controller()
  class AuthController {
    constructor(
      @Inject(ENDPOINT_RUNNER.token) readonly runner: EndpointRunner,
      @Inject(TokenSigner) private readonly signer: TokenSigner,
    ) {}

    jwks(@Res({ passthrough: true }) response: AuthResponse): object {
      const { keys } = this.signer;
      response.header('Cache-Control', `max-age=${keys?.maxAgeSeconds ?? KEYS_MAX_AGE_SECONDS}`);
      return { keys: keys?.publicKeys() ?? [] };
    }
  }

  const { prototype } = AuthController;
  for (const name of ENDPOINTS.filter((each) => each !== 'jwks')) {
    const value = function (this: AuthController, request: AuthRequest, response: AuthResponse): Promise<unknown> {
      return this.runner.run(AuthController, value, request, response);
    };
    defineHandler(prototype, name, value, { passthrough: true });
    HttpCode(SHAPES[name].status)(prototype, name, { value });
  }
  controllers.add(AuthController);
  return AuthController;
}

export function isAuthController(type: Type): boolean {
  return controllers.has(type);
}

/** Gives the controller exactly these routes, whichever it had before. */
export function mountEndpoints(controller: Type, endpoints: Endpoints): void {
  for (const name of ENDPOINTS) {
    const endpoint = endpoints[name];
    const route = endpoint && {
      method: SHAPES[name].method,
      path: endpoint.path,
      mark: markOf(name, endpoint),
      unversioned: endpoint.path === JWKS_PATH,
    };
    mountHandler(controller.prototype as object, name, route);
  }
}

function markOf(name: EndpointName, { rule, callerOptional }: Endpoint): Mark {
  if (callerOptional) return { kind: 'public' };
  if (SHAPES[name].open && !rule) return { kind: 'public', anonymous: true };
  // Stated outright, so that a defaultRule cannot keep someone from signing out.
  return { kind: 'secured', read: (place, problems) => rule ?? readSecuredRule({}, place, problems) };
}
