import { createParamDecorator, type PipeTransform, type Type } from '@nestjs/common';
import { propertyReader } from '../core/values.js';
import { callerOf, requestOf } from './caller.js';

export type Pipe = PipeTransform | Type<PipeTransform>;

// On HTTP, a Passport guard of the application's may have set the user.
const currentUser = createParamDecorator((read: (user: unknown) => unknown, context) =>
  read(context.getType() === 'http' ? requestOf(context)?.user : callerOf(requestOf(context))?.user),
);
const rawToken = createParamDecorator((_: unknown, context) => callerOf(requestOf(context))?.token);

/**
 * Injects the user, or one of its fields. `undefined` for a stranger on a public route.
 *
 * @example
 * profile(@CurrentUser() user: Principal, @CurrentUser('id') id: string) {}
 */
export function CurrentUser(field?: string, ...pipes: Pipe[]): ParameterDecorator {
  return currentUser(field === undefined ? (user: unknown): unknown => user : propertyReader(field), ...pipes);
}

/**
 * Injects the caller's verified token as it was sent.
 *
 * @example
 * forward(@Jwt() token: string) {}
 */
export function Jwt(): ParameterDecorator {
  return rawToken();
}
