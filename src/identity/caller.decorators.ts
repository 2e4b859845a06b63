import { createParamDecorator, type ExecutionContext, type PipeTransform, type Type } from '@nestjs/common';
import { propertyReader } from '../core/values.js';
import { callerOf, type IdentifiedRequest } from './caller.js';

export type Pipe = PipeTransform | Type<PipeTransform>;

/** On other transports the first argument is the sender's own data, where anyone could write a `user`. */
export function httpRequestOf(context: ExecutionContext): IdentifiedRequest | undefined {
  return context.getType() === 'http' ? context.getArgByIndex<IdentifiedRequest>(0) : undefined;
}

const currentUser = createParamDecorator((read: (user: unknown) => unknown, context) =>
  read(httpRequestOf(context)?.user),
);
const rawToken = createParamDecorator((_: unknown, context) => callerOf(httpRequestOf(context))?.token);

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
