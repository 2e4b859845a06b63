import { type ExecutionContext, type ModuleMetadata, UnauthorizedException } from '@nestjs/common';
import { APP_GUARD } from '@nestjs/core';

/** What each file in `guards` gives. Each is loaded alone, so that a server pays only for its own libraries. */
export interface Protection extends Pick<ModuleMetadata, 'imports' | 'providers'> {
  rules?(): MethodDecorator[];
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
