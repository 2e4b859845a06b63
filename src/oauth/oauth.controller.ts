import { Controller, Inject, type Type } from '@nestjs/common';
import type { Declaration } from '../access/declarations.js';
import { defineHandler, mountHandler } from '../access/generated-routes.js';
import type { MaybeAsync } from '../core/maybe-async.js';
import { key } from '../core/provide.js';
import type { AuthRequest, Reply } from '../identity/auth-request.js';

const client: Declaration = { kind: 'public', anonymous: true, checks: 'the client' };
const open: Declaration = { kind: 'public', anonymous: true };
const bearer: Declaration = { kind: 'public', anonymous: true, checks: 'the token' };

const browser: Declaration = { kind: 'public', checks: 'the session' };

const SHAPES = {
  token: ['POST', client],
  introspect: ['POST', client],
  revoke: ['POST', client],
  userinfo: ['GET', bearer],
  userinfoByPost: ['POST', bearer],
  tokenKey: ['GET', open],
  checkToken: ['POST', client],
  checkTokenByGet: ['GET', client],
  metadata: ['GET', open],
  resourceMetadata: ['GET', open],
  authorize: ['GET', browser],
  authorizeByPost: ['POST', open],
  endSession: ['GET', browser],
  endSessionByPost: ['POST', open],
  device: ['POST', client],
  registerClient: ['POST', open],
} satisfies Record<string, readonly ['GET' | 'POST', Declaration]>;

export type OAuthEndpoint = keyof typeof SHAPES;
export type OAuthPaths = Partial<Record<OAuthEndpoint, string[] | undefined>>;
export type OAuthActions = Partial<Record<OAuthEndpoint, (request: AuthRequest, reply: Reply) => MaybeAsync<void>>>;

export const OAUTH_ACTIONS = key<OAuthActions>('OAuthActions');

const NAMES = Object.keys(SHAPES) as OAuthEndpoint[];

/** Its handlers write their own responses, whose form the protocol fixes and no interceptor may wrap. */
export function createOAuthController(): Type {
  @Controller()
  class OAuthController {
    constructor(@Inject(OAUTH_ACTIONS.token) readonly actions: OAuthActions) {}
  }

  const { prototype } = OAuthController;
  for (const name of NAMES) {
    const value = async function (this: OAuthController, request: AuthRequest, reply: Reply): Promise<void> {
      // RFC 6749 §5.1
      reply.header('Cache-Control', 'no-store');
      await this.actions[name]?.(request, reply);
    };
    defineHandler(prototype, name, value, { passthrough: false });
  }
  return OAuthController;
}

/** Gives the controller exactly these routes, whichever it had before. */
export function mountOAuthEndpoints(controller: Type, paths: OAuthPaths): void {
  for (const name of NAMES) {
    const path = paths[name];
    const [method, declaration] = SHAPES[name];
    mountHandler(
      controller.prototype as object,
      name,
      path && { method, path, declaration, unversioned: name === 'metadata' || name === 'resourceMetadata' },
    );
  }
}
