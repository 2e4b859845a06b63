import {
  Controller,
  Inject,
  Req,
  RequestMapping,
  RequestMethod,
  Res,
  type Type,
  VERSION_NEUTRAL,
} from '@nestjs/common';
import { PATH_METADATA, VERSION_METADATA } from '@nestjs/common/constants.js';
import { clearMethodMarks, type Mark, markMethod } from '../access/marks.js';
import { readSecuredRule } from '../access/secured-rule.js';
import { key } from '../core/provide.js';
import type { AuthRequest, AuthResponse } from '../identity/auth-request.js';

/** What Express's and Fastify's responses have in common. */
export interface Reply extends AuthResponse {
  status(code: number): Reply;
  send(body?: unknown): unknown;
}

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
  link: ['POST', { kind: 'secured', read: (place, problems) => readSecuredRule({}, place, problems) }],
  exchange: ['POST', open],
} satisfies Record<string, readonly ['GET' | 'POST', Mark]>;

export type OAuthEndpoint = keyof typeof SHAPES;
export type OAuthPaths = Partial<Record<OAuthEndpoint, string[]>>;
export type OAuthActions = Partial<Record<OAuthEndpoint, (request: AuthRequest, reply: Reply) => Promise<void>>>;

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
    Object.defineProperty(value, 'name', { value: name });
    Object.defineProperty(prototype, name, { value, configurable: true, writable: true });
    Req()(prototype, name, 0);
    Res()(prototype, name, 1);
  }
  return OAuthController;
}

/** Gives the controller exactly these routes, whichever it had before. */
export function mountOAuthEndpoints(controller: Type, paths: OAuthPaths): void {
  const prototype = controller.prototype as Record<OAuthEndpoint, object>;
  for (const name of NAMES) {
    const [value, path, [method, mark]] = [prototype[name], paths[name], SHAPES[name]];
    Reflect.deleteMetadata(PATH_METADATA, value);
    clearMethodMarks(prototype, name);
    if (!path) continue;
    RequestMapping({ path, method: RequestMethod[method] })(prototype, name, { value });
    if (name === 'metadata') Reflect.defineMetadata(VERSION_METADATA, VERSION_NEUTRAL, value);
    markMethod(mark, prototype, name);
  }
}
