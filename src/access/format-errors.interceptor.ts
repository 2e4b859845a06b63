import type { CallHandler, ExecutionContext, NestInterceptor } from '@nestjs/common';
import { catchError, type Observable } from 'rxjs';
import type { AuthRequest } from '../identity/auth-request.js';
import type { Refusals } from './refusals.js';

/** Brings `hooks.formatError` to the refusals that the application's own handlers throw, or let through. */
export class FormatErrorsInterceptor implements NestInterceptor {
  constructor(private readonly refusals: Refusals) {}

  intercept(context: ExecutionContext, next: CallHandler): Observable<unknown> {
    if (context.getType() !== 'http') return next.handle();
    return next.handle().pipe(
      catchError((error: unknown) => {
        throw this.refusals.formatUnreported(error, context.getArgByIndex<AuthRequest>(0));
      }),
    );
  }
}
