import { Controller, HttpCode, Inject, type Type } from '@nestjs/common';
import { defineHandler, mountHandler } from '../../access/generated-routes.js';
import type { Mark } from '../../access/marks.js';
import { readSecuredRule } from '../../access/secured-rule.js';
import type { AuthRequest, AuthResponse, Reply } from '../../identity/auth-request.js';
import { KEYS_MAX_AGE_SECONDS } from '../../tokens/key-ring.js';
import { TokenSigner } from '../../tokens/token-signer.js';
import { refreshTokenInBody } from './callers.js';
import { ENDPOINT_RUNNER, type EndpointRunner } from './endpoint-runner.js';
import { ENDPOINTS, JWKS_PATH, SHAPES, type Endpoint, type EndpointName, type Endpoints } from './endpoints.options.js';

const controllers = new WeakSet<Type>();

/** A controller without routes, which `mountEndpoints` adds. Each module gets its own class, as routes live on the class. */
export function createAuthController(): Type {
  @Controller()
  class AuthController {
    constructor(
      @Inject(ENDPOINT_RUNNER.token) readonly runner: EndpointRunner,
      @Inject(TokenSigner) readonly signer: TokenSigner,
    ) {}
  }

  const { prototype } = AuthController;
  // It writes its own response, whose form RFC 7517 fixes and no interceptor may wrap.
  const jwks = function (this: AuthController, _: AuthRequest, reply: Reply): void {
    const { keys } = this.signer;
    reply.header('Cache-Control', `max-age=${keys?.maxAgeSeconds ?? KEYS_MAX_AGE_SECONDS}`);
    reply.send({ keys: keys?.publicKeys() ?? [] });
  };
  defineHandler(prototype, 'jwks', jwks, { passthrough: false });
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
  return {
    kind: 'secured',
    read: (place, problems) => rule ?? readSecuredRule({}, place, problems),
    hasOtherCredential: name === 'logout' ? (request) => refreshTokenInBody(request) !== undefined : undefined,
  };
}
