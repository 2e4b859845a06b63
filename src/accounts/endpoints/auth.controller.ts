import {
  Controller,
  Header,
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
import { routeName } from '../../access/handler.js';
import { clearMethodMarks, markMethod } from '../../access/marks.js';
import { Refusals } from '../../access/refusals.js';
import { ROUTES, type RouteSource } from '../../access/route-table.js';
import { readSecuredRule } from '../../access/secured-rule.js';
import { key } from '../../core/provide.js';
import type { AuthRequest, AuthResponse } from '../../identity/auth-request.js';
import { TokenSigner } from '../../tokens/token-signer.js';
import { type AccountsSettings, type EndpointName, ENDPOINTS, JWKS_PATH } from '../accounts.options.js';
import type { Accounts } from '../create-accounts.js';

/** `null` without `accounts`. */
export const ACCOUNTS = key<Accounts | null>('Accounts');

const SHAPES: Record<EndpointName, { method: RequestMethod; open: boolean }> = {
  register: { method: RequestMethod.POST, open: true },
  login: { method: RequestMethod.POST, open: true },
  refresh: { method: RequestMethod.POST, open: true },
  logout: { method: RequestMethod.POST, open: false },
  me: { method: RequestMethod.GET, open: false },
  validate: { method: RequestMethod.GET, open: false },
  jwks: { method: RequestMethod.GET, open: true },
};

const controllers = new WeakSet<Type>();

/** A controller without routes, which `mountEndpoints` adds. Each module gets its own class, as routes live on the class. */
export function createAuthController(): Type {
  @Controller()
  class AuthController {
    constructor(
      @Inject(ACCOUNTS.token) private readonly accounts: Accounts,
      @Inject(TokenSigner) private readonly signer: TokenSigner,
      @Inject(ROUTES.token) private readonly routes: RouteSource,
      @Inject(Refusals) private readonly refusals: Refusals,
    ) {}

    register(@Req() request: AuthRequest, @Res({ passthrough: true }) response: AuthResponse): Promise<unknown> {
      return this.run('register', request, response);
    }

    @HttpCode(200)
    login(@Req() request: AuthRequest, @Res({ passthrough: true }) response: AuthResponse): Promise<unknown> {
      return this.run('login', request, response);
    }

    @HttpCode(200)
    refresh(@Req() request: AuthRequest, @Res({ passthrough: true }) response: AuthResponse): Promise<unknown> {
      return this.run('refresh', request, response);
    }

    @HttpCode(204)
    logout(@Req() request: AuthRequest, @Res({ passthrough: true }) response: AuthResponse): Promise<unknown> {
      return this.run('logout', request, response);
    }

    me(@Req() request: AuthRequest, @Res({ passthrough: true }) response: AuthResponse): Promise<unknown> {
      return this.run('me', request, response);
    }

    validate(@Req() request: AuthRequest, @Res({ passthrough: true }) response: AuthResponse): Promise<unknown> {
      return this.run('validate', request, response);
    }

    @Header('Cache-Control', 'max-age=300')
    jwks(): object {
      return { keys: this.signer.publicKeys };
    }

    private async run(
      name: Exclude<EndpointName, 'jwks'>,
      request: AuthRequest,
      response: AuthResponse,
    ): Promise<unknown> {
      // RFC 6749 §5.1
      response.header('Cache-Control', 'no-store');
      try {
        const answer: unknown = this.accounts.endpoints[name](request, response);
        return await answer;
      } catch (error) {
        const route = this.routes.table.find(AuthController, Reflect.get(AuthController.prototype, name));
        throw this.refusals.report(error, route ? routeName(route.handler) : name, request, response);
      }
    }
  }
  controllers.add(AuthController);
  return AuthController;
}

export function isAuthController(type: Type): boolean {
  return controllers.has(type);
}

/** Gives the controller exactly these routes, whichever it had when the same module booted before. */
export function mountEndpoints(controller: Type, endpoints: AccountsSettings['endpoints']): void {
  const prototype = controller.prototype as Record<EndpointName, object>;
  for (const name of ENDPOINTS) {
    const implementation = prototype[name];
    Reflect.deleteMetadata(PATH_METADATA, implementation);
    Reflect.deleteMetadata(VERSION_METADATA, implementation);
    clearMethodMarks(prototype, name);
    const endpoint = endpoints[name];
    if (!endpoint) continue;

    const { path, rule } = endpoint;
    RequestMapping({ path, method: SHAPES[name].method })(prototype, name, { value: implementation });
    if (path === JWKS_PATH) Reflect.defineMetadata(VERSION_METADATA, VERSION_NEUTRAL, implementation);
    // Stated outright, so that a defaultRule cannot keep someone from signing out.
    if (SHAPES[name].open && !rule) markMethod({ kind: 'public', anonymous: true }, prototype, name);
    else
      markMethod(
        { kind: 'secured', read: (place, problems) => rule ?? readSecuredRule({}, place, problems) },
        prototype,
        name,
      );
  }
}
