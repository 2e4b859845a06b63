import { Controller, HttpCode, Inject, type Type } from '@nestjs/common';
import type { Declaration } from '../../access/declarations.js';
import { defineHandler, mountHandler } from '../../access/generated-routes.js';
import { readSecuredRule } from '../../access/secured/secured-rule.js';
import type { AuthRequest, Reply } from '../../identity/auth-request.js';
import { KEYS_MAX_AGE_SECONDS } from '../../tokens/key-ring.js';
import { TokenSigner } from '../../tokens/token-signer.js';
import { ENDPOINT_RUNNER, type EndpointRunner } from './endpoint-runner.js';
import { type Endpoint, type Endpoints, JWKS_PATH } from './endpoint.js';

interface Generated {
  readonly runner: EndpointRunner;
  readonly signer: TokenSigner;
}

/**
 * A controller without routes, which `mountEndpoints` adds. Each module gets its own class, as routes live on the
 * class.
 */
export function createAuthController(name = 'AuthController'): Type {
  @Controller()
  class AuthController implements Generated {
    constructor(
      @Inject(ENDPOINT_RUNNER.token) readonly runner: EndpointRunner,
      @Inject(TokenSigner) readonly signer: TokenSigner,
    ) {}
  }
  return Object.defineProperty(AuthController, 'name', { value: name });
}

/** Gives the controller exactly these routes, whichever it had before. */
export function mountEndpoints(controller: Type, endpoints: Endpoints): void {
  const prototype = controller.prototype as object;
  for (const name of Object.getOwnPropertyNames(prototype).filter((each) => each !== 'constructor'))
    mountHandler(prototype, name, undefined);

  for (const [name, endpoint] of Object.entries(endpoints)) {
    if (!endpoint) continue;
    const { method, path, status } = endpoint;
    if (!Object.hasOwn(prototype, name)) {
      const value = name === 'jwks' ? keySetHandler() : actionHandler(controller);
      defineHandler(prototype, name, value, { passthrough: status !== undefined });
      if (status !== undefined) HttpCode(status)(prototype, name, { value });
    }
    mountHandler(prototype, name, {
      method,
      path,
      declaration: declarationsOf(endpoint),
      unversioned: path === JWKS_PATH,
    });
  }
}

function actionHandler(controller: Type): object {
  const handler = function (this: Generated, request: AuthRequest, reply: Reply): Promise<unknown> {
    return this.runner.run(controller, handler, request, reply);
  };
  return handler;
}

function keySetHandler(): object {
  return function (this: Generated, _: AuthRequest, reply: Reply): void {
    const { keys } = this.signer;
    reply.header('Cache-Control', `max-age=${keys?.maxAgeSeconds ?? KEYS_MAX_AGE_SECONDS}`);
    reply.send({ keys: keys?.publicKeys() ?? [] });
  };
}

function declarationsOf(endpoint: Endpoint): Declaration[] {
  const { member: roles, leaderRule } = endpoint;
  return [
    ...(leaderRule ? [{ kind: 'secured', read: () => leaderRule } as const] : []),
    ownDeclarationOf(endpoint),
    ...(roles === undefined ? [] : [{ kind: 'member', options: { field: 'id', roles } } as const]),
  ];
}

function ownDeclarationOf({ caller, rule, hasOtherCredential, credential }: Endpoint): Declaration {
  if (caller === 'optional' && !rule) return { kind: 'public' };
  if (caller === 'anyone' && !rule) return { kind: 'public', anonymous: true };
  // Stated outright, so that a defaultRule cannot keep someone from signing out.
  return {
    kind: 'secured',
    read: (place, problems) => rule ?? readSecuredRule({}, place, problems),
    hasOtherCredential,
    needs: credential ?? (caller.startsWith('recent') ? 'person' : undefined),
  };
}
