import {
  Controller,
  HttpCode,
  Inject,
  Req,
  RequestMapping,
  RequestMethod,
  Res,
  type Type,
  VERSION_NEUTRAL,
} from '@nestjs/common';
import { PATH_METADATA, VERSION_METADATA } from '@nestjs/common/constants.js';
import { clearMethodMarks, type Mark, markMethod } from '../../access/marks.js';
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
    Object.defineProperty(value, 'name', { value: name });
    Object.defineProperty(prototype, name, { value, configurable: true, writable: true });
    Req()(prototype, name, 0);
    Res({ passthrough: true })(prototype, name, 1);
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
  const prototype = controller.prototype as Record<EndpointName, object>;
  for (const name of ENDPOINTS) {
    const implementation = prototype[name];
    Reflect.deleteMetadata(PATH_METADATA, implementation);
    Reflect.deleteMetadata(VERSION_METADATA, implementation);
    clearMethodMarks(prototype, name);
    const endpoint = endpoints[name];
    if (!endpoint) continue;

    const { path } = endpoint;
    RequestMapping({ path, method: RequestMethod[SHAPES[name].method] })(prototype, name, { value: implementation });
    if (path === JWKS_PATH) Reflect.defineMetadata(VERSION_METADATA, VERSION_NEUTRAL, implementation);
    markMethod(markOf(name, endpoint), prototype, name);
  }
}

function markOf(name: EndpointName, { rule, callerOptional }: Endpoint): Mark {
  if (callerOptional) return { kind: 'public' };
  if (SHAPES[name].open && !rule) return { kind: 'public', anonymous: true };
  // Stated outright, so that a defaultRule cannot keep someone from signing out.
  return { kind: 'secured', read: (place, problems) => rule ?? readSecuredRule({}, place, problems) };
}
