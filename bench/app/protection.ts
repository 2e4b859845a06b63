import { type ExecutionContext, type ModuleMetadata, UnauthorizedException } from '@nestjs/common';
import { APP_GUARD } from '@nestjs/core';
import type { Setup } from './setup.js';

/** What each file in `guards` gives. Each is loaded alone, so that a server pays only for its own libraries. */
export interface Protection extends Pick<ModuleMetadata, 'imports' | 'providers'> {
  rules?(): MethodDecorator[];
}

export async function protectionOf(setup: Setup): Promise<Protection> {
  const { protect } = (await import(`./guards/${setup.guard}.js`)) as {
    protect: (setup: Setup) => Protection | Promise<Protection>;
  };
  return protect(setup);
}

interface Request {
  headers: { authorization?: string };
  user?: unknown;
}

/** The least that a guard can do: it checks the token, and neither a role nor an owner. */
export function minimalGuard(admit: (token: string, request: Request) => boolean | Promise<boolean>): Protection {
  const canActivate = (context: ExecutionContext): boolean | Promise<boolean> => {
    const request = context.switchToHttp().getRequest<Request>();
    const header = request.headers.authorization;
    if (!header?.startsWith('Bearer ')) throw new UnauthorizedException();
    return admit(header.slice('Bearer '.length), request);
  };
  return { providers: [{ provide: APP_GUARD, useValue: { canActivate } }] };
}
