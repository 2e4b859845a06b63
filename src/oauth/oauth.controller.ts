import { type OnApplicationShutdown, Controller, Inject, type Type } from '@nestjs/common';
import { defineHandler, mountHandler } from '../access/generated-routes.js';
import type { Mark } from '../access/marks.js';
import { readSecuredRule } from '../access/secured-rule.js';
import { key } from '../core/provide.js';
import type { AuthRequest, Reply } from '../identity/auth-request.js';

const client: Mark = { kind: 'public', anonymous: true, checks: 'the client' };
const open: Mark = { kind: 'public', anonymous: true };
const bearer: Mark = { kind: 'public', anonymous: true, checks: 'the token' };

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
  signIn: ['GET', { kind: 'public' }],
  callback: ['GET', open],
  callbackByPost: ['POST', open],
  link: ['POST', { kind: 'secured', read: (place, problems) => readSecuredRule({}, place, problems) }],
  exchange: ['POST', open],
} satisfies Record<string, readonly ['GET' | 'POST', Mark]>;

export type OAuthEndpoint = keyof typeof SHAPES;
export type OAuthPaths = Partial<Record<OAuthEndpoint, string[]>>;
export type OAuthActions = Partial<Record<OAuthEndpoint, (request: AuthRequest, reply: Reply) => Promise<void>>>;

export const OAUTH_ACTIONS = key<OAuthActions & Partial<OnApplicationShutdown>>('OAuthActions');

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
    const [path, [method, mark]] = [paths[name], SHAPES[name]];
    mountHandler(
      controller.prototype as object,
      name,
      path && { method, path, mark, unversioned: name === 'metadata' },
    );
  }
}
