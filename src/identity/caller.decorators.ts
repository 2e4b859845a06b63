import { createParamDecorator, type ExecutionContext, type PipeTransform, type Type } from '@nestjs/common';
import { propertyReader } from '../core/values.js';
import { callerOf, type IdentifiedRequest } from './caller.js';
import { requestOf } from './kept-requests.js';

export type Pipe = PipeTransform | Type<PipeTransform>;

/** Makes a parameter decorator that reads the request as the guard has left it for the decorated handler. */
export function requestParameter<Data>(
  read: (data: Data, request: IdentifiedRequest | undefined, context: ExecutionContext) => unknown,
): (data: Data, ...pipes: Pipe[]) => ParameterDecorator {
  return (data, ...pipes) =>
    (prototype, method, index) => {
      const site = { prototype, method };
      const decorator = createParamDecorator((given: Data, context) => read(given, requestOf(context, site), context));
      decorator(data, ...pipes)(prototype, method, index);
    };
}

// On HTTP, a Passport guard of the application's may have set the user.
const currentUser = requestParameter((read: (user: unknown) => unknown, request, context) =>
  read(context.getType() === 'http' ? request?.user : callerOf(request)?.user),
);
const rawToken = requestParameter((_: unknown, request) => callerOf(request)?.token);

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
  return rawToken(undefined);
}
